#include "core/season/modelled_course.h"

#include "core/base/error.h"
#include "core/base/maths.h"
#include "core/plant/nitrogen.h"
#include "core/plant/withdrawal.h"
#include "core/season/development.h"

namespace fieldlight {
namespace {

constexpr int kSilkingPhase = 4;
constexpr int kMostModelledDays = 400;
/// CERES keeps green leaves to the end, where our plant is dry by black layer. So a run ends at dent.
constexpr int kLastModelledStage = GrowthStage::kBlackLayer - 1;

/// Points whose x rises. It is level beyond them.
double valueBetween(const std::vector<glm::dvec2>& points, double x) {
    const auto above =
        std::ranges::lower_bound(points, x, {}, [](const glm::dvec2& point) { return point.x; });
    if (above == points.begin() || above == points.end())
        return above == points.end() ? points.back().y : above->y;
    const glm::dvec2 below = *std::prev(above);
    return glm::mix(below.y, above->y, (x - below.x) / (above->x - below.x));
}

/// Days after planting, and the development on each.
std::vector<glm::dvec2> milestonesOf(const CropModelRun& run) {
    const auto silking = std::ranges::find_if(run.days, [](const ModelledDay& day) {
        return day.phase >= kSilkingPhase && day.phase <= 6 && day.leafTips > 0.0;
    });
    const auto after = [&](const ModelledDay& day) {
        return static_cast<double>(run.planted.daysTo(day.date));
    };
    // Our plant has twenty leaves, of which two or three are in the whorl.
    const double finalTips = silking == run.days.end() ? kFinalLeafCount : silking->leafTips;
    std::vector<glm::dvec2> points{{0.0, -1.0}};
    for (auto day = run.days.begin(); day != silking; ++day) {
        const double tips = std::min<double>(day->leafTips * kFinalLeafCount / finalTips, kFinalLeafCount);
        const double collars = std::max(0.0, std::round(tips - (tips < 6.0 ? 2.0 : 3.0)));
        if (day->leafTips > 0.0 && collars > points.back().y && after(*day) > points.back().x)
            points.emplace_back(after(*day), collars);
    }
    for (int stage = GrowthStage::kSilking; silking != run.days.end() && stage <= kLastModelledStage;
         ++stage) {
        // A run that was stopped early is taken to have filled its grain for the usual sixty days.
        const double fillDays =
            run.days.back().phase > kSilkingPhase ? after(run.days.back()) - after(*silking) : 60.0;
        const double day = std::round(
            after(*silking) +
            fillDays * kSharesOfGrainFill[static_cast<std::size_t>(stage - GrowthStage::kSilking)]);
        if (day > points.back().x)
            points.emplace_back(day, stage);
    }
    return points;
}

/// The green area of a plant whose blades are these, if its front stood at this rank.
double greenAreaM2(const std::vector<BladeShape>& blades, float frontRank) {
    double areaM2 = 0.0;
    for (const BladeShape& blade : blades)  // The curve follows BladeState's green shares.
        areaM2 +=
            blade.areaM2() * glm::smoothstep(-0.8F, 1.75F, static_cast<float>(blade.tag.rank) - frontRank);
    return areaM2;
}

/// Until silking the blades are scaled. After it they keep their size, and the front climbs.
void giveLeafArea(CourseDay& day, const PastGrowth& before, double wantedM2) {
    const bool isGrowing = day.stage.development() <= GrowthStage::kSilking;
    Deficiencies state;
    state[Symptom::nitrogen] = day.modelledShortage;
    state.past = day.modelled = before;
    // Blades do not grow back when the stress eases.
    state.past.stuntedBy = day.modelled.stuntedBy =
        std::max(before.stuntedBy, static_cast<float>(day.modelledShortage));
    const auto blades = [&] { return maizeBlades(day.stage, vigourUnder(state), 1); };
    float front =
        Withdrawal::at(day.stage, static_cast<float>(day.modelledShortage), 0.0F, before.firedRank).frontRank;
    for (int pass = 0; pass < 2 && isGrowing && day.stage.hasEmerged(); ++pass)
        state.past.leafScale = day.modelled.leafScale = static_cast<float>(
            std::clamp(state.past.leafScale * std::sqrt(wantedM2 / greenAreaM2(blades(), front)), 0.5, 1.5));
    if (!isGrowing) {
        const std::vector<BladeShape> grown = blades();
        while (front < kFinalLeafCount && greenAreaM2(grown, front) > wantedM2)
            front += 0.02F;
    }
    day.modelled.firedRank = front;
}

}  // namespace

Course courseOfRun(const CropModelRun& run, double plantsPerM2) {
    constexpr int kDaysOfStress = 10;  // A leaf's colour follows the mean of so many
    const qint64 length = run.planted.daysTo(run.days.back().date);
    if (length < 1 || length > kMostModelledDays)
        throw Error(run.source,
                    Text::tr("The run ends %1 days after planting. Choose a run of one season.").arg(length));
    std::vector<glm::dvec2> leafAreas;
    std::vector<glm::dvec2> stresses;
    for (const ModelledDay& day : run.days) {
        leafAreas.emplace_back(run.planted.daysTo(day.date), day.leafAreaIndex);
        stresses.emplace_back(run.planted.daysTo(day.date), day.nitrogenStress);
    }
    const std::vector<glm::dvec2> milestones = milestonesOf(run);
    Course course{.days = {}, .isModelled = true, .syntheticFrom = {}, .notes = {}};
    for (int after = 0; after <= length; ++after) {
        double stress = 0.0;
        for (int back = 0; back < kDaysOfStress; ++back)
            stress += valueBetween(stresses, after - back) / kDaysOfStress;
        CourseDay day{.date = run.planted.addDays(after),
                      .degreeDaysC = NAN,
                      .stage = GrowthStage(valueBetween(milestones, after)),
                      .modelledShortage = std::min(1.0, kSeverityPerYieldLoss * stress)};
        giveLeafArea(day, course.days.empty() ? PastGrowth() : course.days.back().modelled,
                     valueBetween(leafAreas, after) / plantsPerM2);
        course.days.push_back(day);
    }
    for (const QString& note : run.notes)
        course.notes << run.source + ": " + note;
    return course;
}

}  // namespace fieldlight
