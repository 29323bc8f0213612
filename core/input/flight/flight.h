#pragma once

#include "core/input/raster/wavebands.h"

#include <QDate>
#include <QPolygonF>

#include <cmath>

namespace fieldlight {

/// NaN for a band that the camera lacks.
using BandMeans = std::array<double, kDroneBands>;
inline constexpr BandMeans kNoBands{NAN, NAN, NAN, NAN, NAN};

/// A map or a table, and the bands in which it saw the plots.
struct FlightSource {
    QStringList files{};  ///< That `mapsAmong` finds the map in. None for a table
    std::size_t map = 0;  ///< Among those that it finds
    BandChoice choice{};
    QString crsWkt{};
    Wavebands wavebands = kUsualWavebands;
    bool isEdgeAssumed = true;  ///< Nothing says at which wavelength its red edge lies
    bool isEncoded = false;     ///< The bands are a colour picture's codes, from 0 to 255
    bool isInDoubt = false;     ///< It is not sure which band is which
    QDate date{};

    /// Takes the wavelengths that are known, whose centres are not 0.
    void stateWavebands(const Wavebands& known) {
        for (const DroneBand band : kEachDroneBand)
            wavebands[band] = known[band].centreNm > 0.0 ? known[band] : kUsualWavebands[band];
        isEdgeAssumed = known[RedEdge].centreNm == 0.0;
    }
};

/// One plot, as a drone saw it.
struct Plot {
    QString id;
    QStringList cells{};             ///< Under Flight::columns
    std::vector<QPolygonF> rings{};  ///< In its map's coordinates. None from a table
    std::size_t source = 0;          ///< Among Flight::sources
    QString place{};                 ///< The same for this plot in every flight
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

/// The plots of a table, or of each of some maps, in their order.
struct Flight {
    QString file;
    QStringList columns{};
    std::vector<Plot> plots{};
    std::vector<FlightSource> sources{FlightSource()};
    qsizetype mapColumn = -1;  ///< That names each plot's map, if there are several
    QStringList warnings{};    ///< Each starts with its file
    QStringList notes{};

    [[nodiscard]] const FlightSource& sourceOf(const Plot& plot) const { return sources[plot.source]; }
};

}  // namespace fieldlight
