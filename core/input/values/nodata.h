#pragma once

#include <QString>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <vector>

namespace fieldlight {

/// Finds values that stand for "no data" in a file that does not declare them: the usual markers such as
/// -9999, where they lie well apart from all other heights. In a sea-floor model, -9999 stays a depth.
class UndeclaredNodata {
public:
    /// Takes in one finite value that the file does not mask.
    void observe(double value);

    /// The markers, once every value has been seen.
    [[nodiscard]] std::vector<double> markers() const;

    [[nodiscard]] static QString warningAbout(double marker);

    /// Beyond any height in any unit, like the ±3.4e38 that marks gaps in float files.
    [[nodiscard]] static bool isAbsurd(double value) { return value < -1e9 || value > 1e9; }

    /// Whether `markers` may come to hold it.
    [[nodiscard]] static bool couldBeMarker(double value) {
        return (value <= 0.0 || value >= 9999.0) &&
               (isAbsurd(value) || std::find(kUsual.begin(), kUsual.end(), value) != kUsual.end());
    }

    /// Whether people write this number for "no value". It is a marker only where it cannot be a value.
    [[nodiscard]] static bool isUsualMarker(double value);

private:
    static constexpr std::array<double, 13> kUsual{-999999, -99999, -32768, -32767, -10000, -9999, -8888,
                                                   -999,    0,      9999,   32767,  65535,  99999};
    std::array<bool, kUsual.size()> m_seen{};
    double m_lowest = std::numeric_limits<double>::max();
    double m_highest = std::numeric_limits<double>::lowest();
};

}  // namespace fieldlight
