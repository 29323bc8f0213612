#include "ui/scouting/mission_player.h"

#include "core/base/error.h"
#include "core/scouting/mission_drawing.h"
#include "core/scouting/vehicle_models.h"

namespace fieldlight {

MissionPlayer::MissionPlayer(Document& document, Viewport& viewport, QObject* parent)
    : QObject(parent), m_document(document), m_viewport(viewport) {
    m_clock.setInterval(33);
    connect(&m_clock, &QTimer::timeout, this, &MissionPlayer::tick);
    connect(&document, &Document::changed, this, &MissionPlayer::follow);
}

void MissionPlayer::setActive(bool active) {
    m_active = active;
    if (active)
        follow();
    else
        m_clock.stop();
    show(false);
}

void MissionPlayer::follow() {
    if (m_camera && m_camera != m_document.scene().camera) {  // The user has taken over.
        m_camera.reset();
        m_watch.reset();
        show(false);
    }
    if (m_active && m_document.world() &&
        (m_world != m_document.world() || m_mission != m_document.scene().mission))
        restart();
}

void MissionPlayer::restart() {
    m_simulation.reset();
    m_timeS = 0.0;
    m_mission = m_document.scene().mission;
    m_world = m_document.world();
    try {
        if (m_world) {
            m_plan = std::make_shared<const MissionPlan>(planMission(m_mission, *m_world));
            m_simulation = std::make_unique<Simulation>(*m_plan, m_world->terrain(), m_world->recipe.seed);
        }
    } catch (const Error& error) {
        m_problem = messageOf(error);
        m_clock.stop();
    }
    show(false);
}

void MissionPlayer::setPlaying(bool playing) {
    if (playing && m_simulation && m_simulation->isFinished())
        restart();
    if (playing && m_simulation)
        m_clock.start();
    else
        m_clock.stop();
    m_sinceTick.start();
    show(playing);
}

void MissionPlayer::watch(std::optional<Watch> from, int vehicle) {
    m_watch = from;
    m_vehicle = static_cast<std::size_t>(vehicle);
    m_camera.reset();
    show(true);
}

void MissionPlayer::tick() {
    // After a stall it goes on from where it was, and does not try to catch up.
    m_timeS += m_speedUp * std::min(0.1, 1e-3 * static_cast<double>(m_sinceTick.restart()));
    try {
        m_simulation->runUntil(m_timeS);
    } catch (const Error& error) {
        m_clock.stop();
        Q_EMIT m_document.failed(messageOf(error));
    }
    if (m_simulation->isFinished())
        m_clock.stop();
    show(true);
}

void MissionPlayer::show(bool moveCamera) {
    if (!m_active || !m_simulation) {
        m_viewport.setOverlay({});
        m_viewport.setProps({});
        Q_EMIT changed();
        return;
    }

    const bool riding = (moveCamera || m_camera) && m_watch && m_watch != Watch::Group;
    m_viewport.setOverlay([plan = m_plan, targets = m_mission.targets, vehicles = m_simulation->vehicles(),
                           riding](QPainter& painter, const Panel& panel) {
        if (!riding)
            paintRoutes(painter, panel, *plan, targets);
        markFarVehicles(painter, panel, vehicles);
    });
    if (moveCamera && m_watch) {
        Scene scene = m_document.scene();
        m_camera = scene.camera =
            watchPose(*m_watch, *m_simulation, std::min(m_vehicle, m_simulation->vehicles().size() - 1),
                      m_mission, *m_world);
        m_document.setScene(scene, Document::Edit::Dragging);
    }
    m_viewport.setProps(propsOf(m_simulation->vehicles()));
    Q_EMIT changed();
}

}  // namespace fieldlight
