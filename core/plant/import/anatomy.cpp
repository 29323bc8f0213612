#include "core/plant/import/anatomy.h"

#include "core/plant/import/blade_chart.h"
#include "core/plant/import/surface_repair.h"

#include <tbb/parallel_for.h>

#include <optional>

namespace fieldlight {
namespace {

class Dissection {
public:
    Dissection(const std::vector<Surface>& pieces, const std::vector<glm::vec3>& feet, const Box& bounds)
        : m_bounds(bounds), m_heightM(std::max(bounds.size().y, 0.01F)), m_stems(pieces, feet, m_heightM) {
        m_anatomy.heightsM = {bounds.low.y, bounds.low.y + m_heightM};
        for (const Surface& piece : pieces)
            cutFromStem(piece);
    }

    Anatomy finish(const Progress& progress) {
        std::vector<std::optional<BladeChart>> charts(m_loose.size());
        tbb::parallel_for(std::size_t{0}, m_loose.size(), [&](std::size_t i) {
            if (!isScrap(m_loose[i]) && !isEar(m_loose[i]))
                charts[i] = chartBlade(m_loose[i], m_stems);
        });
        progress.report(0.8);
        std::vector<std::vector<const BladeChart*>> plants(m_stems.count());
        Surface tangled;
        Surface tassel;
        Surface husk;
        Surface scraps;
        for (std::size_t i = 0; i < m_loose.size(); ++i) {
            const Surface& piece = m_loose[i];
            const std::optional<BladeChart>& chart = charts[i];
            const bool atTop = piece.bounds().low.y > m_bounds.low.y + 0.75F * m_heightM && m_heightM > 1.3F;
            if (!atTop && isSleeve(piece))
                m_stem.append(piece);
            else if (!chart && !isScrap(piece))
                husk.append(piece);
            else if (atTop && (!chart || chart->widthM < 0.012F || chart->crowding < 0.25F))
                tassel.append(piece);
            else if (!chart)
                (m_stems.holds(piece.points[0]) ? m_stem : scraps).append(piece);
            else if (chart->widthM > 0.6F * chart->lengthM || chart->crowding < 0.35F ||
                     chart->crowding > 3.5F)
                tangled.append(piece);
            else
                plants[m_stems.nearest(chart->collar).stem].push_back(&*chart);
        }
        for (std::size_t plant = 0; plant < plants.size(); ++plant)
            addBlades(plants[plant], plant);
        tangled.append(adopt(scraps));
        float leafArea = tangled.area();
        for (const PlantMesh& part : m_anatomy.parts)
            leafArea += part.areaM2();
        m_anatomy.tangledShare = leafArea > 0.0F ? tangled.area() / leafArea : 1.0F;
        addByHeight(tangled, Organ::Blade);
        addByHeight(m_stem, leafArea > 0.0F ? Organ::Stem : Organ::Blade);
        addByHeight(husk, Organ::Husk);
        addByHeight(tassel, Organ::Tassel);
        m_anatomy.stalks = m_stems.tubesWithin(m_stem);
        m_anatomy.plants = static_cast<int>(m_stems.count());
        return std::move(m_anatomy);
    }

private:
    /// A piece that only touches a stem stays whole. One that is largely stem has its leaves cut off.
    void cutFromStem(const Surface& piece) {
        std::vector<glm::uvec3> on;
        std::vector<glm::uvec3> off;
        for (const glm::uvec3& triangle : piece.triangles)
            (m_stems.holds(piece.centroid(triangle)) ? on : off).push_back(triangle);
        const Surface stem = piece.with(on);
        const bool reachesDown = !on.empty() && stem.bounds().low.y < m_bounds.low.y + 0.05F * m_heightM &&
                                 stem.bounds().size().y > 0.15F * m_heightM;
        if (!reachesDown && stem.area() < 0.55F * piece.area() &&
            (on.empty() || stem.bounds().size().y < 0.25F * m_heightM)) {
            m_loose.push_back(piece);
            return;
        }
        m_stem.append(stem);
        for (Surface& leaf : piece.with(off).pieces())
            m_loose.push_back(std::move(leaf));
    }

    [[nodiscard]] bool isScrap(const Surface& piece) const {
        return piece.area() < square(0.014F * m_heightM) ||
               glm::length(piece.bounds().size()) < 0.045F * m_heightM;
    }

    /// A short, upright tube on a stem, as a sheath is, or one at its foot, as a root is.
    [[nodiscard]] bool isSleeve(const Surface& piece) const {
        const Box box = piece.bounds();
        glm::vec3 facing(0.0F);
        float all = 0.0F;
        for (const glm::uvec3& triangle : piece.triangles) {
            facing += piece.areaVector(triangle);
            all += glm::length(piece.areaVector(triangle));
        }
        const float widthM = std::max(box.size().x, box.size().z);
        const bool sheath =
            box.size().y > widthM && box.size().y < 0.15F * m_heightM &&
            glm::distance(onMap(m_stems.nearest(box.centre()).axis), onMap(box.centre())) < 0.5F * widthM;
        return glm::length(facing) < 0.15F * all &&
               (sheath || box.high.y < m_bounds.low.y + 0.06F * m_heightM);
    }

    [[nodiscard]] static bool isEar(const Surface& piece) {
        return solidThickness(piece) > 0.035F * glm::length(piece.bounds().size());
    }

