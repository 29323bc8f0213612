#include "ui/main_window.h"

#include "core/scene/lighting.h"
#include "core/scene/open_file.h"
#include "core/scene/parameters.h"
#include "ui/camera_controller.h"
#include "ui/colour_panel.h"
#include "ui/file_dialogs.h"
#include "ui/settings_panel.h"
#include "ui/status_bar.h"
#include "ui/validation/validation_panel.h"

#include <QActionGroup>
#include <QDockWidget>
#include <QDropEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QToolBar>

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

MainWindow::MainWindow(const Scene& scene, QWidget* parent)
    : QMainWindow(parent), m_viewport(new Viewport(m_document)),
      m_camera(new CameraController(m_document, *m_viewport)), m_messages(new MessageBar(m_viewport)) {
    setWindowIcon(QIcon(":/icons/fieldlight.svg"));
    setAcceptDrops(true);
    setCentralWidget(m_viewport);
    setStatusBar(new StatusBar(m_document, *m_viewport));
    QToolBar* toolbar = addToolBar(tr("Toolbar"));
    toolbar->setMovable(false);
    addFileActions(*toolbar);
    addPanels(*addViewActions(*toolbar), *toolbar);
    addHelpActions();

    connect(&m_document, &Document::failed, this, &MainWindow::showFailure);
    connect(&m_document, &Document::worldChanged, this, &MainWindow::announceWorld);
    connect(m_viewport, &Viewport::failed, this, &MainWindow::showFailure);
    connect(m_viewport, &Viewport::screenshotSaved, this,
            [this](const QString& path) { statusBar()->showMessage(tr("Saved %1").arg(path), 6000); });
    resize(QSize(1560, 860).boundedTo(screen()->availableSize()));
    m_viewport->setFocus();
    m_document.setScene(scene);
}

MainWindow::~MainWindow() {
    // The widgets refer to the document, which as a member would otherwise go before them.
    m_document.disconnect();
    qDeleteAll(findChildren<QDockWidget*>(Qt::FindDirectChildrenOnly));
    delete m_viewport;
}

void MainWindow::addFileActions(QToolBar& toolbar) {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    const auto addOpen = [&](const QString& text, const QKeySequence& keys, const char* key) {
        return menu->addAction(text, keys, this,
                               [this, key] { chooseFileFor(parameter(key), m_document, this); });
    };
    toolbar.addAction(addOpen(tr("Open &terrain…"), QKeySequence::Open, "dem"));
    toolbar.addAction(addOpen(tr("Open &plant…"), tr("Ctrl+Shift+O"), "plant"));
    addOpen(tr("Open &canopy…"), {}, "canopy");
    menu->addAction(tr("Sample &field"), this, [this] {
        Scene scene = m_document.scene();
        scene.terrain = {};
        scene.mesh = {};
        m_document.setScene(scene);
    });
    menu->addSeparator();
    toolbar.addAction(menu->addAction(tr("Save &screenshot…"), tr("Ctrl+E"), this, [this] {
        if (const QString path =
                askWhereToSave(this, tr("Save screenshot"), tr("Pictures (*.png *.jpg *.jpeg)"), "field.png");
            !path.isEmpty())
            m_viewport->saveScreenshot(path);
    }));
    menu->addAction(tr("&Export leaf textures…"), this, &MainWindow::exportTextures);
    menu->addAction(tr("&Load leaf textures…"), this,
                    [this] { chooseFileFor(parameter("textures"), m_document, this); });
    menu->addSeparator();
    menu->addAction(tr("&Quit"), tr("Ctrl+Q"), this, &QWidget::close);
    toolbar.addSeparator();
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
        toolbar.addAction(action);
    }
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
        walk->setEnabled(m_document.scene().view != View::Leaf);
    });
    menu->addSeparator();
    return menu;
}

