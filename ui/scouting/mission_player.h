#pragma once

#include "core/scouting/spectator.h"
#include "ui/view/viewport.h"

#include <QElapsedTimer>

namespace fieldlight {

/// Keeps the document's mission planned, and plays it in the view.
class MissionPlayer : public QObject {
    Q_OBJECT

public:
    MissionPlayer(Document& document, Viewport& viewport, QObject* parent);

    /// Nothing is planned or drawn while it is not.
    void setActive(bool active);
    void setPlaying(bool playing);
    void restart();
    void setSpeedUp(double times) { m_speedUp = times; }
    /// With none, the user steers.
    void watch(std::optional<Watch> from, int vehicle);

    [[nodiscard]] bool isPlaying() const { return m_clock.isActive(); }
    [[nodiscard]] std::optional<Watch> watching() const { return m_watch; }
    /// Null if there is no plan, and then `problem` says why.
    [[nodiscard]] const Simulation* simulation() const { return m_simulation.get(); }
    [[nodiscard]] const QString& problem() const { return m_problem; }

Q_SIGNALS:
    void changed();

private:
    void follow();
    void tick();
    void show(bool moveCamera);

    Document& m_document;
    Viewport& m_viewport;
    QTimer m_clock;
    QElapsedTimer m_sinceTick;
    bool m_active = false;
    double m_speedUp = 1.0;
    double m_timeS = 0.0;
    std::optional<Watch> m_watch = Watch::Group;
    std::size_t m_vehicle = 0;
    std::optional<CameraPose> m_camera;  ///< As it last set it
    Mission m_mission;
    std::shared_ptr<const World> m_world;
    std::shared_ptr<const MissionPlan> m_plan;
    std::unique_ptr<Simulation> m_simulation;
    QString m_problem;
};

}  // namespace fieldlight
