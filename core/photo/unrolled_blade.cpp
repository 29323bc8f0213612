#include "core/photo/unrolled_blade.h"

#include "core/base/statistics.h"
#include "core/photo/margins.h"
#include "core/photo/midrib.h"
#include "core/photo/working_picture.h"

#include <QLineF>
#include <QTransform>

namespace fieldlight {
namespace {

/// Of the midrib, in pixels, where the margins are looked for.
constexpr int kSearchLength = 3 * UnrolledBlade::kColumns;

/// From a strip's columns and rows to the photograph.
class StripFrame {
public:
    explicit StripFrame(const QPolygonF& midrib)
        : m_line(evenCurveThrough(midrib, kSearchLength)),
          m_step(m_line.isEmpty() ? 0.0 : QLineF(m_line[0], m_line[1]).length()) {}

    static constexpr int kMiddle = kSearchLength / 2;

    /// The photograph's pixels in one of the strip's.
    [[nodiscard]] double step() const { return m_step; }

    [[nodiscard]] QPointF toPhoto(int column, double row) const {
        const QLineF along(m_line[std::max(column - 20, 0)],
                           m_line[std::min(column + 20, kSearchLength - 1)]);
        return m_line[column] +
               QPointF(-along.dy(), along.dx()) * (row - kMiddle) * m_step / std::max(along.length(), 1e-9);
    }

private:
    QPolygonF m_line;
    double m_step;
};

/// `rowAt` gives the strip's row for a column and a row of the result.
template <typename RowAt>
cv::Mat2f placesIn(const WorkingPicture& picture, const StripFrame& frame, int rows, const RowAt& rowAt) {
    cv::Mat2f places(rows, kSearchLength);
    for (int y = 0; y < rows; ++y) {
        for (int x = 0; x < kSearchLength; ++x)
            places(y, x) = cv::Point2f(picture.fromPhoto(frame.toPhoto(x, rowAt(x, y))));
    }
    return places;
}

cv::Mat3f coloursAt(const WorkingPicture& picture, const cv::Mat2f& places) {
    cv::Mat bytes;
    cv::Mat3f colours;
    cv::remap(picture.rgb, bytes, places, {}, cv::INTER_LINEAR, cv::BORDER_REPLICATE);
    bytes.convertTo(colours, CV_32F, 1.0 / 255.0);
    return colours;
}

cv::Mat1b maskAt(const cv::Mat1b& mask, const cv::Mat2f& places) {
    cv::Mat1b result;
    cv::remap(mask, result, places, {}, cv::INTER_NEAREST);
    return result;
}

cv::Mat1b maskOf(const QPolygonF& outline, const WorkingPicture& picture) {
    std::vector<cv::Point> corners;
    for (const QPointF& corner : outline)
        corners.emplace_back(picture.fromPhoto(corner));
    cv::Mat1b mask(picture.rgb.size(), 0);
    cv::fillPoly(mask, std::vector<std::vector<cv::Point>>{corners}, 255);
    return mask;
}

Grid<glm::vec3> reducedTo(const cv::Mat3f& colours, int rows) {
    cv::Mat3f fewer;
    cv::resize(colours, fewer, {UnrolledBlade::kColumns, rows}, 0.0, 0.0, cv::INTER_AREA);
    return Grid<glm::vec3>::generate(fewer.cols, rows, [&](int x, int y) {
        return glm::vec3(fewer(y, x)[0], fewer(y, x)[1], fewer(y, x)[2]);
    });
}

/// `across` has the colours from inside a margin to outside it. A purple thread is redder than both, which a
/// blend of leaf and soil is not, and it is darker and bluer than the leaf, which a dry or a healthy edge is
/// not.
float threadIn(const cv::Mat3f& across) {
    const auto redness = [](const cv::Vec3f& rgb) { return (rgb[0] - rgb[1]) / (rgb[0] + rgb[1] + 0.2F); };
    const auto reddest =
        std::max_element(across.begin(), across.end(),
                         [&](const cv::Vec3f& a, const cv::Vec3f& b) { return redness(a) < redness(b); });
    const cv::Vec3f& inside = across(0);
    float brightest = 0.0F;
    for (auto each = across.begin(); each != reddest + 1; ++each)
        brightest = std::max(brightest, (*each)[1]);
    const float excess = redness(*reddest) - std::max(redness(inside), redness(across(across.rows - 1)));
    const auto blueness = [](const cv::Vec3f& rgb) { return rgb[2] / (rgb[1] + 0.02F); };
    const float green = inside[1] + 0.01F;
    return glm::smoothstep(0.005F, 0.025F, excess) * glm::smoothstep(-0.01F, 0.015F, redness(*reddest)) *
           glm::smoothstep(-0.07F, -0.01F, blueness(*reddest) - blueness(inside)) *
           (1.0F - glm::smoothstep(1.06F, 1.16F, brightest / green)) *
           (1.0F - glm::smoothstep(0.95F, 1.05F, (*reddest)[1] / green));
}

/// An edge that a Gaussian has blurred is as steep as its height over 2.5 deviations. In rows; 0 if it is
/// faint.
double blurIn(const cv::Mat3f& across) {
    double steepest = 1e-6;
    for (int y = 1; y < across.rows; ++y)
        steepest = std::max(steepest, cv::norm(across(y) - across(y - 1)));
    const double height = cv::norm(across(across.rows - 1) - across(0));
    return height < 0.15 ? 0.0 : height / (2.5 * steepest);
}

/// `step` is about a pixel, in the strip's rows.
void readEdges(const WorkingPicture& picture, const StripFrame& frame, const Margins& margins, double step,
               UnrolledBlade& blade) {
    constexpr int kRowsAcross = 17;
    std::vector<double> blurs;
    blade.threads.resize(UnrolledBlade::kColumns);
    for (std::size_t side = 0; side < 2; ++side) {
        const cv::Mat3f across =
            coloursAt(picture, placesIn(picture, frame, kRowsAcross, [&](int x, int y) {
                          return margins[side][static_cast<std::size_t>(x)] +
                                 (side == 0 ? -0.5 : 0.5) * (y - 0.55 * kRowsAcross) * step;
                      }));
        cv::Mat3f steady;
        cv::blur(across, steady, {15, 1});
        for (int x = 0; x < UnrolledBlade::kColumns; ++x) {
            blade.threads[static_cast<std::size_t>(x)] += 0.5F * threadIn(steady.col(3 * x + 1));
            blurs.push_back(0.5 * step * frame.step() * blurIn(across.col(3 * x + 1)));
        }
    }
    std::erase(blurs, 0.0);
    constexpr double kLeastBlurPx = 0.82;  // A camera sharpens a strong edge more than it does the veins.
    blade.blurPx = static_cast<float>(std::max(kLeastBlurPx, quantile(blurs, 0.5)));
}

}  // namespace

UnrolledBlade UnrolledBlade::part(glm::vec2 span, const UnrolledBlade& seen) const {
    const auto columnOf = [&](int x) {
        return glm::mix(span.x, span.y, (static_cast<float>(x) + 0.5F) / kColumns) * kColumns - 0.5F;
    };
    UnrolledBlade result{.colours = Grid<glm::vec3>::generate(kColumns, kRows, [&](int x, int y) {
                             return colours.interpolated({columnOf(x), y});
                         })};
    for (int x = 0; x < kColumns; ++x) {
        const auto column = static_cast<std::size_t>(std::clamp(roundToInt(columnOf(x)), 0, kColumns - 1));
        result.threads.push_back(threads[column]);
        result.reaches.push_back(reaches[column] / (span.y - span.x));
    }

    cv::Mat pixels(kRows, kColumns, CV_32FC3, result.colours.cells().data());
    cv::GaussianBlur(pixels, pixels, {}, 0.5, seen.blurPx * kRows / std::max(seen.widthPx, 8.0F));
    return result;
}

std::optional<UnrolledBlade> unrollBlade(const Photo& photo, const QPolygonF& midrib,
                                         const QPolygonF& outline) {
    constexpr double kShortestPx = 40.0;
    const StripFrame frame(midrib);
    if (frame.step() * kSearchLength < kShortestPx)
        return std::nullopt;
    // Twice the strip's detail, for the veins of a slender blade.
    const int side = std::max(photo.size().width(), photo.size().height());
    const WorkingPicture picture(
        photo, std::clamp(roundToInt(2.0 * side / frame.step()), std::min(side, 64), std::min(side, 4000)));
    const cv::Mat2f places =
        placesIn(picture, frame, 2 * StripFrame::kMiddle + 1, [](int, int y) { return y; });
    const Strip strip{coloursAt(picture, places), maskAt(cv::Mat1b(picture.rgb.size(), 255), places)};
    if (cv::countNonZero(strip.shown.row(strip.middle())) < 0.8 * kSearchLength)
        return std::nullopt;
    const Margins margins =
        outline.isEmpty() ? findMargins(strip) : marginsOf(maskAt(maskOf(outline, picture), places));
    const std::vector<float> middle = findMidrib(strip, margins);

    UnrolledBlade blade;
    const double blur = std::max(1.0, 1.0 / frame.step());  // An edge takes a pixel or two of the background.
    // Veins follow the blade's general width, and only its edge goes in and out.
    const Margins general{smoothed(margins[0], 14.0), smoothed(margins[1], 14.0)};
    constexpr int kFineRows = 2 * UnrolledBlade::kRows;
    blade.colours = reducedTo(
        coloursAt(picture,
                  placesIn(picture, frame, kFineRows,
                           [&](int x, int y) {
                               const double across = 2.0 * (y + 0.5) / kFineRows - 1.0;
                               const auto column = static_cast<std::size_t>(x);
                               const std::size_t half = across < 0.0 ? 0 : 1;
                               const double own = std::abs(margins[half][column] - middle[column]);
                               const double reach =
                                   glm::mix(std::min<double>(std::abs(general[half][column] - middle[column]),
                                                             1.2 * own),
                                            own, square(square(across)));
                               return middle[column] + across * std::max(0.5 * reach, reach - 1.2 * blur);
                           })),
        UnrolledBlade::kRows);
    readEdges(picture, frame, margins, blur, blade);
    int cutOff = 0;
    for (int x = 1; x < kSearchLength; x += 3) {
        const auto column = static_cast<std::size_t>(x);
        const glm::vec2 rows(margins[0][column], margins[1][column]);
        blade.reaches.push_back(glm::abs(rows - middle[column]) / float{kSearchLength});
        blade.widthPx = std::max(blade.widthPx, (rows.y - rows.x) * static_cast<float>(frame.step()));
        blade.outline.prepend(frame.toPhoto(x, rows.x));
        blade.outline.append(frame.toPhoto(x, rows.y));
        for (const float beyond : {rows.x - 3.0F, rows.y + 3.0F})
            cutOff += beyond < 0.0F || roundToInt(beyond) >= strip.shown.rows ||
                              strip.shown(roundToInt(beyond), x) == 0
                          ? 1
                          : 0;
    }
    blade.showsMargins = cutOff < UnrolledBlade::kColumns * 2 / 3;
    return blade;
}

}  // namespace fieldlight
