#pragma once

#include "core/figure/panel.h"

namespace fieldlight {

struct Variations {
    std::vector<Panel> panels;  ///< Row by row, titled with the values that differ
    QStringList keys;           ///< Of the parameters that differ
    int columns = 0;            ///< For a two-way grid
};

/// The scenes that FigureSettings::vary asks for, or else those of the treatments. Throws BadValue.
[[nodiscard]] Variations variationsOf(const Scene& scene);

/// What can be varied: the keys of parameters, "preset" and "treatment".
[[nodiscard]] QStringList variableKeys();

}  // namespace fieldlight
