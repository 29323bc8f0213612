#pragma once

#include "core/scene/scene_file.h"
#include "ui/files/jobs.h"
#include "ui/files/recovery.h"
#include "ui/message_bar.h"
#include "ui/viewport.h"

#include <QMainWindow>

class QMenu;

namespace fieldlight {

class CameraController;
class SceneFiles;
class ValidationPanel;

/// The 3D view with its docked panels, menus and toolbar.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// `path` is the scene's file, if it has one; `modified` says that it differs from what is there.
    explicit MainWindow(const Scene& scene = {}, const QString& path = {}, bool modified = false,
                        QWidget* parent = nullptr);
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] Viewport& viewport() { return *m_viewport; }
    [[nodiscard]] MessageBar& messages() { return *m_messages; }

    /// The questions that need the window to be on screen: about files that have moved, and work that was not
    /// saved.
    void greet(const QString& path);
    /// Puts each file where its kind belongs, as a drop does.
    void openFiles(QStringList files);

protected:
    bool focusNextPrevChild(bool next) override;
    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addFileActions(QToolBar& toolbar);
    void addEditActions();
    QMenu* addViewActions(QToolBar& toolbar);

    void showTitle();
    void announceWorld();
    void showFailure(const QString& message);

    Document m_document;
    Jobs m_jobs{*this};
    Recovery m_recovery{m_document};
    Viewport* m_viewport;
    CameraController* m_camera;
    MessageBar* m_messages;
    SceneFiles* m_files;
    ValidationPanel* m_validation = nullptr;
    QStringList m_announced;
};

}  // namespace fieldlight
