#pragma once

#include "core/scene/world.h"

#include <QObject>
#include <QThreadPool>

#include <atomic>

namespace fieldlight {

/// The scene that the window shows, and its world, which is built in the background. If a build fails or is
/// cancelled, the scene goes back to the world that is there.
class Document : public QObject {
    Q_OBJECT

public:
    enum class Edit {
        Final,
        Dragging,  ///< More will follow, so nothing slow is started
    };

    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    [[nodiscard]] const Scene& scene() const { return m_scene; }
    /// Null until the first has been built.
    [[nodiscard]] const std::shared_ptr<const World>& world() const { return m_world; }
    [[nodiscard]] bool isLoading() const { return m_pending.has_value(); }

    void setScene(const Scene& scene, Edit edit = Edit::Final);
    /// Like setScene, but if it names the files that are open, they are read again: the user may have edited
    /// them.
    void open(const Scene& scene);
    void cancelLoading();

Q_SIGNALS:
    /// The scene or the world has changed.
    void changed(Document::Edit edit);
    void worldChanged();
    void loadingProgressed(const QString& step, double share);
    void loadingEnded();
    void failed(const QString& message);

private:
    void load(bool afresh = false);
    void adopt(const Scene& builtFor, std::shared_ptr<const World> world);
    void stopLoading();
    void goBack();

    Scene m_scene;
    Scene m_built;  ///< The scene that the world was built for
    std::shared_ptr<const World> m_world;
    std::optional<WorldRecipe> m_pending;
    std::atomic<int> m_generation = 0;  ///< A build stops once this is no longer its own
    QThreadPool m_builders;
};

}  // namespace fieldlight
