#include "ui/status_bar.h"

#include "core/base/text.h"
#include "ui/view/cursor_readout.h"

#include <QLabel>
#include <QLocale>
#include <QProgressBar>
#include <QToolButton>

namespace fieldlight {

StatusBar::StatusBar(Document& document, Viewport& viewport, QWidget* parent) : QStatusBar(parent) {
    auto* facts = new QLabel;
    auto* activity = new QLabel;
    auto* progress = new QProgressBar;
    auto* cancel = new QToolButton;
    facts->setObjectName("cropFacts");
    facts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    progress->setFixedWidth(140);
    cancel->setObjectName("cancelLoading");
    cancel->setText(tr("Cancel"));
    addWidget(facts, 1);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{new CursorReadout(viewport), activity, progress, cancel})
        addPermanentWidget(widget);
    setFixedHeight(
        sizeHint().height());  // Or the view would be resized, and redrawn, whenever loading starts.
    const auto showLoading = [=](bool loading) {
        progress->setVisible(loading);
        cancel->setVisible(loading);
    };
    showLoading(false);

    connect(cancel, &QToolButton::clicked, &document, &Document::cancelLoading);
    connect(&document, &Document::loadingProgressed, this, [=](const QString& step, double share) {
        activity->setText(step);
        progress->setValue(roundToInt(100.0 * share));
        showLoading(true);
    });
    connect(&document, &Document::loadingEnded, this, [=] {
        activity->clear();
        showLoading(false);
    });
    connect(&document, &Document::worldChanged, this, [this, facts, &document] {
        facts->setText(describe(*document.world(), document.scene().units));
    });
    connect(&document, &Document::changed, this, [this, facts, &document, units = Units::Metric]() mutable {
        if (document.world() && std::exchange(units, document.scene().units) != document.scene().units)
            facts->setText(describe(*document.world(), units));
    });
    connect(&viewport, &Viewport::settledChanged, this, [activity, &document](bool settled) {
        if (!document.isLoading())
            activity->setText(settled ? QString() : tr("Refining…"));
    });
}

QString StatusBar::describe(const World& world, Units units) const {
    const auto number = [this](double value, int decimals) {
        return locale().toString(value, 'f', decimals);
    };
    const auto length = [&](double metres) {
        return units == Units::Us ? Text::tr("%1 in").arg(number(metres / kMetresPerInch, 0))
                                  : Text::tr("%1 m").arg(number(metres, 2));
    };
    if (world.isGlobe())
        return tr("The whole planet. Open the DEM of a field to plant it.");
    if (world.recipe.subject == Subject::Blade) {
        const PlantMesh& blade = world.models->front().finest();
        return tr("Leaf %1, %2 long")
            .arg(PartTag::unpack(blade.vertices.front().tag).rank)
            .arg(length(blade.bounds().size().x));
    }
    QStringList parts{
        tr("Plant height %1").arg(length(world.plantHeightM)),
        tr("Leaf area index %1").arg(number(world.leafAreaIndex, world.leafAreaIndex < 1.0F ? 2 : 1))};
    if (world.recipe.subject == Subject::Rows) {
        const double plants = world.crop->areaM2() * world.recipe.planting.standingPerM2();
        const double grain = plants > 1e5 ? 1000.0 : 1.0;
        parts << tr("About %1 plants on %2")
                     .arg(number(std::round(plants / grain) * grain, 0),
                          areaText(world.crop->areaM2(), units));
    }
    return parts.join(QStringLiteral("   ·   "));
}

}  // namespace fieldlight
