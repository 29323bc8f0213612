#include "app/command.h"
#include "app/console.h"
#include "app/dem_input.h"
#include "core/export/meshes/terrain_mesh_file.h"

namespace fieldlight {
namespace {

void writeMesh(const Arguments& arguments) {
    const QString output = arguments.required("output");
    const double givenM = arguments.number("max-error", {0.0, 1e4}, -1.0);
    const bool onMap = arguments.has("map-coordinates");
    requireMeshPath(output, onMap);
    const Progress progress = consoleProgress();
    const DemCells dem(demSourceOf(arguments), progress.step({}, 0.0, 0.1));
    const double boundM = givenM < 0.0 ? usualMaxErrorM(dem.cellM()) : givenM;
    const TerrainMesh mesh = triangulateDem(dem, boundM, onMap, progress.step({}, 0.1, 0.9));
    printWarnings(mesh.warnings, dem.label());
    saveTerrainMesh(output, mesh);
    if (!arguments.has("json")) {
        printResult(reportLine(Text::tr("Triangles"), QString::number(mesh.triangles.size())) +
                    reportLine(Text::tr("Largest error"),
                               Text::tr("%1 m, of %2 m allowed").arg(mesh.maxErrorM, 0, 'g', 4).arg(boundM)));
        return;
    }
    QJsonObject result{{"output", output},
                       {"triangles", qint64{std::ssize(mesh.triangles)}},
                       {"vertices", qint64{std::ssize(mesh.vertices)}},
                       {"max_error_m", mesh.maxErrorM},
                       {"bound_m", boundM},
                       {"triangulation_ms", mesh.triangulationMs},
                       {"warnings", QJsonArray::fromStringList(mesh.warnings)}};
    if (mesh.frame.placed && !onMap)
        result["origin"] = QJsonArray{mesh.frame.centre.x, mesh.frame.centre.y};
    printJson(result);
}

}  // namespace

Command meshCommand() {
    return {.name = "mesh",
            .usage = Text::tr("DEM [--max-error M] -o OUT [options]"),
            .summary = Text::tr("Writes a DEM as one triangulated surface, within a vertical error."),
            .options = {{{"o", "output"}, "OUT", Text::tr("The file to write: .ply, .obj or .glb.")},
                        {{"max-error"},
                         "M",
                         Text::tr("In metres, at every cell. Default a tenth of a cell's width.")},
                        {{"map-coordinates"},
                         {},
                         Text::tr("Keeps the DEM's own x and y, in place of metres from its centre.")},
                        jsonOption()},
            .takes = describesDem,
            .leastFiles = 1,
            .mostFiles = std::numeric_limits<int>::max(),
            .filesMakeTheScene = false,
            .run = writeMesh};
}

}  // namespace fieldlight
