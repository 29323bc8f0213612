#include "app/command.h"
#include "app/console.h"
#include "core/base/files.h"
#include "core/base/float_tiff.h"
#include "core/scene/lighting.h"
#include "core/scene/picture_export.h"
#include "render/graphics.h"
#include "render/renderer.h"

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
    (numbers ? requireTiffName : requirePictureFormat)(output);
    requireWritablePath(output);

    const Progress progress = consoleProgress();
    request.world = buildWorld(request.scene, nullptr, progress.step({}, 0.0, 0.3));
    const QStringList warnings = request.world->warnings() + lightingWarnings(request.scene, *request.world);
    printWarnings(warnings);
    if (request.world->imported)
        printNotes(request.world->imported->facts.assumptions, request.scene.mesh.file());

    Renderer renderer(makeSurface());
    if (numbers) {
        renderer.request(request);
        saveFloatTiff(output, renderer.inspect(layer->quantity), layer->bands, layer->firstChannel);
    } else {
        exportPicture(output, renderer.render(request, progress.step(Text::tr("Drawing"), 0.3, 1.0)),
                      request.scene);
    }
    if (arguments.has("json")) {
        const SunPosition sun = sunOf(request.scene, *request.world);
        printJson({{"output", output},
                   {"width", request.size.x},
                   {"height", request.size.y},
                   {"engine", engine},
                   {"layer", layerName},
                   {"display", parameter("display").textIn(request.scene)},
                   {"sun_azimuth", sun.azimuthDeg},
                   {"sun_elevation", sun.elevationDeg},
                   {"plant_height_m", request.world->plantHeightM},
                   {"leaf_area_index", request.world->leafAreaIndex},
                   {"warnings", QJsonArray::fromStringList(warnings)}});
    }
}

}  // namespace

Command renderCommand() {
    return {.name = "render",
            .usage = Text::tr("[FILE...] -o OUT [options]"),
            .summary = Text::tr("Draws one picture. It needs no display."),
            .needs = Needs::OpenGl,
            .options = {{{"o", "output"},
                         "OUT",
                         Text::tr("The file to write: .png or .jpg, or .tif for a layer of numbers.")},
                        {{"size"}, "WxH", Text::tr("In pixels. Default 1280x720.")},
                        {{"layer"},
                         "NAME",
                         Text::tr("What to write: %1. All but the first two are numbers.")
                             .arg(layerNames().join(", "))},
                        {{"engine"}, "realtime", Text::tr("The renderer to use.")},
                        presetOption(),
                        jsonOption()},
            .mostFiles = 2,
            .run = render};
}

}  // namespace fieldlight
