#include "core/scene/season_status.h"

#include "core/scene/nitrogen_status.h"
#include "core/scene/treatments.h"

namespace fieldlight {

const Course* courseOf(const Scene& scene) {
    return scene.season.isOn() ? scene.season.course.get() : nullptr;
}

std::size_t dayIndexOf(const Scene& scene) {
    const Course& course = *scene.season.course;
    const QDate date = scene.season.date.isValid() ? scene.season.date : course.dateOf(scene.stage.index());
    return date.isValid() ? course.indexOf(date) : course.days.size() - 1;
}

QDate dateOf(const Scene& scene) {
    return scene.season.date.isValid() ? scene.season.date
                                       : scene.season.course->days[dayIndexOf(scene)].date;
}

void followDate(Scene& scene) {
    const Course* course = courseOf(scene);
    scene.stage =
        course != nullptr ? course->days[dayIndexOf(scene)].stage : GrowthStage(scene.stage.index());
    followReadings(scene);
}

Scene onDate(Scene scene, QDate date) {
    scene.season.date = date;
    followDate(scene);
    return scene;
}

QString stageText(GrowthStage stage) {
    return stage.hasEmerged() ? GrowthStage::names()[stage.index()] : Text::tr("not yet up");
}

QString dayText(const Scene& scene) {
    const QDate synthetic = courseOf(scene)->syntheticFrom;
    return dateOf(scene).toString(Qt::ISODate) + " · " + stageText(scene.stage) +
           (synthetic.isValid() && synthetic <= dateOf(scene).addDays(1)
                ? " · " + Text::tr("synthetic weather")
                : QString());
}

QString seasonCaption(const Scene& scene) {
    const Course* course = courseOf(scene);
    if (course == nullptr)
        return {};
    if (course->isModelled)
        return Text::tr("The crop model sets the stage, the leaf area and the nitrogen of every treatment.") +
               ' ';
    QString text;
    if (scene.season.plan.weatherFile.isEmpty())
        text = Text::tr("The weather is a synthetic Corn Belt year.") + ' ';
    else if (course->syntheticFrom.isValid())
        text = Text::tr("From %1 on, the weather is a synthetic Corn Belt year.")
                   .arg(course->syntheticFrom.toString(Qt::ISODate)) +
               ' ';
    return text +
           Text::tr("The season has no water balance and no losses of nitrogen: it is a scenario, not a "
                    "recommendation.") +
           ' ';
}

QStringList seasonNotes(const Scene& scene) {
    const Course* course = courseOf(scene);
    if (course == nullptr)
        return scene.season.plan.weatherFile.isEmpty()
                   ? QStringList()
                   : QStringList(Text::tr("The weather will be used once there is a planting date."));
    QStringList notes = course->notes;
    notes << seasonCaption(scene).trimmed();
    const auto outside = [&](QDate date) {
        return date < course->days.front().date || date > course->days.back().date;
    };
    const QString span = Text::tr("The season runs from %1 to %2.")
                             .arg(course->days.front().date.toString(Qt::ISODate),
                                  course->days.back().date.toString(Qt::ISODate)) +
                         ' ';
    if (outside(dateOf(scene)))
        notes << span + Text::tr("%1 is outside it, so the nearest day is drawn.")
                            .arg(dateOf(scene).toString(Qt::ISODate));
    for (const Treatment& treatment : treatmentsOf(scene)) {
        const NitrogenReading reading = treatment.reading.value_or(NitrogenReading());
        for (const Application& each : reading.applications) {
            if (outside(each.date))
                notes << span + (each.date < course->days.front().date
                                     ? Text::tr("The nitrogen of %1 counts in full at planting.")
                                     : Text::tr("The nitrogen of %1 comes too late to count."))
                                    .arg(each.date.toString(Qt::ISODate));
        }
    }
    notes.removeDuplicates();
    return notes;
}

}  // namespace fieldlight
