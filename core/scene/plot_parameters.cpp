#include "core/formats/file_formats.h"
#include "core/input/raster/cameras.h"
#include "core/scene/parameter_table.h"

namespace fieldlight {

void addPlotParameters(ParameterTable& table) {
    using Source = DroneFlight::Source;
    using Kind = Parameter::Kind;
    const Need map{
        .isMet = [](const Scene& scene) { return !formats::tables().match(scene.flight.source.file); },
        .otherwise = Text::tr("It is for a map, and a table's means are made already.")};
    const Need grid{.isMet = [](const Scene& scene) { return scene.flight.source.plotsFile.isEmpty(); },
                    .otherwise = Text::tr("The file of outlines says where the plots are.")};
    table.section(Group::Plots, Redo::Display);
    table.plain<&Scene::flight, &DroneFlight::source, &Source::file>(
        {"flight", Text::tr("Drone map or table"),
         Text::tr("An orthomosaic, a folder or a zip with a file for each band, or a table of each plot's "
                  "band means.")},
        Kind::File);
    table
        .plain<&Scene::flight, &DroneFlight::reference>(
            {"reference", Text::tr("Well-fed plots"),
             Text::tr("Without them, the 95th percentile of greenness stands in.")},
            Kind::Text)
        .unit = "COLUMN=VALUE";
    table
        .plain<&Scene::flight, &DroneFlight::flightColumn>(
            {"flights", Text::tr("Column of flights"),
             Text::tr("Each of its values has its own reference. A date is found unasked; \"none\" takes all "
                      "plots as one flight.")},
            Kind::Text)
        .unit = "COLUMN";
    table
        .plain<&Scene::flight, &DroneFlight::source, &Source::bandOrder>(
            {"band-order", Text::tr("Order of the bands"),
             Text::tr("For bands with no names, or wrong ones. A wavelength in nm may stand for a name, and "
                      "ndre or ndvi for an index.")},
            Kind::Text)
        .unit = "blue,green,red,rededge,nir";
    QStringList keys{"auto"};
    QStringList labels{Text::tr("As the file says")};
    for (const BandCamera& camera : bandCameras()) {
        keys << camera.key;
        labels << camera.label;
    }
    table.choice<&Scene::flight, &DroneFlight::source, &Source::camera>(
        {"camera", Text::tr("Camera"),
         Text::tr("It gives the bands' wavelengths. The same crop has a much lower NDRE at a red edge of 730 "
                  "nm than at 717.")},
        keys, labels);

    table.section(Group::Plots, Redo::Display, {map});
    table.plain<&Scene::flight, &DroneFlight::source, &Source::plotsFile>(
        {"plot-outlines", Text::tr("Plot outlines"), Text::tr("Polygons, whose attributes are kept.")},
        Kind::File);
    table.number<&Scene::flight, &DroneFlight::source, &Source::bufferM>(
        {"buffer", Text::tr("Border"),
         Text::tr("Left out inside each plot. If not given, a tenth of its width, and at most 1 m.")},
        Text::tr("m"), {0, 50}, 2);
    table.plain<&Scene::flight, &DroneFlight::source, &Source::masks>(
        {"mask", Text::tr("Leave out soil and shadow"), Text::tr("Otherwise every pixel counts.")},
        Kind::Flag);

    table.section(Group::Plots, Redo::Display, {map, grid});
    table
        .plain<&Scene::flight, &DroneFlight::source, &Source::corners>(
            {"corners", Text::tr("Trial's corners"),
             Text::tr("In their order round it, in the map's coordinates or as longitude and latitude.")},
            Kind::Text)
        .unit = "\"X,Y X,Y X,Y X,Y\"";
    table.number<&Scene::flight, &DroneFlight::source, &Source::rows>(
        {"rows", Text::tr("Rows of plots"), Text::tr("From the first corner to the second.")}, {}, {1, 5000},
        0);
    table.number<&Scene::flight, &DroneFlight::source, &Source::ranges>(
        {"ranges", Text::tr("Ranges of plots"), Text::tr("From the first corner to the last.")}, {},
        {1, 5000}, 0);
}

}  // namespace fieldlight
