#include "core/plant/import/plant_import.h"

#include "core/base/error.h"
#include "core/formats/file_formats.h"
#include "core/input/file_kind.h"
#include "core/input/mesh/scan_file.h"
#include "core/input/table/vocabulary.h"
#include "core/plant/import/anatomy.h"
#include "core/plant/import/scan_import.h"
#include "core/plant/import/simplify.h"
#include "core/plant/import/support.h"
#include "core/plant/import/surface_repair.h"
#include "core/plant/plate.h"

namespace fieldlight {
namespace {

/// `floor` is the way that a support faced, if one has been taken out.
void standUp(Surface& surface, std::optional<UpAxis> floor, const MeshFile& file, const MeshOptions& options,
             MeshFacts& facts) {
    if (floor)
        facts.assumptions << Text::tr("A floor, slab or pot under the plants is left out.");
    else if ((floor = removeFloor(surface)))
        facts.assumptions << Text::tr("A flat floor under the plants is left out.");
    facts.up = options.up;
    if (options.up == UpAxis::Detect) {
        facts.up = floor ? *floor : detectUpAxis(surface, glm::vec3(-file.offset));
        facts.assumptions
            << Text::tr("Up is taken to be %1 (--plant-up).").arg(upAxisNames()[static_cast<int>(facts.up)]);
    }
    for (glm::vec3& point : surface.points)
        point = standingUp(facts.up) * point;

    const glm::vec3 size = surface.bounds().size();
    facts.metresPerUnit = options.metresPerUnit;
    if (options.metresPerUnit <= 0.0) {
        facts.metresPerUnit = detectUnit(size.y > 1e-3F * glm::length(size) ? size.y : glm::length(size));
        facts.assumptions
            << Text::tr("One unit is taken to be %1 m (--plant-unit).").arg(facts.metresPerUnit);
    }
    for (glm::vec3& point : surface.points)
        point *= static_cast<float>(facts.metresPerUnit);
}

/// Moves the base to the origin, and returns the feet of the stems from there.
std::vector<glm::vec3> setOnGround(Surface& surface, const MeshFile& file, MeshRole role,
                                   const MeshOptions& options, MeshFacts& facts) {
    const Box box = surface.bounds();
    const glm::dmat3 toMetres = glm::dmat3(standingUp(facts.up)) * facts.metresPerUnit;
    std::vector<glm::vec3> feet = findFeet(surface);
    const bool stand = role == MeshRole::Canopy || feet.size() > 2;
    if (!stand)
        feet.resize(1);
    if (stand && role == MeshRole::Plant)
        facts.warnings
            << Text::tr("The mesh seems to hold %1 plants, and all are sown at every station. To place it "
                        "once, open it as a canopy (--canopy).")
                   .arg(feet.size());
    glm::vec3 base = feet.size() > 1 ? atHeight(onMap(box.centre()), feet[0].y) : feet[0];
    if (options.base)
        base = toMetres * (*options.base - file.offset);
    facts.base = glm::inverse(toMetres) * glm::dvec3(base) + file.offset;
    if (!options.base) {
        const double grain = 0.001 / facts.metresPerUnit;
        const glm::dvec3 shown = glm::round(facts.base / grain) * grain + 0.0;
        facts.assumptions << Text::tr("The base is taken to be at %1,%2,%3 (--plant-base).")
                                 .arg(shown.x)
                                 .arg(shown.y)
                                 .arg(shown.z);
    }
    for (glm::vec3& point : surface.points)
        point -= base;
    for (glm::vec3& foot : feet)
        foot -= base;
    return feet;
}

/// Where blades touch, or the file names its leaves, a fit may tell them apart better than the mesh's pieces
/// do.
std::optional<Anatomy> dissectedByFit(const Surface& surface, const MeshFile& file, const MeshFacts& facts,
                                      const Anatomy& byPieces) {
    const auto named = file.labelNames.filter(wordsFor("organ.leaf")).size();
    const bool isInDoubt =
        byPieces.tangledShare > 0.1F || file.isScan || (named >= 3 && named > byPieces.blades);
    // In a ragged mesh flaps of the stalk pass for blades, and in a whorl a blade may be cut in two.
    const auto pieces = surface.triangles.size() < 200'000 ? std::ssize(surface.pieces()) : 0;
    const bool isRagged = !isInDoubt && (byPieces.tangledShare > 0.01F || pieces > byPieces.blades + 3 ||
                                         (pieces > 4 && pieces <= byPieces.blades));
    if (byPieces.plants > 1 || !(isInDoubt || isRagged))
        return std::nullopt;
    MeshFile upright = file;
    for (glm::vec3& point : upright.surface.points)
        point = standingUp(facts.up) *
                glm::vec3(facts.metresPerUnit * (glm::dvec3(point) + file.offset - facts.base));
    try {
        const ScanFit fit = ScanFit::of(upright, {}, {.upright = glm::mat3(1.0F), .metresPerUnit = 1.0});
        if (isRagged && (fit.unsureShare > 0.03F || !fit.hasWholeBlades ||
                         std::ssize(fit.plant.blades) + 1 >= byPieces.blades))
            return std::nullopt;
        return fit.unsureShare <= std::max(0.1F, 0.5F * byPieces.tangledShare)
                   ? std::optional(dissectByFit(surface, fit))
                   : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;  // It is still drawn, with a warning of what is tangled.
    }
}

}  // namespace

QStringList upAxisNames() {
    return {"auto", "x", "y", "z", "-x", "-y", "-z"};
}

ImportedPlant importPlant(const QString& path, MeshRole role, const MeshOptions& options,
                          const Progress& progress) {
    if (role != MeshRole::Canopy && formats::tables().match(path) && !isScanText(path) &&
        isBladeTable(glanceAtSheets(path)))
        return plantFromTable(path);
    const MeshFile file = readAs(Use::Plant, {path}, [&] {
        return readPlantFile(path, progress.step(Text::tr("Reading the mesh"), 0.0, 0.3));
    });
    if (file.triangles == 0 && (role == MeshRole::Canopy || options.drawing == PlantDrawing::Mesh))
        throw Error(path, Text::tr("This is a point cloud, with no surfaces to draw. Open it as one plant "
                                   "(--plant), to have blades fitted to it."));
    if (role != MeshRole::Canopy &&
        (options.drawing == PlantDrawing::Fitted || (file.isScan && options.drawing == PlantDrawing::Usual)))
        return readAs(Use::Plant, {path},
                      [&] { return fittedPlant(file, path, options, progress.step({}, 0.3, 1.0)); });
    MeshFacts facts;
    facts.triangles = file.triangles;
    facts.warnings = file.warnings;

    const Progress sorting = progress.step(Text::tr("Finding stems and blades"), 0.3, 0.85);
    // A slab can be so much wider than the plant that welding to its scale would spoil the plant.
    Surface surface = welded(file.surface, 1e-7F * glm::length(file.surface.bounds().size()));
    const std::optional<UpAxis> support = removeSupport(surface);
    if (!support)
        surface = file.surface;
    surface = welded(surface, 4e-6F * glm::length(surface.bounds().size()));
    if (surface.triangles.empty())
        throw Error(path, Text::tr("The triangles are too small beside the distances between them. Export "
                                   "the plant on its own."));
    sorting.report(0.1);
    standUp(surface, support, file, options, facts);
    const glm::vec3 sizeM = surface.bounds().size();
    if (sizeM.y > 12.0F || glm::length(sizeM) < 0.01F || glm::length(sizeM) > 2000.0F)
        throw Error(
            path,
            Text::tr(
                "The mesh would be %1 m tall and %2 m wide, which no maize is. Set its unit (--plant-unit) "
                "or its up axis (--plant-up).")
                .arg(sizeM.y)
                .arg(sizeM.x));
    surface = sewn(surface, 0.012F * std::max(sizeM.y, 0.01F));
    const std::vector<glm::vec3> feet = setOnGround(surface, file, role, options, facts);
    Anatomy anatomy = dissect(surface, feet, sorting.step(Text::tr("Finding stems and blades"), 0.3, 1.0));
    if (std::optional<Anatomy> byFit = dissectedByFit(surface, file, facts, anatomy))
        anatomy = std::move(*byFit);
    facts.unsureShare = anatomy.tangledShare;
    if (anatomy.tangledShare > 0.1F)
        facts.warnings
            << Text::tr("In %1% of the leaf area, blades cannot be told apart. There, symptoms follow height "
                        "and not the blade. A mesh whose leaves do not touch will work fully.")
                   .arg(roundToInt(100.0 * anatomy.tangledShare));

    const Progress simplifying = progress.step(Text::tr("Simplifying the plant"), 0.85, 1.0);
    PlantModel model = withLevelsOfDetail(anatomy);
    simplifying.report(1.0);
    facts.heightM = model.bounds().high.y;
    facts.leafAreaM2 = model.finest().leafAreaM2();
    facts.leaves = anatomy.blades;
    facts.plants = anatomy.plants;
    for (const auto& [rank, size] :
         facts.leaves > 0 ? bladeSizesM(model.finest()) : std::map<int, glm::vec3>())
        facts.blades.push_back({rank, size.x, size.y, size.z});
    return {std::move(model), facts};
}

}  // namespace fieldlight
