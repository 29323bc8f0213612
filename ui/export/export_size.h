#pragma once

#include "ui/export/export_order.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QSpinBox;

namespace fieldlight {

/// Chooses how large an export is, by what it is for. It remembers that for each kind.
class ExportSize : public QWidget {
    Q_OBJECT

public:
    ExportSize(glm::ivec2 windowPixels, const Scene& scene, QWidget* parent = nullptr);

    void setKind(ExportKind kind);
    void applyTo(ExportOrder& order) const;
    void remember() const;

Q_SIGNALS:
    void changed();

private:
    enum Purpose { Window, Column, Page, Slide, Other };

    [[nodiscard]] QString settingsKey() const;
    [[nodiscard]] Purpose purpose() const;
    void setPurpose(Purpose purpose);
    /// Works out the numbers that follow from the purpose.
    void derive();
    void takeTypedSize();

    glm::ivec2 m_windowPixels;
    FigureSettings m_ofScene;
    bool m_showsPlate;
    ExportKind m_kind = ExportKind::Picture;
    bool m_deriving = false;
    QFormLayout* m_form;
    QComboBox* m_purpose;
    QDoubleSpinBox* m_widthMm;
    QSpinBox* m_dpi;
    std::array<QSpinBox*, 2> m_pixels;
};

}  // namespace fieldlight
