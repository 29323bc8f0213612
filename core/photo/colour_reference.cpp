#include "core/photo/colour_reference.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/photo/tint.h"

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

/// Glare and paper are white, so they show most in the weakest channel.
double whiteness(const Photo::Pixel& pixel) {
    return std::min({pixel.colour.r, pixel.colour.g, pixel.colour.b});
}

/// Of encoded colours, from the photograph's to the chart's.
using ColourChange = glm::dmat4x3;
using EncodedPatches = std::array<glm::dvec3, 24>;

std::bitset<24> explainedBy(const ColourChange& change, const EncodedPatches& seen,
                            const EncodedPatches& truth, double tolerance) {
    std::bitset<24> explained;
    for (std::size_t i = 0; i < seen.size(); ++i)
        explained[i] = glm::distance(change * glm::dvec4(seen[i], 1.0), truth[i]) < tolerance;
    return explained;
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

std::bitset<24> visiblePatches(const ChartPatches& patches) {
    EncodedPatches seen;
    EncodedPatches truth;
    for (std::size_t i = 0; i < patches.size(); ++i) {
        seen[i] = patches[i] ? encodeSrgb(LinearRgb::from(*patches[i])) : glm::dvec3(std::nan(""));
        truth[i] = encodeSrgb(chartColours()[i]);
    }
    // RANSAC: each two patches give a gain and an offset for each channel.
    std::bitset<24> visible;
    for (std::size_t i = 0; i < patches.size(); ++i) {
        for (std::size_t k = 0; k < i; ++k) {
            const glm::dvec3 gain = (truth[i] - truth[k]) / (seen[i] - seen[k]);
            if (!glm::all(glm::lessThan(glm::abs(gain - 2.75), glm::dvec3(2.25))))
                continue;
            const ColourChange change({gain.r, 0.0, 0.0}, {0.0, gain.g, 0.0}, {0.0, 0.0, gain.b},
                                      truth[i] - gain * seen[i]);
            if (const std::bitset<24> explained = explainedBy(change, seen, truth, 0.16);
                explained.count() > visible.count())
                visible = explained;
        }
    }
    // Then channels may mix, as a camera's own saturation makes them.
    for (int pass = 0; pass < 3 && visible.count() >= 8; ++pass) {
        glm::dmat4 spread(1e-6);
        ColourChange moments(0.0);
        for (std::size_t i = 0; i < patches.size(); ++i) {
            if (visible[i]) {
                spread += glm::outerProduct(glm::dvec4(seen[i], 1.0), glm::dvec4(seen[i], 1.0));
                moments += glm::outerProduct(truth[i], glm::dvec4(seen[i], 1.0));
            }
        }
        visible = explainedBy(moments * glm::inverse(spread), seen, truth, 0.14);
    }
    return visible;
}

std::optional<PatchColour> measurePatch(const std::vector<Photo::Pixel>& pixels) {
    // The spread of whiteness is judged from the duller pixels alone.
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
    const std::optional<PatchColour> card = measurePatch(photo.select(outline).pixels());
    if (!card || std::min({card->colour.r, card->colour.g, card->colour.b}) < 0.003)
        throw Error(photo.path(), Text::tr("The grey card is outside the picture, burnt out or black. "
                                           "Outline it again, or take the picture with another exposure."));
    ColourReference reference;
    for (int channel = 0; channel < 3; ++channel)
        reference.m_matrix[channel][channel] = reflectance / card->colour[channel];
    return reference;
}

ColourReference ColourReference::fromPaper(const Photo& photo, const QPolygonF& leaf, double reflectance) {
    const QRectF box = leaf.boundingRect();
    const double margin = 0.15 * std::max(box.width(), box.height());
    std::vector<Photo::Pixel> round = photo
                                          .select(QPolygonF(box.adjusted(-margin, -margin, margin, margin)) +
                                                  leaf + QPolygonF({leaf.front()}))
                                          .pixels();
    // The darker pixels are shadows and other leaves, and the very brightest are glare.
    std::ranges::sort(round, {}, whiteness);
    glm::dvec4 sum(0.0);
    double burnt = 0.0;
    for (std::size_t i = round.size() * 6 / 10; i < round.size() * 9 / 10; ++i) {
        sum += glm::dvec4(round[i].colour, 1.0);
        burnt += round[i].burnt ? 1.0 : 0.0;
    }
    const glm::dvec3 paper = glm::dvec3(sum) / std::max(sum.w, 1.0);
    const Tint tint = Tint::of(encodeSrgb(LinearRgb::from(paper)));
    if (tint.value < 0.4F || tint.saturation > 0.4F)
        throw Error(photo.path(),
                    Text::tr("What lies round the leaf is too dark or too colourful to be white paper. Use a "
                             "grey card or a colour chart, or measure without one."));
    ColourReference reference;
    reference.m_isBurnt = burnt > 0.5 * sum.w;
    for (int channel = 0; channel < 3; ++channel)
        reference.m_matrix[channel][channel] = reflectance / paper[channel];
    return reference;
}

std::optional<ColourReference> ColourReference::fitted(const Photo& photo, const QTransform& fromChart) {
    constexpr int kFewestToFit = 7;
    ChartPatches patches;
    ChartPatches withBurnt;  // A burnt patch still shows that the chart is there.
    for (std::size_t i = 0; i < patches.size(); ++i) {
        const glm::dvec2 centre(i % 6, i / 6);
        const std::vector<Photo::Pixel> pixels =
            photo.select(fromChart.map(QPolygonF(QRectF(centre.x - 0.2, centre.y - 0.2, 0.4, 0.4)))).pixels();
        if (const std::optional<PatchColour> patch = measurePatch(pixels))
            withBurnt[i] = patches[i] = patch->colour;
        else if (!pixels.empty())
            withBurnt[i] = pixels[pixels.size() / 2].colour;
    }
    const std::bitset<24> visible = visiblePatches(withBurnt);
    if (visible.count() < kFewestChartPatches)
        return std::nullopt;
    for (std::size_t i = 0; i < patches.size(); ++i)
        patches[i] = visible[i] ? patches[i] : std::nullopt;
    ColourReference reference;
    for (int channel = 0; channel < 3; ++channel) {
        std::vector<glm::dvec2>& curve = reference.m_curves[static_cast<std::size_t>(channel)];
        for (std::size_t i = patches.size(); i-- > kFirstGrey;) {
            const double level = patches[i] ? std::log(std::max((*patches[i])[channel], kDarkest)) : 0.0;
            if (patches[i] && (curve.empty() || level > curve.back().x + 0.05))
                curve.emplace_back(level, std::log(chartColours()[i].vector()[channel]));
        }
    }
    if (std::ranges::any_of(reference.m_curves, [](const auto& curve) { return curve.size() < 3; }))
        reference.m_curves = {};
    glm::dmat3 spread(1e-9);
    glm::dmat3 moments(0.0);
    for (std::size_t i = 0; i < patches.size(); ++i) {
        if (patches[i]) {
            const glm::dvec3 seen = reference.straightened(*patches[i]);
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
            errors.push_back(deltaE00(reference.apply(*patches[i]), chartColours()[i]));
    }
    reference.m_chartDe00 = mean(errors);
    reference.m_chartPatches = static_cast<int>(errors.size());
    return reference.m_chartPatches >= kFewestToFit ? std::optional(reference) : std::nullopt;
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
        // Each patch that is hidden counts as an error of 1.
        if (candidate && (!best || candidate->m_chartDe00 - candidate->m_chartPatches <
                                       best->m_chartDe00 - best->m_chartPatches))
            best = candidate;
    }
    if (!best || best->m_chartDe00 > 10.0)
        throw Error(photo.path(),
                    Text::tr("No 24-patch colour chart lies within these corners, or it is burnt out. Mark "
                             "the centres of its four corner patches, in order round the chart."));
    return *best;
}

}  // namespace fieldlight
