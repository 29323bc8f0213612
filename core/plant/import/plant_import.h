#pragma once

#include "core/base/progress.h"
#include "core/plant/import/stance.h"
#include "core/plant/plant_mesh.h"

#include "core/plant/measured_plant.h"
#include <QStringList>

namespace fieldlight {

/// Whether a plant is drawn as its own triangles, or as our blades fitted to it. Usually meshes are the
/// first, and scans the second.
enum class PlantDrawing { Usual, Mesh, Fitted };

/// What the user says about a mesh, in place of what would be detected.
struct MeshOptions {
    UpAxis up = UpAxis::Detect;
    double metresPerUnit = 0.0;      ///< 0 detects it
    std::optional<glm::dvec3> base;  ///< The point that goes on the ground, in the file's coordinates
    PlantDrawing drawing = PlantDrawing::Usual;

    bool operator==(const MeshOptions&) const = default;
};

/// What was understood of a mesh.
struct MeshFacts {
    std::size_t triangles = 0;  ///< In the file
    double heightM = 0.0;
    double leafAreaM2 = 0.0;
    int leaves = 0;
    int plants = 0;
    UpAxis up = UpAxis::Y;
    double metresPerUnit = 1.0;
    glm::dvec3 base{0.0};
    QStringList assumptions;  ///< What was detected, in words
    QStringList warnings;
    std::vector<BladeMeasure> blades{};  ///< Of its first plant
    int lowestRank = 1;
    std::size_t points = 0;     ///< Of a cloud
    glm::dvec2 distanceM{0.0};  ///< From a scan to the fitted plant: the median, and the 95th percentile
    double unsureShare = 0.0;   ///< Of the leaf area, in which no single blades were told apart
};

enum class MeshRole {
    Plant,   ///< One plant, to be sown in rows
    Canopy,  ///< A whole stand, to be placed once
    Either,
};

struct ImportedPlant {
    PlantModel model;  ///< Upright, in metres, with its base at the origin
    MeshFacts facts;
    std::optional<MeasuredPlant> measured{};  ///< If the model is grown from that, and so can be grown again
    std::vector<glm::vec4>
        scan{};  ///< The points that it was fitted to, each with its distance from the model
};

/// From a mesh, a scan, a folder of organs, or a table of blades.
[[nodiscard]] ImportedPlant importPlant(const QString& path, MeshRole role = MeshRole::Either,
                                        const MeshOptions& options = {}, const Progress& progress = {});

/// "auto", "x", "y", "z", "-x", "-y", "-z", in the order of UpAxis.
[[nodiscard]] QStringList upAxisNames();

}  // namespace fieldlight
