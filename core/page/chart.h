#pragma once

#include "core/base/interval.h"

#include <QPen>
#include <QPolygonF>

#include <cmath>
#include <vector>

namespace fieldlight {

struct Axis {
    struct Tick {
        double at = 0.0;
        QString label{};
        QString note{};  ///< Written on the far side of the frame
    };

    QString title{};
    Interval range{0.0, 1.0};
    std::vector<Tick> ticks{};  ///< In rising order. Across, a label that has no room is left out

    /// From a round number to a round number, in about this many steps.
    [[nodiscard]] static Axis covering(Interval values, const QString& title = {}, int steps = 4);
    /// Just wider than the values, with ticks at the round numbers among them.
    [[nodiscard]] static Axis around(Interval values, const QString& title = {}, int steps = 4);
    /// A row for each name, the first on top at 0, and the next at -1.
    [[nodiscard]] static Axis ofRows(const QStringList& names);
};

/// Widths and sizes are in points for a chart whose text has 8, and grow with the text.
struct Series {
    enum class Marker { None, Circle, Square, Triangle, Ring };

    QString name{};  ///< For the key. With none, it is not in it
    QPolygonF points{};
    QColor colour{};  ///< If it is not valid, that of the text
    double lineWidth = 0.0;
    Qt::PenStyle lineStyle = Qt::SolidLine;
    Marker marker = Marker::None;
    double markerSize = 3.0;
    std::vector<QColor> pointColours{};  ///< In place of `colour`

    /// In one of Okabe and Ito's colours, which stay apart for most colour-blind readers. Dashes do the rest.
    [[nodiscard]] static Series curve(std::size_t index, const QString& name, double lineWidth = 1.0);
};

/// Every chart of the program, in the window and on a page. Its text is in the painter's font and pen.
struct Chart {
    QString title{};
    Axis across{};
    Axis up{};
    std::vector<QRectF> bands{};  ///< Shaded, in the axes' own values
    std::vector<Series> series{};
    bool isSquare = false;  ///< Such a chart holds its own key

    /// Square, with one range on both axes that holds the series and `values`, and a line where the two
    /// agree.
    [[nodiscard]] static Chart oneToOne(std::vector<Series> series, const QString& across, const QString& up,
                                        Interval values = {HUGE_VAL, -HUGE_VAL});

    /// What `area` leaves for the axes, once their labels have room.
    [[nodiscard]] QRectF frameIn(const QRectF& area, const QFont& font) const;
    [[nodiscard]] QPointF placeOf(const QPointF& value, const QRectF& frame) const;
    void paint(QPainter& painter, const QRectF& frame) const;
};

/// The named series, in as many lines as the width needs.
void paintKey(QPainter& painter, const std::vector<Series>& series, const QRectF& area);
[[nodiscard]] double heightOfKey(const std::vector<Series>& series, const QFont& font, double width);

}  // namespace fieldlight
