#pragma once

#include "core/base/input_guard.h"
#include "core/figure/panel.h"
#include "core/input/values/use.h"
#include "core/scene/scene_file.h"

#include <QObject>
#include <QThreadPool>
#include <QUndoStack>

#include <atomic>

namespace fieldlight {

/// The scene that the window shows, its history, and its worlds, which are built in the background. If a
/// build fails or is cancelled, the scene goes back to the world that is there.
class Document : public QObject {
    Q_OBJECT

public:
    using TakeFile = std::function<void(const QString& name)>;

    enum class Edit {
        Final,
        Dragging,  ///< More will follow, so nothing slow is started and no step of history ends
    };

    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    [[nodiscard]] const Scene& scene() const { return m_scene; }
    /// Null until the first has been built.
    [[nodiscard]] std::shared_ptr<const World> world() const {
        return m_worlds.empty() ? nullptr : m_worlds.front();
    }
    /// That, and those of the treatments that are being compared.
    [[nodiscard]] const Worlds& worlds() const { return m_worlds; }
    /// What the view shows, with the worlds that there are so far.
    [[nodiscard]] std::vector<Panel> panels() const;
    [[nodiscard]] bool isLoading() const { return m_pending.has_value(); }

    /// A scene whose season cannot be worked out is refused, with `failed`.
    void setScene(Scene scene, Edit edit = Edit::Final);
    void change(const std::function<void(Scene&)>& edit, Edit kind = Edit::Final);
    /// Like setScene, but if it names the files that are open, they are read again: the user may have edited
    /// them. False if it is refused.
    bool open(Scene scene);
    /// Becomes another document, with no history, once its world is built.
    void replace(const Scene& scene, const SceneOrigin& origin, bool modified = false);
    void cancelLoading();

    /// Moving the camera is neither a step of history nor a modification.
    [[nodiscard]] QUndoStack& history() { return m_history; }
    [[nodiscard]] bool isModified() const;
    /// Of the scene as it is now: while another is being opened, that one's.
    [[nodiscard]] const SceneOrigin& origin() const {
        return (m_replacement ? m_replacement->file : m_file).origin;
    }
    [[nodiscard]] const QString& path() const { return origin().path; }
    void save(const QString& path);

Q_SIGNALS:
    /// The scene or the world has changed.
    void changed(Document::Edit edit);
    void worldChanged();
    /// It has been saved, or replaced.
    void fileChanged();
    void replaced();
    void loadingProgressed(const QString& step, double share);
    void loadingEnded();
    void failed(const QString& message);
    /// The user has chosen files for one role. If there is a `take`, they go to it and not to their usual
    /// place.
    void filesChosen(const QStringList& paths, fieldlight::Use role,
                     const fieldlight::Document::TakeFile& take = {});

private:
    class Step;
    struct File {
        SceneOrigin origin;
        std::optional<Scene> saved{Scene()};  ///< None if what was opened has already been changed
    };
    struct Replacement {
        File file;
        Scene opened;
    };

    /// False if that fails, once `failed` has said why.
    bool followSeasonOf(Scene& scene, bool isNew);
    void load(bool afresh = false);
    void adopt(const Scene& builtFor, Worlds worlds);
    void stopLoading();
    void goBack();
    void endStep();
    void guardInputs();

    Scene m_scene;
    Scene m_built;     ///< The scene that the worlds were built for
    Scene m_lastStep;  ///< As the history has it
    File m_file;
    std::optional<Replacement> m_replacement;
    QUndoStack m_history;
    bool m_restoring = false;
    Worlds m_worlds;
    std::optional<std::vector<WorldRecipe>> m_pending;
    std::atomic<int> m_generation = 0;  ///< A build stops once this is no longer its own
    QThreadPool m_builders;
    std::optional<InputGuard> m_dataGuard;
    std::optional<InputGuard> m_sceneGuard;
};

}  // namespace fieldlight
