#include "app/scene_options.h"

#include "app/console.h"
#include "core/scene/drivers.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/scene_words.h"
#include "core/scene/treatments.h"
#include "core/world/field_notes.h"
#include "core/world/lighting.h"

#include "core/scene/zone_treatments.h"
#include "core/world/roadside.h"
#include <QFileInfo>
#include <QRegularExpression>

namespace fieldlight {
namespace {

const Parameter& treatmentParameter(const QString& key) {
    const QStringList keys = treatmentKeys();
    if (!keys.contains(key))
        throw BadValue(Text::tr("\"%1\" is not one of: %2.").arg(key, keys.join(", ")));
    return parameter(key);
}

void addTreatmentFrom(const QString& text, Scene& scene) {
    Scene values = sceneOf(treatmentsOf(scene).front(), scene);
    std::vector<Assignment> settings;
    for (const QString& setting : text.section(':', 1).split(',', Qt::SkipEmptyParts)) {
        const QString key = setting.section('=', 0, 0).trimmed();
        const QString value = setting.section('=', 1).trimmed();
        if (const auto earlier = std::ranges::find(settings, key, &Assignment::first);
            earlier != settings.end() && parameter(key).repeats)
            earlier->second += '+' + value;
        else
            settings.emplace_back(key == "fertilise" ? key : treatmentParameter(key).key, value);
    }
    requireAgreement(settings, values);
    for (const auto& [key, value] : settings)
        parameter(key).assign(values, value);
    const int edited = scene.edited;
    addTreatment(scene, fromSliders(values, {.name = text.section(':', 0, 0)}));
    setTreatments(scene, treatmentsOf(scene), edited);
}

void assignFrom(const QString& text, Scene& scene) {
    if (text.section('=', 1).isEmpty())
        throw BadValue(Text::tr("\"%1\" is not ZONE=TREATMENT. The treatments are: %2.")
                           .arg(text, treatmentTitles(scene).join("; ")));
    assignToZone(scene, text.section('=', 0, 0), text.section('=', 1), Units::Metric);
}

DriverSource sourceFrom(const QString& text) {
    if (text == "wetness")
        return {DriverSource::Kind::Wetness};
    if (text == "slope" || text == "elevation")
        return {text == "slope" ? DriverSource::Kind::Slope : DriverSource::Kind::Elevation};
    if (text.contains('#') && !QFileInfo::exists(text))
        return {.kind = DriverSource::Kind::File,
                .field = text.section('#', -1),
                .file = text.section('#', 0, -2)};
    return text.contains('.') || (QFileInfo(text).isDir() && text.contains('/'))
               ? DriverSource{.kind = DriverSource::Kind::File, .field = {}, .file = text}
               : DriverSource{DriverSource::Kind::Attribute, text};
}

void addDriverFrom(const QString& text, Scene& scene) {
    std::vector<Driver>& drivers =
        scene.layout.drivers ? *scene.layout.drivers : scene.layout.drivers.emplace();
    if (text == "none") {
        drivers.clear();
        return;
    }
    const QString rule = text.section('=', 1);
    const Parameter& target = treatmentParameter(text.section('=', 0, 0));
    Driver driver{sourceFrom(rule.contains('@') ? rule.section('@', 0, -2) : rule), target.key};
    if (rule.contains('@'))
        driver.curve = parseCurve(rule.section('@', -1), target);
    std::erase_if(drivers, [&](const Driver& each) { return each.parameter == target.key; });
    for (const Driver& other : drivers) {
        if (setSameValue(other.parameter, target.key))
            throw BadValue(Text::tr("\"%1\" and \"%2\" set the same thing, so one would undo the other. "
                                    "Drive only one of them.")
                               .arg(other.parameter, target.key));
    }
    if (rule.isEmpty() || drivers.size() == kMostDrivers)
        throw BadValue(Text::tr("Write KEY=SOURCE, for at most %1 keys.").arg(kMostDrivers));
    drivers.push_back(driver);
}

}  // namespace

std::vector<Option> sceneOptions(std::vector<Option> more) {
    more.push_back(presetOption());
    more.push_back({{"treatment"},
                    "NAME:KEY=V,...",
                    Text::tr("Adds a treatment that differs from the control in these leaf or deficiency "
                             "values. Repeatable.")});
    more.push_back({{"assign"},
                    "ZONE=TREATMENT",
                    Text::tr("Gives a zone a treatment, a nitrogen rate such as 120lb/ac, or a deficiency "
                             "such as sulfur. Repeatable.")});
    more.push_back(
        {{"drive"},
         "KEY=SOURCE[@X:Y,...]",
         Text::tr(
             "Sets a leaf or deficiency value over the field, through a curve, as in "
             "nitrogen=Rate@100:0.7,150:0. SOURCE is an attribute of the zones, slope, elevation, wetness, "
             "RASTER#BAND, or POINTS.csv#COLUMN. \"none\" removes all. Repeatable.")});
    return more;
}

void applyFieldOptions(const Arguments& arguments, Scene& scene) {
    if (arguments.has("stand") && !arguments.has("view") && scene.stand) {
        scene.view = View::Roadside;
        scene.camera.reset();
    }
    for (const auto& [option, apply] :
         {std::pair("treatment", &addTreatmentFrom), {"assign", &assignFrom}, {"drive", &addDriverFrom}}) {
        try {
            for (const QString& text : arguments.has(option) ? arguments.values(option) : QStringList())
                apply(text, scene);
        } catch (const Error& error) {
            throw UsageError(QString("--") + option, messageOf(error));
        }
    }
}

QString suggestionForVary(const QStringList& vary, const QStringList& keys) {
    QString advice;
    for (const QString& axis : vary) {
        if (const QString key = axis.section('=', 0, 0); !keys.contains(key))
            advice += suggestion(key, keys);
    }
    return advice;
}

std::vector<Option> withTargetOptions(std::vector<Option> more) {
    more.push_back({{"target"},
                    "X,Y",
                    Text::tr("A place for the group to go to, as longitude and latitude; or, ending in m, as "
                             "metres east and north of the terrain's centre. Give several in order.")});
    return sceneOptions(std::move(more));
}

void applyTargets(const Arguments& arguments, const World& world, Mission& mission) {
    if (!arguments.has("target"))
        return;
    if (!arguments.has("task"))
        mission.task = Mission::Task::Gather;
    mission.targets.clear();
    const MapFrame& frame = world.terrain().facts().frame;
    for (const QString& text : arguments.values("target")) {
        const QRegularExpressionMatch match =
            QRegularExpression(R"(^\s*([-+]?\d+\.?\d*)m?\s*,\s*([-+]?\d+\.?\d*)\s*(m?)\s*$)").match(text);
        std::vector<glm::dvec2> place{{match.captured(1).toDouble(), match.captured(2).toDouble()}};
        if (match.captured(3).isEmpty()) {
            reproject(place, kLonLat, frame.crsWkt);
            place[0] = frame.toWorld(place[0]);
        } else {
            place[0].y = -place[0].y;
        }
        if (!match.hasMatch() || !std::isfinite(place[0].x))
            throw UsageError(
                "--target",
                Text::tr("\"%1\" is no place on this terrain. Write it like -93.75,41.92 or like 40,-25m.")
                    .arg(text));
        mission.targets << QPointF(place[0].x, place[0].y);
    }
}

std::shared_ptr<const World> buildAndReport(const Arguments& arguments, const Scene& scene,
                                            const Progress& progress, const std::vector<Scene>& all) {
    Scene saved = arguments.saved().scene;
    QStringList named;
    forEachFile(saved, [&](const QString& file) { named << file; });
    Scene wanted = scene;
    forEachFile(wanted, [&](const QString& file) {
        if (named.contains(file) && !QFileInfo::exists(file))
            throw Error(file, Text::tr("The scene needs this file, which is not there. Open the scene in the "
                                       "window to locate it, or name it with its option, such as --dem."));
    });
    std::shared_ptr<const World> world = buildWorld(scene, nullptr, progress);
    arguments.forgetReadings();
    if (scene.stand && arguments.has("stand") && !standingPlace(*scene.stand, *world)) {
        const glm::dvec2 middle = world->terrain().facts().frame.centre;
        throw UsageError("--stand", Text::tr("That place is far from the terrain, whose middle is %1,%2. "
                                             "Give east and then north, or longitude and then latitude.")
                                        .arg(middle.x, 0, 'g', 9)
                                        .arg(middle.y, 0, 'g', 9));
    }
    printWarnings(arguments.idleOptions(all.empty() ? std::vector{scene} : all) + world->warnings() +
                  lightingWarnings(scene, *world));
    QStringList notes = fieldNotes(scene, *world) + readingNotes(all.empty() ? std::vector{scene} : all);
    notes.removeDuplicates();
    printNotes(notes);
    if (world->imported)
        printNotes(world->imported->facts.assumptions, scene.mesh.file());
    for (qsizetype i = 0; i < std::ssize(world->mixedIn); ++i)
        printNotes(world->mixedIn[static_cast<std::size_t>(i)]->facts.assumptions, scene.mesh.morePlants[i]);
    return world;
}

QJsonObject areasJson(const World& world) {
    return {{"crop_area_m2", world.crop->areaM2()},
            {"unsown_m2", QJsonObject{{"water", world.crop->leftOut().waterM2},
                                      {"steep", world.crop->leftOut().steepM2}}}};
}

}  // namespace fieldlight