void MainWindow::addHelpActions() {
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    menu->addAction(tr("&Mouse and keys"), QKeySequence::HelpContents, this, [this] {
        m_messages->post(MessageBar::Tone::Note, tr("Drag or use the arrow keys to orbit. Drag with the "
                                                    "right button, or use W, A, S and D, to pan. "
                                                    "Turn the wheel, or use + and -, to zoom. Click a leaf "
                                                    "to inspect it. Drop a DEM or a mesh on the "
                                                    "window to open it.\nWhile walking, W, A, S and D move, "
                                                    "Shift runs, and dragging looks around."));
    });
    menu->addAction(tr("&About Fieldlight"), this, [this] {
        QMessageBox::about(this, tr("About Fieldlight"),
                           tr("Fieldlight %1 shows what a maize field looks like for a given leaf "
                              "chemistry.\n\nLeaf colours follow "
                              "PROSPECT-D (Féret et al. 2017), and the lighting Miao et al. 2016. Every "
                              "picture is a simulation.")
                               .arg(QCoreApplication::applicationVersion()));
    });
}

void MainWindow::addPanels(QMenu& viewMenu, QToolBar& toolbar) {
    const auto dock = [&](const QString& title, QWidget* content, Qt::DockWidgetArea area) {
        auto* added = new QDockWidget(title, this);
        added->setObjectName(title);
        added->setWidget(content);
        addDockWidget(area, added);
        viewMenu.addAction(added->toggleViewAction());
        return added;
    };
    QList<QDockWidget*> tabs;
    const auto settings = [&](const QString& title) {
        auto* panel = new SettingsPanel(m_document);
        connect(panel, &SettingsPanel::refused, this, &MainWindow::showFailure);
        tabs << dock(title, panel, Qt::LeftDockWidgetArea);
        if (tabs.size() > 1)
            tabifyDockWidget(tabs.front(), tabs.back());
        return panel;
    };
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    SettingsPanel* leaf = settings(tr("Leaf"));
    leaf->addPresets();
    leaf->addGroup(Group::Leaf);
    leaf->addGroup(Group::LeafSurface, true);
    SettingsPanel* deficiency = settings(tr("Deficiency"));
    deficiency->addSymptomNote();
    deficiency->addGroup(Group::Deficiency);
    SettingsPanel* field = settings(tr("Field"));
    field->addGroup(Group::Crop);
    field->addGroup(Group::Terrain);
    field->addGroup(Group::Mesh, true);
    SettingsPanel* light = settings(tr("Light"));
    light->addGroup(Group::Light);
    light->addGroup(Group::View);
    tabs.front()->raise();

    m_validation = new ValidationPanel(m_document);
    connect(m_validation, &ValidationPanel::failed, this, &MainWindow::showFailure);
    QDockWidget* validation = dock(tr("Validation"), m_validation, Qt::BottomDockWidgetArea);
    validation->hide();
    resizeDocks({validation}, {320}, Qt::Vertical);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    toolbar.addSeparator();
    toolbar.addAction(validation->toggleViewAction());

    auto* colours = new ColourPanel(m_document);
    connect(m_viewport, &Viewport::picked, colours, &ColourPanel::showPick);
    resizeDocks({tabs.front(), dock(tr("Leaf colour"), colours, Qt::RightDockWidgetArea)}, {1, 1},
                Qt::Horizontal);
}

void MainWindow::exportTextures() {
    const QString folder = askForFolder(this, tr("Folder for the leaf textures"));
    if (folder.isEmpty())
        return;
    try {
        writeTextures(maizeTextures(), folder);
        m_messages->post(
            MessageBar::Tone::Note,
            tr("The four textures are in %1. Edit them, then choose File > Load leaf textures.").arg(folder));
    } catch (const Error& error) {
        showFailure(messageOf(error));
    }
}

void MainWindow::announceWorld() {
    const World& world = *m_document.world();
    const QString terrain = world.recipe.terrain.file;
    setWindowTitle(tr("%1 – Fieldlight")
                       .arg(terrain.isEmpty() ? tr("Sample field (synthetic)")
                                              : QFileInfo(terrain).fileName().replace("[*]", "[*][*]")));
    QStringList remarks = world.warnings() + lightingWarnings(m_document.scene(), world);
    const qsizetype warnings = remarks.size();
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
    Scene scene = m_document.scene();
    m_messages->hide();
    for (const QString& file : localFilesIn(*event->mimeData())) {
        if (hasTableSuffix(file) && !isRaster(file)) {
            m_validation->parentWidget()->show();
            m_validation->openTable(file);
        } else {
            m_document.open(scene = withFile(scene, file));
        }
    }
    event->acceptProposedAction();
}

}  // namespace fieldlight
