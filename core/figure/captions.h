#pragma once

#include "core/figure/panel.h"

namespace fieldlight {

/// Between them, a figure's captions and its footnote state every value that its panels draw.
struct Captions {
    QStringList ofPanels;
    QString footnote;

    /// Each panel's title says what was varied, a line for each. Where a panel has its world, only the
    /// treatments that lie in its field count. An overview is captioned by its title alone.
    [[nodiscard]] static Captions of(const Scene& whole, const std::vector<Panel>& panels, bool hasOverview);
    /// Where different deficiencies have one severity, the captions need only their names.
    void moveSharedSeverityToFootnote(const std::vector<Panel>& panels);
    /// For the panels of a guide, whose titles are whole.
    [[nodiscard]] static Captions ofGuide(const std::vector<Panel>& panels);
};

/// One treatment's value in a field that has several, as "Low: SPAD 42".
[[nodiscard]] QString valueOfTreatment(const Scene& scene, int treatment, const QString& value);

/// A sentence for each of the drivers that take the place of the treatments' own values, with a space after
/// it.
[[nodiscard]] QString driversNote(const Panel& panel);

}  // namespace fieldlight
