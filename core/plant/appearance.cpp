#include "core/plant/appearance.h"

#include "core/base/baked.h"
#include "core/base/error.h"
#include "core/formats/picture_file.h"
#include "core/plant/growth_stage.h"

#include <QBuffer>
#include <QDir>
#include <QImage>

namespace fieldlight {
namespace {

constexpr int kColumns = AppearanceTextures::kColumns;
constexpr int kRows = AppearanceTextures::kRows;
constexpr float kLeafToLeaf = 0.09F;

const std::array<std::pair<const char*, Grid<glm::vec3> AppearanceTextures::*>, 4> kTextureFiles{{
    {"structure.png", &AppearanceTextures::structure},
    {"pigment.png", &AppearanceTextures::pigment},
    {"gloss.png", &AppearanceTextures::gloss},
    {"thickness.png", &AppearanceTextures::thickness},
}};

Grid<glm::vec3> textureFrom(const QImage& file) {
    const QImage image = file.convertToFormat(QImage::Format_RGB32)
                             .scaled(kColumns, kRows, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    return Grid<glm::vec3>::generate(kColumns, kRows, [&](int x, int y) {
        const QRgb pixel = image.pixel(x, y);
        return glm::vec3(qRed(pixel), qGreen(pixel), qBlue(pixel)) / 255.0F;
    });
}

QImage pictureOf(const Grid<glm::vec3>& texture) {
    QImage image(texture.columns(), texture.rows(), QImage::Format_RGB32);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const Texel texel = toTexel({texture(x, y), 1.0F});
            image.setPixel(x, y, qRgb(texel.r, texel.g, texel.b));
        }
    }
    return image;
}

/// Veins feed the tissue beside them, so their green outlasts the rest a little way to each side.
float nearnessToVein(const Grid<glm::vec3>& structure, int x, int y) {
    constexpr int kReach = kRows / 40;
    float nearness = 0.0F;
    for (int dy = -kReach; dy <= kReach; ++dy) {
        const glm::vec3& at = structure.clamped(x, y + dy);
        const float large = std::max(at.r, saturate((at.g - 0.25F) / 0.4F));
        nearness = std::max(nearness, large * (1.0F - static_cast<float>(std::abs(dy)) / (kReach + 1)));
    }
    return glm::smoothstep(0.1F, 1.0F, nearness);
}

}  // namespace

AppearanceTextures readTextures(const QString& folder) {
    AppearanceTextures textures = maizeTextures();
    bool any = false;
    for (const auto& [name, member] : kTextureFiles) {
        if (QDir(folder).exists(name)) {
            textures.*member = textureFrom(readPicture(QDir(folder).filePath(name)));
            any = true;
        }
    }
    if (!any)
        throw Error(
            folder,
            Text::tr("This is not a folder with structure.png, pigment.png, gloss.png or thickness.png "
                     "in it. Export the leaf textures to get a set to edit."));
    return textures;
}

QStringList textureFilesIn(const QString& folder) {
    QStringList files;
    for (const auto& [name, member] : kTextureFiles) {
        if (QDir(folder).exists(name))
            files << QDir(folder).filePath(name);
    }
    return files;
}

void writeTextures(const AppearanceTextures& textures, const QString& folder) {
    for (const auto& [name, member] : kTextureFiles) {
        if (QDir(folder).exists(name))
            throw Error(
                QDir(folder).filePath(name),
                Text::tr("This texture is there already, and may hold your edits. Choose an empty folder."));
    }
    if (!QDir().mkpath(folder))
        throw Error(folder, Text::tr("The folder could not be made. Choose another place."));
    QStringList written;
    try {
        for (const auto& [name, member] : kTextureFiles) {
            savePicture(QDir(folder).filePath(name), pictureOf(textures.*member));
            written << QDir(folder).filePath(name);
        }
    } catch (const Error&) {
        for (const QString& path : written)
            QFile::remove(path);
        throw;
    }
}

QByteArray encodeTexture(const Grid<glm::vec3>& texture) {
    QBuffer png;
    pictureOf(texture).save(&png, "PNG");
    return png.data();
}

AppearanceTextures withPigmentPattern(AppearanceTextures textures, const QByteArray& png) {
    const QImage picture = QImage::fromData(png, "PNG");
    if (picture.isNull())
        throw Error(Text::tr("The scene's \"photographed-pigments\" are damaged. Remove them in a text "
                             "editor, and match the photograph again."));
    std::ranges::transform(textures.pigment.cells(), textureFrom(picture).cells(),
                           textures.pigment.cells().begin(), std::multiplies());
    return textures;
}

Appearance prepareAppearance(const AppearanceTextures& textures) {
    Appearance appearance;
    appearance.leafToLeaf = kLeafToLeaf;
    glm::dvec4 sum(0.0);
    for (int y = 0; y < kRows; ++y) {
        for (int x = 0; x < kColumns; ++x)
            sum += glm::dvec4(textures.pigment(x, y), 1.0) *
                   static_cast<double>(relativeBladeWidth((static_cast<float>(x) + 0.5F) / kColumns));
    }
    // A channel that is black all over says nothing about where its pigment lies, so it is taken as even.
    const glm::bvec3 blank = glm::equal(glm::dvec3(sum), glm::dvec3(0.0));
    appearance.pigmentScale = glm::mix(glm::vec3(sum.w / glm::dvec3(sum)), glm::vec3(1.0F), blank);
    appearance.tissue = Grid<Texel>::generate(kColumns, kRows, [&](int x, int y) {
        return toTexel(
            {glm::mix(textures.pigment(x, y), glm::vec3(1.0F), blank), textures.thickness(x, y).g});
    });

    const Grid<float> nearness = Grid<float>::generate(
        kColumns, kRows, [&](int x, int y) { return nearnessToVein(textures.structure, x, y); });
    appearance.surface = Grid<Texel>::generate(kColumns, kRows, [&](int x, int y) {
        // On the upper face veins lie in furrows, and the blade swells between them.
        const auto depth = [&](int dy) {
            return 0.5F * textures.structure.clamped(x, y + dy).g + 0.75F * nearness.clamped(x, y + dy);
        };
        return toTexel({textures.gloss(x, y).g, 0.5F + 0.5F * (depth(1) - depth(-1)),
                        textures.structure(x, y).r, nearness(x, y)});
    });
    return appearance;
}

const Appearance& maizeAppearance() {
    const auto made = [] { return prepareAppearance(maizeTextures()); };
    static const Appearance appearance{
        .tissue = bakedOr("tissue", [&] { return made().tissue; }),
        .surface = bakedOr("surface", [&] { return made().surface; }),
        .pigmentScale =
            bakedOr("pigment-scale", [&] { return Grid<glm::vec3>(1, 1, made().pigmentScale); })(0, 0),
        .leafToLeaf = kLeafToLeaf};
    return appearance;
}

Appearance uniformAppearance() {
    return {.tissue = Grid<Texel>(2, 2, {255, 255, 255, 64}),
            .surface = Grid<Texel>(2, 2, {128, 128, 0, 0}),
            .pigmentScale = glm::vec3(1.0F),
            .leafToLeaf = 0.0F};
}

}  // namespace fieldlight
