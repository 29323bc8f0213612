#include "ui/terrain_watch.h"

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
    const ReliefSurvey& survey = world.tree().survey();
    const bool surveying = !survey.isDone();
    if (surveying && m_viewport.isSettled())
        world.tree().prefetcher().surveyWhenIdle();
    Q_EMIT surveyChanged(surveying ? tr("Measuring the terrain: %1%").arg(roundToInt(100.0 * survey.share()))
                                   : QString());
    if (std::exchange(m_surveying, surveying) && !surveying)
        m_viewport.refresh();
}

}  // namespace fieldlight
