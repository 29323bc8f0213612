#include "ui/side_panel.h"

#include "ui/compare/compare_workspace.h"
#include "ui/explore/explore_workspace.h"
#include "ui/field/field_workspace.h"
#include "ui/measure/measure_workspace.h"

#include <QMainWindow>
#include <QMenu>
#include <QTabBar>
#include <QTabWidget>

namespace fieldlight {

SidePanel::SidePanel(const Studio& studio, QMainWindow& window)
    : QDockWidget(&window), m_window(window), m_tabs(new QTabWidget) {
    setObjectName("sidePanel");
    setWindowTitle(tr("Workspaces"));
    setFeatures(NoDockWidgetFeatures);
    setTitleBarWidget(new QWidget);
    setWidget(m_tabs);
    m_tabs->setObjectName("workspaces");
    m_tabs->setDocumentMode(true);
    m_tabs->setUsesScrollButtons(false);
    QTabBar& bar = *m_tabs->tabBar();
    QFont bold = bar.font();
    bold.setBold(true);
    bar.setFont(bold);
    bar.setExpanding(true);
    bar.setAccessibleName(windowTitle());
    window.addDockWidget(Qt::LeftDockWidgetArea, this);

    for (const auto make :
         {makeExploreWorkspace, makeFieldWorkspace, makeCompareWorkspace, makeMeasureWorkspace})
        add(make(studio));
    followOpenedScenes(studio.document);
    connect(m_tabs, &QTabWidget::currentChanged, this, &SidePanel::followWantedShare);
}

void SidePanel::followOpenedScenes(Document& document) {
    const auto choose = [this, &document] { m_chosenMeanwhile = document.isLoading(); };
    connect(m_tabs, &QTabWidget::tabBarClicked, this, choose);
    for (const Workspace* each : m_workspaces)
        connect(each, &Workspace::wanted, this, choose);
    connect(&document, &Document::worldChanged, this, [this] { m_chosenMeanwhile = false; });
    connect(&document, &Document::replaced, this, [this, &document] {
        for (Workspace* each : m_workspaces) {
            if (!m_chosenMeanwhile && each->suits(document.scene()))
                m_tabs->setCurrentWidget(each);
        }
    });
}

void SidePanel::add(Workspace* workspace) {
    m_workspaces.push_back(workspace);
    m_tabs->addTab(workspace, workspace->facts().title);
    connect(workspace, &Workspace::wanted, this, [this, workspace] {
        show();
        m_tabs->setCurrentWidget(workspace);
    });
    connect(workspace, &Workspace::wantedShareChanged, this, &SidePanel::followWantedShare);
    connect(workspace, &Workspace::commandAsked, this,
            [this](const QString& name) { m_window.findChild<QAction*>(name)->trigger(); });
}

Workspace& SidePanel::current() const {
    return *m_workspaces.at(static_cast<std::size_t>(m_tabs->currentIndex()));
}

void SidePanel::takeUsualWidth() {
    const int usual = std::min(66 * fontMetrics().averageCharWidth(), m_window.width() * 3 / 10);
    m_window.resizeDocks({this}, {std::max(usual, roundToInt(m_share * m_window.width()))}, Qt::Horizontal);
}

void SidePanel::followWantedShare() {
    // Otherwise a width that the user has dragged it to stays.
    if (const double share = current().wantedShare(); std::exchange(m_share, share) != share)
        takeUsualWidth();
}

void SidePanel::addActions(QMenu& menu, QWidget& picture) {
    QMenu* places = menu.addMenu(tr("&Go to"));
    for (Workspace* workspace : m_workspaces) {
        places->addSection(workspace->facts().title);
        for (const Workspace::Stop& stop : workspace->stops()) {
            places
                ->addAction(stop.title, QKeySequence(Qt::ALT | Qt::Key(Qt::Key_0 + stop.digit)), workspace,
                            [workspace, part = stop.part] { workspace->reveal(*part); })
                ->setObjectName(QString("goTo%1").arg(stop.digit));
        }
    }
    menu.addAction(tr("&Next workspace"), QKeySequence(Qt::CTRL | Qt::Key_Tab), this, [this] {
        show();
        m_tabs->setCurrentIndex((m_tabs->currentIndex() + 1) % m_tabs->count());
    });
    menu.addAction(tr("Between &picture and controls"), Qt::Key_F6, this, [this, &picture] {
        if (isAncestorOf(m_window.focusWidget()) || isHidden())
            picture.setFocus(Qt::TabFocusReason);
        else
            focusFirstIn(*this);
    });
    QAction* alone = menu.addAction(tr("&Hide the controls"), Qt::Key_F9, this, &QWidget::setHidden);
    alone->setCheckable(true);
    connect(this, &QDockWidget::visibilityChanged, alone, [this, alone] { alone->setChecked(isHidden()); });
}

}  // namespace fieldlight
