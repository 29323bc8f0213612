#pragma once

#include "ui/files/jobs.h"
#include "ui/files/recovery.h"
#include "ui/message_bar.h"
#include "ui/view/viewport.h"
#include "ui/window_words.h"

#include <QMainWindow>

class QMenu;

namespace fieldlight {

class CameraController;
class FileOpener;
class SceneFiles;
class SidePanel;
class WelcomeCard;

/// The 3D view with the workspaces beside it, its menus and its toolbar.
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

    /// What needs the window to be on screen: the questions about files that have moved and work that was not
    /// saved, and the offer of samples.
    void greet(const QString& path);
    /// Puts each file where its kind belongs, as a drop does.
    void openFiles(const QStringList& files);

protected:
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addFileActions(QToolBar& toolbar);
    void addEditActions();
    QMenu* addViewActions(QToolBar& toolbar);

    void showTitle();

    void showFailure(const QString& message);

    WindowWords m_words;
    Document m_document;
    Jobs m_jobs{*this};
    Recovery m_recovery{m_document};
    Viewport* m_viewport;
    CameraController* m_camera;
    MessageBar* m_messages;
    SceneFiles* m_files;
    SidePanel* m_side = nullptr;
    FileOpener* m_opener = nullptr;
    WelcomeCard* m_welcome = nullptr;
    QString m_jobFailure;  ///< The message of the last job, if it failed
    bool m_laidOut = false;
};

}  // namespace fieldlight
