#include "core/photo/blade_signs.h"

#include "core/base/statistics.h"
#include "core/photo/tint.h"

#include <opencv2/imgproc.hpp>

namespace fieldlight {
namespace {

constexpr int kSignColumns = UnrolledBlade::kColumns;
constexpr int kSignRows = UnrolledBlade::kRows;
constexpr int kLaneRows = kSignRows / 18;
/// 0 for the yellow of a leaf with no chlorophyll. It levels off toward 1 as chlorophyll does, so the sky's
/// blue sheen hardly adds to it.
float greennessOf(float hueDeg) {

    return 1.0F - std::exp(-std::max(hueDeg - 45.0F, 0.0F) / 25.0F);
}

/// The blade's greenest third.
struct HealthyTissue {
    glm::vec3 colour{0.4F, 0.45F, 0.2F};
    float brightness = 0.4F;

    [[nodiscard]] static HealthyTissue of(const UnrolledBlade& blade) {
        std::vector<std::pair<float, glm::vec3>> living;
        std::vector<double> brightnesses;
        for (std::size_t i = 0; i < blade.colours.cells().size(); i += 11) {
            const glm::vec3& colour = blade.colours.cells()[i];
            if (const Tint tint = Tint::of(colour);
                tint.hueDeg > 50.0F && tint.hueDeg < 200.0F && tint.saturation > 0.1F) {
                living.emplace_back(tint.hueDeg, colour);
                brightnesses.push_back(luminance(colour));
            }
        }
        if (living.size() < 20)
            return {};
        std::ranges::sort(living, {}, &std::pair<float, glm::vec3>::first);
        glm::vec4 sum(0.0F);
        for (std::size_t i = living.size() * 6 / 10; i < living.size() * 8 / 10; ++i)
            sum += glm::vec4(living[i].second, 1.0F);
        return {glm::vec3(sum) / sum.w, static_cast<float>(quantile(brightnesses, 0.4))};
    }

