#include "core/scene/nitrogen_status.h"
#include "core/scene/parameter_table.h"

namespace fieldlight {
namespace {

Parameter& asReading(Parameter& added, NitrogenUnit unit) {
    added.automatic = true;
    added.ofTreatment = true;
    added.get = [unit](const Scene& scene) {
        return scene.reading && scene.reading->unit == unit ? QVariant(scene.reading->value) : QVariant();
    };
    added.set = [unit](Scene& scene, const QVariant& value) {
        const bool wasGiven = scene.reading && scene.reading->unit == unit;
        // Another rate at planting leaves the later applications as they are.
        if (!value.isNull())
            setReading(scene,
                       {.unit = unit,
                        .value = value.toDouble(),
                        .applications = wasGiven ? scene.reading->applications : std::vector<Application>()});
        else if (wasGiven)
            scene.reading.reset();
    };
    added.implied = [unit](const Scene& scene) { return nitrogenIn(unit, scene); };
    return added;
}

}  // namespace

void addNitrogenParameters(ParameterTable& table) {
    const QString kgHa = Text::tr("kg/ha");
    table.section(Group::Nitrogen, Redo::Shade);
    asReading(table.number<>({"spad", Text::tr("SPAD"),
                              Text::tr("The meter's reading on the ear leaf, or before tasselling on the top "
                                       "collared leaf. It sets chlorophyll and nitrogen severity.")},
                             {}, {10, 75}, 1, Interval{35, 58}),
              NitrogenUnit::Spad);
    asReading(
        table.number<>(
            {"leaf-n", Text::tr("Leaf nitrogen"),
             Text::tr("That leaf's nitrogen, as a share of its dry matter. It sets nitrogen severity.")},
            "%", {0.5, 6}, 2, Interval{1.8, 3.5}),
        NitrogenUnit::LeafN);
    asReading(
        table.number<>(
            {"n-rate", Text::tr("Nitrogen rate"),
             Text::tr("Fertiliser, as N. It sets nitrogen severity: a scenario, not a recommendation.")},
            kgHa, {0, 600}, 0, Interval{0, 200}),
        NitrogenUnit::Rate)
        .us = UsUnit::poundsPerAcre();
    asReading(table.number<>({"fired-leaves", Text::tr("Fired leaves"),
                              Text::tr("How many of the lower leaves on the plant are less than half green. "
                                       "It sets nitrogen severity.")},
                             {}, {0, 10}, 0, Interval{0, 6}),
              NitrogenUnit::Fired);

    table
        .number<&Scene::nitrogenReference, &NitrogenReference::spad>(
            {"spad-reference", Text::tr("Well-fed SPAD"),
             Text::tr("What your meter reads on a well-fed strip of the same hybrid.")},
            {}, {25, 75}, 1, Interval{52, 60})
        .then(followReadings)
        .onlyWith(needs::spadReading());
    table
        .number<&Scene::nitrogenReference, &NitrogenReference::optimumKgHa>(
            {"n-optimum", Text::tr("Optimum rate"),
             Text::tr("The rate beyond which the crop gains nothing.")},
            kgHa, {10, 500}, 0, Interval{100, 220})
        .then(followReadings)
        .us = UsUnit::poundsPerAcre();
    table
        .number<&Scene::nitrogenReference, &NitrogenReference::soilPercent>(
            {"n-soil", Text::tr("Yield with no fertiliser"),
             Text::tr(
                 "The soil's own supply: what an unfertilised strip yields, as a share of a well-fed one.")},
            "%", {20, 100}, 0, Interval{40, 70})
        .then(followReadings);
    table.choice<&Scene::rateUnit>({"rate-unit", Text::tr("Unit of rate maps"),
                                    Text::tr("Where a map's own header does not say, it is taken as kg/ha.")},
                                   {"auto", "kg/ha", "lb/ac"},
                                   {Text::tr("As the map says"), kgHa, Text::tr("lb/ac")});

    table.section(Group::Nitrogen, Redo::Display);
    table.choice<&Scene::nitrogenShown>(
        {"n-unit", Text::tr("Set nitrogen by"),
         Text::tr("The unit of the nitrogen slider, and of captions and legends.")},
        QStringList{"auto", "severity"} + nitrogenKeys().mid(1),
        {Text::tr("The unit that it was set in"), Text::tr("Severity"), Text::tr("SPAD"),
         Text::tr("Leaf nitrogen"), Text::tr("Nitrogen rate"), Text::tr("Fired leaves")});
}

}  // namespace fieldlight
