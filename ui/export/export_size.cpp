#include "ui/export/export_size.h"

#include "core/scene/parameters.h"
#include "core/scene/picture_export.h"

#include <QComboBox>
#include <QFormLayout>
#include <QScopedValueRollback>
#include <QSettings>
#include <QSpinBox>

namespace fieldlight {
namespace {

/// By ExportSize::Purpose. A slide is 13⅓ inches wide, and 1,920 pixels at its resolution.
constexpr std::array kPurposeWidthsMm{0.0, 85.0, 180.0, 338.7};
constexpr int kPrintDpi = 300;

}  // namespace

ExportSize::ExportSize(glm::ivec2 windowPixels, const Scene& scene, QWidget* parent)
    : QWidget(parent), m_windowPixels(windowPixels), m_ofScene(scene.figure),
      m_showsPlate(scene.view == View::Plate), m_form(new QFormLayout(this)), m_purpose(new QComboBox),
      m_widthMm(new QDoubleSpinBox), m_dpi(new QSpinBox), m_pixels{new QSpinBox, new QSpinBox} {
    m_form->setContentsMargins({});
    m_purpose->setObjectName("exportPurpose");
    m_form->addRow(tr("&Size"), m_purpose);
    m_widthMm->setRange(parameter("width").range.low, parameter("width").range.high);
    m_widthMm->setDecimals(0);
    m_widthMm->setSuffix(" mm");
    m_form->addRow(tr("&Width"), m_widthMm);
    for (QSpinBox* side : m_pixels) {
        side->setRange(16, kLargestPicturePx);
        side->setSuffix(tr(" px"));
        m_form->addRow(side == m_pixels[0] ? tr("&Width") : tr("&Height"), side);
        connect(side, &QSpinBox::valueChanged, this, &ExportSize::takeTypedSize);
    }
    m_pixels[0]->setObjectName("exportWidth");
    m_dpi->setRange(roundToInt(parameter("dpi").range.low), roundToInt(parameter("dpi").range.high));
    m_dpi->setSuffix(" dpi");
    m_form->addRow(tr("&Resolution"), m_dpi);
    for (QAbstractSpinBox* box : findChildren<QAbstractSpinBox*>())
        box->setKeyboardTracking(false);
    connect(m_widthMm, &QDoubleSpinBox::valueChanged, this, &ExportSize::takeTypedSize);
    connect(m_dpi, &QSpinBox::valueChanged, this, &ExportSize::derive);
    connect(m_purpose, &QComboBox::activated, this, [this] {
        if (purpose() != Other)
            m_dpi->setValue(purpose() == Slide ? Slides::kUsualDpi : kPrintDpi);
        derive();
    });
}

QString ExportSize::settingsKey() const {
    return QString("export/%1/").arg(static_cast<int>(m_kind));
}

ExportSize::Purpose ExportSize::purpose() const {
    return static_cast<Purpose>(m_purpose->currentData().toInt());
}

void ExportSize::setPurpose(Purpose purpose) {
    m_purpose->setCurrentIndex(m_purpose->findData(m_purpose->findData(purpose) < 0 ? Other : purpose));
}

void ExportSize::setKind(ExportKind kind) {
    m_kind = kind;
    const bool figure = kind == ExportKind::Figure;
    {
        const QScopedValueRollback quiet(m_deriving, true);
        const QStringList names{tr("As in the window"), tr("Journal column"), tr("Page"), tr("Slide"),
                                tr("Another size")};
        m_purpose->clear();
        for (int i = kind == ExportKind::Picture ? Window : Column; i <= Other; ++i) {
            if (!figure || i != Slide)  // Slides of a figure have a tab of their own.
                m_purpose->addItem(names[i], i);
        }
        const QSettings saved;
        setPurpose(static_cast<Purpose>(
            saved.value(settingsKey() + "purpose", kind == ExportKind::Picture ? Window : Page).toInt()));
        m_dpi->setValue(saved.value(settingsKey() + "dpi", kPrintDpi).toInt());
        m_widthMm->setValue(saved.value(settingsKey() + "mm", m_ofScene.widthMm).toDouble());
        m_pixels[0]->setValue(saved.value(settingsKey() + "width", m_windowPixels.x).toInt());
        m_pixels[1]->setValue(saved.value(settingsKey() + "height", m_windowPixels.y).toInt());
        // A scene's own size counts for more than the last export's.
        if (figure && m_ofScene.page != FigureSettings::Page::Slide &&
            (m_ofScene.widthMm != FigureSettings().widthMm || m_ofScene.dpi != FigureSettings().dpi)) {
            const auto* const known = std::ranges::find_if(
                kPurposeWidthsMm, [&](double mm) { return std::abs(mm - m_ofScene.widthMm) < 0.5; });
            setPurpose(static_cast<Purpose>(known - kPurposeWidthsMm.begin()));
            m_widthMm->setValue(m_ofScene.widthMm);
            m_dpi->setValue(roundToInt(m_ofScene.dpi));
        }
    }
    m_form->setRowVisible(m_widthMm, figure);
    for (QSpinBox* side : m_pixels)
        m_form->setRowVisible(side, !figure);
    derive();
}

void ExportSize::derive() {
    if (m_deriving)
        return;
    const QScopedValueRollback quiet(m_deriving, true);
    m_dpi->setEnabled(purpose() != Window);
    glm::ivec2 pixels = m_windowPixels;
    if (purpose() != Window && purpose() != Other) {
        const double widthMm = kPurposeWidthsMm.at(purpose());
        const bool ownShape = m_kind == ExportKind::Plate && !m_showsPlate;
        const double shape =
            purpose() == Slide ? 16.0 / 9.0 : (ownShape ? 1.4 : static_cast<double>(pixels.x) / pixels.y);
        pixels.x = roundToInt(widthMm / 25.4 * m_dpi->value());
        pixels.y = roundToInt(pixels.x / shape);
        m_widthMm->setValue(widthMm);
    }
    if (purpose() != Other) {
        m_pixels[0]->setValue(pixels.x);
        m_pixels[1]->setValue(pixels.y);
    }
    Q_EMIT changed();
}

void ExportSize::takeTypedSize() {
    if (m_deriving)
        return;
    setPurpose(Other);
    derive();
}

void ExportSize::applyTo(ExportOrder& order) const {
    order.pixels = {m_pixels[0]->value(), m_pixels[1]->value()};
    order.dpi = purpose() == Window ? 0.0 : m_dpi->value();
    if (m_kind == ExportKind::Figure) {
        order.scene.figure.widthMm = m_widthMm->value();
        order.scene.figure.dpi = m_dpi->value();
    }
}

void ExportSize::remember() const {
    QSettings saved;
    saved.setValue(settingsKey() + "purpose", static_cast<int>(purpose()));
    saved.setValue(settingsKey() + "dpi", m_dpi->value());
    saved.setValue(settingsKey() + "mm", m_widthMm->value());
    saved.setValue(settingsKey() + "width", m_pixels[0]->value());
    saved.setValue(settingsKey() + "height", m_pixels[1]->value());
}

}  // namespace fieldlight
