#pragma once

#include "core/base/bounds.h"
#include "core/terrain/signed_map.h"

namespace fieldlight {

class Lattice;

/// Light on slopes that face north-west and on knolls, and dark on the others and in hollows, as on a map. It
/// is scaled to the relief in and about the crop, and fades out far from it.
[[nodiscard]] SignedMap shadeRelief(const Lattice& lattice, const Box& crop);

}  // namespace fieldlight
