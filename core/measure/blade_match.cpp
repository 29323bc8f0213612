#include "core/measure/blade_match.h"

#include "core/base/error.h"
#include "core/measure/blade_pattern.h"
#include "core/measure/simulated_blade.h"
#include "core/photo/colour_reference.h"
#include "core/photo/leaf_finder.h"
#include "core/photo/midrib.h"
#include "core/scene/presets.h"
#include <mutex>

namespace fieldlight {
namespace {

constexpr std::array kMatchedSeverities{0.0, 0.15, 0.27, 0.39, 0.51, 0.63, 0.75, 0.87, 1.0};

using BladeSeries = std::array<UnrolledBlade, kMatchedSeverities.size()>;

const BladeSeries& seriesOf(Symptom symptom, bool isDark) {
    static std::array<std::once_flag, 2 * kSymptomCount> made;
    static std::array<BladeSeries, 2 * kSymptomCount> all;
    const std::size_t index = static_cast<std::size_t>(symptom) + (isDark ? kSymptomCount : 0);
    std::call_once(made[index], [&] {
        std::ranges::transform(kMatchedSeverities, all[index].begin(), [&](double severity) {
            return simulatedBlade(symptom, severity, isDark ? wellFedTissue() : LeafTissue());
        });
    });
    return all[index];
}

BladePart partSuggestedBy(const UnrolledBlade& blade) {
    constexpr float kStoutestWhole = 1.0F / 6.5F;
    const auto widthOf = [](const glm::vec2& reach) { return reach.x + reach.y; };
    const float widest = widthOf(*std::ranges::max_element(blade.reaches, {}, widthOf));
    if (widthOf(blade.reaches[blade.reaches.size() * 31 / 32]) > 0.5F * widest)
        return BladePart::Middle;
    return widest < kStoutestWhole ? BladePart::Whole : BladePart::Tip;
}

std::vector<glm::vec2> spansOf(BladePart part) {
    switch (part) {
    case BladePart::Base: return {{0.0F, 0.4F}, {0.0F, 0.65F}};
    case BladePart::Middle: return {{0.1F, 0.6F}, {0.35F, 0.8F}};
    case BladePart::Tip: return {{0.25F, 1.0F}, {0.55F, 1.0F}};
    default: return {{0.0F, 1.0F}};
    }
}

bool showsOn(LeafAge age, const SymptomFacts& facts) {
    return !facts.guide.sign.isEmpty() &&
           (age == LeafAge::Unknown || (facts.diagnosticYouth < kEarLeafYouth) == (age == LeafAge::Old));
}

/// Where two fit alike, the commoner is named first. Any dead tip looks like drought, whose own signs are in
/// the whole plant.
double handicapOf(const SymptomFacts& facts) {
    return facts.symptom <= Symptom::potassium ? 1.0 : (facts.isNutrient ? 1.3 : 1.4);
}

class Matcher {
public:
    explicit Matcher(const UnrolledBlade& blade)
        : m_blade(blade), m_signs(BladeSigns::of(blade)), m_seen(blade, m_signs) {}

    [[nodiscard]] const BladeSigns& signs() const { return m_signs; }
    [[nodiscard]] const SeenPattern& seen() const { return m_seen; }

    [[nodiscard]] const BladeSeries& seriesFor(Symptom symptom) const {
        constexpr float kGreenestUsualDeg = 96.0F;
        return seriesOf(symptom, m_signs.healthyHueDeg > kGreenestUsualDeg);
    }

    /// As it would be read from this photograph.
    [[nodiscard]] BladeSigns signsFrom(const UnrolledBlade& simulated, const glm::vec2& span) const {
        const UnrolledBlade part = simulated.part(span, m_blade);
        BladeSigns signs = BladeSigns::of(inLightOf(part, m_signs.healthyHueDeg));
        // The light may explain a difference of hue, and so that counts for less, unless a reference rules it
        // out.
        signs.healthyHueDeg =
            glm::mix(signs.healthyHueDeg, healthyHueOf(part), m_blade.isBalanced ? 1.0F : 0.5F);
        return signs;
    }