    [[nodiscard]] Sign signOf(const glm::vec3& seen, float greenness) const {
        const Tint tint = Tint::of(seen);
        const float trust = glm::smoothstep(0.04F, 0.14F, tint.saturation);  // Glare has no hue.
        const float brown = 1.0F - glm::smoothstep(34.0F, 46.0F, tint.hueDeg);
        // Red over green makes a dull, dark brown. Dry tissue is paler than the living leaf, or in shade more
        // saturated.
        const float reddest = glm::mix(36.0F, 18.0F, glm::smoothstep(0.4F, 0.52F, tint.saturation));
        const float lighter = std::log((luminance(seen) + 0.02F) / brightness);
        const float purple = (1.0F - glm::smoothstep(reddest - 14.0F, reddest, tint.hueDeg)) *
                             (1.0F - glm::smoothstep(tint.hueDeg < 5.0F ? 0.1F : -0.15F,
                                                     tint.hueDeg < 5.0F ? 0.35F : 0.1F, lighter));
        const float isTissue = trust * glm::smoothstep(-90.0F, -70.0F, tint.hueDeg);
        constexpr float kUsualSpread = 0.1F;
        const float lost = isTissue * saturate((1.0F - greennessOf(tint.hueDeg) / greenness - kUsualSpread) /
                                               (1.0F - kUsualSpread));
        // Tissue that loses all its pigments alike turns white, with little change of hue.
        const float bleached = glm::smoothstep(0.3F, 0.55F, lighter) *
                               glm::smoothstep(0.0F, 0.04F, 1.0F - greennessOf(tint.hueDeg) / greenness);
        return {.lost = lost,
                .dead = isTissue * brown * (1.0F - purple),
                .purple = isTissue * purple,
                .paler = std::max(lost, bleached) * std::clamp(3.0F * lighter, -1.0F, 1.0F)};
    }
};

template <typename ValueAt>
cv::Mat1f matrixOf(const ValueAt& valueAt) {
    cv::Mat1f matrix(kSignRows, kSignColumns);
    for (int y = 0; y < kSignRows; ++y) {
        for (int x = 0; x < kSignColumns; ++x)
            matrix(y, x) = valueAt(x, y);
    }
    return matrix;
}

/// The nearest row that is clear of the midrib, which is pale on any blade.
int besideMidrib(int column, int row) {
    const int half = kSignRows / 14 - kSignRows / 24 * column / kSignColumns;
    return row < kSignRows / 2 ? std::min(row, kSignRows / 2 - half - 1)
                               : std::max(row, kSignRows / 2 + half);
}

Grid<glm::vec3> textureOf(const UnrolledBlade& blade) {
    const cv::Mat1f brightness = matrixOf(
        [&](int x, int y) { return std::log(luminance(blade.colours(x, besideMidrib(x, y))) + 0.05F); });
    cv::Mat1f shading;
    cv::Mat1f stripes;
    cv::Mat1f broad;
    cv::GaussianBlur(brightness, shading, {}, 0.5, 3.5);
    const cv::Mat1f detail = brightness - shading;
    cv::GaussianBlur(detail, stripes, {}, 2.5, 0.1);
    cv::GaussianBlur(stripes, broad, {}, 0.1, 1.6);
    return Grid<glm::vec3>::generate(kSignColumns, kSignRows, [&](int x, int y) {
        return glm::vec3(stripes(y, x) - broad(y, x), broad(y, x), detail(y, x) - stripes(y, x));
    });
}

float lightnessOf(const UnrolledBlade& blade) {
    glm::vec2 sum(1e-3F);
    for (int x = kSignColumns / 32; x < kSignColumns / 4; ++x) {
        float midrib = 0.0F;
        for (int y = 0; y < kSignRows; ++y) {
            const float own = luminance(blade.colours(x, y));
            sum.x += own / kSignRows;
            midrib = y == besideMidrib(x, y) ? midrib : std::max(midrib, own);
        }
        sum.y += midrib;
    }
    return sum.x / sum.y;
}

void countLesions(BladeSigns& blade) {
    constexpr int kShore = kSignRows / 24;
    cv::Mat1i labels;
    cv::Mat1i boxes;
    cv::Mat centres;
    const int count = cv::connectedComponentsWithStats(
        matrixOf([&](int x, int y) { return blade.signs(x, y).lost; }) > 0.4F, labels, boxes, centres);
    std::vector<float> dead(static_cast<std::size_t>(count));
    for (auto label = labels.begin(); label != labels.end(); ++label)
        dead[static_cast<std::size_t>(*label)] += blade.signs(label.pos().x, label.pos().y).dead;
    for (int i = 1; i < count; ++i) {
        const cv::Rect box(boxes(i, cv::CC_STAT_LEFT), boxes(i, cv::CC_STAT_TOP), boxes(i, cv::CC_STAT_WIDTH),
                           boxes(i, cv::CC_STAT_HEIGHT));
        const float area = dead[static_cast<std::size_t>(i)];
        if (box.y < kShore || box.br().y > kSignRows - kShore || box.br().x == kSignColumns)
            continue;
        blade.spots += box.area() > 1 && box.width < kSignColumns / 12 ? 1 : 0;
        if (area > 0.5F) {
            ++blade.lesions;
            blade.lesionShare += area / (kSignColumns * kSignRows);
        }
    }
}

}  // namespace

UnrolledBlade inLightOf(UnrolledBlade blade, float hueDeg) {
    // Of encoded values, so about 12% of the red light and 18% of the blue.
    constexpr float kWarmest = 0.055F;
    const glm::vec3 own = HealthyTissue::of(blade).colour;
    const auto gainsAt = [](float warmth) { return glm::vec3(1.0F + warmth, 1.0F, 1.0F - 1.5F * warmth); };
    glm::vec2 range(-kWarmest, kWarmest);
    for (int step = 0; step < 8; ++step) {
        const float middle = 0.5F * (range.x + range.y);
        range[Tint::of(own * gainsAt(middle)).hueDeg > hueDeg ? 0 : 1] = middle;
    }
    for (glm::vec3& colour : blade.colours.cells())
        colour *= gainsAt(range.x);
    return blade;
}

float healthyHueOf(const UnrolledBlade& blade) {
    return Tint::of(HealthyTissue::of(blade).colour).hueDeg;
}

BladeSigns BladeSigns::of(const UnrolledBlade& blade) {
    const HealthyTissue healthy = HealthyTissue::of(blade);
    constexpr float kPalestDeg = 63.0F;  // A blade that is yellow all over has no healthy tissue.
    const float greenness = greennessOf(std::max(Tint::of(healthy.colour).hueDeg, kPalestDeg));
    BladeSigns result{.signs = Grid<Sign>::generate(
                          kSignColumns, kSignRows,
                          [&](int x, int y) {
                              Sign sign = healthy.signOf(blade.colours(x, y), greenness);
                              if (y != besideMidrib(x, y)) {
                                  // The mean of a whole lane, from one vein to the next.
                                  glm::vec3 lane(0.0F);
                                  for (int step = 0; step < kLaneRows; ++step)
                                      lane += blade.colours(x, besideMidrib(x, y) +
                                                                   (y < kSignRows / 2 ? -step : step)) /
                                              float{kLaneRows};
                                  const Sign beside = healthy.signOf(lane, greenness);
                                  const float dead = sign.dead * glm::smoothstep(0.08F, 0.3F, beside.lost);
                                  sign = {std::max(beside.lost, dead), dead, beside.purple, beside.paler};
                              }
                              return sign;
                          }),
                      .texture = textureOf(blade),
                      .healthyHueDeg = Tint::of(healthy.colour).hueDeg,
                      .lightness = lightnessOf(blade)};
    // The shadow at the edge of yellow or dead tissue looks like a thread too.
    for (int x = 0; x < kSignColumns; ++x) {
        const float hueDeg = std::min(Tint::of(blade.colours(x, kSignRows / 12)).hueDeg,
                                      Tint::of(blade.colours(x, kSignRows - 1 - kSignRows / 12)).hueDeg);
        result.purpleRim +=
            blade.threads[static_cast<std::size_t>(x)] * glm::smoothstep(58.0F, 70.0F, hueDeg) / kSignColumns;
    }
    const auto isLiving = [](const glm::vec3& colour) {
        const Tint tint = Tint::of(colour);
        return tint.saturation > 0.08F && (tint.isGreen() || tint.isYellow());
    };
    result.livingShare = static_cast<float>(std::ranges::count_if(blade.colours.cells(), isLiving)) /
                         (kSignColumns * kSignRows);
    countLesions(result);
    return result;
}

}  // namespace fieldlight
