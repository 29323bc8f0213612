#include "core/plots/plot_status.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/optics/colour.h"
#include "core/plots/plot_groups.h"

#include "core/scene/season_status.h"
#include <boost/math/distributions/students_t.hpp>
#include <map>
#include <numbers>

namespace fieldlight {
namespace {

/// The plots that stand in for a well-fed strip (Holland and Schepers 2013).
constexpr double kGreenestQuantile = 0.95;
constexpr std::size_t kFewestWithoutReference = 5;
/// A canopy is closed from these on. They lie well below a closed one's, so that a camera's gain does not
/// cross them.
constexpr double kClosedNdvi = 0.62;
constexpr double kClosedCover = 0.6;
/// With NDRE alone, this share of a well-fed closed canopy's at the same red edge.
constexpr double kClosedNdreShare = 0.37;
/// The other red edge that cameras usually have: DJI's, which is close to Parrot's.
constexpr Waveband kLongRedEdge{730, 32};
/// One plot is too open to judge below this share of the reference's cover, or below this NDVI.
constexpr double kLeastCoverShare = 0.55;
constexpr double kLeastNdvi = 0.45;
/// The median of n normal values has π/2 · σ²/n for its variance.
constexpr double kMedianVariance = std::numbers::pi / 2.0;
/// In the logarithm of the band ratio. The first counts as one more reference plot, so that two which happen
/// to agree do not give an interval of no width. The others allow for another sun, soil and stand than the
/// table's.
constexpr double kUsualScatter = 0.04;
constexpr double kModelError = 0.015;
constexpr double kModelErrorShare = 0.1;

/// A ratio of two bands that falls as a crop runs short. The first that a camera has is used.
enum class BandRatio { InfraredToEdge, InfraredToGreen, InfraredToRed, BlueToYellow };

BandMeans linearBands(const Plot& plot, bool encoded) {
    if (!encoded)
        return plot.bands;
    const LinearRgb colour =
        decodeSrgb(glm::dvec3(plot.bands[Red], plot.bands[Green], plot.bands[Blue]) / 255.0);
    return {colour.b, colour.g, colour.r, NAN, NAN};
}

double logRatioOf(const BandMeans& bands, BandRatio ratio) {
    if (ratio == BandRatio::BlueToYellow)
        return std::log(bands[Blue] / std::sqrt(bands[Green] * bands[Red]));
    return std::log(bands[Infrared] /
                    bands[std::array{RedEdge, Green, Red}[static_cast<std::size_t>(ratio)]]);
}

double logRatioOf(const Plot& plot, bool encoded, BandRatio ratio) {
    double value = logRatioOf(linearBands(plot, encoded), ratio);
    if (!std::isfinite(value) && (ratio == BandRatio::InfraredToEdge || ratio == BandRatio::InfraredToRed))
        value = 2.0 * std::atanh(ratio == BandRatio::InfraredToEdge ? plot.ndre : plot.ndvi);
    return std::isfinite(value) ? value : NAN;
}

BandRatio bestRatioFor(const Flight& flight, const std::vector<std::size_t>& members) {
    using enum BandRatio;
    const auto countOf = [&](BandRatio ratio) {
        return std::ranges::count_if(members, [&](std::size_t i) {
            return !std::isnan(
                logRatioOf(flight.plots[i], flight.sourceOf(flight.plots[i]).isEncoded, ratio));
        });
    };
    const std::array all{InfraredToEdge, InfraredToGreen, InfraredToRed, BlueToYellow};
    const auto most = countOf(std::ranges::max(all, {}, countOf));
    return *std::ranges::find_if(all, [&](BandRatio ratio) { return 2 * countOf(ratio) >= most; });
}

/// Judges the plots of one flight.
class FlightJudge {
public:
    FlightJudge(PlotStudy& study, PlotStudy::OneFlight& flight, std::vector<std::size_t> members)
        : m_study(study), m_flight(flight), m_source(study.input.sources[flight.source]),
          m_ratio(bestRatioFor(study.input, members)), m_members(std::move(members)) {
        std::erase_if(m_members, [&](std::size_t i) {
            const QString problem =
                m_source.isInDoubt
                    ? Text::tr("It is not sure which band is which. Give their order (--band-order).")
                    : study.input.plots[i].problem;
            study.statuses[i].why =
                problem.isEmpty() && std::isnan(valueOf(i)) ? Text::tr("It lacks the bands.") : problem;
            return !study.statuses[i].why.isEmpty();
        });
    }

