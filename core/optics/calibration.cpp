#include "core/optics/calibration.h"

namespace fieldlight {

LinearRgb corrected(const LinearRgb& colour, const LabCorrection& correction) {
    return toLinearRgb(Lab::from(correction * glm::dvec4(toLab(colour).vector(), 1.0)));
}

LeafOptics ColourModel::optics(const LeafTissue& tissue) const {
    LeafOptics result = leafOptics(model, tissue);
    if (isCalibrated()) {
        result.reflectance = corrected(result.reflectance, calibration->reflectance);
        result.transmittance = corrected(result.transmittance, calibration->transmittance);
    }
    return result;
}

LabCorrection fitCorrection(const std::vector<std::pair<LinearRgb, LinearRgb>>& simulatedAndMeasured) {
    // The variance of a leaf's scatter, 3², over that expected of a gain's departure from one, 0.3².
    constexpr double kRidge = 100.0;
    if (simulatedAndMeasured.empty())
        return LabCorrection(1.0);
    const auto count = static_cast<double>(simulatedAndMeasured.size());
    glm::dvec3 centre(0.0);
    glm::dvec3 offset(0.0);
    for (const auto& [simulated, measured] : simulatedAndMeasured) {
        centre += toLab(simulated).vector() / count;
        offset += (toLab(measured).vector() - toLab(simulated).vector()) / count;
    }
    glm::dmat3 spread(kRidge);
    glm::dmat3 moments(0.0);
    for (const auto& [simulated, measured] : simulatedAndMeasured) {
        const glm::dvec3 from = toLab(simulated).vector();
        spread += glm::outerProduct(from - centre, from - centre);
        moments += glm::outerProduct(toLab(measured).vector() - from - offset, from - centre);
    }
    const glm::dmat3 slope = moments * glm::inverse(spread);
    LabCorrection correction(glm::dmat3(1.0) + slope);
    correction[3] = offset - slope * centre;
    return correction;
}

}  // namespace fieldlight
