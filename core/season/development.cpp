#include "core/season/development.h"

#include "core/base/error.h"
#include "core/season/degree_days.h"

namespace fieldlight {
namespace {

constexpr int kMostSeasonDays = 300;
constexpr double kKillingFrostC = -2.2;
constexpr int kFirstStageThatFrostKills = 6;  ///< Until then, the growing point is under the ground

/// The degree days at which each named stage is reached.
using Thresholds = std::array<double, GrowthStage::kBlackLayer + 1>;

/// The sources, which docs/developers/models.md cites, count in °F.
Thresholds thresholdsOf(double maturity) {
    constexpr double kEmergence = 110.0;
    const double later = maturity - SeasonPlan::kUsualMaturity;
    const double silking = 1273.0 + 4.3 * later;
    const double blackLayer = 2650.0 + 24.0 * later;
    // A collar comes every 82 to V10, and every 50 after; VT is two collars on. Those steps are scaled to end
    // at this hybrid's silking.
    const auto steps = [](int stage) {
        return 82.0 * std::min(stage, 10) +
               50.0 * (std::max(0, stage - 10) + (stage >= GrowthStage::kTasselling ? 1 : 0));
    };
    Thresholds all{};
    for (int stage = 0; stage <= GrowthStage::kBlackLayer; ++stage)
        all[static_cast<std::size_t>(stage)] =
            (stage <= GrowthStage::kSilking
                 ? glm::mix(kEmergence, silking, steps(stage) / steps(GrowthStage::kSilking))
                 : glm::mix(silking, blackLayer,
                            kSharesOfGrainFill[static_cast<std::size_t>(stage - GrowthStage::kSilking)])) /
            1.8;
    return all;
}

/// Stretches the stages since the last one that was seen, so that this one is reached at `heat`. The later
/// ones keep their distance from it.
void passThrough(Thresholds& thresholds, int lastSeen, int seen, double heat) {
    const double from = lastSeen < 0 ? 0.0 : thresholds[static_cast<std::size_t>(lastSeen)];
    const double usual = thresholds[static_cast<std::size_t>(seen)];
    for (int stage = lastSeen + 1; stage < std::ssize(thresholds); ++stage) {
        double& own = thresholds[static_cast<std::size_t>(stage)];
        own = stage < seen ? glm::mix(from, heat, (own - from) / (usual - from)) : heat + (own - usual);
    }
}

void requireInOrder(const SeasonPlan& plan) {
    Observation last{.stage = -1, .date = plan.planted};
    for (const Observation& each : plan.observed) {
        if (each.stage <= last.stage || each.date <= last.date ||
            plan.planted.daysTo(each.date) > kMostSeasonDays)
            throw Error(Text::tr("%1 cannot have been seen on %2. Observed stages must come in their order, "
                                 "on different days, and within %3 days after planting.")
                            .arg(GrowthStage::names()[each.stage], each.date.toString(Qt::ISODate))
                            .arg(kMostSeasonDays));
        last = each;
    }
}

/// Gives each day that reaches a stage exactly that stage, and spreads the days between by their heat.
void assignStages(Course& course, const std::vector<double>& heats, const Thresholds& thresholds) {
    std::size_t reached = 0;  // How many stages
    double heatThen = 0.0;
    for (std::size_t day = 0; day < heats.size(); ++day) {
        for (; reached < thresholds.size() && heats[day] >= thresholds[reached]; ++reached)
            heatThen = heats[day];
        const double next = thresholds[std::min(reached, thresholds.size() - 1)];
        const auto arrival = std::ranges::lower_bound(heats, next);
        const double share =
            heats[day] > heatThen
                ? (heats[day] - heatThen) / ((arrival == heats.end() ? next : *arrival) - heatThen)
                : 0.0;
        // The bound keeps a day with no heat left to gain from rounding up to the next stage.
        course.days[day].stage = GrowthStage(static_cast<double>(reached) - 1.0 + std::min(share, 0.99));
    }
}

}  // namespace

Course developCrop(const SeasonPlan& plan, const Weather* weather, bool southern) {
    requireInOrder(plan);
    DailyWeather daily(weather, southern);
    Thresholds thresholds = thresholdsOf(plan.maturity.value_or(SeasonPlan::kUsualMaturity));
    Course course{
        .days = {{.date = plan.planted, .degreeDaysC = 0.0, .stage = {}}}, .syntheticFrom = {}, .notes = {}};
    std::vector<double> heats{0.0};
    auto awaited = plan.observed.begin();
    for (int day = 1;
         day <= kMostSeasonDays && (awaited != plan.observed.end() || heats.back() < thresholds.back());
         ++day) {
        const QDate date = plan.planted.addDays(day);
        const WeatherDay today = daily.on(date);
        course.days.push_back({.date = date,
                               .degreeDaysC = course.days.back().degreeDaysC + growingDegrees(today),
                               .stage = {}});
        // A little for each day lets a stage be seen on a day that is too cold to count.
        heats.push_back(course.days.back().degreeDaysC + 1e-6 * day);
        if (awaited != plan.observed.end() && awaited->date == date) {
            passThrough(thresholds, awaited == plan.observed.begin() ? -1 : std::prev(awaited)->stage,
                        awaited->stage, heats.back());
            ++awaited;
        }
        if (awaited == plan.observed.end() && today.lowC <= kKillingFrostC &&
            heats.back() >= thresholds[kFirstStageThatFrostKills] && heats.back() < thresholds.back()) {
            course.notes << Text::tr("A frost ends the season on %1, before black layer.")
                                .arg(date.toString(Qt::ISODate));
            break;
        }
    }
    if (course.notes.isEmpty() && heats.back() < thresholds.back())
        course.notes
            << Text::tr("The weather is too cool to reach black layer in %1 days. Check the planting date.")
                   .arg(kMostSeasonDays);
    assignStages(course, heats, thresholds);
    daily.annotate(course);
    return course;
}

}  // namespace fieldlight