    [[nodiscard]] BandRatio ratio() const { return m_ratio; }

    void judge(bool named) {
        const std::optional<CanopyResponse> response = CanopyResponse::at(m_flight.stage, m_source.wavebands);
        findReference(named);
        for (std::size_t band = 0; band < kDroneBands; ++band)
            m_flight.reference[band] =
                overReference([&](const Plot& plot) { return linearBands(plot, m_source.isEncoded)[band]; });
        QString why;
        if (m_reference.empty())
            why = named
                      ? Text::tr("No well-fed plot was measured with it.")
                      : Text::tr(
                            "There are too few plots to find well-fed ones among. Name them (--reference).");
        else if (isOpen())
            why = Text::tr("The canopy is still open, so colour cannot tell nitrogen from soil.");
        else if (!response)
            why = Text::tr("At this growth stage colour cannot tell. It can from V10 to R5.");
        if (why.isEmpty() && response)
            considerLongEdge(*response);
        const double cover = overReference([](const Plot& plot) { return plot.cover; });
        for (const std::size_t i : m_members) {
            const Plot& plot = m_study.input.plots[i];
            PlotStatus& status = m_study.statuses[i];
            status.why = why.isEmpty() && (plot.cover < kLeastCoverShare * cover || plot.ndvi < kLeastNdvi)
                             ? Text::tr("Its canopy is too open for colour to tell.")
                             : why;
            if (status.why.isEmpty() && response)
                invert(valueOf(i) - m_centre, *response, status);
        }
    }

private:
    [[nodiscard]] double valueOf(std::size_t plot) const {
        return logRatioOf(m_study.input.plots[plot], m_source.isEncoded, m_ratio);
    }

    /// The median, or NaN.
    [[nodiscard]] double overReference(const std::function<double(const Plot&)>& valueIn) const {
        std::vector<double> values;
        for (const std::size_t i : m_reference) {
            if (const double value = valueIn(m_study.input.plots[i]); !std::isnan(value))
                values.push_back(value);
        }
        return values.empty() ? NAN : quantile(values, 0.5);
    }

    [[nodiscard]] bool isOpen() const {
        const double ndvi = overReference([](const Plot& plot) { return plot.ndvi; });
        const double ndre = overReference([](const Plot& plot) { return plot.ndre; });
        if (overReference([](const Plot& plot) { return plot.cover; }) < kClosedCover)
            return true;
        if (!std::isnan(ndvi))
            return ndvi < kClosedNdvi;
        if (!std::isnan(ndre)) {
            const BandMeans closed =
                CanopyResponse::at({}, m_source.wavebands).value_or(CanopyResponse()).bandsAt(0.0);
            return ndre < kClosedNdreShare * std::tanh(0.5 * logRatioOf(closed, BandRatio::InfraredToEdge));
        }
        // Soil is redder than it is green, whatever the camera makes of leaves.
        return overReference([](const Plot& plot) { return plot.bands[Green] - plot.bands[Red]; }) <= 0.0;
    }

    /// Where the red edge's wavelength is only assumed, the well-fed plots' own ratio may speak against it. A
    /// camera's gain can do the same, so that only widens the intervals.
    void considerLongEdge(const CanopyResponse& assumed) {
        if (!m_source.isEdgeAssumed || m_ratio != BandRatio::InfraredToEdge)
            return;
        Wavebands bands = m_source.wavebands;
        bands[RedEdge] = kLongRedEdge;
        const CanopyResponse other = CanopyResponse::at(m_flight.stage, bands).value_or(assumed);
        const QString usual =
            Text::tr("Nothing says at which wavelength its red edge lies, so %1 nm is taken.")
                .arg(m_source.wavebands[RedEdge].centreNm);
        if (m_centre >
            0.5 * (logRatioOf(assumed.bandsAt(0.0), m_ratio) + logRatioOf(other.bandsAt(0.0), m_ratio))) {
            m_study.notes << usual + ' ' + Text::tr("For another, name the camera (--camera).");
            return;
        }
        m_longEdge = other;
        m_study.warnings
            << m_study.input.file + ": " + usual + ' ' +
                   Text::tr(
                       "The well-fed plots look more like 730 nm, as DJI's and Parrot's cameras have. "
                       "Shortages would then be worse, as the intervals allow. Name the camera (--camera).");
    }

