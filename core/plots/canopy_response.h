#pragma once

#include "core/input/flight/flight.h"
#include "core/plant/growth_stage.h"

#include <optional>

namespace fieldlight {

/// The bands of a well-fed stand from above as it runs short of nitrogen, from a table that the path tracer
/// has made.
class CanopyResponse {
public:
    /// Nothing for a stage whose canopy is still open, or is dead.
    [[nodiscard]] static std::optional<CanopyResponse> at(GrowthStage stage,
                                                          const Wavebands& bands = kUsualWavebands);

    [[nodiscard]] BandMeans bandsAt(double severity) const;

private:
    static constexpr std::size_t kSteps = 5;
    std::array<BandMeans, kSteps + 1> m_bands{};
};

}  // namespace fieldlight
