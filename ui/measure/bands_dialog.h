#pragma once

#include "core/plots/plot_pictures.h"
#include "ui/files/form_dialog.h"

class QComboBox;

namespace fieldlight {

/// Shows each band of a map as a small picture, and lets the user say what it is, and from which camera.
class BandsDialog : public FormDialog {
    Q_OBJECT

public:
    static constexpr int kPicturePx = 120;

    BandsDialog(const BandPreview& preview, const BandChoice& choice, QWidget* parent);

    [[nodiscard]] BandChoice choice() const;

private:
    QList<QComboBox*> m_bands;
    QComboBox* m_camera;
};

}  // namespace fieldlight
