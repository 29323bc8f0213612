#pragma once

#include "core/scene/parameter.h"

namespace fieldlight {

[[nodiscard]] NitrogenModel nitrogenModelOf(const Scene& scene);

/// The keys of the parameters that each set the nitrogen severity, in the order of NitrogenUnit.
[[nodiscard]] const QStringList& nitrogenKeys();
[[nodiscard]] const Parameter& nitrogenParameter(NitrogenUnit unit);

/// Sets the sliders by a reading, and keeps it.
void setReading(Scene& scene, const NitrogenReading& reading);
/// Works out every treatment from its reading again, after a change in the stage, the day or the reference.
void followReadings(Scene& scene);

/// The one that the user has chosen, or else that of the reading.
[[nodiscard]] NitrogenUnit shownNitrogenUnit(const Scene& scene);
/// The sliders' nitrogen in any unit: as it was given, or as the model has it.
[[nodiscard]] double nitrogenIn(NitrogenUnit unit, const Scene& scene);
/// As "SPAD 42" or "120 lb N/ac".
[[nodiscard]] QString nitrogenText(NitrogenUnit unit, const Scene& scene);
/// Which leaf a reading is of, in a sentence.
[[nodiscard]] QString readingLeafNote(GrowthStage stage);
/// That a rate is a scenario, and what it rests on.
[[nodiscard]] QString rateNote(const Scene& scene);
/// Says so if the healthy leaf is not the well-fed one that leaf nitrogen is measured against. Otherwise
/// empty.
[[nodiscard]] QString otherLeafNote(const Scene& scene);
/// What the user should know about the readings in these scenes: of which leaf they are, and if one is out of
/// reach.
[[nodiscard]] QStringList readingNotes(const std::vector<Scene>& scenes);

/// Whether setting one of these parameters undoes the other.
[[nodiscard]] bool setSameValue(const QString& first, const QString& second);

/// One parameter's key, and its value as a user typed it.
using Assignment = std::pair<QString, QString>;
/// Throws BadValue if two of these, each given to `scene`, say different things of the same leaf.
void requireAgreement(const std::vector<Assignment>& assignments, const Scene& scene);

}  // namespace fieldlight
