#pragma once

#include <QStringList>

#include <array>
#include <optional>
#include <vector>

namespace fieldlight {

/// The parts of the spectrum that a crop is judged by, in the order of their wavelengths.
enum DroneBand : std::size_t { Blue, Green, Red, RedEdge, Infrared };
inline constexpr std::size_t kDroneBands = 5;
inline constexpr std::array kEachDroneBand{Blue, Green, Red, RedEdge, Infrared};

/// As in JSON and in tables.
[[nodiscard]] QString keyOf(DroneBand band);
[[nodiscard]] QString labelOf(DroneBand band);

struct Waveband {
    double centreNm = 0.0;  ///< 0 if it is not known
    double widthNm = 0.0;   ///< At half of its peak. 0 for a single wavelength

    /// As "717 ± 6 nm".
    [[nodiscard]] QString text() const;
    bool operator==(const Waveband&) const = default;
};
using Wavebands = std::array<Waveband, kDroneBands>;

/// Of a camera that is not known. They are MicaSense's.
inline constexpr Wavebands kUsualWavebands{{{475, 32}, {560, 27}, {668, 14}, {717, 12}, {842, 57}}};

/// Nothing for a wavelength that lies between them, or beyond.
[[nodiscard]] std::optional<DroneBand> droneBandAt(double nm);

/// What the name of a band, or of its file, says of it.
struct BandName {
    enum class Holds { Unknown, Light, Mask, Ndvi, Ndre, OtherIndex };

    Holds holds = Holds::Unknown;
    std::optional<DroneBand> band{};
    Waveband waveband{};

    [[nodiscard]] static BandName of(const QString& name);
    [[nodiscard]] bool isIndex() const { return holds >= Holds::Ndvi; }
};

/// What the user says of a map's or a table's bands, in place of what the file says.
struct BandChoice {
    QString order{};
    int camera = 0;  ///< Among `bandCameras()`, from 1. 0 for none
};

/// Reads "blue,green,red,730,nir", where "-" stands for a band to pass over. Throws if a name is not known,
/// or comes twice.
[[nodiscard]] std::vector<BandName> parseBandOrder(const QString& text);

}  // namespace fieldlight
