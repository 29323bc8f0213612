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

/// Sets one of those in `scene`, which derives from `whole`. Returns what to call the result. Throws
/// BadValue.
QString applyVariation(const QString& key, const QString& value, const Scene& whole, Scene& scene);

}  // namespace fieldlight
