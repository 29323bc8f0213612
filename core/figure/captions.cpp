#include "core/figure/captions.h"

#include "core/base/text.h"
#include "core/scene/drivers.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/parameters.h"
#include "core/scene/season_status.h"
#include "core/scene/treatments.h"

#include <set>
#include <span>

namespace fieldlight {
namespace {

using Panels = std::span<const Panel>;

/// The two healthy leaves differ in these, so they never go without saying.
const QStringList kPigmentKeys{"cab", "car", "anth"};

/// Every other setting is stated unless it has its default. These show in the pictures themselves, or have a
/// sentence of their own.
const QStringList kSelfEvidentKeys{"view",           "background", "quality",      "terrain-error",
                                   "contours",       "outlines",   "scale-bar",    "units",
                                   "n-unit",         "engine",     "exaggeration", "relief",
                                   "spad-reference", "n-optimum",  "n-soil",       "scenery"};

QStringList keysThatDiffer(Panels panels) {
    QStringList keys;
    for (const Parameter& each : parameters()) {
        if (std::ranges::any_of(panels, [&](const Panel& panel) {
                if (each.key == "date" && courseOf(panel.scene) != nullptr &&
                    courseOf(panels.front().scene) != nullptr)
                    return dateOf(panel.scene) != dateOf(panels.front().scene);
                return each.get(panel.scene) != each.get(panels.front().scene);
            }))
            keys << each.key;
    }
    return keys;
}

bool hasSeveralTreatments(const Scene& scene) {
    return scene.layout.varies() && scene.treatments.size() > 1 && scene.showsStand();
}

bool draws(const Panel& panel, int treatment) {
    if (!hasSeveralTreatments(panel.scene))
        return treatment == panel.scene.edited;
    if (!panel.world || !panel.world->field)
        return true;
    const FieldMap& field = *panel.world->field;
    if (field.classes.front().treatment < 0)
        return treatment == panel.scene.edited;
    return treatment == 0 || std::ranges::count(field.treatmentOfZone, treatment) > 0;
}

/// Of every treatment that the panel draws. For the first, `leafKeys` are stated even where they are healthy.
QStringList leafValuesOf(const Panel& panel, const QStringList& leafKeys) {
    const std::vector<Treatment> treatments = treatmentsOf(panel.scene);
    QStringList values;
    for (int i = 0; i < std::ssize(treatments); ++i) {
        if (!draws(panel, i))
            continue;
        const Scene leaves = leavesOf(treatments[static_cast<std::size_t>(i)], panel.scene);
        const NitrogenUnit unit = shownNitrogenUnit(leaves);
        QStringList keys = unhealthyKeys(leaves);
        if (unit != NitrogenUnit::Severity)
            keys.prepend("nitrogen");
        if (values.isEmpty()) {
            keys.removeIf([&](const QString& key) { return leafKeys.contains(key); });
            keys << leafKeys;
        }
        keys.removeDuplicates();
        if (unit == NitrogenUnit::Spad)
            keys.removeAll("cab");
        for (const QString& value : describeValues(leaves, keys))
            values << valueOfTreatment(panel.scene, i, value);
    }
    return values;
}

/// A value that is unusual in one panel is given for all, so that they can be compared.
QStringList leafKeysOf(Panels panels) {
    QStringList unusual = kPigmentKeys;
    for (const Panel& panel : panels)
        unusual << unhealthyKeys(panel.scene);
    QStringList keys = treatmentKeys();
    keys.removeIf(
        [&](const QString& key) { return parameter(key).setsSeverity() || !unusual.contains(key); });
    return keys;
}

QStringList sharedLeafValues(Panels panels) {
    const QStringList keys = leafKeysOf(panels);
    QStringList shared = leafValuesOf(panels.front(), keys);
    for (const Panel& panel : panels)
        shared.removeIf(
            [own = leafValuesOf(panel, keys)](const QString& value) { return !own.contains(value); });
    return shared;
}

QString captionOf(const Panel& panel, const QStringList& values) {
    QStringList lines = panel.title.split('\n', Qt::SkipEmptyParts);
    lines.removeIf([&](const QString& line) { return !values.contains(line) && repeatsName(values, line); });
    const int edited = panel.scene.edited;
    for (QString& line : lines) {
        if (!draws(panel, edited) && line.startsWith(valueOfTreatment(panel.scene, edited, {})))
            line = valueOfTreatment(panel.scene, edited, Text::tr("in no zone, so not drawn"));
    }
    lines << values;
    lines.removeDuplicates();
    if (lines.isEmpty())  // It has no name, and nothing that the others lack.
        lines << TreatmentWords::of(fromSliders(panel.scene, {.isUnnamed = true}), panel.scene).title();
    if (panel.scene.view != View::Leaf)
        return lines.join('\n');
    // Its panels are wide and low.
    const bool ranked = !panel.scene.rank && panel.scene.mesh.file().isEmpty();
    return lines.join("; ") +
           (ranked ? Text::tr(" (leaf %1)").arg(chosenBlade(panel.scene, nullptr).rank) : QString());
}

/// The settings and the leaves that all the panels have in common.
QString sharedConditions(Panels panels, const QStringList& varied) {
    const Scene& first = panels.front().scene;
    QStringList keys{"stage", "date", "model", "display"};
    for (const Parameter& each : parameters()) {
        if (each.group < Group::Comparison && !each.ofTreatment && !kSelfEvidentKeys.contains(each.key) &&
            each.get(first) != each.get({}))
            keys << each.key;
    }
    keys.removeDuplicates();
    keys.removeIf([&](const QString& key) {
        return varied.contains(key) || std::ranges::all_of(panels, [&](const Panel& panel) {
                   return parameter(key).unmetNeed(panel.scene) != nullptr;
               });
    });
    QString text = Text::tr("Simulated with Fieldlight.") + ' ';
    if (const QStringList leaves = sharedLeafValues(panels); !leaves.isEmpty())
        text += Text::tr("In all panels: %1.").arg(leaves.join("; ")) + ' ';
    if (std::ranges::any_of(panels,
                            [](const Panel& each) { return each.scene.deficiencies != Deficiencies(); }))
        text += Text::tr("Pigments are given as they would be with no deficiency.") + ' ';
    for (const QString& value : describeValues(first, keys))
        text += value + ". ";
    QStringList seasons;
    for (const Panel& panel : panels)
        seasons << seasonCaption(panel.scene);
    seasons.removeDuplicates();
    text += seasons.join(QString());
    if (first.colourModel().isCalibrated())
        text += Text::tr("Colours are calibrated on measured leaves.") + ' ';
    if (first.isTraced() && !varied.contains("engine"))
        text += Text::tr("Path-traced.") + ' ';
    return text;
}

bool hasBareSeverity(const Panel& panel) {
    Deficiencies shown = panel.scene.deficiencies;
    if (shownNitrogenUnit(panel.scene) != NitrogenUnit::Severity)
        shown[Symptom::nitrogen] = 0.0;
    return worstOf(shown).has_value();
}

/// What the panels' readings and rates rest on.
QString nitrogenFootnote(const std::vector<Panel>& panels, const QStringList& varied) {
    QStringList sentences;
    for (const Panel& panel : panels) {
        const Scene& scene = panel.scene;
        for (const NitrogenUnit unit :
             {shownNitrogenUnit(scene), scene.reading.value_or(NitrogenReading()).unit}) {
            if (unit == NitrogenUnit::Rate)
                sentences << (varied.contains("n-optimum") || varied.contains("n-soil")
                                  ? Text::tr("Rates are a scenario, not a recommendation.")
                                  : rateNote(scene));
            else if (unit == NitrogenUnit::Spad || unit == NitrogenUnit::LeafN)
                sentences << readingLeafNote(scene.stage);
        }
        if (!parameter("spad").get(scene).isNull() && !varied.contains("spad-reference"))
            sentences << describeValues(scene, {"spad-reference"}).front() + '.';
    }
    sentences.removeDuplicates();
    return sentences.isEmpty() ? QString() : sentences.join(' ') + ' ';
}

}  // namespace

QString valueOfTreatment(const Scene& scene, int treatment, const QString& value) {
    if (!hasSeveralTreatments(scene))
        return value;
    const Treatment& own = scene.treatments[static_cast<std::size_t>(treatment)];
    return (own.isUnnamed ? Text::tr("Treatment %1").arg(treatment + 1) : isolated(own.name)) + ": " + value;
}

QString driversNote(const Panel& panel) {
    QString note;
    if (!panel.world || !panel.world->field)
        return note;
    for (const auto& [driver, channel] : driversInUse(panel.scene, *panel.world->field))
        note += Text::tr("\"%1\" sets \"%2\" wherever it has a value.")
                    .arg(isolated(panel.world->field->channels[channel].label),
                         parameter(driver.parameter).fullLabel()) +
                ' ';
    return note;
}

Captions Captions::of(const Scene& whole, const std::vector<Panel>& panels, bool hasOverview) {
    const Panels compared = Panels(panels).subspan(hasOverview ? 1 : 0);
    const QStringList leafKeys = leafKeysOf(compared);
    const QStringList shared = sharedLeafValues(compared);
    Captions captions{.ofPanels = QStringList(hasOverview ? 1 : 0, panels.front().title)};
    for (const Panel& panel : compared) {
        QStringList own = leafValuesOf(panel, leafKeys);
        own.removeIf([&](const QString& value) { return shared.contains(value); });
        captions.ofPanels << captionOf(panel, own);
    }

    const QStringList varied = keysThatDiffer(compared);
    const Scene& first = panels.front().scene;
    const Scene& last = panels.back().scene;
    QString text = sharedConditions(compared, varied);
    if (whole.layout.varies() && last.showsStand() && last.treatments.size() < whole.treatments.size())
        text += Text::tr("A treatment's own panel gives it the whole field.") + ' ';
    // The field holds treatments that were left out of the comparison too.
    for (int i = 0; hasOverview && i < std::ssize(whole.treatments); ++i) {
        if (!whole.treatments[static_cast<std::size_t>(i)].compared && draws(panels.front(), i))
            text += Text::tr("The first panel also has: %1.").arg(treatmentLabels(whole)[i]) + ' ';
    }
    text += driversNote(panels.front()) + mapAidsNote(panels, varied);
    if (!varied.contains("exposure") && !(varied.contains("sky") && first.display == DisplayMode::Photo) &&
        !varied.contains("view") && !varied.contains("display"))
        text += Text::tr("All panels have one exposure.") + ' ';
    text += nitrogenFootnote(panels, varied);
    if (std::ranges::any_of(panels, hasBareSeverity))
        text += Text::tr("Deficiency severity is an illustrative scale from 0 to 1.");
    captions.footnote = text.trimmed();
    return captions;
}

void Captions::moveSharedSeverityToFootnote(const std::vector<Panel>& panels) {
    std::set<double> severities;
    for (const Panel& panel : panels)
        severities.insert(panel.scene.deficiencies.severities.begin(),
                          panel.scene.deficiencies.severities.end());
    severities.erase(0.0);
    if (severities.size() != 1 || std::ranges::any_of(panels, hasSeveralTreatments, &Panel::scene))
        return;
    const QString severity = plainNumber(*severities.begin());
    const QStringList before = ofPanels;
    for (QString& caption : ofPanels) {
        QStringList lines = caption.split('\n');
        for (const SymptomFacts& facts : symptoms())
            std::ranges::replace(lines, facts.fullName() + ' ' + severity, facts.fullName());
        caption = lines.join('\n');
    }
    if (ofPanels != before)
        footnote += ' ' + Text::tr("Each deficiency has a severity of %1.").arg(severity);
}

Captions Captions::ofGuide(const std::vector<Panel>& panels) {
    Captions captions;
    for (const Panel& panel : panels)
        captions.ofPanels << panel.title;
    const Deficiencies& shown = panels.front().scene.deficiencies;
    captions.footnote =
        sharedConditions(panels, keysThatDiffer(panels)) +
        Text::tr("Each has a severity of %1.")
            .arg(plainNumber(shown[worstOf(shown).value_or(Symptom::nitrogen)])) +
        ' ' +
        Text::tr("The pictures are simulated, and are no diagnosis. Only nitrogen's extent is tied to "
                 "measurements; the others follow the descriptions in extension guides.");
    return captions;
}

}  // namespace fieldlight
