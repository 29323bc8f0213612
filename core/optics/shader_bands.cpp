#include "core/optics/shader_bands.h"

#include "core/base/random.h"

#include <Eigen/Cholesky>
#include <Eigen/QR>

namespace fieldlight {
namespace {

constexpr std::array<int, kMaxShaderBands> kFittedNm{420, 450, 470, 490, 510, 530,
                                                     550, 570, 590, 610, 640, 690};

/// Cubes put most leaves at low contents, where colour changes fastest.
LeafTissue trainingLeaf(Random& random) {
    const auto upTo = [&](double most) { return most * std::pow(random.uniform(), 3.0); };
    LeafTissue tissue;
    tissue.chlorophyll = upTo(120.0);
    tissue.carotenoids = upTo(30.0);
    tissue.anthocyanins = upTo(40.0);
    tissue.brown = upTo(4.0);
    tissue.dryMatter = upTo(0.03);
    tissue.structure = random.between(1.0F, 3.0F);
    return tissue;
}

std::vector<ShaderBand> fitProspectBands() {
    using Values = Eigen::Matrix<double, kMaxShaderBands, 1>;
    Eigen::Matrix<double, kMaxShaderBands, kMaxShaderBands> normal = decltype(normal)::Zero();
    Eigen::Matrix<double, kMaxShaderBands, 3> moments = decltype(moments)::Zero();
    const auto indexOf = [](int band) { return (kFittedNm[band] - wavelengthNm(0)) / 10; };
    const auto observe = [&](const LeafOptics& leaf, double BandOptics::*quantity, const LinearRgb& colour) {
        Values values;
        for (int i = 0; i < kMaxShaderBands; ++i)
            values[i] = leaf.bands[indexOf(i)].*quantity;
        // The eye sees an error in a dark colour better than in a bright one.
        const double weight = 1.0 / square(0.02 + colour.g);
        normal += weight * values * values.transpose();
        moments += weight * values * Eigen::RowVector3d(colour.r, colour.g, colour.b);
    };
    Random random(1);
    for (int i = 0; i < 400; ++i) {
        const LeafOptics leaf = leafOptics(LeafModel::ProspectD, trainingLeaf(random));
        observe(leaf, &BandOptics::reflectance, leaf.reflectance);
        observe(leaf, &BandOptics::transmittance, leaf.transmittance);
    }
    const decltype(moments) weights = normal.ldlt().solve(moments);
    std::vector<ShaderBand> bands(kMaxShaderBands);
    for (int i = 0; i < kMaxShaderBands; ++i)
        bands[i] = {leafBands(LeafModel::ProspectD)[indexOf(i)],
                    {weights(i, 0), weights(i, 1), weights(i, 2)}};
    return bands;
}

std::vector<ShaderBand> channelBands(LeafModel model) {
    const std::vector<LeafBand>& bands = leafBands(model);
    return {{bands[0], {1.0, 0.0, 0.0}}, {bands[1], {0.0, 1.0, 0.0}}, {bands[2], {0.0, 0.0, 1.0}}};
}

/// Fits the reciprocals of `points.z` by least squares, reweighted as by Sanathanan and Koerner (1963). The
/// powers are of `points.x` and `points.y`. Errors count as shares of the value plus `floor`.
PileFit::Polynomial fitReciprocals(const std::vector<glm::dvec3>& points, double floor) {
    constexpr int kTerms = 4 * std::tuple_size_v<PileFit::Polynomial>;
    const Eigen::Index count = std::ssize(points);
    Eigen::MatrixXd terms(count, kTerms);
    Eigen::ArrayXd values(count);
    for (Eigen::Index row = 0; row < count; ++row) {
        const glm::dvec3& point = points[static_cast<std::size_t>(row)];
        values[row] = point.z;
        terms(row, 0) = 1.0;
        for (int term = 1; term < kTerms; ++term)
            terms(row, term) =
                term % 4 == 0 ? terms(row, term - 4) * point.x : terms(row, term - 1) * point.y;
    }
    Eigen::VectorXd factors;
    Eigen::ArrayXd fitted = values;
    for (int round = 0; round < 4; ++round) {
        const Eigen::ArrayXd weights = fitted / (values + floor);
        const Eigen::MatrixXd weighted = terms.array().colwise() * (weights * values);
        factors = weighted.householderQr().solve(weights.matrix());
        fitted = (terms * factors).array().abs().inverse();
    }
    PileFit::Polynomial fit{};
    for (int term = 0; term < kTerms; ++term)
        fit[static_cast<std::size_t>(term / 4)][term % 4] = factors[term];
    return fit;
}

}  // namespace

PileFit fitPile(std::span<const ShaderBand> bands) {
    constexpr int kSteps = 30;
    constexpr double kLeastAbsorption = 1e-3;
    std::vector<glm::dvec3> reflected;
    std::vector<glm::dvec3> transmitted;
    for (const double plates : {1.0, 1.3, 1.8, 2.5, 3.3, 4.0}) {
        for (int step = 0; step <= kSteps; ++step) {
            const double k = kLeastAbsorption * std::pow(PileFit::kMostAbsorption / kLeastAbsorption,
                                                         static_cast<double>(step) / kSteps);
            glm::dvec2 sum(0.0);
            for (ShaderBand each : bands) {
                // In a band where chlorophyll alone absorbs, its content is the absorption.
                each.band.constants = {each.band.constants.refractiveIndex, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0};
                const BandOptics optics = bandOptics(LeafModel::ProspectD, each.band,
                                                     {.chlorophyll = k * plates, .structure = plates});
                sum += glm::dvec2(optics.reflectance - (1.0 - each.band.entering), optics.transmittance);
            }
            sum /= static_cast<double>(bands.size());
            reflected.emplace_back(k, 1.0 / plates, sum.x);
            transmitted.emplace_back(k * plates, plates, sum.y);
        }
    }
    return {.perReflectance = fitReciprocals(reflected, 0.05),
            .perTransmittance = fitReciprocals(transmitted, 0.01)};
}

const std::vector<ShaderBand>& shaderBands(LeafModel model) {
    static const std::array all{fitProspectBands(), channelBands(LeafModel::Plate),
                                channelBands(LeafModel::Miao)};
    return all[static_cast<std::size_t>(model)];
}

}  // namespace fieldlight
