#pragma once

#include "ui/workspace.h"

namespace fieldlight {

class SceneFiles;

/// Puts files where their kinds belong, says what it understood and what the new world has to remark, and
/// offers the way back.
class FileOpener : public QObject {
    Q_OBJECT

public:
    FileOpener(const Studio& studio, SceneFiles& scenes, std::vector<Workspace*> workspaces, QObject* parent);

    void open(QStringList files);

private:
    void openScene(const QString& file);
    void tell(const QString& understood, const std::function<void()>& undo);
    void announceWorld();

    Studio m_studio;
    SceneFiles& m_scenes;
    std::vector<Workspace*> m_workspaces;
    /// Of the files whose world is being built.
    QString m_understood;
    std::function<void()> m_undo;
    QStringList m_announced;
};

}  // namespace fieldlight
