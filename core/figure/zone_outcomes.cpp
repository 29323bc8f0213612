#include "core/figure/zone_outcomes.h"

#include "core/field/zone_raster.h"
#include "core/figure/map_legend.h"
#include "core/figure/scout.h"
#include "core/scene/drivers.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/parameters.h"
#include "core/scene/season_status.h"
#include "core/season/nitrogen_course.h"

#include <QLocale>

namespace fieldlight {
namespace {

/// The least and the most that an unfertilised crop yielded in the trials behind the curve, as percentages of
/// the plateau.
constexpr Interval kSoilsOfTrials{39.0, 66.0};

bool isByRate(const Treatment& leaves) {
    return leaves.reading && leaves.reading->unit == NitrogenUnit::Rate;
}

/// There is a curve for nitrogen alone.
glm::dvec3 yieldOf(const Treatment& leaves, const Scene& scene) {
    for (const SymptomFacts& facts : symptoms()) {
        if (facts.symptom != Symptom::nitrogen && leaves.deficiencies[facts.symptom] > 0.0)
            return glm::dvec3(NAN);
    }
    if (!isByRate(leaves))
        return glm::dvec3(1.0 - leaves.deficiencies[Symptom::nitrogen] / kSeverityPerYieldLoss);
    const auto onSoil = [&](double percent) {
        NitrogenReference reference = scene.nitrogenReference;
        reference.soilPercent = percent;
        const NitrogenReading reading = leaves.reading.value_or(NitrogenReading());
        return courseOf(scene) != nullptr && !courseOf(scene)->isModelled
                   ? NitrogenCourse::of(*courseOf(scene), reading, reference).relativeYield
                   : 1.0 - reference.yieldLossAt(reading.totalKgHa());
    };
    const double own = scene.nitrogenReference.soilPercent;
    return {onSoil(own), onSoil(std::min(own, kSoilsOfTrials.low)),
            onSoil(std::max(own, kSoilsOfTrials.high))};
}

/// How many cells of each class are sown in each zone, and last outside them all.
std::vector<std::map<int, double>> classesInZones(const World& world) {
    const FieldMap& field = *world.field;
    const Grid<int> zoneOfCell = rasteriseZones(field.zones, field.placement);
    const int step = 1 + std::max(zoneOfCell.columns(), zoneOfCell.rows()) / 900;
    std::vector<std::map<int, double>> counts(field.zones.size() + 1);
    for (int y = 0; y < zoneOfCell.rows(); y += step) {
        for (int x = 0; x < zoneOfCell.columns(); x += step) {
            if (world.crop->distanceM(field.placement.centreOf(x, y)) < 0.0F)
                counts[zoneOfCell(x, y) < 0 ? field.zones.size() : static_cast<std::size_t>(zoneOfCell(x, y))]
                      [field.classAt(x, y)] += 1.0;
        }
    }
    for (std::size_t i = 0; i < counts.size(); ++i) {
        const QPointF middle = i < field.zones.size() ? boundsOf({field.zones[i]}).center() : QPointF();
        if (counts[i].empty())
            counts[i][world.classAt({middle.x(), middle.y()})] = 1.0;
    }
    return counts;
}

/// Whether any leaf's mean chlorophyll gives it a colour that can be told from that of the other crop's leaf.
bool hasPalerLeaf(const Scout::Crop& crop, const Scout::Crop& other, const Scene& scene) {
    const auto colourOf = [&](const BladeState& blade) {
        LeafTissue tissue = scene.tissue;
        tissue.chlorophyll = blade.chlorophyll;
        return scene.colourModel().optics(tissue).reflectance;
    };
    return std::ranges::any_of(crop.blades, [&](const auto& blade) {
        return deltaE00(colourOf(blade.second), colourOf(other.blades.at(blade.first))) >=
               scene.mission.thresholdDe;
    });
}

void compareWithBest(std::vector<ZoneOutcome>& outcomes, const std::vector<int>& classOfZone,
                     const Scene& scene) {
    Scene builtIn = scene;
    builtIn.mesh = {};
    const Scout scout(builtIn);
    std::map<int, Scout::Crop> crops;
    std::size_t best = 0;
    const auto merit = [&](std::size_t i) {
        double severity = 0.0;
        for (const SymptomFacts& facts : symptoms())
            severity += outcomes[i].leaves.deficiencies[facts.symptom];
        return std::tuple(outcomes[i].areaM2 > 0.005 * outcomes[best].areaM2, -severity,
                          outcomes[i].leaves.tissue.chlorophyll);
    };
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        if (!crops.contains(classOfZone[i]))
            crops[classOfZone[i]] = scout.lookAt(sceneOf(outcomes[i].leaves, builtIn));
        best = merit(i) > merit(best) ? i : best;
    }
    const Scout::Crop& reference = crops[classOfZone[best]];
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        using enum ZoneOutcome::Sight;
        const Scout::Crop& crop = crops[classOfZone[i]];
        outcomes[i].de00FromBest = deltaE00(crop.fromAbove, reference.fromAbove);
        if (classOfZone[i] == classOfZone[best])
            outcomes[i].sight = IsBest;
        else if (outcomes[i].de00FromBest >= scene.mission.thresholdDe)
            outcomes[i].sight = Air;
        else if (crop.greenLai < (1.0 - Scout::kVisibleLoss) * reference.greenLai)
            outcomes[i].sight = Road;
        else
            outcomes[i].sight =
                crop.hasWorseLeafThan(reference) || hasPalerLeaf(crop, reference, scene) ? LowerLeaves : None;
    }
}

