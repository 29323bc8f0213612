#include "core/export/meshes/terrain_mesh.h"

#include "core/base/error.h"
#include "core/export/tin/greedy.h"

#include <QElapsedTimer>

namespace fieldlight {
namespace {

constexpr double kMostMeshCells = 300e6;
constexpr int kLongestMeshSide = 1'000'000;

Grid<float> allCellsOf(const DemCells& dem, const Progress& progress) {
    const glm::ivec2 size = dem.size();
    if (static_cast<double>(size.x) * size.y > kMostMeshCells || std::max(size.x, size.y) > kLongestMeshSide)
        throw Error(
            dem.label(),
            Text::tr(
                "It has %1 × %2 cells, and one mesh can be made of %3 million. Clip it, or export tiles.")
                .arg(size.x)
                .arg(size.y)
                .arg(kMostMeshCells / 1e6));
    if (std::min(size.x, size.y) < 2)
        dem.failAsEmpty();
    Grid<float> heights(size.x, size.y);
    dem.forEachPiece(progress, [&](glm::ivec2 corner, const Grid<float>& piece) {
        for (int y = 0; y < piece.rows(); ++y)
            std::copy_n(&piece(0, y), piece.columns(), &heights(corner.x, corner.y + y));
    });
    return heights;
}

/// A little under the bound, so that it still holds once heights have been rounded to 32 bits.
float toleranceFor(double maxErrorM, const Grid<float>& heights) {
    float largest = 1.0F;
    for (const float height : heights.cells())
        largest = std::abs(height) > largest ? std::abs(height) : largest;
    return std::max(1e-7F, static_cast<float>(maxErrorM) - 4e-7F * largest);
}

/// East and north for a step of one column and one row. As in the view, a grid that is nearly square to north
/// is taken to be so.
glm::dmat2 meshSteps(const DemCells& dem) {
    const glm::dmat2& step = dem.place().stepM;
    if (runsEastAndSouth(step))
        return {std::copysign(dem.cellM().x, step[0].x), 0.0, 0.0, -std::copysign(dem.cellM().y, step[1].y)};
    return glm::dmat2(1.0, 0.0, 0.0, -1.0) * step;
}

}  // namespace

DemSource demOf(const Scene& scene) {
    const TerrainSource& terrain = scene.terrain;
    if (terrain.file.isEmpty() &&
        (terrain.level || !scene.layout.boundaryFile.isEmpty() || !scene.layout.zonesFile.isEmpty()))
        throw Error(Text::tr("The field is level, so there is no terrain to export. Open a DEM first."));
    return {terrain.file.isEmpty() ? QStringList() : QStringList(terrain.file) + terrain.moreTiles,
            terrain.options};
}

double usualMaxErrorM(const glm::dvec2& cellM) {
    return QString::number(0.1 * std::min(cellM.x, cellM.y), 'g', 1).toDouble();
}

TerrainMesh triangulateDem(const DemCells& dem, double maxErrorM, bool onMap, const Progress& progress) {
    const Grid<float> heights = allCellsOf(dem, progress.step(Text::tr("Reading the terrain"), 0.0, 0.1));
    TerrainMesh mesh{
        .frame = dem.place().frame, .onMap = onMap, .warnings = dem.warnings() + dem.place().warnings};
    if (onMap && !mesh.frame.placed)
        throw Error(dem.label(), Text::tr("It has no map coordinates. Export it in metres from its centre."));
    QElapsedTimer clock;
    clock.start();
    const RasterSamples samples(heights);
    Triangulation tin = samples.outline();
    mesh.maxErrorM = insertGreedily(tin, samples, toleranceFor(maxErrorM, heights),
                                    progress.step(Text::tr("Triangulating"), 0.1, 1.0));

    const glm::dmat2 steps = onMap ? mesh.frame.perMetre : meshSteps(dem);
    const glm::dvec2 origin = onMap ? mesh.frame.centre : glm::dvec2(0.0);
    std::vector<int> numbers(tin.points().size(), -1);
    for (int triangle = 0; triangle < tin.triangleCount(); ++triangle) {
        if (!samples.hasData(tin.cornersOf(triangle)))
            continue;
        glm::ivec3 corners = tin.indicesOf(triangle);
        for (int i = 0; i < 3; ++i) {
            if (const TinPoint& point = tin.points()[corners[i]]; numbers[corners[i]] < 0) {
                numbers[corners[i]] = static_cast<int>(mesh.vertices.size());
                mesh.vertices.emplace_back(
                    origin + steps * (glm::dvec2(point.at) - 0.5 * glm::dvec2(dem.size() - 1)), point.height);
            }
            corners[i] = numbers[corners[i]];
        }
        mesh.triangles.emplace_back(
            glm::determinant(steps) > 0.0 ? corners : glm::ivec3(corners.x, corners.z, corners.y));
    }
    mesh.triangulationMs = 1e-6 * static_cast<double>(clock.nsecsElapsed());
    if (mesh.triangles.empty())
        dem.failAsEmpty();
    const auto stranded =
        std::ranges::count_if(tin.points(), [](const TinPoint& point) { return !std::isnan(point.height); }) -
        std::ssize(mesh.vertices);
    if (stranded > 0)
        mesh.warnings
            << Text::tr(
                   "%1 cells have too few neighbours with data to be part of a triangle, and are left out.")
                   .arg(stranded);
    return mesh;
}

}  // namespace fieldlight
