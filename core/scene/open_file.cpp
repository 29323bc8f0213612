#include "core/scene/open_file.h"

#include "core/base/error.h"
#include "core/base/file_formats.h"
#include "core/input/mesh/mesh_file.h"
#include "core/input/vector/vector_file.h"

namespace fieldlight {

namespace {

FileRole guessRole(const QString& path, const Scene& scene) {
    if (formats::meshes().match(path))
        return FileRole::Plant;
    if (!formats::vectors().match(path) || isRaster(path))
        return !scene.terrain.file.isEmpty() && isColourRaster(path) ? FileRole::Aerial : FileRole::Terrain;
    try {
        return VectorFile::read(path, VectorFile::Shapes::Polygons).features.size() > 1 ? FileRole::Zones
                                                                                        : FileRole::Boundary;
    } catch (const Error&) {
        return FileRole::Boundary;  // Loading it will say what is wrong.
    }
}

}  // namespace

bool isLeafTable(const QString& path) {
    return formats::tables().match(path) && !isRaster(path);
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
