#include "app/command.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "core/base/files.h"
#include "core/base/tiff.h"
#include "core/scene/lighting.h"
#include "core/scene/picture_export.h"
#include "render/exports.h"
#include "render/graphics.h"
#include "render/tiling.h"

#include <QRegularExpression>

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
    static const std::vector<FloatLayer> layers{{"radiance", Quantity::Radiance, 0, colour},
                                                {"depth", Quantity::Identity, 0, {"Depth (m)"}},
                                                {"cab", Quantity::Pigment, 0, {"Cab (ug/cm2)"}},
                                                {"organ", Quantity::Identity, 1, {"Organ"}},
                                                {"rank", Quantity::Identity, 2, {"Rank"}},
                                                {"reflectance", Quantity::Reflectance, 0, colour},
                                                {"transmittance", Quantity::Transmittance, 0, colour}};
    return layers;
}

QStringList layerNames() {
    QStringList names{"beauty", "wireframe"};
    for (const FloatLayer& layer : floatLayers())
        names << layer.name;
    return names;
}

glm::ivec2 pictureSize(const Arguments& arguments) {
    if (!arguments.has("size"))
        return glm::min(arguments.saved().pictureSize.value_or(FrameRequest().size), kLargestPicturePx);
    const QRegularExpressionMatch match =
        QRegularExpression("^(\\d+)[xX×](\\d+)$").match(arguments.value("size"));
    const glm::ivec2 size(match.captured(1).toInt(), match.captured(2).toInt());
    if (glm::clamp(size, 1, kLargestPicturePx) != size)
        throw UsageError(
            "--size", Text::tr("\"%1\" is not a size. Write it like 1280x720, with each side from 1 to %2.")
                          .arg(arguments.value("size"))
                          .arg(kLargestPicturePx));
    return size;
}

void render(const Arguments& arguments) {
    const QString output = arguments.required("output");
    const QString engine = arguments.oneOf("engine", {"realtime"});
    const QString layerName = arguments.oneOf("layer", layerNames());
    const auto layer = std::find_if(floatLayers().begin(), floatLayers().end(),
                                    [&](const FloatLayer& each) { return each.name == layerName; });
    const bool numbers = layer != floatLayers().end();
    FrameRequest request{.scene = arguments.scene(), .size = pictureSize(arguments)};
    request.scene.wireframe = !numbers && (request.scene.wireframe || layerName == "wireframe");
    if (numbers)
        requireTiffName(output);
    else if (arguments.saved().isFigure)
        requireFigureFormat(output);
    else
        requireViewFormat(output, request.scene);
    requireWritablePath(output);

    const Progress progress = consoleProgress();
    request.world = buildAndReport(arguments, request.scene, progress.step({}, 0.0, 0.2));
    const Progress drawing = progress.step(Text::tr("Drawing"), 0.2, 1.0);
    Renderer renderer(makeSurface());
    if (numbers) {
        saveFloatTiff(output, renderLayer(renderer, request, layer->quantity, drawing), layer->bands,
                      layer->firstChannel, placeOfPicture(request.scene, *request.world, request.size));
    } else if (arguments.saved().isFigure) {
        Figure figure(request.scene);
        exportFigure(renderer, output, figure, {request.world}, drawing);
    } else {
        exportView(renderer, output, request.scene, {request.world}, request.size, drawing);
    }
    if (arguments.has("json")) {
        const SunPosition sun = sunOf(request.scene, *request.world);
        printJson(
            {{"output", output},
             {"width", request.size.x},
             {"height", request.size.y},
             {"engine", engine},
             {"layer", layerName},
             {"display", parameter("display").textIn(request.scene)},
             {"sun_azimuth", sun.azimuthDeg},
             {"sun_elevation", sun.elevationDeg},
             {"plant_height_m", request.world->plantHeightM},
             {"leaf_area_index", request.world->leafAreaIndex},
             {"warnings", QJsonArray::fromStringList(request.world->warnings() +
                                                     lightingWarnings(request.scene, *request.world))}});
    }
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
             {{"size"}, "WxH", Text::tr("In pixels. Default 1280x720.")},
             {{"layer"},
              "NAME",
              Text::tr("What to write: %1. All but the first two are numbers.").arg(layerNames().join(", "))},
             {{"engine"}, "realtime", Text::tr("The renderer to use.")},
             jsonOption()}),
        .mostFiles = 5,
        .run = render};
}

}  // namespace fieldlight
