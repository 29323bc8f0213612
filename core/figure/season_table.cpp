#include "core/figure/season_table.h"

#include "core/base/error.h"
#include "core/base/json_node.h"
#include "core/figure/scout.h"
#include "core/formats/csv_writer.h"
#include "core/optics/meters.h"
#include "core/scene/scene_words.h"
#include "core/scene/season_status.h"
#include "core/scene/treatments.h"
#include "core/season/nitrogen_course.h"
#include "core/world/green_leaves.h"

namespace fieldlight {
namespace {

SeasonDay dayOf(const Scene& scene, const Scout& scout) {
    if (!scene.stage.hasEmerged())
        return {.nitrogen = scene.deficiencies[Symptom::nitrogen]};
    Scene fed = scene;
    fed.deficiencies[Symptom::nitrogen] = 0.0;
    // A crop model's leaves also die of what is not nitrogen, and that is no shortage.
    fed.deficiencies.past = courseOf(scene)->isModelled ? scene.deficiencies.past : PastGrowth();
    const Scout::Crop crop = scout.lookAt(scene);
    SeasonDay day{.greenLai = crop.greenLai,
                  .nitrogen = scene.deficiencies[Symptom::nitrogen],
                  .spad = spadFromChlorophyll(crop.blades.at(readingRank(scene.stage)).chlorophyll),
                  .firedLeaves = firedLeavesAmong(crop.blades, scene.stage)};
    if (fed.deficiencies == scene.deficiencies)
        return day;
    const Scout::Crop reference = scout.lookAt(fed);
    day.canopyDe = deltaE00(crop.fromAbove, reference.fromAbove);
    day.showsInCanopy = day.canopyDe >= scene.mission.thresholdDe;
    day.showsOnLeaf = crop.hasWorseLeafThan(reference);
    return day;
}

TreatmentSeason seasonOf(const Scene& scene, const Scout& scout, const Progress& progress) {
    constexpr std::size_t kDaysAtOnce = 16;
    const Course& course = *courseOf(scene);
    TreatmentSeason season{.label = {},
                           .applications = {},
                           .days = std::vector<SeasonDay>(course.days.size()),
                           .seenOnLeaf = {},
                           .seenInCanopy = {}};
    for (std::size_t first = 0; first < course.days.size(); first += kDaysAtOnce) {
        progress.report(static_cast<double>(first) / static_cast<double>(course.days.size()));
        tbb::parallel_for(first, std::min(first + kDaysAtOnce, course.days.size()), [&](std::size_t i) {
            season.days[i] = dayOf(onDate(scene, course.days[i].date), scout);
        });
    }
    for (std::size_t i = course.days.size(); i-- > 0;) {
        season.seenOnLeaf = season.days[i].showsOnLeaf ? course.days[i].date : season.seenOnLeaf;
        season.seenInCanopy = season.days[i].showsInCanopy ? course.days[i].date : season.seenInCanopy;
    }
    if (scene.reading && scene.reading->unit == NitrogenUnit::Rate) {
        season.applications = scene.reading->applications;
        season.relativeYield =
            NitrogenCourse::of(course, *scene.reading, scene.nitrogenReference).relativeYield;
    } else if (!course.isModelled) {
        season.relativeYield = 1.0 - scene.deficiencies[Symptom::nitrogen] / kSeverityPerYieldLoss;
    }
    return season;
}

QString stageKeyOf(GrowthStage stage) {
    return stage.hasEmerged() ? GrowthStage::names()[stage.index()] : "planted";
}

QJsonValue jsonOf(QDate date) {
    return date.isValid() ? date.toString(Qt::ISODate) : QJsonValue();
}

QJsonValue jsonOf(double number) {
    return std::isnan(number) ? QJsonValue() : number;
}

QJsonObject jsonOf(const TreatmentSeason& season, const Course& course) {
    QJsonArray days;
    for (std::size_t i = 0; i < season.days.size(); ++i) {
        const SeasonDay& day = season.days[i];
        days << QJsonObject{{"date", jsonOf(course.days[i].date)},
                            {"gdd_c", jsonOf(course.days[i].degreeDaysC)},
                            {"stage", stageKeyOf(course.days[i].stage)},
                            {"green_lai", day.greenLai},
                            {"nitrogen", day.nitrogen},
                            {"spad", jsonOf(day.spad)},
                            {"fired_leaves", day.firedLeaves},
                            {"canopy_de00", day.canopyDe}};
    }
    return {{"name", season.label},
            {"days", days},
            {"first_visible",
             QJsonObject{{"leaf", jsonOf(season.seenOnLeaf)}, {"canopy", jsonOf(season.seenInCanopy)}}},
            {"relative_yield", jsonOf(season.relativeYield)}};
}

}  // namespace

void requireSeason(const Scene& scene) {
    if (courseOf(scene) == nullptr)
        throw Error(Text::tr(
            "There is no season. Give a planting date (--planted), or a crop model (--crop-model)."));
}

SeasonTable SeasonTable::of(const Scene& scene, const Progress& progress) {
    requireSeason(scene);
    SeasonTable table{.scene = scene, .treatments = {}};
    Scene builtIn = scene;
    builtIn.mesh = {};  // A mesh does not grow.
    const Scout scout(builtIn);
    const std::vector<Treatment> treatments = treatmentsOf(scene);
    // A label must hold for the whole season, so it is not made from the day that is drawn.
    Scene timeless = scene;
    timeless.season = {};
    followDate(timeless);
    const QStringList labels =
        courseOf(scene)->isModelled ? treatmentNames(scene) : treatmentLabels(timeless);
    const auto count = static_cast<double>(treatments.size());
    for (const Treatment& treatment : treatments) {
        const auto done = static_cast<double>(table.treatments.size());
        table.treatments.push_back(
            seasonOf(sceneOf(treatment, builtIn), scout,
                     progress.step(Text::tr("Following the season"), done / count, (done + 1.0) / count)));
        table.treatments.back().label = labels[std::ssize(table.treatments) - 1];
    }
    return table;
}

QString SeasonTable::onsetText(const TreatmentSeason& season) const {
    const auto when = [&](QDate date) {
        return date.isValid() ? date.toString(Qt::ISODate) + " (" +
                                    stageText(course().days[course().indexOf(date)].stage) + ')'
                              : Text::tr("never");
    };
    return Text::tr("First seen on a lower leaf: %1. In the canopy: %2.")
               .arg(when(season.seenOnLeaf), when(season.seenInCanopy)) +
           (std::isnan(season.relativeYield) ? QString()
                                             : ' ' + Text::tr("Yield: %1% of a well-fed crop's.")
                                                         .arg(roundToInt(100.0 * season.relativeYield)));
}

QString SeasonTable::footnote() const {
    return Text::tr("Simulated with Fieldlight.") + ' ' +
           Text::tr("A shortage shows on a lower leaf once %1% less of that leaf is green than on a well-fed "
                    "plant. It shows in the canopy once the colour from above differs by ΔE00 %2.")
               .arg(100.0 * Scout::kVisibleLoss)
               .arg(scene.mission.thresholdDe) +
           ' ' + seasonCaption(scene).trimmed();
}

QByteArray SeasonTable::csv() const {
    CsvWriter csv;
    for (const char* title : {"treatment", "date", "gdd_c", "stage", "green_lai", "nitrogen", "spad",
                              "fired_leaves", "canopy_de00", "seen_on_leaf", "seen_in_canopy", "weather"})
        csv << title;
    csv.endRow();
    for (const TreatmentSeason& season : treatments) {
        for (std::size_t i = 0; i < season.days.size(); ++i) {
            const CourseDay& when = course().days[i];
            const SeasonDay& day = season.days[i];
            const bool isSynthetic = course().syntheticFrom.isValid() &&
                                     course().syntheticFrom <= std::max(when.date, course().days[1].date);
            csv << season.label << when.date.toString(Qt::ISODate);
            csv.addFixed(when.degreeDaysC, 1);
            csv << stageKeyOf(when.stage);
            csv.addFixed(day.greenLai, 2);
            csv.addFixed(day.nitrogen, 3);
            csv.addFixed(day.spad, 1);
            csv << day.firedLeaves;
            csv.addFixed(day.canopyDe, 1);
            csv << (day.showsOnLeaf ? "yes" : "no") << (day.showsInCanopy ? "yes" : "no")
                << (course().isModelled ? "crop model"
                    : isSynthetic       ? "synthetic"
                                        : "file");
            csv.endRow();
        }
    }
    return csv.bytes();
}

QJsonObject SeasonTable::json() const {
    QJsonObject result = jsonOf(treatments[static_cast<std::size_t>(scene.edited)], course());
    QJsonObject stages;
    for (int stage = 0; stage <= GrowthStage::kBlackLayer; ++stage)
        stages[GrowthStage::names()[stage]] = jsonOf(course().dateOf(stage));
    result["stages"] = stages;
    result["treatments"] =
        listOf(treatments, [&](const TreatmentSeason& each) { return jsonOf(each, course()); });
    result["synthetic_from"] = jsonOf(course().syntheticFrom);
    result["threshold_de00"] = scene.mission.thresholdDe;
    result["notes"] = QJsonArray::fromStringList(seasonNotes(scene));
    return result;
}

}  // namespace fieldlight
