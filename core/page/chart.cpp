#include "core/page/chart.h"

#include "core/base/maths.h"
#include "core/base/units.h"
#include "core/page/page_text.h"

#include <QLocale>
#include <QPainter>

namespace fieldlight {
namespace {

constexpr int kAround = Qt::AlignCenter | Qt::TextDontClip;
/// Of a line of 8-point text.
constexpr double kPointsPerLine = 9.2;
/// A key's sample of its series, and the gap after its name, in lines of text.
constexpr double kKeySample = 1.9;
constexpr double kKeyGap = 1.0;

QColor faded(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

double widestOf(const Axis& axis, QString Axis::Tick::*text, const QFontMetricsF& metrics) {
    double widest = 0.0;
    for (const Axis::Tick& tick : axis.ticks)
        widest = std::max(widest, metrics.horizontalAdvance(tick.*text));
    return widest;
}

void paintMarker(QPainter& painter, Series::Marker marker, const QPointF& at, double radius) {
    if (marker == Series::Marker::Square)
        painter.drawRect(QRectF(at - 0.88 * QPointF(radius, radius), 1.76 * QSizeF(radius, radius)));
    else if (marker == Series::Marker::Triangle)
        painter.drawPolygon(QPolygonF{at + radius * QPointF(0.0, 1.3), at + radius * QPointF(1.15, -0.85),
                                      at + radius * QPointF(-1.15, -0.85)});
    else
        painter.drawEllipse(at, radius, radius);
}

void paintSeries(QPainter& painter, const Series& series, const QPolygonF& line, const QPolygonF& markers) {
    const double point = QFontMetricsF(painter.font()).height() / kPointsPerLine;
    const QColor ink = painter.pen().color();
    const QColor colour = series.colour.isValid() ? series.colour : ink;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, series.lineWidth * point, series.lineStyle, Qt::FlatCap, Qt::RoundJoin));
    if (series.lineWidth > 0.0)
        painter.drawPolyline(line);
    const bool isRing = series.marker == Series::Marker::Ring;
    painter.setPen(isRing ? QPen(colour, 1.2 * point)
                          : (series.pointColours.empty() ? QPen(Qt::NoPen) : QPen(ink, 0.3 * point)));
    painter.setBrush(isRing ? QBrush() : QBrush(colour));
    for (qsizetype i = 0; i < markers.size() && series.marker != Series::Marker::None; ++i) {
        if (i < std::ssize(series.pointColours))
            painter.setBrush(series.pointColours[static_cast<std::size_t>(i)]);
        paintMarker(painter, series.marker, markers[i], 0.5 * series.markerSize * point);
    }
    painter.restore();
}

/// Each named series with its place, from the key's top left corner.
std::vector<std::pair<const Series*, QRectF>> keyEntries(const std::vector<Series>& all, const QFont& font,
                                                         double width) {
    const QFontMetricsF metrics(font);
    const double line = metrics.height();
    std::vector<std::pair<const Series*, QRectF>> entries;
    QPointF at;
    for (const Series& series : all) {
        if (series.name.isEmpty())
            continue;
        const double wide = std::min(width, kKeySample * line + metrics.horizontalAdvance(series.name));
        if (at.x() + wide > width)
            at = {0.0, at.y() + 1.1 * line};
        entries.emplace_back(&series, QRectF(at, QSizeF(wide, 1.1 * line)));
        at.rx() += wide + kKeyGap * line;
    }
    return entries;
}

void paintAxes(QPainter& painter, const Chart& chart, const QRectF& frame) {
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    const QColor ink = painter.pen().color();
    const QPen grid(faded(ink, 36), 0.05 * line);
    const QPen axis(ink, 0.05 * line);
    std::array<double, 2> freeFrom{-HUGE_VAL, -HUGE_VAL};
    for (const Axis::Tick& tick : chart.across.ticks) {
        const double x = chart.placeOf({tick.at, 0.0}, frame).x();
        for (const std::size_t isAbove : {0U, 1U}) {
            const QString& text = isAbove != 0 ? tick.note : tick.label;
            const double half = 0.5 * metrics.horizontalAdvance(text) + 0.2 * line;
            if (text.isEmpty() || x - half < freeFrom.at(isAbove))
                continue;
            freeFrom.at(isAbove) = x + half;
            painter.drawText(
                QRectF(x, isAbove != 0 ? frame.top() - 0.6 * line : frame.bottom() + 0.75 * line, 0.0, 0.0),
                kAround, text);
        }
        painter.setPen(grid);
        painter.drawLine(QLineF(x, frame.top(), x, frame.bottom()));
        painter.setPen(axis);
        if (!tick.label.isEmpty())
            painter.drawLine(QLineF(x, frame.bottom(), x, frame.bottom() + 0.2 * line));
    }
    for (const Axis::Tick& tick : chart.up.ticks) {
        const double y = chart.placeOf({0.0, tick.at}, frame).y();
        painter.setPen(grid);
        painter.drawLine(QLineF(frame.left(), y, frame.right(), y));
        painter.setPen(axis);
        painter.drawText(QRectF(frame.left() - 0.3 * line, y, 0.0, 0.0),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, tick.label);
        painter.drawText(QRectF(frame.right() + 0.3 * line, y, 0.0, 0.0), Qt::AlignVCenter | Qt::TextDontClip,
                         tick.note);
    }
    painter.setPen(axis);
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(frame);
}

/// A title that is too long for its side is set smaller.
void paintTitle(QPainter& painter, const QString& title, const QPointF& middle, double turnDeg, double room) {
    const double scale = std::min(1.0, room / (QFontMetricsF(painter.font()).horizontalAdvance(title) + 1.0));
    painter.save();
    painter.translate(middle);
    painter.rotate(turnDeg);
    painter.scale(scale, scale);
    painter.drawText(QRectF(), kAround, title);
    painter.restore();
}

}  // namespace

