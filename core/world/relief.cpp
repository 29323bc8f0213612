#include "core/world/relief.h"

#include "core/base/blur.h"
#include "core/terrain/detail/lattice.h"

namespace fieldlight {
namespace {

constexpr double kMostReliefCells = 900.0;
/// Less than these is the noise of a survey, and is not blown up.
constexpr float kLeastReliefSlope = 0.004F;
constexpr float kLeastHollowM = 0.08F;
/// On slopes as steep as this the sun shades the ground without help.
constexpr float kSunlitSlope = 0.3F;

/// How far each cell faces the light, and how far it stands above the land round it. NaN with no data.
Grid<glm::vec2> slopesAndKnolls(const Grid<float>& heights, glm::vec2 cellM, float fieldM) {
    const auto smoothedOver = [&](float metres) { return blurred(heights, metres / cellM); };
    const Grid<float> ground = smoothedOver(std::max(2.5F, fieldM / 250.0F));
    const Grid<float> near = smoothedOver(fieldM / 40.0F);
    const Grid<float> far = smoothedOver(fieldM / 12.0F);
    return Grid<glm::vec2>::generate(heights.columns(), heights.rows(), [&](int x, int y) {
        const auto rise = [&](int dx, int dy) {
            const float ahead = ground.clamped(x + dx, y + dy) - ground(x, y);
            const float behind = ground(x, y) - ground.clamped(x - dx, y - dy);
            return std::isnan(ahead) ? (std::isnan(behind) ? 0.0F : behind)
                                     : (std::isnan(behind) ? ahead : 0.5F * (ahead + behind));
        };
        return glm::vec2((rise(1, 0) / cellM.x + rise(0, 1) / cellM.y) / std::numbers::sqrt2_v<float>,
                         ground(x, y) - 0.6F * near(x, y) - 0.4F * far(x, y));
    });
}

}  // namespace

SignedMap shadeRelief(const Lattice& lattice, const Box& crop) {
    const Terrain& terrain = lattice.terrain();
    const glm::vec2 middle = crop.empty() ? glm::vec2(0.0F) : onMap(crop.centre());
    const glm::vec2 sizeM = glm::max(crop.empty() ? terrain.extentM() : onMap(crop.size()),
                                     glm::max(glm::vec2(150.0F), 20.0F * glm::vec2(lattice.cellM())));
    const float fieldM = std::max(sizeM.x, sizeM.y);
    const glm::dvec2 low = glm::max(lattice.cellAt(middle - 1.5F * fieldM), 0.0);
    const glm::dvec2 span =
        glm::max(glm::min(lattice.cellAt(middle + 1.5F * fieldM), glm::dvec2(lattice.span())) - low, 1.0);
    const int level =
        std::max(0, static_cast<int>(std::ceil(std::log2(std::max(span.x, span.y) / kMostReliefCells))));
    const double stride = std::ldexp(1.0, level);
    const glm::ivec2 corner = glm::ivec2(low / stride) - 1;
    const glm::ivec2 size = glm::ivec2(span / stride) + 3;
    const LatticeWindow window = lattice.read(level, corner, size);
    const Grid<glm::vec2> forms = slopesAndKnolls(Grid<float>::generate(size.x, size.y,
                                                                        [&](int x, int y) {
                                                                            return window.measured(x, y) != 0
                                                                                       ? window.heights(x, y)
                                                                                       : NAN;
                                                                        }),
                                                  stride * lattice.cellM(), fieldM);

    SignedMap map{.scale = 1.0 / (stride * lattice.cellM()),
                  .offset = lattice.cellAt({0.0, 0.0}) / stride - glm::dvec2(corner)};
    const auto fromMiddle = [&](int x, int y) {
        return glm::abs((glm::vec2(x, y) - map.offset) / map.scale - middle);
    };
    glm::dvec2 sum(0.0);
    glm::dvec2 squares(0.0);
    double count = 1e-9;
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) {
            if (std::isnan(forms(x, y).y) || glm::any(glm::greaterThan(fromMiddle(x, y), 0.5F * sizeM)))
                continue;
            sum += forms(x, y);
            squares += square(forms(x, y));
            count += 1.0;
        }
    }
    const glm::vec2 mean = sum / count;
    const glm::vec2 spread =
        glm::max(glm::vec2(glm::sqrt(glm::max(squares / count - square(sum / count), 0.0))),
                 {kLeastReliefSlope, kLeastHollowM});
    const glm::vec2 weights = glm::vec2(0.45F / (1.0F + square(spread.x / kSunlitSlope)), 0.27F) / spread;
    map.codes = Grid<std::uint8_t>::generate(size.x, size.y, [&](int x, int y) {
        const glm::vec2 away = fromMiddle(x, y) / fieldM;
        const bool border = x == 0 || y == 0 || x == size.x - 1 || y == size.y - 1;
        const float fade = 1.0F - glm::smoothstep(1.1F, 1.5F, std::max(away.x, away.y));
        return SignedMap::codeOf(border || std::isnan(forms(x, y).y)
                                     ? 0.0F
                                     : fade * std::tanh(glm::dot(forms(x, y) - mean, weights)));
    });
    return map;
}

}  // namespace fieldlight
