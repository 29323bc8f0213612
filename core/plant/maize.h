#pragma once

#include "core/base/random.h"
#include "core/plant/blade.h"
#include "core/plant/growth_stage.h"
#include <optional>

namespace fieldlight {

/// The size of a plant's parts, as shares of those of a well-fed one.
struct Vigour {
    float height = 1.0F;
    float leaves = 1.0F;
    float stem = 1.0F;  ///< Thickness

    bool operator==(const Vigour&) const = default;
};

/// The rank of the leaf whose sheath holds the ear.
inline constexpr int kEarRank = 13;

/// What shapes a plant, besides its stage and its seed.
struct Habit {
    std::optional<double> leafAngleDeg{};      ///< The mean of its blades from level, before any wither
    const Deficiencies* witheredBy = nullptr;  ///< With none, only ripening withers it
    int finestDetail = 0;                      ///< Levels that are finer than this are left out, to save time
    bool defersFinest = false;                 ///< See PlantModel
};

/// The blades of one seeded plant, lowest first, as they are before any wither.
[[nodiscard]] std::vector<BladeShape> maizeBlades(GrowthStage stage, const Vigour& vigour,
                                                  std::uint32_t seed);

/// One seeded plant at every level of detail.
[[nodiscard]] PlantModel growMaize(GrowthStage stage, const Vigour& vigour, std::uint32_t seed,
                                   const Habit& habit = {});

/// Gives a blade that has its size and its youth a pose by chance.
void poseBlade(BladeShape& blade, Random& random);
void witherBlade(BladeShape& blade, GrowthStage stage, const Deficiencies& deficiencies);
/// `detail` runs from 0, the finest, to kCoarsestMaizeDetail.
[[nodiscard]] BladeDetail bladeDetail(const BladeShape& blade, int detail);

/// How much of its full size a blade shows: less than 1 in the whorl, and as it is shed.
[[nodiscard]] float whorlShare(int rank, GrowthStage stage);

/// The length of a full-grown blade.
[[nodiscard]] float bladeLengthM(int rank, const Vigour& vigour);
[[nodiscard]] float widthPerLength(int rank);

/// A full-grown blade laid flat: its collar at the origin, its tip toward +x and its upper face up. A
/// `puckered` one keeps its waves in its normals, which is what shows its sheen. Dead parts still curl.
/// `rows` is how fine it is.
[[nodiscard]] PlantMesh flatBlade(const PartTag& tag, const Vigour& vigour, bool puckered,
                                  const Withering& withering = {}, int rows = 321);

}  // namespace fieldlight
