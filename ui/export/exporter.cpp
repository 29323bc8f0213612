#include "ui/export/exporter.h"

#include "core/formats/file_formats.h"
#include "core/scene/parameters.h"
#include "core/scene/picture_export.h"
#include "ui/controls/parameter_controls.h"
#include "ui/export/export_dialog.h"
#include "ui/export/guide_dialog.h"
#include "ui/export/render_dialog.h"
#include "ui/export/size_dialog.h"
#include "ui/files/file_dialogs.h"

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLineEdit>
#include <QMenu>
#include <QPrintDialog>
#include <QPrinter>

namespace fieldlight {

Exporter::Exporter(Document& document, Viewport& viewport, Jobs& jobs, QWidget& window)
    : QObject(&window), m_document(document), m_viewport(viewport), m_jobs(jobs), m_window(window) {}

void Exporter::addActions(QMenu& menu, QMenu& exports, QMenu& more) {
    menu.addAction(tr("&High-quality render"), tr("Ctrl+R"), this, &Exporter::renderInHighQuality)
        ->setObjectName("highQualityRender");
    menu.addAction(
            tr("&Copy picture"), tr("Ctrl+Shift+C"), this,
            [this] { copy({.scene = m_document.scene(), .pixels = m_viewport.pixelSize(), .path = {}}); })
        ->setObjectName("copyPicture");
    QAction* guide = menu.addAction(tr("&Which one is it?"), tr("Ctrl+I"), this, &Exporter::showGuide);
    guide->setObjectName("showGuide");
    guide->setToolTip(tr("Shows a deficiency beside its look-alikes, with the signs that tell them apart."));
    const auto add = [&](const char* name, const QString& text, const QKeySequence& keys, ExportKind kind) {
        QAction* action = exports.addAction(text, keys, this, [this, kind] { exportAs(kind); });
        action->setObjectName(name);
        return action;
    };
    add("exportPicture", tr("&Picture…"), tr("Ctrl+E"), ExportKind::Picture)->setIconText(tr("Export…"));
    add("exportFigure", tr("&Figure…"), tr("Ctrl+Shift+E"), ExportKind::Figure);
    add("exportSlide", tr("&Slide…"), {}, ExportKind::Slide)->setIconText(tr("Slide…"));
    add("exportPlate", tr("Plat&e…"), {}, ExportKind::Plate);
    add("exportMap", tr("M&ap as PDF…"), tr("Ctrl+M"), ExportKind::Map);
    more.addAction(tr("&GeoTIFF…"), this, &Exporter::exportGeoTiff)->setObjectName("exportGeoTiff");
    more.addAction(tr("Bands or N&DVI…"), this, &Exporter::exportReflectance)->setObjectName("exportBands");
}

void Exporter::run(const std::function<std::function<void()>(Renderer&, const Progress&)>& work) {
    m_viewport.renderThread().borrow(m_jobs, work);
}

void Exporter::save(const QString& path,
                    const std::function<void(Renderer&, const Worlds&, const Progress&)>& write) {
    if (path.isEmpty())
        return;
    run([=, this, worlds = m_document.worlds()](Renderer& renderer, const Progress& progress) {
        write(renderer, worlds, progress);
        return m_jobs.saved(path);
    });
}

void Exporter::copy(const ExportOrder& order) {
    run([this, order, worlds = m_document.worlds()](Renderer& renderer, const Progress& progress) {
        return [this, picture = order.draw(renderer, worlds, progress)] {
            QGuiApplication::clipboard()->setImage(picture);
            Q_EMIT m_jobs.done(tr("The picture is on the clipboard."));
        };
    });
}

void Exporter::printMap(const Scene& scene) {
    const auto printer = std::make_shared<QPrinter>();
    printer->setFullPage(true);
    printer->setDocName(scene.title.isEmpty() ? tr("Map") : scene.title);
    printer->setPageSize(QPageSize(0.1 * sizeOf(scene.paper), QPageSize::Millimeter));
    printer->setPageOrientation(scene.map.withViews ? QPageLayout::Portrait : QPageLayout::Landscape);
    if (QPrintDialog(printer.get(), &m_window).exec() != QDialog::Accepted)
        return;
    run([this, scene, printer, worlds = m_document.worlds()](
            Renderer& renderer, const Progress& progress) -> std::function<void()> {
        drawMap(renderer, scene, worlds, scene.map.dpi, progress).pages.print(*printer);
        if (!printer->outputFileName().isEmpty())
            return m_jobs.saved(printer->outputFileName());
        return [this] { Q_EMIT m_jobs.done(tr("The map has gone to the printer.")); };
    });
}

void Exporter::addEngineControls(SizeDialog& dialog) {
    for (const char* key : {"engine", "samples"})
        dialog.addRow(makeControl(parameter(key), m_document));
}

void Exporter::renderInHighQuality() {
    Scene scene = m_document.scene();
    scene.engine = RenderEngine::Trace;
    scene.wireframe = false;
    scene.colouring = GroundColouring::Natural;
    run([this, scene, size = m_viewport.pixelSize(), worlds = m_document.worlds()](Renderer& renderer,
                                                                                   const Progress& progress) {
        return [this, scene, picture = renderView(renderer, scene, worlds, size, progress)] {
            showRender(picture, scene);
        };
    });
}

void Exporter::showRender(const QImage& picture, const Scene& scene) {
    auto* dialog = new RenderDialog(picture, &m_window);
    connect(dialog, &RenderDialog::saveAsked, this, [=, this] {
        const QString path =
            askWhereToSave(dialog, tr("Save the render"), formats::pictures().filter(), "field.png");
        save(path, [=](Renderer&, const Worlds&, const Progress&) {
            fieldlight::exportPicture(path, picture, scene, PictureKind::View);
        });
    });
    dialog->show();
}

void Exporter::showGuide() {
    auto* dialog = new GuideDialog(m_document.scene(), &m_window);
    connect(dialog, &GuideDialog::changed, this, [=, this] { drawGuide(dialog); });
    connect(dialog, &GuideDialog::exportAsked, this, [=, this] {
        const QString path = askWhereToSave(dialog, tr("Export figure"), formats::figures().filter(),
                                            dialog->chosen().figure.guide + "-guide.pdf");
        save(path, [path, scene = dialog->chosen()](Renderer& renderer, const Worlds& worlds,
                                                    const Progress& progress) {
            Figure figure(scene);
            exportFigure(renderer, path, figure, worlds, progress);
        });
    });
    dialog->show();
    Q_EMIT dialog->changed();
}

void Exporter::drawGuide(const QPointer<GuideDialog>& dialog) {
    run([=, scene = dialog->preview(), worlds = m_document.worlds()](Renderer& renderer,
                                                                     const Progress& progress) {
        Figure figure(scene);
        const std::vector<QImage> pictures = renderFigure(renderer, figure, worlds, progress);
        return [=, page = figure.picture(pictures)] {
            if (dialog && dialog->preview() == scene)
                dialog->showPage(page);
        };
    });
}

void Exporter::exportReflectance() {
    SizeDialog dialog(tr("Export bands or an index"), m_viewport.pixelSize(), &m_window);
    auto* layers = new QComboBox;
    layers->addItems({tr("Reflectance in bands"), tr("NDVI"), tr("NDRE")});  // In the order of BandLayer
    auto* bands = new QLineEdit("475, 560, 668, 717, 840");
    bands->setToolTip(tr("From 400 to 850 nm, separated by commas. These five are a drone's usual ones."));
    connect(layers, &QComboBox::currentIndexChanged, bands,
            [bands](int index) { bands->setEnabled(index == 0); });
    dialog.addRow(layers, tr("&Values"));
    dialog.addRow(bands, tr("&Bands, nm"));
    const auto wavelengths = [=] { return bands->isEnabled() ? parseBands(bands->text()) : droneBandsNm(); };
    dialog.requireThat(wavelengths);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path =
        layers->currentIndex() == 0
            ? askWhereToSave(&m_window, dialog.windowTitle(), formats::tiff().filter(), "reflectance.tif")
            : askWhereToSave(&m_window, dialog.windowTitle(),
                             formats::pictures().filter() + ";;" + formats::tiff().filter(),
                             layers->currentText().toLower() + ".png");
    save(path, [path, scene = m_document.scene(), size = dialog.pixels(),
                layer = static_cast<BandLayer>(layers->currentIndex()),
                bandsNm = wavelengths()](Renderer&, const Worlds& worlds, const Progress& progress) {
        exportBands(path, scene, worlds, size, layer, bandsNm, progress);
    });
}

void Exporter::exportAs(ExportKind kind) {
    const bool ofPlate = kind == ExportKind::Picture && m_document.scene().view == View::Plate;
    ExportDialog dialog(ofPlate ? ExportKind::Plate : kind, m_document, m_viewport, &m_window);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const ExportOrder order = dialog.order();
    if (dialog.isForPrinter()) {
        printMap(order.scene);
        return;
    }
    if (order.path.isEmpty()) {
        copy(order);
        return;
    }
    run([this, order, worlds = m_document.worlds()](Renderer& renderer, const Progress& progress) {
        return m_jobs.saved(order.files().join(", "), {}, order.write(renderer, worlds, progress));
    });
}

void Exporter::exportGeoTiff() {
    SizeDialog dialog(tr("Export the overhead view"), 2 * m_viewport.pixelSize(), &m_window);
    addEngineControls(dialog);
    if (dialog.exec() != QDialog::Accepted)
        return;
    Scene scene = m_document.scene();
    if (std::exchange(scene.view, View::Overhead) != View::Overhead ||
        (scene.camera && !scene.camera->orthographic))
        scene.camera.reset();
    const glm::ivec2 size = dialog.pixels();
    const QString path =
        askWhereToSave(&m_window, dialog.windowTitle(), formats::tiff().filter(), "field.tif");
    save(path, [=](Renderer& renderer, const Worlds& worlds, const Progress& progress) {
        exportView(renderer, path, scene, worlds, size, progress);
    });
}

}  // namespace fieldlight
