#include "core/scene/presets.h"

#include "core/scene/drivers.h"

namespace fieldlight {
namespace {

std::vector<Preset> makePresets() {
    std::vector<Preset> all{
        {.key = "healthy", .label = Text::tr("Healthy"), .tissue = {}, .deficiencies = {}}};
    all.push_back({.key = "well-fed", .label = Text::tr("Well fed (SPAD 56)"), .tissue = wellFedTissue()});
    for (const SymptomFacts& facts : symptoms()) {
        all.push_back(
            {.key = facts.preset.key, .label = facts.preset.label, .tissue = {}, .deficiencies = {}});
        all.back().deficiencies[facts.symptom] = facts.preset.severity;
    }
    all.push_back({.key = "albino",
                   .label = Text::tr("Albino"),
                   .tissue = {.chlorophyll = 0.0, .carotenoids = 0.0, .anthocyanins = 0.0},
                   .deficiencies = {}});
    // The five sets that the caption of Fig. 2 in Miao et al. 2016 lists; it has none for (e).
    const auto figure = [&](char panel, double chlorophyll, double carotenoids, double brown) {
        all.push_back({.key = QString("miao-2") + panel,
                       .label = Text::tr("Miao 2016, Fig. 2%1").arg(panel),
                       .tissue = {.chlorophyll = chlorophyll,
                                  .carotenoids = carotenoids,
                                  .anthocyanins = 0.0,
                                  .brown = brown},
                       .deficiencies = {}});
    };
    figure('a', 40.0, 5.0, 0.0);
    figure('b', 25.0, 5.0, 0.0);
    figure('c', 10.0, 20.0, 0.0);
    figure('d', 0.0, 5.0, 0.0);
    figure('f', 0.0, 5.0, 0.2);
    return all;
}

}  // namespace

LeafTissue wellFedTissue() {
    const auto onSlider = [](double value) { return std::round(10.0 * value) / 10.0; };
    const double chlorophyll = chlorophyllFromSpad(56.0);
    // The fit that gave the bloom finds no anthocyanins in green maize.
    return {.chlorophyll = onSlider(chlorophyll),
            .carotenoids = onSlider(usualCarotenoids(chlorophyll)),
            .anthocyanins = 0.0};
}

Scene wellFedScene() {
    return {.tissue = wellFedTissue()};
}

Preset Preset::on(const LeafTissue& healthy) const {
    Preset changed = *this;
    if (deficiencies != Deficiencies())
        changed.tissue = healthy;
    return changed;
}

void Preset::applyTo(Scene& scene) const {
    stateLeaf(scene, tissue, deficiencies);
}

QStringList presetKeys() {
    QStringList keys;
    for (const Preset& preset : presets())
        keys << preset.key;
    return keys;
}

const Preset& presetNamed(const QString& key) {
    if (!presetKeys().contains(key))
        throw BadValue(Text::tr("\"%1\" is not one of: %2.").arg(key, presetKeys().join(", ")));
    return presets()[static_cast<std::size_t>(presetKeys().indexOf(key))];
}

const std::vector<Preset>& presets() {
    static const std::vector<Preset> all = makePresets();
    return all;
}

}  // namespace fieldlight
