#include "ui/docks.h"

#include "ui/colour_panel.h"
#include "ui/field/ground_layers_dialog.h"
#include "ui/field/treatments_panel.h"
#include "ui/field/zones_panel.h"
#include "ui/measure/plots_panel.h"
#include "ui/message_bar.h"
#include "ui/nitrogen_control.h"
#include "ui/scouting/scouting_panel.h"
#include "ui/validation/validation_panel.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QMenu>
#include <QPushButton>
#include <QTabBar>
#include <QToolBar>

namespace fieldlight {
namespace {

void focusFirstIn(QWidget& panel) {
    for (QWidget* widget = panel.nextInFocusChain(); widget != &panel; widget = widget->nextInFocusChain()) {
        if (panel.isAncestorOf(widget) && widget->isVisible() && widget->isEnabled() &&
            (widget->focusPolicy() & Qt::TabFocus) != 0 && qobject_cast<QScrollArea*>(widget) == nullptr) {
            widget->setFocus(Qt::TabFocusReason);
            return;
        }
    }
}

/// From the view through the panels that are in sight, and back.
void focusNextPart(QMainWindow& window, Viewport& viewport) {
    QList<QDockWidget*> shown = window.findChildren<QDockWidget*>();
    shown.removeIf([](const QDockWidget* dock) { return !isInSight(*dock); });
    auto next = std::ranges::find_if(
        shown, [&](const QDockWidget* dock) { return dock->isAncestorOf(window.focusWidget()); });
    next = next == shown.end() ? shown.begin() : next + 1;
    if (next == shown.end())
        viewport.setFocus(Qt::TabFocusReason);
    else
        focusFirstIn(**next);
}

void addPanelKeys(QMenu& menu, QMainWindow& window, Viewport& viewport, QDockWidget* bottom) {
    menu.addAction(Text::tr("&Next panel"), Qt::Key_F6, &window, [&] { focusNextPart(window, viewport); });
    QAction* alone = menu.addAction(Text::tr("&Hide the side panels"), Qt::Key_F9, &window,
                                    [&window, bottom, state = QByteArray()](bool hide) mutable {
                                        if (!hide) {
                                            window.restoreState(state);
                                            return;
                                        }
                                        state = window.saveState();
                                        for (QDockWidget* each : window.findChildren<QDockWidget*>())
                                            each->setVisible(each == bottom && each->isVisible());
                                    });
    alone->setCheckable(true);
}

/// So that none of the tabs on its side is cut short, in any language.
void makeRoomForTabs(QMainWindow& window, QDockWidget& first) {
    QTabBar tabs;
    for (QDockWidget* each : window.findChildren<QDockWidget*>()) {
        if (window.dockWidgetArea(each) == window.dockWidgetArea(&first))
            tabs.addTab(each->windowTitle());
    }
    first.widget()->setMinimumWidth(std::max(first.widget()->minimumWidth(), tabs.sizeHint().width()));
}

SettingsPanel* makeFieldPanel(Document& document) {
    auto* field = new SettingsPanel(document);
    field->addGroup(Group::Crop);
    field->addGroup(Group::Terrain, true);
    field->addGroup(Group::Ground, true);
    field->addGroup(Group::Mesh, true);
    auto* layers = new QPushButton(Text::tr("Ground layers…"));
    layers->setObjectName("groundLayers");
    QObject::connect(layers, &QPushButton::clicked, field,
                     [field, &document] { GroundLayersDialog(document, field).exec(); });
    field->append(layers);
    return field;
}

void showWhenOpened(PlotsPanel& plots, QDockWidget& dock) {
    dock.hide();
    QObject::connect(&plots, &PlotsPanel::opened, &dock, [&dock] {
        dock.show();
        dock.raise();
    });
}

QWidget* makeLeafPanel(Document& document) {
    auto* leaf = new SettingsPanel(document);
    leaf->addPresets();
    leaf->addGroup(Group::Leaf);
    leaf->addGroup(Group::LeafSurface, true);
    return leaf;
}

QWidget* makeDeficiencyPanel(Document& document) {
    auto* deficiency = new SettingsPanel(document);
    deficiency->addSymptomNote();
    deficiency->addSection(groupTitle(Group::Nitrogen), makeNitrogenControl(document));
    deficiency->addGroup(Group::Deficiency);
    return deficiency;
}

}  // namespace

bool isInSight(const QDockWidget& dock) {
    return dock.isVisible() && (dock.isFloating() || dock.geometry().right() > 0);
}

ValidationPanel& addDocks(QMainWindow& window, Document& document, Viewport& viewport, MessageBar& messages,
                          Jobs& jobs, QMenu& menu, QToolBar& toolbar) {
    std::map<Qt::DockWidgetArea, QDockWidget*> firstIn;
    int docks = 0;
    QMenu* panels = menu.addMenu(Text::tr("&Panels"));
    const auto dock = [&](const QString& title, QWidget* content, Qt::DockWidgetArea area) {
        auto* added = new QDockWidget(title, &window);
        added->setObjectName(title);
        added->setWidget(content);
        if (area != Qt::BottomDockWidgetArea)
            added->setTitleBarWidget(new QWidget);  // Its tab names it.
        window.addDockWidget(area, added);
        panels
            ->addAction(title, added,
                        [added] {
                            added->show();
                            added->raise();
                            focusFirstIn(*added);
                        })
            ->setShortcut(QKeySequence(Qt::ALT | Qt::Key(Qt::Key_1 + docks++)));
        if (QDockWidget* first = firstIn.emplace(area, added).first->second; first != added) {
            window.tabifyDockWidget(first, added);
            first->raise();
        }
        return added;
    };
    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);

