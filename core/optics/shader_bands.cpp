#include "core/optics/shader_bands.h"

#include "core/base/random.h"

#include <Eigen/Cholesky>
#include <Eigen/QR>

namespace fieldlight {
namespace {

constexpr std::array<int, kMaxShaderBands> kFittedNm{420, 450, 470, 490, 510, 530,
                                                     550, 570, 600, 630, 660, 700};

/// Cubes put most leaves at low contents, where colour changes fastest.
LeafTissue trainingLeaf(Random& random) {
    const auto upTo = [&](double most) { return most * std::pow(random.uniform(), 3.0); };
    LeafTissue tissue;
    tissue.chlorophyll = upTo(150.0);
    tissue.carotenoids = upTo(40.0);
    tissue.anthocyanins = upTo(50.0);
    tissue.brown = upTo(5.0);
    tissue.dryMatter = upTo(0.05);
    tissue.structure = random.between(1.0F, 4.0F);
    return tissue;
}

std::vector<ShaderBand> channelBands(LeafModel model) {
    const std::vector<LeafBand>& bands = leafBands(model);
    return {{bands[0], {1.0, 0.0, 0.0}}, {bands[1], {0.0, 1.0, 0.0}}, {bands[2], {0.0, 0.0, 1.0}}};
}

struct CurvePoint {
    double k;
    double x;
    glm::dvec4 values;
};

/// For the bands' mean, by least squares, reweighted as by Sanathanan and Koerner (1963).
BandCurve fitSharedCurve(const std::vector<CurvePoint>& points, double floor) {
    constexpr int kTerms = 4 * std::tuple_size_v<decltype(BandCurve::rows)>;
    const Eigen::Index count = std::ssize(points);
    Eigen::MatrixXd terms(count, kTerms);
    Eigen::ArrayXd values(count);
    for (Eigen::Index row = 0; row < count; ++row) {
        const CurvePoint& point = points[static_cast<std::size_t>(row)];
        values[row] = glm::dot(point.values, glm::dvec4(0.25));
        terms(row, 0) = 1.0;
        for (int term = 1; term < kTerms; ++term)
            terms(row, term) =
                term % 4 == 0 ? terms(row, term - 4) * point.k : terms(row, term - 1) * point.x;
    }
    Eigen::VectorXd factors;
    Eigen::ArrayXd fitted = values;
    for (int round = 0; round < 4; ++round) {
        const Eigen::ArrayXd weights = fitted / (values + floor);
        const Eigen::MatrixXd weighted = terms.array().colwise() * (weights * values);
        factors = weighted.householderQr().solve(weights.matrix());
        fitted = (terms * factors).array().abs().inverse();
    }
    BandCurve curve;
    for (int term = 0; term < kTerms; ++term)
        curve.rows[static_cast<std::size_t>(term / 4)][term % 4] = factors[term];
    return curve;
}

/// Errors count as shares of the value plus `floor`.
BandCurve fitCurve(const std::vector<CurvePoint>& points, double floor) {
    constexpr double kNudge = 0.01;
    const BandCurve shared = fitSharedCurve(points, floor);
    BandCurve curve = shared;
    for (int band = 0; band < 4; ++band) {
        // The stretch is so slight that its effect is linear.
        glm::dmat2 normal(0.0);
        glm::dvec2 moments(0.0);
        for (const auto& [k, x, values] : points) {
            const double plain = shared.at(band, k, x);
            const glm::dvec2 terms(plain, (shared.at(band, k * (1.0 + kNudge), x) - plain) / kNudge);
            const double weight = 1.0 / square(values[band] + floor);
            normal += weight * glm::outerProduct(terms, terms);
            moments += weight * values[band] * terms;
        }
        const glm::dvec2 solved = glm::inverse(normal) * moments;
        curve.heights[band] = solved.x;
        curve.stretches[band] = 1.0 + solved.y / solved.x;
    }
    return curve;
}

const LeafBand& fittedBand(std::size_t index) {
    return leafBands(
        LeafModel::ProspectD)[static_cast<std::size_t>((kFittedNm.at(index) - wavelengthNm(0)) / 10)];
}

PileFit fitPile(std::size_t firstBand) {
    constexpr int kSteps = 30;
    constexpr double kLeastAbsorption = 1e-3;
    std::vector<CurvePoint> reflected;
    std::vector<CurvePoint> transmitted;
    for (const double plates : {1.0, 1.3, 1.8, 2.5, 3.3, 4.0}) {
        for (int step = 0; step <= kSteps; ++step) {
            const double k = kLeastAbsorption * std::pow(PileFit::kMostAbsorption / kLeastAbsorption,
                                                         static_cast<double>(step) / kSteps);
            reflected.push_back({.k = k, .x = 1.0 / plates, .values = {}});
            transmitted.push_back({.k = k * plates, .x = plates, .values = {}});
            for (int i = 0; i < 4; ++i) {
                // In a band where chlorophyll alone absorbs, its content is the absorption.
                LeafBand band = fittedBand(firstBand + static_cast<std::size_t>(i));
                band.constants = {band.constants.refractiveIndex, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0};
                const BandOptics optics =
                    bandOptics(LeafModel::ProspectD, band, {.chlorophyll = k * plates, .structure = plates});
                reflected.back().values[i] = optics.reflectance - (1.0 - band.entering);
                transmitted.back().values[i] = optics.transmittance;
            }
        }
    }
    return {.reflectance = fitCurve(reflected, 0.05), .transmittance = fitCurve(transmitted, 0.002)};
}

/// The weights are fitted to what the curves give, and so make up for some of their error.
std::vector<ShaderBand> fitProspectBands() {
    using Values = Eigen::Matrix<double, kMaxShaderBands, 1>;
    using Normal = Eigen::Matrix<double, kMaxShaderBands, kMaxShaderBands>;
    std::array<Normal, 3> normals{Normal::Zero(), Normal::Zero(), Normal::Zero()};
    std::array<Values, 3> moments{Values::Zero(), Values::Zero(), Values::Zero()};
    const auto observe = [&](const std::array<double, kMaxShaderBands>& inBands, const LinearRgb& colour,
                             const glm::dvec3& surface) {
        const Values values(inBands.data());
        for (int channel = 0; channel < 3; ++channel) {
            // The eye sees an error in a dark colour better than in a bright one.
            const double weight = 1.0 / ((0.01 + colour.g) * (0.01 + std::abs(colour.vector()[channel])));
            normals.at(channel) += weight * values * values.transpose();
            moments.at(channel) += weight * (colour.vector() - surface)[channel] * values;
        }
    };
    Random random(1);
    for (int i = 0; i < 400; ++i) {
        const LeafTissue tissue = trainingLeaf(random);
        const LeafOptics leaf = leafOptics(LeafModel::ProspectD, tissue);
        const FittedOptics fitted = fittedOptics(tissue);
        observe(fitted.reflectances, leaf.reflectance, leaf.surface.vector());
        observe(fitted.transmittances, leaf.transmittance, glm::dvec3(0.0));
    }
    std::vector<ShaderBand> bands(kMaxShaderBands);
    for (int channel = 0; channel < 3; ++channel) {
        const Values weights = normals.at(channel).ldlt().solve(moments.at(channel));
        for (int i = 0; i < kMaxShaderBands; ++i) {
            bands[i].band = fittedBand(i);
            bands[i].weight[channel] = weights[i];
        }
    }
    return bands;
}

}  // namespace

double BandCurve::at(int band, double k, double x) const {
    double sum = 0.0;
    double power = 1.0;
    for (const glm::dvec4& row : rows) {
        sum += power * glm::dot(row, glm::dvec4(1.0, x, x * x, x * x * x));
        power *= k * stretches[band];
    }
    return heights[band] / sum;
}

const std::array<PileFit, kMaxShaderBands / 4>& pileFits() {
    static const std::array fits{fitPile(0), fitPile(4), fitPile(8)};
    return fits;
}

FittedOptics fittedOptics(const LeafTissue& tissue) {
    FittedOptics optics{};
    for (std::size_t i = 0; i < kMaxShaderBands; ++i) {
        const LeafConstants& of = fittedBand(i).constants;
        const double inLeaf = of.chlorophyll * tissue.chlorophyll + of.carotenoids * tissue.carotenoids +
                              of.anthocyanins * tissue.anthocyanins + of.brown * tissue.brown +
                              of.dryMatter * tissue.dryMatter + of.water * tissue.water;
        const double k = std::min(inLeaf / tissue.structure, PileFit::kMostAbsorption);
        const PileFit& fit = pileFits().at(i / 4);
        optics.reflectances.at(i) = fit.reflectance.at(static_cast<int>(i % 4), k, 1.0 / tissue.structure);
        optics.transmittances.at(i) =
            fit.transmittance.at(static_cast<int>(i % 4), k * tissue.structure, tissue.structure);
    }
    return optics;
}

const std::vector<ShaderBand>& shaderBands(LeafModel model) {
    static const std::array all{fitProspectBands(), channelBands(LeafModel::Plate),
                                channelBands(LeafModel::Miao)};
    return all[static_cast<std::size_t>(model)];
}

}  // namespace fieldlight
