#include "core/optics/colour.h"
#include <glm/gtc/color_space.hpp>

namespace fieldlight {
namespace {

struct CieRow {
    double x, y, z, d65;
};

/// The CIE 1931 2° observer and illuminant D65 (CIE 15:2004), from 400 to 780 nm.
constexpr std::array<CieRow, 39> kCie{{
    {0.01431, 0.000396, 0.06785, 82.755},  // 400
    {0.04351, 0.00121, 0.2074, 91.486},    // 410
    {0.13438, 0.004, 0.6456, 93.432},      // 420
    {0.2839, 0.0116, 1.3856, 86.682},      // 430
    {0.34828, 0.023, 1.7471, 104.87},      // 440
    {0.3362, 0.038, 1.7721, 117.01},       // 450
    {0.2908, 0.06, 1.6692, 117.81},        // 460
    {0.19536, 0.09098, 1.2876, 114.86},    // 470
    {0.09564, 0.13902, 0.81295, 115.92},   // 480
    {0.03201, 0.20802, 0.46518, 108.81},   // 490
    {0.0049, 0.323, 0.272, 109.35},        // 500
    {0.0093, 0.503, 0.1582, 107.8},        // 510
    {0.06327, 0.71, 0.07825, 104.79},      // 520
    {0.1655, 0.862, 0.04216, 107.69},      // 530
    {0.2904, 0.954, 0.0203, 104.4},        // 540
    {0.43345, 0.99495, 0.00875, 104.05},   // 550
    {0.5945, 0.995, 0.0039, 100},          // 560
    {0.7621, 0.952, 0.0021, 96.334},       // 570
    {0.9163, 0.87, 0.00165, 95.788},       // 580
    {1.0263, 0.757, 0.0011, 88.686},       // 590
    {1.0622, 0.631, 0.0008, 90.006},       // 600
    {1.0026, 0.503, 0.00034, 89.599},      // 610
    {0.85445, 0.381, 0.00019, 87.699},     // 620
    {0.6424, 0.265, 5e-05, 83.289},        // 630
    {0.4479, 0.175, 2e-05, 83.699},        // 640
    {0.2835, 0.107, 0, 80.027},            // 650
    {0.1649, 0.061, 0, 80.215},            // 660
    {0.0874, 0.032, 0, 82.278},            // 670
    {0.04677, 0.017, 0, 78.284},           // 680
    {0.0227, 0.00821, 0, 69.721},          // 690
    {0.011359, 0.004102, 0, 71.609},       // 700
    {0.0057903, 0.002091, 0, 74.349},      // 710
    {0.0028993, 0.001047, 0, 61.604},      // 720
    {0.00144, 0.00052, 0, 69.886},         // 730
    {0.00069008, 0.0002492, 0, 75.087},    // 740
    {0.0003323, 0.00012, 0, 63.593},       // 750
    {0.00016615, 6e-05, 0, 46.418},        // 760
    {8.3075e-05, 3e-05, 0, 66.805},        // 770
    {4.151e-05, 1.499e-05, 0, 63.383},     // 780
}};

constexpr double kSrgbExponent = 2.4;

/// IEC 61966-2-1, column by column.
const glm::dmat3 kRgbToXyz{0.4124564, 0.2126729, 0.0193339, 0.3575761, 0.7151522,
                           0.1191920, 0.1804375, 0.0721750, 0.9503041};
const glm::dmat3 kXyzToRgb = glm::inverse(kRgbToXyz);
const glm::dvec3 kWhiteXyz = kRgbToXyz * glm::dvec3(1.0);

double hueDegrees(double a, double b) {
    const double hue = glm::degrees(std::atan2(b, a));
    return hue < 0.0 ? hue + 360.0 : hue;
}

double chromaWeight(double chroma) {
    const double power = std::pow(chroma, 7.0);
    return std::sqrt(power / (power + std::pow(25.0, 7.0)));
}

}  // namespace

LinearRgb toLinearRgb(const Spectrum& spectrum) {
    glm::dvec3 sum(0.0);
    glm::dvec3 white(0.0);
    for (std::size_t i = 0; i < kCie.size(); ++i) {
        const glm::dvec3 weight = glm::dvec3(kCie[i].x, kCie[i].y, kCie[i].z) * kCie[i].d65;
        sum += weight * spectrum[i];
        white += weight;
    }
    // Scaling by the table's own white keeps a flat spectrum exactly grey, though the table starts at 400 nm.
    return LinearRgb::from(kXyzToRgb * (sum / white * kWhiteXyz));
}

LinearRgb toLinearRgb(const Lab& colour) {
    const auto expand = [](double root) {
        return root > 6.0 / 29.0 ? root * root * root : (116.0 * root - 16.0) * 27.0 / 24389.0;
    };
    const double y = (colour.l + 16.0) / 116.0;
    return LinearRgb::from(kXyzToRgb * (kWhiteXyz * glm::dvec3(expand(y + colour.a / 500.0), expand(y),
                                                               expand(y - colour.b / 200.0))));
}

LinearRgb toLinearRgb(const QColor& colour) {
    return decodeSrgb({colour.redF(), colour.greenF(), colour.blueF()});
}

LinearRgb decodeSrgb(const glm::dvec3& encoded) {
    return LinearRgb::from(glm::convertSRGBToLinear(encoded, kSrgbExponent));
}

QColor toQColor(const LinearRgb& colour) {
    const glm::ivec3 codes = glm::round(255.0 * encodeSrgb(colour));
    return {codes.r, codes.g, codes.b};
}

glm::dvec3 encodeSrgb(const LinearRgb& colour) {
    return glm::convertLinearToSRGB(colour.vector(), kSrgbExponent);
}

Lab toLab(const LinearRgb& colour) {
    const auto compress = [](double ratio) {
        return ratio > 216.0 / 24389.0 ? std::cbrt(ratio) : (24389.0 / 27.0 * ratio + 16.0) / 116.0;
    };
    const glm::dvec3 xyz = kRgbToXyz * colour.vector() / kWhiteXyz;
    const double y = compress(xyz.y);
    return {116.0 * y - 16.0, 500.0 * (compress(xyz.x) - y), 200.0 * (y - compress(xyz.z))};
}

double deltaE00(const Lab& first, const Lab& second) {
    const double stretch =
        1.5 - 0.5 * chromaWeight(0.5 * (std::hypot(first.a, first.b) + std::hypot(second.a, second.b)));
    const double chroma1 = std::hypot(stretch * first.a, first.b);
    const double chroma2 = std::hypot(stretch * second.a, second.b);
    const double hue1 = hueDegrees(stretch * first.a, first.b);
    const double hue2 = hueDegrees(stretch * second.a, second.b);

    double hueStep = hue2 - hue1;
    double hue = 0.5 * (hue1 + hue2);
    if (std::abs(hueStep) > 180.0) {
        hueStep -= std::copysign(360.0, hueStep);
        hue += hue < 180.0 ? 180.0 : -180.0;
    }
    const auto cosine = [](double degrees) { return std::cos(glm::radians(degrees)); };
    const double chroma = 0.5 * (chroma1 + chroma2);
    const double offMiddle = square(0.5 * (first.l + second.l) - 50.0);
    const double hueWeight = 1.0 - 0.17 * cosine(hue - 30.0) + 0.24 * cosine(2.0 * hue) +
                             0.32 * cosine(3.0 * hue + 6.0) - 0.20 * cosine(4.0 * hue - 63.0);
    const double dl = (second.l - first.l) / (1.0 + 0.015 * offMiddle / std::sqrt(20.0 + offMiddle));
    const double dc = (chroma2 - chroma1) / (1.0 + 0.045 * chroma);
    const double dh = 2.0 * std::sqrt(chroma1 * chroma2) * std::sin(glm::radians(0.5 * hueStep)) /
                      (1.0 + 0.015 * chroma * hueWeight);
    const double rotation =
        -2.0 * chromaWeight(chroma) * std::sin(glm::radians(60.0 * std::exp(-square((hue - 275.0) / 25.0))));
    return std::sqrt(dl * dl + dc * dc + dh * dh + rotation * dc * dh);
}

}  // namespace fieldlight
