#include "core/scene/scene_json.h"

#include "core/scene/parameters.h"

#include <glm/gtc/type_ptr.hpp>

namespace fieldlight {
namespace {

template <typename Value>
QJsonArray listOf(const Value* first, int count) {
    QJsonArray list;
    std::copy_n(first, count, std::back_inserter(list));
    return list;
}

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
    return {{"target", listOf(&pose.target.x, 3)},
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
    return {target,
            within("heading", -720.0, 720.0),
            within("pitch", -90.0, 90.0),
            within("distance", 1e-4, 1e9),
            within("field-of-view", 1.0, 150.0),
            node["orthographic"].flag()};
}

QJsonObject calibrationToJson(const Calibration& calibration) {
    return {{"model", parameter("model").choices[static_cast<int>(calibration.model)]},
            {"reflectance", listOf(glm::value_ptr(calibration.reflectance), 12)},
            {"transmittance", listOf(glm::value_ptr(calibration.transmittance), 12)}};
}

Calibration calibrationFrom(const JsonNode& node) {
    return {static_cast<LeafModel>(node["model"].oneOf(parameter("model").choices)),
            glm::make_mat4x3(node["reflectance"].numbers(12).data()),
            glm::make_mat4x3(node["transmittance"].numbers(12).data())};
}

}  // namespace

QJsonObject sceneToJson(const Scene& scene) {
    return {{"settings", settingsToJson(scene, [](const Parameter&) { return true; })},
            {"camera", scene.camera ? poseToJson(*scene.camera) : QJsonValue()},
            {"calibration", scene.calibration ? calibrationToJson(*scene.calibration) : QJsonValue()}};
}

Scene sceneFromJson(const JsonNode& root, QStringList& unknown) {
    Scene scene;
    readSettings(root["settings"], scene, unknown);
    if (root["camera"])
        scene.camera = poseFrom(root["camera"]);
    if (root["calibration"])
        scene.calibration = calibrationFrom(root["calibration"]);
    return scene;
}

}  // namespace fieldlight
