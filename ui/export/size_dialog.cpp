#include "ui/export/size_dialog.h"

#include "core/scene/picture_export.h"

#include <QCheckBox>
#include <QSpinBox>

namespace fieldlight {

SizeDialog::SizeDialog(const QString& title, glm::ivec2 size, QWidget* parent)
    : FormDialog(title, {}, parent), m_sides{new QSpinBox, new QSpinBox} {
    auto* keepShape = new QCheckBox(tr("&Keep the shape"));
    keepShape->setChecked(true);
    for (int i = 0; i < 2; ++i) {
        QSpinBox* box = m_sides[static_cast<std::size_t>(i)];
        box->setRange(16, kLargestPicturePx);
        box->setSuffix(tr(" px"));
        box->setValue(size[i]);
        addRow(box, i == 0 ? tr("&Width") : tr("&Height"));
        connect(box, &QSpinBox::valueChanged, this,
                [=, other = m_sides[static_cast<std::size_t>(1 - i)]](int value) {
                    const QSignalBlocker quiet(other);
                    if (keepShape->isChecked())
                        other->setValue(roundToInt(static_cast<double>(value) * size[1 - i] / size[i]));
                });
    }
    addRow(keepShape);
}

glm::ivec2 SizeDialog::pixels() const {
    return {m_sides[0]->value(), m_sides[1]->value()};
}

}  // namespace fieldlight