Axis Axis::covering(Interval values, const QString& title, int steps) {
    constexpr double kRounding = 1e-6;  // Keeps a value on a tick from adding a step.
    const double span =
        values.high > values.low ? values.high - values.low : std::max(0.2 * std::abs(values.high), 0.1);
    const double step = roundStep(1.6 * span / steps);
    const double first = std::floor(values.low / step + kRounding);
    const int count = std::max(1, roundToInt(std::ceil(values.high / step - kRounding) - first));
    Axis axis{.title = title, .range = {first * step, (first + count) * step}};
    const int decimals = std::max(0, -roundToInt(std::floor(std::log10(step) + kRounding)));
    for (int i = 0; i <= count; ++i)
        axis.ticks.push_back({(first + i) * step, QLocale().toString((first + i) * step, 'f', decimals)});
    return axis;
}

Axis Axis::around(Interval values, const QString& title, int steps) {
    Axis axis = covering(values, title, steps);
    const double margin = 0.05 * (values.high - values.low);
    const auto isOutside = [&](const Tick& tick) {
        return tick.at < values.low - margin || tick.at > values.high + margin;
    };
    if (std::ssize(axis.ticks) - std::ranges::count_if(axis.ticks, isOutside) >= 2) {
        std::erase_if(axis.ticks, isOutside);
        axis.range = values;
    }
    axis.range = {glm::mix(axis.range.low, axis.range.high, -0.05),
                  glm::mix(axis.range.low, axis.range.high, 1.05)};
    return axis;
}

Axis Axis::ofRows(const QStringList& names) {
    Axis axis{.range = {0.4 - static_cast<double>(names.size()), 0.6}};
    for (qsizetype i = 0; i < names.size(); ++i)
        axis.ticks.push_back({-static_cast<double>(i), names[i]});
    return axis;
}

Series Series::curve(std::size_t index, const QString& name, double lineWidth) {
    constexpr std::array<QRgb, 9> kColours{0x009E73, 0xCC79A7, 0xD55E00, 0xE69F00, 0x0072B2,
                                           0x56B4E9, 0x000000, 0x0072B2, 0xD55E00};
    return {.name = name,
            .colour = kColours[index % kColours.size()],
            .lineWidth = lineWidth,
            .lineStyle = index < 7 ? Qt::SolidLine : Qt::DashLine};
}

Chart Chart::oneToOne(std::vector<Series> series, const QString& across, const QString& up, Interval values) {
    for (const Series& each : series) {
        for (const QPointF& point : each.points)
            values = {std::min({values.low, point.x(), point.y()}),
                      std::max({values.high, point.x(), point.y()})};
    }
    Chart chart{.across = Axis::around(values.low <= values.high ? values : Interval{0.0, 1.0}, across),
                .series = std::move(series),
                .isSquare = true};
    const Interval range = chart.across.range;
    chart.up = chart.across;
    chart.up.title = up;
    chart.series.insert(chart.series.begin(),
                        {.points = QList{QPointF(range.low, range.low), QPointF(range.high, range.high)},
                         .lineWidth = 0.5,
                         .lineStyle = Qt::DashLine});
    return chart;
}

