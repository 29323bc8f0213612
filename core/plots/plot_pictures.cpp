#include "core/plots/plot_pictures.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/figure/canopy_colour.h"
#include "core/world/display.h"

namespace fieldlight {

QColor statusColour(const PlotStatus& status) {
    return status.isKnown() ? scaleColour(0.15 + 0.85 * status.severity) : QColor(170, 170, 170);
}

QRect pixelsAround(std::span<const Plot> plots, const DroneMap& map, double marginShare) {
    QRectF box;
    const Affine toPixels = map.toMap().inverted();
    for (const Plot& plot : plots) {
        for (const QPolygonF& ring : plot.rings)
            box |= toPixels.map(ring).boundingRect() & QRectF(map.bounds());
    }
    const double margin = marginShare * std::max(box.width(), box.height());
    return box.adjusted(-margin, -margin, margin, margin).toAlignedRect() & map.bounds();
}

QImage pictureOfMap(const DroneMap& map, const QRect& area, int mostPx, const PlotStudy& study) {
    constexpr float kExposure = 2.2F;
    if (area.isEmpty())
        return {};
    const QSize most = area.size().boundedTo({mostPx, mostPx});
    DroneMap::Window window{
        .area = area, .size = area.size().scaled(most, Qt::KeepAspectRatio).expandedTo({1, 1}), .values = {}};
    map.read(window);
    const std::array shown{Red, map.has(Green) ? Green : Infrared, map.has(Blue) ? Blue : Red};
    const BandMeans wellFed = CanopyResponse::at(GrowthStage()).value_or(CanopyResponse()).bandsAt(0.0);
    glm::vec3 gain(0.0F);
    for (int i = 0; i < 3; ++i) {
        const DroneBand band = shown[static_cast<std::size_t>(i)];
        std::vector<double> means;
        for (const Plot& plot : study.input.plots)
            means.insert(means.end(), std::isnan(plot.bands[band]) ? 0 : 1, plot.bands[band]);
        // With nothing judged, the plots may be bare, and keep the camera's own balance.
        const bool judged = std::ranges::any_of(study.statuses, &PlotStatus::isKnown);
        gain[i] =
            kExposure *
            static_cast<float>(judged ? wellFed[std::array{Red, Green, Blue}[static_cast<std::size_t>(i)]] /
                                            study.flights.front().reference[band]
                                      : 0.06 / quantile(means, 0.5));
    }
    QImage picture(window.size, QImage::Format_RGB32);
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            const glm::vec3 colour(window.row(shown[0], y)[x], window.row(shown[1], y)[x],
                                   window.row(shown[2], y)[x]);
            if (std::isnan(window.row(Green, y)[x]) || glm::any(glm::isnan(gain * colour)))
                picture.setPixel(x, y, qRgb(255, 255, 255));
            else
                picture.setPixel(x, y,
                                 map.isEncoded()
                                     ? qRgb(roundToInt(colour.r), roundToInt(colour.g), roundToInt(colour.b))
                                     : displayed(gain * colour, DisplayMode::Photo));
        }
    }
    return picture;
}

QString severityText(const PlotStatus& status) {
    return status.isKnown() ? Text::tr("%L1 (%L2 to %L3)")
                                  .arg(status.severity, 0, 'f', 2)
                                  .arg(status.interval.low, 0, 'f', 2)
                                  .arg(status.interval.high, 0, 'f', 2)
                            : status.why;
}

}  // namespace fieldlight
