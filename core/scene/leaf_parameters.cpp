#include "core/scene/parameter_table.h"

namespace fieldlight {
namespace {

void addLeaf(ParameterTable& table) {
    const QString content = Text::tr("µg/cm²");
    table.section(Group::Leaf, Stage::Shade);
    table.number<&Scene::tissue, &LeafTissue::chlorophyll>(
        {"cab", Text::tr("Chlorophyll"), Text::tr("Chlorophyll a+b, as the mean over a healthy blade.")},
        content, {0, 150}, 1, Interval{35, 70});
    table.number<&Scene::tissue, &LeafTissue::carotenoids>(
        {"car", Text::tr("Carotenoids"), Text::tr("The yellow pigments, which show when chlorophyll goes.")},
        content, {0, 40}, 1, Interval{6, 14});
    table.number<&Scene::tissue, &LeafTissue::brown>(
        {"brown", Text::tr("Brown pigment"), Text::tr("0 in a green leaf, and 1 or more in a dead one.")}, {},
        {0, 5}, 2, Interval{0, 0.2});
    table.number<&Scene::tissue, &LeafTissue::dryMatter>(
        {"cm", Text::tr("Dry matter"), Text::tr("Leaf mass per area. 0.005 g/cm² is 50 g/m².")},
        Text::tr("g/cm²"), {0, 0.05}, 4, Interval{0.003, 0.007});
    table.number<&Scene::tissue, &LeafTissue::structure>(
        {"structure", Text::tr("Leaf structure (N)"),
         Text::tr("The number of light-scattering layers in the leaf. This is not nitrogen.")},
        {}, {1, 4}, 2, Interval{1.2, 1.8});
    table
        .number<&Scene::tissue, &LeafTissue::anthocyanins>(
            {"anth", Text::tr("Anthocyanins"),
             Text::tr(
                 "The red-purple pigments; only PROSPECT-D has them. The default was chosen by looking at "
                 "measured green leaves.")},
            content, {0, 50}, 1, Interval{0, 3})
        .onlyWith(needs::prospectD());
    table.number<&Scene::roughness>({"roughness", Text::tr("Roughness"),
                                     Text::tr("Cook-Torrance γ. Low values give small, bright highlights.")},
                                    {}, {0.01, 1}, 2, Interval{0.25, 0.55});

    table.section(Group::LeafSurface, Stage::Shade);
    table.choice<&Scene::model>(
        {"model", Text::tr("Leaf model"),
         Text::tr("How pigments become colour. PROSPECT-D is the most accurate.")},
        {"prospect-d", "plate", "miao"},
        {Text::tr("PROSPECT-D"), Text::tr("Single plate"), Text::tr("Miao 2016, as printed")});
    table.number<&Scene::anisotropy>(
        {"anisotropy", Text::tr("Gloss anisotropy"),
         Text::tr(
             "0 is equally rough in all directions; 1 is twice as rough across the veins as along them.")},
        {}, {0, 1}, 2);
    table
        .number<&Scene::tissue, &LeafTissue::water>(
            {"water", Text::tr("Water"),
             Text::tr("Equivalent water thickness. It hardly changes visible colour.")},
            Text::tr("cm"), {0, 0.08}, 3, Interval{0.008, 0.02})
        .onlyWith(needs::prospectD());
    table.section(Group::LeafSurface, Stage::World);
    table
        .plain<&Scene::textures, &TextureSource::folder>(
            {"textures", Text::tr("Own textures"),
             Text::tr("A folder with structure.png, pigment.png, gloss.png or thickness.png.")},
            Parameter::Kind::Folder)
        .onlyWith(needs::texturedBlades());
    table.plain<&Scene::textures, &TextureSource::uniform>(
        {"uniform-blades", Text::tr("Uniform blades"),
         Text::tr("Leaves out midrib, veins and variation, so that every point has the sliders' values.")},
        Parameter::Kind::Flag);
}

void addDeficiencies(ParameterTable& table) {
    table.section(Group::Deficiency, Stage::Shade);
    for (const NutrientFacts& facts : nutrients()) {
        Parameter& added = table.number<>({facts.key, facts.name, facts.lookFor}, {}, {0, 1}, 2);
        added.get = [&facts](const Scene& scene) { return scene.deficiencies[facts.nutrient]; };
        added.set = [&facts](Scene& scene, const QVariant& value) {
            scene.deficiencies[facts.nutrient] = value.toDouble();
        };
    }
    table.number<&Scene::deficiencies, &Deficiencies::senescence>(
        {"senescence", Text::tr("Senescence"),
         Text::tr("Leaves yellow and die from the bottom up, beyond what the growth stage brings.")},
        {}, {0, 1}, 2);
    table.section(Group::Deficiency, Stage::World);
    table.plain<&Scene::stunting>({"stunting", Text::tr("Deficiencies stunt the plant"),
                                   Text::tr("Switch this off to compare colours on plants of one size.")},
                                  Parameter::Kind::Flag);
}

}  // namespace

void addLeafParameters(ParameterTable& table) {
    addLeaf(table);
    addDeficiencies(table);
}

}  // namespace fieldlight
