#include "core/jobs/exports.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/figure/measured_area.h"
#include "core/figure/view_layout.h"
#include "core/formats/file_formats.h"
#include "core/formats/picture_file.h"
#include "core/jobs/tiling.h"
#include "core/page/pages.h"
#include "core/scene/picture_export.h"

#include "core/figure/index_picture.h"
#include <QPainter>

namespace fieldlight {
namespace {

/// The sheet with its legend's colours, and its panel's picture.
bool isMapName(const QString& path, const Scene& scene) {
    return scene.view == View::Overhead && path.endsWith(".pdf", Qt::CaseInsensitive);
}

/// Radiance and identity.
std::pair<Grid<glm::vec4>, Grid<glm::vec4>> unmixedLayers(FrameSource& renderer, FrameRequest request) {
    request.scene.hidesLand = true;
    if (request.scene.isTraced()) {
        request.scene.trace.samples = 2;  // The mean is over many pixels.
        const Tracer tracer(*request.world, request.scene, request.size);
        return {tracer.layer(Quantity::Radiance, {}, true), tracer.layer(Quantity::Identity)};
    }
    request.samples = 1;
    request.oneSurfacePerSample = true;
    return {renderLayer(renderer, request, Quantity::Radiance),
            renderLayer(renderer, request, Quantity::Identity)};
}

}  // namespace

Progress afterRelief(const World& world, const Progress& progress) {
    ReliefErrors& errors = world.tree().reliefErrors();
    if (errors.isDone() || world.recipe.isLaidFlat())
        return progress;
    errors.finish(progress.step(Text::tr("Measuring the terrain, once"), 0.0, 0.6));
    return progress.step({}, 0.6, 1.0);
}

std::vector<QImage> renderPanels(FrameSource& renderer, const std::vector<Panel>& panels,
                                 const Progress& progress, const std::vector<Prop>& props) {
    std::vector<QImage> pictures;
    const auto count = static_cast<double>(panels.size());
    for (const Panel& panel : panels) {
        const auto done = static_cast<double>(pictures.size());
        const Progress share =
            afterRelief(*panel.world, progress.step(Text::tr("Drawing"), done / count, (done + 1.0) / count));
        pictures.push_back(
            panel.scene.isTraced()
                ? Tracer(*panel.world, panel.scene, panel.size(), share.step({}, 0.0, 0.05))
                      .picture(share.step({}, 0.05, 1.0))
                : renderPicture(
                      renderer,
                      {.world = panel.world, .scene = panel.scene, .size = panel.size(), .props = props},
                      share));
        share.report(1.0);
    }
    return pictures;
}

QImage renderView(FrameSource& renderer, const Scene& scene, const Worlds& worlds, glm::ivec2 size,
                  const Progress& progress, const std::vector<Prop>& props) {
    std::vector<Panel> panels = panelsInView(scene);
    buildWorlds(panels, worlds, progress.step({}, 0.0, 0.05));
    arrangeInView(panels, scene, size);
    std::vector<QImage> pictures = renderPanels(renderer, panels, progress.step({}, 0.05, 1.0), props);
    for (std::size_t i = 1; i < pictures.size() && scene.comparison.difference; ++i)
        pictures[i] = differencePicture(pictures[i], pictures[0]);
    // One panel is drawn on in place, as a copy of the largest would take a gigabyte.
    QImage view = pictures.size() == 1 ? std::move(std::exchange(pictures, {}).front())
                                       : QImage(size.x, size.y, QImage::Format_RGB32);
    QPainter painter(&view);
    paintView(painter, scene, panels, pictures, size);
    return view;
}

std::optional<TiffPlace> placeOfPicture(const Scene& scene, const World& world, glm::ivec2 size) {
    const Camera camera = Panel{
        .scene = scene,
        .title = {},
        .world = {std::shared_ptr<void>(), &world},
        .area = {0, 0, size.x,
                 size.y}}.camera();
    const MapFrame& frame = world.terrain().facts().frame;
    if (camera.spread > 0.0F || world.recipe.isLaidFlat() || !frame.placed)
        return std::nullopt;
    // Rounding clears the 1e-17 that a cosine leaves, which GIS programs would take for a rotation.
    const auto axis = [](const glm::vec3& direction) {
        return glm::round(glm::dvec2(onMap(direction)) * 1e6) / 1e6;
    };
    const glm::dmat2 step =
        glm::dmat2(axis(camera.right), -axis(camera.up)) * (2.0 * camera.halfHeightM / size.y);
    return TiffPlace{
        frame.geoTransform(glm::dvec2(onMap(camera.eye)) - step * (0.5 * glm::dvec2(size)), step),
        frame.crsWkt};
}

void requireViewFormat(const QString& path, const Scene& scene) {
    const bool isFromAbove =
        !scene.isLaidFlat() && (scene.camera ? scene.camera->orthographic : scene.view == View::Overhead);
    if (isMapName(path, scene))
        requirePdfName(path);
    else if (isFromAbove && !formats::tiff().match(path) && !formats::pictures().match(path))
        throw Error(
            path,
            Text::tr("This view is written as GeoTIFF, PNG or JPEG. End the name in .tif, .png or .jpg."));
    else if (!formats::tiff().match(path))
        requirePictureFormat(path);
    else if (!isFromAbove)
        throw Error(
            path,
            Text::tr("Only the overhead view can be a GeoTIFF. Choose that view, or end the name in .png."));
    requireWritablePath(path);
}

void exportView(FrameSource& renderer, const QString& path, const Scene& scene, const Worlds& worlds,
                glm::ivec2 size, const Progress& progress) {
    requireViewFormat(path, scene);
    if (isMapName(path, scene)) {
        exportMap(renderer, path, scene, worlds, progress);
        return;
    }
    if (!formats::tiff().match(path)) {
        exportPicture(path, renderView(renderer, scene, worlds, size, progress), scene, PictureKind::View);
        return;
    }
    std::vector<Panel> panels{{.scene = scene, .area = {0, 0, size.x, size.y}}};
    buildWorlds(panels, worlds, progress.step({}, 0.0, 0.05));
    panels[0].scene.relief = 0.0;  // A GIS reads its pixels as values.
    panels[0].scene.hidesLand = true;
    const std::optional<TiffPlace> place = placeOfPicture(scene, *panels[0].world, size);
    if (!place)
        throw Error(
            path,
            Text::tr(
                "The terrain has no coordinates, so the picture cannot be a GeoTIFF. End the name in .png."));
    exportGeoTiff(path, renderPanels(renderer, panels, progress.step({}, 0.05, 1.0)).front(), scene, *place);
}

std::vector<QImage> renderFigure(FrameSource& renderer, Figure& figure, const Worlds& worlds,
                                 const Progress& progress) {
    figure.build(worlds, progress.step({}, 0.0, 0.15));
    return renderPanels(renderer, figure.panels(), progress.step({}, 0.15, 1.0));
}

QStringList exportFigure(FrameSource& renderer, const QString& path, Figure& figure, const Worlds& worlds,
                         const Progress& progress) {
    requireFigureFormat(path);
    std::ranges::for_each(figure.filesFor(path), [](const QString& file) { requireWritablePath(file); });
    const std::vector<QImage> pictures = renderFigure(renderer, figure, worlds, progress);
    figure.save(path, pictures);
    return figure.warnings(pictures);
}

DrawnMap drawMap(FrameSource& renderer, const Scene& scene, const Worlds& worlds, double dpi,
                 const Progress& progress) {
    std::vector<Panel> panels{{.scene = MapSheet::sceneFor(scene)}};
    buildWorlds(panels, worlds, progress.step({}, 0.0, 0.05));
    MapSheet sheet(panels[0].scene, panels[0].world, dpi);
    buildWorlds(sheet.views(), {panels[0].world}, progress.step({}, 0.05, 0.1));
    useOneCamera(sheet.views());
    panels = sheet.views();
    panels.insert(panels.begin(), sheet.panel());
    panels[0].scene.contourIntervalM = 0.0;
    const std::vector<QImage> pictures = renderPanels(renderer, panels, progress.step({}, 0.1, 0.8));

    panels.clear();
    for (const LegendEntry& entry : sheet.legend())
        panels.push_back(panelForSwatch(sheet.panel(), entry));
    const std::vector<QImage> swatches = renderPanels(renderer, panels, progress.step({}, 0.8, 1.0));
    for (std::size_t i = 0; i < swatches.size(); ++i)
        sheet.legend()[i].colour = colourOfCrop(swatches[i], panels[i]);
    return {.pages = sheet.pages(pictures), .legend = sheet.legend(), .outcomes = sheet.outcomes()};
}

DrawnMap exportMap(FrameSource& renderer, const QString& path, const Scene& scene, const Worlds& worlds,
                   const Progress& progress) {
    requirePdfName(path);
    requireWritablePath(path);
    DrawnMap map = drawMap(renderer, scene, worlds, scene.map.dpi, progress);
    map.pages.savePdf(path);
    return map;
}

NamedBands exportBands(const QString& path, const Scene& scene, const Worlds& worlds, glm::ivec2 size,
                       BandLayer layer, const std::vector<double>& wavelengthsNm, const Progress& progress) {
    requireSpectralModel(scene);
    const bool asPicture = layer != BandLayer::Bands && formats::pictures().match(path);
    if (!asPicture)
        requireTiffName(path);
    requireWritablePath(path);
    std::vector<Panel> panels{{.scene = scene, .area = {0, 0, size.x, size.y}}};
    buildWorlds(panels, worlds, progress.step({}, 0.0, 0.02));
    panels[0].scene.hidesLand = true;
    const Tracer tracer(*panels[0].world, panels[0].scene, size,
                        afterRelief(*panels[0].world, progress.step({}, 0.02, 0.05)));
    NamedBands bands = traceBands(tracer, layer, wavelengthsNm, progress.step({}, 0.05, 1.0));
    if (asPicture)
        savePicture(path, pictureOfIndex(bands.values[0], bands.names[0], panels[0]));
    else
        saveFloatTiff(path, bands.values, bands.names, placeOfPicture(scene, *panels[0].world, size));
    return bands;
}

Grid<glm::vec4> drawLayer(FrameSource& renderer, const FrameRequest& request, Quantity quantity,
                          const Progress& progress) {
    const Progress rest = afterRelief(*request.world, progress);
    if (!request.scene.isTraced())
        return renderLayer(renderer, request, quantity, rest);
    Scene measured = request.scene;
    measured.hidesLand = true;
    return Tracer(*request.world, measured, request.size, rest.step({}, 0.0, 0.05))
        .layer(quantity, rest.step({}, 0.05, 1.0));
}

CanopyColour measureCanopy(FrameSource& renderer, const FrameRequest& request) {
    const Panel measured = measuredPicture(request.scene, request.world);
    auto [radiance, identity] =
        unmixedLayers(renderer, {.world = measured.world, .scene = measured.scene, .size = measured.size()});
    keepOnlyCrop(identity, measured);
    return measureCanopy(radiance, identity);
}

CanopyColour measureInView(FrameSource& renderer, const FrameRequest& request) {
    const auto [radiance, identity] = unmixedLayers(renderer, request);
    return measureCanopy(radiance, identity);
}

}  // namespace fieldlight
