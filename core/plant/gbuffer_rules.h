#pragma once

#include "core/base/bit_rules.h"

namespace fieldlight::rules {

// What a sample shows. The values are those of the `organ` layer, so they never change.
inline constexpr uint kSky = 0U;
inline constexpr uint kGround = 1U;
inline constexpr uint kBlade = 2U;
inline constexpr uint kStem = 3U;
inline constexpr uint kTassel = 4U;
inline constexpr uint kHusk = 5U;
inline constexpr uint kSilk = 6U;
inline constexpr uint kGrain = 7U;  // Only the plate shows it.

// The G-buffer keeps four words for each sample: shading inputs, and no leaf colour, so that a slider needs
// no geometry. Each field is its first bit and its length. Those of the far field lie over bits that are too
// fine to matter there.

// Word x is the depth in metres, as a float.
inline constexpr BitField kVolumeShiftBits = {0U, 6U};  // Far field: of the block where the ray came in
inline constexpr BitField kUnresolvedBit = {
    6U, 1U};  // Far field: it started where pixels are too wide for a sample

// Word y has two directions.
inline constexpr BitField kNormalBits = {0U, 20U};
inline constexpr BitField kTangentBits = {20U, 12U};

// Word z is the place on a plant, or the ground's colour.
inline constexpr BitField kAlongBits = {0U, 13U};
inline constexpr BitField kAcrossBits = {13U, 11U};
inline constexpr BitField kTextureLevelBits = {24U, 7U};
inline constexpr BitField kUndersideBit = {31U, 1U};
inline constexpr BitField kLayerLowBits = {0U, 5U};  // Far field: the voxel's layer
inline constexpr BitField kLayerHighBits = {13U, 3U};
inline constexpr BitField kRedBits = {0U, 10U};
inline constexpr BitField kGreenBits = {10U, 10U};
inline constexpr BitField kBlueBits = {20U, 10U};

// Word w is a PartTag, as vertices carry it.
inline constexpr BitField kOrganBits = {0U, 3U};
inline constexpr BitField kRankBits = {3U, 5U};
inline constexpr BitField kYouthBits = {8U, 7U};
inline constexpr BitField kPlantBits = {15U, 17U};
inline constexpr BitField kClassBits = {22U,
                                        10U};  // In zones: the FieldMap's class, over the plant's top bits

/// The tag of a part of one sown plant, whose random `id` tells it from the others of its model.
inline uint sownTag(uint tag, uint id) {
    return tag ^ (id & maskOf(kPlantBits));
}

}  // namespace fieldlight::rules
