#include "core/plots/flight_input.h"

#include "core/field/placed_features.h"
#include "core/input/file_kind.h"
#include "core/input/flight/band_table.h"
#include "core/input/flight/plot_means.h"
#include "core/input/flight/plot_shapes.h"
#include "core/input/raster/map_files.h"
#include "core/scene/drivers.h"
#include "core/scene/presets.h"
#include "core/scene/scene_words.h"
#include <QFileInfo>

namespace fieldlight {

namespace {

Flight flightOver(const MapFiles& files, const DroneFlight::Source& source, const Progress& progress) {
    const BandChoice choice{.order = source.bandOrder, .camera = source.camera};
    const auto map =
        readAs(Use::Plots, {files.path}, [&] { return std::make_unique<DroneMap>(files, choice); });
    if (source.plotsFile.isEmpty() && source.corners.isEmpty())
        throw Error(files.path, Text::tr("Say where its plots are: give a file of their outlines (--zones), "
                                         "or a trial's four corners, rows and ranges (--corners)."));
    Flight flight = source.plotsFile.isEmpty() ? plotsInGrid(source.corners, source.rows, source.ranges, *map)
                                               : readAs(Use::Zones, {source.plotsFile},
                                                        [&] { return plotsInFile(source.plotsFile, *map); });
    measurePlots(flight, *map, source.bufferM, source.masks, progress);
    const BandRoles& roles = map->roles();
    flight.sources[0] = {.files = source.files(),
                         .choice = choice,
                         .crsWkt = map->crsWkt(),
                         .isEncoded = map->isEncoded(),
                         .isInDoubt = !roles.doubt.isEmpty(),
                         .date = files.date};
    flight.sources[0].stateWavebands(roles.wavebands);
    for (const QString& warning : files.notes + roles.assumptions + QStringList(roles.doubt))
        flight.warnings << (warning.isEmpty() ? QStringList() : QStringList(files.path + ": " + warning));
    if (files.members.size() > 1)
        flight.notes << Text::tr("Its bands are these files: %1.").arg(files.fileNames().join(", "));
    flight.notes << map->notes();
    return flight;
}

/// One after the other, with a column that names each by its date, or else by its file.
Flight joinedFlights(std::vector<Flight> flights, const std::vector<MapFiles>& maps) {
    Flight all{.file = flights[0].file,
               .columns = flights[0].columns,
               .sources = {},
               .mapColumn = flights[0].columns.size()};
    all.columns << (all.columns.contains("flight", Qt::CaseInsensitive) ? "map" : "flight");
    const auto fileOf = [](const MapFiles& map) { return QFileInfo(map.name).fileName(); };
    for (std::size_t i = 0; i < flights.size(); ++i) {
        const QString name =
            maps[i].date.isValid() && std::ranges::count(maps, maps[i].date, &MapFiles::date) == 1
                ? maps[i].date.toString(Qt::ISODate)
            : std::ranges::count(maps, fileOf(maps[i]), fileOf) == 1 ? fileOf(maps[i])
                                                                     : maps[i].name;
        all.sources.push_back(flights[i].sources[0]);
        all.sources.back().map = i;
        for (Plot& plot : flights[i].plots) {
            plot.source = i;
            plot.place = QString::number(&plot - flights[i].plots.data());
            plot.cells << name;
            all.plots.push_back(std::move(plot));
        }
        all.warnings << flights[i].warnings;
        all.notes << name + ": " + flights[i].notes.join(' ');
    }
    return all;
}

}  // namespace

Flight readFlight(const DroneFlight::Source& source, const Progress& progress) {
    if (isFlightTable(source.file))
        return readAs(Use::Plots, {source.file}, [&] {
            return readBandTable(readSheets(source.file),
                                 {.order = source.bandOrder, .camera = source.camera});
        });
    const std::vector<MapFiles> maps = mapsAmong(source.files());
    std::vector<Flight> flights;
    for (const MapFiles& map : maps) {
        const auto done = static_cast<double>(flights.size());
        const auto count = static_cast<double>(maps.size());
        flights.push_back(flightOver(
            map, source, progress.step(Text::tr("Reading the plots"), done / count, (done + 1.0) / count)));
    }
    Flight flight = maps.size() == 1 ? std::move(flights[0]) : joinedFlights(std::move(flights), maps);
    flight.notes << (source.bufferM
                         ? Text::tr("A border of %1 m is left out of each plot.").arg(*source.bufferM)
                         : Text::tr(
                               "A border of a tenth of its width, at most 1 m, is left out of each plot.")) +
                        (source.masks ? ' ' + Text::tr("So are soil and shadow.") : QString());
    return flight;
}

std::vector<Zone> plotsOnTerrain(const PlotStudy& study, std::size_t flight, const Terrain& terrain) {
    const std::size_t source = study.flights[flight].source;
    VectorFile file{.path = study.input.file, .crsWkt = study.input.sources[source].crsWkt};
    for (std::size_t i = 0; i < study.statuses.size(); ++i) {
        const Plot& plot = study.input.plots[i];
        file.features.push_back(
            {.name = plot.id,
             .rings = plot.pixelsInside > 0 && plot.source == source ? plot.rings : std::vector<QPolygonF>(),
             .attributes =
                 study.statuses[i].isKnown() && plot.source == source
                     ? QVariantMap{{"nitrogen", std::round(100.0 * study.statuses[i].severity) / 100.0}}
                     : QVariantMap()});
    }
    if (!pointsOf(file.features).empty())
        placeFeatures(file, terrain);
    return file.features;
}

Scene withPlotsAsZones(Scene scene, const std::vector<Zone>& plots) {
    scene.layout = scene.layout.uniform();
    std::ranges::copy_if(plots, std::back_inserter(scene.layout.drawnZones),
                         [](const Zone& zone) { return !zone.attributes.isEmpty(); });
    scene.layout.drivers = {{.source = {.field = "nitrogen"},
                             .parameter = "nitrogen",
                             .curve = {glm::dvec2(0.0), glm::dvec2(1.0)}}};
    // The severities are against a well-fed stand. Leaves that the user has set up stay, as another
    // treatment.
    if (scene.treatments.size() > 1 || !unhealthyKeys(scene).isEmpty())
        showTreatment(scene,
                      {.name = presetNamed("well-fed").label, .tissue = wellFedTissue(), .isUnnamed = true});
    stateLeaf(scene, wellFedTissue());
    scene.colouring = GroundColouring::Natural;
    return scene;
}

bool hasOwnLayout(const Scene& scene) {
    const FieldLayout& layout = scene.layout;
    const FieldLayout ofPlots = withPlotsAsZones({}, layout.drawnZones).layout;
    const bool ownZones = !layout.zonesFile.isEmpty() || layout.trial.design != Trial::Design::None ||
                          layout.drawnZones != ofPlots.drawnZones ||
                          (layout.varies() && layout.drivers != ofPlots.drivers);
    return ownZones || (scene.terrain.file.isEmpty() && layout.uniform() != FieldLayout()) ||
           (!scene.cover.aerialFile.isEmpty() && scene.cover.aerialFile != scene.flight.source.file);
}

Scene sceneOfPlot(const Scene& scene, double severity, View view) {
    Scene plot = wellFedScene();
    plot.deficiencies[Symptom::nitrogen] = severity;
    plot.stage = scene.stage;
    plot.planting = scene.planting;
    plot.terrain.level = true;
    plot.limits.largestSideM = 60.0;
    plot.variation = false;
    plot.sunElevationDeg = 65.0;  // Drones fly near noon.
    plot.relief = 0.0;
    plot.units = scene.units;
    plot.view = view;
    return plot;
}

}  // namespace fieldlight
