#pragma once

#include <QDialog>
#include <functional>

class QDialogButtonBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;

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
    /// While `check` throws, the dialog stays open with what was typed, and shows why.
    void requireThat(std::function<void()> check) { m_check = std::move(check); }
    void accept() override;
    /// Under the settings, since the window's message bar may lie behind the dialog.
    void showProblem(const QString& message);

private:
    void addControl(QWidget* control, const QString& label);

    QFormLayout* m_form;
    QDialogButtonBox* m_buttons;
    QLabel* m_problem = nullptr;
    std::function<void()> m_check = [] {};
};

}  // namespace fieldlight
