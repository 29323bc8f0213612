#pragma once

#include "core/base/grid.h"

#include <QStringList>

namespace fieldlight {

/// The values of the `symptom` mask, as `diagnosis.glsl` gives them.
enum class SymptomClass { NoPlant, Healthy, Chlorotic, Purple, Necrotic };

/// By their values in the masks.
[[nodiscard]] QStringList organNames();
[[nodiscard]] QStringList symptomNames();
[[nodiscard]] QStringList causeNames();

/// Which plant and which leaf each pixel shows, numbered from 1 in reading order.
struct Instances {
    /// A plant's pixel that belongs to no plant in particular.
    static constexpr std::uint16_t kCrowd = 65535;

    struct Leaf {
        int plant = 0;
        int rank = 0;
    };

    /// From Quantity::Identity and Renderer::owners.
    Instances(const Grid<glm::vec4>& identity, const Grid<glm::vec4>& owners);

    Grid<std::uint16_t> plantAt;
    Grid<std::uint16_t> leafAt;
    int plants = 0;
    std::vector<Leaf> leaves;
};

}  // namespace fieldlight
