#pragma once

#include <QDialog>
#include <QImage>

namespace fieldlight {

/// Shows a high-quality render, and offers to keep it.
class RenderDialog : public QDialog {
    Q_OBJECT

public:
    RenderDialog(QImage picture, QWidget* parent);

Q_SIGNALS:
    void saveAsked();
};

}  // namespace fieldlight
