#include "core/base/statistics.h"
#include "core/input/leaves/sample_table.h"
#include "core/measure/pigment_fit.h"
#include "core/measure/validation.h"
#include "tests/support/files.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

std::vector<Sample> leavesIn(const QString& name) {
    return readSamples(readSheets(dataFile("leaves/" + name))).samples;
}

Sample modelLeaf(const LeafTissue& tissue, bool spectra = false) {
    const LeafOptics optics = leafOptics(LeafModel::ProspectD, tissue);
    Sample sample{.chemistry = tissue,
                  .measured = {Measurement{optics.reflectance, Spectrum()},
                               Measurement{optics.transmittance, Spectrum()}}};
    for (std::size_t i = 0; i < optics.bands.size(); ++i) {
        (*sample.measured.reflectance->spectrum)[i] = optics.bands[i].reflectance;
        (*sample.measured.transmittance->spectrum)[i] = optics.bands[i].transmittance;
    }
    for (const Side side : kBothSides)
        sample.measured[side]->spectrum = spectra ? sample.measured[side]->spectrum : std::nullopt;
    return sample;
}

PigmentFit fitOf(const LinearRgb& reflectance) {
    return fitPigments({Measurement{reflectance, std::nullopt}, std::nullopt});
}

}  // namespace

class ValidationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void ciede2000MatchesSharmaWuAndDalal() {
        const std::vector<std::tuple<Lab, Lab, double>> pairs{
            {{50, 2.6772, -79.7751}, {50, 0, -82.7485}, 2.0425},
            {{50, 2.8361, -74.02}, {50, 0, -82.7485}, 3.4412},
            {{50, -1.3802, -84.2814}, {50, 0, -82.7485}, 1.0},
            {{50, 0, 0}, {50, -1, 2}, 2.3669},
            {{50, 2.49, -0.001}, {50, -2.49, 0.0009}, 7.1792},
            {{50, 2.49, -0.001}, {50, -2.49, 0.0011}, 7.2195},
            {{50, -0.001, 2.49}, {50, 0.0009, -2.49}, 4.8045},
            {{50, -0.001, 2.49}, {50, 0.0011, -2.49}, 4.7461},
            {{50, 2.5, 0}, {50, 0, -2.5}, 4.3065},
            {{50, 2.5, 0}, {73, 25, -18}, 27.1492},
            {{50, 2.5, 0}, {61, -5, 29}, 22.8977},
            {{50, 2.5, 0}, {56, -27, -3}, 31.9030},
            {{50, 2.5, 0}, {58, 24, 15}, 19.4535},
            {{60.2574, -34.0099, 36.2677}, {60.4626, -34.1751, 39.4387}, 1.2644},
            {{35.0831, -44.1164, 3.7933}, {35.0232, -40.0716, 1.5901}, 1.8645},
            {{22.7233, 20.0904, -46.694}, {23.0331, 14.973, -42.5619}, 2.0373},
            {{90.9257, -0.5406, -0.9208}, {88.6381, -0.8985, -0.7239}, 1.5381},
            {{2.0776, 0.0795, -1.135}, {0.9033, -0.0636, -0.5514}, 0.9082}};
        for (const auto& [first, second, published] : pairs) {
            VERIFY_NEAR(deltaE00(first, second), published, 1e-4);
            VERIFY_NEAR(deltaE00(second, first), published, 1e-4);
        }
    }

    void theAngersLeavesAreMatched() {
        NEEDS_DATA();
        const Validation validation =
            validate(leavesIn("leaves_angers2003.csv"), LeafModel::ProspectD, true, {});
        QCOMPARE(validation.samples.size(), 276);
        VERIFY_BETWEEN(validation.predictions[0].scores.reflectance.meanDe00, 3.0, 4.5);
        VERIFY_BETWEEN(validation.predictions[0].scores.transmittance.meanDe00, 3.0, 5.5);
        VERIFY_NEAR(validation.predictions[Validation::kBaseline].scores.reflectance.meanDe00, 8.0, 0.3);
        VERIFY_BETWEEN(validation.prediction().scores.reflectance.meanDe00, 2.0, 3.1);
        VERIFY_BETWEEN(validation.prediction().scores.transmittance.meanDe00, 2.0, 3.1);
    }

    void theBiasIsSimulatedLessMeasured() {
        Sample sample = modelLeaf({});
        sample.measured.reflectance->colour.g += 0.02;
        VERIFY_NEAR(
            validate({sample}, LeafModel::ProspectD, false, {}).prediction().scores.reflectance.bias.g, -0.02,
            1e-9);
    }

    void chlorophyllIsRecoveredFromTheAngersLeaves() {
        NEEDS_DATA();
        std::vector<Sample> samples = leavesIn("leaves_angers2003.csv");
        for (const double limit :
             {6.2, 6.5, 7.5}) {  // Both spectra, then both colours, then reflected colour alone
            const FitScore score = scoreFits(samples, fitPigments(samples));
            VERIFY_BETWEEN(score.rmse, 0.0, limit);
            VERIFY_BETWEEN(score.coverage, 0.85, 1.0);
            for (Sample& sample : samples) {
                if (!std::exchange(sample.measured.reflectance->spectrum, std::nullopt))
                    sample.measured.transmittance.reset();
                else
                    sample.measured.transmittance->spectrum.reset();
            }
        }
    }

    void maizeGetsPlausibleChlorophyll() {
        NEEDS_DATA();
        for (const auto& [name, count] : {std::pair("maize_wisconsin2014_reflectance.csv", 288),
                                          {"maize_unl2020_reflectance.csv", 100}}) {
            const std::vector<PigmentFit> fits = fitPigments(leavesIn(name));
            QCOMPARE(fits.size(), count);
            std::vector<double> chlorophyll;
            for (const PigmentFit& fit : fits) {
                chlorophyll.push_back(fit.tissue.chlorophyll);
                VERIFY_BETWEEN(fit.tissue.chlorophyll, 10.0, 100.0);
                QCOMPARE(fit.problem, "");
            }
            VERIFY_BETWEEN(quantile(chlorophyll, 0.5), 40.0, 65.0);
        }
    }

    void aCalibrationNeverSeesTheLeafThatScoresIt() {
        // Each leaf is off in its own way and is measured ten times, so only a leak between folds could help.
        std::vector<Sample> samples;
        for (int i = 0; i < 50; ++i) {
            Sample sample = modelLeaf({.chlorophyll = 5.0 + 15.0 * (i % 5)});
            sample.group = QString::number(i % 5);
            sample.measured.reflectance->colour.g *= i % 5 % 2 == 0 ? 1.2 : 0.8;
            samples.push_back(sample);
        }
        const Validation grouped = validate(samples, LeafModel::ProspectD, true, {});
        QCOMPARE(grouped.folds, 5);
        QVERIFY(grouped.prediction().scores.reflectance.meanDe00 >
                grouped.predictions[0].scores.reflectance.meanDe00);
        samples.resize(4);
        VERIFY_SAYS(
            failureOf([&] { static_cast<void>(validate(samples, LeafModel::ProspectD, true, "few.csv")); }),
            "at least 5");
    }

    void modelLeavesAreFoundAgain() {
        QVERIFY(alwaysHolds([] {
            const double chlorophyll = anyBetween(3, 80);
            const LeafTissue truth{.chlorophyll = chlorophyll,
                                   .carotenoids = usualCarotenoids(chlorophyll) * anyBetween(0.8, 1.25),
                                   .structure = anyBetween(1.2, 2.0)};
            for (const bool spectra : {true, false}) {
                const PigmentFit fit = fitPigments(modelLeaf(truth, spectra).measured);
                RC_ASSERT(std::abs(fit.tissue.chlorophyll - chlorophyll) < 0.7 + 0.06 * chlorophyll);
                RC_ASSERT(std::abs(fit.tissue.structure - truth.structure) < 0.15);
            }
        }));
    }

    void oneColourClaimsChlorophyllOnly() {
        const PigmentFit fit = fitOf(leafOptics(LeafModel::ProspectD, {}).reflectance);
        QVERIFY(fit.chlorophyll.low < 45.0 && fit.chlorophyll.high > 45.0);
        QVERIFY(!fit.carotenoids && !fit.structure);
        QVERIFY(fitPigments(modelLeaf({}, true).measured).structure);
    }

    void discolouredLeavesAreMatchedAndImpossibleOnesFlagged() {
        for (const LeafTissue& tissue :
             {LeafTissue{.chlorophyll = 35, .carotenoids = 8, .anthocyanins = 20},
              LeafTissue{.chlorophyll = 0, .carotenoids = 2, .anthocyanins = 0, .brown = 1},
              LeafTissue{.chlorophyll = 1, .carotenoids = 12, .anthocyanins = 0},
              LeafTissue{.chlorophyll = 0, .carotenoids = 0, .anthocyanins = 0}}) {
            const PigmentFit fit = fitOf(leafOptics(LeafModel::ProspectD, tissue).reflectance);
            VERIFY_BETWEEN(fit.misfitDe00, 0.0, 4.0);
            VERIFY_NEAR(fit.tissue.chlorophyll, tissue.chlorophyll, 10.0);
        }
        for (const LinearRgb& colour :
             {LinearRgb{0.05, 0.1, 0.6}, {0.0, 0.9, 0.0}, {0.0, 0.0, 0.0}, {1.0, 1.0, 1.0}, {0.05, 0.4, 0.4}})
            VERIFY_SAYS(fitOf(colour).problem, "No leaf");
    }
};

FIELDLIGHT_SUITE(ValidationTest)

}  // namespace fieldlight::test

#include "validation_test.moc"
