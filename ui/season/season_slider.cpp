#include "ui/season/season_slider.h"

#include "core/scene/season_status.h"
#include "core/scene/treatments.h"

#include <QPainter>
#include <QStyle>

namespace fieldlight {

SeasonSlider::SeasonSlider(QWidget* parent) : RangeSlider(parent) {
    setObjectName("date");
    setAccessibleName(tr("Day of the season"));
    setPageStep(7);
    setFixedHeight(2 * fontMetrics().height() + 22);
}

void SeasonSlider::showSeason(const Scene& scene) {
    m_course = scene.season.course;
    m_applications.clear();
    for (const Treatment& treatment : treatmentsOf(scene)) {
        if (treatment.reading)
            std::ranges::copy(treatment.reading->applications, std::back_inserter(m_applications));
    }
    const QSignalBlocker quiet(this);
    setRange(0, static_cast<int>(m_course->days.size()) - 1);
    setValue(static_cast<int>(dayIndexOf(scene)));
    update();
}

double SeasonSlider::xOf(QDate date) const {
    const double handle = style()->pixelMetric(QStyle::PM_SliderLength, nullptr, this);
    return 0.5 * handle +
           (width() - handle) * static_cast<double>(m_course->indexOf(date)) / std::max(1, maximum());
}

void SeasonSlider::paintEvent(QPaintEvent* event) {
    RangeSlider::paintEvent(event);
    if (!m_course)
        return;
    QPainter painter(this);
    QFont small = font();
    small.setPointSizeF(0.85 * small.pointSizeF());
    painter.setFont(small);
    const double line = painter.fontMetrics().height();
    // The earlier of two marks wins, where their words would overlap.
    std::vector<QRectF> taken;
    const auto mark = [&](QDate date, const QString& text, bool above, const QColor& colour) {
        const double wide = painter.fontMetrics().horizontalAdvance(text) + 6.0;
        const QRectF box(std::clamp(xOf(date) - 0.5 * wide, 0.0, std::max(0.0, width() - wide)),
                         above ? 0.0 : height() - line, wide, line);
        if (date < m_course->days.front().date || date > m_course->days.back().date ||
            std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
            return;
        taken.push_back(box);
        painter.setPen(colour);
        painter.drawText(box, Qt::AlignCenter, text);
        painter.drawLine(
            QLineF(xOf(date), above ? line : box.top(), xOf(date), above ? line + 4.0 : box.top() - 4.0));
    };
    for (const int stage : {GrowthStage::kSilking, 0, 6, 12, 25, 22, 23, 24, 3, 9, 15, 21})
        mark(m_course->dateOf(stage), GrowthStage::names()[stage], true, palette().windowText().color());
    for (const Application& each : m_applications)
        mark(each.date, "▲N", false, palette().link().color());
    mark(QDate::currentDate(), tr("Today"), false, palette().windowText().color());
    for (const CourseDay& day : m_course->days) {
        if (day.date.day() == 1)
            mark(day.date, locale().toString(day.date, "d MMM"), false, palette().placeholderText().color());
    }
}

}  // namespace fieldlight
