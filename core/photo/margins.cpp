#include "core/photo/margins.h"

#include "core/base/statistics.h"

#include <opencv2/imgproc.hpp>

namespace fieldlight {
namespace {

/// The way from the first column to the last that gathers the most, by dynamic programming. A step up or down
/// costs `bending` times its square.
std::vector<float> bestPath(const cv::Mat1f& gains, float bending) {
    constexpr int kSteepest = 3;
    cv::Mat1f total = gains.t();
    cv::Mat1i from(total.size(), 0);
    for (int x = 1; x < total.rows; ++x) {
        for (int y = 0; y < total.cols; ++y) {
            float best = -1e30F;
            for (int k = std::max(0, y - kSteepest); k <= std::min(total.cols - 1, y + kSteepest); ++k) {
                if (const float sum = total(x - 1, k) - bending * static_cast<float>(square(k - y));
                    sum > best) {
                    best = sum;
                    from(x, y) = k;
                }
            }
            total(x, y) += best;
        }
    }
    cv::Point end;
    cv::minMaxLoc(total.row(total.rows - 1), nullptr, nullptr, nullptr, &end);
    std::vector<float> path(static_cast<std::size_t>(total.rows));
    for (int x = total.rows - 1, y = end.x; x >= 0; y = from(x--, y))
        path[static_cast<std::size_t>(x)] = static_cast<float>(y);
    return path;
}

cv::Mat1f lengthsOf(const cv::Mat3f& vectors) {
    cv::Mat1f lengths(vectors.size());
    std::transform(vectors.begin(), vectors.end(), lengths.begin(),
                   [](const cv::Vec3f& each) { return std::sqrt(each.dot(each)); });
    return lengths;
}

/// One side of a strip, with the midrib in its first row.
struct Half {
    cv::Mat3f lab;
    cv::Mat1b shown;
    cv::Mat1f edges;  ///< How strong an edge runs about along it. It levels off toward 2
    cv::Mat1f
        clutter;  ///< How fast the colour changes along it. Veins run that way, so on a blade it is slow

    Half(const cv::Mat3f& colours, const cv::Mat1b& inPicture) : lab(colours), shown(inPicture) {
        cv::Mat smooth;
        cv::Mat3f dx;
        cv::Mat3f dy;
        cv::GaussianBlur(lab, smooth, {}, 1.0);
        cv::Sobel(smooth, dx, CV_32F, 1, 0, 3, 0.125);
        cv::Sobel(smooth, dy, CV_32F, 0, 1, 3, 0.125);
        clutter = lengthsOf(dx);
        cv::blur(clutter, clutter, {9, 3});
        // A vein or the midrib has the same colour on both sides, and a margin has not.
        cv::Mat3f step;
        cv::filter2D(smooth, step, CV_32F, cv::Mat1f({-1, -1, -1, -1, 0, 0, 0, 1, 1, 1, 1}) / 4.0);
        const cv::Mat1f sharp = lengthsOf(dy);
        const cv::Mat1f broad = lengthsOf(step);
        edges = 2.0 * cv::Mat1f(sharp / (sharp + 3.0)).mul(cv::Mat1f(broad / (broad + 10.0)));
    }
};

/// How much likelier each pixel's colour and clutter are on the blade than beside it, from -1 to 1.
class Likeness {
public:
    Likeness(const std::array<Half, 2>& halves, const Margins& reaches) {
        for (std::size_t side = 0; side < 2; ++side) {
            const Half& half = halves[side];
            for (auto pixel = half.shown.begin(); pixel != half.shown.end(); ++pixel) {
                const cv::Point at = pixel.pos();
                const float outward =
                    static_cast<float>(at.y) / (reaches[side][static_cast<std::size_t>(at.x)] + 1.0F);
                if (*pixel != 0 && (outward < 0.9F || (outward > 1.15F && outward < 2.5F))) {
                    m_counts[binOf(half, at)][outward < 1.0F ? 0 : 1] += 1.0F;
                    m_totals[outward < 1.0F ? 0 : 1] += 1.0F;
                }
            }
        }
    }

    [[nodiscard]] float at(const Half& half, const cv::Point& place) const {
        const glm::vec2 shares = m_counts[binOf(half, place)] / m_totals;
        return (shares.x - shares.y) / (shares.x + shares.y + 3e-4F);
    }

private:
    static constexpr int kSteps = 12;

    [[nodiscard]] static std::size_t binOf(const Half& half, const cv::Point& at) {
        const cv::Vec3f lab = half.lab(at);
        const glm::ivec4 steps =
            glm::clamp(glm::ivec4(lab[0] / 10.0F, lab[1] / 8.0F + 7.0F, lab[2] / 8.0F + 2.0F,
                                  1.5F * std::log2(1.0F + 2.0F * half.clutter(at))),
                       0, kSteps - 1);
        const int cell = ((steps.x * kSteps + steps.y) * kSteps + steps.z) * kSteps + steps.w;
        return static_cast<std::size_t>(cell);
    }