    /// How strongly this camera's ratio answers to the leaves, beside the usual camera's. Plots differ by
    /// that much more.
    [[nodiscard]] double sensitivity() const {
        const auto rangeIn = [this](const Wavebands& bands) {
            const CanopyResponse response = CanopyResponse::at({}, bands).value_or(CanopyResponse());
            return logRatioOf(response.bandsAt(1.0), m_ratio) - logRatioOf(response.bandsAt(0.0), m_ratio);
        };
        return rangeIn(m_source.wavebands) / rangeIn(kUsualWavebands);
    }

    /// With none named, the greenest quarter gives the scatter.
    void findReference(bool named) {
        std::vector<double> values(m_members.size());
        std::ranges::transform(m_members, values.begin(), [this](std::size_t i) { return valueOf(i); });
        const double least = quantile(values, 0.75);
        m_centre = quantile(values, kGreenestQuantile);
        values.clear();
        for (const std::size_t i : m_members) {
            if (named ? m_study.statuses[i].isReference
                      : m_members.size() >= kFewestWithoutReference && valueOf(i) >= least) {
                m_reference.push_back(i);
                values.push_back(valueOf(i));
            }
        }
        m_centre = named ? quantile(values, 0.5) : m_centre;
        const auto count = static_cast<double>(std::max<std::size_t>(1, values.size()));
        double squares = square(kUsualScatter * sensitivity());
        for (const double value : values)
            squares += square(value - m_centre);
        // A plot's own scatter, and that of the reference's median.
        m_scatter = boost::math::quantile(boost::math::students_t(count + 1.0), 0.95) *
                    std::sqrt(squares / count * (1.0 + kMedianVariance / count));
    }

    [[nodiscard]] double severityIn(const CanopyResponse& response, double fall) const {
        constexpr int kSteps = 20;
        const double wellFed = logRatioOf(response.bandsAt(0.0), m_ratio);
        double before = 0.0;
        for (int step = 1; step <= kSteps && fall < 0.0; ++step) {
            const double now =
                logRatioOf(response.bandsAt(static_cast<double>(step) / kSteps), m_ratio) - wellFed;
            if (now <= fall)
                return (step - (fall - now) / (before - now)) / kSteps;
            before = now;
        }
        return fall < 0.0 ? 1.0 : 0.0;
    }

    void invert(double fall, const CanopyResponse& response, PlotStatus& status) const {
        const auto severityAt = [&](double wanted) { return severityIn(response, wanted); };
        // A camera's JPEG has a curve of its own, which no ratio undoes.
        const double reach =
            std::hypot(m_scatter, 1.645 * (kModelError + (m_source.isEncoded ? 3.0 : 1.0) * kModelErrorShare *
                                                             std::abs(fall)));
        status.sufficiency = std::exp(fall);
        if (severityAt(reach + fall) == 0.0 && severityAt(fall - reach) == 1.0 && severityAt(-reach) == 1.0) {
            status.why = Text::tr("The well-fed plots differ by more than any shortage would show.");
            return;
        }
        status.severity = severityAt(fall);
        status.interval = {severityAt(fall + reach),
                           severityIn(m_longEdge.value_or(response), std::min(fall, 0.0) - reach)};
    }

