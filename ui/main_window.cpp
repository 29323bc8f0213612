#include "ui/main_window.h"

#include "core/input/table/sheet.h"
#include "core/scene/open_file.h"
#include "core/scene/parameters.h"
#include "core/world/lighting.h"
#include "ui/bookmarks_menu.h"
#include "ui/camera_controller.h"
#include "ui/docks.h"
#include "ui/file_dialogs.h"
#include "ui/files/batch_exports.h"
#include "ui/files/exporter.h"
#include "ui/files/model_exports.h"
#include "ui/files/scene_files.h"
#include "ui/help_menu.h"
#include "ui/platform.h"
#include "ui/preferences_menu.h"
#include "ui/status_bar.h"
#include "ui/terrain_watch.h"
#include "ui/validation/validation_panel.h"

#include "core/base/file_formats.h"
#include "core/plots/flight_input.h"
#include "core/world/field_notes.h"
#include "ui/file_parts.h"
#include "ui/measure/tissue_dialog.h"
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
#include <QToolButton>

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
      m_camera(new CameraController(m_document, *m_viewport)), m_messages(new MessageBar(m_viewport)),
      m_files(new SceneFiles(m_document, *this)) {
    setWindowIcon(QIcon(":/icons/fieldlight.svg"));
    setAcceptDrops(true);
    setCentralWidget(m_viewport);
    setStatusBar(new StatusBar(m_document, *m_viewport));
    QToolBar* toolbar = addToolBar(tr("Toolbar"));
    toolbar->setMovable(false);
    toolbar->setObjectName("toolbar");
    addFileActions(*toolbar);
    addEditActions();
    m_validation =
        &addDocks(*this, m_document, *m_viewport, *m_messages, m_jobs, *addViewActions(*toolbar), *toolbar);
    addHelpMenu(*this, m_document, *m_messages);

    connect(&m_document, &Document::failed, this, &MainWindow::showFailure);
    connect(&m_document, &Document::worldChanged, this, &MainWindow::announceWorld);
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
    connect(&m_jobs, &Jobs::failed, this, &MainWindow::showFailure);
    connect(&m_jobs, &Jobs::warned, this, warn);
    connect(&m_jobs, &Jobs::done, this,
            [this](const QString& message) { statusBar()->showMessage(message, 10000); });
    // Each world and each size of picture leaves gaps in the heap, which would add up over a day.
    auto* tidy = new QTimer(this);
    tidy->setSingleShot(true);
    connect(tidy, &QTimer::timeout, this, [] { QThreadPool::globalInstance()->start(returnFreedMemory); });
    connect(m_viewport, &Viewport::settledChanged, tidy, [tidy] {
        if (!tidy->isActive())
            tidy->start(5000);
    });

    resize(QSize(1560, 860).boundedTo(screen()->availableSize() - QSize(8, 40)));  // Less the frame.
    for (QToolButton* button : findChildren<QToolButton*>()) {
        if (button->parent() != toolbar &&
            button->defaultAction() != nullptr)  // The main toolbar's are all in menus.
            button->setFocusPolicy(Qt::TabFocus);
    }
    for (QAbstractItemView* table : findChildren<QAbstractItemView*>())
        table->setTabKeyNavigation(false);  // Or the key could never leave it.
    m_viewport->setFocus();
    m_document.replace(scene, path, modified);
}

MainWindow::~MainWindow() {
    // The widgets refer to the document, which as a member would otherwise go before them.
    m_jobs.stop();
    m_document.disconnect();
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    qDeleteAll(findChildren<QDockWidget*>(Qt::FindDirectChildrenOnly));
    delete m_viewport;
}

void MainWindow::greet(const QString& path) {
    const Scene asked = m_document.scene();
    Scene found = asked;
    if (!path.isEmpty() && m_files->relocate(found) && found != asked) {
        m_messages->hide();
        m_document.replace(found, path, true);
    }
    m_recovery.offer(*this, *m_files);
}

