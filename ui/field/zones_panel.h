#pragma once

#include "ui/controls/settings_panel.h"
#include "ui/view/viewport.h"

class QPushButton;
class QTableWidget;

namespace fieldlight {

class ZoneChoice;

/// What is done on the map: drawing a boundary and zones, giving each zone its treatment, and choosing where
/// to stand.
class ZonesPanel : public SettingsPanel {
    Q_OBJECT

public:
    ZonesPanel(Document& document, Viewport& viewport, QWidget* parent = nullptr);

Q_SIGNALS:
    void advised(const QString& message);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void addDrawing();
    void erase();
    void setDrawing(QPushButton* button);
    void startTool();
    void take(const QPolygonF& outline);
    void chooseAt(const QPointF& place);
    void showZones();

    Viewport& m_viewport;
    QPushButton* m_split;
    QPushButton* m_drawZone;
    QPushButton* m_drawBoundary;
    QPushButton* m_moveCorners;
    QPushButton* m_standHere;
    QPushButton* m_tool = nullptr;  ///< The one of those that is in use
    QTableWidget* m_zones;
    ZoneChoice* m_onZone;  ///< In the view, where a zone was clicked
};

}  // namespace fieldlight
