#pragma once

#include "ui/files/jobs.h"
#include "ui/view/viewport.h"

class QMenu;

namespace fieldlight {

class FormDialog;

/// The exports that fill a folder with pictures.
class BatchExports : public QObject {
    Q_OBJECT

public:
    BatchExports(Document& document, Viewport& viewport, Jobs& jobs, QWidget& window);

    void addActions(QMenu& menu);

private:
    using Batch = std::function<QStringList(Renderer&, const QString& folder, bool replace, const Progress&)>;

    void saveSurvey();
    void saveFrames();
    void saveSweep();
    /// Shows the dialog, with a last row about old files, and asks for the folder. `read` then makes the job
    /// from what was entered; that returns its warnings.
    void confirmAndRun(FormDialog& dialog, const std::function<Batch()>& read);

    Document& m_document;
    Viewport& m_viewport;
    Jobs& m_jobs;
    QWidget& m_window;
};

}  // namespace fieldlight
