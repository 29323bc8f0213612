#include "ui/files/size_dialog.h"

#include "core/scene/picture_export.h"
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSpinBox>

namespace fieldlight {

SizeDialog::SizeDialog(const QString& title, glm::ivec2 size, QWidget* parent)
    : QDialog(parent), m_form(new QFormLayout(this)), m_sides{new QSpinBox, new QSpinBox},
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel)) {
    setWindowTitle(title);
    auto* keepShape = new QCheckBox(tr("&Keep the shape"));
    keepShape->setChecked(true);
    for (int i = 0; i < 2; ++i) {
        QSpinBox* box = m_sides[static_cast<std::size_t>(i)];
        box->setRange(16, kLargestPicturePx);
        box->setSuffix(tr(" px"));
        box->setValue(size[i]);
        m_form->addRow(i == 0 ? tr("&Width") : tr("&Height"), box);
        connect(box, &QSpinBox::valueChanged, this,
                [=, other = m_sides[static_cast<std::size_t>(1 - i)]](int value) {
                    const QSignalBlocker quiet(other);
                    if (keepShape->isChecked())
                        other->setValue(roundToInt(static_cast<double>(value) * size[1 - i] / size[i]));
                });
    }
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_form->addRow(keepShape);
    m_form->addRow(m_buttons);
}

glm::ivec2 SizeDialog::pixels() const {
    return {m_sides[0]->value(), m_sides[1]->value()};
}

void SizeDialog::addRow(QWidget* control, const QString& label) {
    if (label.isEmpty())
        m_form->insertRow(m_form->rowCount() - 1, control);
    else
        m_form->insertRow(m_form->rowCount() - 1, label, control);
}

}  // namespace fieldlight
