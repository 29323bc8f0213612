#include "app/command.h"
#include "app/console.h"
#include "core/formats/tiff.h"
#include "core/measure/reading_leaf.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/treatments.h"
#include "core/world/green_leaves.h"
#include "core/world/world.h"

#include <QColor>

namespace fieldlight {
namespace {

QString describe(const LinearRgb& colour) {

    return QString::asprintf("%7.4f %7.4f %7.4f  ", colour.r, colour.g, colour.b) + toQColor(colour).name();
}

QJsonObject spectraOf(const LeafOptics& optics) {
    QJsonArray wavelengths;
    QJsonArray reflectance;
    QJsonArray transmittance;
    for (const BandOptics& band : optics.bands) {
        wavelengths << band.wavelengthNm;
        reflectance << band.reflectance;
        transmittance << band.transmittance;
    }
    return {{"wavelength_nm", wavelengths}, {"reflectance", reflectance}, {"transmittance", transmittance}};
}

/// Adds it to the JSON, and returns its lines of the report.
QString reportNitrogen(const Scene& scene, QJsonObject& result) {
    const ReadingLeaf leaf = ReadingLeaf::of(scene);
    const bool hasEar = scene.stage.sinceTasselling() >= 0;
    result["nitrogen"] = scene.deficiencies[Symptom::nitrogen];
    result["ear_leaf"] = QJsonObject{
        {"cab", leaf.chlorophyll},         {"spad", leaf.spad}, {"nitrogen_pct", leaf.nitrogenPercent},
        {"sufficiency", leaf.sufficiency}, {"rank", leaf.rank}, {"leaf", hasEar ? "ear" : "top_collared"}};
    const std::map<int, BladeState> blades = bladeStatesOf(scene, appearanceFrom(scene.textures));
    QJsonArray listed;
    for (const auto& [rank, blade] : blades)
        listed << QJsonObject{{"rank", rank},
                              {"cab", blade.chlorophyll},
                              {"green", blade.green},
                              {"yellow", blade.yellow},
                              {"dead", blade.dead}};
    const int fired = firedLeavesAmong(blades, scene.stage);
    result["blades"] = listed;
    result["fired_leaves"] = fired;
    return '\n' +
           (hasEar ? Text::tr("The ear leaf (leaf %1):") : Text::tr("The top collared leaf (leaf %1):"))
               .arg(leaf.rank) +
           '\n' +
           reportLine(parameter("cab").label,
                      QString::number(leaf.chlorophyll, 'f', 1) + ' ' + parameter("cab").unit) +
           reportLine(parameter("spad").label, QString::number(leaf.spad, 'f', 1)) +
           reportLine(parameter("leaf-n").label, QString::number(leaf.nitrogenPercent, 'f', 2) + '%') +
           reportLine(Text::tr("Sufficiency"), QString::number(leaf.sufficiency, 'f', 2)) +
           reportLine(parameter("nitrogen").fullLabel(),
                      QString::number(scene.deficiencies[Symptom::nitrogen], 'f', 2)) +
           reportLine(Text::tr("Fired leaves"), QString::number(fired));
}

void leaf(const Arguments& arguments) {
    if (!arguments.files().isEmpty() && !isSceneFile(arguments.files().front()))
        throw UsageError(Text::tr("\"%1\" is not a scene.").arg(arguments.files().front()));
    const Scene& scene = arguments.scene();
    Scene asBlade = scene;
    asBlade.view = View::Leaf;
    printWarnings(arguments.idleOptions({asBlade}));
    printNotes(readingNotes({sceneOf(fromSliders(scene), scene)}));
    // The report gives both SPAD and leaf nitrogen, whichever way the shortage was stated.
    const NitrogenUnit given = scene.reading.value_or(NitrogenReading()).unit;
    if (const QString note = otherLeafNote(scene);
        !note.isEmpty() && scene.deficiencies[Symptom::nitrogen] > 0.0 &&
        (given == NitrogenUnit::Severity || given == NitrogenUnit::Rate))
        printNotes({note});
    const bool mapped = arguments.has("map");
    LeafTissue tissue = scene.tissue;
    QJsonObject result;
    QString text;
    // Symptoms vary over a blade and with its rank, so with any of them the leaf is one blade's mean.
    const bool hasSymptoms = scene.deficiencies != Deficiencies() || scene.stage.senescence() > 0.0F;
    if (mapped || hasSymptoms || scene.rank) {
        const PartTag blade = chosenBlade(scene, nullptr);
        const Grid<Pigments> map = pigmentMap(scene.condition(), appearanceFrom(scene.textures), blade,
                                              {AppearanceTextures::kColumns, AppearanceTextures::kRows / 2});
        if (mapped)
            saveFloatTiff(arguments.required("map"), map,
                          {"Cab (ug/cm2)", "Car (ug/cm2)", "Brown", "Anth (ug/cm2)"});
        if (hasSymptoms)
            tissue = withPigments(tissue, meanOverBlade(map));
        result["rank"] = blade.rank;
        text = reportLine(Text::tr("Leaf rank"), QString::number(blade.rank));
    }

    const LeafOptics optics = scene.colourModel().optics(tissue);
    Scene shown = scene;
    shown.tissue = tissue;
    for (const char* key : {"model", "cab", "car", "anth", "brown", "cm", "water", "structure"}) {
        const Parameter& each = parameter(key);
        const QVariant value = each.get(shown);
        result[key] = QJsonValue::fromVariant(value);
        text += reportLine(each.label,
                           each.kind == Parameter::Kind::Number
                               ? (QString::number(value.toDouble(), 'g', 4) + ' ' + each.unit).trimmed()
                               : value.toString());
    }
    result["reflectance"] = toJson(optics.reflectance.vector());
    result["transmittance"] = toJson(optics.transmittance.vector());
    result["spectra"] = spectraOf(optics);
    text += reportNitrogen(scene, result);
    if (arguments.has("json"))
        printJson(result);
    else
        printResult(text + '\n' + Text::tr("Linear sRGB under D65:") + '\n' +
                    reportLine(Text::tr("Reflectance"), describe(optics.reflectance)) +
                    reportLine(Text::tr("Transmittance"), describe(optics.transmittance)));
}

}  // namespace

Command leafCommand() {
    return {
        .name = "leaf",
        .usage = Text::tr("[SCENE] [options]"),
        .summary = Text::tr("Gives one leaf's reflectance and transmittance, or its pigment map."),
        .options =
            {{{"map"},
              "OUT.tif",
              Text::tr(
                  "Writes Cab, Car, brown pigment and anthocyanins over the blade, as four float bands.")},
             presetOption(),
             jsonOption()},
        .takes =
            [](const Parameter& each) {
                return each.group <= Group::Season || QStringList{"stage", "rank", "seed"}.contains(each.key);
            },
        .mostFiles = 1,
        .run = leaf};
}

}  // namespace fieldlight
