#include "render/passes/terrain_pass.h"

#include "core/terrain/ground/ground_textures.h"
#include "core/world/display.h"

#include "core/world/ground_look.h"
#include <Qt3DCore/QEntity>

namespace fieldlight {

gpu::ProgramSource terrainProgram(const QString& fragment, const QStringList& defines) {

    return {{"terrain.vert", "terrain.tesc", "terrain.tese", fragment},
            defines + QStringList(QString("PATCH_QUADS %1").arg(kPatchQuads))};
}

TerrainPass::TerrainPass(gpu::Engine& engine) : m_engine(engine), m_normals(engine), m_splat(engine) {

    m_splat.setProgram({{"terrain_splat.comp"}});
    const GroundTextures& textures = groundTextures();
    gpu::DataTexture(engine, "soilDetail", gpu::Sampling::Tiled).upload(textures.soil.copy());
    gpu::DataTexture(engine, "coverDetail", gpu::Sampling::Tiled).upload(textures.cover.copy());
    gpu::DataTexture(engine, "patches", gpu::Sampling::Tiled).upload(textures.patches.copy());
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
    gpu::Uniforms& to = m_engine.uniforms();
    to.uAerialScale = perM;
    to.uAerialOffset = -cover.aerialPlacement.corner * perM;
    to.uPicturesPerM = cover.picturesPerM;
}

QStringList mapDefines(const Scene& scene, const World& world) {
    QStringList defines;
    if (world.tree().lattice().isOneTexture())
        defines << "DISPLACED";
    if (scene.wireframe)
        defines << "WIREFRAME";
    if (scene.contourIntervalM > 0.0 && world.isStand())
        defines << "CONTOURS";
    // A live view goes on showing the last world until the one with the wetness is built.
    if (scene.colouring == GroundColouring::Aerial && world.isStand())
        defines << "NO_CROP";
    else if (scene.colouring == GroundColouring::Wetness && world.isStand() && world.wetness)
        defines << "BY_VALUE"
                << "BY_WETNESS";
    else if (scene.colouring != GroundColouring::Natural && world.isStand())
        defines << "BY_VALUE" << (scene.colouring == GroundColouring::Slope ? "BY_SLOPE" : "BY_ELEVATION");
    if (reliefStopsOf(scene, world) > 0.0F)
        defines << "RELIEF";
    if (world.variesIn(scene))
        defines << "UNEVEN";
    const LandShown land = LandShown::of(scene, world);
    if (land.scenery)
        defines << "SCENERY";
    if (land.underfoot)
        defines << "UNDERFOOT";
    if (land.roads != nullptr)
        defines << "ROADS";
    if (world.landmarksIn(scene) != nullptr)
        defines << "LANDMARKS";
    return defines;
}

void TerrainPass::setMapStyle(const Scene& scene, const World& world) {
    const ColourRamp ramp = rampFor(scene.colouring, world.terrain(), world.wetness.get());
    m_ramp.upload(Grid<glm::vec4>::generate(
        256, 1, [&](int x, int) { return glm::vec4(toLinearRgb(ramp.at(x / 255.0)).vector(), 1.0); }));
    gpu::Uniforms& to = m_engine.uniforms();
    to.uRampLow = static_cast<float>(ramp.range.x);
    to.uRampHigh = static_cast<float>(ramp.range.y);
    to.uContourIntervalM = static_cast<float>(scene.contourIntervalM);
    to.uPerExaggeration = 1.0F / world.terrain().exaggeration();
    if (scene.colouring == GroundColouring::Wetness && world.wetness &&
        std::exchange(m_heldWetness, world.wetness) != world.wetness)
        m_wetness.upload(world.wetness->index);
    if (reliefStopsOf(scene, world) > 0.0F && std::exchange(m_heldRelief, world.relief) != world.relief) {
        m_relief.upload((*world.relief).codes);
        to.uToRelief = (*world.relief).toTexture();
    }
    to.uParcels = parcelGridOf(world);
    to.uCropBox = cropBoxOf(world);
    to.uFollowsTerrain = world.boundary->parts.empty();
    if (LandShown::of(scene, world).roads != nullptr &&
        std::exchange(m_heldRoads, world.landmarks) != world.landmarks) {
        const GridPlacement& grid = world.landmarks->roadPlacement;
        m_roads.upload(world.landmarks->roadMap);
        to.uRoadsScale = 1.0F / (glm::vec2(grid.size) * grid.cellM);
        to.uRoadsOffset = -grid.corner / (glm::vec2(grid.size) * grid.cellM);
    }
    if (world.variesIn(scene) && std::exchange(m_heldVigour, world.vigour) != world.vigour) {
        m_vigour.upload((*world.vigour).codes);
        to.uToVigour = (*world.vigour).toTexture();
    }
}

void TerrainPass::setCropHeights(const World& world) {
    constexpr double kMostCells = 1100.0;
    const Terrain& terrain = world.terrain();
    const Box& crop = world.crop->bounds();
    gpu::Uniforms& to = m_engine.uniforms();
    if (terrain.windows() == nullptr || crop.empty() || world.isGlobe()) {
        m_heights.alsoBindAs("cropHeights");
        to.uHeightsScale = 1.0F / terrain.cellM();
        to.uHeightsOffset = terrain.toGrid({0.0F, 0.0F});
        to.uHeightsTexel = 1.0F / glm::vec2(terrain.heights().size());
        return;
    }
    // Rays come into the crop from a little way outside it.
    const Lattice& lattice = world.tree().lattice();
    const glm::dvec2 low = lattice.cellAt(onMap(crop.low) - 200.0F);
    const glm::dvec2 span = lattice.cellAt(onMap(crop.high) + 200.0F) - low;
    const int level =
        std::max(0, static_cast<int>(std::ceil(std::log2(std::max(span.x, span.y) / kMostCells))));
    const double stride = std::ldexp(1.0, level);
    const glm::dvec2 corner = glm::floor(low / stride);
    const Grid<float> heights = lattice.read(level, corner, glm::ivec2(span / stride) + 3).heights;
    m_cropHeights.upload(heights);
    to.uHeightsScale = 1.0 / (stride * lattice.cellM());
    to.uHeightsOffset = lattice.cellAt({0.0, 0.0}) / stride - corner;
    to.uHeightsTexel = 1.0F / glm::vec2(heights.size());
}

void TerrainPass::schedule(const World& world) {
    const Terrain& terrain = world.terrain();
    const GroundCover& cover = *world.cover;
    uploadPictures(cover);
    const glm::ivec2 size = terrain.heights().size();
    const int layerCount = std::min(static_cast<int>(cover.layers.size()), kMaxGroundLayers);
    m_heights.upload(terrain.heights());
    m_heights.alsoBindTexelsAs("heightCells");
    m_measured.upload(terrain.measured());
    if (!world.ground->water.empty())
        m_water.upload(world.ground->water);
    m_layers.upload(Grid<glm::vec4>::generate(2, layerCount, [&](int column, int row) {
        const GroundLayer& layer = cover.layers[static_cast<std::size_t>(row)];
        const int picture = cover.pictureOfLayer[static_cast<std::size_t>(row)];
        return column == 0 ? glm::vec4(layer.colour.vector(),
                                       picture < 0 ? static_cast<int>(layer.pattern) : 4 + picture)
                           : glm::vec4(layer.lowestM, layer.highestM, layer.gentlestDeg, layer.steepestDeg);
    }));
    gpu::Uniforms& to = m_engine.uniforms();
    to.uTerrainScale = 1.0F / terrain.cellM();
    to.uTerrainOffset = terrain.toGrid({0.0F, 0.0F});
    to.uTerrainTexel = 1.0F / glm::vec2(size);
    to.uDatumM = static_cast<float>(terrain.datumM());
    to.uGroundLayers = static_cast<float>(layerCount);

    delete std::exchange(m_derived, new Qt3DCore::QNode(m_engine.root()));
    const auto derive = [&](const QString& name, gpu::Format format, glm::ivec2 texels) {
        Qt3DRender::QAbstractTexture* texture = gpu::makeTexture(m_derived, format, gpu::Sampling::Smooth);
        texture->setSize(texels.x, texels.y);
        m_engine.bind(name, texture);
        m_engine.bindOutput(name + "Out", texture);
    };
    derive("slopes", gpu::Formats::RGBA16F, size);
    m_normals.setProgram(
        {{"terrain_normals.comp"}, world.ground->water.empty() ? QStringList() : QStringList("OPEN_WATER")});
    m_normals.schedule(size);
    const bool splatted = !world.tree().shadesFromPages() && cover.pictures.empty();  // As in ground.frag
    for (const char* name : {"splatColour", "splatPattern"})
        derive(name, gpu::Formats::RGBA8_UNorm, splatted ? size : glm::ivec2(1));
    if (splatted)
        m_splat.schedule(size);
}

}  // namespace fieldlight
