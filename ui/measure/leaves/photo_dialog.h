#pragma once

#include "ui/measure/leaves/photo_canvas.h"

#include <QDialog>

class QButtonGroup;
class QLabel;
class QTableWidget;

namespace fieldlight {

/// Where the user outlines leaves and a colour reference on a photograph.
class PhotoDialog : public QDialog {
    Q_OBJECT

public:
    explicit PhotoDialog(Photo photo, QWidget* parent = nullptr);

    [[nodiscard]] const PhotoSamples& measured() const { return m_measured; }

private:
    enum Tool { LeafTool, GreyCardTool, ChartTool };

    QLayout* makeControls();
    void take(const QPolygonF& outline);
    void readPatchList();
    void measure();

    Photo m_photo;
    PhotoMarks m_marks;
    PhotoSamples m_measured;
    PhotoCanvas* m_canvas;
    QButtonGroup* m_tools;
    QTableWidget* m_patches;
    QLabel* m_remarks;
    QPushButton* m_add = nullptr;
};

}  // namespace fieldlight
