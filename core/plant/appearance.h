#pragma once

#include "core/base/grid.h"

#include <QString>

namespace fieldlight {

/// The four appearance textures of Miao et al. 2016, as users see and edit them. Columns run from collar to
/// tip, and rows from margin to margin. Values are 0 to 1, and are numbers, not colours.
struct AppearanceTextures {
    static constexpr int kColumns = 1024;
    static constexpr int kRows = 512;

    Grid<glm::vec3> structure;  ///< Midrib, veins, mesophyll
    Grid<glm::vec3> pigment;    ///< Chlorophyll, carotenoids and brown pigment, each relative to its own mean
    Grid<glm::vec3> gloss;      ///< Grey; one half is a plain cuticle
    Grid<glm::vec3> thickness;  ///< Grey; one quarter is the mesophyll's
};

[[nodiscard]] const AppearanceTextures& maizeTextures();

/// Reads those of structure.png, pigment.png, gloss.png and thickness.png that a folder has, at any size.
/// The others stay as built in.
[[nodiscard]] AppearanceTextures readTextures(const QString& folder);
/// Those that it reads.
[[nodiscard]] QStringList textureFilesIn(const QString& folder);

/// A PNG of a texture of any size.
[[nodiscard]] QByteArray encodeTexture(const Grid<glm::vec3>& texture);
/// Multiplies the pigment texture by such a PNG, so that the veins and the midrib stay.
[[nodiscard]] AppearanceTextures withPigmentPattern(AppearanceTextures textures, const QByteArray& png);

/// Writes the four PNG files into a folder, which is made if need be. Refuses to replace any that are there.
void writeTextures(const AppearanceTextures& textures, const QString& folder);

/// The textures as the leaf shader reads them.
struct Appearance {
    Grid<Texel> tissue;   ///< Chlorophyll, carotenoids, brown pigment, thickness
    Grid<Texel> surface;  ///< Gloss, slope of the relief across the blade, midrib, nearness to a vein
    /// Turns the pigment channels into ratios whose mean over a blade's area is 1.
    glm::vec3 pigmentScale{1.0F};
    /// How much chlorophyll differs from one healthy leaf to the next.
    float leafToLeaf = 0.0F;
};

[[nodiscard]] Appearance prepareAppearance(const AppearanceTextures& textures);
/// That of `maizeTextures`.
[[nodiscard]] const Appearance& maizeAppearance();

/// Tissue that is the same everywhere, as the leaf models assume.
[[nodiscard]] Appearance uniformAppearance();

}  // namespace fieldlight
