#include "core/optics/shader_bands.h"

#include "core/base/random.h"

#include <Eigen/Cholesky>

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

}  // namespace

const std::vector<ShaderBand>& shaderBands(LeafModel model) {
    static const std::array all{fitProspectBands(), channelBands(LeafModel::Plate),
                                channelBands(LeafModel::Miao)};
    return all[static_cast<std::size_t>(model)];
}

}  // namespace fieldlight
