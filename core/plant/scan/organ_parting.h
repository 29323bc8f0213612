#pragma once

#include "core/plant/scan/scan_stance.h"

namespace fieldlight {

/// For each point of an upright cloud, the number of the branch that it is of, or 0 on the stalk. A branch is
/// a blade, an ear, or a part of the tassel. Points with different labels are never of one branch.
[[nodiscard]] std::vector<int> partFromStalk(const Cloud& cloud, const StalkAxis& stalk);

}  // namespace fieldlight
