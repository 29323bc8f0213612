#include "ui/colour_panel.h"

#include "core/scene/parameters.h"
#include "ui/spectrum_plot.h"

#include <QGridLayout>
#include <QLabel>

namespace fieldlight {
namespace {

QLabel* heading(const QString& text) {
    return new QLabel("<b>" + text.toHtmlEscaped() + "</b>");
}

}  // namespace

SwatchPair::SwatchPair(QWidget* parent) : QWidget(parent) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setVerticalSpacing(2);
    const QStringList names{tr("Reflected"), tr("Transmitted")};
    QFont small = font();
    small.setPointSizeF(0.85 * small.pointSizeF());
    for (int i = 0; i < 2; ++i) {
        QLabel* patch = m_patches[static_cast<std::size_t>(i)] = new QLabel(names[i]);
        patch->setObjectName(i == 0 ? "reflected" : "transmitted");
        patch->setAutoFillBackground(true);
        patch->setAlignment(Qt::AlignCenter);
        patch->setFixedHeight(3 * fontMetrics().height());
        QLabel* value = m_values[static_cast<std::size_t>(i)] = new QLabel;
        value->setFont(small);
        value->setAlignment(Qt::AlignCenter);
        value->setToolTip(tr("Red, green and blue in linear sRGB under D65. A value below zero is a colour "
                             "that screens cannot quite show."));
        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        grid->addWidget(patch, 0, i);
        grid->addWidget(value, 1, i);
        grid->setColumnStretch(i, 1);
    }
}

void SwatchPair::setColours(const LinearRgb& reflected, const LinearRgb& transmitted) {
    for (std::size_t i = 0; i < 2; ++i) {
        const LinearRgb& colour = i == 0 ? reflected : transmitted;

        QPalette colours = m_patches[i]->palette();
        colours.setColor(QPalette::Window, toQColor(colour));
        colours.setColor(QPalette::WindowText, toLab(colour).l > 55.0 ? Qt::black : Qt::white);
        m_patches[i]->setPalette(colours);
        m_values[i]->setText(QString("%L1 %L2 %L3")
                                 .arg(colour.r, 0, 'f', 3)
                                 .arg(colour.g, 0, 'f', 3)
                                 .arg(colour.b, 0, 'f', 3));
    }
}

ColourPanel::ColourPanel(Document& document, QWidget* parent)
    : QScrollArea(parent), m_title(heading({})), m_swatches(new SwatchPair), m_spectrum(new SpectrumPlot),
      m_pickText(new QLabel), m_pickSwatches(new SwatchPair) {
    m_pickText->setObjectName("pickText");
    m_pickText->setWordWrap(true);
    m_pickText->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    for (QWidget* row : std::initializer_list<QWidget*>{
             m_title, m_swatches, m_spectrum, heading(tr("Clicked leaf")), m_pickText, m_pickSwatches})
        column->addWidget(row);
    column->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(fontMetrics().horizontalAdvance("-0.000 0.000 0.000") * 2 + 30);
    connect(&document, &Document::changed, this, [this, &document] { showSliders(document.scene()); });
    showPick(std::nullopt);
}

void ColourPanel::showSliders(const Scene& scene) {
    if (const std::pair now(scene.colourModel(), scene.tissue); std::exchange(m_shown, now) == now)
        return;
    const LeafOptics optics = scene.colourModel().optics(scene.tissue);
    m_swatches->setColours(optics.reflectance, optics.transmittance);
    m_title->setText(
        "<b>" +
        (scene.colourModel().isCalibrated() ? tr("Healthy tissue, calibrated") : tr("Healthy tissue")) +
        "</b>");
    m_spectrum->setBands(optics.bands);
}

void ColourPanel::showPick(const std::optional<Pick>& pick) {
    m_pickSwatches->setVisible(pick.has_value());
    if (!pick) {
        m_pickText->setText(tr("Click a leaf in the view to see its rank, pigments and colours."));
        return;
    }
    const int rank = pick->part.rank;
    const QString blade = pick->underside ? tr("Leaf %1, underside, %2% of the way to the tip")
                                          : tr("Leaf %1, upper face, %2% of the way to the tip");
    const QStringList organs{blade.arg(rank).arg(roundToInt(100.0 * pick->blade.x)),
                             tr("Stem, at leaf %1").arg(rank), tr("Tassel"), tr("Husk"), tr("Silk")};
    QString text =
        organs.value(static_cast<int>(pick->part.organ) - static_cast<int>(Organ::Blade)).toHtmlEscaped() +
        "<table width='100%'>";
    int channel = 0;
    for (const char* key : {"cab", "car", "brown", "anth"}) {
        const Parameter& pigment = parameter(key);
        text += QString("<tr><td>%1</td><td align='right'>%L2&nbsp;</td><td>%3</td></tr>")
                    .arg(pigment.label.toHtmlEscaped())
                    .arg(pick->pigments[channel++], 0, 'f', pigment.decimals)
                    .arg(pigment.unit.toHtmlEscaped());
    }
    m_pickText->setText(text + "</table>");
    m_pickSwatches->setColours(pick->reflectance, pick->transmittance);
}

}  // namespace fieldlight
