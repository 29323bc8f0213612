#include "core/terrain/ground/ground_textures.h"

#include "core/base/noise.h"
#include "core/base/random.h"

#include <array>
#include <numeric>

namespace fieldlight {
namespace {

constexpr int kTextureSide = 1024;
constexpr float kTexelM = 2.0F / kTextureSide;

Grid<float> wrappedNoise(int side, std::uint32_t seed, int period, int octaves, float gain) {
    return Grid<float>::generate(side, side, [=](int x, int y) {
        return fractalNoise(glm::vec2(x, y) * (static_cast<float>(period) / static_cast<float>(side)), seed,
                            octaves, glm::ivec2(period), gain);
    });
}

float meanOf(const Grid<float>& grid) {
    return static_cast<float>(std::accumulate(grid.cells().begin(), grid.cells().end(), 0.0) /
                              static_cast<double>(grid.cells().size()));
}

/// Calls `paint(x, y, along, across)` over a tapering, bent stroke; `along` and `across` run from 0 to 1.
template <typename Paint>
void stroke(Random& random, float lengthM, float widthM, const Paint& paint) {
    glm::vec2 at{random.between(0.0F, kTextureSide), random.between(0.0F, kTextureSide)};
    float heading = random.between(0.0F, 2.0F * kPiF);
    const int steps = std::max(2, roundToInt(1.5F * lengthM / kTexelM));
    const float bend = random.spread(1.0F) / static_cast<float>(steps);
    const int half = roundToInt(0.75F * widthM / kTexelM);
    for (int step = 0; step < steps; ++step) {
        const glm::vec2 forward(std::cos(heading), std::sin(heading));
        for (int side = -half; side <= half; ++side) {
            const glm::vec2 point = at + glm::vec2(-forward.y, forward.x) * (static_cast<float>(side) / 1.5F);
            paint(wrap(floorToInt(point.x), kTextureSide), wrap(floorToInt(point.y), kTextureSide),
                  static_cast<float>(step) / static_cast<float>(steps),
                  static_cast<float>(std::abs(side)) / static_cast<float>(half + 1));
        }
        at += forward / 1.5F;
        heading += bend;
    }
}

/// Heaps up angular clods, from a few as big as a fist to many crumbs.
Grid<float> clodHeightsM(const Grid<float>& grain) {
    Grid<float> heights = wrappedNoise(kTextureSide, 1, 8, 3, 0.6F);
    for (float& height : heights.cells())
        height *= 0.007F;
    const Grid<float> bed = heights;
    Random random(2);
    for (int clod = 0; clod < 42000; ++clod) {
        const float radius = std::min(0.04F, 0.003F * std::pow(1.0F - random.uniform(), -0.42F)) / kTexelM;
        const glm::ivec2 centre{random.below(kTextureSide), random.below(kTextureSide)};
        std::array<glm::vec2, 6> faces{};
        for (std::size_t i = 0; i < faces.size(); ++i) {
            const float angle = (static_cast<float>(i) + random.between(-0.45F, 0.45F)) * kPiF / 3.0F +
                                static_cast<float>(clod);
            faces[i] = glm::vec2(std::cos(angle), std::sin(angle)) * (random.between(0.75F, 1.5F) / radius);
        }
        const int reach = roundToInt(1.6F * radius);
        for (int dy = -reach; dy <= reach; ++dy) {
            for (int dx = -reach; dx <= reach; ++dx) {
                const glm::ivec2 at(wrap(centre.x + dx, kTextureSide), wrap(centre.y + dy, kTextureSide));
                float out = 0.0F;
                for (const glm::vec2& face : faces)
                    out = std::max(out, glm::dot(face, glm::vec2(dx, dy)));
                out += 0.2F * grain(at.x, at.y);
                if (out < 1.0F)
                    heights(at.x, at.y) =
                        std::max(heights(at.x, at.y),
                                 bed(at.x, at.y) +
                                     0.8F * radius * kTexelM * std::sqrt(std::max(0.0F, 1.0F - out * out)));
            }
        }
    }
    for (std::size_t i = 0; i < heights.cells().size(); ++i)
        heights.cells()[i] += 0.0012F * grain.cells()[i];
    return heights;
}

Grid<Texel> makeSoil() {
    const Grid<float> grain = wrappedNoise(kTextureSide, 3, 96, 3, 0.75F);
    const Grid<float> heights = clodHeightsM(grain);
    // Crevices are shaded and damp, and the tops of clods dry pale.
    const Grid<float> brightness = Grid<float>::generate(kTextureSide, kTextureSide, [&](int x, int y) {
        float hollow = 0.0F;
        for (const glm::ivec2 to :
             {glm::ivec2(3, 1), {-1, 3}, {-3, -1}, {1, -3}, {5, 6}, {-6, 5}, {-5, -6}, {6, -5}})
            hollow += std::clamp((heights.wrapped(x + to.x, y + to.y) - heights(x, y)) /
                                     (glm::length(glm::vec2(to)) * kTexelM),
                                 -0.25F, 1.0F);
        return std::max(0.15F, 1.0F - 0.15F * hollow) * (1.0F + 0.15F * grain(x, y));
    });
    Grid<float> straw(kTextureSide, kTextureSide);
    Random random(4);
    for (int piece = 0; piece < 170; ++piece) {
        const float strength = random.between(0.35F, 1.0F);
        const float length = 0.015F + 0.13F * std::pow(random.uniform(), 3.0F);
        stroke(random, length, random.between(0.001F, 0.007F), [&](int x, int y, float, float across) {
            straw(x, y) = strength * (1.0F - 0.5F * across) * saturate(1.0F + grain(x, y));
        });
    }
    const float scale = 0.5F / meanOf(brightness);
    return Grid<Texel>::generate(kTextureSide, kTextureSide, [&](int x, int y) {
        const glm::vec2 slope = glm::vec2(heights.wrapped(x + 1, y) - heights.wrapped(x - 1, y),
                                          heights.wrapped(x, y + 1) - heights.wrapped(x, y - 1)) /
                                (2.0F * kTexelM);
        return toTexel(
            {scale * brightness(x, y), 0.5F + 0.25F * slope.x, 0.5F + 0.25F * slope.y, straw(x, y)});
    });
}

Grid<Texel> makeCover() {
    Grid<float> brightness(kTextureSide, kTextureSide, 0.1F);
    Grid<float> dryness(kTextureSide, kTextureSide, 0.8F);
    Random random(5);
    constexpr int kBlades = 46000;
    for (int blade = 0; blade < kBlades; ++blade) {
        // Later blades lie higher, and so get more light.
        const float light = (0.2F + 0.8F * static_cast<float>(blade) / kBlades) * random.between(0.6F, 1.4F);
        const float dry = random.uniform() < 0.07F ? 1.0F : random.between(0.3F, 0.62F);
        stroke(random, random.between(0.03F, 0.11F), 0.002F, [&](int x, int y, float along, float across) {
            brightness(x, y) = light * (0.45F + along) * (1.0F - 0.5F * across);
            dryness(x, y) = dry;
        });
    }
    Grid<float> residue(kTextureSide, kTextureSide);
    for (int piece = 0; piece < 110; ++piece) {
        const float bleached = random.between(0.35F, 1.0F);
        const float lengthM = 0.03F + 0.22F * square(random.uniform());
        stroke(random, lengthM, random.between(0.003F, 0.013F), [&](int x, int y, float along, float across) {
            if (across < 1.2F - 0.9F * square(square(2.0F * along - 1.0F)))
                residue(x, y) = bleached * (1.0F - 0.55F * square(across));
        });
    }
    const Grid<float> rock = wrappedNoise(kTextureSide / 2, 6, 6, 6, 0.75F);
    const Grid<float> tufts = wrappedNoise(kTextureSide / 2, 7, 12, 2, 0.6F);
    const float scale = 0.5F / meanOf(brightness);
    return Grid<Texel>::generate(kTextureSide, kTextureSide, [&](int x, int y) {
        return toTexel({scale * brightness(x, y) * (1.0F + 0.45F * tufts(x / 2, y / 2)), dryness(x, y),
                        0.5F + 0.3F * rock(x / 2, y / 2), residue(x, y)});
    });
}

Grid<Texel> makePatches() {
    constexpr int kPatchSide = 256;
    return Grid<Texel>::generate(kPatchSide, kPatchSide, [](int x, int y) {
        glm::vec4 value;
        for (int channel = 0; channel < 4; ++channel)
            value[channel] = 0.5F + 0.4F * fractalNoise(glm::vec2(x, y) * (8.0F / kPatchSide),
                                                        hashOf(8, channel), 4, {8, 8}, 0.65F);
        return toTexel(value);
    });
}

}  // namespace

const GroundTextures& groundTextures() {
    static const GroundTextures textures{
        .soil = {"soil", makeSoil}, .cover = {"cover", makeCover}, .patches = {"patches", makePatches}};
    return textures;
}

}  // namespace fieldlight
