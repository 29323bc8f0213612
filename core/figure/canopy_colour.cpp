#include "core/figure/canopy_colour.h"

#include "core/plant/plant_mesh.h"

namespace fieldlight {
namespace {

glm::dvec3 encoded(const LinearRgb& colour) {
    return glm::max(encodeSrgb(colour), 1e-6);
}

}  // namespace

double CanopyColour::excessGreen() const {
    const glm::dvec3 c = encoded(colour);
    return (2.0 * c.g - c.r - c.b) / (c.r + c.g + c.b);
}

double CanopyColour::vari() const {
    const glm::dvec3 c = encoded(colour);
    return (c.g - c.r) / std::max(c.g + c.r - c.b, 1e-3);
}

double CanopyColour::dgci() const {
    const glm::vec3 c = encoded(colour);
    const QColor hsv = QColor::fromRgbF(c.r, c.g, c.b).toHsv();
    return ((360.0 * std::max(0.0F, hsv.hueF()) - 60.0) / 60.0 + (1.0 - hsv.saturationF()) +
            (1.0 - hsv.valueF())) /
           3.0;
}

CanopyColour measureCanopy(const Grid<glm::vec4>& radiance, const Grid<glm::vec4>& identity) {
    glm::dvec4 plants(0.0);
    double land = 0.0;
    for (std::size_t i = 0; i < radiance.cells().size(); ++i) {
        const auto organ = static_cast<Organ>(identity.cells()[i].y);
        land += organ == Organ::Sky ? 0.0 : 1.0;
        plants += organ >= Organ::Blade ? glm::dvec4(glm::dvec3(radiance.cells()[i]), 1.0) : glm::dvec4(0.0);
    }
    return {LinearRgb::from(glm::dvec3(plants) / std::max(1.0, plants.w)), plants.w / std::max(1.0, land)};
}

QColor colourOnRamp(const std::array<glm::dvec3, 5>& stops, double share) {
    const double place = std::clamp(share, 0.0, 0.99999) * static_cast<double>(stops.size() - 1);
    const auto below = static_cast<std::size_t>(place);
    const glm::ivec3 colour = glm::mix(stops[below], stops[below + 1], glm::fract(place));
    return {colour.r, colour.g, colour.b};
}

QColor scaleColour(double share) {
    return colourOnRamp({{{8, 6, 24}, {78, 24, 110}, {180, 56, 90}, {246, 140, 30}, {252, 250, 170}}}, share);
}

QImage differencePicture(const QImage& first, const QImage& second) {
    const QImage other = second.scaled(first.size());
    QImage result(first.size(), QImage::Format_RGB32);
    uchar* const bytes = result.bits();
    std::array<double, 256> linear{};
    for (std::size_t code = 0; code < linear.size(); ++code)
        linear[code] = decodeSrgb(glm::dvec3(static_cast<double>(code) / 255.0)).g;
    const auto decoded = [&](QRgb pixel) {
        return LinearRgb{linear[pixel >> 16U & 255U], linear[pixel >> 8U & 255U], linear[pixel & 255U]};
    };
    tbb::parallel_for(0, first.height(), [&](int y) {
        auto* row = reinterpret_cast<QRgb*>(bytes + y * result.bytesPerLine());
        for (int x = 0; x < first.width(); ++x) {
            const bool same = first.pixel(x, y) == other.pixel(x, y);
            row[x] = scaleColour(same ? 0.0
                                      : deltaE00(decoded(first.pixel(x, y)), decoded(other.pixel(x, y))) /
                                            kDifferenceScale)
                         .rgb();
        }
    });
    return result;
}

}  // namespace fieldlight
