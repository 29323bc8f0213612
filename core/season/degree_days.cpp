#include "core/season/degree_days.h"

#include "core/base/error.h"
#include "core/base/maths.h"

namespace fieldlight {

double growingDegrees(const WeatherDay& day) {
    return 0.5 * (std::clamp(day.highC, 10.0, 30.0) + std::clamp(day.lowC, 10.0, 30.0)) - 10.0;
}

WeatherDay syntheticWeather(QDate date, bool southern) {
    constexpr double kWarmestDay = 200.0;
    const double summer =
        std::cos(2.0 * kPi * (date.dayOfYear() - kWarmestDay) / 365.25) * (southern ? -1.0 : 1.0);
    return {.highC = 16.8 + 14.8 * summer - 2.7 * square(summer),
            .lowC = 4.0 + 14.3 * summer - 0.5 * square(summer)};
}

WeatherDay DailyWeather::on(QDate date) {
    if (m_weather == nullptr || date > m_weather->days.rbegin()->first) {
        m_syntheticFrom = m_syntheticFrom.isValid() ? m_syntheticFrom : date;
        return syntheticWeather(date, m_southern);
    }
    const auto text = [](QDate day) { return day.toString(Qt::ISODate); };
    const auto after = m_weather->days.lower_bound(date);
    const bool startsLater = after == m_weather->days.begin() && after->first != date;
    const auto before = after->first == date || startsLater ? after : std::prev(after);
    if (startsLater && date.daysTo(after->first) > kLongestGapDays)
        throw Error(m_weather->source,
                    Text::tr("It runs from %1 to %2, and the crop needs weather from %3. Check the planting "
                             "date, or choose another file.")
                        .arg(text(after->first), text(m_weather->days.rbegin()->first), text(date)));
    const qint64 span = before->first.daysTo(after->first);
    if (span > kLongestGapDays + 1)
        throw Error(m_weather->source + ':' + QString::number(before->second.line),
                    Text::tr("After this line it has no temperatures from %1 to %2. Gaps of up to %3 days "
                             "are filled. Fill this one from a station nearby.")
                        .arg(text(before->first.addDays(1)), text(after->first.addDays(-1)))
                        .arg(kLongestGapDays));
    for (const auto& known : {before, after}) {
        if (!known->second.problem.isEmpty())
            throw Error(known->second.problem);
    }
    if (after->first == date)
        return after->second;
    m_filled.push_back(date);
    const double share =
        startsLater ? 0.0 : static_cast<double>(before->first.daysTo(date)) / static_cast<double>(span);
    return {.highC = glm::mix(before->second.highC, after->second.highC, share),
            .lowC = glm::mix(before->second.lowC, after->second.lowC, share)};
}

void DailyWeather::annotate(Course& course) const {
    course.syntheticFrom = m_syntheticFrom;
    if (m_weather == nullptr)
        return;
    QStringList notes = m_weather->notes;
    QStringList filled;
    for (const QDate date : m_filled)
        filled << date.toString(Qt::ISODate);
    if (!filled.isEmpty())
        notes << Text::tr(
                     "These days have no temperatures, and are filled in from the days on either side: %1.")
                     .arg(filled.join(", "));
    for (const QString& note : notes)
        course.notes << m_weather->source + ": " + note;
}

}  // namespace fieldlight
