#include "ui/document.h"

#include "core/figure/view_layout.h"
#include "core/intake/scene_inputs.h"
#include "core/intake/season_files.h"
#include "core/scene/parameters.h"
#include "core/scene/scene_file.h"
#include "core/world/lighting.h"

#include <QScopedValueRollback>

namespace fieldlight {
namespace {

/// The scene itself, and then each treatment that is being compared.
std::vector<Panel> partsOf(const Scene& scene) {
    std::vector<Panel> parts = panelsInView(scene);
    if (parts.size() > 1)
        parts.insert(parts.begin(), {scene, {}});
    return parts;
}

std::vector<WorldRecipe> recipesOf(const Scene& scene) {
    std::vector<WorldRecipe> recipes;
    for (const Panel& part : partsOf(scene))
        recipes.push_back(WorldRecipe::of(part.scene));
    return recipes;
}

bool areBuilt(const std::vector<WorldRecipe>& recipes, const Worlds& worlds) {
    return std::equal(recipes.begin(), recipes.end(), worlds.begin(), worlds.end(),
                      [](const WorldRecipe& recipe, const auto& world) { return recipe == world->recipe; });
}

Scene seenAs(const Scene& viewer, Scene scene) {
    scene.view = viewer.view;
    scene.camera = viewer.camera;
    scene.comparison.wipePercent = viewer.comparison.wipePercent;
    return scene;
}

bool isElsewhere(const WorldRecipe& first, const WorldRecipe& second) {
    const auto groundOf = [](const TerrainSource& source) {
        return std::tie(source.file, source.moreTiles, source.options, source.level, source.exaggeration);
    };
    return groundOf(first.terrain) != groundOf(second.terrain) || first.levelGround != second.levelGround ||
           first.subject != second.subject;
}

}  // namespace

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, Scene before, Scene after)
        : m_document(document), m_before(std::move(before)), m_after(std::move(after)) {}

    void undo() override { restore(m_before); }
    void redo() override {
        if (std::exchange(m_pushed, true))
            restore(m_after);
    }

private:
    void restore(const Scene& scene) {
        // The history must not change while it is calling us. So a file that is still being opened is given
        // up.
        const QScopedValueRollback restoring(m_document.m_restoring, true);
        m_document.m_replacement.reset();
        m_document.m_lastStep = scene;
        m_document.setScene(seenAs(m_document.m_scene, scene));
    }

    Document& m_document;
    Scene m_before;
    Scene m_after;
    bool m_pushed = false;
};

Document::Document(QObject* parent) : QObject(parent) {
    m_builders.setMaxThreadCount(2);  // A cancelled build may take a moment to notice.
    connect(this, &Document::changed, this, &Document::guardInputs);
    connect(this, &Document::fileChanged, this, &Document::guardInputs);
}

Document::~Document() {
    ++m_generation;
    m_builders.waitForDone();
}

void Document::guardInputs() {
    m_dataGuard.emplace([scene = m_scene] { return inputFilesOf(scene); });
    m_sceneGuard.emplace([file = path()] { return QStringList(file); }, InputGuard::Holds::Scenes);
}

std::vector<Panel> Document::panels() const {
    // While the date is dragged, the leaves are those of the day whose plants there are.
    std::vector<Panel> shown =
        m_worlds.empty() ? std::vector<Panel>() : panelsInView(m_scene.season.isScrubbed ? m_built : m_scene);
    for (std::size_t i = 0; i < shown.size(); ++i)
        shown[i].world = m_worlds[shown.size() > 1 && i + 1 < m_worlds.size() ? i + 1 : 0];
    return shown;
}

bool Document::followSeasonOf(Scene& scene, bool isNew) {
    try {
        followSeason(scene);
    } catch (const Error& error) {
        // A scene that came with a bad file keeps it, and has no course until that is mended.
        if (!isNew && scene.season.plan == m_scene.season.plan && !m_scene.season.course)
            return true;
        Q_EMIT failed(messageOf(error));
        return false;
    }
    return true;
}

void Document::setScene(Scene scene, Edit edit) {
    if (!followSeasonOf(scene, false)) {
        Q_EMIT changed(Edit::Final);  // The controls go back.
        return;
    }
    const bool staleCamera = !m_replacement && scene.camera == m_scene.camera &&
                             isElsewhere(WorldRecipe::of(scene), WorldRecipe::of(m_scene));
    m_scene = scene;
    if (staleCamera)
        m_scene.camera.reset();
    const std::vector<WorldRecipe> recipes = recipesOf(m_scene);
    if (!m_replacement && areBuilt(recipes, m_worlds)) {
        m_built = m_scene;
        if (m_pending != recipes)
            stopLoading();
    } else if (edit == Edit::Final ? recipes != m_pending : m_scene.season.isScrubbed && !m_pending) {
        load(m_replacement.has_value());
    }
    if (edit == Edit::Final && !m_pending)
        endStep();
    Q_EMIT changed(edit);
}

