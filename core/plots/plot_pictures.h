#pragma once

#include "core/input/flight/drone_map.h"
#include "core/plots/plot_status.h"

#include <QColor>
#include <QImage>
#include <span>

namespace fieldlight {

/// From dark for a well-fed plot to yellow for the worst. Grey for one that is not judged.
[[nodiscard]] QColor statusColour(const PlotStatus& status);

/// The part of the map that holds these plots, with a margin, in its pixels.
[[nodiscard]] QRect pixelsAround(std::span<const Plot> plots, const DroneMap& map, double marginShare);

/// A part of the map, at most this wide and high, in natural colours. A multispectral one has no white
/// balance, so it is given that which makes its reference plots look like our well-fed stand. An index is
/// grey.
[[nodiscard]] QImage pictureOfMap(const DroneMap& map, const QRect& area, int mostPx, const PlotStudy& study,
                                  std::size_t flight);

/// What a user needs to tell a map's bands apart.
struct BandPreview {
    /// In grey, all on one scale, so that the brightest band looks so.
    std::vector<QImage> pictures;
    QStringList names;  ///< The file's own
    QStringList order;  ///< What each is taken for
    QString remarks;

    /// Of the first map in these files.
    [[nodiscard]] static BandPreview of(const QStringList& files, const BandChoice& choice, int mostPx);
};

/// As "0.42 (0.25 to 0.60)", or why there is no number.
[[nodiscard]] QString severityText(const PlotStatus& status);

}  // namespace fieldlight
