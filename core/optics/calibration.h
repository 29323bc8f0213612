#pragma once

#include "core/optics/leaf_model.h"

#include <optional>

namespace fieldlight {

/// An affine map of L*a*b*: the columns multiply L*, a*, b* and 1.
using LabCorrection = glm::dmat4x3;

/// Brings one model's colours closer to a set of measured leaves.
struct Calibration {
    LeafModel model = LeafModel::ProspectD;
    LabCorrection reflectance{1.0};
    LabCorrection transmittance{1.0};

    bool operator==(const Calibration&) const = default;
};

[[nodiscard]] LinearRgb corrected(const LinearRgb& colour, const LabCorrection& correction);

/// A leaf model, with the calibration if that was made for it.
struct ColourModel {
    LeafModel model = LeafModel::ProspectD;
    std::optional<Calibration> calibration;

    [[nodiscard]] bool isCalibrated() const { return calibration && calibration->model == model; }
    /// Only the colours are corrected, and not the bands.
    [[nodiscard]] LeafOptics optics(const LeafTissue& tissue) const;
    bool operator==(const ColourModel&) const = default;
};

/// Least squares, drawn toward no correction so that a few leaves cannot give a wild one.
[[nodiscard]] LabCorrection
fitCorrection(const std::vector<std::pair<LinearRgb, LinearRgb>>& simulatedAndMeasured);

}  // namespace fieldlight
