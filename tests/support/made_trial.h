#pragma once

#include "tests/support/made_files.h"

namespace fieldlight::test {

/// A made-up trial of four plots by two, on the field of `writeSmallDem`, with soil to its south. Plot 101 is
/// pale.
inline constexpr const char* kTrialCorners = "500000,4600000 500048,4600000 500048,4599964 500000,4599964";

/// Its reflectance at a wavelength, times `scale`, plus `offset`. Each pixel is lit a little differently.
[[nodiscard]] inline Grid<float> trialBand(int nm, float scale = 1.0F, float offset = 0.0F,
                                           float paleness = 1.0F) {
    // Well fed, pale and soil
    static const QMap<int, glm::vec3> spectra{
        {444, {0.021F, 0.024F, 0.06F}}, {475, {0.024F, 0.028F, 0.08F}}, {531, {0.045F, 0.06F, 0.1F}},
        {560, {0.055F, 0.07F, 0.11F}},  {600, {0.09F, 0.1F, 0.13F}},    {650, {0.03F, 0.04F, 0.14F}},
        {668, {0.026F, 0.035F, 0.15F}}, {705, {0.1F, 0.125F, 0.17F}},   {717, {0.15F, 0.17F, 0.18F}},
        {740, {0.36F, 0.35F, 0.19F}},   {840, {0.5F, 0.45F, 0.22F}}};
    const glm::vec3 of = spectra.value(nm);
    return Grid<float>::generate(48, 48, [&](int x, int y) {
        const float light = 1.0F + 0.05F * std::sin(2.1F * static_cast<float>(x + 7 * y));
        return (y >= 36 ? of.z : (x < 12 && y < 18 ? glm::mix(of.x, of.y, paleness) : of.x)) * light * scale +
               offset;
    });
}

}  // namespace fieldlight::test
