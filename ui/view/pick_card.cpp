#include "ui/view/pick_card.h"

#include "core/scene/parameters.h"
#include "ui/controls/swatch_pair.h"
#include "ui/view/card.h"
#include "ui/view/viewport.h"

#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

namespace fieldlight {
namespace {

QString pickHtml(const Pick& pick) {
    const int rank = pick.part.rank;
    const QString blade = pick.underside ? Text::tr("Leaf %1, underside, %2% of the way to the tip")
                                         : Text::tr("Leaf %1, upper face, %2% of the way to the tip");
    const QStringList organs{blade.arg(rank).arg(roundToInt(100.0 * pick.blade.x)),
                             Text::tr("Stem, at leaf %1").arg(rank), Text::tr("Tassel"), Text::tr("Husk"),
                             Text::tr("Silk")};
    QString text =
        "<b>" +
        organs.value(static_cast<int>(pick.part.organ) - static_cast<int>(Organ::Blade)).toHtmlEscaped() +
        "</b><table width='100%'>";
    int channel = 0;
    for (const char* key : {"cab", "car", "brown", "anth"}) {
        const Parameter& pigment = parameter(key);
        text += QString("<tr><td>%1</td><td align='right'>%L2&nbsp;</td><td>%3</td></tr>")
                    .arg(pigment.label.toHtmlEscaped())
                    .arg(pick.pigments[channel++], 0, 'f', pigment.decimals)
                    .arg(pigment.unit.toHtmlEscaped());
    }
    return text + "</table>";
}

}  // namespace

void addPickCard(Viewport& viewport) {
    auto* card = new Card(viewport, viewport.fontMetrics().horizontalAdvance("-0.000 0.000 0.000") * 2 + 50);
    auto* text = new QLabel;
    text->setObjectName("pickText");
    text->setWordWrap(true);
    text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* close = new QToolButton;
    close->setText(QStringLiteral("×"));
    close->setAutoRaise(true);
    close->setAccessibleName(Text::tr("Dismiss"));
    auto* swatches = new SwatchPair;
    auto* grid = new QGridLayout(card);
    grid->addWidget(text, 0, 0);
    grid->addWidget(close, 0, 1, Qt::AlignTop);
    grid->addWidget(swatches, 1, 0, 1, 2);
    QObject::connect(close, &QToolButton::clicked, &viewport, &Viewport::dropPick);
    QObject::connect(&viewport, &Viewport::picked, card, [=](const std::optional<Pick>& pick) {
        if (!pick) {
            card->hide();
            return;
        }
        text->setText(pickHtml(*pick));
        swatches->setColours(pick->reflectance, pick->transmittance);
        card->present();
    });
}

}  // namespace fieldlight