    void addBlades(std::vector<const BladeChart*>& blades, std::size_t plant) {
        // Leaves of a whorl start at one height, and there the one that reaches higher is the younger.
        const auto level = [](const BladeChart* blade) {
            return blade->collar.y + 0.05F * blade->surface.bounds().high.y;
        };
        std::stable_sort(blades.begin(), blades.end(),
                         [&](const BladeChart* a, const BladeChart* b) { return level(a) < level(b); });
        for (std::size_t i = blades.size(); i-- > 0;) {
            const float youth =
                blades.size() > 1 ? static_cast<float>(i) / static_cast<float>(blades.size() - 1) : 0.5F;
            const PartTag tag{.organ = Organ::Blade,
                              .rank = static_cast<int>(i) + 1,
                              .youth = youth,
                              .plant = static_cast<std::uint32_t>(plant)};
            PlantMesh mesh = toPlantMesh(blades[i]->surface);
            for (std::size_t k = 0; k < mesh.vertices.size(); ++k) {
                mesh.vertices[k].blade = blades[i]->places[k];
                mesh.vertices[k].tangent = blades[i]->tangents[k];
                mesh.vertices[k].tag = tag.packed();
            }
            m_anatomy.parts.push_back(std::move(mesh));
            ++m_anatomy.blades;
        }
    }

    /// Gives each scrap to the blade that it lies against, and returns those that lie against none.
    Surface adopt(const Surface& scraps) {
        const float reachM = 0.04F * m_heightM;
        std::vector<std::pair<std::size_t, PlantVertex>> known;
        PointIndex index(reachM);
        for (std::size_t part = 0; part < m_anatomy.parts.size() && !scraps.triangles.empty(); ++part) {
            for (const PlantVertex& vertex : m_anatomy.parts[part].vertices) {
                index.add(vertex.position, static_cast<std::uint32_t>(known.size()));
                known.emplace_back(part, vertex);
            }
        }
        Surface orphans;
        for (const Surface& scrap : scraps.pieces()) {
            float least = reachM;
            std::optional<std::uint32_t> nearest;
            index.near(scrap.points[0], [&](std::uint32_t i) {
                const float distance = glm::distance(known[i].second.position, scrap.points[0]);
                if (distance < least) {
                    least = distance;
                    nearest = i;
                }
            });
            if (!nearest) {
                orphans.append(scrap);
                continue;
            }
            const auto& [part, like] = known[*nearest];
            PlantMesh mesh = toPlantMesh(scrap);
            for (PlantVertex& vertex : mesh.vertices)
                vertex = {.position = vertex.position,
                          .normal = vertex.normal,
                          .tangent = like.tangent,
                          .blade = like.blade,
                          .tag = like.tag};
            m_anatomy.parts[part].append(mesh);
        }
        return orphans;
    }

    void addByHeight(const Surface& surface, Organ organ) {
        if (surface.triangles.empty())
            return;

        PlantMesh mesh = toPlantMesh(surface);
        for (PlantVertex& vertex : mesh.vertices) {
            const Stems::Nearest stem = m_stems.nearest(vertex.position);
            const glm::vec3 outward = unitOr(vertex.position - stem.axis, kUp);
            const PartTag tag = m_anatomy.tagByHeight(organ, vertex.position.y, stem.stem);
            const bool leaf = organ == Organ::Blade;
            vertex.tangent = leaf ? outward : kUp;
            vertex.blade = leaf ? glm::vec2(saturate(stem.distanceM / (0.35F * m_heightM)), 0.5F)
                                : glm::vec2(0.1F + 0.6F * tag.youth, 0.57F + 0.3F * outward.x);
            vertex.tag = tag.packed();
        }
        m_anatomy.parts.push_back(std::move(mesh));
    }

    Box m_bounds;
    float m_heightM;
    Stems m_stems;
    Surface m_stem;
    std::vector<Surface> m_loose;
    Anatomy m_anatomy;
};

}  // namespace

PlantMesh toPlantMesh(const Surface& surface) {
    PlantMesh mesh{std::vector<PlantVertex>(surface.points.size()), surface.triangles};
    for (const glm::uvec3& triangle : surface.triangles) {
        for (int corner = 0; corner < 3; ++corner)
            mesh.vertices[triangle[corner]].normal += surface.areaVector(triangle);
    }
    for (std::size_t i = 0; i < surface.points.size(); ++i) {
        mesh.vertices[i].position = surface.points[i];
        mesh.vertices[i].normal = unitOr(mesh.vertices[i].normal, kUp);
    }
    return mesh;
}

PartTag Anatomy::tagByHeight(Organ organ, float heightM, std::size_t plant) const {
    constexpr float kNominalRanks = 12.0F;
    const float youth =
        saturate(static_cast<float>((heightM - heightsM.low) / (0.9 * (heightsM.high - heightsM.low))));
    return {.organ = organ,
            .rank = 1 + roundToInt(youth * (kNominalRanks - 1.0F)),
            .youth = youth,
            .plant = static_cast<std::uint32_t>(plant)};
}

Anatomy dissect(Surface surface, const std::vector<glm::vec3>& feet, const Progress& progress) {
    const Box bounds = surface.bounds();
    // The second term bounds the triangles that a flat or huge mesh is split into.
    subdivide(surface, std::max(0.03F * bounds.size().y, std::sqrt(surface.area() / 5e5F)));
    windConsistently(surface);
    progress.report(0.2);
    Dissection dissection(surface.pieces(), feet, bounds);
    progress.report(0.5);
    return dissection.finish(progress);
}

}  // namespace fieldlight