void joinOutcomes(ZoneOutcome& into, const ZoneOutcome& other) {
    const double share = other.areaM2 / (into.areaM2 + other.areaM2);
    into.nitrogenKgHa = glm::mix(into.nitrogenKgHa, other.nitrogenKgHa, share);
    into.yield = glm::mix(into.yield, other.yield, share);
    into.areaM2 += other.areaM2;
    into.zones.insert(into.zones.end(), other.zones.begin(), other.zones.end());
    into.name = Text::tr("%1 zones").arg(into.zones.size());
}

QString sightText(ZoneOutcome::Sight sight) {
    return QStringList{Text::tr("The others are compared with this"),
                       Text::tr("You will not see this difference"), Text::tr("Only on the lower leaves"),
                       Text::tr("From the road"), Text::tr("From the air")}[static_cast<int>(sight)];
}

/// As "187 (182 to 190)".
QString spreadText(const glm::dvec3& values, int decimals) {
    const auto text = [&](double value) { return QLocale().toString(value, 'f', decimals); };
    if (std::isnan(values.x))
        return "–";
    return text(values.y) == text(values.z)
               ? text(values.x)
               : Text::tr("%1 (%2 to %3)").arg(text(values.x), text(values.y), text(values.z));
}

}  // namespace

std::vector<ZoneOutcome> zoneOutcomes(const Scene& scene, const World& world) {
    if (!world.field || world.field->zones.empty() || world.crop->bounds().empty() ||
        scene.colouring != GroundColouring::Natural)
        return {};
    const FieldMap& field = *world.field;
    const std::vector<Treatment> leaves = leavesOfClasses(scene, field);
    const std::vector<double> areas = sownAreas(world);
    std::map<int, glm::dvec3> yields;
    std::vector<ZoneOutcome> outcomes;
    std::vector<int> classOfZone;
    for (const std::map<int, double>& counts : classesInZones(world)) {
        const std::size_t zone = outcomes.size();
        classOfZone.push_back(
            std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first);
        glm::dvec4 sum(0.0);
        double cells = 0.0;
        for (const auto& [index, count] : counts) {
            const Treatment& own = leaves[static_cast<std::size_t>(index)];
            if (!yields.contains(index))
                yields[index] = yieldOf(own, scene);
            sum +=
                count * glm::dvec4(yields[index],
                                   isByRate(own) ? own.reading.value_or(NitrogenReading()).totalKgHa() : NAN);
            cells += count;
        }
        const Treatment& usual = leaves[static_cast<std::size_t>(classOfZone.back())];
        const QString words = TreatmentWords::of(usual, scene).label();
        const bool isZone = zone < field.zones.size();
        outcomes.push_back({.name = isZone ? field.zones[zone].name : Text::tr("The rest"),
                            .zones = {isZone ? static_cast<int>(zone) : -1},
                            .areaM2 = areas[zone],
                            .leaves = usual,
                            .words = words.isEmpty() ? Text::tr("Healthy") : words,
                            .nitrogenKgHa = sum.w / cells,
                            .yield = glm::dvec3(sum) / cells});
    }
    compareWithBest(outcomes, classOfZone, scene);
    return outcomes;
}

