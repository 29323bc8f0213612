#include "core/measure/tissue_status.h"

#include "core/base/text.h"
#include "core/formats/csv_writer.h"
#include "core/scene/drivers.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/parameters.h"
#include "core/scene/scene_words.h"

#include <QRegularExpression>

#include <map>

namespace fieldlight {
namespace {

/// Campbell (ed.) 2000, Southern Cooperative Series Bulletin 394.
std::optional<Interval> sufficientRangeOf(const Element& element) {
    static const std::map<QString, Interval> ranges{
        {"N", {2.8, 4.0}},   {"P", {0.25, 0.5}}, {"K", {1.8, 3.0}}, {"Ca", {0.25, 0.8}},
        {"Mg", {0.15, 0.6}}, {"S", {0.15, 0.6}}, {"Fe", {30, 250}}, {"Mn", {15, 150}},
        {"Zn", {20, 70}},    {"Cu", {5, 25}},    {"B", {5, 25}},    {"Mo", {0.1, 2.0}}};
    const auto found = ranges.find(element.symbol);
    return found == ranges.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Symptom> symptomOf(const Element& element) {
    const auto found = std::ranges::find(nutrients(), element.key, &SymptomFacts::key);
    return found == nutrients().end() ? std::nullopt : std::optional(found->symptom);
}

std::optional<GrowthStage> stageWritten(const QString& text) {
    static const QRegularExpression code(R"(\b(V\d\d?|VT|R[1-6])\b)");
    const QString upper = text.toUpper();
    const QString name = upper.contains(code)
                             ? code.match(upper).captured(1)
                             : (upper.contains("SILK") ? "R1" : (upper.contains("TASSEL") ? "VT" : ""));
    const qsizetype index = GrowthStage::names().indexOf(name);
    return index < 0 ? std::nullopt : std::optional(GrowthStage(static_cast<int>(index)));
}

}  // namespace

JudgedNutrient judgeNutrient(const NutrientValue& measured, GrowthStage stage) {
    constexpr double kRounding = 1e-9;  // Of a change of unit
    JudgedNutrient judged{
        .measured = measured, .sufficient = sufficientRangeOf(*measured.element), .status = {}};
    if (!judged.sufficient)
        return judged;
    const Interval range = *judged.sufficient;
    if (measured.limit == NutrientValue::Limit::None)
        judged.status = measured.value < range.low - kRounding
                            ? NutrientStatus::Low
                            : (measured.value > range.high + kRounding ? NutrientStatus::High
                                                                       : NutrientStatus::Sufficient);
    else if (measured.limit == NutrientValue::Limit::Below && measured.value <= range.low + kRounding)
        judged.status = NutrientStatus::Low;
    else if (measured.limit == NutrientValue::Limit::Above && measured.value >= range.high - kRounding)
        judged.status = NutrientStatus::High;

    // No data tie the other nutrients to their symptoms. They are at their worst at 40% of the least that
    // suffices.
    if (measured.element->key == "nitrogen")
        judged.severity =
            NitrogenModel(stage, {}).severityFor({.unit = NitrogenUnit::LeafN, .value = measured.value});
    else if (judged.status == NutrientStatus::Low)
        judged.severity = std::clamp((1.0 - measured.value / range.low) / 0.6, 0.05, 1.0);
    return judged;
}

QString JudgedNutrient::valueText() const {
    return QStringList{"", "<", ">"}[static_cast<int>(measured.limit)] + plainNumber(measured.value);
}

QString JudgedNutrient::statusText() const {
    if (!status)
        return sufficient ? Text::tr("cannot tell") : Text::tr("no range");
    return QStringList{Text::tr("low"), Text::tr("sufficient"), Text::tr("high")}[static_cast<int>(*status)];
}

Treatment JudgedSample::treatmentIn(const Scene& scene) const {
    const Treatment control = treatmentsOf(scene).front();
    Scene leaves = leavesOf({.tissue = control.tissue, .roughness = control.roughness}, scene);
    leaves.stage = stage;
    for (const JudgedNutrient& each : nutrients) {
        const std::optional<Symptom> symptom = symptomOf(*each.measured.element);
        const Interval range = nitrogenParameter(NitrogenUnit::LeafN).range;
        if (symptom == Symptom::nitrogen)
            setReading(leaves, {.unit = NitrogenUnit::LeafN,
                                .value = std::clamp(each.measured.value, range.low, range.high)});
        else if (symptom)
            leaves.deficiencies[*symptom] = each.severity;
    }
    return fromSliders(leaves, {.name = id.simplified()});
}

Scene JudgedSample::shownIn(Scene scene) const {
    scene.stage = stage;
    followReadings(scene);
    showTreatment(scene, treatmentIn(scene));
    for (const QString& key : treatmentKeys())
        stateValue(scene, key);
    return scene;
}

const JudgedNutrient* JudgedSample::nutrientOf(const Element* element) const {
    const auto own = std::ranges::find(nutrients, element,
                                       [](const JudgedNutrient& each) { return each.measured.element; });
    return own == nutrients.end() ? nullptr : &*own;
}

QString JudgedSample::lowSymbols() const {
    QStringList symbols;
    for (const JudgedNutrient& each : nutrients) {
        if (each.status == NutrientStatus::Low)
            symbols << each.measured.element->symbol;
    }
    return symbols.join(", ");
}

QString JudgedSample::unreadSymbols() const {
    QStringList symbols;
    for (const Element* element : unread)
        symbols << element->symbol;
    return symbols.join(", ");
}

QString JudgedSample::verdict() const {
    if (!otherCrop.isEmpty())
        return Text::tr("Not judged: its crop is \"%1\", and the ranges are for maize.")
            .arg(otherCrop.left(40));
    QStringList judged;
    QStringList open;
    QStringList high;
    QStringList illustrated;
    QStringList undrawn;
    for (const JudgedNutrient& each : nutrients) {
        const Element& element = *each.measured.element;
        if (each.sufficient)
            (each.status ? judged : open) << element.symbol;
        if (each.status == NutrientStatus::High)
            high << element.symbol;
        if (each.status == NutrientStatus::Low && element.key != "nitrogen")
            (symptomOf(element) ? illustrated : undrawn) << element.symbol;
    }
    QStringList sentences;
    if (const QString low = lowSymbols(); !low.isEmpty())
        sentences << Text::tr("Low: %1.").arg(low);
    else if (judged.isEmpty())
        sentences << Text::tr("No nutrient could be judged.");
    else
        sentences << (isPartial ? Text::tr("Nothing low among %1.").arg(judged.join(", "))
                                : Text::tr("Nothing is low."));
    if (!high.isEmpty())
        sentences << Text::tr("High: %1.").arg(high.join(", "));
    if (!unread.empty())
        sentences << Text::tr("Could not be read: %1.").arg(unreadSymbols());
    if (!open.isEmpty())
        sentences << Text::tr("Only a limit is given for %1.").arg(open.join(", "));
    if (!uncovered.isEmpty())
        sentences << Text::tr("The ranges are not for %1.").arg(uncovered);
    if (!illustrated.isEmpty())
        sentences
            << Text::tr("The extent of the symptom is illustrative for %1.").arg(illustrated.join(", "));
    if (!undrawn.isEmpty())
        sentences << Text::tr("No symptom is drawn for %1.").arg(undrawn.join(", "));
    return sentences.join(' ');
}

std::vector<const Element*> TissueFindings::elements() const {
    std::vector<const Element*> all;
    for (const JudgedSample& sample : samples) {
        for (const JudgedNutrient& each : sample.nutrients) {
            if (std::ranges::count(all, each.measured.element) == 0)
                all.push_back(each.measured.element);
        }
    }
    return all;
}

TissueFindings judgeTissue(const TissueReport& report, std::optional<GrowthStage> stage) {
    TissueFindings findings{.samples = {},
                            .warnings = report.warnings,
                            .columns = report.columns,
                            .yieldColumn = report.yieldColumn,
                            .source = report.source};
    QStringList uncovered;
    QStringList open;
    QStringList crops;
    for (const TissueSample& sample : report.samples) {
        const std::optional<GrowthStage> known = stage ? stage : stageWritten(sample.stage);
        JudgedSample& judged =
            findings.samples.emplace_back(JudgedSample{.id = sample.id,
                                                       .stage = known.value_or(GrowthStage()),
                                                       .otherCrop = sample.otherCrop,
                                                       .cells = sample.cells,
                                                       .yield = sample.yield});
        if (!sample.otherCrop.isEmpty()) {
            crops << sample.otherCrop.left(40);
            for (const NutrientValue& value : sample.values)
                judged.nutrients.push_back(
                    {.measured = value, .sufficient = sufficientRangeOf(*value.element), .status = {}});
            continue;
        }
        const int since = judged.stage.sinceTasselling();
        if (known ? since < 0 || since > 1 : !sample.stage.isEmpty())
            uncovered << (judged.uncovered =
                              known ? GrowthStage::names()[known->index()] : sample.stage.left(20));
        if (!sample.part.isEmpty())
            judged.uncovered = (judged.uncovered + " \"" + sample.part.left(30) + '"').trimmed();
        for (const NutrientValue& value : sample.values) {
            const JudgedNutrient& nutrient =
                judged.nutrients.emplace_back(judgeNutrient(value, judged.stage));
            if (nutrient.sufficient && !nutrient.status)
                open << value.element->symbol + ' ' + nutrient.valueText();
        }
        std::ranges::copy_if(sample.unread, std::back_inserter(judged.unread),
                             [](const Element* each) { return sufficientRangeOf(*each).has_value(); });
        // Few laboratories report molybdenum.
        const auto isSettled = [&](const Element& element) {
            const JudgedNutrient* own = judged.nutrientOf(&element);
            return own == nullptr ? element.symbol == "Mo" || !sufficientRangeOf(element)
                                  : own->status || !own->sufficient;
        };
        judged.isPartial =
            sample.hasUnusedColumns || !judged.unread.empty() || !std::ranges::all_of(elements(), isSettled);
    }
    crops.removeDuplicates();
    if (!crops.isEmpty())
        findings.warnings
            << Text::tr(
                   "Samples of other crops are not judged: %1. If they are maize, write that under Crop.")
                   .arg(crops.mid(0, 6).join(", "));
    uncovered.removeDuplicates();
    open.removeDuplicates();
    if (!uncovered.isEmpty())
        findings.warnings
            << Text::tr("The ranges do not cover the stage %1: they are for the ear leaf at tasselling and "
                        "silking. Younger leaves hold more of most nutrients, and older ones less.")
                   .arg(uncovered.mid(0, 6).join(", "));
    if (!open.isEmpty())
        findings.warnings
            << Text::tr("A limit of detection lies within the sufficient range, so these are not judged: %1.")
                   .arg(open.mid(0, 6).join(", "));
    return findings;
}

QString tissueRangesNote() {
    return Text::tr("The ranges are for the ear leaf at tasselling (Campbell 2000, Southern Cooperative "
                    "Series Bulletin 394). For nutrients other than N, severity is illustrative.");
}

QString keyOf(NutrientStatus status) {
    return QStringList{"low", "sufficient", "high"}[static_cast<int>(status)];
}

QByteArray tissueCsv(const TissueFindings& findings) {
    CsvWriter csv;
    for (const char* title : {"sample", "stage", "nutrient", "limit", "value", "unit", "status", "severity",
                              "not_read", "other_crop"})
        csv << title;
    csv.endRow();
    for (const JudgedSample& sample : findings.samples) {
        for (const JudgedNutrient& each : sample.nutrients) {
            csv << sample.id << GrowthStage::names()[sample.stage.index()] << each.measured.element->key
                << QStringList{"", "below", "above"}[static_cast<int>(each.measured.limit)]
                << each.measured.value << each.measured.element->unit()
                << (each.status ? keyOf(*each.status) : QString());
            csv.addFixed(each.severity, 2);
            (csv << sample.unreadSymbols() << sample.otherCrop).endRow();
        }
    }
    return csv.bytes();
}

QByteArray tissueSamplesCsv(const TissueFindings& findings) {
    const std::vector<const Element*> measured = findings.elements();
    CsvWriter csv;
    for (const QString& title :
         QStringList("sample") + findings.columns + QStringList{"low_in", "not_read", "verdict"})
        csv << title;
    for (const Element* element : measured)
        csv << element->symbol + " (" + element->unit() + ')' << element->key + "_status";
    csv.endRow();
    for (const JudgedSample& sample : findings.samples) {
        csv << sample.id;
        for (const QString& column : findings.columns)
            csv.addAsWritten(sample.cells.value(column));
        csv << sample.lowSymbols() << sample.unreadSymbols() << sample.verdict();
        for (const Element* element : measured) {
            const JudgedNutrient* own = sample.nutrientOf(element);
            if (own != nullptr && own->measured.limit == NutrientValue::Limit::None)
                csv << own->measured.value;
            else
                csv << (own != nullptr ? own->valueText() : QString());
            csv << (own != nullptr && own->status ? keyOf(*own->status) : QString());
        }
        csv.endRow();
    }
    return csv.bytes();
}

}  // namespace fieldlight