void Document::change(const std::function<void(Scene&)>& edit, Edit kind) {
    Scene scene = m_scene;
    try {
        edit(scene);
    } catch (const Error& error) {
        Q_EMIT failed(messageOf(error));
        return;
    }
    setScene(scene, kind);
}

bool Document::open(Scene scene) {
    if (!followSeasonOf(scene, false))
        return false;
    const bool sameFiles = areBuilt(recipesOf(scene), m_worlds);
    setScene(scene);
    if (sameFiles)
        load(true);
    return true;
}

void Document::replace(const Scene& scene, const SceneOrigin& origin, bool modified) {
    m_scene = scene;
    followSeasonOf(m_scene, true);
    m_replacement = {{origin, modified ? std::nullopt : std::optional(m_scene)}, m_scene};
    load(true);
    Q_EMIT changed(Edit::Final);
}

void Document::endStep() {
    if (const std::optional<Replacement> replacement = std::exchange(m_replacement, std::nullopt)) {
        m_history.clear();
        m_file = replacement->file;
        m_lastStep = replacement->opened;
        Q_EMIT replaced();
        Q_EMIT fileChanged();
    }
    if (!m_restoring && seenAs(m_scene, m_lastStep) != m_scene)
        m_history.push(new Step(*this, m_lastStep, m_scene));
    m_lastStep = m_scene;
}

bool Document::isModified() const {
    const std::optional<Scene>& saved = (m_replacement ? m_replacement->file : m_file).saved;
    return !saved || seenAs(m_scene, *saved) != m_scene;
}

void Document::save(const QString& path) {
    saveScene(path, m_scene);
    File& file = m_replacement ? m_replacement->file : m_file;
    file.origin = SceneOrigin::of(path);
    file.saved.emplace(m_scene);
    Q_EMIT fileChanged();
}

void Document::load(bool afresh) {
    m_pending = recipesOf(m_scene);
    m_builders.start(
        [this, generation = ++m_generation, scene = m_scene, known = afresh ? Worlds() : m_worlds] {
            const auto inWindow = [this, generation](const std::function<void()>& act) {
                QMetaObject::invokeMethod(this, [this, generation, act] {
                    if (generation == m_generation)
                        act();
                });
            };
            const Progress progress([&](const QString& step, double share) {
                if (!scene.season.isScrubbed)
                    inWindow([this, step, share] { Q_EMIT loadingProgressed(step, share); });
                return generation == m_generation;
            });
            try {
                std::vector<Panel> parts = partsOf(scene);
                buildWorlds(parts, known, progress);
                Worlds worlds;
                std::transform(parts.begin(), parts.end(), std::back_inserter(worlds),
                               std::mem_fn(&Panel::world));
                inWindow([this, scene, worlds] { adopt(scene, worlds); });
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

void Document::adopt(const Scene& builtFor, Worlds worlds) {
    m_built = areBuilt(recipesOf(m_scene), worlds) ? m_scene : builtFor;
    m_worlds = std::move(worlds);
    stopLoading();
    if (m_scene.season.isScrubbed) {
        // Each day's crop is finished and shown, and then that of wherever the date has got to.
        if (!areBuilt(recipesOf(m_scene), m_worlds))
            load();
        Q_EMIT changed(Edit::Dragging);
        return;
    }
    if (m_replacement || areBuilt(recipesOf(m_scene), m_worlds))
        endStep();
    Q_EMIT worldChanged();
    // Only the terrain can tell which half of the year is summer.
    if (const bool southern = locationOf(*world()).latitudeDeg < 0.0;
        std::exchange(m_scene.season.isSouthern, southern) != southern && m_scene.season.isOn()) {
        setScene(m_scene);
        return;
    }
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
    const bool wasSample = m_pending == recipesOf(m_built);
    stopLoading();
    // Sliders that were moved meanwhile stay, unless they belong to a document that could not be opened.
    Scene kept = m_built;
    const bool replacing = std::exchange(m_replacement, std::nullopt).has_value();
    const bool otherDocument = replacing && !m_worlds.empty();
    if (!replacing)
        kept.leaves = m_scene.leaves;
    for (const Parameter& each : parameters()) {
        if (!otherDocument && each.redo != Redo::World && each.key != "view" && each.key != "layout" &&
            m_scene.edited == m_built.edited)
            each.set(kept, each.get(m_scene));
    }
    m_scene = kept;
    // If the very first file is bad there is nothing to go back to, so the sample field is shown.
    if (m_worlds.empty() && !wasSample) {
        m_replacement = {{{}, m_scene}, m_scene};
        load();
    } else if (!m_worlds.empty()) {
        endStep();
    }
    Q_EMIT changed(Edit::Final);
}

}  // namespace fieldlight
