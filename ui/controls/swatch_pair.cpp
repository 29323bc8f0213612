#include "ui/controls/swatch_pair.h"

#include <QGridLayout>
#include <QLabel>

namespace fieldlight {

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
        patch->setFixedHeight(2 * fontMetrics().height());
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

}  // namespace fieldlight
