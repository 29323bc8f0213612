#include "core/intake/season_files.h"

#include "core/input/file_kind.h"
#include "core/input/table/encoding.h"
#include "core/scene/season_status.h"
#include "core/season/development.h"
#include "core/season/modelled_course.h"

namespace fieldlight {
namespace {

Course courseFrom(const SeasonSetting::Basis& basis) {
    const SeasonPlan& plan = basis.plan;
    if (!plan.cropModelFile.isEmpty())
        return courseOfRun(
            readAs(Use::CropModel, {plan.cropModelFile}, [&] { return readCropModel(plan.cropModelFile); }),
            basis.plantsPerM2);
    if (plan.weatherFile.isEmpty())
        return developCrop(plan, nullptr, basis.southern);
    const Weather weather =
        readAs(Use::Weather, {plan.weatherFile}, [&] { return readWeather(plan.weatherFile); });
    return developCrop(plan, &weather, weather.latitudeDeg ? *weather.latitudeDeg < 0.0 : basis.southern);
}

}  // namespace

void followSeason(Scene& scene) {
    SeasonSetting& season = scene.season;
    if (!season.isOn() && !season.course)
        return;
    // A crop model's last severity is not the user's, and must not outlast it.
    if (season.course && season.course->isModelled && season.plan.cropModelFile.isEmpty()) {
        scene.deficiencies[Symptom::nitrogen] = 0.0;
        for (Treatment& treatment : scene.treatments)
            treatment.deficiencies[Symptom::nitrogen] = 0.0;
    }
    const SeasonSetting::Basis basis{
        .plan = season.plan,
        .southern = season.isSouthern,
        .plantsPerM2 = season.plan.cropModelFile.isEmpty() ? 0.0 : scene.planting.standingPerM2()};
    if (!season.isOn()) {
        season.course.reset();
    } else if (!season.course || season.basis != basis) {
        const auto encoding = stateEncoding(scene.encoding);
        season.course = std::make_shared<const Course>(courseFrom(basis));
        season.basis = basis;
    }
    followDate(scene);
}

}  // namespace fieldlight
