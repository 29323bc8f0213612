#include "core/photo/chart_finder.h"

#include "core/photo/colour_reference.h"
#include "core/photo/working_picture.h"

#include <map>

namespace fieldlight {
namespace {

/// With fewer, any tiled floor would be tried.
constexpr std::size_t kFewestSquares = 6;

struct Square {
    cv::Point2d centre;
    double side = 0.0;
};

/// The squares' centres, by their column and row.
using SquareGrid = std::map<std::pair<int, int>, cv::Point2d>;

/// The regions of one colour that are roughly square. Steeper changes than `edge` part them.
std::vector<Square> squaresIn(const cv::Mat1f& steepness, float edge) {
    std::vector<std::vector<cv::Point>> contours;
    std::vector<cv::Vec4i> nesting;
    cv::findContours(steepness < edge, contours, nesting, cv::RETR_CCOMP, cv::CHAIN_APPROX_SIMPLE);
    std::vector<Square> squares;
    for (std::size_t i = 0; i < contours.size(); ++i) {
        const double area = cv::contourArea(contours[i]);
        if (area < 12.0 || nesting[i][3] >= 0)
            continue;
        const cv::RotatedRect box = cv::minAreaRect(contours[i]);
        if (area > 0.65 * box.size.area() && std::abs(std::log(box.size.aspectRatio())) < std::log(2.2))
            squares.push_back({box.center, std::sqrt(area)});
    }
    return squares;
}

/// From columns and rows to the picture, by least squares. A few squares cannot tell the perspective, so it
/// is drawn toward none.
cv::Matx33d projectionOf(const SquareGrid& lattice) {
    const cv::Point2d origin = lattice.begin()->second;
    const double pitch = cv::norm(std::next(lattice.begin())->second - origin);
    cv::Matx<double, 8, 8> normal;
    cv::Vec<double, 8> moments;
    for (const auto& [cell, centre] : lattice) {
        const cv::Point2d from(cell.first, cell.second);
        const cv::Point2d to = (centre - origin) / pitch;
        const cv::Vec<double, 8> forX(from.x, from.y, 1.0, 0.0, 0.0, 0.0, -from.x * to.x, -from.y * to.x);
        const cv::Vec<double, 8> forY(0.0, 0.0, 0.0, from.x, from.y, 1.0, -from.x * to.y, -from.y * to.y);
        normal += forX * forX.t() + forY * forY.t();
        moments += forX * to.x + forY * to.y;
    }
    normal(6, 6) += 2.0;
    normal(7, 7) += 2.0;
    const cv::Vec<double, 8> h = normal.solve(moments, cv::DECOMP_SVD);
    return cv::Matx33d(pitch, 0.0, origin.x, 0.0, pitch, origin.y, 0.0, 0.0, 1.0) *
           cv::Matx33d(h[0], h[1], h[2], h[3], h[4], h[5], h[6], h[7], 1.0);
}

cv::Point2d projected(const cv::Matx33d& projection, const cv::Point& cell) {
    const cv::Vec3d place = projection * cv::Vec3d(cell.x, cell.y, 1.0);
    return cv::Point2d(place[0], place[1]) / std::max(place[2], 0.1);
}

/// The squares that stand in rows and columns with this one.
SquareGrid latticeAbout(const Square& first, const std::vector<Square>& squares) {
    constexpr int kReach = 5;
    std::vector<cv::Point2d> steps;
    for (const Square& other : squares) {
        const double distance = cv::norm(other.centre - first.centre);
        if (distance > 0.8 * first.side && distance < 24.0 * first.side &&
            std::abs(std::log(other.side / first.side)) < std::log(2.2))
            steps.push_back(other.centre - first.centre);
    }
    std::ranges::sort(steps, {}, [](const cv::Point2d& step) { return step.dot(step); });
    const auto across = std::ranges::find_if(steps, [&](const cv::Point2d& step) {
        return std::abs(step.cross(steps[0])) > 0.8 * cv::norm(step) * cv::norm(steps[0]);
    });
    if (across == steps.end() || cv::norm(*across) > std::min(1.9 * cv::norm(steps[0]), 5.0 * first.side))
        return {};
    SquareGrid lattice{
        {{0, 0}, first.centre}, {{1, 0}, first.centre + steps[0]}, {{0, 1}, first.centre + *across}};
    for (int reach = 1; reach <= kReach && (reach < 3 || lattice.size() >= 5); ++reach) {
        const cv::Matx33d projection = projectionOf(lattice);
        for (int i = 0; i < square(2 * reach + 1); ++i) {
            const cv::Point cell(i % (2 * reach + 1) - reach, i / (2 * reach + 1) - reach);
            const cv::Point2d expected = projected(projection, cell) - first.centre;
            const auto found = std::ranges::find_if(steps, [&](const cv::Point2d& step) {
                return cv::norm(step - expected) < 0.2 * cv::norm(steps[0]);
            });
            if (found != steps.end())
                lattice[{cell.x, cell.y}] = first.centre + *found;
        }
    }
    return lattice;
}

struct Placement {
    std::size_t patches = 0;  ///< That have the chart's colours
    std::array<cv::Point2d, 4> corners;
};

/// Lays the chart on the lattice from one cell, with its rows and columns in these directions.
Placement placed(const cv::Mat3b& picture, const SquareGrid& lattice, const cv::Point& origin,
                 const cv::Point& along, const cv::Point& down) {
    SquareGrid own;
    for (int i = 0; i < 24; ++i) {
        const cv::Point cell = origin + (i % 6) * along + (i / 6) * down;
        if (lattice.contains({cell.x, cell.y}))
            own[{i % 6, i / 6}] = lattice.at({cell.x, cell.y});
    }
    if (own.size() < std::max(kFewestSquares, std::min<std::size_t>(lattice.size(), 24) / 2))
        return {};
    const cv::Matx33d projection = projectionOf(own);
    const int half =
        roundToInt(0.12 * cv::norm(projected(projection, {3, 2}) - projected(projection, {2, 2})));
    ChartPatches seen;
    for (int i = 0; i < 24; ++i) {
        const cv::Point centre = projected(projection, {i % 6, i / 6});
        const cv::Rect box(centre.x - half, centre.y - half, 2 * half + 1, 2 * half + 1);
        if ((box & cv::Rect({}, picture.size())) == box) {
            const cv::Scalar colour = cv::mean(picture(box));
            seen[static_cast<std::size_t>(i)] =
                decodeSrgb(glm::dvec3(colour[0], colour[1], colour[2]) / 255.0).vector();
        }
    }
    return {visiblePatches(seen).count(),
            {projected(projection, {0, 0}), projected(projection, {5, 0}), projected(projection, {5, 3}),
             projected(projection, {0, 3})}};
}

Placement bestPlacement(const cv::Mat3b& picture, const SquareGrid& lattice) {
    constexpr int kOrigins = 17;
    Placement best;
    for (int way = 0; way < 8; ++way) {  // Every turn and mirror image
        const cv::Point along = (way < 4 ? cv::Point(1, 0) : cv::Point(0, 1)) * (way % 2 == 0 ? 1 : -1);
        const cv::Point down = (way < 4 ? cv::Point(0, 1) : cv::Point(1, 0)) * (way % 4 < 2 ? 1 : -1);
        for (int i = 0; i < square(kOrigins); ++i) {
            const cv::Point origin(i % kOrigins - kOrigins / 2, i / kOrigins - kOrigins / 2);
            best = std::ranges::max(best, placed(picture, lattice, origin, along, down), {},
                                    &Placement::patches);
        }
    }
    return best;
}

Placement bestPlacementAmong(const cv::Mat3b& picture, std::vector<Square> squares) {
    constexpr std::size_t kMostSquares = 1500;
    constexpr int kMostLattices = 12;
    std::ranges::stable_sort(squares, std::greater(), &Square::side);
    squares.resize(std::min(squares.size(), kMostSquares));
    std::vector<SquareGrid> lattices;
    for (const Square& first : squares) {
        const auto holdsIt = [&](const SquareGrid& lattice) {
            return lattice.size() >= 2 * kFewestSquares &&
                   std::ranges::any_of(
                       lattice, [&](const auto& cell) { return cv::norm(cell.second - first.centre) < 1.0; });
        };
        if (std::ranges::none_of(lattices, holdsIt)) {
            if (SquareGrid lattice = latticeAbout(first, squares); lattice.size() >= kFewestSquares)
                lattices.push_back(std::move(lattice));
        }
    }
    // A chart's squares stand closer than those that line up by chance.
    const auto neighbours = [](const SquareGrid& lattice) {
        return std::ranges::count_if(lattice, [&](const auto& cell) {
            return lattice.contains({cell.first.first + 1, cell.first.second}) &&
                   lattice.contains({cell.first.first, cell.first.second + 1});
        });
    };
    std::ranges::stable_sort(lattices, std::greater(), neighbours);
    Placement best;
    for (std::size_t i = 0;
         i < std::min<std::size_t>(lattices.size(), kMostLattices) && neighbours(lattices[i]) >= 2; ++i)
        best = std::ranges::max(best, bestPlacement(picture, lattices[i]), {}, &Placement::patches);
    return best;
}

}  // namespace

QPolygonF findChart(const Photo& photo) {
    QPolygonF corners;
    std::size_t mostPatches = kFewestChartPatches - 1;
    // A small chart needs the larger size, and a grainy one the smaller.
    for (const int size : {1400, 600}) {
        const WorkingPicture picture(photo, size);
        const cv::Mat1f steepness = steepnessOf(picture.rgb);
        for (const float edge : {2.5F, 5.0F, 10.0F}) {
            const Placement found = bestPlacementAmong(picture.rgb, squaresIn(steepness, edge));
            if (found.patches <= mostPatches)
                continue;
            mostPatches = found.patches;
            corners.clear();
            for (const cv::Point2d& corner : found.corners)
                corners << picture.toPhoto(corner);
        }
    }
    return corners;
}

}  // namespace fieldlight