    auto* zones = new ZonesPanel(document, viewport);
    QObject::connect(zones, &ZonesPanel::advised, &messages,
                     [&messages](const QString& message) { messages.post(MessageBar::Tone::Note, message); });
    auto* light = new SettingsPanel(document);
    light->addGroup(Group::Light);
    light->addGroup(Group::View);
    light->addGroup(Group::Engine, true);
    dock(Text::tr("Leaf"), makeLeafPanel(document), Qt::LeftDockWidgetArea);
    dock(Text::tr("Deficiency"), makeDeficiencyPanel(document), Qt::LeftDockWidgetArea);
    dock(Text::tr("Field"), makeFieldPanel(document), Qt::LeftDockWidgetArea);
    dock(Text::tr("Zones"), zones, Qt::LeftDockWidgetArea);
    dock(Text::tr("Light"), light, Qt::LeftDockWidgetArea);

    auto* colours = new ColourPanel(document);
    QDockWidget* colourDock = dock(Text::tr("Leaf colour"), colours, Qt::RightDockWidgetArea);
    QObject::connect(&viewport, &Viewport::picked, colours, &ColourPanel::showPick);
    QDockWidget* treatments =
        dock(Text::tr("Treatments"), new TreatmentsPanel(document, viewport), Qt::RightDockWidgetArea);
    QObject::connect(treatments, &QDockWidget::visibilityChanged, &viewport, &Viewport::setMeasuring);
    QObject::connect(&document, &Document::fileChanged, treatments, [treatments, &document] {
        if (document.scene().treatments.size() > 1)
            treatments->raise();
    });

    auto* scouting = new ScoutingPanel(document, viewport);
    QObject::connect(dock(Text::tr("Scouting"), scouting, Qt::RightDockWidgetArea),
                     &QDockWidget::visibilityChanged, &scouting->player(), &MissionPlayer::setActive);
    QObject::connect(scouting, &ScoutingPanel::surveyAsked, window.findChild<QAction*>("exportSurvey"),
                     &QAction::trigger);

    auto* validation = new ValidationPanel(document);
    QObject::connect(validation, &ValidationPanel::failed, &document, &Document::failed);
    QDockWidget* bottom = dock(Text::tr("Validation"), validation, Qt::BottomDockWidgetArea);
    bottom->hide();
    QObject::connect(&document, &Document::fileChanged, bottom,
                     [bottom, &document, shownFor = QString()]() mutable {
                         if (!document.scene().leaves.isEmpty() &&
                             std::exchange(shownFor, document.path()) != document.path())
                             bottom->show();
                     });
    auto* plots = new PlotsPanel(document, viewport, jobs);
    showWhenOpened(*plots, *dock(groupTitle(Group::Plots), plots, Qt::BottomDockWidgetArea));
    addPanelKeys(menu, window, viewport, bottom);
    toolbar.addSeparator();
    toolbar.addAction(bottom->toggleViewAction());
    for (const auto& [area, first] : firstIn)
        makeRoomForTabs(window, *first);
    window.resizeDocks({bottom}, {320}, Qt::Vertical);
    window.resizeDocks({firstIn[Qt::LeftDockWidgetArea], colourDock},
                       {44 * window.fontMetrics().averageCharWidth(), 1}, Qt::Horizontal);
    return *validation;
}

}  // namespace fieldlight