std::vector<ZoneOutcome> condensed(std::vector<ZoneOutcome> outcomes, std::size_t most) {
    const double sownM2 = std::transform_reduce(outcomes.begin(), outcomes.end(), 0.0, std::plus(),
                                                std::mem_fn(&ZoneOutcome::areaM2));
    std::erase_if(outcomes, [&](const ZoneOutcome& each) {
        return each.areaM2 <= (each.zones.front() < 0 ? 0.001 * sownM2 : 0.0);
    });
    if (outcomes.size() <= most)
        return outcomes;
    std::vector<ZoneOutcome> joined;
    for (const ZoneOutcome& each : outcomes) {
        if (const auto same = std::ranges::find(joined, each.words, &ZoneOutcome::words);
            same != joined.end())
            joinOutcomes(*same, each);
        else
            joined.push_back(each);
    }
    if (joined.size() > most) {
        std::ranges::stable_sort(joined, std::greater(), &ZoneOutcome::areaM2);
        for (std::size_t i = most; i < joined.size(); ++i)
            joinOutcomes(joined[most - 1], joined[i]);
        joined.resize(most);
        joined.back().words.clear();
    }
    return joined;
}

void addOutcomes(Report& report, const std::vector<ZoneOutcome>& outcomes, const std::vector<QColor>& fills,
                 const Scene& scene) {
    const MapSettings& map = scene.map;
    const bool us = scene.units == Units::Us;
    const bool hasMargin = map.yieldGoalTHa && map.grainPrice && map.nitrogenPrice;
    const bool hasRates =
        std::ranges::any_of(outcomes, [](const ZoneOutcome& each) { return !std::isnan(each.nitrogenKgHa); });
    const UsUnit yieldUnit = parameter("yield-goal").shownUnit(scene.units);
    QStringList heads{Text::tr("Zone"), Text::tr("Treatment"), Text::tr("Area")};
    if (hasRates)
        heads << (us ? Text::tr("Total N, lb") : Text::tr("Total N, kg"));
    heads << Text::tr("Where it can be seen");
    if (map.yieldGoalTHa)
        heads << Text::tr("Yield, %1").arg(yieldUnit.name);
    if (hasMargin)
        heads << (us ? Text::tr("Margin over N, per acre") : Text::tr("Margin over N, per ha"));
    std::vector<TableRow> rows;
    for (const ZoneOutcome& each : outcomes) {
        const glm::dvec3 yieldTHa = each.yield * map.yieldGoalTHa.value_or(0.0);
        QStringList cells{isolated(each.name.left(40)),
                          each.words.isEmpty() ? Text::tr("Various") : each.words,
                          areaText(each.areaM2, scene.units)};
        if (hasRates)
            cells << spreadText(glm::dvec3(each.nitrogenKgHa * each.areaM2 / 1e4 / (us ? kKgPerPound : 1.0)),
                                0);
        cells << (each.words.isEmpty() ? QString("–") : sightText(each.sight));
        if (map.yieldGoalTHa)
            cells << spreadText(yieldTHa / yieldUnit.metric, yieldUnit.decimals);
        if (hasMargin)
            cells << spreadText(each.marginPerHa(map) * (us ? kM2PerAcre / 1e4 : 1.0), 0);
        rows.push_back(rowOf(cells));
        if (!fills.empty())
            rows.back().insert(rows.back().begin(),
                               {{.text = QString(4, QChar::Nbsp), .fill = fills[rows.size() - 1]}, {}});
    }
    report.addTable(fills.empty() ? heads : QStringList(2, QString()) + heads, rows, 8.0, true);
    if (!map.yieldGoalTHa)
        return;
    const auto shown = [&](const char* key) {
        const UsUnit unit = parameter(key).shownUnit(scene.units);
        return QLocale().toString(parameter(key).get(scene).toDouble() / unit.metric, 'f', unit.decimals) +
               ' ' + unit.name;
    };
    report.addText(Text::tr("Yields are a scenario for a goal of %1, from a curve for nitrogen alone. In "
                            "brackets is the spread among its five trials.")
                           .arg(shown("yield-goal")) +
                       (hasMargin ? ' ' + Text::tr("The margin is grain at %1, less nitrogen at %2.")
                                              .arg(shown("grain-price"), shown("n-price"))
                                  : QString()) +
                       ' ' + priceWarnings(map).join(' '),
                   7.0);
}

QStringList priceWarnings(const MapSettings& settings) {
    if (settings.grainPrice.has_value() != settings.nitrogenPrice.has_value())
        return {Text::tr("There is no margin, as that needs the prices of both grain and nitrogen.")};
    // A kilogram of N costs a few of grain. With grain priced by the bushel, it would seem to cost a hundred.
    if (settings.grainPrice && 1000.0 * settings.nitrogenPrice.value_or(0.0) > 40.0 * *settings.grainPrice)
        return {Text::tr("Grain seems very cheap beside nitrogen. The prices are taken as of a tonne and a "
                         "kilogram, unless they end in /bu and /lb.")};
    return {};
}

}  // namespace fieldlight
