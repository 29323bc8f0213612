#pragma once

#include "core/scene/scene.h"
#include "ui/measure/leaves/photo_canvas.h"

class QButtonGroup;
class QComboBox;
class QLabel;
class QLineEdit;
class QScrollArea;

namespace fieldlight {

/// Holds one blade of the shown photograph against the simulated symptoms.
class PhotoMatchPage : public QWidget {
    Q_OBJECT

public:
    PhotoMatchPage(PhotoSession& session, PhotoCanvas& canvas);

    /// Gives the canvas its tool.
    void begin();
    void take(const QPolygonF& midrib);

Q_SIGNALS:
    void sceneChangeChosen(const std::function<void(fieldlight::Scene&)>& change);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] QWidget* makeQuestions();
    [[nodiscard]] QWidget* makeButtons();
    void putInScene(bool ownPigments);
    void exportReply();
    void follow();

    PhotoSession& m_session;
    PhotoCanvas& m_canvas;
    QButtonGroup* m_ages;
    QComboBox* m_part;
    QLabel* m_verdict;
    QLabel* m_assumed;
    QLabel* m_sheet;
    QScrollArea* m_scroll;
    QLineEdit* m_note;
    QWidget* m_toSliders = nullptr;
    QList<QWidget*> m_needBlade;
};

}  // namespace fieldlight