void MainWindow::addFileActions(QToolBar& toolbar) {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    m_files->addActions(*menu);
    menu->addSeparator();
    const auto addOpen = [&](const QString& text, const QKeySequence& keys, const char* key) {
        QAction* action = menu->addAction(text, keys, this,
                                          [this, key] { chooseFileFor(parameter(key), m_document, this); });
        action->setObjectName(QString("open-") + key);
        return action;
    };
    toolbar.addAction(addOpen(tr("Open &terrain…"), tr("Ctrl+T"), "dem"));
    addOpen(tr("Open p&lant…"), tr("Ctrl+Shift+O"), "plant");
    addOpen(tr("Open the land all ro&und…"), {}, "context");
    addOpen(tr("Open canop&y…"), {}, "canopy");
    addOpen(tr("Open &boundary…"), {}, "boundary");
    addOpen(tr("Open &zones…"), {}, "zones");
    addOpen(tr("Loa&d leaf textures…"), {}, "textures");
    menu->addAction(tr("Open t&issue report…"), this,
                    [this] {
                        try {
                            if (const QString path =
                                    askForFile(this, tr("Tissue report"), formats::tables().filter());
                                !path.isEmpty())
                                (new TissueDialog(path, m_document, this))->show();
                        } catch (const Error& error) {
                            showFailure(messageOf(error));
                        }
                    })
        ->setObjectName("openTissue");
    menu->addSeparator();
    auto* exports = new QMenu(tr("&Export"), menu);
    (new Exporter(m_document, *m_viewport, m_jobs, *this))->addActions(*menu, *exports);
    exports->addSeparator();
    (new BatchExports(m_document, *m_viewport, m_jobs, *this))->addActions(*exports);
    exports->addSeparator();
    (new ModelExports(m_document, m_jobs, *this))->addActions(*exports);
    menu->addMenu(exports);
    toolbar.addActions(
        {menu->findChild<QAction*>("showGuide"), menu->findChild<QAction*>("highQualityRender"),
         menu->findChild<QAction*>("exportPicture"), menu->findChild<QAction*>("exportFigure")});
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
    });
    us->setObjectName("usUnits");
    us->setCheckable(true);
    connect(&m_document, &Document::changed, us,
            [this, us] { us->setChecked(m_document.scene().units == Units::Us); });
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

bool MainWindow::focusNextPrevChild(bool next) {
    // Qt keeps the panels behind other tabs in the order of the Tab key.
    const auto isBehindATab = [this] {
        return std::ranges::any_of(findChildren<QDockWidget*>(), [this](const QDockWidget* dock) {
            return dock->isAncestorOf(focusWidget()) && !isInSight(*dock);
        });
    };
    bool moved = QMainWindow::focusNextPrevChild(next);
    for (int tries = 0; moved && tries < 1000 && isBehindATab(); ++tries)
        moved = QMainWindow::focusNextPrevChild(next);
    return moved;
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

void MainWindow::announceWorld() {
    const World& world = *m_document.world();
    QStringList remarks = world.warnings() + lightingWarnings(m_document.scene(), world);
    const qsizetype warnings = remarks.size();
    remarks << fieldNotes(m_document.scene(), world);
    if (world.imported && !world.imported->facts.assumptions.isEmpty())
        remarks << world.recipe.mesh.file() + ": " + world.imported->facts.assumptions.join(' ') + ' ' +
                       tr("Change these under Field > Own mesh.");
    // Each is said once, and not again whenever the crop is regrown.
    const QStringList before = std::exchange(m_announced, remarks);
    if (!std::all_of(remarks.begin(), remarks.end(),
                     [&](const QString& remark) { return before.contains(remark); }))
        m_messages->post(warnings > 0 ? MessageBar::Tone::Warning : MessageBar::Tone::Note,
                         remarks.join('\n'));
    else if (remarks.isEmpty() && m_messages->message() == before.join('\n'))
        m_messages->hide();
}

void MainWindow::showFailure(const QString& message) {
    m_messages->post(MessageBar::Tone::Failure, message);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!localFilesIn(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->acceptProposedAction();
    m_messages->hide();
    try {
        openFiles(localFilesIn(*event->mimeData()));
    } catch (const Error& error) {
        showFailure(messageOf(error));
    }
}

void MainWindow::openFiles(QStringList files) {
    Scene scene = m_document.scene();
    QStringList tables;
    QStringList tiles;
    QStringList tissueReports;
    bool any = std::ranges::none_of(files, isSceneFile) && takeFlight(files, scene);
    for (const QString& file : files) {
        const std::optional<FileIdentity> identity = identify(file);
        if (isSceneFile(file)) {
            m_files->open(file);
            return;
        }
        if (identity && identity->uses.contains(Use::Tissue)) {
            tissueReports << file;
        } else if (isLeafTable(file)) {
            tables << file;
        } else if (identity && identity->kind == FileKind::Picture) {
            m_validation->parentWidget()->show();
            m_validation->openPhoto(file);
        } else if (const FileRole role = guessRole(file, scene); role == FileRole::Terrain) {
            tiles << file;
        } else if (const QString name = askWhichPart(this, file, role); !name.isEmpty()) {
            scene = withFile(scene, name, role);
            any = true;
        }
    }
    if (any || !tiles.isEmpty())
        m_document.open(withFiles(scene, tiles, FileRole::Terrain));
    for (const QString& report : tissueReports)
        (new TissueDialog(report, m_document, this))->show();
    if (!tables.isEmpty()) {
        m_validation->parentWidget()->show();
        m_validation->openTables(tables);
    }
}

}  // namespace fieldlight
