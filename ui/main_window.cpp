#include "ui/main_window.h"

#include "core/base/paths.h"
#include "core/scene/parameters.h"
#include "ui/export/batch_exports.h"
#include "ui/export/exporter.h"
#include "ui/export/model_exports.h"
#include "ui/file_opener.h"
#include "ui/files/file_dialogs.h"
#include "ui/files/scene_files.h"
#include "ui/help/help_menu.h"
#include "ui/help/welcome_card.h"
#include "ui/preferences_menu.h"
#include "ui/season/timeline.h"
#include "ui/side_panel.h"
#include "ui/starting_scene.h"
#include "ui/status_bar.h"
#include "ui/view/bookmarks_menu.h"
#include "ui/view/camera_controller.h"
#include "ui/view/pick_card.h"
#include "ui/view/terrain_watch.h"

#include <QAbstractItemView>
#include <QActionGroup>
#include <QDockWidget>
#include <QDropEvent>
#include <QFileInfo>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QRegularExpression>
#include <QScreen>
#include <QToolBar>
#include <QVBoxLayout>

namespace fieldlight {
namespace {

QStringList localFilesIn(const QMimeData& data) {
    QStringList files;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile())
            files << url.toLocalFile();
    }
    return files;
}

}  // namespace

MainWindow::MainWindow(const Scene& scene, const QString& path, bool modified, QWidget* parent)
    : QMainWindow(parent), m_viewport(new Viewport(m_document)),
      m_camera(new CameraController(m_document, *m_viewport)), m_messages(new MessageBar),
      m_files(new SceneFiles(m_document, *this)) {
    setWindowIcon(QIcon(":/icons/fieldlight.png"));
    setAcceptDrops(true);

    setStatusBar(new StatusBar(m_document, *m_viewport));
    QToolBar* toolbar = addToolBar(tr("Toolbar"));
    toolbar->setMovable(false);
    toolbar->setObjectName("toolbar");
    addFileActions(*toolbar);
    addEditActions();
    const Studio studio{
        .document = m_document, .viewport = *m_viewport, .jobs = m_jobs, .messages = *m_messages};
    setCentralWidget(new QWidget);
    auto* middle = new QVBoxLayout(centralWidget());
    middle->setContentsMargins({});
    middle->setSpacing(0);
    middle->addWidget(m_messages);
    middle->addWidget(m_viewport, 1);
    middle->addWidget(new Timeline(studio));
    m_side = new SidePanel(studio, *this);
    m_side->addActions(*addViewActions(*toolbar), *m_viewport);
    toolbar->addSeparator();
    for (const char* name : {"showGuide", "highQualityRender", "exportSlide", "exportPicture"})
        toolbar->addAction(findChild<QAction*>(name));
    m_opener = new FileOpener(studio, *m_files, m_side->workspaces(), this);
    m_welcome = new WelcomeCard(studio, m_side->workspaces());
    addPickCard(*m_viewport);
    addHelpMenu(
        *this, m_document, *m_messages, [this] { return m_side->current().facts().key; },
        [this] { m_welcome->present(); });
    setContextMenuPolicy(Qt::NoContextMenu);

    connect(&m_document, &Document::failed, this, &MainWindow::showFailure);

    connect(&m_document, &Document::changed, this, &MainWindow::showTitle);
    connect(&m_document, &Document::fileChanged, this, &MainWindow::showTitle);
    connect(m_viewport, &Viewport::failed, this, &MainWindow::showFailure);
    auto* terrain = new TerrainWatch(m_document, *m_viewport);
    auto* relief = new QLabel;
    statusBar()->addPermanentWidget(relief);
    connect(terrain, &TerrainWatch::statusChanged, relief, &QLabel::setText);
    const auto warn = [this](const QString& message) {
        m_messages->post(MessageBar::Tone::Warning, message);
    };
    connect(terrain, &TerrainWatch::warned, this, warn);
    connect(m_files, &SceneFiles::failed, this, &MainWindow::showFailure);
    connect(m_files, &SceneFiles::warned, this, warn);
    connect(&m_jobs, &Jobs::failed, this, [this](const QString& message) {
        m_jobFailure = message;
        showFailure(message);
    });
    connect(&m_jobs, &Jobs::warned, this, warn);
    connect(&m_jobs, &Jobs::done, this, [this](const QString& message) {
        // Or a file that is saved at the second try would seem to have failed again.
        if (m_messages->message() == std::exchange(m_jobFailure, {}))
            m_messages->hide();
        statusBar()->showMessage(message, 10000);
    });

    resize(QSize(1560, 860).boundedTo(screen()->availableSize() - QSize(8, 40)));  // Less the frame.
    for (QWidget* part : findChildren<QWidget*>())
        part->setAcceptDrops(false);  // Or a box of text would take a file for its name.
    for (QAbstractItemView* table : findChildren<QAbstractItemView*>())
        table->setTabKeyNavigation(false);  // Or the key could never leave it.
    m_viewport->setFocus();
    m_document.replace(scene, SceneOrigin::of(path), modified);
}

