#include "core/field/field_map.h"

#include "core/base/random.h"
#include "core/field/zone_raster.h"

#include <set>

namespace fieldlight {
namespace {

int treatmentOf(const Zone& zone, const FieldLayout& layout, const QStringList& treatments) {
    QString name;
    for (auto entry = zone.attributes.begin(); entry != zone.attributes.end(); ++entry)
        name = entry.key().compare("treatment", Qt::CaseInsensitive) == 0 ? entry.value().toString() : name;
    name = layout.treatmentOfZone.value(zone.name, name);
    const auto found = std::find_if(treatments.begin(), treatments.end(), [&](const QString& each) {
        return each.compare(name, Qt::CaseInsensitive) == 0;
    });
    return found == treatments.end() ? -1 : static_cast<int>(found - treatments.begin());
}

/// The values that stand for a channel: its own if it has few, or else evenly spaced ones.
std::vector<float> levelsOf(const Channel& channel, int most) {
    std::set<float> distinct;
    std::copy_if(channel.ofZone.begin(), channel.ofZone.end(), std::inserter(distinct, distinct.end()),
                 [](float value) { return !std::isnan(value); });
    if (!distinct.empty() && std::ssize(distinct) <= most)
        return {distinct.begin(), distinct.end()};
    const bool outliers =
        most >= 8 && (channel.extremes.low < channel.lowest || channel.extremes.high > channel.highest);
    most -= outliers ? 2 : 0;
    std::vector<float> levels(static_cast<std::size_t>(most));
    for (std::size_t i = 0; i < levels.size(); ++i)
        levels[i] = static_cast<float>(
            glm::mix(channel.lowest, channel.highest, most > 1 ? static_cast<double>(i) / (most - 1) : 0.5));
    if (outliers) {
        levels.insert(levels.begin(), static_cast<float>(channel.extremes.low));
        levels.push_back(static_cast<float>(channel.extremes.high));
    }
    return levels;
}

/// One of the two levels about a value, at random and in proportion, so that no contours show. No value comes
/// last.
int levelOf(float value, const std::vector<float>& levels, float random) {
    if (std::isnan(value))
        return static_cast<int>(levels.size());
    const auto above = std::lower_bound(levels.begin(), levels.end() - 1, value);
    const bool lower = above != levels.begin() && value < glm::mix(*(above - 1), *above, random);
    return static_cast<int>(above - levels.begin()) - (lower ? 1 : 0);
}

void classify(FieldMap& map, int treatmentCount) {
    const bool treated = std::any_of(map.treatmentOfZone.begin(), map.treatmentOfZone.end(),
                                     [](int index) { return index >= 0; });
    map.classes.resize(treated ? static_cast<std::size_t>(treatmentCount) : 1);
    for (std::size_t i = 0; i < map.classes.size() && treated; ++i)
        map.classes[i].treatment = static_cast<int>(i);
    std::vector<std::vector<float>> levels;
    for (const Channel& channel : map.channels) {
        const double room = std::pow(FieldMap::kMostClasses / static_cast<double>(map.classes.size()),
                                     1.0 / static_cast<double>(map.channels.size() - levels.size()));
        levels.push_back(levelsOf(channel, std::clamp(static_cast<int>(room) - 1, 1, 48)));
        std::vector<FieldClass> split;
        for (const FieldClass& whole : map.classes) {
            for (std::size_t level = 0; level <= levels.back().size(); ++level)
                split.emplace_back(whole).values.push_back(level < levels.back().size() ? levels.back()[level]
                                                                                        : std::nanf(""));
        }
        map.classes = std::move(split);
    }
    const Grid<int> zoneAt = rasteriseZones(map.zones, map.placement);
    map.classAt = Grid<std::uint16_t>::generate(zoneAt.columns(), zoneAt.rows(), [&](int x, int y) {
        const int zone = zoneAt(x, y);
        int index = zone < 0 ? 0 : std::max(0, map.treatmentOfZone[static_cast<std::size_t>(zone)]);
        for (std::size_t i = 0; i < levels.size(); ++i)
            index = index * static_cast<int>(levels[i].size() + 1) +
                    levelOf(map.channels[i].at(map.placement.centreOf(x, y), zone), levels[i],
                            0.001F + 0.998F * unitFloat(hashOf(x, y, i)));
        return static_cast<std::uint16_t>(index);
    });
}

}  // namespace

FieldMap mapField(std::vector<Zone> zones, const FieldLayout& layout, const QStringList& treatments,
                  const QStringList& drivable, const Terrain& terrain, const Wetness* wetness,
                  const CropArea& crop) {
    FieldMap map{.zones = std::move(zones)};
    for (const Zone& zone : map.zones)
        map.treatmentOfZone.push_back(treatmentOf(zone, layout, treatments));
    if (std::all_of(map.treatmentOfZone.begin(), map.treatmentOfZone.end(),
                    [](int index) { return index < 0; })) {
        const Suggestions found = suggestDrivers(map.zones, drivable, layout.zonesFile);
        map.suggested = found.drivers;
        map.declined = found.declined;
    }

    const glm::vec2 low = crop.origin();
    const glm::vec2 high = low + glm::vec2(crop.distances().size()) * crop.cellM();
    map.placement = GridPlacement::covering(low, high, 0.1F, 2560);
    for (const Driver& driver : layout.drivers.value_or(map.suggested)) {
        if (std::none_of(map.channels.begin(), map.channels.end(),
                         [&](const Channel& each) { return each.source == driver.source; }))
            map.channels.push_back(readChannel(driver.source, map.zones, terrain, wetness,
                                               GridPlacement::covering(low, high, 0.5F, 768), map.warnings));
    }
    classify(map, static_cast<int>(treatments.size()));
    return map;
}

}  // namespace fieldlight
