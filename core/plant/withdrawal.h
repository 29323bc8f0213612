#pragma once

#include "core/plant/growth_stage.h"

#include <glm/glm.hpp>

namespace fieldlight {

/// How far up itself a plant has taken nitrogen back from its leaves. It takes from the oldest first: for new
/// leaves when it is short, and for the grain in any case. With the pallor that severity gives to all, this
/// sets each leaf's nitrogen. docs/developers/models.md gives the sources.
struct Withdrawal {
    GrowthStage stage;
    float frontRank = 0.0F;  ///< A leaf of this rank is half spent. It need not be a whole number

    /// `shortage` is nitrogen's severity, and `senescence` what the user has added to the stage's own. The
    /// front never falls below a rank that it has reached before.
    [[nodiscard]] static Withdrawal at(GrowthStage stage, float shortage, float senescence = 0.0F,
                                       float reachedRank = 0.0F);

    /// Whether any leaf that is still on the plant has begun to fire.
    [[nodiscard]] bool shows() const;
    /// How spent a leaf is, from 0 when whole to 1 when dead: x less y times its youth.
    [[nodiscard]] glm::vec2 byYouth() const;
    /// How many leaves on the plant are more than half spent. It runs smoothly through the whole numbers.
    [[nodiscard]] float firedLeaves() const;
};

}  // namespace fieldlight
