#pragma once

#include "core/base/progress.h"
#include "core/plant/import/stance.h"
#include "core/plant/plant_mesh.h"

#include <QStringList>

namespace fieldlight {

/// What the user says about a mesh, in place of what would be detected.
struct MeshOptions {
    UpAxis up = UpAxis::Detect;
    double metresPerUnit = 0.0;      ///< 0 detects it
    std::optional<glm::dvec3> base;  ///< The point that goes on the ground, in the file's coordinates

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
};

enum class MeshRole {
    Plant,   ///< One plant, to be sown in rows
    Canopy,  ///< A whole stand, to be placed once
    Either,
};

struct ImportedPlant {
    PlantModel model;  ///< Upright, in metres, with its base at the origin
    MeshFacts facts;
};

[[nodiscard]] ImportedPlant importPlant(const QString& path, MeshRole role = MeshRole::Either,
                                        const MeshOptions& options = {}, const Progress& progress = {});

/// "auto", "x", "y", "z", "-x", "-y", "-z", in the order of UpAxis.
[[nodiscard]] QStringList upAxisNames();

}  // namespace fieldlight
