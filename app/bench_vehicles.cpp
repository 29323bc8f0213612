#include "app/bench_vehicles.h"

#include "core/base/statistics.h"
#include "core/scouting/simulation.h"

#include <QElapsedTimer>

namespace fieldlight {

QJsonObject timeVehicles(const World& world) {
    const glm::vec2 heart = world.crop->innerPoint();
    const Mission mission{.task = Mission::Task::Gather,
                          .drones = 100,
                          .rovers = 100,
                          .targets = {toQPoint(heart), toQPoint(heart + 40.0F)}};
    Simulation simulation(planMission(mission, world), world.terrain(), world.recipe.seed);
    std::vector<double> stepMs;
    for (QElapsedTimer timer; !simulation.isFinished();) {
        timer.start();
        simulation.runUntil(simulation.timeS() + Simulation::kStepS);
        stepMs.push_back(1e-6 * static_cast<double>(timer.nsecsElapsed()));
    }
    return {{"scene", "vehicles"},
            {"vehicles", static_cast<int>(simulation.vehicles().size())},
            {"steps", static_cast<int>(stepMs.size())},
            {"step_ms", quantile(stepMs, 0.5)},
            {"p99_step_ms", quantile(stepMs, 0.99)},
            {"contacts", simulation.contacts()}};
}

}  // namespace fieldlight
