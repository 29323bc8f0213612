#include "core/photo/leaf_finder.h"

#include "core/base/statistics.h"
#include "core/photo/working_picture.h"

#include <QTransform>

namespace fieldlight {
namespace {

using Contour = std::vector<cv::Point>;

constexpr int kLeafSearchSide = 900;
/// GrabCut takes a second at twice this.
constexpr int kGrabCutSide = 360;

template <typename Test>
cv::Mat1b whereTint(const cv::Mat3b& picture, const Test& test) {
    cv::Mat1b mask(picture.size());
    std::transform(picture.begin(), picture.end(), mask.begin(),
                   [&](const cv::Vec3b& pixel) { return test(Tint::of(unitColour(pixel))) ? 255 : 0; });
    return mask;
}

bool isLiving(const Tint& tint) {
    return (tint.isGreen() && tint.saturation > 0.2F) || (tint.isYellow() && tint.saturation > 0.35F);
}

glm::vec3 medianColour(const cv::Mat3b& picture, const cv::Mat1b& mask) {
    std::array<std::vector<double>, 3> channels;
    for (int y = 0; y < picture.rows; y += 3) {
        for (int x = 0; x < picture.cols; x += 3) {
            for (int i = 0; i < 3 && mask(y, x) != 0; ++i)
                channels[static_cast<std::size_t>(i)].push_back(picture(y, x)[i]);
        }
    }
    return glm::dvec3(quantile(channels[0], 0.5), quantile(channels[1], 0.5), quantile(channels[2], 0.5)) /
           255.0;
}

double shareOf(const cv::Mat1b& part, const cv::Mat1b& whole) {
    return static_cast<double>(cv::countNonZero(part & whole)) / std::max(1, cv::countNonZero(whole));
}

cv::Mat1b opened(const cv::Mat1b& mask, int radius) {
    cv::Mat1b result;
    cv::morphologyEx(mask, result, cv::MORPH_OPEN, discOf(radius));
    return result;
}

cv::Mat1b rimOf(const cv::Size& size) {
    cv::Mat1b rim(size, 255);
    rim(cv::Rect(2, 2, size.width - 4, size.height - 4)) = 0;
    return rim;
}

std::vector<Contour> contoursOf(const cv::Mat1b& mask) {
    std::vector<Contour> contours;
    cv::findContours(mask, contours, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
    return contours;
}

cv::Mat1b filled(const Contour& contour, const cv::Size& size) {
    cv::Mat1b mask(size, 0);
    cv::fillPoly(mask, std::vector<Contour>{contour}, 255);
    return mask;
}

Contour contourRound(const cv::Mat1b& mask, const cv::Point& place) {
    for (const Contour& contour : contoursOf(mask)) {
        if (cv::pointPolygonTest(contour, place, false) >= 0.0)
            return contour;
    }
    return {};
}

QPolygonF outlineOf(const Contour& contour, const WorkingPicture& picture) {
    Contour fewer;
    if (!contour.empty())
        cv::approxPolyDP(contour, fewer, 0.8, true);
    QPolygonF outline;
    for (const cv::Point& corner : fewer)
        outline << QPointF((10.0 * picture.toPhoto(corner)).toPoint()) / 10.0;
    return outline.size() < 3 ? QPolygonF() : outline;
}

/// What is neither the background nor a shadow on it. Shade changes brightness, and hardly colour.
cv::Mat1b apartFrom(const glm::vec3& background, const cv::Mat3b& picture) {
    const glm::vec3 direction = glm::normalize(background + 0.06F);
    cv::Mat1b mask(picture.size());
    std::transform(picture.begin(), picture.end(), mask.begin(), [&](const cv::Vec3b& pixel) {
        const glm::vec3 colour = unitColour(pixel) + 0.06F;
        return glm::length(glm::cross(colour, direction)) > 0.012F + 0.05F * glm::length(colour) ? 255 : 0;
    });
    return mask;
}

bool isRectangle(const Contour& contour) {
    return cv::contourArea(contour) > 0.88 * cv::minAreaRect(contour).size.area();
}

/// Tape and labels are rectangles of one colour, which is not a living leaf's.
cv::Mat1b tapeIn(const cv::Mat3b& picture, const cv::Mat1b& candidates) {
    const cv::Mat1f steepness = steepnessOf(picture);
    cv::Mat1b tape(picture.size(), 0);
    for (const Contour& contour : contoursOf(opened(candidates & (steepness < 2.5F), 2))) {
        if (cv::contourArea(contour) > 150.0 && isRectangle(contour))
            cv::fillPoly(tape, std::vector<Contour>{contour}, 255);
    }
    cv::dilate(tape, tape, discOf(4));
    return tape;
}

/// The table beyond the paper is brown too, but it borders the picture's edge more than it borders a leaf.
cv::Mat1b surroundingsIn(const cv::Mat1b& lifeless, const cv::Mat1b& living) {
    cv::Mat1b besideLeaf;
    cv::dilate(opened(living, 2), besideLeaf, discOf(3));
    cv::Mat1b surroundings(lifeless.size(), 0);
    for (const Contour& contour : contoursOf(opened(lifeless, 2))) {
        if (cv::contourArea(contour) < 100.0)
            continue;
        const cv::Mat1b own = filled(contour, lifeless.size()) & lifeless;
        if (cv::countNonZero(own & rimOf(own.size())) > 0.5 * cv::countNonZero(own & besideLeaf))
            surroundings |= own;
    }
    return surroundings;
}

/// The mask of all that may be a leaf on a plain background.
cv::Mat1b leafMask(const cv::Mat3b& picture, const glm::vec3& background, const cv::Mat1b& apart,
                   const cv::Mat1b& living) {
    // Light that has come through a leaf tints its shadow, and a lens spreads its colour over a dark ground.
    const Tint leaf = Tint::of(medianColour(picture, living & apart));
    const float faintest = 0.45F * leaf.saturation;
    const float ground = Tint::of(background).value;
    const float darkest = ground < 0.6F * leaf.value ? glm::mix(ground, leaf.value, 0.3F) : 0.0F;
    cv::Mat1b leafy =
        apart & whereTint(picture, [&](const Tint& tint) {
            const bool isVivid =
                tint.saturation > (tint.hueDeg < 52.0F ? std::min(faintest, 0.2F) : faintest);
            return tint.hueDeg < 180.0F && tint.value > darkest && (isVivid || tint.value < 0.4F);
        });
    leafy &= ~surroundingsIn(leafy & ~living, living);
    const cv::Mat1b tape = tapeIn(picture, apart & ~living);
    // A leaf goes on under a strip that lies across it.
    cv::Mat1b bridged;
    cv::morphologyEx(leafy & ~tape, bridged, cv::MORPH_CLOSE, cv::Mat1b(81, 81, 1));
    return opened((leafy & ~tape) | (bridged & tape), 2);  // That takes away writing and stalks.
}

/// Parts leaves that touch, at a neck that is far thinner than either of them.
std::vector<Contour> parted(const Contour& contour, const cv::Size& size) {
    constexpr float kNeck = 5.0F;
    const cv::Mat1b whole = filled(contour, size);
    cv::Mat1f depth;
    cv::distanceTransform(whole, depth, cv::DIST_L2, 3);
    cv::Mat1b cores(size, 0);
    int count = 0;
    for (const Contour& core : contoursOf(depth > kNeck)) {
        if (const cv::Mat1b own = filled(core, size); cv::countNonZero(own & (depth > 3.5F * kNeck)) > 0) {
            cores |= own;
            ++count;
        }
    }
    if (count < 2)
        return {contour};
    cv::Mat1i nearest;
    cv::distanceTransform(~cores, depth, nearest, cv::DIST_L2, 3);
    std::vector<Contour> parts;
    for (const Contour& core : contoursOf(cores))
        parts.push_back(contourRound(whole & (nearest == nearest(core[0])), core[0]));
    return parts;
}

void addLeavesOnPlain(const WorkingPicture& picture, const cv::Mat1b& mask, const cv::Mat1b& living,
                      FoundLeaves& found) {
    const cv::Rect inner(2, 2, mask.cols - 4, mask.rows - 4);
    std::vector<Contour> leaves;
    double largest = 0.0;
    for (const Contour& contour : contoursOf(mask)) {
        if (cv::contourArea(contour) < 4e-4 * mask.size().area())
            continue;
        const cv::Rect box = cv::boundingRect(contour);
        const bool isAlive = shareOf(living, filled(contour, mask.size())) > 0.15;
        // What is dead all over must at least be whole, and tapered. The table under the paper is neither.
        if (isAlive || ((box & inner) == box && !isRectangle(contour) &&
                        cv::contourArea(contour) > 4e-3 * mask.size().area())) {
            std::ranges::copy(parted(contour, mask.size()), std::back_inserter(leaves));
            largest = std::max(largest, cv::contourArea(contour));
        } else {
            ++found.leftOut;
        }
    }
    for (const Contour& contour : leaves) {
        if (cv::contourArea(contour) > 0.02 * largest)
            found.outlines.push_back(outlineOf(contour, picture));
        else
            ++found.leftOut;
    }
}

/// By GrabCut (Rother et al. 2004), from the region of like colour round a place.
Contour cutOutAt(const cv::Mat3b& picture, const cv::Point& place) {
    cv::Mat1b spot(picture.size(), 0);
    cv::circle(spot, place, 4, 255, cv::FILLED);
    const glm::vec3 colour = medianColour(picture, spot);
    const Tint own = Tint::of(colour);
    const cv::Mat1b alike =
        !isLiving(own) ? cv::Mat1b(~apartFrom(colour, picture)) : whereTint(picture, [&](const Tint& tint) {
            return std::abs(tint.hueDeg - own.hueDeg) < 30.0F && tint.saturation > 0.55F * own.saturation;
        });
    const Contour region = contourRound(opened(alike, 3) | spot, place);
    if (region.empty() || cv::contourArea(region) > 0.9 * picture.size().area())
        return {};
    cv::Mat1b labels(picture.size(), cv::GC_PR_BGD);
    labels.setTo(cv::GC_PR_FGD, filled(region, picture.size()));
    labels.setTo(cv::GC_FGD, spot);
    cv::Mat background;
    cv::Mat foreground;
    cv::setRNGSeed(1);  // Its colour models start from k-means.
    cv::grabCut(picture, labels, {}, background, foreground, 2, cv::GC_INIT_WITH_MASK);
    const Contour contour = contourRound(opened((labels & 1) > 0, 3), place);
    return contour.empty() || cv::contourArea(contour) < 150.0 ? Contour() : contour;
}

/// One leaf is smooth and has an edge all round, where a canopy is rough or runs out of the picture.
QPolygonF leafInTheMiddle(const Photo& photo) {
    const WorkingPicture picture(photo, kGrabCutSide);
    const cv::Size size = picture.rgb.size();
    cv::Mat1b middle(size, 0);
    middle(cv::Rect(size / 4, size / 2)) = 255;
    cv::Mat1f depth;
    cv::distanceTransform(whereTint(picture.rgb, isLiving) & middle, depth, cv::DIST_L2, 3);
    double deepest = 0.0;
    cv::Point place;
    cv::minMaxLoc(depth, nullptr, &deepest, nullptr, &place);
    const Contour contour = deepest < 8.0 ? Contour() : cutOutAt(picture.rgb, place);
    if (contour.empty())
        return {};
    const cv::Mat1b leaf = filled(contour, size);
    const bool isOneLeaf = cv::contourArea(contour) > 0.05 * size.area() &&
                           shareOf(leaf, rimOf(size)) < 0.45 &&
                           shareOf(steepnessOf(picture.rgb) > 14.0F, leaf) < 0.2;
    return isOneLeaf ? outlineOf(contour, picture) : QPolygonF();
}

void sortForReading(std::vector<QPolygonF>& outlines) {
    const auto centre = [](const QPolygonF& outline) { return OutlineSize::of(outline).centre; };
    std::ranges::sort(outlines, {}, [&](const QPolygonF& outline) { return centre(outline).y(); });
    for (auto row = outlines.begin(); row != outlines.end();) {
        const auto next = std::find_if(row + 1, outlines.end(), [&](const QPolygonF& outline) {
            return centre(outline).y() > row->boundingRect().bottom();
        });
        std::ranges::sort(row, next, {}, [&](const QPolygonF& outline) { return centre(outline).x(); });
        row = next;
    }
}

/// The chart and its frame.
cv::Mat1b chartMask(const QPolygonF& chart, const WorkingPicture& picture) {
    QTransform toPhoto;
    Contour corners;
    if (QTransform::quadToQuad({{0, 0}, {5, 0}, {5, 3}, {0, 3}}, chart, toPhoto)) {
        for (const QPointF& corner : toPhoto.map(QPolygonF(QRectF(-0.7, -0.7, 6.4, 4.4))))
            corners.emplace_back(picture.fromPhoto(corner));
    }
    return corners.empty() ? cv::Mat1b(picture.rgb.size(), 0) : filled(corners, picture.rgb.size());
}

}  // namespace

FoundLeaves findLeaves(const Photo& photo, const QPolygonF& chart) {
    const WorkingPicture working(photo, kLeafSearchSide);
    cv::Mat3b picture;
    cv::GaussianBlur(working.rgb, picture, {}, 1.0);
    const cv::Mat1b free = ~chartMask(chart, working);
    const cv::Mat1b lifeless = free & ~whereTint(picture, isLiving);
    glm::vec3 background = medianColour(picture, lifeless);
    const Tint tint = Tint::of(background);
    FoundLeaves found;
    if (tint.value > 0.4F && tint.saturation < 0.4F) {  // Its colour is the light's, which is taken out.
        const glm::vec3 gains = std::min({background.r, background.g, background.b}) / background;
        cv::multiply(picture, cv::Scalar(gains.r, gains.g, gains.b), picture);
        background *= gains;
        found.looksLikePaper = tint.value > 0.5F;
    }
    const cv::Mat1b apart = apartFrom(background, picture);
    const cv::Mat1b living = whereTint(picture, isLiving);
    const cv::Mat1b mask = leafMask(picture, background, apart & free, living);
    cv::Mat1b near;
    cv::dilate(mask, near, discOf(4));
    const cv::Mat1b ground = free & ~near;
    const cv::Mat1b even = steepnessOf(picture) < 3.0F;
    // Whoever lays out a chart has laid out the leaves too, and its case and stand are no clutter.
    found.isBackgroundPlain =
        shareOf(ground, free) > 0.1 && shareOf(even & ~apart, ground) > (chart.isEmpty() ? 0.8 : 0.5);
    found.looksLikePaper = found.looksLikePaper && found.isBackgroundPlain;
    if (found.isBackgroundPlain)
        addLeavesOnPlain(working, mask, living, found);
    else
        found.outlines.push_back(leafInTheMiddle(photo));
    std::erase(found.outlines, QPolygonF());
    sortForReading(found.outlines);
    return found;
}

QPolygonF leafAt(const Photo& photo, const QPointF& place) {
    const WorkingPicture picture(photo, kGrabCutSide);
    return outlineOf(cutOutAt(picture.rgb, picture.fromPhoto(place)), picture);
}

OutlineSize OutlineSize::of(const QPolygonF& outline) {
    std::vector<cv::Point2f> corners;
    for (const QPointF& corner : outline)
        corners.emplace_back(corner.x(), corner.y());
    const cv::Moments moments = cv::moments(corners);
    return {moments.m00 > 0.0 ? QPointF(moments.m10, moments.m01) / moments.m00
                              : outline.boundingRect().center(),
            moments.m00};
}

}  // namespace fieldlight
