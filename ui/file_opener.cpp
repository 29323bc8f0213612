#include "ui/file_opener.h"

#include "core/base/file_part.h"
#include "core/input/table/encoding.h"
#include "core/scene/season_status.h"
#include "core/world/field_notes.h"
#include "core/world/lighting.h"
#include "ui/files/scene_files.h"

#include <QFileInfo>
#include <QInputDialog>

namespace fieldlight {

FileOpener::FileOpener(const Studio& studio, SceneFiles& scenes, std::vector<Workspace*> workspaces,
                       QObject* parent)
    : QObject(parent), m_studio(studio), m_scenes(scenes), m_workspaces(std::move(workspaces)) {
    connect(&studio.document, &Document::filesChosen, this,
            [this](const QStringList& paths, Use role, const Document::TakeFile& take) {
                open(paths, {role}, take);
            });
    connect(&studio.document, &Document::loadingEnded, this, [this] { m_readings.reset(); });
    connect(&studio.document, &Document::worldChanged, this, &FileOpener::announceWorld);
    connect(&studio.document, &Document::changed, this, [this] {
        if (m_studio.document.isLoading() || m_understood.isEmpty())
            return;
        // The files failed or were cancelled, or their world would have been announced.
        if (m_studio.messages.message() == std::exchange(m_understood, {}))
            m_studio.messages.hide();
        m_undo = {};
    });
}

void FileOpener::open(const QStringList& paths, const QList<Use>& roles, const Document::TakeFile& take) {
    if (paths.isEmpty())
        return;
    m_studio.messages.hide();
    m_understood.clear();
    const auto work = [=, this, scene = m_studio.document.scene(),
                       readings = keepReadings()](const Progress& progress) {
        const auto encoding = stateEncoding(scene.encoding);
        std::vector<Arrival> arrivals = takeIn(paths, scene, roles, progress.step({}, 0.0, 0.8));
        for (Arrival& arrival : arrivals)
            readContent(arrival, progress.step(tr("Reading"), 0.8, 1.0));
        progress.report(1.0);
        return [=, this]() mutable {
            if (!take)
                place(std::move(arrivals), roles.size() > 1);
            else if (choosePart(arrivals.front()))
                take(arrivals.front().paths.front());
            m_readings = m_studio.document.isLoading() ? readings : nullptr;
        };
    };
    m_studio.jobs.run(work, Jobs::Shown::IfSlow);
}

bool FileOpener::choosePart(Arrival& arrival) const {
    const PartChoice& choice = arrival.choice;
    bool chosen = arrival.problem.isEmpty();
    QString part = arrival.role == Use::Driver ? choice.likeliest : QString();
    if (!chosen)
        Q_EMIT m_studio.document.failed(arrival.problem);
    else if (choice.parts.size() > 1)
        part = QInputDialog::getItem(
            m_studio.viewport.window(), QFileInfo(arrival.paths[0]).fileName(), choice.question, choice.parts,
            static_cast<int>(std::max<qsizetype>(0, choice.parts.indexOf(choice.likeliest))), false, &chosen);
    arrival.paths[0] = FilePart{arrival.paths[0], part}.name();
    return chosen;
}

void FileOpener::place(std::vector<Arrival> arrivals, bool isGuessed) {
    if (const auto scene = std::ranges::find(arrivals, Use::Scene, &Arrival::role); scene != arrivals.end()) {
        openScene(scene->paths[0]);
        return;
    }
    Document& document = m_studio.document;
    const Scene before = document.scene();
    Scene scene = before;
    std::vector<Arrival> chosen;
    for (Arrival& arrival : arrivals) {
        if (choosePart(arrival))
            scene = withArrival(scene, chosen.emplace_back(arrival));
    }
    if (std::ranges::any_of(chosen, &Arrival::isForScene) && !document.open(scene))
        return;
    QStringList notes;
    for (const Arrival& arrival : chosen) {
        const auto takes = [&](Workspace* each) { return each->take(arrival); };
        if (((isGuessed || !arrival.isForScene()) && std::ranges::any_of(m_workspaces, takes)) ||
            arrival.isForScene())
            notes << arrival.note();
    }
    if (isGuessed && !notes.isEmpty() && std::ranges::all_of(arrivals, &QString::isEmpty, &Arrival::problem))
        tell(notes.join(' '), [&document, before] { document.setScene(before); });
}

void FileOpener::openScene(const QString& file) {
    Document& document = m_studio.document;
    const auto undo = [this, scene = document.scene(), origin = document.origin(),
                       modified = document.isModified()] {
        if (m_scenes.mayDiscard())
            m_studio.document.replace(scene, origin, modified);
    };
    if (m_scenes.open(file) && m_studio.messages.message().isEmpty())
        tell(tr("Opened the scene in %1.").arg(QFileInfo(file).fileName()), undo);
}

void FileOpener::tell(const QString& understood, const std::function<void()>& undo) {
    m_studio.messages.post(MessageBar::Tone::Note, understood, undo);
    if (m_studio.document.isLoading()) {
        m_understood = understood;
        m_undo = undo;
    }
}

void FileOpener::announceWorld() {
    const Scene& scene = m_studio.document.scene();
    const World& world = *m_studio.document.world();
    QStringList remarks = world.warnings() + lightingWarnings(scene, world);
    const qsizetype warnings = remarks.size();
    remarks << fieldNotes(scene, world) << seasonNotes(scene);
    if (world.imported && !world.imported->facts.assumptions.isEmpty())
        remarks << world.recipe.mesh.file() + ": " + world.imported->facts.assumptions.join(' ') + ' ' +
                       tr("Change these under Explore > More settings.");
    // Each is said once, and not again whenever the crop is regrown.
    const QStringList before = std::exchange(m_announced, remarks);
    const QString understood = std::exchange(m_understood, {});
    const std::function<void()> undo = std::exchange(m_undo, {});
    if (!std::ranges::all_of(remarks, [&](const QString& remark) { return before.contains(remark); }))
        m_studio.messages.post(warnings > 0 ? MessageBar::Tone::Warning : MessageBar::Tone::Note,
                               (understood + '\n' + remarks.join('\n')).trimmed(), undo);
    else if (remarks.isEmpty() && !before.isEmpty() &&
             m_studio.messages.message().endsWith(before.join('\n')))
        m_studio.messages.hide();
}

}  // namespace fieldlight
