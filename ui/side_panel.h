#pragma once

#include "ui/workspace.h"

#include <QDockWidget>

class QMainWindow;
class QMenu;
class QTabWidget;

namespace fieldlight {

/// The workspaces beside the picture, one at a time.
class SidePanel : public QDockWidget {
    Q_OBJECT

public:
    /// Docks itself in the window.
    SidePanel(const Studio& studio, QMainWindow& window);

    [[nodiscard]] const std::vector<Workspace*>& workspaces() const { return m_workspaces; }
    [[nodiscard]] Workspace& current() const;
    void addActions(QMenu& menu, QWidget& picture);
    /// Leaves most of the window to the picture, unless the workspace has results that need it.
    void takeUsualWidth();

private:
    void add(Workspace* workspace);
    void followOpenedScenes(Document& document);
    void followWantedShare();

    QMainWindow& m_window;
    double m_share = 0.0;            ///< That it last gave to a workspace
    bool m_chosenMeanwhile = false;  ///< Since the world that is being built was asked for
    QTabWidget* m_tabs;
    std::vector<Workspace*> m_workspaces;
};

}  // namespace fieldlight
