#include "ui/document.h"

#include "core/scene/parameters.h"

namespace fieldlight {

Document::Document(QObject* parent) : QObject(parent) {
    m_builders.setMaxThreadCount(2);  // A cancelled build may take a moment to notice.
}

Document::~Document() {
    ++m_generation;
    m_builders.waitForDone();
}

void Document::setScene(const Scene& scene, Edit edit) {
    m_scene = scene;
    const WorldRecipe recipe = WorldRecipe::of(scene);
    if (m_world && recipe == m_world->recipe) {
        m_built = scene;
        if (m_pending != recipe)
            stopLoading();
    } else if (edit == Edit::Final && recipe != m_pending) {
        load();
    }
    Q_EMIT changed(edit);
}

void Document::open(const Scene& scene) {
    const bool sameFiles = m_world && WorldRecipe::of(scene) == m_world->recipe;
    setScene(scene);
    if (sameFiles)
        load(true);
}

void Document::load(bool afresh) {
    m_pending = WorldRecipe::of(m_scene);
    m_builders.start(
        [this, generation = ++m_generation, scene = m_scene, previous = afresh ? nullptr : m_world] {
            const auto inWindow = [this, generation](const std::function<void()>& act) {
                QMetaObject::invokeMethod(this, [this, generation, act] {
                    if (generation == m_generation)
                        act();
                });
            };
            const Progress progress([&](const QString& step, double share) {
                inWindow([this, step, share] { Q_EMIT loadingProgressed(step, share); });
                return generation == m_generation;
            });
            try {
                inWindow([this, scene, world = buildWorld(scene, previous.get(), progress)] {
                    adopt(scene, world);
                });
            } catch (const Cancelled&) {
                return;
            } catch (const std::exception& error) {
                inWindow([this, message = messageOf(error)] {
                    goBack();
                    Q_EMIT failed(message);
                });
            }
        });
}

void Document::adopt(const Scene& builtFor, std::shared_ptr<const World> world) {
    const bool elsewhere = m_world && (world->recipe.terrain != m_world->recipe.terrain ||
                                       world->recipe.subject != m_world->recipe.subject);
    if (elsewhere)
        m_scene.camera.reset();
    m_built = builtFor;
    m_world = std::move(world);
    stopLoading();
    Q_EMIT worldChanged();
    Q_EMIT changed(Edit::Final);
}

void Document::stopLoading() {
    ++m_generation;
    if (std::exchange(m_pending, std::nullopt))
        Q_EMIT loadingEnded();
}

void Document::cancelLoading() {
    if (isLoading())
        goBack();
}

void Document::goBack() {
    const bool wasSample = m_pending == WorldRecipe::of(m_built);
    stopLoading();
    for (const Parameter& each : parameters()) {
        if (each.stage == Stage::World)
            each.set(m_scene, each.get(m_built));
    }
    if (m_scene.view != m_built.view) {
        m_scene.view = m_built.view;
        m_scene.camera = m_built.camera;
    }
    // If the very first file is bad there is nothing to go back to, so the sample field is shown.
    if (!m_world && !wasSample)
        load();
    Q_EMIT changed(Edit::Final);
}

}  // namespace fieldlight
