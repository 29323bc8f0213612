#pragma once

#include "core/base/json_node.h"
#include "core/scene/scene.h"

namespace fieldlight {

/// The parts of a scene as members of a JSON object. File names are written as they are.
[[nodiscard]] QJsonObject sceneToJson(const Scene& scene);

/// What is absent keeps its default. Members that are not understood are named in `unknown`.
[[nodiscard]] Scene sceneFromJson(const JsonNode& root, QStringList& unknown);

}  // namespace fieldlight
