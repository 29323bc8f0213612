#pragma once

#include "app/arguments.h"
#include "core/world/world.h"

namespace fieldlight {

/// The scene options that are not single parameters: presets, treatments, and what they do on the field.
[[nodiscard]] std::vector<Option> sceneOptions(std::vector<Option> more);

/// Adds the treatments, assignments and drivers among the arguments. Throws UsageError.
void applyFieldOptions(const Arguments& arguments, Scene& scene);

/// " Did you mean ...?" for each KEY=VALUES whose key is not among these.
[[nodiscard]] QString suggestionForVary(const QStringList& vary, const QStringList& keys);

[[nodiscard]] std::vector<Option> withTargetOptions(std::vector<Option> more);
/// Puts the targets among the arguments in the scene's mission. Throws UsageError.
void applyTargets(const Arguments& arguments, const World& world, Mission& mission);

/// Builds the scene's world, and prints its warnings and what was assumed. `all` are the command's scenes, if
/// it has several.
[[nodiscard]] std::shared_ptr<const World> buildAndReport(const Arguments& arguments, const Scene& scene,
                                                          const Progress& progress,
                                                          const std::vector<Scene>& all = {});

/// What is sown, and what is left out.
[[nodiscard]] QJsonObject areasJson(const World& world);

}  // namespace fieldlight
