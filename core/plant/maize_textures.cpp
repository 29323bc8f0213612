#include "core/base/noise.h"
#include "core/plant/appearance.h"
#include "core/plant/growth_stage.h"

namespace fieldlight {
namespace {

constexpr float kVeinsPerHalf = 9.0F;

/// A bell of height 1 at each whole number.
float lines(float place, float width) {
    return std::exp(-square((place - std::round(place)) / width));
}

struct Anatomical {
    float midrib;
    float vein;
    float fineVein;
    float rim;
    float streak;
    float mottle;
    float grain;
};

Anatomical anatomyAt(int column, int row) {
    const float along = (static_cast<float>(column) + 0.5F) / AppearanceTextures::kColumns;
    const float across = 2.0F * (static_cast<float>(row) + 0.5F) / AppearanceTextures::kRows - 1.0F;
    const float outward = std::abs(across);
    // The midrib is a centimetre wide at the collar and fades to a line; these rows widen as the blade
    // narrows.
    const float midribHalf =
        (0.004F + 0.088F * std::pow(1.0F - along, 1.5F)) / std::max(0.45F, relativeBladeWidth(along));
    const float lane =
        kVeinsPerHalf * (across + 0.022F * gradientNoise({1.3F * along, 4.0F * across}, 21)) + 0.5F;
    const float strength = 0.85F + 0.3F * gradientNoise({3.0F * along, 3.7F * std::round(lane) + 0.5F}, 22);
    Anatomical at{};
    at.midrib = (1.0F - glm::smoothstep(0.65F * midribHalf, 1.2F * midribHalf + 0.003F, outward)) *
                (1.0F - 0.5F * along * along);
    at.vein = saturate(strength * lines(lane, 0.07F)) * (1.0F - at.midrib);
    at.fineVein = lines(5.0F * lane, 0.27F) * (1.0F - at.midrib);
    at.rim = std::max(glm::smoothstep(0.975F, 1.0F, outward), 1.0F - glm::smoothstep(0.002F, 0.014F, along));
    at.streak = fractalNoise({2.5F * along, 2.2F * lane}, 23, 3, {}, 0.8F);
    at.mottle = fractalNoise({13.0F * along, 2.2F * across}, 24, 3);
    at.grain = gradientNoise({260.0F * along, 95.0F * across}, 25);
    return at;
}

AppearanceTextures drawTextures() {
    const Grid<Anatomical> anatomy =
        Grid<Anatomical>::generate(AppearanceTextures::kColumns, AppearanceTextures::kRows, anatomyAt);
    const auto draw = [&](const auto& valueOf) {
        return Grid<glm::vec3>::generate(anatomy.columns(), anatomy.rows(), [&](int x, int y) {
            // Rounded as a PNG would be, so that exported textures load back exactly.
            return glm::round(255.0F * glm::clamp(glm::vec3(valueOf(anatomy(x, y))), 0.0F, 1.0F)) / 255.0F;
        });
    };
    return {
        .structure = draw([](const Anatomical& at) {
            const float vein = std::max(at.vein, 0.2F * at.fineVein);
            return glm::vec3(at.midrib, vein, 1.0F - at.midrib - vein);
        }),
        .pigment = draw([](const Anatomical& at) {
            const float green = 0.62F * (1.0F + 0.13F * at.streak + 0.08F * at.mottle + 0.1F * at.grain) *
                                (1.0F - 0.4F * at.vein) * (1.0F - 0.16F * at.fineVein) *
                                (1.0F - 0.6F * at.rim);
            const glm::vec3 lamina(green, 0.2F + 0.6F * green, 0.4F + 0.2F * at.vein + 0.1F * at.mottle);
            return glm::mix(lamina, glm::vec3(0.04F, 0.012F, 0.45F), at.midrib);
        }),
        .gloss = draw([](const Anatomical& at) {
            return 0.48F + 0.17F * at.streak + 0.1F * at.mottle + 0.08F * at.grain + 0.08F * at.vein +
                   0.14F * at.midrib;
        }),
        .thickness = draw([](const Anatomical& at) {
            return 0.25F + 0.5F * at.midrib + 0.14F * at.vein + 0.03F * at.fineVein;
        }),
    };
}

}  // namespace

const AppearanceTextures& maizeTextures() {
    static const AppearanceTextures textures = drawTextures();
    return textures;
}

}  // namespace fieldlight
