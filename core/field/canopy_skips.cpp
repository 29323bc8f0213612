#include "core/field/canopy_skips.h"

#include <bit>

namespace fieldlight {
namespace {

constexpr std::size_t kRowVoxels = CanopyVolume::kSide;

/// A number of steps for each voxel of one layer. Whole layers are worked on at once, in vector instructions.
using Steps = std::array<std::uint8_t, kRowVoxels * kRowVoxels>;

template <typename Combine>
void combine(Steps& __restrict steps, const Steps& __restrict other, const Combine& with) {
    for (std::size_t i = 0; i < steps.size(); ++i)
        steps[i] = static_cast<std::uint8_t>(with(steps[i], other[i]));
}

void lowerTo(Steps& steps, const Steps& other) {
    combine(steps, other, [](std::uint8_t own, std::uint8_t given) { return std::min(own, given); });
}

/// For each voxel, the number of the one at this offset from it, which is at most 1 each way.
Steps offset(const Steps& steps, int x, int z) {
    constexpr int kSide = CanopyVolume::kSide;
    Steps moved;
    std::rotate_copy(steps.begin(), steps.begin() + wrap(z * kSide + x, kSide * kSide), steps.end(),
                     moved.begin());
    // That took each row's last one from the next row.
    const int column = x > 0 ? kSide - 1 : 0;
    for (int row = 0; row < kSide && x != 0; ++row)
        *(moved.begin() + row * kSide + column) =
            *(steps.begin() + wrap(row + z, kSide) * kSide + wrap(column + x, kSide));
    return moved;
}

/// None from a leaf, and the most that the field holds from elsewhere.
Steps stepsAtLeaves(const Texel* leaves, rules::BitField field) {
    const auto most = static_cast<std::uint8_t>(rules::largestIn(field));
    Steps steps;
    std::transform(leaves, leaves + steps.size(), steps.begin(),
                   [most](const Texel& leaf) { return leaf.a > 0 ? 0 : most; });
    return steps;
}

/// To the first leaf within the layer, where `next` gives the least of the voxels that one step can reach.
template <typename Next>
Steps stepsInLayer(const Texel* leaves, rules::BitField field, const Next& next) {
    Steps steps = stepsAtLeaves(leaves, field);
    for (unsigned step = 1; step < rules::largestIn(field); ++step)
        combine(steps, next(steps), [](std::uint8_t own, std::uint8_t beyond) {
            return std::min<std::uint8_t>(own, beyond + 1);
        });
    return steps;
}

/// Adds the layers that a ray can get into, if it takes `stepsPerLayer` or more to cross one. `way` is up or
/// down.
void allowForLayers(Steps& steps, const std::vector<Steps>& layers, int own, int way, int stepsPerLayer) {
    const auto most = static_cast<int>(rules::largestIn(rules::kShallowSkipBits));
    for (int soonest = 1, layer = own + way; soonest < most && layer >= 0 && layer < std::ssize(layers);
         soonest += stepsPerLayer, layer += way) {
        combine(steps, layers[static_cast<std::size_t>(layer)],
                [least = static_cast<std::uint8_t>(soonest)](std::uint8_t here, std::uint8_t there) {
                    return std::min(here, std::max(there, least));
                });
    }
}

Steps leastAround(Steps steps) {
    for (const glm::ivec2 axis : {glm::ivec2(1, 0), glm::ivec2(0, 1)}) {
        const Steps before = offset(steps, -axis.x, -axis.y);
        lowerTo(steps, offset(steps, axis.x, axis.y));
        lowerTo(steps, before);
    }
    return steps;
}

}  // namespace

void markSkips(CanopyVolume& volume) {
    const auto count = static_cast<std::size_t>(volume.layers);
    const auto leavesOf = [&](std::size_t layer) { return &volume.leaves.cells()[layer * Steps().size()]; };
    std::vector<Steps> anyWay(count);
    std::vector<Steps> plumb(count);
    std::array<std::vector<Steps>, 2> ahead{anyWay, anyWay};  // Mostly across the rows, and mostly along them
    tbb::parallel_for(std::size_t{0}, count, [&](std::size_t layer) {
        anyWay[layer] = stepsInLayer(leavesOf(layer), rules::kAnySkipBits, leastAround);
        plumb[layer] = stepsAtLeaves(leavesOf(layer), rules::kPlumbSkipBits);
        for (int along = 0; along < 2; ++along) {
            ahead[static_cast<std::size_t>(along)][layer] =
                stepsInLayer(leavesOf(layer), rules::kShallowSkipBits, [along](const Steps& steps) {
                    Steps reached = offset(steps, 1 - along, along);
                    lowerTo(reached, offset(steps, 1, 1));
                    return reached;
                });
        }
    });

    tbb::parallel_for(std::size_t{0}, count, [&](std::size_t layer) {
        std::array<Steps, 5> skips{anyWay[layer], ahead[0][layer], ahead[1][layer], ahead[0][layer],
                                   ahead[1][layer]};
        const auto own = static_cast<int>(layer);
        for (const int way : {-1, 1})
            allowForLayers(skips[0], anyWay, own, way, 1);
        for (std::size_t i = 0; i < 4; ++i)
            allowForLayers(skips[i + 1], ahead[i % 2], own, -1,
                           i < 2 ? rules::kStepsOfShallowRay : rules::kStepsOfGrazingRay);
        Steps down = plumb[layer];
        allowForLayers(down, plumb, own, -1, 1);
        Texel* leaves = leavesOf(layer);
        Texel* parts = &volume.parts.cells()[layer * Steps().size()];
        Texel beside = parts[std::max_element(leaves, leaves + Steps().size(),
                                              [](const Texel& a, const Texel& b) { return a.a < b.a; }) -
                             leaves];
        for (std::size_t i = 0; i < Steps().size(); ++i) {
            if (leaves[i].a > 0) {
                beside = parts[i];
                continue;
            }
            std::uint32_t word = skips[0][i] | rules::numberBits(down[i], rules::kPlumbSkipBits);
            for (std::uint32_t kind = 0; kind < 4; ++kind)
                word |= std::uint32_t{skips[kind + 1][i]}
                        << (rules::kShallowSkipBits.first + kind * rules::kShallowSkipBits.count);
            leaves[i] = std::bit_cast<Texel>(word);
            parts[i] = beside;
        }
    });
}

}  // namespace fieldlight