MainWindow::~MainWindow() {
    // The widgets refer to the document, which as a member would otherwise go before them.
    m_jobs.stop();
    m_document.disconnect();
    m_side->hide();
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    qDeleteAll(findChildren<QDockWidget*>(Qt::FindDirectChildrenOnly));
    delete centralWidget();
}

void MainWindow::greet(const QString& path) {
    const Scene asked = m_document.scene();
    Scene found = asked;
    if (!path.isEmpty() && m_files->relocate(found) && found != asked) {
        m_messages->hide();
        m_document.replace(found, SceneOrigin::of(path), true);
    }
    m_recovery.offer(*this, *m_files);
    if (path.isEmpty() && m_document.scene() == startingScene())
        m_welcome->greet();
}

void MainWindow::addFileActions(QToolBar& toolbar) {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    m_files->addActions(*menu);
    menu->addSeparator();
    const auto addOpen = [&](QMenu* to, const QString& text, const QKeySequence& keys, const char* key) {
        QAction* action =
            to->addAction(text, keys, this, [this, key] { chooseFileFor(parameter(key), m_document, this); });
        action->setObjectName(QString("open-") + key);
        return action;
    };
    QAction* any = menu->addAction(tr("Open any &file…"), tr("Ctrl+D"), this,
                                   [this] { openFiles(askForFiles(this, tr("Open files"))); });
    any->setObjectName("openAny");
    any->setIconText(tr("Open…"));
    any->setToolTip(
        tr("Terrain, a boundary, zones, leaves, a photograph or a report: each goes where it belongs."));
    toolbar.addAction(any);
    addOpen(menu, tr("Open &terrain…"), tr("Ctrl+T"), "dem");
    addOpen(menu, tr("Open &boundary…"), {}, "boundary");
    addOpen(menu, tr("Open &zones…"), {}, "zones");
    menu->addAction(tr("Open t&issue report…"), this,
                    [this] { findChild<QAction*>("askForTissue")->trigger(); })
        ->setObjectName("openTissue");
    QMenu* others = menu->addMenu(tr("Open other fi&les"));
    addOpen(others, tr("Open p&lant…"), tr("Ctrl+Shift+O"), "plant");
    addOpen(others, tr("Open the land all ro&und…"), {}, "context");
    addOpen(others, tr("Open canop&y…"), {}, "canopy");
    addOpen(others, tr("Loa&d leaf textures…"), {}, "textures");
    menu->addSeparator();
    auto* exports = new QMenu(tr("&Export"), menu);
    auto* more = new QMenu(tr("M&ore"), exports);
    (new Exporter(m_document, *m_viewport, m_jobs, *this))->addActions(*menu, *exports, *more);
    more->addSeparator();
    (new BatchExports(m_document, *m_viewport, m_jobs, *this))->addActions(*more);
    more->addSeparator();
    (new ModelExports(m_document, m_jobs, *this))->addActions(*more);
    exports->addSeparator();
    exports->addMenu(more);
    menu->addMenu(exports);

    menu->addSeparator();
    menu->addAction(tr("&Quit"), tr("Ctrl+Q"), this, &QWidget::close);
    toolbar.addSeparator();
}

