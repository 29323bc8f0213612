#pragma once

#include "ui/document.h"
#include "ui/view/render_thread.h"

#include <QTimer>
#include <QWidget>

namespace fieldlight {

class OutlineTool;

/// What is drawn at one pixel.
struct Pick {
    PartTag part;
    glm::vec2 blade{0.0F};
    bool underside = false;
    Pigments pigments{0.0F};
    LinearRgb reflectance;
    LinearRgb transmittance;
};

/// The 3D view: it shows the document, and keeps its picture up to date.
class Viewport : public QWidget {
    Q_OBJECT

public:
    explicit Viewport(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] const Frame& frame() const { return m_frame; }
    /// As it is painted, labels included.
    [[nodiscard]] QImage picture() const;
    /// Whether the picture is the finished one of the document as it is now.
    [[nodiscard]] bool isSettled() const;
    [[nodiscard]] glm::ivec2 pixelSize() const;
    [[nodiscard]] RenderThread& renderThread() { return m_thread; }

    /// The panel at a place in the widget. There must be a world.
    [[nodiscard]] const Panel& panelAt(const QPointF& place = {}) const;
    /// From -1 to 1 across that panel.
    [[nodiscard]] glm::vec2 onScreen(const QPointF& place, const Panel& panel) const;

    /// World x and z of what is at a place in the widget.
    [[nodiscard]] QPointF groundUnder(const QPointF& place) const;

    /// Outlines shapes on the map, in world x and z.
    [[nodiscard]] OutlineTool& outlineTool() { return *m_outline; }
    /// Drawn over the view, in step with its camera. It may be empty.
    void setOverlay(Overlay overlay);
    /// They are drawn in the scene.
    void setProps(std::vector<Prop> props);

    /// Drawn under that, for what does not move.
    void setMarks(Overlay marks);
    /// Whether finished frames come with their canopy colours.
    void setMeasuring(bool measuring);
    /// Draws again if the terrain has come to be known better.
    void refresh() { redraw(Pace::Moving); }
    /// Follows what is at this place until another is picked.
    void pick(const QPointF& place);
    void dropPick();

Q_SIGNALS:
    /// Empty when nothing is picked.
    void picked(const std::optional<fieldlight::Pick>& pick);
    void clicked(const QPointF& place);
    void settledChanged(bool settled);
    void failed(const QString& message);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void follow(Document::Edit edit);
    /// Whether the cameras that were last asked for still hold.
    [[nodiscard]] bool isFramedAsAsked() const;
    void redraw(Pace pace);
    void readPick();

    Document& m_document;
    Frame m_asked;
    Frame m_frame;
    Worlds m_askedWorlds;
    Overlay m_overlay;
    std::vector<Prop> m_props;
    Overlay m_marks;
    QString m_problem;
    QTimer m_rest;
    bool m_measuring = false;
    std::optional<QPointF> m_pickPlace;
    OutlineTool* m_outline;
    RenderThread m_thread;
};

}  // namespace fieldlight
