#pragma once

#include "core/scene/scene.h"

namespace fieldlight {

/// Null if the scene has no season, or its files have not been read.
[[nodiscard]] const Course* courseOf(const Scene& scene);

/// The day of the course that is drawn. The scene must have one.
[[nodiscard]] std::size_t dayIndexOf(const Scene& scene);
[[nodiscard]] QDate dateOf(const Scene& scene);

/// Gives the scene the stage of its day, and each treatment its nitrogen on that day.
void followDate(Scene& scene);
/// The scene on another day of its season.
[[nodiscard]] Scene onDate(Scene scene, QDate date);

/// The name of the last stage that it has reached, or words for a crop that is not yet up.
[[nodiscard]] QString stageText(GrowthStage stage);
/// As "2026-07-10 · V12". It says so if the weather up to that day is synthetic.
[[nodiscard]] QString dayText(const Scene& scene);
/// Sentences for a caption, each with a space after it: what stands in for the weather, and that it is a
/// scenario. Empty with no season.
[[nodiscard]] QString seasonCaption(const Scene& scene);
/// What was filled in or assumed, and whether the day is outside the season.
[[nodiscard]] QStringList seasonNotes(const Scene& scene);

}  // namespace fieldlight
