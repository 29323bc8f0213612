#include "app/command.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "core/figure/season_chart.h"
#include "core/formats/film_file.h"
#include "core/jobs/season_film.h"
#include "core/scene/nitrogen_status.h"
#include "render/graphics.h"
#include "render/renderer.h"

namespace fieldlight {
namespace {

/// A line for the first day of each stage, under what is seen of each treatment.
QString seasonText(const SeasonTable& table) {
    const auto line = [](const QStringList& cells) {
        QString text;
        for (const QString& cell : cells)
            text += padded(cell, 13) + ' ';
        return text.trimmed() + '\n';
    };
    const auto fixed = [](double number, int decimals) {
        return std::isnan(number) ? "-" : QString::number(number, 'f', decimals);
    };
    QStringList parts;
    for (const TreatmentSeason& season : table.treatments) {
        QString text = season.label + '\n' + table.onsetText(season) + "\n\n" +
                       line({Text::tr("Stage"), Text::tr("Date"), Text::tr("°C days"), Text::tr("Green LAI"),
                             "SPAD", Text::tr("Severity"), Text::tr("Fired leaves")});
        for (int stage = 0; stage <= GrowthStage::kBlackLayer && table.course().dateOf(stage).isValid();
             ++stage) {
            const std::size_t index = table.course().indexOf(table.course().dateOf(stage));
            const CourseDay& when = table.course().days[index];
            const SeasonDay& day = season.days[index];
            text += line({GrowthStage::names()[stage], when.date.toString(Qt::ISODate),
                          fixed(when.degreeDaysC, 0), fixed(day.greenLai, 2), fixed(day.spad, 1),
                          fixed(day.nitrogen, 2), QString::number(day.firedLeaves)});
        }
        parts << text;
    }
    return parts.join('\n');
}

void season(const Arguments& arguments) {
    const Scene& scene = arguments.scene();
    if (!scene.season.isOn())
        throw UsageError(Text::tr(
            "There is no season. Give a planting date (--planted), or a crop model (--crop-model)."));
    const QString output = arguments.value("output");
    Progress progress = consoleProgress();
    if (isFilmName(output)) {
        const std::shared_ptr<const World> world =
            buildAndReport(arguments, scene, progress.step({}, 0.0, 0.01));
        Renderer renderer(makeSurface());
        exportSeasonFilm(renderer, output, scene, {world}, arguments.pictureSize(),
                         progress.step({}, 0.01, 1.0));
        printWarnings(world->terrainProblems());
        if (!arguments.has("json"))
            return;
        progress = {};
    } else {
        if (arguments.has("output"))
            requireSeasonPath(output);
        printWarnings(arguments.idleOptions({scene}));
        printNotes(readingNotes({scene}));
    }
    const SeasonTable table = SeasonTable::of(scene, progress);
    if (arguments.has("output") && !isFilmName(output))
        saveSeason(output, table);
    if (arguments.has("json"))
        printJson(table.json());
    else if (!arguments.has("output"))
        printResult(seasonText(table));
}

}  // namespace

Command seasonCommand() {
    return {
        .name = "season",
        .usage = Text::tr("[SCENE] [-o OUT] [options]"),
        .summary = Text::tr(
            "Follows each treatment through a season, and says when its shortage of nitrogen shows."),
        .needs = Needs::Fonts,
        .options = sceneOptions(
            {{{"o", "output"}, "OUT", Text::tr("The table (.csv), the chart (.pdf) or a film (.mp4).")},
             sizeOption(),
             jsonOption()}),
        .takes =
            [](const Parameter& each) { return each.group <= Group::Comparison || each.key == "threshold"; },
        .mostFiles = std::numeric_limits<int>::max(),
        .draws = [](const Arguments& arguments) { return isFilmName(arguments.value("output")); },
        .run = season};
}

}  // namespace fieldlight
