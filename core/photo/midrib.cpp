#include "core/photo/midrib.h"

#include "core/photo/working_picture.h"

#include <QLineF>

#include <queue>

namespace fieldlight {
namespace {

/// The length of the shortest way to each pixel within a mask, and -1 outside it. The mask has an empty
/// border.
cv::Mat1f walkingDistances(const cv::Mat1b& mask, const cv::Point& start) {
    using Step = std::tuple<float, int, int>;
    cv::Mat1f distances(mask.size(), -1.0F);
    std::priority_queue<Step, std::vector<Step>, std::greater<>> front;
    for (front.emplace(0.0F, start.x, start.y); !front.empty();) {
        const auto [distance, x, y] = front.top();
        front.pop();
        if (distances(y, x) >= 0.0F)
            continue;
        distances(y, x) = distance;
        for (int i = 0; i < 25; ++i) {  // Knight's moves keep the fronts round.
            const cv::Point step(i % 5 - 2, i / 5 - 2);
            if (const cv::Point next = cv::Point(x, y) + step; mask(next) != 0 && distances(next) < 0.0F)
                front.emplace(distance + static_cast<float>(cv::norm(step)), next.x, next.y);
        }
    }
    return distances;
}

cv::Point furthestIn(const cv::Mat1f& distances) {
    cv::Point furthest;
    cv::minMaxLoc(distances, nullptr, nullptr, nullptr, &furthest);
    return furthest;
}

/// The pixels that lie about equally far from the tip.
struct CrossSection {
    cv::Point2d sum;
    double area = 0.0;

    [[nodiscard]] cv::Point2d centre() const { return sum / std::max(area, 1.0); }
};

/// At a blunt end the sections run into one corner. They are replaced by a straight line to the edge.
void straightenEnd(std::vector<CrossSection>& sections, const cv::Mat1b& mask, double step) {
    const auto widensFast = [&](std::size_t i) {
        return sections[i - 2].area - sections[i].area > step * step;
    };
    while (sections.size() > 8 && widensFast(sections.size() - 1))
        sections.pop_back();
    cv::Point2d end = sections.back().centre();
    const cv::Point2d onward = end - sections[sections.size() - 4].centre();
    while (cv::norm(onward) > 0.0 && mask(cv::Point(end + onward / cv::norm(onward))) != 0)
        end += onward / cv::norm(onward);
    sections.push_back({end, 1.0});
}

}  // namespace

QPolygonF midribOf(const QPolygonF& outline) {
    constexpr int kSide = 400;
    constexpr int kBorder = 10;
    constexpr std::size_t kSections = 32;
    const QRectF box = outline.boundingRect();
    const double scale = std::max({box.width(), box.height(), 1.0}) / kSide;
    std::vector<cv::Point> corners;
    for (const QPointF& corner : outline) {
        const QPoint place = ((corner - box.topLeft()) / scale).toPoint();
        corners.emplace_back(place.x() + kBorder, place.y() + kBorder);
    }
    cv::Mat1b mask(kSide + 2 * kBorder + 1, kSide + 2 * kBorder + 1, uchar{0});
    cv::fillPoly(mask, std::vector<std::vector<cv::Point>>{corners}, 255);
    cv::morphologyEx(mask, mask, cv::MORPH_CLOSE, discOf(kBorder / 2));  // A pale midrib leaves a notch.
    const cv::Mat1f fromOne = walkingDistances(mask, furthestIn(walkingDistances(mask, corners.front())));
    const cv::Mat1f fromOther = walkingDistances(mask, furthestIn(fromOne));
    const float length = fromOne(furthestIn(fromOne)) + 1.0F;
    const auto areaNear = [&](const cv::Mat1f& from) {
        return cv::countNonZero(mask & (from < 0.3F * length));
    };
    const cv::Mat1f& fromTip = areaNear(fromOne) < areaNear(fromOther) ? fromOne : fromOther;
    const double step = (fromTip(furthestIn(fromTip)) + 1.0) / kSections;
    std::vector<CrossSection> sections(kSections);
    for (auto pixel = fromTip.begin(); pixel != fromTip.end(); ++pixel) {
        if (*pixel >= 0.0F) {
            CrossSection& section = sections[static_cast<std::size_t>(*pixel / step)];
            section = {section.sum + cv::Point2d(pixel.pos()), section.area + 1.0};
        }
    }
    straightenEnd(sections, mask, step);
    std::ranges::reverse(sections);
    straightenEnd(sections, mask, step);
    QPolygonF midrib;
    for (const CrossSection& section : sections)
        midrib << box.topLeft() + scale * QPointF(section.centre().x - kBorder, section.centre().y - kBorder);
    return midrib;
}

QPolygonF evenCurveThrough(const QPolygonF& points, int count) {
    const auto evenlyAlong = [count](const QPolygonF& line) {
        std::vector<double> reached{0.0};
        for (qsizetype i = 1; i < line.size(); ++i)
            reached.push_back(reached.back() + QLineF(line[i - 1], line[i]).length());
        QPolygonF even;
        for (int i = 0; i < count && reached.back() > 0.0; ++i) {
            const double wanted = reached.back() * i / (count - 1.0);
            const auto next = std::lower_bound(reached.begin() + 1, reached.end() - 1, wanted);
            const qsizetype at = next - reached.begin();
            even << QLineF(line[at - 1], line[at])
                        .pointAt((wanted - *(next - 1)) / std::max(*next - *(next - 1), 1e-9));
        }
        return even;
    };
    // Smoothing rounds the corners between clicks, and steadies a hand that has dragged. Mirroring through
    // the ends keeps them in place.
    const QPolygonF even = evenlyAlong(points);
    const qsizetype last = even.size() - 1;
    const qsizetype reach = count / 12;
    QPolygonF smooth(even.size());
    for (qsizetype i = 0; i <= last; ++i) {
        for (qsizetype k = i - reach; k <= i + reach; ++k) {
            const QPointF point = k < 0 ? 2.0 * even[0] - even[-k]
                                        : (k > last ? 2.0 * even[last] - even[2 * last - k] : even[k]);
            smooth[i] += point * static_cast<double>(reach + 1 - std::abs(k - i)) /
                         static_cast<double>(square(reach + 1));
        }
    }
    return evenlyAlong(smooth);
}

}  // namespace fieldlight
