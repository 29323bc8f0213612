#include "core/scene/open_file.h"

#include "core/base/error.h"
#include "core/base/file_formats.h"
#include "core/base/file_part.h"
#include "core/field/suggestions.h"
#include "core/input/mesh/mesh_file.h"
#include "core/input/vector/point_table.h"
#include "core/input/vector/vector_file.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/parameters.h"

namespace fieldlight {

namespace {

FileRole roleOfPolygons(const QString& path) {
    try {
        const std::vector<Zone> zones = VectorFile::read(path, VectorFile::Purpose::Zones).features;
        const VectorFile boundary = VectorFile::read(path, VectorFile::Purpose::Boundary);
        const bool hasRates = boundary.layers.size() > 1 && !numericAttributes(zones).isEmpty();
        return boundary.features.size() > 1 || (hasRates && zones.size() > 1) ? FileRole::Zones
                                                                              : FileRole::Boundary;
    } catch (const Error&) {
        return FileRole::Boundary;  // Loading it will say what is wrong.
    }
}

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

}  // namespace

FileRole guessRole(const QString& path, const Scene& scene) {
    const std::optional<FileIdentity> file = identify(path);
    if (!file)  // The reader that its name suggests can best say what is wrong.
        return formats::meshes().match(path)
                   ? FileRole::Plant
                   : (formats::vectors().match(path) ? FileRole::Boundary : FileRole::Terrain);
    switch (file->uses.front()) {
    case Use::Plant: return FileRole::Plant;
    case Use::Boundary: return roleOfPolygons(path);
    case Use::Aerial: return FileRole::Aerial;
    case Use::Driver: return FileRole::Driver;
    default:
        return file->kind == FileKind::Points && !scene.terrain.file.isEmpty() &&
                       file->uses.contains(Use::Driver) && readPoints(path).fromCombine
                   ? FileRole::Driver
                   : FileRole::Terrain;
    }
}

bool isLeafTable(const QString& path) {
    const std::optional<FileIdentity> file = identify(path);
    return file ? file->kind == FileKind::Table
                : formats::tables().match(path) || formats::spectra().match(path);
}

bool opensInPanel(const QString& path) {
    const std::optional<FileIdentity> file = identify(path);
    return isLeafTable(path) || (file && file->kind == FileKind::Picture);
}

FieldLayout withZonesFile(FieldLayout layout, const QString& path) {
    if (std::exchange(layout.zonesFile, path) == path)
        return layout;
    layout.stated.clear();
    layout.treatmentOfZone.removeIf([&](const auto& entry) {
        return std::none_of(layout.drawnZones.begin(), layout.drawnZones.end(),
                            [&](const Zone& zone) { return zone.name == entry.key(); });
    });
    if (layout.drivers)
        std::erase_if(*layout.drivers, [](const Driver& driver) {
            return driver.source.kind == DriverSource::Kind::Attribute;
        });
    if (layout.drivers && layout.drivers->empty())
        layout.drivers.reset();
    return layout;
}

Scene withFile(Scene scene, const QString& path, FileRole role) {
    if (role == FileRole::Guess)
        role = guessRole(path, scene);
    if (role == FileRole::Terrain)
        scene.terrain = {.file = path};
    else if (role == FileRole::Plant)
        scene.mesh = {.plantFile = path};
    else if (role == FileRole::Canopy)
        scene.mesh = {.canopyFile = path};
    else if (role == FileRole::Boundary)
        scene.layout.boundaryFile = path;
    else if (role == FileRole::Driver)
        addDriver(scene.layout, path);
    else if (role == FileRole::Aerial)
        scene.cover.aerialFile = path;
    else
        scene.layout = withZonesFile(scene.layout, path);
    return scene;
}

Scene withFiles(Scene scene, const QStringList& paths, FileRole role) {
    bool hasTerrain = false;
    for (const QString& path : paths) {
        const FileRole own = role == FileRole::Guess ? guessRole(path, scene) : role;
        if (own == FileRole::Terrain && std::exchange(hasTerrain, true))
            scene.terrain.moreTiles << path;
        else
            scene = withFile(scene, path, own);
    }
    return scene;
}

}  // namespace fieldlight
