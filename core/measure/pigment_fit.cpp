#include "core/measure/pigment_fit.h"

#include "core/base/statistics.h"
#include "core/scene/parameters.h"

#include <Eigen/Dense>
#include <tbb/parallel_for.h>
#include <unsupported/Eigen/LevenbergMarquardt>

namespace fieldlight {
namespace {

using Measured = PerSide<std::optional<Measurement>>;

/// The unknowns. All but the first are in standard deviations from what is usual, and so are their own
/// priors.
enum Unknown {
    RootChlorophyll,
    CarotenoidShift,
    StructureShift,
    AnthocyaninShift,
    GlossShift,
    RootBrown,
    kUnknowns
};

/// How far each unknown may stray. Zero holds it fixed. The values were chosen on the ANGERS leaves.
struct Freedom {
    double carotenoids;   ///< Of its logarithm
    double structure;     ///< Of the logarithm of N - 1
    double anthocyanins;  ///< Of its logarithm
    double gloss;         ///< Reflectance that an instrument adds or misses at the surface
    double brown;
};

constexpr double kNineInTen = 1.645;
constexpr double kLabNoise = 2.0;
/// Far above an instrument's noise, since the model's error is much the same from one band to the next.
constexpr double kBandNoise = 0.025;

class Problem : public Eigen::DenseFunctor<double> {
public:
    Problem(const Measured& measured, const ColourModel& model, const Freedom& freedom)
        : DenseFunctor(kUnknowns, 0), m_measured(measured), m_model(model), m_freedom(freedom) {}

    [[nodiscard]] LeafTissue tissueAt(const InputType& x) const {
        const double chlorophyll = square(x[RootChlorophyll]);
        const auto times = [&](Unknown unknown, double freedom) {
            return std::exp(std::clamp(x[unknown] * freedom, -12.0, 6.0));
        };
        return {.chlorophyll = chlorophyll,
                .carotenoids = usualCarotenoids(chlorophyll) * times(CarotenoidShift, m_freedom.carotenoids),
                .anthocyanins = 2.0 * times(AnthocyaninShift, m_freedom.anthocyanins),
                .brown = square(x[RootBrown] * m_freedom.brown),
                .structure = 1.0 + 0.5 * times(StructureShift, m_freedom.structure)};
    }

    [[nodiscard]] ValueType residuals(const InputType& x) const {
        const LeafOptics optics = m_model.optics(tissueAt(x));
        std::vector<double> errors(x.begin(), x.end());
        // Colour hardly changes in a dark leaf, so there the estimate is drawn gently toward 40 µg/cm².
        errors[RootChlorophyll] = std::max(0.0, std::abs(x[RootChlorophyll]) - 6.3) / 2.0;
        for (const Side side : kBothSides) {
            if (!m_measured[side])
                continue;
            const bool reflected = side == Side::Reflectance;
            const double gloss = reflected ? m_freedom.gloss * x[GlossShift] : 0.0;
            if (const std::optional<Spectrum>& spectrum = m_measured[side]->spectrum;
                spectrum && m_model.model == LeafModel::ProspectD) {
                for (std::size_t i = 2; wavelengthNm(static_cast<int>(i)) <= 780;
                     ++i) {  // Instruments are noisy below 420 nm.
                    if (!std::isnan((*spectrum)[i]))
                        errors.push_back(
                            ((reflected ? optics.bands[i].reflectance : optics.bands[i].transmittance) +
                             gloss - (*spectrum)[i]) /
                            kBandNoise);
                }
            } else {
                const LinearRgb colour =
                    LinearRgb::from((reflected ? optics.reflectance : optics.transmittance).vector() + gloss);
                const glm::dvec3 error =
                    (toLab(colour).vector() - toLab(m_measured[side]->colour).vector()) / kLabNoise;
                errors.insert(errors.end(), {error.x, error.y, error.z});
            }
        }
        return Eigen::Map<ValueType>(errors.data(), static_cast<Eigen::Index>(errors.size()));
    }

