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

void TerrainPass::schedule(const Ground& ground) {
    const Terrain& terrain = *ground.terrain;
    const glm::ivec2 size = terrain.heights().size();
    const int layerCount = std::min(static_cast<int>(ground.layers.size()), kMaxGroundLayers);
    m_heights.upload(terrain.heights());
    m_measured.upload(terrain.measured());
    m_layers.upload(Grid<glm::vec4>::generate(2, layerCount, [&](int column, int row) {
        const GroundLayer& layer = ground.layers[static_cast<std::size_t>(row)];
        return column == 0 ? glm::vec4(layer.colour.vector(), layer.pattern)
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
    m_normals.schedule(size);
    m_splat.schedule(size);
}

}  // namespace fieldlight
