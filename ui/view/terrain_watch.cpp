#include "ui/view/terrain_watch.h"

namespace fieldlight {

TerrainWatch::TerrainWatch(Document& document, Viewport& viewport)
    : QObject(&viewport), m_document(document), m_viewport(viewport) {
    m_timer.setInterval(500);
    connect(&m_timer, &QTimer::timeout, this, &TerrainWatch::look);
    connect(&document, &Document::worldChanged, this, [this] {
        look();
        if (m_document.world()->tree().isPaged())
            m_timer.start();
        else
            m_timer.stop();
    });
}

void TerrainWatch::look() {
    const World& world = *m_document.world();
    const QStringList problems = world.terrainProblems();
    if (std::exchange(m_told, problems) != problems && !problems.isEmpty())
        Q_EMIT warned(problems.join('\n'));
    const ReliefErrors& errors = world.tree().reliefErrors();
    const bool measuring = !errors.isDone();
    if (measuring && m_viewport.isSettled())
        world.tree().prefetcher().measureWhenIdle();
    Q_EMIT statusChanged(measuring ? tr("Measuring the terrain: %1%").arg(roundToInt(100.0 * errors.share()))
                                   : QString());
    if (std::exchange(m_measuring, measuring) && !measuring)
        m_viewport.refresh();
}

}  // namespace fieldlight