    int operator()(const InputType& x, ValueType& errors) const {
        errors = residuals(x);
        return 0;
    }

    int df(const InputType& x, JacobianType& slopes) const {
        constexpr double kStep = 1e-3;
        const ValueType here = residuals(x);
        slopes.resize(here.size(), kUnknowns);
        const std::array<double, kUnknowns> freedoms{1.0,
                                                     m_freedom.carotenoids,
                                                     m_freedom.structure,
                                                     m_freedom.anthocyanins,
                                                     m_freedom.gloss,
                                                     m_freedom.brown};
        for (int i = 0; i < kUnknowns; ++i) {
            if (freedoms[static_cast<std::size_t>(i)] > 0.0)
                slopes.col(i) = (residuals(x + kStep * InputType::Unit(kUnknowns, i)) - here) / kStep;
            else
                slopes.col(i) = ValueType::Unit(here.size(), i);
        }
        return 0;
    }

    [[nodiscard]] int values() const {
        return static_cast<int>(residuals(InputType::Zero(kUnknowns)).size());
    }

private:
    const Measured& m_measured;
    const ColourModel& m_model;
    Freedom m_freedom;
};

struct Solution {
    LeafTissue tissue;
    double cost;
    double gloss;

    double logCarotenoidsSd;
    double structureSd;
};

Solution solve(const Measured& measured, const ColourModel& model, const Freedom& freedom,
               double startChlorophyll) {
    Problem problem(measured, model, freedom);
    Eigen::VectorXd x = Eigen::VectorXd::Zero(kUnknowns);
    x[RootChlorophyll] = std::sqrt(startChlorophyll);
    x[RootBrown] = freedom.brown > 0.0 ? 0.5 : 0.0;
    Eigen::LevenbergMarquardt<Problem> solver(problem);
    solver.setFtol(1e-3);
    solver.setFactor(1.0);
    solver.setMaxfev(60);
    solver.minimize(x);

    Eigen::MatrixXd slopes;
    problem.df(x, slopes);
    const Eigen::VectorXd sd = (slopes.transpose() * slopes).inverse().diagonal().cwiseSqrt();
    const LeafTissue tissue = problem.tissueAt(x);
    return {.tissue = tissue,
            .cost = problem.residuals(x).squaredNorm(),
            .gloss = freedom.gloss * x[GlossShift],

            .logCarotenoidsSd = freedom.carotenoids * sd[CarotenoidShift],
            .structureSd = (tissue.structure - 1.0) * freedom.structure * sd[StructureShift]};
}

/// Clamps a value to its slider, and gives its interval.
Interval around(double& value, double sd, const char* key) {

    const Interval range = parameter(key).range;
    value = std::clamp(value, range.low, range.high);
    return {std::max(range.low, value - kNineInTen * sd), std::min(range.high, value + kNineInTen * sd)};
}

/// Where a laboratory's value lies about a fitted one, as the mean and deviation of their ratio's logarithm.
/// It covers the model's error and what laboratories and instruments differ by; docs/developers/models.md has
/// its origin.
Interval labValueAbout(double chlorophyll, bool reflected, bool transmitted, bool spectral,
                       bool onPaper = false) {
    constexpr double kFloor =
        5.0;  // µg/cm², added to both, so that a bleached leaf's interval has some width
    const double mean = transmitted ? 0.0 : (spectral ? -0.14 : -0.2);
    // Paper may be a fifth brighter or darker than is assumed, and that moves the fit by about a third.
    const double deviation =
        std::hypot(reflected && (spectral || transmitted) ? 0.35 : 0.5, onPaper ? 0.3 : 0.0);
    const Interval range = parameter("cab").range;
    const auto bound = [&](double deviations) {
        return std::clamp((chlorophyll + kFloor) * std::exp(mean + deviations * deviation) - kFloor,
                          range.low, range.high);
    };
    return {bound(-kNineInTen), bound(kNineInTen)};
}

double misfitOf(const LeafTissue& tissue, const Measured& measured, const ColourModel& model,
                double gloss = 0.0) {
    const LeafOptics optics = model.optics(tissue);
    std::vector<double> differences;
    if (measured.reflectance)
        differences.push_back(
            deltaE00(LinearRgb::from(optics.reflectance.vector() + gloss), measured.reflectance->colour));
    if (measured.transmittance)
        differences.push_back(deltaE00(optics.transmittance, measured.transmittance->colour));
    return mean(differences);
}

void judge(PigmentFit& fit, const Measured& measured, const ColourModel& model, double gloss) {
    constexpr double kFurthestLeafDe00 = 10.0;
    fit.misfitDe00 = misfitOf(fit.tissue, measured, model);
    const double ifWaxy = misfitOf(fit.tissue, measured, model, std::clamp(gloss, 0.0, 0.08));
    glm::dvec3 scattered(0.0);
    for (const Side side : kBothSides)
        scattered += measured[side] ? measured[side]->colour.vector() : glm::dvec3(0.0);
    if (std::max({scattered.x, scattered.y, scattered.z}) > 1.1)
        fit.problem =
            Text::tr("No leaf gives back more light than falls on it. Check the scale of the colours.");
    else if (std::min(fit.misfitDe00, ifWaxy) > kFurthestLeafDe00)
        fit.problem = Text::tr("No leaf has this colour: the nearest is ΔE00 %1 away. Check the RGB space, "
                               "the exposure and the white balance.")
                          .arg(fit.misfitDe00, 0, 'f', 0);
    if (!fit.problem.isEmpty())
        fit = {.tissue = fit.tissue,
               .chlorophyll = parameter("cab").range,
               .carotenoids = std::nullopt,
               .structure = std::nullopt,
               .misfitDe00 = fit.misfitDe00,
               .problem = fit.problem};
}

}  // namespace

PigmentFit fitPigments(const Measured& measured, const ColourModel& model) {
    const bool both = measured.reflectance && measured.transmittance;
    const bool spectral = model.model == LeafModel::ProspectD &&
                          std::any_of(kBothSides.begin(), kBothSides.end(),
                                      [&](Side side) { return measured[side] && measured[side]->spectrum; });
    const bool seesInfrared =
        spectral && std::any_of(kBothSides.begin(), kBothSides.end(), [&](Side side) {
            return measured[side] && measured[side]->spectrum && !std::isnan((*measured[side]->spectrum)[35]);
        });
    // One colour cannot tell more pigment from fewer layers, so those unknowns are held.
    Freedom green{.carotenoids = both || spectral ? 0.3 : 0.0,
                  .structure = both || seesInfrared ? 0.6 : 0.0,
                  .anthocyanins = spectral ? 0.8 : 0.0,
                  .gloss = spectral ? 0.004 : 0.02,
                  .brown = 0.0};
    Solution best = solve(measured, model, green, 25.0);

    // A purple, brown or bleached leaf is believed only where it explains the data far better than a green
    // one.
    constexpr double kEvidence = 12.0;
    const double greenCost = best.cost;
    const double greenMisfit = misfitOf(best.tissue, measured, model);
    for (const double start : {20.0, 1.0}) {
        if ((greenCost > kEvidence && start > 1.0) || misfitOf(best.tissue, measured, model) > 7.0) {
            const Solution other = solve(measured, model,
                                         {.carotenoids = 1.0,
                                          .structure = std::max(green.structure, 0.2),
                                          .anthocyanins = 1.6,
                                          .gloss = 0.004,
                                          .brown = 0.9},
                                         start);
            const bool sameChlorophyll = std::abs(other.tissue.chlorophyll - best.tissue.chlorophyll) < 3.0;
            const bool plainly =
                greenMisfit > 7.0 && misfitOf(other.tissue, measured, model) < 0.25 * greenMisfit;
            if (other.cost < best.cost &&
                (plainly ||
                 other.cost < (sameChlorophyll ? greenCost - kEvidence : 0.5 * greenCost - 2.0 * kEvidence)))
                best = other;
        }
    }

    PigmentFit fit{.tissue = best.tissue, .gloss = best.gloss};
    LeafTissue& tissue = fit.tissue;
    around(tissue.chlorophyll, 0.0, "cab");
    fit.chlorophyll = labValueAbout(tissue.chlorophyll, measured.reflectance.has_value(),
                                    measured.transmittance.has_value(), spectral);
    // To the fit's own uncertainty is added the scatter of real leaves about the model.
    const Interval carotenoids =
        around(tissue.carotenoids,
               std::hypot(1.0, tissue.carotenoids * std::hypot(best.logCarotenoidsSd, 0.15)), "car");
    const Interval structure = around(
        tissue.structure, std::hypot(best.structureSd, spectral ? (both ? 0.03 : 0.09) : 0.12), "structure");
    around(tissue.anthocyanins, 0.0, "anth");
    around(tissue.brown, 0.0, "brown");
    if (spectral && best.logCarotenoidsSd < 0.8 * green.carotenoids)
        fit.carotenoids = carotenoids;
    if (green.structure > 0.0)
        fit.structure = structure;
    judge(fit, measured, model, best.gloss);
    return fit;
}

std::vector<PigmentFit> fitPigments(const std::vector<Sample>& samples, const ColourModel& model,
                                    const Progress& progress) {
    constexpr std::size_t kBatch = 100;
    std::vector<PigmentFit> fits(samples.size());
    for (std::size_t first = 0; first < samples.size(); first += kBatch) {
        progress.report(static_cast<double>(first) / static_cast<double>(samples.size()));
        tbb::parallel_for(first, std::min(samples.size(), first + kBatch), [&](std::size_t i) {
            fits[i] = fitPigments(samples[i].measured, model);
            if (samples[i].isOnPaper() && fits[i].problem.isEmpty())
                fits[i].chlorophyll =
                    labValueAbout(fits[i].tissue.chlorophyll, samples[i].measured.reflectance.has_value(),
                                  samples[i].measured.transmittance.has_value(), false, true);
            if (samples[i].lacksReference())
                fits[i] = {.tissue = fits[i].tissue,
                           .chlorophyll = parameter("cab").range,
                           .misfitDe00 = fits[i].misfitDe00,
                           .problem = fits[i].problem,
                           .gloss = fits[i].gloss,
                           .confident = false};
        });
    }
    return fits;
}

QString describeEstimate(double value, const std::optional<Interval>& interval, int decimals) {
    return interval ? QString::asprintf("%.*f (%.*f–%.*f)", decimals, value, decimals, interval->low,
                                        decimals, interval->high)
                    : "–";
}

QString PigmentFit::describeChlorophyll() const {
    if (!confident)
        return Text::tr("no grey card or chart");
    return problem.isEmpty() ? describeEstimate(tissue.chlorophyll, chlorophyll, 1)
                             : Text::tr("not a leaf's colour");
}

QString FitScore::describe() const {
    return Text::tr(
               "Fitted chlorophyll against %1 lab values: RMSE %2 µg/cm², with %3% inside their intervals.")
        .arg(samples)
        .arg(rmse, 0, 'f', 1)
        .arg(roundToInt(100.0 * coverage));
}

FitScore scoreFits(const std::vector<Sample>& samples, const std::vector<PigmentFit>& fits) {
    FitScore score;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        if (!samples[i].chemistry || !fits[i].confident)
            continue;
        const double lab = samples[i].chemistry->chlorophyll;
        ++score.samples;
        score.bias += fits[i].tissue.chlorophyll - lab;
        score.rmse += square(fits[i].tissue.chlorophyll - lab);
        score.coverage += lab >= fits[i].chlorophyll.low && lab <= fits[i].chlorophyll.high ? 1.0 : 0.0;
    }
    const double count = std::max(1, score.samples);
    return {.samples = score.samples,
            .rmse = std::sqrt(score.rmse / count),
            .bias = score.bias / count,
            .coverage = score.coverage / count};
}

}  // namespace fieldlight
