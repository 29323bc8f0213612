#include "core/intake/flight.h"

#include "core/field/placed_features.h"
#include "core/formats/file_formats.h"
#include "core/input/file_kind.h"

namespace fieldlight {
namespace {

/// Whether a file's polygons are many and small, as a trial's are.
bool looksLikePlots(const QString& name) {
    try {
        const VectorFile file = VectorFile::read(name, Use::Zones);
        return file.features.size() >= 4 &&
               areaM2Of(file) < 5000.0 * static_cast<double>(file.features.size());
    } catch (const Error&) {
        return false;
    }
}

}  // namespace

bool isFlightTable(const QString& path) {
    return formats::tables().match(path);
}

DroneFlight::Source flightAmong(const QStringList& files, const Scene& scene) {
    const auto firstThat = [](const QStringList& names, const auto& holds) {
        const auto found = std::ranges::find_if(names, [&](const QString& name) {
            const std::optional<FileIdentity> identity = name.isEmpty() ? std::nullopt : identify(name);
            return identity && holds(name, *identity);
        });
        return found == names.end() ? QString() : *found;
    };
    const auto isTable = [](const QString&, const FileIdentity& file) {
        return file.uses.front() == Use::Plots;
    };
    const auto isMap = [](const QString&, const FileIdentity& file) {
        return file.kind == FileKind::Imagery && file.uses.contains(Use::Plots);
    };
    const auto arePlots = [](const QString& name, const FileIdentity& file) {
        return file.kind == FileKind::Polygons && looksLikePlots(name);
    };
    if (const QString table = firstThat(files, isTable); !table.isEmpty())
        return {.file = table};
    QStringList newMaps = files;
    newMaps.removeIf([&](const QString& name) { return firstThat({name}, isMap).isEmpty(); });
    const QString newMap = newMaps.value(0);
    const QString newPlots = firstThat(files, arePlots);
    if (newMap.isEmpty() && newPlots.isEmpty())
        return {};
    QStringList known{scene.flight.source.file, scene.flight.source.plotsFile, scene.layout.zonesFile,
                      scene.cover.aerialFile};
    for (const Driver& driver : scene.layout.drivers.value_or(std::vector<Driver>()))
        known << driver.source.file;
    const QString map = newMap.isEmpty() ? firstThat(known, isMap) : newMap;
    const QString plots = newPlots.isEmpty() ? firstThat(known, arePlots) : newPlots;
    const DroneFlight::Source& before = scene.flight.source;
    return {.file = plots.isEmpty() ? QString() : map,
            .plotsFile = plots,
            .moreFiles = newMap.isEmpty() && map == before.file ? before.moreFiles : newMaps.mid(1)};
}

Scene withFlight(Scene scene, const QStringList& files, const QString& plotsFile) {
    const QString& file = files.front();
    const QString reference = plotsFile == scene.flight.source.plotsFile && !plotsFile.isEmpty()
                                  ? scene.flight.reference
                                  : QString();
    scene.flight = {.source = {.file = file, .plotsFile = plotsFile, .moreFiles = files.mid(1)},
                    .reference = reference,
                    .flightColumn = {}};
    if (isFlightTable(file))
        return scene;
    // With no DEM the ground is made for the map, and outlines of another place would be lost on it.
    scene.layout = scene.terrain.file.isEmpty() ? FieldLayout() : scene.layout.uniform();
    scene.cover.aerialFile = file;
    scene.colouring = GroundColouring::Aerial;
    scene.comparison.layout = Comparison::Layout::Off;
    scene.view = View::Overhead;
    scene.camera.reset();
    return scene;
}

}  // namespace fieldlight
