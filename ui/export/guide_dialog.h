#pragma once

#include "core/scene/scene.h"

#include <QDialog>

class QComboBox;
class QLabel;

namespace fieldlight {

/// Shows a disorder beside its look-alikes, as the page that would be exported.
class GuideDialog : public QDialog {
    Q_OBJECT

public:
    /// It starts with the scene's worst deficiency.
    GuideDialog(const Scene& scene, QWidget* parent);

    /// The scene, with the chosen disorder as its figure.
    [[nodiscard]] Scene chosen() const;
    /// The same at the screen's resolution.
    [[nodiscard]] Scene preview() const;
    void showPage(const QImage& page);

Q_SIGNALS:
    void changed();
    void exportAsked();

private:
    Scene m_scene;
    QComboBox* m_disorder;
    QLabel* m_page;
};

}  // namespace fieldlight
