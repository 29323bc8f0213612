#pragma once

#include "core/base/bounds.h"
#include "core/plant/gbuffer_rules.h"

#include <cstdint>
#include <functional>
#include <memory>
#include <mutex>
#include <vector>

namespace fieldlight {

enum class Organ : std::uint8_t {
    Sky = rules::kSky,
    Ground = rules::kGround,
    Blade = rules::kBlade,
    Stem = rules::kStem,
    Tassel = rules::kTassel,
    Husk = rules::kHusk,
    Silk = rules::kSilk,
    Grain = rules::kGrain
};

/// Which part of which plant a surface is.
struct PartTag {
    Organ organ = Organ::Blade;
    int rank = 0;        ///< 1 is the lowest leaf; at most kHighestRank
    float youth = 0.0F;  ///< 0 for the plant's oldest leaf, 1 for its youngest
    std::uint32_t plant = 0;

    static constexpr int kHighestRank = (1 << rules::kRankBits.count) - 1;

    [[nodiscard]] std::uint32_t packed() const {
        using namespace rules;
        return numberBits(static_cast<std::uint32_t>(organ), kOrganBits) |
               numberBits(static_cast<std::uint32_t>(std::min(rank, kHighestRank)), kRankBits) |
               fractionBits(youth, kYouthBits) | numberBits(plant, kPlantBits);
    }
    [[nodiscard]] static PartTag unpack(std::uint32_t bits) {
        using namespace rules;
        return {.organ = static_cast<Organ>(numberIn(bits, kOrganBits)),
                .rank = static_cast<int>(numberIn(bits, kRankBits)),
                .youth = fractionIn(bits, kYouthBits),
                .plant = numberIn(bits, kPlantBits)};
    }
};

struct PlantVertex {
    glm::vec3 position{0.0F};  ///< Metres from the foot of the stem, y up
    glm::vec3 normal{0.0F};    ///< Out of the upper face, on the side from which triangles wind anticlockwise
    glm::vec3 tangent{0.0F};   ///< Along the veins, toward the tip
    glm::vec2 blade{0.0F};  ///< x from collar (0) to tip (1); y from margin (-1) through midrib to margin (1)
    std::uint32_t tag = 0;  ///< A packed PartTag
};

struct PlantMesh {
    std::vector<PlantVertex> vertices;
    std::vector<glm::uvec3> triangles;

    [[nodiscard]] Box bounds() const;
    /// Twice as long as the triangle's area, along its normal.
    [[nodiscard]] glm::vec3 areaVector(const glm::uvec3& triangle) const;
    [[nodiscard]] Organ organOf(const glm::uvec3& triangle) const {
        return PartTag::unpack(vertices[triangle.x].tag).organ;
    }
    [[nodiscard]] float areaM2() const;
    /// Of one face of the blades.
    [[nodiscard]] float leafAreaM2() const;

    /// Of the blades' area, from level.
    [[nodiscard]] float meanLeafAngleDeg() const;
    void append(const PlantMesh& other);
    /// Joins the last `rows` × `columns` vertices into a sheet, leaving out triangles with no area.
    void stitchSheet(int rows, int columns);
};

/// One plant at every level of detail, finest first.
class PlantModel {
public:
    explicit PlantModel(std::vector<PlantMesh> levels);
    /// Its finest level, which most views never need, is made on first use.
    PlantModel(const std::function<PlantMesh()>& makeFinest, std::vector<PlantMesh> coarser);

    [[nodiscard]] std::size_t levelCount() const { return m_facetsM.size(); }
    [[nodiscard]] const PlantMesh& level(std::size_t index) const {
        return index < m_firstMade ? levels()[index] : m_meshes->levels[index];
    }
    [[nodiscard]] const std::vector<PlantMesh>& levels() const;
    [[nodiscard]] const PlantMesh& finest() const { return level(0); }
    /// The finest level that was made at once. The plant's sizes and its leaf area are this one's.
    [[nodiscard]] const PlantMesh& measured() const { return level(m_firstMade); }
    [[nodiscard]] const Box& bounds() const { return m_bounds; }
    /// How far it reaches from its stem.
    [[nodiscard]] float radiusM() const { return m_radiusM; }

    /// The coarsest level whose triangles are no larger than `facetM`, on average.
    [[nodiscard]] int levelFor(float facetM) const;

private:
    struct Meshes {
        std::vector<PlantMesh> levels;
        std::function<PlantMesh()> makeFinest;
        std::once_flag made;
    };

    void measure();

    std::shared_ptr<Meshes> m_meshes = std::make_shared<Meshes>();
    std::size_t m_firstMade = 0;
    std::vector<float> m_facetsM;
    Box m_bounds;
    float m_radiusM = 0.0F;
};

}  // namespace fieldlight
