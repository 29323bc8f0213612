#include "render/passes/terrain_pass.h"

#include "core/terrain/ground_textures.h"

#include <Qt3DCore/QEntity>
#include <Qt3DRender/QShaderImage>

namespace fieldlight {

gpu::ProgramSource terrainProgram(const QString& fragment, const QStringList& defines) {
    return {{"terrain.vert", "terrain.tesc", "terrain.tese", fragment},
            defines + QStringList(QString("PATCH_QUADS %1.0").arg(kPatchQuads))};
}

TerrainPass::TerrainPass(gpu::Engine& engine) : m_engine(engine), m_normals(engine), m_splat(engine) {
    m_normals.setProgram({{"terrain_normals.comp"}});
    m_splat.setProgram({{"terrain_splat.comp"}});
    const GroundTextures& textures = groundTextures();
    gpu::DataTexture(engine, "soilDetail", gpu::Sampling::Tiled).upload(textures.soil);
    gpu::DataTexture(engine, "coverDetail", gpu::Sampling::Tiled).upload(textures.cover);
    gpu::DataTexture(engine, "patches", gpu::Sampling::Tiled).upload(textures.patches);
}

void TerrainPass::uploadPictures(const GroundCover& cover) {
    const auto upload = [this](const QString& name, const Grid<Texel>& picture, gpu::Sampling sampling) {
        if (!picture.empty())
            m_pictures.try_emplace(name, m_engine, name, sampling).first->second.upload(picture);
    };
    for (std::size_t i = 0; i < cover.pictures.size(); ++i)
        upload(QString("picture%1").arg(i), cover.pictures[i], gpu::Sampling::Tiled);
    upload("soilPicture", cover.soil, gpu::Sampling::Tiled);
    upload("aerial", cover.aerial, gpu::Sampling::Mipmapped);
    const glm::vec2 perM = 1.0F / (glm::vec2(cover.aerialPlacement.size) * cover.aerialPlacement.cellM);
    m_engine.setUniform("uAerial", {perM, -cover.aerialPlacement.corner * perM});
    m_engine.setUniform("uPicturesPerM", cover.picturesPerM);
}

void TerrainPass::schedule(const Terrain& terrain, const GroundCover& cover) {
    uploadPictures(cover);
    const glm::ivec2 size = terrain.heights().size();
    const int layerCount = std::min(static_cast<int>(cover.layers.size()), kMaxGroundLayers);
    m_heights.upload(terrain.heights());
    m_measured.upload(terrain.measured());
    m_layers.upload(Grid<glm::vec4>::generate(2, layerCount, [&](int column, int row) {
        const GroundLayer& layer = cover.layers[static_cast<std::size_t>(row)];
        const int picture = cover.pictureOfLayer[static_cast<std::size_t>(row)];
        return column == 0 ? glm::vec4(layer.colour.vector(),
                                       picture < 0 ? static_cast<int>(layer.pattern) : 4 + picture)
                           : glm::vec4(layer.lowestM, layer.highestM, layer.gentlestDeg, layer.steepestDeg);
    }));
    m_engine.setUniform("uTerrainGrid", {1.0F / terrain.cellM(), terrain.toGrid({0.0F, 0.0F})});
    m_engine.setUniform("uTerrain", {terrain.datumM(), layerCount, 1.0F / glm::vec2(size)});

    delete std::exchange(m_derived, new Qt3DCore::QNode(m_engine.root()));
    const auto derive = [&](const QString& name, gpu::Format format) {
        Qt3DRender::QAbstractTexture* texture = gpu::makeTexture(m_derived, format, gpu::Sampling::Smooth);
        texture->setSize(size.x, size.y);
        auto* image = new Qt3DRender::QShaderImage(m_derived);
        image->setTexture(texture);
        image->setAccess(Qt3DRender::QShaderImage::WriteOnly);
        m_engine.bind(name, texture);
        m_engine.bind(name + "Out", image);
    };
    derive("slopes", gpu::Formats::RGBA16F);
    derive("splatColour", gpu::Formats::RGBA8_UNorm);
    derive("splatPattern", gpu::Formats::RGBA8_UNorm);
    derive("splatPicture", gpu::Formats::RGBA8_UNorm);
    m_normals.schedule(size);
    m_splat.schedule(size);
}

}  // namespace fieldlight
