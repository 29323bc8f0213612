#pragma once

#include <QDialog>

class QDialogButtonBox;
class QDoubleSpinBox;
class QFormLayout;

namespace fieldlight {

/// Asks for a few settings, under a sentence that says what they are for.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(const QString& title, const QString& purpose, QWidget* parent);

    template <typename Control>
    Control& addRow(Control* control, const QString& label = {}) {
        addControl(control, label);
        return *control;
    }
    QDoubleSpinBox& addNumber(const QString& label, double value, double low, double high, int decimals,
                              const QString& unit);
    [[nodiscard]] QDialogButtonBox& buttons() { return *m_buttons; }

private:
    void addControl(QWidget* control, const QString& label);

    QFormLayout* m_form;
    QDialogButtonBox* m_buttons;
};

}  // namespace fieldlight
