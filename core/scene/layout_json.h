#pragma once

#include "core/base/json_node.h"
#include "core/field/layout.h"
#include "core/terrain/ground/ground_layers.h"

namespace fieldlight {

/// A list of [x, z].
[[nodiscard]] QJsonValue placesToJson(const QPolygonF& places);
[[nodiscard]] QPolygonF placesFrom(const JsonNode& node);

/// The parts of a layout that are not parameters.
[[nodiscard]] QJsonObject layoutToJson(const FieldLayout& layout);
void readLayout(const JsonNode& node, FieldLayout& layout);

[[nodiscard]] QJsonObject groundLayerToJson(const GroundLayer& layer);
[[nodiscard]] GroundLayer groundLayerFrom(const JsonNode& node);

}  // namespace fieldlight
