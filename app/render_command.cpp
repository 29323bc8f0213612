#include "app/command.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "core/base/files.h"
#include "core/formats/file_formats.h"
#include "core/formats/tiff.h"
#include "core/jobs/exports.h"
#include "core/scene/picture_export.h"
#include "core/world/green_leaves.h"
#include "core/world/lighting.h"
#include "render/graphics.h"
#include "render/renderer.h"

#include <future>

namespace fieldlight {
namespace {

/// A layer of numbers, written as a float TIFF.
struct FloatLayer {
    QString name;
    Quantity quantity;
    int firstChannel;
    QStringList bands;
};

const std::vector<FloatLayer>& floatLayers() {
    static const QStringList colour{"Red", "Green", "Blue"};
    static const std::vector<FloatLayer> layers{
        {.name = "radiance", .quantity = Quantity::Radiance, .firstChannel = 0, .bands = colour},
        {.name = "depth", .quantity = Quantity::Identity, .firstChannel = 0, .bands = {"Depth (m)"}},
        {.name = "cab", .quantity = Quantity::Pigment, .firstChannel = 0, .bands = {"Cab (ug/cm2)"}},
        {.name = "organ", .quantity = Quantity::Identity, .firstChannel = 1, .bands = {"Organ"}},
        {.name = "rank", .quantity = Quantity::Identity, .firstChannel = 2, .bands = {"Rank"}},
        {.name = "reflectance", .quantity = Quantity::Reflectance, .firstChannel = 0, .bands = colour},
        {.name = "transmittance", .quantity = Quantity::Transmittance, .firstChannel = 0, .bands = colour}};
    return layers;
}

/// In the order of BandLayer.
QStringList bandLayerNames() {
    return {"bands", "ndvi", "ndre"};
}

QStringList layerNames() {
    QStringList names{"beauty", "wireframe"};
    for (const FloatLayer& layer : floatLayers())
        names << layer.name;
    return names + bandLayerNames();
}

QJsonObject pictureJson(const Arguments& arguments, const FrameRequest& request, const QString& layerName) {
    const SunPosition sun = sunOf(request.scene, *request.world);
    QJsonObject result{
        {"output", arguments.value("output")},
        {"width", request.size.x},
        {"height", request.size.y},
        {"engine", request.scene.isTraced() ? "trace" : "realtime"},
        {"layer", layerName},
        {"display", parameter("display").textIn(request.scene)},
        {"sun_azimuth", sun.azimuthDeg},
        {"sun_elevation", sun.elevationDeg},
        {"plant_height_m", request.world->plantHeightM},
        {"leaf_area_index", request.world->leafAreaIndex},
        {"green_leaf_area_index", greenLeafAreaIndex(request.scene, *request.world)},
        {"mean_leaf_angle", request.world->leafAngleDeg},
        {"warnings", QJsonArray::fromStringList(arguments.idleOptions({request.scene}) +
                                                request.world->warnings() + request.world->terrainProblems() +
                                                lightingWarnings(request.scene, *request.world))}};
    const QJsonObject areas = areasJson(*request.world);
    for (const QString& key : request.world->isStand() ? areas.keys() : QStringList())
        result[key] = areas[key];
    if (request.scene.isTraced())
        result["samples"] = request.scene.trace.samples;
    return result;
}

void renderBands(const Arguments& arguments, FrameRequest request, const QString& layerName) {
    const auto layer = static_cast<BandLayer>(bandLayerNames().indexOf(layerName));
    if (arguments.has("engine") && request.scene.engine != RenderEngine::Trace)
        throw UsageError(
            "--engine",
            Text::tr("Only the path tracer makes the layer \"%1\". Use --engine trace.").arg(layerName));
    request.scene.engine = RenderEngine::Trace;
    request.scene.wireframe = false;
    request.scene.colouring = GroundColouring::Natural;
    std::vector<double> wavelengthsNm;
    try {
        wavelengthsNm = arguments.has("bands") ? parseBands(arguments.value("bands")) : droneBandsNm();
    } catch (const BadValue& error) {
        throw UsageError("--bands", messageOf(error));
    }
    const Progress progress = consoleProgress();
    request.world = buildAndReport(arguments, request.scene, progress.step({}, 0.0, 0.02));
    const NamedBands bands =
        exportBands(arguments.value("output"), request.scene, {request.world}, request.size, layer,
                    wavelengthsNm, progress.step(Text::tr("Drawing"), 0.02, 1.0));
    printWarnings(request.world->terrainProblems());
    if (!arguments.has("json"))
        return;
    QJsonArray means;
    for (std::size_t i = 0; i < bands.values.size(); ++i)
        means << QJsonObject{{"name", bands.names[static_cast<qsizetype>(i)]},
                             {"mean", meanOfBand(bands.values[i])},
                             {"area", "picture"}};
    QJsonObject result = pictureJson(arguments, request, layerName);
    result["bands"] = means;
    printJson(result);
}

void render(const Arguments& arguments) {
    const QString output = arguments.required("output");
    const QString layerName =
        arguments.has("bands") && !arguments.has("layer") ? "bands" : arguments.oneOf("layer", layerNames());
    if (arguments.has("bands") && layerName != "bands")
        throw UsageError("--bands",
                         Text::tr("It goes with --layer bands. NDVI and NDRE always use the drone's bands."));
    FrameRequest request{.scene = arguments.scene(), .size = arguments.pictureSize()};
    if (bandLayerNames().contains(layerName)) {
        renderBands(arguments, request, layerName);
        return;
    }
    const auto layer = std::find_if(floatLayers().begin(), floatLayers().end(),
                                    [&](const FloatLayer& each) { return each.name == layerName; });
    const bool numbers = layer != floatLayers().end();
    request.scene.wireframe = !numbers && (request.scene.wireframe || layerName == "wireframe");
    if (numbers)
        requireTiffName(output);
    else if (arguments.saved().isFigure)
        requireFigureFormat(output);
    else
        requireViewFormat(output, request.scene);
    requireWritablePath(output);
    for (const Parameter& each : parameters()) {
        if (each.group == Group::Figure && arguments.has(each.key) && !arguments.saved().isFigure)
            printWarnings({Text::tr("It has no effect.") + ' ' +
                           Text::tr("It is for the sheets of \"compare\". A picture has --size.")},
                          "--" + each.key);
        if (each.group == Group::Map && arguments.has(each.key) &&
            !output.endsWith(".pdf", Qt::CaseInsensitive))
            printWarnings(
                {Text::tr("It has no effect.") + ' ' + Text::tr("It is for the page that \"map\" draws.")},
                "--" + each.key);
    }

    const Progress progress = consoleProgress();
    auto coming = std::async(std::launch::async, [&] {
        return buildAndReport(arguments, request.scene, progress.step({}, 0.0, 0.2));
    });
    auto renderer =
        std::make_unique<Renderer>(makeSurface(), arguments.saved().isFigure ? kPictureSamples : 1);
    if (!numbers && !arguments.saved().isFigure && !request.scene.isTraced() &&
        (request.scene.view == View::Plot || request.scene.view == View::Row ||
         request.scene.view == View::Roadside))
        renderer->reserve(request.size);
    request.world = coming.get();
    const Progress drawing = progress.step(Text::tr("Drawing"), 0.2, 1.0);
    if (numbers) {
        saveFloatTiff(output, drawLayer(*renderer, request, layer->quantity, drawing), layer->bands,
                      layer->firstChannel, placeOfPicture(request.scene, *request.world, request.size));
    } else if (arguments.saved().isFigure) {
        Figure figure(request.scene);
        printWarnings(exportFigure(*renderer, output, figure, {request.world}, drawing));
    } else if (formats::pictures().match(output)) {
        auto saving = std::async(std::launch::async, exportPicture, output,
                                 renderView(*renderer, request.scene, {request.world}, request.size, drawing),
                                 request.scene, PictureKind::View);
        renderer.reset();  // Its buffers are freed while the picture is encoded.
        saving.get();
    } else {
        exportView(*renderer, output, request.scene, {request.world}, request.size, drawing);
    }
    printWarnings(request.world->terrainProblems());
    if (arguments.has("json"))
        printJson(pictureJson(arguments, request, layerName));
}

}  // namespace

Command renderCommand() {
    return {
        .name = "render",
        .usage = Text::tr("[SCENE] [FILE...] -o OUT [options]"),
        .summary = Text::tr("Draws one picture. It needs no display."),
        .needs = Needs::OpenGl,
        .options = sceneOptions(
            {{{"o", "output"},
              "OUT",
              Text::tr("The file to write: .png or .jpg; .tif for a layer of numbers, or for the overhead "
                       "view as a GeoTIFF.")},
             sizeOption(),
             {{"layer"},
              "NAME",
              Text::tr("What to write: %1. All but the first two are numbers.").arg(layerNames().join(", "))},
             {{"bands"},
              "NM,NM,...",
              Text::tr("The wavelengths of the bands layer, from 400 to 850; or drone (475, 560, 668, 717, "
                       "840; the default); or all.")},
             jsonOption()}),
        .takes = [](const Parameter& each) { return each.group <= Group::Map; },
        .mostFiles = std::numeric_limits<int>::max(),
        .run = render};
}

}  // namespace fieldlight
