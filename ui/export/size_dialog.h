#pragma once

#include "core/base/maths.h"
#include "ui/files/form_dialog.h"

#include <array>

class QSpinBox;

namespace fieldlight {

/// Asks how many pixels an export should have. The caller may add rows and buttons.
class SizeDialog : public FormDialog {
    Q_OBJECT

public:
    SizeDialog(const QString& title, glm::ivec2 size, QWidget* parent);

    [[nodiscard]] glm::ivec2 pixels() const;

private:
    std::array<QSpinBox*, 2> m_sides;
};

}  // namespace fieldlight
