#include "core/intake/intake.h"

#include "core/base/file_part.h"
#include "core/field/suggestions.h"
#include "core/formats/file_formats.h"
#include "core/input/table/read_once.h"
#include "core/input/vector/point_table.h"
#include "core/input/vector/vector_file.h"
#include "core/intake/flight.h"
#include "core/photo/auto_measure.h"
#include "core/photo/meter_readings.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/parameters.h"

#include <QFileInfo>

namespace fieldlight {
namespace {

/// One polygon is a boundary, and several are zones.
Use roleOfPolygons(const QString& path) {
    try {
        const std::vector<Zone> zones = VectorFile::read(path, Use::Zones).features;
        const VectorFile boundary = VectorFile::read(path, Use::Boundary);
        const bool hasRates = boundary.layers.size() > 1 && !numericAttributes(zones).isEmpty();
        return boundary.features.size() > 1 || (hasRates && zones.size() > 1) ? Use::Zones : Use::Boundary;
    } catch (const Error&) {
        return Use::Boundary;  // Loading it will say what is wrong.
    }
}

/// It sets chlorophyll, or what its name suggests.
void addDriver(FieldLayout& layout, const QString& name) {
    const FilePart named = FilePart::of(name);
    const QString suggested = parameterSuggestedBy(named.part, treatmentKeys());
    const Driver driver{{.kind = DriverSource::Kind::File, .field = named.part, .file = named.file},
                        suggested.isEmpty() ? "cab" : suggested};
    std::vector<Driver>& drivers = layout.drivers ? *layout.drivers : layout.drivers.emplace();
    std::erase_if(drivers,
                  [&](const Driver& each) { return setSameValue(each.parameter, driver.parameter); });
    if (drivers.size() == kMostDrivers)
        throw Error(named.file,
                    Text::tr("At most %1 things can drive the leaves. Remove one.").arg(kMostDrivers));
    drivers.push_back(driver);
}

/// Points with heights are the terrain, unless a combine logged them and there is a terrain already.
Use likeliestRole(const QString& path, const std::optional<FileIdentity>& file, bool hasTerrain,
                  bool mayBeLeaves) {
    if (!file) {  // The reader that its name suggests can best say what is wrong.
        if (mayBeLeaves && (formats::tables().match(path) || formats::spectra().match(path)))
            return Use::Leaves;
        return formats::meshes().match(path)
                   ? Use::Plant
                   : (formats::vectors().match(path) ? Use::Boundary : Use::Terrain);
    }
    const Use use = file->uses.front();
    if (use == Use::Terrain && file->kind == FileKind::Points && hasTerrain &&
        file->uses.contains(Use::Driver) && readPoints(path).fromCombine)
        return Use::Driver;
    return use == Use::Boundary ? roleOfPolygons(path) : (use == Use::Plots ? Use::Leaves : use);
}

struct RoleRow {
    QString openedAs;
    void (*put)(Scene&, const Arrival&) = nullptr;
    void (*read)(Arrival&, const Progress&) = nullptr;
};

/// A new role is one row here, and its words in file_kind.cpp.
RoleRow roleFor(Use use) {
    const auto findParts = [](Arrival& file, const Progress&) {
        file.choice = partsOf(file.paths[0], file.role);
    };
    switch (use) {
    case Use::Terrain:
        return {Text::tr("the terrain"), [](Scene& scene, const Arrival& file) {
                    scene.terrain = {.file = file.paths[0]};
                    scene.terrain.moreTiles = file.paths.mid(1);
                }};
    case Use::Plant:
        return {Text::tr("the plant"), [](Scene& scene, const Arrival& file) {
                    scene.mesh = {.plantFile = file.paths[0], .morePlants = file.paths.mid(1)};
                }};
    case Use::Canopy:
        return {Text::tr("a whole canopy"),
                [](Scene& scene, const Arrival& file) { scene.mesh = {.canopyFile = file.paths[0]}; }};
    case Use::Boundary:
        return {Text::tr("the field's boundary"),
                [](Scene& scene, const Arrival& file) { scene.layout.boundaryFile = file.paths[0]; },
                findParts};
    case Use::Zones:
        return {Text::tr("the field's zones"),
                [](Scene& scene, const Arrival& file) {
                    scene.layout = withZonesFile(scene.layout, file.paths[0]);
                },
                findParts};
    case Use::Driver:
        return {Text::tr("a map of a value that varies over the field"),
                [](Scene& scene, const Arrival& file) { addDriver(scene.layout, file.paths[0]); }, findParts};
    case Use::Aerial:
        return {Text::tr("an aerial picture of the ground"),
                [](Scene& scene, const Arrival& file) { scene.cover.aerialFile = file.paths[0]; }};
    case Use::Features:
        return {Text::tr("roads, trees and buildings"),
                [](Scene& scene, const Arrival& file) { scene.cover.featuresFile = file.paths[0]; }};
    case Use::Plots:
        return {Text::tr("a drone flight"), [](Scene& scene, const Arrival& file) {
                    scene = withFlight(scene, file.flight.files(), file.flight.plotsFile);
                }};
    case Use::Weather:
        return {Text::tr("the season's weather"),
                [](Scene& scene, const Arrival& file) {
                    scene.season.plan.weatherFile = file.paths[0];
                    scene.season.basis = {};  // The file may have been edited since it was read.
                },
                findParts};
    case Use::CropModel:
        return {Text::tr("the season's crop model"),
                [](Scene& scene, const Arrival& file) {
                    scene.season.plan.cropModelFile = file.paths[0];
                    scene.season.basis = {};
                },
                findParts};
    case Use::Leaves:
        return {Text::tr("measured leaves"), nullptr, [](Arrival& file, const Progress& progress) {
                    file.sheets = readSheets(file.paths, progress);
                }};
    case Use::Tissue:
        return {Text::tr("a tissue report"), nullptr, [](Arrival& file, const Progress& progress) {
                    file.report = readTissueReport(readSheets(file.paths, progress));
                }};
    case Use::Photograph:
        return {Text::tr("a photograph of leaves"), nullptr, [](Arrival& file, const Progress& progress) {
                    file.photos = measureUnaided(picturesAmong(file.paths), {}, PaperUse::IfItLooksWhite, 0,
                                                 progress.step(Text::tr("Finding leaves"), 0.0, 1.0));
                }};
    case Use::Scene:
        return {Text::tr("a scene"), nullptr,
                [](Arrival& file, const Progress&) { static_cast<void>(readScene(file.paths[0])); }};
    }
    return {};
}

}  // namespace

QString Arrival::note() const {
    const QString name = QFileInfo(FilePart::of(paths[0]).file).fileName();
    return Text::tr("Opened %1 as %2.")
        .arg(paths.size() == 1 ? name : Text::tr("%1 and %2 more").arg(name).arg(paths.size() - 1),
             roleFor(role).openedAs);
}

bool Arrival::isForScene() const {
    return roleFor(role).put != nullptr;
}

QList<Use> rolesInPictures() {
    return {Use::Terrain, Use::Plant,   Use::Boundary,  Use::Zones,   Use::Driver,
            Use::Aerial,  Use::Weather, Use::CropModel, Use::Features};
}

QList<Use> allRoles() {
    return rolesInPictures() << Use::Leaves << Use::Photograph << Use::Scene << Use::Tissue << Use::Plots;
}

std::vector<Arrival> takeIn(const QStringList& paths, const Scene& scene, const QList<Use>& roles,
                            const Progress& progress) {
    std::vector<Arrival> files;
    const auto count = static_cast<double>(paths.size());
    for (const QString& path : paths) {
        const auto done = static_cast<double>(files.size());
        const Progress share = progress.step(Text::tr("Reading %1").arg(QFileInfo(path).fileName()),
                                             done / count, (done + 1.0) / count);
        files.push_back({.role = roles.front(), .paths = {path}, .identity = identify(path, share)});
    }
    const DroneFlight::Source flight =
        roles.contains(Use::Plots) ? flightAmong(paths, scene) : DroneFlight::Source();
    bool hasTerrain = !scene.terrain.file.isEmpty();
    std::vector<Arrival> arrivals;
    for (Arrival& file : files) {
        const QString& path = file.paths[0];
        const bool ofFlight =
            !flight.file.isEmpty() && (flight.files().contains(path) || path == flight.plotsFile);
        if (roles.size() > 1) {
            const Use role =
                ofFlight ? Use::Plots
                         : likeliestRole(path, file.identity, hasTerrain, roles.contains(Use::Leaves));
            file.role = roles.contains(role) ? role : roles.front();
        }
        file.flight = ofFlight ? flight : DroneFlight::Source();
        hasTerrain = hasTerrain || file.role == Use::Terrain;
        const auto earlier = std::ranges::find(arrivals, file.role, &Arrival::role);
        if (earlier != arrivals.end() &&
            QList{Use::Terrain, Use::Plant, Use::Leaves, Use::Photograph, Use::Plots}.contains(file.role))
            earlier->paths << path;
        else  // A flight clears the zones, so it goes before any that come with it.
            arrivals.insert(ofFlight ? arrivals.begin() : arrivals.end(), file);
    }
    // Meter readings must be there before their photographs are shown.
    std::ranges::stable_sort(arrivals, {}, [](const Arrival& each) { return each.role == Use::Photograph; });
    return arrivals;
}

void readContent(Arrival& arrival, const Progress& progress) {
    try {
        if (const auto read = roleFor(arrival.role).read)
            readAs(arrival.role, arrival.paths, [&] { read(arrival, progress); });
    } catch (const Error& error) {
        arrival.problem = messageOf(error);
    }
}

Scene withArrival(Scene scene, const Arrival& arrival) {
    if (arrival.isForScene())
        roleFor(arrival.role).put(scene, arrival);
    return scene;
}

SavedScene readScene(const QString& path) {
    return readOnce("scene", path, [&] { return loadScene(path); });
}

void requireLeaves(const SampleTable& table) {
    try {
        table.requireSamples();
    } catch (const Error& error) {
        const std::optional<FileIdentity> file = identify(table.source);
        if (file && file->kind == FileKind::Points && formats::tables().match(table.source))
            throw Error(messageOf(error) + ' ' + Text::tr("It is %1.").arg(file->description) + ' ' +
                        file->advice());
        if (file && file->kind == FileKind::Table && isMeterReadings(glanceAtSheets(table.source)))
            throw Error(table.source, Text::tr("These are meter readings, with no colours. Open their "
                                               "photographs with them (photo --auto)."));
        refuseIfMisplaced(table.source, Use::Leaves);
        throw;
    }
}

}  // namespace fieldlight
