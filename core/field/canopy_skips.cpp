#include "core/field/canopy_skips.h"

#include <bit>
#include <cstring>

namespace fieldlight {
namespace {

constexpr std::size_t kRowVoxels = CanopyVolume::kSide;
constexpr int kMostSteps = (1 << rules::kShallowSkipBits.count) - 1;
static_assert(rules::kAnySkipBits.count == rules::kShallowSkipBits.count &&
              rules::kPlumbSkipBits.count == rules::kShallowSkipBits.count);

/// A number of steps for each voxel of one layer. Whole layers are worked on at once, in vector instructions.
using Steps = std::array<std::uint8_t, kRowVoxels * kRowVoxels>;

template <typename Combine>
void combine(Steps& __restrict steps, const Steps& __restrict other, const Combine& with) {
    for (std::size_t i = 0; i < steps.size(); ++i)
        steps[i] = static_cast<std::uint8_t>(with(steps[i], other[i]));
}

/// None from a leaf, and the most from elsewhere.
Steps stepsAtLeaves(const Texel* leaves) {
    Steps steps;
    std::transform(leaves, leaves + steps.size(), steps.begin(),
                   [](const Texel& leaf) { return leaf.a > 0 ? 0 : kMostSteps; });
    return steps;
}

using Sixteen = std::uint8_t __attribute__((vector_size(16)));

Sixteen sixteenAt(const std::uint8_t* first) {
    Sixteen all;
    std::memcpy(&all, first, sizeof(all));
    return all;
}

Sixteen lesser(Sixteen first, Sixteen second) {
    return first < second ? first : second;
}

/// Lowers each number to one more than the least that a step can reach. A step goes to the next row, or for a
/// `way` of -1 to the one before. It may also go one column on or, with `eitherSide`, one column back.
Steps sweptAlongZ(Steps steps, int way, bool eitherSide) {
    constexpr int kSide = CanopyVolume::kSide;
    const auto rowAt = [&](int row) {
        return &steps[static_cast<std::size_t>(wrap(way * row, kSide)) * kRowVoxels];
    };
    std::array<std::uint8_t, kRowVoxels + 2> next{};
    const std::uint8_t barred = eitherSide ? 0 : kMostSteps;
    // The rows wrap round, so those that the last ones look ahead to are done twice.
    for (int row = kSide + kMostSteps; row > 0; --row) {
        std::copy_n(rowAt(row), kRowVoxels, next.begin() + 1);
        next.front() = next[kRowVoxels];
        next.back() = next[1];
        std::uint8_t* own = rowAt(row - 1);
        for (std::size_t x = 0; x < kRowVoxels; x += sizeof(Sixteen)) {
            const Sixteen ahead = lesser(sixteenAt(&next[x + 1]), sixteenAt(&next[x + 2]));
            const Sixteen lowered =
                lesser(sixteenAt(own + x), lesser(ahead, sixteenAt(&next[x]) | barred) + 1);
            std::memcpy(own + x, &lowered, sizeof(lowered));
        }
    }
    return steps;
}

Steps transposed(const Steps& steps) {
    Steps turned;
    for (std::size_t i = 0; i < steps.size(); ++i)
        turned[i] = steps[i % kRowVoxels * kRowVoxels + i / kRowVoxels];
    return turned;
}

/// Adds the layers that a ray can get into, if it takes `stepsPerLayer` or more to cross one. `way` is up or
/// down.
void allowForLayers(Steps& steps, const std::vector<Steps>& layers, int own, int way, int stepsPerLayer) {
    for (int soonest = 1, layer = own + way; soonest < kMostSteps && layer >= 0 && layer < std::ssize(layers);
         soonest += stepsPerLayer, layer += way) {
        combine(steps, layers[static_cast<std::size_t>(layer)],
                [least = static_cast<std::uint8_t>(soonest)](std::uint8_t here, std::uint8_t there) {
                    return std::min(here, std::max(there, least));
                });
    }
}

}  // namespace

void markSkips(CanopyVolume& volume) {
    const auto count = static_cast<std::size_t>(volume.layers);
    const auto leavesOf = [&](std::size_t layer) { return &volume.leaves.cells()[layer * Steps().size()]; };
    std::vector<Steps> anyWay(count);
    std::vector<Steps> plumb(count);
    std::array<std::vector<Steps>, 2> ahead{anyWay, anyWay};  // Mostly across the rows, and mostly along them
    tbb::parallel_for(std::size_t{0}, count, [&](std::size_t layer) {
        const auto bothWays = [](const Steps& steps) {
            return sweptAlongZ(sweptAlongZ(steps, 1, true), -1, true);
        };
        plumb[layer] = stepsAtLeaves(leavesOf(layer));
        const Steps turned = transposed(plumb[layer]);
        anyWay[layer] = bothWays(transposed(bothWays(turned)));
        ahead[0][layer] = transposed(sweptAlongZ(turned, 1, false));
        ahead[1][layer] = sweptAlongZ(plumb[layer], 1, false);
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
