#include "core/scene/drivers.h"

#include "core/input/leaves/sample.h"
#include "core/scene/parameters.h"

namespace fieldlight {
namespace {

/// Empty unless the source measures the parameter, in a unit that is known.
Curve convertingCurve(const Parameter& target, const Channel& channel) {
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
Curve suitableCurve(const Parameter& target, const Channel& channel) {
    if (Curve curve = convertingCurve(target, channel); !curve.empty())
        return curve;
    glm::dvec2 ends = target.typical
                          ? glm::dvec2(target.key == "cab" ? 15.0 : target.typical->low, target.typical->high)
                          : glm::dvec2(0.7, 0.0);
    if (channel.source.kind == DriverSource::Kind::Slope ||
        channel.source.kind == DriverSource::Kind::Wetness)
        std::swap(ends.x, ends.y);
    return channel.highest > channel.lowest ? Curve{{channel.lowest, ends.x}, {channel.highest, ends.y}}
                                            : Curve{{channel.lowest, ends.y}};
}

}  // namespace

void stateValue(Scene& scene, const QString& key) {
    QStringList& stated = scene.layout.stated;
    if (!scene.layout.zonesFile.isEmpty() && parameter(key).ofTreatment && !stated.contains(key))
        stated << key;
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
    for (const QString& key : treatmentKeys())
        stateValue(scene, key);
}

std::vector<Driver> driversOf(const Scene& scene, const FieldMap& map) {
    std::vector<Driver> suggested = map.suggested;
    std::erase_if(suggested,
                  [&](const Driver& driver) { return scene.layout.stated.contains(driver.parameter); });
    return scene.layout.drivers.value_or(suggested);
}

QString whyOverridden(const Scene& scene, const QString& key) {
    for (const Driver& driver : scene.layout.drivers.value_or(std::vector<Driver>())) {
        if (driver.parameter == key && scene.showsStand())
            return Text::
                tr("\"%1\" sets this wherever it has a value. Remove it under Zones, or with --drive none.")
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
            driver.curve = suitableCurve(parameter(driver.parameter), *channel);
        used.emplace_back(driver, channel - map.channels.begin());
    }
    return used;
}

bool isStretched(const Parameter& target, const Channel& channel) {
    return convertingCurve(target, channel).empty();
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
    Scene sliders;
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
