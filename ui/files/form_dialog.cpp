#include "ui/files/form_dialog.h"
#include "core/base/error.h"
#include "ui/controls/settings_panel.h"

#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>

namespace fieldlight {

FormDialog::FormDialog(const QString& title, const QString& purpose, QWidget* parent)
    : QDialog(parent), m_form(new QFormLayout(this)),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel)) {
    setWindowTitle(title);
    setMinimumWidth(380);
    if (!purpose.isEmpty()) {
        auto* text = new QLabel(purpose);
        text->setWordWrap(true);
        text->setMinimumWidth(380);
        m_form->addRow(text);
    }
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_form->addRow(m_buttons);
}

void FormDialog::accept() {
    try {
        m_check();
        QDialog::accept();
    } catch (const Error& error) {
        showProblem(messageOf(error));
    }
}

void FormDialog::showProblem(const QString& message) {
    if (m_problem == nullptr)
        m_problem = &addRow(makePlainLabel("problem", true));
    m_problem->setText("⚠ " + message);
    m_problem->show();
    m_form->activate();
    resize(width(), m_form->totalHeightForWidth(width()));
}

void FormDialog::addControl(QWidget* control, const QString& label) {
    const bool first = focusWidget() == nullptr;
    if (label.isEmpty())
        m_form->insertRow(m_form->rowCount() - 1, control);
    else
        m_form->insertRow(m_form->rowCount() - 1, label, control);
    if (first)
        control->setFocus();
}

QDoubleSpinBox& FormDialog::addNumber(const QString& label, double value, double low, double high,
                                      int decimals, const QString& unit) {
    auto* box = new QDoubleSpinBox;
    box->setDecimals(decimals);
    box->setRange(low, high);
    box->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    box->setValue(value);
    box->setSuffix(unit.isEmpty() ? unit : ' ' + unit);
    return addRow(box, label);
}

}  // namespace fieldlight
