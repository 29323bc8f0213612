#pragma once

#include "core/base/progress.h"
#include "core/input/mesh/mesh_file.h"
#include "core/plant/measured_plant.h"
#include "core/plant/scan/ribbon.h"

namespace fieldlight {

/// What is known of a scan before it is fitted.
struct ScanHints {
    std::optional<glm::mat3> upright{};  ///< The turn that stands it up. It is then not straightened
    double metresPerUnit = 0.0;          ///< 0 finds it
};

/// A scan sorted into organs, and our own plant that follows it.
struct ScanFit {
    MeasuredPlant plant;
    glm::mat3 turn{1.0F};  ///< From the file's axes
    double metresPerUnit = 1.0;
    glm::vec3 foot{0.0F};  ///< In the coordinates of the file's `surface`
    bool hasPot = false;
    bool usesLabels = false;
    bool hasWholeBlades = false;  ///< Most are each one piece of a mesh
    bool isUnitUsual = true;      ///< Or else the plant was scaled to a usual size

    /// Evenly spaced, in the plant's own metres. Each blade's tag has its rank.
    std::vector<glm::vec3> points;
    std::vector<PartTag> parts;
    /// One for each of the plant's blades, in the points' coordinates divided by `sizeM`.
    std::vector<Ribbon> ribbons;
    float sizeM = 1.0F;
    /// The share of the leaf area that lies on none of the blades.
    float unsureShare = 0.0F;

    /// Throws an Error about `path` if the scan is of no maize plant.
    [[nodiscard]] static ScanFit of(const MeshFile& file, const QString& path, const ScanHints& hints = {},
                                    const Progress& progress = {});

    /// From the coordinates of the file's `surface`.
    [[nodiscard]] glm::vec3 toPlant(const glm::vec3& point) const {
        return static_cast<float>(metresPerUnit) * (turn * (point - foot));
    }
};

/// Points at most about `spacing` apart over some triangles. Each is given with its triangle's number.
void strewOver(const Surface& surface, float spacing,
               const std::function<void(const glm::vec3&, std::size_t)>& take);

}  // namespace fieldlight
