#include "core/scene/nitrogen_status.h"
#include "core/scene/parameter_table.h"
#include "core/scene/season_status.h"

#include <QRegularExpression>

namespace fieldlight {
namespace {

QDate dateTyped(const QString& text) {
    const QDate date = QDate::fromString(text.trimmed(), "yyyy-M-d");
    if (!date.isValid() || date.year() < 1800)
        throw BadValue(Text::tr("\"%1\" is not a date. Write it like 2026-05-01.").arg(text));
    return date;
}

Parameter& addDate(ParameterTable& table, const ParameterTable::Words& words,
                   QDate& (*member)(SeasonSetting&)) {
    Parameter& added = table.add(words, Parameter::Kind::Text);
    added.unit = kDateUnit;
    added.get = [member](const Scene& scene) {
        SeasonSetting season = scene.season;
        return member(season).toString(Qt::ISODate);
    };
    added.set = [member](Scene& scene, const QVariant& value) {
        member(scene.season) = value.toString().isEmpty() ? QDate() : dateTyped(value.toString());
    };
    return added;
}

/// Reads "WHAT@DATE + WHAT@DATE", and sorts it by date.
std::vector<std::pair<QDate, QString>> datedIn(const QString& text, const QString& example) {
    std::vector<std::pair<QDate, QString>> all;
    for (const QString& each : text.split(QRegularExpression("[+;,]"), Qt::SkipEmptyParts)) {
        if (!each.contains('@'))
            throw BadValue(Text::tr("\"%1\" has no date. Write it like %2.").arg(each.trimmed(), example));
        all.emplace_back(dateTyped(each.section('@', 1)), each.section('@', 0, 0).trimmed());
    }
    std::ranges::sort(all);
    return all;
}

void addFertiliser(ParameterTable& table) {
    Parameter& added =
        table.add({"fertilise", Text::tr("Later nitrogen"),
                   Text::tr("Applications of N in kg/ha, each with its date, on top of the rate at planting. "
                            "Join several with +. With no planting date, only their sum counts.")},
                  Parameter::Kind::Text);
    added.unit = "80@2026-06-15";
    added.ofTreatment = true;
    added.repeats = true;
    added.get = [](const Scene& scene) {
        QStringList parts;
        for (const Application& each :
             scene.reading ? scene.reading->applications : std::vector<Application>())
            parts << QString::number(each.kgHa, 'f', QLocale::FloatingPointShortest) + '@' +
                         each.date.toString(Qt::ISODate);
        return parts.join('+');
    };
    added.set = [example = added.unit](Scene& scene, const QVariant& value) {
        const bool hasRate = scene.reading && scene.reading->unit == NitrogenUnit::Rate;
        NitrogenReading rate{.unit = NitrogenUnit::Rate, .value = hasRate ? scene.reading->value : 0.0};
        for (const auto& [date, amount] : datedIn(value.toString(), example)) {
            Scene typed;
            nitrogenParameter(NitrogenUnit::Rate).assign(typed, amount);
            rate.applications.push_back(
                {.kgHa = typed.reading.value_or(NitrogenReading()).value, .date = date});
        }
        if (hasRate || !rate.applications.empty())
            setReading(scene, rate);
    };
}

void addObserved(ParameterTable& table) {
    Parameter& added = table.add({"observed", Text::tr("Stages seen"),
                                  Text::tr("Stages that you saw in the field, each with its date. The season "
                                           "passes through them. Join several with +.")},
                                 Parameter::Kind::Text);
    added.unit = "V6@2026-06-10";
    added.repeats = true;
    added.get = [](const Scene& scene) {
        QStringList parts;
        for (const Observation& each : scene.season.plan.observed)
            parts << GrowthStage::names()[each.stage] + '@' + each.date.toString(Qt::ISODate);
        return parts.join('+');
    };
    added.set = [example = added.unit](Scene& scene, const QVariant& value) {
        std::vector<Observation> observed;
        for (const auto& [date, name] : datedIn(value.toString(), example)) {
            const qsizetype stage = GrowthStage::names().indexOf(name.toUpper());
            if (stage < 0)
                throw BadValue(
                    Text::tr("\"%1\" is not one of: %2.").arg(name, GrowthStage::names().join(", ")));
            observed.push_back({.stage = static_cast<int>(stage), .date = date});
        }
        scene.season.plan.observed = observed;
    };
}

}  // namespace

void addSeasonParameters(ParameterTable& table) {
    table.section(Group::Nitrogen, Redo::Shade);
    addFertiliser(table);

    table.section(Group::Season, Redo::World, {needs::noCropModel()});
    addDate(table,
            {"planted", Text::tr("Planted"),
             Text::tr("Starts a season. The weather then gives each day's stage, and a shortage of nitrogen "
                      "develops over time.")},
            [](SeasonSetting& season) -> QDate& { return season.plan.planted; });
    table.section(Group::Season, Redo::World, {needs::season(), needs::noCropModel()});
    table.plain<&Scene::season, &SeasonSetting::plan, &SeasonPlan::weatherFile>(
        {"weather", Text::tr("Weather"),
         Text::tr("Daily maximum and minimum temperatures. Of several places, name one as FILE#PLACE. With "
                  "none, a synthetic Corn Belt year stands in.")},
        Parameter::Kind::File);
    table.number<&Scene::season, &SeasonSetting::plan, &SeasonPlan::maturity>(
        {"maturity", Text::tr("Relative maturity"),
         Text::tr("The hybrid's rating. With none it is 110, as is usual in the Corn Belt.")},
        Text::tr("days"), {70, 140}, 0, Interval{95, 118});
    addObserved(table);

    table.section(Group::Season, Redo::World);
    table.plain<&Scene::season, &SeasonSetting::plan, &SeasonPlan::cropModelFile>(
        {"crop-model", Text::tr("Crop model"),
         Text::tr("DSSAT's PlantGro.OUT, as FILE or FILE#RUN. Its leaf number, leaf area and nitrogen stress "
                  "make the season.")},
        Parameter::Kind::File);
    addDate(table,
            {"date", Text::tr("Date"),
             Text::tr("The day of the season that is drawn. With none, it is the day on which the crop "
                      "reaches the growth stage.")},
            [](SeasonSetting& season) -> QDate& { return season.date; })
        .then([](Scene& scene) {
            if (courseOf(scene) != nullptr)
                followDate(scene);
        })
        .onlyWith(needs::season());
}

}  // namespace fieldlight
