#pragma once

#include "ui/document.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace fieldlight {

/// Chooses what a comparison sheet varies, and its size. The choices are part of the scene.
class FigureDialog : public QDialog {
    Q_OBJECT

public:
    explicit FigureDialog(Document& document, QWidget* parent = nullptr);

    void accept() override;

private:
    [[nodiscard]] Scene wanted() const;
    void describe();

    Document& m_document;
    std::array<QComboBox*, 2> m_keys{};
    std::array<QLineEdit*, 2> m_values{};
    QLabel* m_summary;
    QPushButton* m_export = nullptr;
};

}  // namespace fieldlight
