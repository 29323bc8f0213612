#include "core/scene/nitrogen_status.h"

#include "core/base/text.h"
#include "core/scene/parameters.h"
#include "core/scene/season_status.h"
#include "core/scene/treatments.h"
#include "core/season/nitrogen_course.h"

#include <span>

namespace fieldlight {
namespace {

/// Readings that are this close in severity agree, since the relations between them are no closer.
constexpr double kAgreeingSeverity = 0.1;

void followReading(const Scene& scene, const std::optional<NitrogenReading>& reading, LeafTissue& tissue,
                   Deficiencies& deficiencies) {
    const NitrogenModel model = nitrogenModelOf(scene);
    const Course* course = courseOf(scene);
    deficiencies.past = {};
    if (reading)
        deficiencies[Symptom::nitrogen] = model.severityFor(*reading);
    if (reading && reading->unit == NitrogenUnit::Spad)
        tissue.chlorophyll = model.healthyChlorophyllFor(reading->value);
    if (course != nullptr && (course->isModelled || (reading && reading->unit == NitrogenUnit::Rate))) {
        const NitrogenDay today =
            NitrogenCourse::of(*course, reading.value_or(NitrogenReading()), scene.nitrogenReference)
                .days[dayIndexOf(scene)];
        deficiencies[Symptom::nitrogen] = today.severity;
        deficiencies.past = today.past;
    }
}

QString reachNote(const Scene& scene) {
    if (!scene.reading || scene.reading->unit == NitrogenUnit::Rate)
        return {};
    const NitrogenUnit unit = scene.reading->unit;
    const double reached = nitrogenModelOf(scene).readingAt(unit, scene.deficiencies[Symptom::nitrogen],
                                                            scene.tissue.chlorophyll);
    const double missed = reached - scene.reading->value;
    if (unit == NitrogenUnit::LeafN ? missed < 0.05 : std::abs(missed) < 1.0)
        return {};
    Scene drawn = scene;
    drawn.reading.reset();
    return Text::tr("%1 is beyond what is drawn at this stage, so the leaf has %2.")
        .arg(nitrogenText(unit, scene), nitrogenText(unit, drawn));
}

}  // namespace

NitrogenModel nitrogenModelOf(const Scene& scene) {
    return {scene.stage, scene.nitrogenReference};
}

const QStringList& nitrogenKeys() {
    static const QStringList keys{"nitrogen", "spad", "leaf-n", "n-rate", "fired-leaves"};
    return keys;
}

const Parameter& nitrogenParameter(NitrogenUnit unit) {
    return parameter(nitrogenKeys()[static_cast<int>(unit)]);
}

void setReading(Scene& scene, const NitrogenReading& reading) {
    followReading(scene, reading, scene.tissue, scene.deficiencies);
    scene.reading = reading.unit == NitrogenUnit::Severity ? std::nullopt : std::optional(reading);
}

void followReadings(Scene& scene) {
    followReading(scene, scene.reading, scene.tissue, scene.deficiencies);
    for (int i = 0; i < std::ssize(scene.treatments); ++i) {
        Treatment& treatment = scene.treatments[static_cast<std::size_t>(i)];
        if (i != scene.edited)
            followReading(scene, treatment.reading, treatment.tissue, treatment.deficiencies);
    }
}

NitrogenUnit shownNitrogenUnit(const Scene& scene) {
    if (scene.nitrogenShown != NitrogenShown::AsGiven)
        return static_cast<NitrogenUnit>(static_cast<int>(scene.nitrogenShown) - 1);
    return scene.reading.value_or(NitrogenReading()).unit;
}

double nitrogenIn(NitrogenUnit unit, const Scene& scene) {
    if (scene.reading && scene.reading->unit == unit)
        return scene.reading->value;
    return nitrogenModelOf(scene).readingAt(unit, scene.deficiencies[Symptom::nitrogen],
                                            scene.tissue.chlorophyll);
}

QString nitrogenText(NitrogenUnit unit, const Scene& scene) {
    const double value = nitrogenIn(unit, scene);
    const auto rounded = [](double number, double step) {
        return plainNumber(step * std::round(number / step));
    };
    if (unit == NitrogenUnit::Spad)
        return "SPAD " + rounded(value, scene.reading && scene.reading->unit == unit ? 0.1 : 1.0);
    if (unit == NitrogenUnit::LeafN)
        return Text::tr("Leaf N %1%").arg(rounded(value, 0.01));
    if (unit == NitrogenUnit::Fired)
        return Text::tr("Fired leaves: %1").arg(rounded(value, 1.0));
    if (unit == NitrogenUnit::Severity)
        return parameter("nitrogen").fullLabel() + ' ' + rounded(value, 0.01);
    if (nitrogenModelOf(scene).severityFor({.unit = unit, .value = 0.0}) <
        scene.deficiencies[Symptom::nitrogen] - 0.005)
        return Text::tr("Worse than with no fertiliser");
    const auto rate = [&](double kgHa) {
        return scene.units == Units::Us ? Text::tr("%1 lb N/ac").arg(rounded(kgHa / kKgHaPerLbAc, 1.0))
                                        : Text::tr("%1 kg N/ha").arg(rounded(kgHa, 1.0));
    };
    QStringList parts{rate(value)};
    for (const Application& each : scene.reading ? scene.reading->applications : std::vector<Application>())
        parts << Text::tr("%1 on %2").arg(rate(each.kgHa), each.date.toString(Qt::ISODate));
    return parts.mid(value == 0.0 && parts.size() > 1 ? 1 : 0).join(" + ");
}

QString readingLeafNote(GrowthStage stage) {
    return stage.sinceTasselling() >= 0
               ? Text::tr("Readings are of the ear leaf.")
               : Text::tr("There is no ear leaf yet, so readings are of the top collared leaf.");
}

QString rateNote(const Scene& scene) {
    Scene atOptimum{.nitrogenReference = scene.nitrogenReference, .units = scene.units};
    setReading(atOptimum, {.unit = NitrogenUnit::Rate, .value = scene.nitrogenReference.optimumKgHa});
    return Text::tr("Rates are a scenario, not a recommendation: the crop gains nothing beyond %1, and with "
                    "no fertiliser yields %2% of that.")
        .arg(nitrogenText(NitrogenUnit::Rate, atOptimum), plainNumber(scene.nitrogenReference.soilPercent));
}

QString otherLeafNote(const Scene& scene) {
    const NitrogenModel model = nitrogenModelOf(scene);
    const double own = model.readingAt(NitrogenUnit::Spad, 0.0, scene.tissue.chlorophyll);
    const double wellFed =
        model.readingAt(NitrogenUnit::Spad, 0.0, model.healthyChlorophyllFor(scene.nitrogenReference.spad));
    if (std::abs(own - wellFed) < 1.0)
        return {};
    return Text::
        tr("This leaf reads SPAD %1 when it lacks nothing, and a well-fed one %2. So one leaf nitrogen gives "
           "another SPAD on each. For the well-fed leaf, choose its preset (--preset well-fed).")
            .arg(roundToInt(own))
            .arg(roundToInt(wellFed));
}

QStringList readingNotes(const std::vector<Scene>& scenes) {
    QStringList notes;
    for (const Scene& whole : scenes) {
        notes << seasonNotes(whole);
        for (const Treatment& treatment : treatmentsOf(whole)) {
            if (!treatment.reading)
                continue;
            const Scene scene = sceneOf(treatment, whole);
            if (treatment.reading->unit == NitrogenUnit::Rate)
                notes << rateNote(scene);
            else if (scene.stage.sinceTasselling() < 0 && treatment.reading->unit != NitrogenUnit::Fired)
                notes << readingLeafNote(scene.stage);
            notes << reachNote(scene);
            if (treatment.reading->unit == NitrogenUnit::LeafN)
                notes << otherLeafNote(scene);
        }
    }
    notes.removeAll(QString());
    notes.removeDuplicates();
    return notes;
}

bool setSameValue(const QString& first, const QString& second) {
    const QStringList both{first, second};
    return first == second || (nitrogenKeys().contains(first) && nitrogenKeys().contains(second)) ||
           (both.contains("spad") && both.contains("cab"));
}

void requireAgreement(const std::vector<Assignment>& assignments, const Scene& scene) {
    const auto given = [&](const Assignment& each) {
        Scene alone = scene;
        alone.season = {};  // A rate and a reading are held against each other as they are at silking.
        parameter(each.first).assign(alone, each.second);
        return alone;
    };
    for (const Assignment& first : assignments) {
        for (const Assignment& second : std::span(assignments.data(), &first)) {
            if (const QStringList both{first.first, second.first};
                both.contains("fertilise") && !both.contains("n-rate") &&
                (nitrogenKeys().contains(both[0]) || nitrogenKeys().contains(both[1])))
                throw BadValue(Text::tr("%1=%2 and %3=%4 contradict each other.")
                                   .arg(second.first, second.second, first.first, first.second) +
                               ' ' + Text::tr("Both set the nitrogen. Give only one."));
            if (first.first == second.first || !setSameValue(first.first, second.first))
                continue;
            const Scene one = given(second);
            const Scene other = given(first);
            const QString said = Text::tr("%1=%2 and %3=%4 contradict each other.")
                                     .arg(second.first, second.second, first.first, first.second) +
                                 ' ';
            if (first.first != "cab" && second.first != "cab") {
                const glm::dvec2 severities(one.deficiencies[Symptom::nitrogen],
                                            other.deficiencies[Symptom::nitrogen]);
                if (std::abs(severities.x - severities.y) > kAgreeingSeverity)
                    throw BadValue(
                        said +
                        Text::tr(
                            "The first means a nitrogen severity of %1, and the second %2. Give only one.")
                            .arg(severities.x, 0, 'f', 2)
                            .arg(severities.y, 0, 'f', 2));
            } else if (std::abs(one.tissue.chlorophyll - other.tissue.chlorophyll) > 2.0) {
                throw BadValue(
                    said +
                    Text::tr("A SPAD reading sets the chlorophyll. Give the well-fed "
                             "leaf's reading (--spad-reference) in place of its chlorophyll (--cab)."));
            }
        }
    }
}

}  // namespace fieldlight
