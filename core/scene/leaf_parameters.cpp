#include "core/optics/leaf_quantities.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/parameter_table.h"
#include "core/scene/parameters.h"

namespace fieldlight {
namespace {

Parameter& addTissueValue(ParameterTable& table, const ParameterTable::Words& words, int decimals,
                          Interval typical) {
    const LeafQuantity& quantity = leafQuantity(words.key);
    Parameter& added = table.number<>(words, quantity.unit, quantity.range, decimals, typical);
    added.get = [&quantity](const Scene& scene) { return scene.tissue.*quantity.member; };
    added.set = [&quantity](Scene& scene, const QVariant& value) {
        scene.tissue.*quantity.member = value.toDouble();
    };
    added.ofTreatment = true;
    return added;
}

void addLeaf(ParameterTable& table) {
    table.section(Group::Leaf, Redo::Shade);
    addTissueValue(
        table,
        {"cab", Text::tr("Chlorophyll"), Text::tr("Chlorophyll a+b, as the mean over a healthy blade.")}, 1,
        {35, 80})
        .then([](Scene& scene) { parameter("spad").set(scene, {}); });
    addTissueValue(
        table,
        {"car", Text::tr("Carotenoids"), Text::tr("The yellow pigments, which show when chlorophyll goes.")},
        1, {6, 16});
    addTissueValue(
        table,
        {"brown", Text::tr("Brown pigment"), Text::tr("0 in a green leaf, and 1 or more in a dead one.")}, 2,
        {0, 0.2});
    addTissueValue(table,
                   {"cm", Text::tr("Dry matter"), Text::tr("Leaf mass per area. 0.005 g/cm² is 50 g/m².")}, 4,
                   {0.003, 0.007});
    addTissueValue(table,
                   {"structure", Text::tr("Leaf structure (N)"),
                    Text::tr("The number of light-scattering layers in the leaf. This is not nitrogen.")},
                   2, {1.2, 1.8});
    addTissueValue(table,
                   {"anth", Text::tr("Anthocyanins"),
                    Text::tr("The red-purple pigments; only PROSPECT-D has them. The default was chosen by "
                             "looking at measured green leaves.")},
                   1, {0, 3})
        .onlyWith(needs::prospectD());
    table
        .number<&Scene::roughness>({"roughness", Text::tr("Roughness"),
                                    Text::tr("Cook-Torrance γ. Low values give small, bright highlights.")},
                                   {}, {0.01, 1}, 2, Interval{0.25, 0.55})
        .ofTreatment = true;

    table.section(Group::LeafSurface, Redo::Shade);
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
        .number<&Scene::bloom>({"bloom", Text::tr("Bloom"),
                                Text::tr("The share of the light that wax, hairs and dust scatter as white. "
                                         "The default is that of measured maize leaves.")},
                               {}, {0, 0.1}, 3, Interval{0.005, 0.035})
        .onlyWith(needs::bloom());
    addTissueValue(table,
                   {"water", Text::tr("Water"),
                    Text::tr("Equivalent water thickness. It hardly changes visible colour.")},
                   3, {0.008, 0.02})
        .onlyWith(needs::prospectD());
    table.section(Group::LeafSurface, Redo::World);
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
    table.section(Group::Deficiency, Redo::Shade);
    for (const SymptomFacts& facts : symptoms()) {
        Parameter& added = table.number<>({facts.key, facts.name, facts.lookFor}, {}, {0, 1}, 2);
        added.get = [&facts](const Scene& scene) { return scene.deficiencies[facts.symptom]; };
        added.set = [&facts](Scene& scene, const QVariant& value) {
            scene.deficiencies[facts.symptom] = value.toDouble();
            if (facts.symptom == Symptom::nitrogen)
                setReading(scene, {.unit = NitrogenUnit::Severity, .value = value.toDouble()});
        };
        added.ofTreatment = true;
        added.labelAlone = facts.fullName();
    }
    table.section(Group::Deficiency, Redo::World);
    table.plain<&Scene::stunting>({"stunting", Text::tr("Deficiencies stunt the plant"),
                                   Text::tr("Switch this off to compare colours on plants of one size.")},
                                  Parameter::Kind::Flag);
    table.plain<&Scene::withering>({"withering", Text::tr("Blades wither and roll"),
                                    Text::tr("Switch this off to compare colours on blades of one shape.")},
                                   Parameter::Kind::Flag);
}

}  // namespace

void addLeafParameters(ParameterTable& table) {
    addLeaf(table);
    addDeficiencies(table);
}

}  // namespace fieldlight
