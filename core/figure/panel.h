#pragma once

#include "core/scene/scene_words.h"
#include "core/world/world.h"

#include <QRect>

namespace fieldlight {

/// Worlds that are already built, and may be reused.
using Worlds = std::vector<std::shared_ptr<const World>>;

/// One picture among several that are to be compared.
struct Panel {
    Scene scene;
    QString title;
    std::shared_ptr<const World> world{};
    QRect area{};        ///< In the pixels of the whole
    int treatment = -1;  ///< Which of the compared ones it shows

    [[nodiscard]] glm::ivec2 size() const { return {area.width(), area.height()}; }
    [[nodiscard]] Camera camera() const;
};

/// In the leaf view, gives all panels one rank that shows their deficiencies, unless some show on old leaves
/// and others on young ones.
void useOneRank(std::vector<Panel>& panels);

/// Builds each panel's world, or takes one that fits from `known`.
void buildWorlds(std::vector<Panel>& panels, Worlds known, const Progress& progress = {});

/// Gives panels that have one view of one terrain the same camera: that of the largest subject.
void useOneCamera(std::vector<Panel>& panels);

/// Sentences for a caption, each with a space after it, if any panel has relief shading, scenery or stretched
/// heights. Values that are `varied` stand in the panels' own captions.
[[nodiscard]] QString mapAidsNote(const std::vector<Panel>& panels, const QStringList& varied = {});

/// As "Rate → Nitrogen".
[[nodiscard]] QString drivenHeading(const QString& source, const Parameter& target, const Scene& scene);

/// A driver's value and what it has set in `leaf`, as "150 → 0.3".
[[nodiscard]] QString drivenText(double value, const Parameter& target, const Scene& leaf);

}  // namespace fieldlight
