#include "core/season/nitrogen_course.h"

#include "core/base/maths.h"
#include "core/plant/withdrawal.h"

namespace fieldlight {
namespace {

constexpr double kUptakeAtSilking = 0.67;
/// The share of a well-fed crop's nitrogen that one of severity 1 lacks at silking.
constexpr double kLackPerSeverity = 0.5;
/// The share of the supply that the roots reach at once. They reach the rest as the crop grows.
constexpr double kReachedAtOnce = 0.1;
constexpr double kDaysToTakeUp = 10.0;

/// The share of the season's nitrogen that a well-fed crop has taken up (Iowa State Special Report 48).
double uptakeAt(GrowthStage stage) {
    constexpr std::array<glm::dvec2, 11> kPoints{{{-1, 0.0},
                                                  {0, 0.0},
                                                  {6, 0.05},
                                                  {8, 0.1},
                                                  {12, 0.3},
                                                  {18, 0.6},
                                                  {20, kUptakeAtSilking},
                                                  {21, 0.77},
                                                  {23, 0.9},
                                                  {24, 0.97},
                                                  {25, 1.0}}};
    const double development = stage.development();
    const auto* above = std::find_if(kPoints.begin() + 1, kPoints.end() - 1,
                                     [&](const glm::dvec2& point) { return point.x >= development; });
    const glm::dvec2 below = *std::prev(above);
    return glm::mix(below.y, above->y, (development - below.x) / (above->x - below.x));
}

/// Of a crop that would have the severity `atSilking`, when its demand is this share of what it will be then.
double severityWith(double atSilking, double demand) {
    if (demand >= 1.0)
        return atSilking;
    const double supply = (1.0 - kLackPerSeverity * atSilking) * glm::mix(demand, 1.0, kReachedAtOnce);
    return demand > supply ? (1.0 - supply / demand) / kLackPerSeverity : 0.0;
}

/// What has been put on and has had time to work. After silking it counts only for the uptake that is left.
double workingKgHa(const Course& course, const NitrogenReading& rate, QDate date) {
    double kgHa = rate.value;
    for (const Application& each : rate.applications) {
        const double left = 1.0 - uptakeAt(course.days[course.indexOf(each.date)].stage);
        kgHa += each.kgHa * std::min(1.0, left / (1.0 - kUptakeAtSilking)) *
                std::clamp(static_cast<double>(each.date.daysTo(date)) / kDaysToTakeUp, 0.0, 1.0);
    }
    return kgHa;
}

}  // namespace

NitrogenCourse NitrogenCourse::of(const Course& course, const NitrogenReading& rate,
                                  const NitrogenReference& reference) {
    NitrogenCourse result{.days = {}, .relativeYield = NAN};
    if (course.isModelled) {
        for (const CourseDay& day : course.days)
            result.days.push_back({.severity = day.modelledShortage, .past = day.modelled});
        return result;
    }
    double loss = reference.yieldLossAt(rate.value);
    double lastingLoss =
        0.0;  // What a shortage had already cost when it was mended: in yield, and then in size
    double lastingStunting = 0.0;
    float firedRank = 0.0F;
    for (const CourseDay& day : course.days) {
        const double uptake = uptakeAt(day.stage);
        const double demand = std::min(1.0, uptake / kUptakeAtSilking);
        const auto severityAt = [&](double yieldLoss) {
            return severityWith(kSeverityPerYieldLoss * yieldLoss, demand);
        };
        const double unmended =
            severityAt(std::exchange(loss, reference.yieldLossAt(workingKgHa(course, rate, day.date))));
        const double severity = std::min(1.0, severityAt(loss));
        // The cube is fitted to Scharf et al. 2002: a crop that is fed by V11 loses almost nothing, and at
        // silking about 15%.
        lastingLoss += std::pow(uptake, 3.0) * (unmended - severityAt(loss)) / kSeverityPerYieldLoss;
        lastingStunting += square(demand) * (std::min(1.0, unmended) - severity);
        const float front = Withdrawal::at(day.stage, static_cast<float>(severity)).frontRank;
        firedRank = std::max(firedRank, front);
        result.days.push_back(
            {.severity = severity,
             .past = {.firedRank = firedRank > front ? firedRank : 0.0F,
                      .stuntedBy = lastingStunting > 0.0
                                       ? static_cast<float>(std::min(1.0, severity + lastingStunting))
                                       : 0.0F}});
    }
    result.relativeYield = 1.0 - loss - lastingLoss;
    return result;
}

}  // namespace fieldlight
