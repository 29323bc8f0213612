#pragma once

#include "ui/export/export_order.h"
#include "ui/files/jobs.h"
#include "ui/view/viewport.h"

#include <QPointer>

class QMenu;

namespace fieldlight {

class GuideDialog;
class SizeDialog;

/// Exports pictures and figures in the background, with progress and a way to cancel.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter(Document& document, Viewport& viewport, Jobs& jobs, QWidget& window);

    /// Those that write files go in `exports`.
    void addActions(QMenu& menu, QMenu& exports, QMenu& more);

private:
    void exportAs(ExportKind kind);
    void exportGeoTiff();

    void exportReflectance();
    void showGuide();
    void drawGuide(const QPointer<GuideDialog>& dialog);
    void renderInHighQuality();
    void showRender(const QImage& picture, const Scene& scene);
    void copy(const ExportOrder& order);
    void printMap(const Scene& scene);
    void addEngineControls(SizeDialog& dialog);
    /// `work` runs in the render thread, and returns what to do in the window's if it succeeds.
    void run(const std::function<std::function<void()>(Renderer&, const Progress&)>& work);
    void save(const QString& path,
              const std::function<void(Renderer&, const Worlds&, const Progress&)>& write);

    Document& m_document;
    Viewport& m_viewport;
    Jobs& m_jobs;
    QWidget& m_window;
};

}  // namespace fieldlight
