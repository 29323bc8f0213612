#include "core/trace/smoothing.h"

namespace fieldlight {
namespace {

constexpr std::array kTaps{0.25F, 0.5F, 0.25F};

/// A pixel whose samples happened to be dark also seems sure of itself. Taking the variance from the
/// neighbourhood keeps that from darkening the picture.
Grid<float> noiseAround(const Grid<Estimate>& values) {
    return Grid<float>::generate(values.columns(), values.rows(), [&](int x, int y) {
        float variance = 0.0F;
        for (int i = 0; i < 9; ++i)
            variance += values.clamped(x + i % 3 - 1, y + i / 3 - 1).variance / 9.0F;
        return variance;
    });
}

/// One pass. Each pair of pixels trades the same share both ways, so the sum of the light is kept.
/// `kinship(here, there)` is from 0 to 1, and the same in either order.
template <typename Kinship>
Grid<Estimate> traded(const Grid<Estimate>& values, int stride, const Kinship& kinship) {
    const Grid<float> noise = noiseAround(values);
    return Grid<Estimate>::generate(values.columns(), values.rows(), [&](int x, int y) {
        const Estimate& own = values(x, y);
        Estimate sum;
        float kept = 1.0F;
        for (std::size_t i = 0; i < 9; ++i) {
            const glm::ivec2 at = glm::ivec2(x, y) + stride * (glm::ivec2(i % 3, i / 3) - 1);
            if (i == 4 || !values.contains(at.x, at.y))
                continue;
            const Estimate& other = values(at.x, at.y);
            const float surprise =
                square(luminance(other.mean - own.mean)) / (noise(x, y) + noise(at.x, at.y) + 1e-14F);
            const float share =
                kTaps[i % 3] * kTaps[i / 3] * kinship(glm::ivec2(x, y), at) * std::exp(-surprise / 16.0F);
            sum.mean += share * other.mean;
            sum.variance += share * share * other.variance;
            kept -= share;
        }
        return Estimate{sum.mean + kept * own.mean, sum.variance + kept * kept * own.variance};
    });
}

}  // namespace

Grid<glm::vec4> developFilm(const Grid<FilmPixel>& film) {
    return Grid<glm::vec4>::generate(film.columns(), film.rows(), [&](int x, int y) {
        return glm::vec4(film(x, y).sharp.mean + film(x, y).ambient.mean, film(x, y).covered);
    });
}

Grid<glm::vec4> smoothFilm(const Grid<FilmPixel>& film, const Camera& camera, float leafWidthM) {
    const auto perPixel = [&](const auto& value) {
        return Grid<decltype(value(film(0, 0)))>::generate(film.columns(), film.rows(),
                                                           [&](int x, int y) { return value(film(x, y)); });
    };
    // Dividing by the albedo takes veins and symptoms out of the filter's way.
    const auto albedoOf = [](const FilmPixel& pixel) { return pixel.albedo + 1e-3F; };
    Grid<Estimate> ambient = perPixel([&](const FilmPixel& pixel) {
        return Estimate{pixel.ambient.mean / albedoOf(pixel),
                        pixel.ambient.variance / square(luminance(albedoOf(pixel)))};
    });
    const auto onOneSurface = [&](const glm::ivec2& here, const glm::ivec2& there) {
        const FilmPixel& a = film(here.x, here.y);
        const FilmPixel& b = film(there.x, there.y);
        const float depthM = 0.5F * (a.depthM + b.depthM);
        const float slackM = 2.0F * leafWidthM + 0.02F * camera.spread * depthM +
                             4.0F * camera.pixelSizeAt(depthM) * glm::length(glm::vec2(here - there));
        const glm::vec3 turn = a.normal - b.normal;
        return std::min(a.covered, b.covered) <= 0.0F
                   ? 0.0F
                   : std::exp(-square((a.depthM - b.depthM) / slackM) - 2.0F * glm::dot(turn, turn) -
                              2.0F * square(a.plants - b.plants));
    };
    for (const int stride : {1, 2, 4, 1})
        ambient = traded(ambient, stride, onOneSurface);

    Grid<Estimate> all = perPixel([](const FilmPixel& pixel) { return pixel.sharp; });
    for (std::size_t i = 0; i < all.cells().size(); ++i)
        all.cells()[i].mean += ambient.cells()[i].mean * albedoOf(film.cells()[i]);
    const Grid<float> unresolved = perPixel([&](const FilmPixel& pixel) {
        return glm::smoothstep(0.6F, 1.0F, pixel.covered) *
               glm::smoothstep(0.5F, 4.0F, camera.pixelSizeAt(pixel.depthM) / leafWidthM);
    });

    all = traded(all, 1, [&](const glm::ivec2& a, const glm::ivec2& b) {
        return unresolved(a.x, a.y) * unresolved(b.x, b.y);
    });
    return Grid<glm::vec4>::generate(film.columns(), film.rows(), [&](int x, int y) {
        return glm::vec4(all(x, y).mean, film(x, y).covered);
    });
}

}  // namespace fieldlight