    PlotStudy& m_study;
    PlotStudy::OneFlight& m_flight;
    const FlightSource& m_source;
    BandRatio m_ratio;
    std::optional<CanopyResponse> m_longEdge;
    std::vector<std::size_t> m_members;
    std::vector<std::size_t> m_reference;
    double m_centre = 0.0;
    double m_scatter = 0.0;  ///< Half of a 90% interval
};

QStringList whyNotJudged(const PlotStudy& study) {
    std::map<QString, QStringList> ids;
    for (std::size_t i = 0; i < study.statuses.size(); ++i) {
        if (!study.statuses[i].isKnown())
            ids[study.statuses[i].why] << study.input.plots[i].id;
    }
    QStringList lines;
    for (const auto& [why, some] : ids)
        lines << Text::tr("Not judged (%1, the first is %2): %3")
                     .arg(QString::number(some.size()), some.front().left(40), why);
    return lines;
}

}  // namespace

PlotStudy judgePlots(Flight flight, GrowthStage stage, const QString& reference, const QString& flightColumn,
                     const Course* season) {
    if (flight.plots.empty())
        throw Error(flight.file, Text::tr("It has no plots. Check that it has a row for each."));
    PlotStudy study{.input = std::move(flight), .stage = stage};
    study.statuses.resize(study.input.plots.size());
    study.notes = study.input.notes;
    study.warnings = study.input.warnings;
    groupPlots(study, reference, flightColumn);
    dateFlights(study, season);

    const QStringList ratios{Text::tr("near infrared ÷ red edge"), Text::tr("near infrared ÷ green"),
                             Text::tr("near infrared ÷ red"), Text::tr("blue ÷ √(green × red)")};
    std::vector<std::vector<std::size_t>> members(study.flights.size());
    for (std::size_t i = 0; i < study.statuses.size(); ++i)
        members[study.statuses[i].flight].push_back(i);
    QStringList used;
    QStringList stages;
    for (std::size_t i = 0; i < members.size(); ++i) {
        FlightJudge judge(study, study.flights[i], members[i]);
        judge.judge(!reference.isEmpty());
        used << ratios[static_cast<int>(judge.ratio())];
        stages << stageText(study.flights[i].stage);
    }
    used.removeDuplicates();
    stages.removeDuplicates();
    study.stage = study.flights[study.latestFlight()].stage;

    study.reference =
        reference.isEmpty()
            ? Text::tr("No well-fed plots are named, so the 95th percentile of greenness stands in for them. "
                       "If no plot is well fed, every shortage is understated.")
            : Text::tr("The reference is the median of the plots with %1.").arg(reference);
    study.notes << study.reference
                << Text::tr("Sufficiency is %1, over the reference's. Severity is where our canopy model at "
                            "%2 has that ratio.")
                       .arg(used.join(Text::tr(", or ")), stages.join(", "));
    study.warnings << whyNotJudged(study);
    study.notes.removeDuplicates();
    study.warnings.removeDuplicates();
    return study;
}

QString PlotStudy::verdict() const {
    std::vector<double> severities;
    for (const PlotStatus& status : statuses) {
        if (status.isKnown() && status.isSurelyShort())
            severities.push_back(status.severity);
    }
    const auto known = std::ranges::count_if(statuses, &PlotStatus::isKnown);
    if (known == 0)
        return Text::tr("No plot can be judged.") + ' ' + statuses.front().why;
    const QString others = known < std::ssize(statuses)
                               ? ' ' + Text::tr("Not judged: %1.").arg(std::ssize(statuses) - known)
                               : QString();
    if (severities.empty())
        return Text::tr("None of the %1 plots is clearly paler than the well-fed ones.").arg(known) + others;
    return Text::tr("%1 of %2 plots are clearly paler than the well-fed ones, with a median nitrogen "
                    "severity of %L3.")
               .arg(severities.size())
               .arg(known)
               .arg(quantile(severities, 0.5), 0, 'f', 2) +
           others;
}

std::size_t PlotStudy::latestFlight() const {
    return std::ranges::max(statuses, {},
                            [this](const PlotStatus& status) {
                                return std::pair(status.isKnown(), flights[status.flight].day);
                            })
        .flight;
}

BandMeans PlotStudy::measuredRatios(std::size_t plot) const {
    BandMeans ratios = linearBands(input.plots[plot], input.sourceOf(input.plots[plot]).isEncoded);
    std::ranges::transform(ratios, flights[statuses[plot].flight].reference, ratios.begin(), std::divides());
    return ratios;
}

BandMeans PlotStudy::simulatedRatios(std::size_t plot) const {
    const std::optional<CanopyResponse> response =
        CanopyResponse::at(flights[statuses[plot].flight].stage, input.sourceOf(input.plots[plot]).wavebands);
    BandMeans ratios = kNoBands;
    if (response && statuses[plot].isKnown())
        std::ranges::transform(response->bandsAt(statuses[plot].severity), response->bandsAt(0.0),
                               ratios.begin(), std::divides());
    return ratios;
}

QString palenessCaution() {
    return Text::tr("A pale plot may be short of sulfur or water, diseased, or a paler hybrid. Colour cannot "
                    "tell these from nitrogen; a tissue test can help.");
}

}  // namespace fieldlight
