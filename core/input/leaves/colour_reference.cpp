#include "core/input/leaves/colour_reference.h"

#include "core/base/error.h"
#include "core/base/statistics.h"

#include <QTransform>

namespace fieldlight {
namespace {

constexpr std::size_t kFirstGrey = 18;
constexpr double kDarkest = 1e-4;

/// From L*a*b* under D50, through Bradford's adaptation.
LinearRgb fromLabD50(const glm::dvec3& lab) {
    const glm::dvec3 roots = (lab.x + 16.0) / 116.0 + glm::dvec3(lab.y / 500.0, 0.0, -lab.z / 200.0);
    const glm::dmat3 toRgb{3.1338561,  -0.9787684, 0.0719453, -1.6168667, 1.9161415,
                           -0.2289914, -0.4906146, 0.0334540, 1.4052427};
    return LinearRgb::from(toRgb * (roots * roots * roots * glm::dvec3(0.96422, 1.0, 0.82521)));
}

}  // namespace

const std::array<LinearRgb, 24>& chartColours() {
    static const std::array<LinearRgb, 24> colours = [] {
        // X-Rite's values for charts made since November 2014.
        const std::array<glm::dvec3, 24> labs{
            {{37.54, 14.37, 14.92},  {64.66, 19.27, 17.50},   {49.32, -3.82, -22.54}, {43.46, -12.74, 22.72},
             {54.94, 9.61, -24.79},  {70.48, -32.26, -0.37},  {62.73, 35.83, 56.50},  {39.43, 10.75, -45.17},
             {50.57, 48.64, 16.67},  {30.10, 22.54, -20.87},  {71.77, -24.13, 58.19}, {71.51, 18.24, 67.37},
             {28.37, 15.42, -49.80}, {54.38, -39.72, 32.27},  {42.43, 51.05, 28.62},  {81.80, 2.67, 80.41},
             {50.63, 51.28, -14.12}, {49.57, -29.71, -28.32}, {95.19, -1.03, 2.93},   {81.29, -0.57, 0.44},
             {66.89, -0.75, -0.06},  {50.76, -0.13, 0.14},    {35.63, -0.46, -0.48},  {20.64, 0.07, -0.46}}};
        std::array<LinearRgb, 24> converted;
        std::transform(labs.begin(), labs.end(), converted.begin(), fromLabD50);
        return converted;
    }();
    return colours;
}

std::optional<PatchColour> measurePatch(const Photo& photo, const QPolygonF& outline) {
    const std::vector<Photo::Pixel> pixels = photo.pixelsIn(outline);
    // Glare adds white, so it shows most in the weakest channel. The spread is judged from the duller pixels
    // alone.
    const auto whiteness = [](const Photo::Pixel& pixel) {
        return std::min({pixel.colour.r, pixel.colour.g, pixel.colour.b});
    };
    std::vector<double> values(pixels.size());
    std::transform(pixels.begin(), pixels.end(), values.begin(), whiteness);
    const double dull = quantile(values, 0.4);
    const double limit = dull + std::max(4.0 * (dull - quantile(values, 0.1)), 0.002 + 0.1 * dull);
    glm::dvec4 sum(0.0);
    for (const Photo::Pixel& pixel : pixels)
        sum += pixel.burnt || whiteness(pixel) > limit ? glm::dvec4(0.0) : glm::dvec4(pixel.colour, 1.0);
    if (sum.w <= 0.2 * static_cast<double>(pixels.size()))
        return std::nullopt;
    return PatchColour{glm::dvec3(sum) / sum.w, 1.0 - sum.w / static_cast<double>(pixels.size())};
}

glm::dvec3 ColourReference::straightened(const glm::dvec3& photographed) const {
    glm::dvec3 result = photographed;
    for (int channel = 0; channel < 3 && !m_curves[0].empty(); ++channel) {
        const std::vector<glm::dvec2>& curve = m_curves[static_cast<std::size_t>(channel)];
        const double level = std::log(std::max(std::abs(photographed[channel]), kDarkest));
        const auto above = std::find_if(curve.begin() + 1, curve.end() - 1,
                                        [&](const glm::dvec2& grey) { return grey.x > level; });
        const glm::dvec2 below = *(above - 1);
        result[channel] =
            std::copysign(std::exp(glm::mix(below.y, above->y, (level - below.x) / (above->x - below.x))),
                          photographed[channel]);
    }
    return result;
}

LinearRgb ColourReference::apply(const glm::dvec3& photographed) const {
    return LinearRgb::from(m_matrix * straightened(photographed));
}

ColourReference ColourReference::fromGreyCard(const Photo& photo, const QPolygonF& outline,
                                              double reflectance) {
    const std::optional<PatchColour> card = measurePatch(photo, outline);
    if (!card || std::min({card->colour.r, card->colour.g, card->colour.b}) < 0.003)
        throw Error(photo.path(), Text::tr("The grey card is outside the picture, burnt out or black. "
                                           "Outline it again, or take the picture with another exposure."));
    ColourReference reference;
    for (int channel = 0; channel < 3; ++channel)
        reference.m_matrix[channel][channel] = reflectance / card->colour[channel];
    return reference;
}

std::optional<ColourReference> ColourReference::fitted(const Photo& photo, const QTransform& fromChart) {
    std::array<std::optional<PatchColour>, 24> patches;
    for (std::size_t i = 0; i < patches.size(); ++i) {
        const glm::dvec2 centre(i % 6, i / 6);
        patches[i] =
            measurePatch(photo, fromChart.map(QPolygonF(QRectF(centre.x - 0.2, centre.y - 0.2, 0.4, 0.4))));
    }
    ColourReference reference;
    for (int channel = 0; channel < 3; ++channel) {
        std::vector<glm::dvec2>& curve = reference.m_curves[static_cast<std::size_t>(channel)];
        for (std::size_t i = patches.size(); i-- > kFirstGrey;) {
            const double level = patches[i] ? std::log(std::max(patches[i]->colour[channel], kDarkest)) : 0.0;
            if (patches[i] && (curve.empty() || level > curve.back().x + 0.05))
                curve.emplace_back(level, std::log(chartColours()[i].vector()[channel]));
        }
        if (curve.size() < 4)
            return std::nullopt;
    }
    glm::dmat3 spread(1e-9);
    glm::dmat3 moments(0.0);
    for (std::size_t i = 0; i < patches.size(); ++i) {
        if (patches[i]) {
            const glm::dvec3 seen = reference.straightened(patches[i]->colour);
            const double weight =
                1.0 /
                square(0.05 + chartColours()[i].g);  // Leaves are dark, and so are the errors that show.
            spread += weight * glm::outerProduct(seen, seen);
            moments += weight * glm::outerProduct(chartColours()[i].vector(), seen);
        }
    }
    reference.m_matrix = moments * glm::inverse(spread);
    std::vector<double> errors;
    for (std::size_t i = 0; i < patches.size(); ++i) {
        if (patches[i])
            errors.push_back(deltaE00(reference.apply(patches[i]->colour), chartColours()[i]));
    }
    reference.m_chartDe00 = mean(errors);
    return errors.size() >= 16 ? std::optional(reference) : std::nullopt;
}

ColourReference ColourReference::fromChart(const Photo& photo, const QPolygonF& corners) {
    std::optional<ColourReference> best;
    // Every turn and mirror image is tried, with the corners on the patches and on the chart's edge.
    for (int way = 0; way < 16 && corners.size() == 4; ++way) {
        const double rim = way < 8 ? 0.0 : 0.55;
        QPolygonF chart(QRectF(-rim, -rim, 5.0 + 2.0 * rim, 3.0 + 2.0 * rim));
        chart.removeLast();
        std::rotate(chart.begin(), chart.begin() + way % 4, chart.end());
        if (way % 8 >= 4)
            std::reverse(chart.begin(), chart.end());
        QTransform toPhoto;
        const std::optional<ColourReference> candidate =
            QTransform::quadToQuad(chart, corners, toPhoto) ? fitted(photo, toPhoto) : std::nullopt;
        if (candidate && (!best || candidate->m_chartDe00 < best->m_chartDe00))
            best = candidate;
    }
    if (!best || best->m_chartDe00 > 10.0)
        throw Error(photo.path(),
                    Text::tr("No 24-patch colour chart lies within these corners, or it is burnt out. Mark "
                             "the centres of its four corner patches, in order round the chart."));
    return *best;
}

}  // namespace fieldlight
