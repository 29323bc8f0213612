#include "core/jobs/season_film.h"

#include "core/figure/season_table.h"
#include "core/figure/view_layout.h"
#include "core/formats/film_file.h"
#include "core/jobs/exports.h"
#include "core/scene/season_status.h"

namespace fieldlight {
namespace {

constexpr int kDaysPerSecond = 8;

/// The panels of one day, with their worlds. `worlds` becomes those, so that the next day can reuse their
/// ground.
std::vector<Panel> panelsOfDay(const Scene& scene, Worlds& worlds, const Progress& progress) {
    std::vector<Panel> panels = panelsInView(scene);
    buildWorlds(panels, worlds, progress);
    worlds.clear();
    std::ranges::transform(panels, std::back_inserter(worlds), &Panel::world);
    return panels;
}

}  // namespace

int exportSeasonFilm(FrameSource& renderer, const QString& path, Scene scene, Worlds worlds, glm::ivec2 size,
                     const Progress& progress) {
    requireSeason(scene);
    FilmFile film(path, {size.x, size.y}, kDaysPerSecond);
    const Course& course = *courseOf(scene);
    scene.annotate = true;
    if (scene.comparison.layout == Comparison::Layout::Off && !(scene.layout.varies() && scene.showsStand()))
        scene.comparison.layout = Comparison::Layout::SideBySide;

    // The camera frames the full-grown crop, and stays. A blade or a plate is framed anew as its leaves
    // change.
    const QDate silking = course.dateOf(GrowthStage::kSilking);
    const Scene grown = onDate(scene, silking.isValid() ? silking : course.days.back().date);
    std::vector<Panel> panels = panelsOfDay(grown, worlds, progress.step({}, 0.0, 0.02));
    arrangeInView(panels, grown, size);
    scene.camera = scene.isLaidFlat() ? scene.camera : panels.front().scene.camera;

    const std::size_t first = course.indexOf(course.dateOf(0));
    const auto count = static_cast<double>(course.days.size() - first);
    const Progress filming = progress.step(Text::tr("Drawing"), 0.02, 1.0);
    for (std::size_t day = first; day < course.days.size(); ++day) {
        const auto done = static_cast<double>(day - first);
        const Progress share = filming.step({}, done / count, (done + 1.0) / count);
        const Scene today = onDate(scene, course.days[day].date);
        panelsOfDay(today, worlds, share.step({}, 0.0, 0.2));
        film.add(renderView(renderer, today, worlds, size, share.step({}, 0.2, 1.0)));
    }
    film.finish();
    return roundToInt(count);
}

}  // namespace fieldlight
