#pragma once

#include "core/figure/canopy_colour.h"
#include "core/figure/figure.h"
#include "core/figure/map_sheet.h"
#include "core/formats/tiff.h"
#include "core/frame/frame_source.h"
#include "core/trace/band_layers.h"

namespace fieldlight {

/// The first export of a paged DEM waits until all of it has been measured. Returns the progress that is
/// left.
[[nodiscard]] Progress afterRelief(const World& world, const Progress& progress);

/// A picture of each, by its scene's engine. They must have their worlds and areas.
[[nodiscard]] std::vector<QImage> renderPanels(FrameSource& renderer, const std::vector<Panel>& panels,
                                               const Progress& progress, const std::vector<Prop>& props = {});

/// What the window shows for a scene, at any size: its comparison and its labels too.
[[nodiscard]] QImage renderView(FrameSource& renderer, const Scene& scene, const Worlds& worlds,
                                glm::ivec2 size, const Progress& progress = {},
                                const std::vector<Prop>& props = {});

/// Writes that as PNG or JPEG. A `.tif` is the overhead view as a GeoTIFF, with no labels and no relief
/// shading. A `.pdf` is that view as a map.
void exportView(FrameSource& renderer, const QString& path, const Scene& scene, const Worlds& worlds,
                glm::ivec2 size, const Progress& progress = {});

/// Throws unless `exportView` can write this scene to a file of this name.
void requireViewFormat(const QString& path, const Scene& scene);

/// One picture for each of its panels, which are given their worlds.
[[nodiscard]] std::vector<QImage> renderFigure(FrameSource& renderer, Figure& figure, const Worlds& worlds,
                                               const Progress& progress = {});

/// Returns the figure's warnings.
QStringList exportFigure(FrameSource& renderer, const QString& path, Figure& figure, const Worlds& worlds,
                         const Progress& progress = {});

struct DrawnMap {
    Pages pages;
    std::vector<LegendEntry> legend;
    std::vector<ZoneOutcome> outcomes;
};

/// The one-page map, with its pictures at `dpi`.
[[nodiscard]] DrawnMap drawMap(FrameSource& renderer, const Scene& scene, const Worlds& worlds, double dpi,
                               const Progress& progress = {});
/// Writes that as a PDF.
DrawnMap exportMap(FrameSource& renderer, const QString& path, const Scene& scene, const Worlds& worlds,
                   const Progress& progress = {});

/// Traces reflectance in narrow bands, or an index of two, and writes it as a float TIFF. An index may also
/// be a coloured picture, by its suffix.
NamedBands exportBands(const QString& path, const Scene& scene, const Worlds& worlds, glm::ivec2 size,
                       BandLayer layer, const std::vector<double>& wavelengthsNm,
                       const Progress& progress = {});

/// By the scene's engine.
[[nodiscard]] Grid<glm::vec4> drawLayer(FrameSource& renderer, const FrameRequest& request, Quantity quantity,
                                        const Progress& progress = {});

/// Of the scene's `measuredPicture`, so the request's camera and size do not count. It is by the scene's
/// engine, from the centre of each pixel, so that plant and soil are never mixed.
[[nodiscard]] CanopyColour measureCanopy(FrameSource& renderer, const FrameRequest& request);
/// The same of what the request's own camera sees.
[[nodiscard]] CanopyColour measureInView(FrameSource& renderer, const FrameRequest& request);

/// Where a picture of the scene lies on the map, if it is an overhead view of ground that has coordinates.
[[nodiscard]] std::optional<TiffPlace> placeOfPicture(const Scene& scene, const World& world,
                                                      glm::ivec2 size);

}  // namespace fieldlight
