#pragma once

#include "app/arguments.h"
#include "core/scene/measured_leaves.h"

namespace fieldlight {

/// The options of every command that reads a sample table.
[[nodiscard]] std::vector<Option> tableOptions(std::vector<Option> more);
[[nodiscard]] Option keepInOption();

struct TableInput {
    MeasuredLeaves leaves;
    SampleTable table;
    std::optional<Scene> scene;  ///< If they came from one
};

/// Reads the command's table, or standard input for "-", or the leaves in its scene, and says what had to be
/// assumed.
[[nodiscard]] TableInput readTableFor(const Arguments& arguments);

/// Puts the leaves in the scene that --keep-in names, if it is given.
void keepLeavesIfAsked(const Arguments& arguments, const MeasuredLeaves& leaves);

[[nodiscard]] QJsonArray columnsJson(const SampleTable& table);

}  // namespace fieldlight
