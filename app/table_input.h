#pragma once

#include "app/arguments.h"
#include "core/validation/sample_table.h"

namespace fieldlight {

/// The options of every command that reads a sample table.
[[nodiscard]] std::vector<Option> tableOptions(std::vector<Option> more);

/// Reads the command's file, or standard input for "-", and says what had to be assumed.
[[nodiscard]] SampleTable readTableFor(const Arguments& arguments);

/// Throws if an option would write over the file that the command reads.
void requireOutput(const Arguments& arguments, const QString& option);

/// Changes the scene in a file, or makes one.
void updateSceneFile(const QString& path, const std::function<void(Scene&)>& change);

[[nodiscard]] QJsonArray columnsJson(const SampleTable& table);

}  // namespace fieldlight
