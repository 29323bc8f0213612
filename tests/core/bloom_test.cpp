#include "core/base/statistics.h"
#include "core/input/leaves/sample_table.h"
#include "core/scene/scene.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <numeric>

namespace fieldlight::test {
namespace {

/// PROSPECT-D and a flat term, fitted to a reflectance spectrum from 440 to 780 nm by damped least squares.
/// The unknowns are the roots of three pigments and of N - 1.
class FlatTermFit {
public:
    explicit FlatTermFit(const Spectrum& measured) : m_measured(measured) {
        double damping = 1e-3;
        for (int round = 0; round < 40; ++round) {
            const glm::dvec4 next = m_roots - stepWith(damping);
            const bool better = costAt(next) < costAt(m_roots);
            m_roots = better ? next : m_roots;
            damping *= better ? 0.3 : 10.0;
        }
    }

    [[nodiscard]] double flatTerm() const { return -meanOf(excessAt(m_roots)); }
    [[nodiscard]] double anthocyanins() const { return square(m_roots.z); }

private:
    static double meanOf(const std::vector<double>& values) {
        return std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
    }

    [[nodiscard]] std::vector<double> excessAt(const glm::dvec4& roots) const {
        const glm::dvec4 values = roots * roots;
        const LeafTissue tissue{.chlorophyll = values.x,
                                .carotenoids = values.y,
                                .anthocyanins = values.z,
                                .structure = 1.0 + values.w};
        const std::vector<LeafBand>& bands = leafBands(LeafModel::ProspectD);
        std::vector<double> excess;
        for (std::size_t i = 0; i < bands.size(); ++i) {
            if (bands[i].wavelengthNm >= 440 && bands[i].wavelengthNm <= 780 && !std::isnan(m_measured.at(i)))
                excess.push_back(bandOptics(LeafModel::ProspectD, bands[i], tissue).reflectance -
                                 m_measured.at(i));
        }
        return excess;
    }

    /// The best flat term is the one that leaves them a mean of zero.
    [[nodiscard]] std::vector<double> errorsAt(const glm::dvec4& roots) const {
        std::vector<double> errors = excessAt(roots);
        const double mean = meanOf(errors);
        for (double& error : errors)
            error -= mean;
        return errors;
    }

    [[nodiscard]] double costAt(const glm::dvec4& roots) const {
        const std::vector<double> errors = errorsAt(roots);
        return std::inner_product(errors.begin(), errors.end(), errors.begin(), 0.0);
    }

    [[nodiscard]] glm::dvec4 stepWith(double damping) const {
        constexpr double kNudge = 1e-3;
        const std::vector<double> errors = errorsAt(m_roots);
        std::vector<glm::dvec4> slopes(errors.size());
        for (int unknown = 0; unknown < 4; ++unknown) {
            const std::vector<double> nudged = errorsAt(m_roots + glm::dmat4(kNudge)[unknown]);
            for (std::size_t i = 0; i < errors.size(); ++i)
                slopes[i][unknown] = (nudged[i] - errors[i]) / kNudge;
        }
        glm::dmat4 normal(damping);
        glm::dvec4 gradient(0.0);
        for (std::size_t i = 0; i < errors.size(); ++i) {
            normal += glm::outerProduct(slopes[i], slopes[i]);
            gradient += errors[i] * slopes[i];
        }
        return glm::inverse(normal) * gradient;
    }

    Spectrum m_measured;
    glm::dvec4 m_roots{6.0, 3.0, 1.0, 0.7};
};

/// The medians of the flat term and of the anthocyanins.
glm::dvec2 mediansOf(const QString& table) {
    std::vector<double> terms;
    std::vector<double> anthocyanins;
    for (const Sample& leaf : readSamples(readSheets(dataFile("leaves/" + table + ".csv"))).samples) {
        const FlatTermFit fit(leaf.measured.reflectance.value().spectrum.value());
        terms.push_back(fit.flatTerm());
        anthocyanins.push_back(fit.anthocyanins());
    }
    const glm::dvec2 medians(quantile(terms, 0.5), quantile(anthocyanins, 0.5));
    qInfo("%s, %zu spectra: flat term %.4f, anthocyanins %.2f", qPrintable(table), terms.size(), medians.x,
          medians.y);
    return medians;
}

}  // namespace

/// Makes the figures from which the default bloom comes.
class BloomTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theFitFindsATermThatWasAdded() {
        Spectrum spectrum{};
        const LeafOptics leaf =
            leafOptics(LeafModel::ProspectD, {.chlorophyll = 55.0, .anthocyanins = 4.0, .structure = 1.3});
        std::ranges::transform(leaf.bands, spectrum.begin(),
                               [](const BandOptics& band) { return band.reflectance + 0.03; });
        VERIFY_NEAR(FlatTermFit(spectrum).flatTerm(), 0.03, 1e-3);
    }

    void theDefaultIsTheMeanOfTwoSetsOfMaizeLeaves() {
        NEEDS_DATA();
        const glm::dvec2 maize =
            0.5 * (mediansOf("maize_wisconsin2014_reflectance") + mediansOf("maize_unl2020_reflectance"));
        VERIFY_NEAR(Scene().bloom, maize.x, 0.001);
        VERIFY_BETWEEN(maize.y, 0.0, 0.5);
        QVERIFY(mediansOf("leaves_angers2003").x < 0.5 * maize.x);
    }
};

FIELDLIGHT_SUITE(BloomTest)

}  // namespace fieldlight::test

#include "bloom_test.moc"