void MainWindow::addEditActions() {
    QAction* undo = m_document.history().createUndoAction(this, tr("&Undo"));
    QAction* redo = m_document.history().createRedoAction(this, tr("&Redo"));
    undo->setObjectName("undo");
    redo->setObjectName("redo");
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({tr("Ctrl+Shift+Z"), tr("Ctrl+Y")});
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    menu->addActions({undo, redo});
    menu->addSeparator();
    QAction* us = menu->addAction(tr("U&S units"), this, [this](bool on) {
        m_document.change([on](Scene& scene) { scene.units = on ? Units::Us : Units::Metric; });
        rememberChoice(parameter("units"), m_document.scene());
    });
    us->setObjectName("usUnits");
    us->setCheckable(true);
    connect(&m_document, &Document::changed, us,
            [this, us] { us->setChecked(m_document.scene().units == Units::Us); });
    addPaperChoice(*menu, m_document);
    addPreferences(*menu, *m_messages);
}

QMenu* MainWindow::addViewActions(QToolBar& toolbar) {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    auto* views = new QActionGroup(this);
    auto* walk = new QAction(tr("&Walk"), this);
    auto* wireframe = new QAction(tr("Wire&frame"), this);
    const Parameter& view = parameter("view");
    for (int i = 0; i < view.choices.size(); ++i) {
        QAction* action =
            menu->addAction(view.choiceLabels[i], tr("Ctrl+%1").arg(i + 1), this, [this, i, walk] {
                walk->setChecked(false);
                Scene scene = m_document.scene();
                scene.view = static_cast<View>(i);
                scene.camera.reset();
                m_document.setScene(scene);
            });
        action->setObjectName("view-" + view.choices[i]);
        action->setCheckable(true);
        toolbar.addAction(views->addAction(action));
    }
    menu->addSeparator();
    toolbar.addSeparator();
    walk->setObjectName("walk");
    walk->setShortcut(tr("Ctrl+G"));
    walk->setToolTip(tr("Walk at eye height with W, A, S and D or the arrow keys. Drag to look around."));
    wireframe->setObjectName("wireframe");
    wireframe->setShortcut(tr("Ctrl+F"));
    for (QAction* action : {walk, wireframe}) {
        action->setCheckable(true);
        menu->addAction(action);
    }
    toolbar.addAction(walk);
    connect(walk, &QAction::toggled, m_camera, &CameraController::setWalking);
    connect(wireframe, &QAction::triggered, this, [this](bool on) {
        Scene scene = m_document.scene();
        scene.wireframe = on;
        m_document.setScene(scene);
    });
    connect(&m_document, &Document::worldChanged, this,
            [this, walk] { walk->setChecked(walk->isChecked() && m_document.scene().camera); });
    connect(&m_document, &Document::changed, this, [=, this] {
        views->actions().at(static_cast<int>(m_document.scene().view))->setChecked(true);
        wireframe->setChecked(m_document.scene().wireframe);
        walk->setEnabled(!m_document.scene().isLaidFlat());
    });
    addBookmarksMenu(*menu, m_document, *m_viewport);
    menu->addSeparator();
    return menu;
}

void MainWindow::showTitle() {
    const Scene& scene = m_document.scene();
    const QStringList files =
        QStringList{m_document.path(), scene.terrain.file, scene.layout.boundaryFile, scene.layout.zonesFile}
            .filter(QRegularExpression("."));
    setWindowTitle(tr("%1[*] – Fieldlight")
                       .arg(files.isEmpty() ? tr("Sample field (synthetic)")
                                            : QFileInfo(files.front()).fileName().replace("[*]", "[*][*]")));
    setWindowModified(m_document.isModified());
}

void MainWindow::showEvent(QShowEvent* /*event*/) {
    if (!std::exchange(m_laidOut, true))
        m_side->takeUsualWidth();
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        m_messages->hide();
    else
        QMainWindow::keyPressEvent(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files->mayDiscard());
}

void MainWindow::showFailure(const QString& message) {
    m_messages->post(MessageBar::Tone::Failure, message);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!localFilesIn(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->acceptProposedAction();
    const QStringList files = localFilesIn(*event->mimeData());
    std::ranges::for_each(files, trustShareOf);
    openFiles(files);
}

void MainWindow::openFiles(const QStringList& files) {
    m_opener->open(files);
}

}  // namespace fieldlight
