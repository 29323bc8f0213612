#include "ui/files/exporter.h"

#include "core/scene/picture_export.h"
#include "ui/file_dialogs.h"
#include "ui/files/figure_dialog.h"

#include <QCheckBox>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGuiApplication>
#include <QMenu>
#include <QProgressDialog>
#include <QPushButton>
#include <QSpinBox>

namespace fieldlight {

Exporter::Exporter(Document& document, Viewport& viewport, QWidget& window)
    : QObject(&window), m_document(document), m_viewport(viewport), m_window(window) {}

void Exporter::addActions(QMenu& menu) {
    menu.addAction(tr("Export &picture…"), tr("Ctrl+E"), this, &Exporter::exportPicture)
        ->setObjectName("exportPicture");
    menu.addAction(tr("Export &figure…"), tr("Ctrl+Shift+E"), this, &Exporter::exportSheet)
        ->setObjectName("exportFigure");
    menu.addAction(tr("Export &GeoTIFF…"), this, &Exporter::exportGeoTiff)->setObjectName("exportGeoTiff");
    menu.addAction(tr("&Copy picture"), tr("Ctrl+Shift+C"), this, [this] { copy(m_viewport.pixelSize()); })
        ->setObjectName("copyPicture");
}

void Exporter::run(const std::function<std::function<void()>(Renderer&, const Progress&)>& work) {
    auto* dialog = new QProgressDialog(tr("Drawing…"), tr("Cancel"), 0, 1000, &m_window);
    dialog->setWindowModality(Qt::WindowModal);
    dialog->setMinimumDuration(0);
    dialog->setAutoReset(false);
    dialog->setValue(0);
    const auto cancelled = std::make_shared<std::atomic<bool>>(false);
    const auto share = std::make_shared<std::atomic<double>>(0.0);
    connect(dialog, &QProgressDialog::canceled, this, [cancelled] { *cancelled = true; });
    auto* poll = new QTimer(dialog);
    connect(poll, &QTimer::timeout, dialog, [dialog, share, cancelled] {
        if (!*cancelled)
            dialog->setValue(roundToInt(999.0 * *share));
    });
    poll->start(200);
    m_viewport.renderThread().borrow([=, this](Renderer& renderer) {
        const auto close = qScopeGuard([dialog] { dialog->deleteLater(); });
        QMetaObject::invokeMethod(this, work(renderer, Progress([=](const QString&, double done) {
                                                 *share = done;
                                                 return !*cancelled;
                                             })));
    });
}

void Exporter::save(const QString& path,
                    const std::function<void(Renderer&, const Worlds&, const Progress&)>& write) {
    if (path.isEmpty())
        return;
    run([=, this, worlds = m_document.worlds()](Renderer& renderer, const Progress& progress) {
        write(renderer, worlds, progress);
        return [=, this] { Q_EMIT done(tr("Saved %1").arg(path)); };
    });
}

void Exporter::copy(glm::ivec2 size) {
    run([this, size, scene = m_document.scene(), worlds = m_document.worlds()](Renderer& renderer,
                                                                               const Progress& progress) {
        return [this, picture = renderView(renderer, scene, worlds, size, progress)] {
            QGuiApplication::clipboard()->setImage(picture);
            Q_EMIT done(tr("The picture is on the clipboard."));
        };
    });
}

std::optional<glm::ivec2> Exporter::askForSize(const QString& title, glm::ivec2 size, bool* toClipboard) {
    QDialog dialog(&m_window);
    dialog.setWindowTitle(title);
    auto* form = new QFormLayout(&dialog);
    auto* keepShape = new QCheckBox(tr("&Keep the shape"));
    keepShape->setChecked(true);
    const std::array boxes{new QSpinBox, new QSpinBox};
    for (int i = 0; i < 2; ++i) {
        QSpinBox* box = boxes[static_cast<std::size_t>(i)];
        box->setRange(16, kLargestPicturePx);
        box->setSuffix(tr(" px"));
        box->setValue(size[i]);
        form->addRow(i == 0 ? tr("&Width") : tr("&Height"), box);
        connect(box, &QSpinBox::valueChanged, &dialog,
                [=, other = boxes[static_cast<std::size_t>(1 - i)]](int value) {
                    const QSignalBlocker quiet(other);
                    if (keepShape->isChecked())
                        other->setValue(roundToInt(static_cast<double>(value) * size[1 - i] / size[i]));
                });
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    if (toClipboard != nullptr)
        connect(buttons->addButton(tr("To the &clipboard"), QDialogButtonBox::AcceptRole),
                &QPushButton::clicked, &dialog, [toClipboard] { *toClipboard = true; });
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    form->addRow(keepShape);
    form->addRow(buttons);
    return dialog.exec() == QDialog::Accepted
               ? std::optional(glm::ivec2(boxes[0]->value(), boxes[1]->value()))
               : std::nullopt;
}

void Exporter::exportPicture() {
    bool toClipboard = false;
    const std::optional<glm::ivec2> size =
        askForSize(tr("Export picture"), m_viewport.pixelSize(), &toClipboard);
    if (size && toClipboard)
        copy(*size);
    if (!size || toClipboard)
        return;
    const QString path =
        askWhereToSave(&m_window, tr("Export picture"), tr("Pictures (*.png *.jpg *.jpeg)"), "field.png");
    save(path,
         [=, scene = m_document.scene()](Renderer& renderer, const Worlds& worlds, const Progress& progress) {
             exportView(renderer, path, scene, worlds, *size, progress);
         });
}

void Exporter::exportGeoTiff() {
    Scene scene = m_document.scene();
    if (std::exchange(scene.view, View::Overhead) != View::Overhead ||
        (scene.camera && !scene.camera->orthographic))
        scene.camera.reset();
    const std::optional<glm::ivec2> size =
        askForSize(tr("Export the overhead view"), 2 * m_viewport.pixelSize(), nullptr);
    const QString path = size ? askWhereToSave(&m_window, tr("Export the overhead view"),
                                               tr("GeoTIFF (*.tif *.tiff)"), "field.tif")
                              : QString();
    save(path, [=](Renderer& renderer, const Worlds& worlds, const Progress& progress) {
        exportView(renderer, path, scene, worlds, *size, progress);
    });
}

void Exporter::exportSheet() {
    if (FigureDialog(m_document, &m_window).exec() != QDialog::Accepted)
        return;
    const QString path =
        askWhereToSave(&m_window, tr("Export figure"), tr("Figures (*.pdf *.png *.jpg)"), "figure.pdf");
    save(path, [path, scene = m_document.scene()](Renderer& renderer, const Worlds& worlds,
                                                  const Progress& progress) {
        Figure figure(scene);
        exportFigure(renderer, path, figure, worlds, progress);
    });
}

}  // namespace fieldlight
