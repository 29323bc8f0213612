#include "core/scene/scene_json.h"

#include "core/scene/drivers.h"
#include "core/scene/layout_json.h"
#include "core/scene/leaves_json.h"
#include "core/scene/parameters.h"
#include "core/scene/scene_words.h"
#include "core/scene/treatments.h"

#include <glm/gtc/type_ptr.hpp>

#include <span>

namespace fieldlight {
namespace {

QJsonObject settingsToJson(const Scene& scene, const std::function<bool(const Parameter&)>& wanted) {
    QJsonObject settings;
    for (const Parameter& each : parameters()) {
        if (wanted(each))
            settings[each.key] = QJsonValue::fromVariant(each.get(scene));
    }
    return settings;
}

void readSettings(const JsonNode& settings, Scene& scene, QStringList& unknown) {
    QStringList keys = settings.keys();
    for (const Parameter& each : parameters()) {
        const JsonNode value = settings[each.key];
        keys.removeOne(each.key);
        if (!value)
            continue;
        try {
            if (each.kind == Parameter::Kind::Flag)
                each.set(scene, value.flag());
            else if (each.kind == Parameter::Kind::Number || value.value().isDouble())
                each.assign(scene, QString::number(value.number(), 'g', QLocale::FloatingPointShortest));
            else
                each.assign(scene, value.text());
        } catch (const BadValue& error) {
            value.fail(messageOf(error));
        }
    }
    unknown << keys;
}

QJsonObject poseToJson(const CameraPose& pose) {
    return {{"target", listOf(std::span(&pose.target.x, 3))},
            {"heading", pose.headingDeg},
            {"pitch", pose.pitchDeg},
            {"distance", pose.distanceM},
            {"field-of-view", pose.fieldOfViewDeg},
            {"orthographic", pose.orthographic}};
}

CameraPose poseFrom(const JsonNode& node) {
    const auto within = [&](const char* key, double low, double high) {
        return static_cast<float>(node[key].number(low, high));
    };
    const glm::dvec3 target = glm::make_vec3(node["target"].numbers(3).data());
    if (glm::length(target) > 1e8)
        node["target"].fail(Text::tr("This is further away than any place on Earth. Remove the camera."));
    return {.target = target,
            .headingDeg = within("heading", -720.0, 720.0),
            .pitchDeg = within("pitch", -90.0, 90.0),
            .distanceM = within("distance", 1e-4, 1e9),
            .fieldOfViewDeg = within("field-of-view", 1.0, 150.0),
            .orthographic = node["orthographic"].flag()};
}

QJsonObject calibrationToJson(const Calibration& calibration) {
    return {{"model", parameter("model").choices[static_cast<int>(calibration.model)]},
            {"reflectance", listOf(std::span(glm::value_ptr(calibration.reflectance), 12))},
            {"transmittance", listOf(std::span(glm::value_ptr(calibration.transmittance), 12))}};
}

Calibration calibrationFrom(const JsonNode& node) {
    return {.model = static_cast<LeafModel>(node["model"].oneOf(parameter("model").choices)),
            .reflectance = glm::make_mat4x3(node["reflectance"].numbers(12).data()),
            .transmittance = glm::make_mat4x3(node["transmittance"].numbers(12).data())};
}

QJsonObject treatmentToJson(const Treatment& treatment) {
    return {{"name", treatment.name},
            {"unnamed", treatment.isUnnamed},
            {"compared", treatment.compared},
            {"settings", settingsToJson(sceneOf(treatment, {}), &Parameter::ofTreatment)}};
}

/// The values of the edited treatment are the scene's own settings, which are read first.
void readTreatments(const JsonNode& root, Scene& scene, QStringList& unknown) {
    std::vector<Treatment> treatments;
    for (const JsonNode& node : root["treatments"].items(kMostTreatments)) {
        Scene values = sceneOf({}, scene);
        readSettings(node["settings"], values, unknown);
        treatments.push_back(fromSliders(
            values, {.name = node["name"].text(), .compared = !node["compared"] || node["compared"].flag()}));
        treatments.back().isUnnamed =
            node["unnamed"] ? node["unnamed"].flag() : looksUnnamed(treatments.back(), scene);
    }
    if (treatments.empty())
        return;
    const int edited =
        root["edited-treatment"]
            ? roundToInt(root["edited-treatment"].number(0.0, static_cast<double>(treatments.size() - 1)))
            : 0;
    setTreatments(scene, treatments, edited);
    readSettings(root["settings"], scene, unknown);
    unknown.removeDuplicates();
}

QJsonObject bookmarkToJson(const Bookmark& bookmark) {
    return {{"name", bookmark.name},
            {"view", parameter("view").choices[static_cast<int>(bookmark.view)]},
            {"camera", poseToJson(bookmark.pose)}};
}

}  // namespace

QJsonObject sceneToJson(const Scene& scene) {
    return {{"settings", settingsToJson(scene, [](const Parameter&) { return true; })},
            {"camera", scene.camera ? poseToJson(*scene.camera) : QJsonValue()},
            {"calibration", scene.calibration ? calibrationToJson(*scene.calibration) : QJsonValue()},
            {"treatments",
             scene.treatments.empty() ? QJsonArray() : listOf(treatmentsOf(scene), treatmentToJson)},
            {"edited-treatment", scene.edited},
            {"more-dem-tiles", QJsonArray::fromStringList(scene.terrain.moreTiles)},
            {"more-plants", QJsonArray::fromStringList(scene.mesh.morePlants)},
            {"more-flight-files", QJsonArray::fromStringList(scene.flight.source.moreFiles)},
            {"field", layoutToJson(scene.layout)},
            {"ground-layers", listOf(scene.cover.layers, groundLayerToJson)},
            {"leaves", scene.leaves.isEmpty() ? QJsonValue() : leavesToJson(scene.leaves)},
            {"photographed-pigments", scene.textures.photographed.isEmpty()
                                          ? QJsonValue()
                                          : QString(scene.textures.photographed.toBase64())},
            {"targets", placesToJson(scene.mission.targets)},
            {"vary", QJsonArray::fromStringList(scene.figure.vary)},
            {"bookmarks", listOf(scene.bookmarks, bookmarkToJson)}};
}

Scene sceneFromJson(const JsonNode& root, QStringList& unknown) {
    Scene scene;
    readSettings(root["settings"], scene, unknown);
    if (root["camera"])
        scene.camera = poseFrom(root["camera"]);
    if (root["calibration"])
        scene.calibration = calibrationFrom(root["calibration"]);
    readTreatments(root, scene, unknown);
    readLayout(root["field"], scene.layout);
    if (!root["field"]["stated"])  // As in format 1
        stateUnusualValues(scene);
    scene.leaves = leavesFrom(root["leaves"]);
    scene.textures.photographed = QByteArray::fromBase64(root["photographed-pigments"].textOr({}).toLatin1());
    scene.mission.targets = placesFrom(root["targets"]);
    for (const JsonNode& node : root["ground-layers"].items(kMaxGroundLayers))
        scene.cover.layers.push_back(groundLayerFrom(node));
    for (const JsonNode& node : root["more-dem-tiles"].items())
        scene.terrain.moreTiles << node.text();
    for (const JsonNode& node : root["more-plants"].items())
        scene.mesh.morePlants << node.text();
    for (const JsonNode& node : root["more-flight-files"].items())
        scene.flight.source.moreFiles << node.text();
    for (const JsonNode& node : root["vary"].items(2))
        scene.figure.vary << node.text();
    for (const JsonNode& node : root["bookmarks"].items())
        scene.bookmarks.push_back({.name = node["name"].text(),
                                   .view = static_cast<View>(node["view"].oneOf(parameter("view").choices)),
                                   .pose = poseFrom(node["camera"])});
    return scene;
}

}  // namespace fieldlight
