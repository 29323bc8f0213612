#pragma once

#include <QPolygonF>
#include <QStringList>

#include <array>
#include <cmath>
#include <vector>

namespace fieldlight {

/// The bands of a drone's camera, in the order of their wavelengths.
enum DroneBand : std::size_t { Blue, Green, Red, RedEdge, Infrared };
inline constexpr std::size_t kDroneBands = 5;
/// NaN for a band that the camera lacks.
using BandMeans = std::array<double, kDroneBands>;
inline constexpr BandMeans kNoBands{NAN, NAN, NAN, NAN, NAN};

/// As in JSON and in tables.
[[nodiscard]] inline QString keyOf(DroneBand band) {
    return std::array{"blue", "green", "red", "red_edge", "nir"}[band];
}

/// One plot, as a drone saw it.
struct Plot {
    QString id;
    QStringList cells{};             ///< Under Flight::columns
    std::vector<QPolygonF> rings{};  ///< In the map's coordinates. None from a table
    BandMeans bands = kNoBands;
    double ndvi = NAN;
    double ndre = NAN;
    double cover = NAN;        ///< The share of its pixels that show the crop
    qint64 pixels = -1;        ///< That are in the means
    qint64 pixelsInside = -1;  ///< That have data, before any mask
    double shadowBelow = NAN;  ///< The brightness below which its pixels were taken for shadow
    QString problem{};         ///< Why it cannot be judged

    /// From the bands, where it has them.
    void findIndices() {
        const auto difference = [this](DroneBand other, double otherwise) {
            const double index = (bands[Infrared] - bands[other]) / (bands[Infrared] + bands[other]);
            return std::isfinite(index) ? index : otherwise;
        };
        ndvi = difference(Red, ndvi);
        ndre = difference(RedEdge, ndre);
    }
};

/// The plots of a map or of a table, in its order.
struct Flight {
    QString file;
    QStringList columns{};
    std::vector<Plot> plots{};
    QString crsWkt{};
    bool isEncoded = false;  ///< The bands are a colour picture's codes, from 0 to 255
    QStringList warnings{};  ///< Each starts with its file
    QStringList notes{};
};

/// Reads "blue,green,red,rededge,nir", where "-" stands for a band to pass over. Returns the position of each
/// DroneBand, from 1, or 0. Throws if a name is not known.
[[nodiscard]] std::array<int, kDroneBands> parseBandOrder(const QString& text);

}  // namespace fieldlight
