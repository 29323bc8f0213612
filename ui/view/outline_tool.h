#pragma once

#include <QEvent>
#include <QObject>
#include <QPolygonF>

#include <functional>
#include <optional>

class QPainter;
class QWidget;

namespace fieldlight {

/// Lets the user outline a shape on a widget, by clicking its corners or by dragging round it. A double
/// click, Enter or a click on the first corner ends it, and Escape drops it.
class OutlineTool : public QObject {
    Q_OBJECT

public:
    using Mapping = std::function<QPointF(const QPointF&)>;

    /// The outline is kept in the model's coordinates, so that the view may change meanwhile.
    OutlineTool(QWidget& widget, Mapping toModel, Mapping toWidget);

    /// With `corners` above zero it ends by itself after that many clicks. It goes on to the next shape until
    /// stopped.
    void start(int corners = 0);
    /// The same for a line, which is not closed.
    void startLine(int corners = 0);
    /// Lets the corners of these shapes be dragged, until it is stopped.
    void startMoving(std::vector<QPolygonF> shapes);
    /// A point that is put near one of their corners, or else one of their edges, goes on it.
    void setGuides(std::vector<QPolygonF> guides) { m_guides = std::move(guides); }
    void stop();
    void paint(QPainter& painter) const;

Q_SIGNALS:
    void finished(const QPolygonF& outline);
    void cornerMoved(const QPointF& from, const QPointF& to);
    void dropped();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void press(const QPointF& place);
    void finish();
    [[nodiscard]] std::optional<QPointF> cornerNear(const QPointF& place,
                                                    const std::vector<QPolygonF>& shapes) const;
    /// In the model's coordinates.
    [[nodiscard]] QPointF snapped(const QPointF& place) const;
    void moveCorner(QEvent::Type event, const QPointF& place);

    QWidget& m_widget;
    Mapping m_toModel;
    Mapping m_toWidget;
    std::vector<QPolygonF> m_guides;
    std::vector<QPolygonF> m_movable;
    std::optional<QPointF> m_held;  ///< The corner that is being dragged
    QPolygonF m_points;
    QPointF m_cursor;
    int m_corners = 0;
    bool m_isLine = false;
    int m_traced = 0;  ///< Points added by the present drag
};

}  // namespace fieldlight
