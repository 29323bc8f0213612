#include "core/field/stand_variation.h"

#include "core/base/blur.h"
#include "core/base/glsl.h"
#include "core/base/noise.h"
#include "core/base/random.h"
#include "core/field/canopy_rules.h"
#include "core/field/zone_raster.h"

namespace fieldlight {
namespace {

// The sizes and strengths here are chosen by eye, for a 12-row planter and a sprayer three times as wide.
constexpr float kPlanterRows = 12.0F;
constexpr int kPassesPerSprayer = 3;
constexpr float kHeadlandPasses = 2.0F;
constexpr double kMissingInGaps = 0.2;
constexpr float kGapsClearM = 25.0F;

/// Of one line of work across the field, or round it. The place is in metres across that line and along it.
float machineMarks(glm::vec2 placeM, float rowM, float cellM, std::uint32_t seed) {
    const float passes = placeM.x / (kPlanterRows * rowM);
    const int pass = floorToInt(passes);
    const float ofPass = 0.09F * gradientNoise({placeM.y / 260.0F, 0.5F}, hashOf(seed, pass)) +
                         0.05F * (unitFloat(hashOf(pass, seed)) - 0.5F);
    // A line finer than a cell is spread over one, and is fainter for it.
    const float widthM = std::max(0.5F * rowM, 0.6F * cellM);
    const float fromMiddleM = std::abs(glm::fract(passes) - 0.5F) * kPlanterRows * rowM;
    const auto line = [&](float offM) {
        return 0.5F * rowM / widthM * std::exp(-0.5F * square(offM / widthM));
    };
    const float wheels = wrap(pass, kPassesPerSprayer) == 1 ? line(fromMiddleM - 2.0F * rowM) : 0.0F;
    return ofPass - 0.3F * wheels - 0.07F * line(fromMiddleM - 0.5F * kPlanterRows * rowM);
}

/// NaN beyond the crop.
Grid<float> rawVigour(const CropArea& crop, const Planting& planting, std::uint32_t seed,
                      const GridPlacement& grid) {
    constexpr int kCoarser = 3;
    const glm::mat2 toMap(planting.acrossRows(), planting.alongRows());
    const Grid<float> patches =
        Grid<float>::generate(grid.size.x / kCoarser + 2, grid.size.y / kCoarser + 2, [&](int x, int y) {
            const glm::vec2 place = grid.centreOf(kCoarser * x, kCoarser * y);
            return 0.15F * fractalNoise(place / 110.0F, hashOf(seed, 1), 2) +
                   0.14F * fractalNoise(place * toMap / glm::vec2(13.0F, 30.0F), hashOf(seed, 2), 2);
        });
    const auto rowM = static_cast<float>(planting.rowSpacingM);
    const float headlandM = kHeadlandPasses * kPlanterRows * rowM;
    const bool hasHeadland = std::ranges::min(crop.distances().cells()) < -2.5F * headlandM;
    return Grid<float>::generate(grid.size.x, grid.size.y, [&](int x, int y) {
        const glm::vec2 place = grid.centreOf(x, y);
        const float depthM = -crop.distanceM(place);
        if (depthM < -1.0F - grid.cellM)
            return NAN;
        const glm::vec2 inRows = place * toMap;
        const float marks =
            hasHeadland && depthM < headlandM
                ? machineMarks({depthM, inRows.x + inRows.y}, rowM, grid.cellM, seed + 1) - 0.07F
                : machineMarks(inRows, rowM, grid.cellM, seed);
        return marks + patches.interpolated(glm::vec2(x, y) / float{kCoarser}) +
               0.13F * gradientNoise(inRows / glm::vec2(2.3F, 4.5F), hashOf(seed, 3));
    });
}

}  // namespace

std::vector<CropArea::Gap> scatterGaps(const CropArea& crop, const Planting& planting, std::uint32_t seed) {
    std::vector<CropArea::Gap> gaps;
    const Box& bounds = crop.bounds();
    Random random(hashOf(seed, 4));
    // Those that fall too near the edge are spent all the same, so that the others do not crowd together.
    for (double leftM2 = bounds.empty() ? 0.0
                                        : kMissingInGaps * 0.01 * std::min(planting.missingPercent, 10.0) *
                                              bounds.size().x * bounds.size().z;
         leftM2 > 0.0 && gaps.size() < 20000;) {
        const glm::vec2 place =
            glm::mix(onMap(bounds.low), onMap(bounds.high), glm::vec2{random.uniform(), random.uniform()});
        const float radiusM = std::max(0.55F * crop.cellM(), 0.6F + 0.9F * std::pow(random.uniform(), 3.0F));
        const float halfLengthM = 0.5F + 9.0F * std::pow(random.uniform(), 3.0F);
        const bool poorSeedbed = gradientNoise(place / 90.0F, hashOf(seed, 5)) > random.spread(0.3F) + 0.1F;
        leftM2 -= 0.4F * radiusM * (4.0F * halfLengthM + kPiF * radiusM);
        if (poorSeedbed && crop.distanceM(place) < -kGapsClearM - halfLengthM &&
            glm::distance(place, crop.innerPoint()) > kGapsClearM + halfLengthM)
            gaps.push_back({.from = place - halfLengthM * planting.alongRows(),
                            .to = place + halfLengthM * planting.alongRows(),
                            .radiusM = radiusM});
    }
    return gaps;
}

SignedMap varyVigour(const CropArea& crop, const Planting& planting, std::uint32_t seed,
                     const FieldMap* field) {
    const GridPlacement grid = GridPlacement::covering(
        crop.origin(), crop.origin() + glm::vec2(crop.distances().size()) * crop.cellM(), 0.3F, 1400);
    Grid<float> vigour = rawVigour(crop, planting, seed, grid);
    if (field != nullptr && std::ranges::any_of(field->channels, [](const Channel& each) {
            return each.source.kind == DriverSource::Kind::File;
        }))
        std::ranges::transform(vigour.cells(), blurred(vigour, glm::vec2(5.0F / grid.cellM)).cells(),
                               vigour.cells().begin(), std::minus());

    const Grid<int> zoneAt =
        field != nullptr ? rasteriseZones(field->zones, grid) : Grid<int>(grid.size.x, grid.size.y, -1);
    std::vector<glm::dvec2> sums(field != nullptr ? field->zones.size() + 1 : 1, {0.0, 1e-9});
    const auto sumAt = [&](int x, int y) -> glm::dvec2& {
        return sums[zoneAt(x, y) < 0 ? sums.size() - 1 : static_cast<std::size_t>(zoneAt(x, y))];
    };
    for (int y = 0; y < grid.size.y; ++y) {
        for (int x = 0; x < grid.size.x; ++x) {
            if (!std::isnan(vigour(x, y)) && crop.distanceM(grid.centreOf(x, y)) < 0.0F)
                sumAt(x, y) += glm::dvec2(vigour(x, y), 1.0);
        }
    }
    return {.codes = Grid<std::uint8_t>::generate(
                grid.size.x, grid.size.y,
                [&](int x, int y) {
                    const auto mean = static_cast<float>(sumAt(x, y).x / sumAt(x, y).y);
                    return SignedMap::codeOf(
                        std::isnan(vigour(x, y)) ? 0.0F : (vigour(x, y) - mean) / rules::kVigourReach);
                }),
            .scale = glm::vec2(1.0F / grid.cellM),
            .offset = grid.toGrid({0.0F, 0.0F})};
}

}  // namespace fieldlight
