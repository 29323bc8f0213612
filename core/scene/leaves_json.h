#pragma once

#include "core/base/json_node.h"
#include "core/scene/measured_leaves.h"

namespace fieldlight {

[[nodiscard]] QJsonObject leavesToJson(const MeasuredLeaves& leaves);
[[nodiscard]] MeasuredLeaves leavesFrom(const JsonNode& node);

}  // namespace fieldlight
