#pragma once

#include "core/base/maths.h"
#include <QDialog>

#include <array>

class QDialogButtonBox;
class QFormLayout;
class QSpinBox;

namespace fieldlight {

/// Asks how many pixels an export should have. The caller may add rows and buttons.
class SizeDialog : public QDialog {
    Q_OBJECT

public:
    SizeDialog(const QString& title, glm::ivec2 size, QWidget* parent);

    [[nodiscard]] glm::ivec2 pixels() const;
    void addRow(QWidget* control, const QString& label = {});
    [[nodiscard]] QDialogButtonBox& buttons() { return *m_buttons; }

private:
    QFormLayout* m_form;
    std::array<QSpinBox*, 2> m_sides;
    QDialogButtonBox* m_buttons;
};

}  // namespace fieldlight
