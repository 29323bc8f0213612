#pragma once

#include "core/figure/panel.h"

namespace fieldlight {

struct Variations {
    std::vector<Panel> panels;  ///< Row by row, titled with what is varied
    int columns = 0;            ///< For a two-way grid
    /// The field with its strips or zones, where each of the panels gives all of it to one treatment.
    std::optional<Panel> overview;
};

/// The scenes that FigureSettings::vary asks for, or else those of the treatments. Throws BadValue.
[[nodiscard]] Variations variationsOf(const Scene& scene);

/// Whether what its figure varies shows on one plant, and needs no stand.
[[nodiscard]] bool variesSinglePlants(const Scene& scene);

/// "preset", "treatment" and "deficiency", which are no parameters.
[[nodiscard]] QStringList wholeLeafKeys();
/// What can be varied: those, and the keys of parameters.
[[nodiscard]] QStringList variableKeys();

/// A unit after the last value, as in 0,50,100lb/ac, is that of them all.
[[nodiscard]] QStringList withOneUnit(const QString& key, QStringList values);

struct Variation {
    QString key;
    QString value;
};

/// Sets these in `scene`, so that nothing overrides any of them. Returns what to call each. Throws BadValue.
QStringList applyVariations(const std::vector<Variation>& variations, Scene& scene);

/// Adds an unnamed treatment for each value, and puts the first on the sliders. They take the place of a
/// control that stands alone and has no name of the user's. Throws if there are too many.
void addSeries(const QString& key, const QStringList& values, Scene& scene);

/// Warns of each varied key that has no effect on any of the scenes, or takes the place of a driver of
/// `whole`. `vary` has them as KEY=VALUES.
[[nodiscard]] QStringList variationWarnings(const QStringList& vary, const Scene& whole,
                                            const std::vector<Scene>& scenes);

}  // namespace fieldlight