    std::vector<glm::vec2> m_counts =
        std::vector<glm::vec2>(std::size_t{kSteps} * kSteps * kSteps * kSteps, glm::vec2(0.0F));
    glm::vec2 m_totals{1.0F};
};

/// The margin gains its own edge, and the `belonging` of all that it takes in. That is summed over the
/// logarithm of the distance, so that no width need be known.
template <typename Belonging>
std::vector<float> reachOf(const Half& half, const Belonging& belonging) {
    const float nearest = 0.012F * static_cast<float>(half.lab.cols) + 2.0F;
    cv::Mat1f gains(half.lab.size());
    for (int x = 0; x < gains.cols; ++x) {
        float within = 0.0F;
        float beyond = 0.0F;
        for (int y = 0; y < gains.rows; ++y) {
            const auto distance = static_cast<float>(y);
            if (half.shown(y, x) == 0) {  // The picture's edge is a fair margin, and nothing beyond it is.
                gains(y, x) = within + 0.45F - 0.1F * beyond++;
                continue;
            }
            within += belonging(cv::Point(x, y)) / (distance + nearest);
            gains(y, x) = within + half.edges(y, x) * glm::smoothstep(0.0F, nearest, distance);
        }
    }
    return bestPath(gains, 0.25F);
}

}  // namespace

std::vector<float> smoothed(std::vector<float> path, double sigma) {
    cv::GaussianBlur(path, path, {}, sigma, sigma, cv::BORDER_REPLICATE);
    return path;
}

Margins marginsOf(const cv::Mat1b& inside) {
    cv::Mat1b closed;  // On white paper, a pale midrib leaves a notch in the mask.
    cv::morphologyEx(inside, closed, cv::MORPH_CLOSE, cv::Mat1b(inside.cols / 40 | 1, 1, 1));
    const int middle = inside.rows / 2;
    Margins margins;
    for (int x = 0; x < inside.cols; ++x) {
        for (const int way : {-1, 1}) {
            int reach = 0;
            while (reach < middle && closed(middle + way * (reach + 1), x) != 0)
                ++reach;
            margins[way < 0 ? 0 : 1].push_back(static_cast<float>(middle + way * reach));
        }
    }
    return {smoothed(margins[0], 1.5), smoothed(margins[1], 1.5)};
}

Margins findMargins(const Strip& strip) {
    cv::Mat3f lab;
    cv::cvtColor(strip.rgb, lab, cv::COLOR_RGB2Lab);
    const auto halfOf = [&](bool upper) {
        cv::Mat3f colours = lab.clone();
        cv::Mat1b shown = strip.shown.clone();
        if (upper) {
            cv::flip(colours, colours, 0);
            cv::flip(shown, shown, 0);
        }
        return Half(colours.rowRange(strip.middle(), lab.rows), shown.rowRange(strip.middle(), lab.rows));
    };
    const std::array<Half, 2> halves{halfOf(true), halfOf(false)};
    // At first nothing is known of the blade but that it is about as smooth as beside its midrib.
    std::vector<double> own;
    for (const Half& half : halves) {
        const cv::Mat1f beside = half.clutter.rowRange(0, std::min(half.clutter.rows, 3 + lab.cols / 30));
        own.insert(own.end(), beside.begin(), beside.end());
    }
    const float smooth = static_cast<float>(quantile(own, 0.6)) + 0.15F;
    const auto smoothness = [&](const Half& half, const cv::Point& at) {
        return 0.5F - glm::smoothstep(1.2F * smooth, 3.0F * smooth, half.clutter(at)) - half.edges(at);
    };
    Margins reaches;
    for (std::size_t side = 0; side < 2; ++side)
        reaches[side] =
            reachOf(halves[side], [&](const cv::Point& at) { return smoothness(halves[side], at); });
    // Then, as in GrabCut, each cut teaches the next what the blade and its surroundings look like.
    for (int pass = 0; pass < 2; ++pass) {
        const Likeness likeness(halves, reaches);
        for (std::size_t side = 0; side < 2; ++side)
            reaches[side] = reachOf(halves[side], [&](const cv::Point& at) {
                return 0.5F * smoothness(halves[side], at) + likeness.at(halves[side], at);
            });
    }
    for (std::size_t side = 0; side < 2; ++side) {
        for (float& row : reaches[side])
            row = static_cast<float>(strip.middle()) + (side == 0 ? -row : row);
        reaches[side] = smoothed(reaches[side], 1.5);
    }
    return reaches;
}

std::vector<float> findMidrib(const Strip& strip, const Margins& margins) {
    float width = 1.0F;
    for (std::size_t x = 0; x < margins[0].size(); ++x)
        width = std::max(width, margins[1][x] - margins[0][x]);
    cv::Mat1f grey;
    cv::Mat1f line;
    cv::Mat1f round;
    cv::cvtColor(strip.rgb, grey, cv::COLOR_RGB2GRAY);
    cv::GaussianBlur(grey, line, {}, 4.0, 0.012 * width + 0.4);
    cv::GaussianBlur(grey, round, {}, 4.0, 0.04 * width + 1.0);
    cv::Mat1f gains = (line - round) / (round + 0.05);
    for (auto gain = gains.begin(); gain != gains.end(); ++gain) {
        const auto x = static_cast<std::size_t>(gain.pos().x);
        const auto y = static_cast<float>(gain.pos().y);
        const float expected =
            0.5F * static_cast<float>(strip.middle()) + 0.25F * (margins[0][x] + margins[1][x]);
        const float own = margins[1][x] - margins[0][x] + 1.0F;
        const float aside = (y - expected) / own;
        // Near a margin, a white background would pass for it.
        const float trust =
            glm::smoothstep(0.1F * width, 0.2F * width, std::min(y - margins[0][x], margins[1][x] - y));
        *gain = trust * std::clamp(*gain, 0.0F, 0.15F) - std::min(square(aside), 1.0F);
    }
    return smoothed(bestPath(gains, 0.25F), 0.02 * gains.cols);
}

}  // namespace fieldlight
