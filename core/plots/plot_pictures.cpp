#include "core/plots/plot_pictures.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/figure/canopy_colour.h"
#include "core/input/raster/map_files.h"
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

QImage pictureOfMap(const DroneMap& map, const QRect& area, int mostPx, const PlotStudy& study,
                    std::size_t flight) {
    constexpr float kExposure = 2.2F;
    if (area.isEmpty())
        return {};
    const QSize most = area.size().boundedTo({mostPx, mostPx});
    DroneMap::Window window{
        .area = area, .size = area.size().scaled(most, Qt::KeepAspectRatio).expandedTo({1, 1}), .values = {}};
    map.read(window);
    const DroneBand red = map.has(Red) ? Red : RedEdge;
    const std::array shown{red, map.has(Green) ? Green : (map.isIndex() ? red : Infrared),
                           map.has(Blue) ? Blue : red};
    const BandMeans wellFed = CanopyResponse::at(GrowthStage()).value_or(CanopyResponse()).bandsAt(0.0);
    glm::vec3 gain(0.0F);
    for (int i = 0; i < 3; ++i) {
        const DroneBand band = shown[static_cast<std::size_t>(i)];
        std::vector<double> means;
        for (const Plot& plot : study.input.plots)
            means.insert(means.end(),
                         std::isnan(plot.bands[band]) || plot.source != study.flights[flight].source ? 0 : 1,
                         plot.bands[band]);
        // With nothing judged, the plots may be bare, and keep the camera's own balance.
        const bool judged = std::ranges::any_of(study.statuses, [&](const PlotStatus& status) {
            return status.isKnown() && status.flight == flight;
        });
        gain[i] =
            kExposure *
            static_cast<float>(judged ? wellFed[std::array{Red, Green, Blue}[static_cast<std::size_t>(i)]] /
                                            study.flights[flight].reference[band]
                                      : 0.06 / quantile(means, 0.5));
    }
    QImage picture(window.size, QImage::Format_RGB32);
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            const glm::vec3 colour(window.row(shown[0], y)[x], window.row(shown[1], y)[x],
                                   window.row(shown[2], y)[x]);
            const bool asStored = map.isEncoded() || map.isIndex();
            const glm::ivec3 codes(
                glm::clamp(glm::round(colour * (map.isIndex() ? 255.0F : 1.0F)), 0.0F, 255.0F));
            if (std::isnan(window.row(DroneMap::Window::kCrop, y)[x]) ||
                (!asStored && glm::any(glm::isnan(gain * colour))))
                picture.setPixel(x, y, qRgb(255, 255, 255));
            else
                picture.setPixel(x, y,
                                 asStored ? qRgb(codes.r, codes.g, codes.b)
                                          : displayed(gain * colour, DisplayMode::Photo));
        }
    }
    return picture;
}

BandPreview BandPreview::of(const QStringList& files, const BandChoice& choice, int mostPx) {
    constexpr int kMostBands = 16;
    const GdalSession gdal;
    const MapFiles map = mapsAmong(files).front();
    const GDALDatasetUniquePtr raster = map.open();
    const BandRoles roles = BandRoles::of(*raster, map.path, map.fileNames(), choice);
    BandPreview preview{
        .pictures = {}, .names = {}, .order = roles.order(raster->GetRasterCount()), .remarks = roles.doubt};
    const QSize size = sampleSizeOf(*raster);
    std::vector<std::vector<float>> bands;
    std::vector<double> all;
    for (int band = 1; band <= std::min(kMostBands, raster->GetRasterCount()); ++band) {
        preview.names << QString::fromUtf8(raster->GetRasterBand(band)->GetDescription()).simplified();
        std::ranges::copy_if(bands.emplace_back(sampleOfBand(*raster, band, map.path)),
                             std::back_inserter(all), [&](float value) {
                                 return band != roles.mask && (band == 1 || preview.order[band - 1] != "-") &&
                                        value > 0.0F && value < 1e30F;
                             });
    }
    const double white = quantile(all, 0.99);
    for (const std::vector<float>& band : bands) {
        QImage picture(size, QImage::Format_Grayscale8);
        for (int i = 0; i < std::ssize(band); ++i) {
            const double share = band[static_cast<std::size_t>(i)] / white;
            picture.scanLine(i / size.width())[i % size.width()] =
                static_cast<uchar>(share > 0.0 ? 255.0 * std::sqrt(std::min(share, 1.0)) : 0.0);
        }
        preview.pictures.push_back(picture.scaled(QSize(raster->GetRasterXSize(), raster->GetRasterYSize())
                                                      .scaled(mostPx, mostPx, Qt::KeepAspectRatio)
                                                      .expandedTo({8, 8}),
                                                  Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }
    return preview;
}

QString severityText(const PlotStatus& status) {
    return status.isKnown() ? Text::tr("%L1 (%L2 to %L3)")
                                  .arg(status.severity, 0, 'f', 2)
                                  .arg(status.interval.low, 0, 'f', 2)
                                  .arg(status.interval.high, 0, 'f', 2)
                            : status.why;
}

}  // namespace fieldlight
