#include "core/photo/leaf_pixels.h"

#include "core/photo/tint.h"

namespace fieldlight {

LeafPixels LeafPixels::of(const Photo::Selection& leaf, const ColourReference& reference) {
    const auto colourAt = [&](int x, int y) -> std::optional<LinearRgb> {
        if (!leaf.cells(x, y))
            return std::nullopt;
        glm::dvec4 sum(0.0);
        for (int i = 0; i < 9; ++i) {
            if (const std::optional<Photo::Pixel>& pixel = leaf.cells.clamped(x + i % 3 - 1, y + i / 3 - 1))
                sum += glm::dvec4(pixel->colour, 1.0);
        }
        const LinearRgb colour = reference.apply(glm::dvec3(sum) / sum.w);
        const Tint tint = Tint::of(encodeSrgb(colour));
        // Masking tape has the hue of straw, but reflects more than any leaf.
        const bool isTape = !reference.changesNothing() && colour.r > 0.62 && colour.b > 0.25;
        return tint.saturation > 0.1F && tint.hueDeg < 180.0F && !isTape ? std::optional(colour)
                                                                         : std::nullopt;
    };
    return {leaf.area,
            Grid<std::optional<LinearRgb>>::generate(leaf.cells.columns(), leaf.cells.rows(), colourAt)};
}

TissueShares LeafPixels::shares() const {
    glm::dvec4 sum(0.0);
    for (const std::optional<LinearRgb>& colour : colours.cells()) {
        if (colour) {
            const Tint tint = Tint::of(encodeSrgb(*colour));
            sum += glm::dvec4(tint.isGreen(), tint.isYellow(), tint.isPurple(), tint.isDead());
        }
    }
    sum /= std::max(1.0, sum.x + sum.y + sum.z + sum.w);
    return {.green = sum.x, .yellow = sum.y, .purple = sum.z, .dead = sum.w};
}

ColourReference referenceFor(const Photo& photo, const PhotoMarks& marks, const QPolygonF& leaf) {
    if (!marks.chart.isEmpty())
        return ColourReference::fromChart(photo, marks.chart);
    if (!marks.greyCard.isEmpty())
        return ColourReference::fromGreyCard(photo, marks.greyCard, marks.greyReflectance);
    if (marks.paperWhite && !leaf.isEmpty())
        return ColourReference::fromPaper(photo, leaf,
                                          marks.side == Side::Reflectance ? kPaperReflectance : 1.0);
    return {};
}

}  // namespace fieldlight
