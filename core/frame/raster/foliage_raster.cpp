#include "core/frame/raster/foliage_raster.h"

#include "core/base/lanes.h"
#include "core/frame/foliage_rules.h"
#include "core/terrain/ground/ground_textures.h"

#include <bit>

namespace fieldlight {
namespace {

/// As sampleWrapped, less one half, and several times as fast. The texture's side is a power of two.
glm::vec4 leavesAt(const BakedTexture& patches, glm::vec2 at) {
    using Bytes = std::uint8_t __attribute__((vector_size(4)));
    const int side = patches.size().x;
    const glm::vec2 place = (at + 8.0F) * static_cast<float>(side) - 0.5F;  // Truncating then rounds down.
    const glm::ivec2 cell(place);
    const glm::vec2 within = place - glm::vec2(cell);
    const auto rowAt = [&](int row) {
        const auto texel = [&](int column) {
            const auto bytes = std::bit_cast<Bytes>(patches(column & (side - 1), row & (side - 1)));
            return __builtin_convertvector(__builtin_convertvector(bytes, Ints), Floats);
        };
        return texel(cell.x) + within.x * (texel(cell.x + 1) - texel(cell.x));
    };
    const Floats lower = rowAt(cell.y);
    return std::bit_cast<glm::vec4>((lower + within.y * (rowAt(cell.y + 1) - lower)) * (1.0F / 255.0F) -
                                    0.5F);
}

int firstSamplePast(float place, int samples) {
    return static_cast<int>(std::clamp(place + 0.5F, 0.0F, static_cast<float>(samples)));
}

}  // namespace

FoliageRaster::FoliageRaster(std::span<const LeafBall> balls, const glm::vec3& origin, const RasterView& view)
    : m_view(view), m_bands(static_cast<std::size_t>((view.size.y + kBandRows - 1) / kBandRows)) {
    const Camera& camera = view.camera;
    const glm::mat4 toPicture = view.toPicture();
    const glm::vec2 perMetre((toPicture * glm::vec4(camera.right, 0.0F)).x,
                             (toPicture * glm::vec4(camera.up, 0.0F)).y);
    for (const LeafBall& ball : balls) {
        const glm::vec3 fromEye = ball.middle + (origin - camera.eye);
        const glm::vec4 seen = toPicture * glm::vec4(fromEye, 1.0F);
        if (seen.z > 0.0F && seen.z < seen.w)
            m_discs.push_back({.middle = glm::vec2(seen) / seen.w,
                               .radii = perMetre * (ball.radiusM / seen.w),
                               .nearness = seen.z / seen.w,
                               .depthM = glm::dot(fromEye, camera.forward),
                               .ball = &ball});
    }
    for (const Disc& disc : m_discs) {
        const int end = firstSamplePast(disc.middle.y + disc.radii.y, view.size.y);
        for (int band = firstSamplePast(disc.middle.y - disc.radii.y, view.size.y) / kBandRows;
             band * kBandRows < end; ++band)
            m_bands[static_cast<std::size_t>(band)].push_back(&disc);
    }
}

glm::ivec2 FoliageRaster::Disc::spanIn(int row, float squared, int columns) const {
    const float left = squared - square((static_cast<float>(row) + 0.5F - middle.y) / radii.y);
    const float half = radii.x * std::sqrt(std::max(0.0F, left));
    return {firstSamplePast(middle.x - half, columns), firstSamplePast(middle.x + half, columns)};
}

template <typename Job>
void FoliageRaster::forEachBand(int firstRow, int rows, const Job& job) const {
    tbb::parallel_for(0, (rows + kBandRows - 1) / kBandRows, [&](int index) {
        const int first = firstRow + index * kBandRows;
        const int end = std::min(first + kBandRows, firstRow + rows);
        for (const Disc* disc : m_bands[static_cast<std::size_t>(first / kBandRows)]) {
            const int last = std::min(end, firstSamplePast(disc->middle.y + disc->radii.y, end));
            for (int row = std::max(first, firstSamplePast(disc->middle.y - disc->radii.y, end)); row < last;
                 ++row)
                job(*disc, row);
        }
    });
}

bool FoliageRaster::shade(const Disc& disc, glm::ivec2 sample, glm::uvec4& words) const {
    using namespace rules;
    static const BakedTexture& patches = groundTextures().patches;
    const LeafBall& ball = *disc.ball;
    const Camera& camera = m_view.camera;
    const vec2 across = (vec2(sample) + 0.5F - disc.middle) / disc.radii;
    const vec4 leaves = leavesAt(patches, placeAmongLeaves(across, ball.radiusM, ball.albedo));
    if (!isInBall(across, leaves.x))
        return false;
    const vec3 outOf = outOfBall(across);
    words = {std::bit_cast<uint>(depthOnBall(disc.depthM, ball.radiusM, outOf)),
             normalBitsOfLeaves(glm::mat3(camera.right, camera.up, -camera.forward) * outOf, leaves),
             colourBitsOfLeaves(ball.albedo, leaves), numberBits(kGround, kOrganBits)};
    return true;
}

void FoliageRaster::drawSurfaces(int firstRow, std::span<std::uint32_t> depths,
                                 std::span<glm::uvec4> words) const {
    constexpr int kBits = 64;
    const int width = m_view.size.x;
    const int rows = static_cast<int>(std::ssize(depths) / width);
    const std::ptrdiff_t wordsInRow = width / kBits + 1;
    std::vector<std::uint64_t> covered(static_cast<std::size_t>(wordsInRow * rows));
    forEachBand(firstRow, rows, [&](const Disc& disc, int row) {
        const glm::ivec2 span = disc.spanIn(row, 1.0F, width);
        const auto depth = static_cast<std::uint32_t>(double{0xFFFFFF} * (1.0 - double{disc.nearness})) << 8U;
        for (int first = span.x / kBits * kBits; first < span.y; first += kBits) {
            std::uint64_t& done = *(covered.data() + (row - firstRow) * wordsInRow + first / kBits);
            std::uint64_t open = ~done & UINT64_MAX << std::max(0, span.x - first) &
                                 UINT64_MAX >> std::max(0, first + kBits - span.y);
            for (; open != 0; open &= open - 1) {
                const int bit = std::countr_zero(open);
                const auto at =
                    static_cast<std::size_t>(std::ptrdiff_t{row - firstRow} * width + first + bit);
                if (depth < depths[at] && shade(disc, {first + bit, row}, words[at]))
                    depths[at] = depth;
                done |= static_cast<std::uint64_t>(depths[at] <= depth) << bit;
            }
        }
    });
}

void FoliageRaster::drawShadows(int firstRow, std::span<std::uint16_t> depths) const {
    const int width = m_view.size.x;
    std::ranges::fill(depths, UINT16_MAX);
    forEachBand(firstRow, static_cast<int>(std::ssize(depths) / width), [&](const Disc& disc, int row) {
        const glm::ivec2 span = disc.spanIn(row, rules::kMeanBall, width);
        const auto depth = static_cast<std::uint16_t>(65535.5F - 65535.0F * disc.nearness);
        std::uint16_t* line = depths.data() + std::ptrdiff_t{row - firstRow} * width;
        for (int column = span.x; column < span.y; ++column)
            line[column] = std::min(line[column], depth);
    });
}

bool FoliageRaster::isEmpty(int firstRow, int rows) const {
    return std::all_of(m_bands.begin() + firstRow / kBandRows,
                       m_bands.begin() + (firstRow + rows + kBandRows - 1) / kBandRows,
                       [](const auto& band) { return band.empty(); });
}

}  // namespace fieldlight
