#include "core/base/random.h"
#include "core/optics/leaf_bsdf.h"
#include "core/optics/leaf_model.h"
#include "core/optics/shader_bands.h"
#include "tests/support/files.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

double largestError(const LinearRgb& got, const LinearRgb& wanted) {
    const glm::dvec3 error = glm::abs(got.vector() - wanted.vector());
    return std::max({error.x, error.y, error.z});
}

LeafTissue anyTissue() {
    return {.chlorophyll = anyBetween(0, 150),
            .carotenoids = anyBetween(0, 40),
            .anthocyanins = anyBetween(0, 50),
            .brown = anyBetween(0, 5),
            .dryMatter = anyBetween(0, 0.05),
            .water = anyBetween(0, 0.08),
            .structure = anyBetween(1, 4)};
}

glm::dvec3 directionAt(double cosine, double turn) {
    const double sine = std::sqrt(1.0 - cosine * cosine);
    return {sine * std::cos(turn), sine * std::sin(turn), cosine};
}

/// The share of light from one direction that leaves in any, through either face.
double albedo(const LeafSurface& surface, const glm::dvec3& toLight) {
    constexpr int kSteps = 160;
    double sum = 0.0;
    for (int ring = 0; ring < 2 * kSteps; ++ring) {
        const double cosine = (ring + 0.5) / kSteps - 1.0;
        for (int step = 0; step < kSteps; ++step)
            sum += leafBsdf(surface, toLight, directionAt(cosine, 2.0 * kPi * (step + 0.5) / kSteps)).g *
                   std::abs(cosine);
    }
    return sum * 2.0 * kPi / (kSteps * kSteps);
}

}  // namespace

class LeafOpticsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theShadersBandsAndCurvesHoldOverTheSliders() {
        const std::vector<ShaderBand>& bands = shaderBands(LeafModel::ProspectD);
        Random random(2);
        double worst = 0.0;
        for (int leaf = 0; leaf < 5000; ++leaf) {
            const auto upTo = [&](double most) { return most * std::pow(random.uniform(), 3.0); };
            const LeafTissue tissue{.chlorophyll = upTo(150.0),
                                    .carotenoids = upTo(40.0),
                                    .anthocyanins = upTo(50.0),
                                    .brown = upTo(5.0),
                                    .dryMatter = upTo(0.05),
                                    .water = upTo(0.08),
                                    .structure = random.between(1.0F, 4.0F)};
            const LeafOptics exact = leafOptics(LeafModel::ProspectD, tissue);
            const FittedOptics fitted = fittedOptics(tissue);
            glm::dvec3 reflected = exact.surface.vector();
            glm::dvec3 transmitted(0.0);
            for (std::size_t i = 0; i < bands.size(); ++i) {
                reflected += bands[i].weight * fitted.reflectances.at(i);
                transmitted += bands[i].weight * fitted.transmittances.at(i);
            }
            worst = std::max({worst, deltaE00(LinearRgb::from(reflected), exact.reflectance),
                              deltaE00(LinearRgb::from(transmitted), exact.transmittance)});
        }
        VERIFY_BETWEEN(worst, 0.0, 0.5);
    }

    void prospectMatchesItsAuthorsOutput() {
        NEEDS_DATA();
        const QList<QStringList> golden = rowsOf(dataFile("optics/golden_prospect_d.csv"));
        const QList<QStringList> cone = rowsOf(dataFile("optics/golden_tav_alpha40.csv"));
        const LeafOptics optics = leafOptics(LeafModel::ProspectD, {.chlorophyll = 30,
                                                                    .carotenoids = 10,
                                                                    .anthocyanins = 1,
                                                                    .brown = 0,
                                                                    .dryMatter = 0.009,
                                                                    .water = 0.015,
                                                                    .structure = 1.2});
        QCOMPARE(optics.bands.size(), kWavelengthCount);
        for (const BandOptics& band : optics.bands) {
            const int row = band.wavelengthNm - 400;
            VERIFY_NEAR(band.reflectance, golden[row][1].toDouble(), 0.001);
            VERIFY_NEAR(band.transmittance, golden[row][2].toDouble(), 0.001);
            VERIFY_NEAR(meanTransmissivity(40.0, cone[row][1].toDouble()), cone[row][2].toDouble(), 1e-5);
        }
    }

    void plateMatchesTable1OfMiao2016() {
        const std::vector<std::tuple<double, double, LinearRgb, LinearRgb>> table{
            {31.6, 10.6, {0.0437, 0.1252, 0.0436}, {0.0632, 0.2875, 0.0095}},
            {59.1, 7.3, {0.0382, 0.0788, 0.0435}, {0.0159, 0.1990, 0.0031}},
            {0.0, 9.1, {0.3933, 0.3041, 0.0540}, {0.6067, 0.5378, 0.0808}},
            {11.6, 3.2, {0.0940, 0.2329, 0.0578}, {0.2034, 0.4464, 0.0942}}};
        for (const auto& [cab, car, reflectance, transmittance] : table) {
            const LeafOptics optics =
                leafOptics(LeafModel::Plate, {.chlorophyll = cab, .carotenoids = car, .dryMatter = 0.0});
            VERIFY_BETWEEN(largestError(optics.reflectance, reflectance), 0.0, 0.001);
            VERIFY_BETWEEN(largestError(optics.transmittance, transmittance), 0.0, 0.001);
        }
    }

    void coloursMatchTheOneNanometreModel() {
        const std::vector<std::tuple<LeafModel, LeafTissue, LinearRgb, LinearRgb>> table{
            {LeafModel::ProspectD,
             {.chlorophyll = 45, .carotenoids = 10, .anthocyanins = 1.5, .brown = 0},
             {0.0613, 0.0980, 0.0351},
             {0.0508, 0.0889, -0.0083}},
            {LeafModel::ProspectD,
             {.chlorophyll = 8, .carotenoids = 6, .anthocyanins = 0, .brown = 0},
             {0.2841, 0.2571, 0.0315},
             {0.3040, 0.2598, 0.0015}},
            {LeafModel::ProspectD,
             {.chlorophyll = 0, .carotenoids = 2, .anthocyanins = 0, .brown = 1},
             {0.2473, 0.1543, 0.0765},
             {0.2663, 0.1528, 0.0576}},
            {LeafModel::ProspectD,
             {.chlorophyll = 35, .carotenoids = 8, .anthocyanins = 20, .brown = 0},
             {0.0638, 0.0462, 0.0402},
             {0.0556, 0.0185, -0.0018}},
            {LeafModel::Miao,
             {.chlorophyll = 40, .carotenoids = 5, .anthocyanins = 0, .brown = 0},
             {0.0336, 0.1184, 0.0313},
             {0.0451, 0.2481, 0.0148}}};
        for (const auto& [model, tissue, reflectance, transmittance] : table) {
            VERIFY_BETWEEN(largestError(leafOptics(model, tissue).reflectance, reflectance), 0.0, 0.0005);
            VERIFY_BETWEEN(largestError(leafOptics(model, tissue).transmittance, transmittance), 0.0, 0.0005);
        }
    }

    void noLeafMakesLight() {
        QVERIFY(alwaysHolds([] {
            const LeafTissue tissue = anyTissue();
            for (const LeafModel model : {LeafModel::ProspectD, LeafModel::Plate, LeafModel::Miao}) {
                for (const BandOptics& band : leafOptics(model, tissue).bands)
                    RC_ASSERT(band.reflectance > 0.0 && band.transmittance >= 0.0 &&
                              band.reflectance + band.transmittance <= 1.0);
            }
        }));
    }

    void aClearLeafAbsorbsNothing() {
        for (const LeafModel model : {LeafModel::ProspectD, LeafModel::Plate}) {
            for (const BandOptics& band : leafOptics(model, {.chlorophyll = 0,
                                                            .carotenoids = 0,
                                                            .anthocyanins = 0,
                                                            .brown = 0,
                                                            .dryMatter = 0,
                                                            .water = 0,
                                                            .structure = 2.3})
                                              .bands)
                VERIFY_NEAR(band.reflectance + band.transmittance, 1.0, 1e-6);
        }
    }

    void moreLayersTransmitLess() {
        QVERIFY(leafOptics(LeafModel::ProspectD, {.structure = 2.5}).transmittance.g <
                leafOptics(LeafModel::ProspectD, {}).transmittance.g);
    }

    void theBsdfIsReciprocal() {
        QVERIFY(alwaysHolds([] {
            const LeafOptics optics = leafOptics(LeafModel::ProspectD, anyTissue());
            const LeafSurface surface{optics.diffuse(), optics.transmittance,
                                      splitRoughness(anyBetween(0.05, 1), anyBetween(0, 1))};
            const glm::dvec3 first = directionAt(anyBetween(0.01, 1), anyBetween(0, 7));
            const glm::dvec3 second = directionAt(anyBetween(-1, 0.99) + 1e-5, anyBetween(0, 7));
            // Its terms are the shaders' own, in single precision.
            const LinearRgb forward = leafBsdf(surface, first, second);
            RC_ASSERT(largestError(forward, leafBsdf(surface, second, first)) < 1e-5 * (1.0 + forward.g));
        }));
    }

    void theBsdfConservesEnergy() {
        const LeafOptics clear = leafOptics(LeafModel::ProspectD, {.chlorophyll = 0,
                                                                   .carotenoids = 0,
                                                                   .anthocyanins = 0,
                                                                   .brown = 0,
                                                                   .dryMatter = 0,
                                                                   .water = 0,
                                                                   .structure = 1.5});
        const LeafOptics albino =
            leafOptics(LeafModel::ProspectD, {.chlorophyll = 0, .carotenoids = 0, .anthocyanins = 0});
        // Shirley's coupling takes Schlick's Fresnel term, and the gloss the exact one. They differ by half a
        // percent, which shows only in a leaf that has no matter to absorb it.
        for (const auto& [leaf, most] : {std::pair(clear, 1.006), {albino, 1.0}}) {
            for (const double roughness : {0.15, 0.39, 1.0}) {
                for (const double cosine : {0.1, 0.4, 0.9})
                    VERIFY_BETWEEN(
                        albedo({leaf.diffuse(), leaf.transmittance, splitRoughness(roughness, 1.0)},
                               directionAt(cosine, 0.6)),
                        0.4, most);
            }
        }
    }

    void theGlossIsNotCountedTwice() {
        const LeafOptics optics = leafOptics(LeafModel::ProspectD, {});
        VERIFY_NEAR(albedo({optics.diffuse(), {}, splitRoughness(0.39, 1.0)}, directionAt(0.9, 0.6)),
                    optics.reflectance.g, 0.01);
    }
};

FIELDLIGHT_SUITE(LeafOpticsTest)

}  // namespace fieldlight::test

#include "leaf_optics_test.moc"