QRectF Chart::frameIn(const QRectF& area, const QFont& font) const {
    const QFontMetricsF metrics(font);
    const double line = metrics.height();
    const auto roomFor = [&](bool isThere, double lines) { return isThere ? lines * line : 0.0; };
    const double overhang = 0.5 * widestOf(across, &Axis::Tick::label, metrics);
    QRectF frame = area.adjusted(
        std::max(overhang,
                 widestOf(up, &Axis::Tick::label, metrics) + 0.4 * line + roomFor(!up.title.isEmpty(), 1.2)),
        std::max(0.5 * line, roomFor(!title.isEmpty(), 1.3) +
                                 roomFor(widestOf(across, &Axis::Tick::note, metrics) > 0.0, 1.2)),
        -std::max(overhang, widestOf(up, &Axis::Tick::note, metrics) + 0.4 * line),
        -(0.2 + (overhang > 0.0 ? 1.1 : 0.0)) * line - roomFor(!across.title.isEmpty(), 1.15));
    if (isSquare) {
        const double side = std::min(frame.width(), frame.height());
        frame = {frame.center().x() - 0.5 * side, frame.top(), side, side};
    }
    return frame;
}

QPointF Chart::placeOf(const QPointF& value, const QRectF& frame) const {
    return {frame.left() +
                frame.width() * (value.x() - across.range.low) / (across.range.high - across.range.low),
            frame.bottom() - frame.height() * (value.y() - up.range.low) / (up.range.high - up.range.low)};
}

void Chart::paint(QPainter& painter, const QRectF& frame) const {
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const QRectF& band : bands)
        painter.fillRect(
            QRectF(placeOf(band.topLeft(), frame), placeOf(band.bottomRight(), frame)).normalized() & frame,
            QColor(0, 158, 115, 48));
    paintAxes(painter, *this, frame);
    paintTitle(painter, across.title, {frame.center().x(), frame.bottom() + 1.85 * line}, 0.0,
               frame.width() + 1.5 * line);
    paintTitle(painter, up.title,
               {frame.left() - widestOf(up, &Axis::Tick::label, metrics) - 1.05 * line, frame.center().y()},
               -90.0, frame.height() + line);

    painter.save();
    painter.setClipRect(frame.adjusted(-0.3 * line, -0.3 * line, 0.3 * line, 0.3 * line), Qt::IntersectClip);
    for (const Series& each : series) {
        QPolygonF places = each.points;
        for (QPointF& place : places)
            place = placeOf(place, frame);
        paintSeries(painter, each, places, places);
    }
    painter.restore();

    if (isSquare) {  // Its points lie along the diagonal, which leaves this corner free.
        double width = 0.0;
        for (const Series& each : series)
            width = std::max(width, kKeySample * line + metrics.horizontalAdvance(each.name));
        paintKey(painter, series,
                 {frame.bottomRight() -
                      QPointF(width + 0.3 * line, heightOfKey(series, painter.font(), width) + 0.2 * line),
                  QSizeF(width, 0.0)});
    }

    QFont bold = painter.font();
    bold.setBold(true);
    painter.setFont(bold);
    const double room = frame.width() + 0.4 * line;
    const double notes = widestOf(across, &Axis::Tick::note, metrics) > 0.0 ? 1.2 * line : 0.0;
    paintTitle(painter, title,
               {frame.left() + 0.5 * std::min(room, QFontMetricsF(bold).horizontalAdvance(title)),
                frame.top() - 0.7 * line - notes},
               0.0, room);
    painter.restore();
}

void paintKey(QPainter& painter, const std::vector<Series>& series, const QRectF& area) {
    const double line = QFontMetricsF(painter.font()).height();
    for (const auto& [each, place] : keyEntries(series, painter.font(), area.width())) {
        const QRectF entry = place.translated(area.topLeft());
        const QLineF sample(entry.left(), entry.center().y(), entry.left() + (kKeySample - 0.4) * line,
                            entry.center().y());
        paintSeries(painter, *each, QPolygonF{sample.p1(), sample.p2()},
                    QPolygonF{sample.pointAt(each->lineWidth > 0.0 ? 0.5 : 0.8)});
        const QRectF words = entry.adjusted(kKeySample * line, 0.0, 0.0, 0.0);
        painter.drawText(words, Qt::AlignVCenter | Qt::TextDontClip,
                         elidedTo(each->name, painter.font(), words.width()));
    }
}

double heightOfKey(const std::vector<Series>& series, const QFont& font, double width) {
    const auto entries = keyEntries(series, font, width);
    return entries.empty() ? 0.0 : entries.back().second.bottom();
}

}  // namespace fieldlight
