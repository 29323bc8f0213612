#include "core/world/field_notes.h"

#include "core/base/text.h"
#include "core/input/table/vocabulary.h"
#include "core/scene/drivers.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/parameters.h"

namespace fieldlight {
namespace {

QStringList zoneNotes(const Scene& scene, const World& world) {
    QStringList notes;
    if (!world.field)
        return notes;
    const FieldMap& field = *world.field;
    for (const auto& [driver, channel] : driversInUse(scene, field)) {
        const Parameter& target = parameter(driver.parameter);
        const Channel& source = field.channels[channel];
        const auto ends = [&, curve = driver.curve](const QString& note) {
            return note.arg(source.label, target.fullLabel(), plainNumber(curve.front().y),
                            plainNumber(curve.front().x), plainNumber(curve.back().y),
                            plainNumber(curve.back().x));
        };
        if (target.key == "n-rate")
            notes << rateNote(scene);
        const bool takenAsNitrogen =
            target.key == "n-rate" && !isStretched(target, source) &&
            std::ranges::none_of(
                scene.layout.drivers.value_or(std::vector<Driver>()),
                [](const Driver& each) { return each.parameter == "n-rate" && !each.curve.empty(); });
        if (takenAsNitrogen && rateUnitOf(source, scene) == RateUnit::AsStated)
            notes << Text::tr(
                         "\"%1\" is taken as kilograms of nitrogen a hectare. If it is in lb/ac, say so "
                         "under Zones (--rate-unit). If it is of a product, give it a curve there (--drive).")
                         .arg(source.label);
        else if (takenAsNitrogen && !source.label.contains(wordsFor("product.nitrogen")) &&
                 !source.unit.contains(wordsFor("zone.nitrogen-unit")))
            notes << Text::tr("\"%1\" is taken as the mass of nitrogen itself. If it is of a product, give "
                              "it a curve under Zones (--drive).")
                         .arg(source.label);
        else if (!scene.layout.drivers && target.group == Group::Nitrogen && !isStretched(target, source))
            notes << Text::tr("The zones' \"%1\" sets \"%2\".").arg(source.label, target.fullLabel());
        else if (!scene.layout.drivers)
            notes << ends(
                Text::tr("The zones' \"%1\" sets \"%2\", from %3 at %4 to %5 at %6. This is only an "
                         "illustration: set your own curve under Zones (--drive)."));
        else if (isStretched(target, source) &&
                 std::ranges::any_of(*scene.layout.drivers, [&](const Driver& each) {
                     return each.parameter == target.key && each.curve.empty();
                 }))
            notes << ends(Text::tr("\"%1\" is no measure of \"%2\", so it is stretched from %3 at %4 to %5 "
                                   "at %6. This is only an "
                                   "illustration: set your own curve under Zones (--drive)."));
    }
    if (!scene.layout.drivers)
        notes << field.declined;
    for (const Driver& driver : scene.layout.drivers ? std::vector<Driver>() : field.suggested) {
        if (const QString stated = statedInPlaceOf(scene, driver.parameter); !stated.isEmpty())
            notes << Text::tr("The zones' \"%1\" is not used, since you have set \"%2\". To use it, add it "
                              "under Zones (--drive).")
                         .arg(driver.source.field, parameter(stated).fullLabel());
    }
    if (field.classes.size() == 1 && !scene.layout.zonesFile.isEmpty())
        notes << Text::tr("The zones look alike until they are given treatments (--assign) or an attribute "
                          "drives a parameter (--drive).");
    for (const QString& name : scene.layout.treatmentOfZone.keys()) {
        if (std::none_of(field.zones.begin(), field.zones.end(),
                         [&](const Zone& zone) { return zone.name == name; }))
            notes << Text::tr("There is no zone called \"%1\" to give a treatment to.").arg(name);
    }
    return notes;
}

QStringList landNotes(const Scene& scene, const World& world) {
    QStringList notes;
    if (!world.isStand() || world.isGlobe())
        return notes;
    const CropArea::LeftOut& out = world.crop->leftOut();
    const double noticeableM2 = 0.002 * world.crop->areaM2();
    if (out.waterM2 > 1.0 && !scene.terrain.file.isEmpty())
        notes << Text::tr("%1 looks like open water and its banks, and is left unsown. If it is land, switch "
                          "off \"Find open water\" (--no-lakes).")
                     .arg(areaText(out.waterM2, scene.units));
    if (out.steepM2 > noticeableM2)
        notes << Text::tr("%1 is steeper than %2°, and is left unsown. To sow it, raise \"Steepest planted "
                          "slope\" (--max-slope).")
                     .arg(areaText(out.steepM2, scene.units))
                     .arg(scene.limits.steepestDeg);
    if (world.recipe.needsWetness && world.terrain().windows() != nullptr)
        notes << Text::tr("The DEM is large, so wetness is worked out on cells of %1. For finer ones, cut "
                          "the DEM to the field and the land that drains to it.")
                     .arg(lengthText(world.terrain().cellM().x, scene.units));
    return notes;
}

}  // namespace

QStringList fieldNotes(const Scene& scene, const World& world) {
    return landNotes(scene, world) + zoneNotes(scene, world);
}

}  // namespace fieldlight
