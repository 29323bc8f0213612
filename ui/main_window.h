#pragma once

#include "ui/message_bar.h"
#include "ui/viewport.h"

#include <QMainWindow>

class QMenu;

namespace fieldlight {

class CameraController;
class ValidationPanel;

/// The 3D view with its docked panels, menus and toolbar.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(const Scene& scene = {}, QWidget* parent = nullptr);
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] Viewport& viewport() { return *m_viewport; }
    [[nodiscard]] MessageBar& messages() { return *m_messages; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addFileActions(QToolBar& toolbar);
    QMenu* addViewActions(QToolBar& toolbar);
    void addHelpActions();
    void addPanels(QMenu& viewMenu, QToolBar& toolbar);
    void exportTextures();
    void announceWorld();
    void showFailure(const QString& message);

    Document m_document;
    Viewport* m_viewport;
    CameraController* m_camera;
    MessageBar* m_messages;
    ValidationPanel* m_validation = nullptr;
    QStringList m_announced;
};

}  // namespace fieldlight
