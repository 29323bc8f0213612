#pragma once

#include "ui/measure/leaves/photo_canvas.h"

class QButtonGroup;
class QCheckBox;
class QDoubleSpinBox;
class QLabel;
class QTableWidget;

namespace fieldlight {

/// The leaves of all the photographs, with the tools that correct them.
class PhotoLeavesPage : public QWidget {
    Q_OBJECT

public:
    PhotoLeavesPage(PhotoSession& session, PhotoCanvas& canvas);

    /// Gives the canvas its tool.
    void begin();
    void take(const QPolygonF& points);

Q_SIGNALS:
    void accepted();

private:
    enum Tool { ClickTool, LeafTool, GreyCardTool, ChartTool };
    enum Column { Name, Spad, Chlorophyll, Green, Yellow, Dead, Lab };

    [[nodiscard]] QLayout* makeTools();
    [[nodiscard]] QLayout* makeReferences();
    [[nodiscard]] QWidget* makeButtons();
    void editAll(const std::function<void(PhotoMarks&)>& change);
    void readCell(int row, int column);
    void follow();
    void showLeaves();

    PhotoSession& m_session;
    PhotoCanvas& m_canvas;
    QButtonGroup* m_tools;
    QCheckBox* m_paper;
    QCheckBox* m_backLit;
    QCheckBox* m_map;
    QDoubleSpinBox* m_grey;
    QTableWidget* m_table;
    QLabel* m_remarks;
    QList<QWidget*> m_needLeaves;
};

}  // namespace fieldlight
