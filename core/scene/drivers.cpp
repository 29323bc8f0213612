#include "core/scene/drivers.h"

#include "core/field/suggestions.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/parameters.h"

namespace fieldlight {
namespace {

/// For a meter's readings, a leaf's nitrogen or a rate. An index or a height is none of them, whatever its
/// range.
Curve readingCurve(const Parameter& target, const Channel& channel, RateUnit rates) {
    const bool mapped = channel.source.kind == DriverSource::Kind::Attribute ||
                        channel.source.kind == DriverSource::Kind::File;
    double perValue = target.key == "n-rate" && rates == RateUnit::LbAc ? kKgHaPerLbAc : 1.0;
    if (target.key == "leaf-n" && channel.highest > target.range.high && channel.lowest > 5.0)
        perValue = 0.1;  // g/kg
    const double highest = perValue * channel.highest;
    const bool ofOther = channel.reading.meaning != Meaning::None &&
                         (target.key != "spad" || channel.reading.meaning != Meaning::Spad);
    const bool named = parameterSuggestedBy(channel.label, {}) == target.key;
    if (!mapped || ofOther || highest > target.range.high ||
        (highest < 0.2 * target.typical.value_or(target.range).high && highest <= 1.0 && !named))
        return {};
    return {{target.range.low / perValue, target.range.low},
            {target.range.high / perValue, target.range.high}};
}

/// Empty unless the source measures the parameter, in a unit that is known.
Curve convertingCurve(const Parameter& target, const Channel& channel, RateUnit rates = RateUnit::KgHa) {
    if (target.group == Group::Nitrogen)
        return readingCurve(target, channel, rates);
    Column reading = channel.reading;
    if (reading.meaning == Meaning::None && channel.label.contains('(') &&
        !isLookAlike(channel.label))  // A unit with no name
        reading = readHeader(target.key + channel.label.mid(channel.label.indexOf('(')));
    const bool measures = parameterKeyOf(reading.meaning) == target.key &&
                          (channel.reading.meaning != Meaning::None || !reading.unit.isEmpty());
    if (!measures) {
        const bool fits =
            channel.extremes.low >= target.range.low && channel.extremes.high <= target.range.high;
        const bool named = target.group == Group::Deficiency
                               ? namesParameter(channel.label, target.key)
                               : channel.label.compare(target.key, Qt::CaseInsensitive) == 0;
        return fits && named ? Curve{glm::dvec2(target.range.low), glm::dvec2(target.range.high)} : Curve();
    }
    Curve curve;
    if (reading.meaning == Meaning::Spad) {
        for (int spad = 0; spad <= 75; spad += 5)
            curve.emplace_back(spad, spad == 0 ? 0.0 : chlorophyllFromSpad(spad));
    } else if (reading.meaning == Meaning::Cci || reading.meaning == Meaning::SpecificArea) {
        for (int i = 0; i <= (channel.highest > channel.lowest ? 12 : 0); ++i) {
            const double value = glm::mix(channel.lowest, channel.highest, i / 12.0);
            curve.emplace_back(value, reading.amountFrom(value * reading.scale));
        }
    } else {
        curve = {{target.range.low / reading.scale, target.range.low},
                 {target.range.high / reading.scale, target.range.high}};
    }
    return curve;
}

/// A measure of the parameter is converted. Otherwise more of the source means a better-fed leaf, except that
/// a steeper slope or a wetter hollow means a worse.
Curve suitableCurve(const Parameter& target, const Channel& channel, RateUnit rates) {
    if (Curve curve = convertingCurve(target, channel, rates); !curve.empty())
        return curve;
    // The two pigments run from a starved leaf to a fed one, which is not their typical range.
    const std::optional<Interval> span = target.key == "cab"
                                             ? Interval{15.0, 70.0}
                                             : (target.key == "car" ? Interval{6.0, 14.0} : target.typical);
    glm::dvec2 ends = span ? glm::dvec2(span->low, span->high) : glm::dvec2(0.7, 0.0);
    if (channel.source.kind == DriverSource::Kind::Slope ||
        channel.source.kind == DriverSource::Kind::Wetness)
        std::swap(ends.x, ends.y);
    return channel.highest > channel.lowest ? Curve{{channel.lowest, ends.x}, {channel.highest, ends.y}}
                                            : Curve{{channel.lowest, ends.y}};
}

}  // namespace

void stateValue(Scene& scene, const QString& key) {
    QStringList& stated = scene.layout.stated;
    if (const QString own = key == "fertilise" ? "n-rate" : key;
        !scene.layout.zonesFile.isEmpty() && parameter(own).ofTreatment && !stated.contains(own))
        stated << own;
}

void stateUnusualValues(Scene& scene) {
    for (const QString& key : treatmentKeys()) {
        if (parameter(key).get(scene) != parameter(key).get({}))
            stateValue(scene, key);
    }
}

void stateLeaf(Scene& scene, const LeafTissue& tissue, const Deficiencies& deficiencies) {
    scene.tissue = tissue;
    scene.deficiencies = deficiencies;
    scene.reading.reset();
    for (const QString& key : treatmentKeys())
        stateValue(scene, key);
}

QString statedInPlaceOf(const Scene& scene, const QString& key) {
    const auto found = std::ranges::find_if(scene.layout.stated,
                                            [&](const QString& stated) { return setSameValue(stated, key); });
    return found == scene.layout.stated.end() ? QString() : *found;
}

std::vector<Driver> driversOf(const Scene& scene, const FieldMap& map) {
    std::vector<Driver> suggested = map.suggested;
    std::erase_if(suggested,
                  [&](const Driver& driver) { return !statedInPlaceOf(scene, driver.parameter).isEmpty(); });
    return scene.layout.drivers.value_or(suggested);
}

QString whyOverridden(const Scene& scene, const QString& key) {
    for (const Driver& driver : scene.layout.drivers.value_or(std::vector<Driver>())) {
        // A map of chlorophyll leaves a SPAD reading its severity.
        if (setSameValue(driver.parameter, key) && (driver.parameter != "cab" || key == "cab") &&
            scene.showsStand())
            return Text::tr("\"%1\" sets this wherever it has a value. Remove it under Zones (--drive none).")
                .arg(driver.source.label());
    }
    return {};
}

std::vector<std::pair<Driver, std::size_t>> driversInUse(const Scene& scene, const FieldMap& map) {
    std::vector<std::pair<Driver, std::size_t>> used;
    for (Driver driver : driversOf(scene, map)) {
        const auto channel = std::find_if(map.channels.begin(), map.channels.end(),
                                          [&](const Channel& each) { return each.source == driver.source; });
        if (channel == map.channels.end())
            continue;
        if (driver.curve.empty())
            driver.curve = suitableCurve(parameter(driver.parameter), *channel, rateUnitOf(*channel, scene));
        used.emplace_back(driver, channel - map.channels.begin());
    }
    return used;
}

bool isStretched(const Parameter& target, const Channel& channel) {
    return convertingCurve(target, channel).empty();
}

RateUnit rateUnitOf(const Channel& channel, const Scene& scene) {
    if (scene.rateUnit != RateUnit::AsStated)
        return scene.rateUnit;
    const QString said = (channel.label + ' ' + channel.unit).toLower();
    return said.contains("lb") ? RateUnit::LbAc : (said.contains("kg") ? RateUnit::KgHa : RateUnit::AsStated);
}

Curve parseCurve(const QString& text, const Parameter& target) {
    Curve curve;
    for (const QString& point : text.simplified().split(',', Qt::SkipEmptyParts)) {
        bool isNumber = false;
        const double x = point.section(':', 0, 0).toDouble(&isNumber);
        if (!isNumber || !(std::abs(x) < 1e12) || (!curve.empty() && x <= curve.back().x))
            throw BadValue(Text::tr("\"%1\" is not the next point of a curve. Write them in rising order, "
                                    "like 100:0.7,150:0.")
                               .arg(point));
        Scene value;
        target.assign(value, point.section(':', 1));
        curve.emplace_back(x, target.get(value).toDouble());
    }
    return curve;
}

std::vector<Treatment> leavesOfClasses(const Scene& scene, const FieldMap& map) {
    const std::vector<Treatment> treatments = treatmentsOf(scene);
    const auto drivers = driversInUse(scene, map);
    std::vector<Treatment> leaves;
    Scene sliders{.nitrogenReference = scene.nitrogenReference, .stage = scene.stage, .season = scene.season};
    for (const FieldClass& each : map.classes) {
        putOnSliders(treatments[static_cast<std::size_t>(
                         each.treatment >= 0 && each.treatment < std::ssize(treatments) ? each.treatment
                                                                                        : scene.edited)],
                     sliders);
        for (const auto& [driver, channel] : drivers) {
            const Parameter& target = parameter(driver.parameter);
            if (!std::isnan(each.values[channel]))
                target.set(sliders, std::clamp(valueOn(driver.curve, each.values[channel]), target.range.low,
                                               target.range.high));
        }
        leaves.push_back(fromSliders(sliders));
    }
    return leaves;
}

std::vector<Treatment> classesOf(const Scene& scene, const FieldMap* map) {
    return map != nullptr ? leavesOfClasses(scene, *map)
                          : std::vector{treatmentsOf(scene)[static_cast<std::size_t>(scene.edited)]};
}

}  // namespace fieldlight