    /// Its score is over `ofHealthy`, the misfit of a healthy blade.
    [[nodiscard]] SymptomMatch bestOf(const SymptomFacts& facts, const glm::vec2& span,
                                      double ofHealthy) const {
        constexpr int kStepsBetween = 6;
        const BladeSeries& series = seriesFor(facts.symptom);
        std::array<BladeSigns, kMatchedSeverities.size()> signs;
        tbb::parallel_for(std::size_t{0}, series.size(),
                          [&](std::size_t i) { signs[i] = signsFrom(series[i], span); });
        SymptomMatch best{.symptom = facts.symptom, .score = -1e9, .span = span};
        // A real V, or a real scorched margin, is often narrower than ours.
        for (const float spread : {1.0F, 2.0F, 0.6F}) {
            const double handicap = handicapOf(facts) * (spread == 1.0F ? 1.0 : 1.05);
            BladePattern before = patternOf(signs[0], m_seen.widths(), spread);
            for (std::size_t i = 1; i < signs.size(); ++i) {
                const BladePattern after = patternOf(signs[i], m_seen.widths(), spread);
                for (int step = 1; step <= kStepsBetween; ++step) {
                    const float share = static_cast<float>(step) / kStepsBetween;
                    const double score =
                        1.0 - handicap * m_seen.misfitOf(before + share * (after - before)) / ofHealthy;
                    // Below the first severity, the rules draw nothing that could be shown.
                    const double severity =
                        std::max(glm::mix(kMatchedSeverities[i - 1], kMatchedSeverities[i], share),
                                 kMatchedSeverities[1]);
                    if (score > best.score)
                        best = {facts.symptom, std::round(100.0 * severity) / 100.0, score, span};
                }
                before = after;
            }
        }
        return best;
    }

private:
    const UnrolledBlade& m_blade;
    BladeSigns m_signs;
    SeenPattern m_seen;
};

/// `strength` is the distance of its signs from a healthy blade's.
BladeMatch::Finding findingOf(const BladeSigns& signs, const SymptomMatch& best, float strength) {
    using enum BladeMatch::Finding;
    const bool hasLesions = signs.lesions >= 5 || signs.lesionShare > 0.01F || signs.spots >= 20;
    const bool isFlecked = best.symptom == Symptom::boron || best.symptom == Symptom::manganese;
    if (signs.livingShare < 0.02F)
        return AllDead;
    // Sunflecks and sheen leave faint signs on any blade, so faint signs must fit closely.
    const double needed =
        hasLesions || isFlecked ? 0.6 : glm::mix(0.6F, 0.25F, glm::smoothstep(0.08F, 0.26F, strength));
    if (strength > 0.06F && 1.0 - (1.0 - best.score) / handicapOf(factsOf(best.symptom)) > needed)
        return Resembles;
    if (hasLesions || (isFlecked && strength > 0.12F))
        return Spots;
    return strength < 0.15F ? Healthy : NothingFits;
}

/// Takes the light's colour out, and leaves the brightness.
void balance(UnrolledBlade& blade, const Photo& photo, const QPolygonF& outline) {
    try {
        const glm::dvec3 gains =
            ColourReference::fromPaper(photo, outline, 1.0).apply(glm::dvec3(1.0)).vector();
        for (glm::vec3& colour : blade.colours.cells())
            colour = encodeSrgb(LinearRgb::from(decodeSrgb(colour).vector() * gains / gains.g));
        blade.isBalanced = true;
    } catch (const Error&) {
        blade.isBalanced = false;  // It is no paper after all, and none is needed.
    }
}

QString nameOf(BladePart part) {
    return QStringList{{},
                       Text::tr("a whole blade"),
                       Text::tr("the base of a blade"),
                       Text::tr("the middle of a blade"),
                       Text::tr("the tip of a blade")}[static_cast<int>(part)];
}

}  // namespace

QString severityInWords(double severity) {
    return severity < 0.45 ? Text::tr("mild") : (severity < 0.72 ? Text::tr("moderate") : Text::tr("severe"));
}

QString SymptomMatch::describe() const {
    return Text::tr("%1, %2 (%L3). Fit: %4%")
        .arg(factsOf(symptom).fullName(), severityInWords(severity))
        .arg(severity, 0, 'f', 2)
        .arg(roundToInt(100.0 * score));
}

QString BladeMatch::verdict() const {
    switch (finding) {
    case Finding::Resembles:
        return Text::tr("Most like: %1, %2. This is a resemblance, not a diagnosis.")
            .arg(factsOf(matches.front().symptom).fullName(), severityInWords(matches.front().severity));
    case Finding::Healthy:
        return Text::tr("No pattern of a deficiency shows. A blade that is evenly pale can still be short, "
                        "so compare it with a well-fed one.");
    case Finding::Spots:
        return Text::tr("Nothing fits. The blade has spots or lesions, which are not a deficiency. Look for "
                        "a disease, a pest or spray damage.");
    case Finding::AllDead:
        return Text::tr(
            "Nothing fits. No living tissue shows, so there is no pattern to read. Try the next leaf up.");
    case Finding::NothingFits:
        return Text::tr("Nothing fits: its pattern is like no deficiency's. Check the outline, try even "
                        "shade, or look for a disease or injury.");
    case Finding::NoBlade: break;
    }
    return Text::tr(
        "No blade was found. Mark its midrib from the base to the tip, or lay it on a plain background.");
}

BladeMatch matchBlade(const UnrolledBlade& blade, const BladeMarks& marks, const Progress& progress) {
    BladeMatch result{.blade = blade};
    const BladePart part = marks.part == BladePart::Unknown ? partSuggestedBy(blade) : marks.part;
    const Matcher matcher(blade);
    const BladePattern healthy =
        patternOf(matcher.signsFrom(matcher.seriesFor(Symptom::potassium).front(), spansOf(part).front()),
                  matcher.seen().widths());
    const double ofHealthy = matcher.seen().misfitOf(healthy) + 1e-4;
    for (const SymptomFacts& facts : symptoms()) {
        progress.report(static_cast<double>(facts.symptom) / kSymptomCount);
        if (!showsOn(marks.age, facts))
            continue;
        SymptomMatch& best = result.matches.emplace_back(SymptomMatch{.score = -1e9});
        for (const glm::vec2& span : spansOf(part))
            best = std::ranges::max(best, matcher.bestOf(facts, span, ofHealthy), {}, &SymptomMatch::score);
    }
    std::ranges::stable_sort(result.matches, std::greater(), &SymptomMatch::score);
    result.finding =
        findingOf(matcher.signs(), result.matches.front(), std::sqrt(matcher.seen().misfitOfSigns(healthy)));
    result.span = result.matches.front().span;
    result.matches.resize(result.finding == BladeMatch::Finding::Resembles ? 3 : 0);
    for (SymptomMatch& match : result.matches)
        match.score = std::max(match.score, 0.0);
    if (marks.part == BladePart::Unknown)
        result.notes << Text::tr("By its outline it is taken as %1.").arg(nameOf(part));
    if (marks.age == LeafAge::Unknown)
        result.notes << Text::tr(
            "The signs of both old and young leaves were tried. Saying which it is rules out about half.");
    if (!blade.showsMargins)
        result.notes << Text::tr(
            "Its margins are partly outside the picture, and they tell several deficiencies apart.");
    return result;
}

BladeMatch matchBlade(const Photo& photo, const PhotoMarks& marks, const Progress& progress) {
    const FoundLeaves found = findLeaves(photo, marks.chart);
    QPolygonF midrib = marks.blade.midrib;
    QPolygonF outline;
    if (found.isBackgroundPlain && !found.outlines.empty()) {
        if (midrib.isEmpty()) {
            outline = *std::ranges::max_element(
                found.outlines, {}, [](const QPolygonF& each) { return OutlineSize::of(each).areaPx; });
            midrib = midribOf(outline);
        }
        const QPolygonF line = evenCurveThrough(midrib, 40);
        for (const QPolygonF& each : found.outlines) {
            if (std::ranges::count_if(line, [&](const QPointF& point) {
                    return each.containsPoint(point, Qt::OddEvenFill);
                }) > 30)
                outline = each;
        }
    }
    std::optional<UnrolledBlade> blade = unrollBlade(photo, midrib, outline);
    if (!blade)
        return {};
    if (found.looksLikePaper)
        balance(*blade, photo, blade->outline);
    BladeMatch result = matchBlade(*blade, marks.blade, progress);
    result.midrib = midrib;
    if (marks.blade.midrib.isEmpty() && found.outlines.size() > 1)
        result.notes << Text::tr("The largest of %1 leaves was taken. To choose another, mark its midrib.")
                            .arg(found.outlines.size());
    return result;
}

}  // namespace fieldlight
