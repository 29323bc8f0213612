#include "core/terrain/quad_tree.h"

#include <set>

namespace fieldlight {
namespace {

constexpr float kHorizonM = 20000.0F;
constexpr int kFinestLevel = -8;
constexpr std::array<glm::ivec2, 4> kSides{{{-1, 0}, {0, -1}, {1, 0}, {0, 1}}};

float strideOf(int level) {
    return std::ldexp(1.0F, level);
}

}  // namespace

/// One camera's cut through the tree. Four roots meet at the grid's origin, so indices can be negative.
class QuadTree::Selection {
public:
    Selection(const QuadTree& tree, const Camera& camera, float errorPx, float headroomM,
              bool allRound = false)
        : m_tree(tree), m_camera(camera), m_frustum(camera.frustum()), m_errorPx(errorPx),
          m_headroomM(headroomM), m_allRound(allRound) {}

    std::vector<TerrainPatch> patches() {
        const Node aboveRoots{m_tree.m_rootLevel + 1, 0, 0};
        const auto eachRoot = [&](void (Selection::*visit)(const Node&)) {
            for (const Node& child : children(aboveRoots))
                (this->*visit)({child.level, child.x - 1, child.y - 1});
        };
        eachRoot(&Selection::refine);
        eachRoot(&Selection::collect);
        std::stable_sort(m_chosen.begin(), m_chosen.end(),
                         [](const auto& a, const auto& b) { return a.first < b.first; });
        std::vector<TerrainPatch> nearFirst(m_chosen.size());
        std::transform(m_chosen.begin(), m_chosen.end(), nearFirst.begin(),
                       [](const auto& entry) { return entry.second; });
        return nearFirst;
    }

private:
    static std::array<Node, 4> children(const Node& node) {
        const Node first{node.level - 1, 2 * node.x, 2 * node.y};
        return {first, Node{first.level, first.x + 1, first.y}, Node{first.level, first.x, first.y + 1},
                Node{first.level, first.x + 1, first.y + 1}};
    }

    /// The parent of the node's neighbour on one side, unless that lies outside the roots.
    [[nodiscard]] std::optional<Node> parentBeside(const Node& node, const glm::ivec2& side) const {
        const Node parent{node.level + 1, (node.x + side.x) >> 1, (node.y + side.y) >> 1};
        if (parent.level > m_tree.m_rootLevel)
            return std::nullopt;
        const std::int64_t count = std::int64_t{1} << (m_tree.m_rootLevel - parent.level);
        const bool inside = parent.x >= -count && parent.x < count && parent.y >= -count && parent.y < count;
        return inside ? std::optional(parent) : std::nullopt;
    }

    [[nodiscard]] std::optional<float> distanceIfVisible(const Node& node) const {
        Box box = m_tree.boxOf(node);
        box.high.y += m_headroomM;
        return m_allRound || m_frustum.touches(box) ? std::optional(box.distanceTo(m_camera.eye))
                                                    : std::nullopt;
    }

    void split(const Node& node) {
        if (!m_split.insert(node).second)
            return;
        for (const glm::ivec2& side : kSides) {
            if (const std::optional<Node> parent = parentBeside(node, side))
                split(*parent);
        }
    }

    void refine(const Node& node) {
        const std::optional<float> distance = distanceIfVisible(node);
        if (!distance || node.level <= kFinestLevel)
            return;
        const bool unseen = m_allRound && !m_frustum.touches(m_tree.boxOf(node));
        const float allowedM = std::max(m_errorPx * m_camera.pixelSizeAt(std::max(*distance, 1.0F)),
                                        unseen ? 0.01F * *distance : 0.0F);
        // Level ground needs no detail, but a huge triangle that passes the eye is interpolated poorly.
        const float sizeM = m_tree.boxOf(node).size().x;
        const bool huge = m_camera.spread > 0.0F && sizeM > 16.0F * std::max(*distance, 4.0F);
        if (m_tree.reliefOf(node).error <= allowedM && !huge)
            return;
        split(node);
        for (const Node& child : children(node))
            refine(child);
    }

    void collect(const Node& node) {
        const std::optional<float> distance = distanceIfVisible(node);
        if (!distance)
            return;
        if (m_split.contains(node)) {
            for (const Node& child : children(node))
                collect(child);
            return;
        }
        unsigned coarseSides = 0;
        for (unsigned side = 0; side < kSides.size(); ++side) {
            const std::optional<Node> parent = parentBeside(node, kSides[side]);
            if (parent && !m_split.contains(*parent))
                coarseSides |= 1U << side;
        }
        const float stride = strideOf(node.level);
        m_chosen.emplace_back(*distance, TerrainPatch{glm::vec2(node.x, node.y) * (kPatchQuads * stride),
                                                      stride, static_cast<float>(coarseSides)});
    }

    const QuadTree& m_tree;
    const Camera& m_camera;
    Frustum m_frustum;
    float m_errorPx;
    float m_headroomM;
    bool m_allRound;
    std::set<Node> m_split;
    std::vector<std::pair<float, TerrainPatch>> m_chosen;
};

QuadTree::QuadTree(std::shared_ptr<const Terrain> terrain) : m_terrain(std::move(terrain)) {
    const glm::ivec2 cells = m_terrain->heights().size();
    const glm::vec2 reach = 2.0F * glm::vec2(cells) + kHorizonM / m_terrain->cellM();
    // The cap keeps cell indices within an int, when cells are millimetres.
    m_rootLevel =
        std::min(18, static_cast<int>(std::ceil(std::log2(std::max(reach.x, reach.y) / kPatchQuads))));
    for (int level = 0; level <= m_rootLevel; ++level) {
        const glm::ivec2 nodes = (cells - 1) / (kPatchQuads << level) + 1;
        m_levels.push_back(Grid<Relief>::generate(nodes.x, nodes.y, [&](int x, int y) {
            return measure({level, x, y});
        }));
    }
}

QuadTree::Relief QuadTree::measure(const Node& node) const {
    const Grid<float>& heights = m_terrain->heights();
    const int stride = 1 << node.level;
    const glm::ivec2 corner = glm::ivec2(node.x, node.y) * kPatchQuads * stride;
    Relief relief{std::numeric_limits<float>::max(), std::numeric_limits<float>::lowest(), 0.0F};
    for (int quad = 0; quad < kPatchQuads * kPatchQuads; ++quad) {
        const glm::ivec2 from = corner + glm::ivec2(quad % kPatchQuads, quad / kPatchQuads) * stride;
        const glm::vec4 ends(heights.clamped(from.x, from.y), heights.clamped(from.x + stride, from.y),
                             heights.clamped(from.x, from.y + stride),
                             heights.clamped(from.x + stride, from.y + stride));
        // Whichever diagonal the tessellator takes, its triangles are within a quarter of the twist of the
        // bilinear quad.
        const float twist = 0.25F * std::abs(ends.x - ends.y - ends.z + ends.w);
        const glm::ivec2 last = glm::min(from + stride, glm::max(from, heights.size() - 1));
        for (int y = from.y; y <= last.y; ++y) {
            const float down = static_cast<float>(y - from.y) / static_cast<float>(stride);
            const float left = glm::mix(ends.x, ends.z, down);
            const float slope = (glm::mix(ends.y, ends.w, down) - left) / static_cast<float>(stride);
            for (int x = from.x; x <= last.x; ++x) {
                const float height = heights.clamped(x, y);
                relief.low = std::min(relief.low, height);
                relief.high = std::max(relief.high, height);
                relief.error = std::max(
                    relief.error, twist + std::abs(height - left - slope * static_cast<float>(x - from.x)));
            }
        }
    }
    return relief;
}

QuadTree::Relief QuadTree::reliefOf(const Node& node) const {
    const int finer = std::max(0, -node.level);
    const Grid<Relief>& level = m_levels[static_cast<std::size_t>(std::max(0, node.level))];
    if (!level.contains(node.x >> finer, node.y >> finer)) {
        const float surroundings = m_terrain->heights()(0, 0);
        return {surroundings, surroundings, 0.0F};
    }
    Relief relief = level(node.x >> finer, node.y >> finer);
    relief.error = std::ldexp(relief.error, -2 * finer);  // Within a cell, twist falls with the area.
    if (finer >= 4) {  // The node lies in one cell, so its corners bound it.
        const float side = kPatchQuads * strideOf(node.level);
        const auto at = [&](int dx, int dy) {
            return m_terrain->heights().interpolated(glm::vec2(node.x + dx, node.y + dy) * side);
        };
        std::tie(relief.low, relief.high) = std::minmax({at(0, 0), at(1, 0), at(0, 1), at(1, 1)});
    }
    return relief;
}

Box QuadTree::boxOf(const Node& node) const {
    const float side = kPatchQuads * strideOf(node.level);
    const glm::vec2 corner = glm::vec2(node.x, node.y) * side;
    const Relief relief = reliefOf(node);
    return {atHeight(m_terrain->toWorld(corner), relief.low),
            atHeight(m_terrain->toWorld(corner + side), relief.high)};
}

Box QuadTree::bounds() const {
    Box box = boxOf({m_rootLevel, 0, 0});
    box.add(boxOf({m_rootLevel, -1, -1}).low);
    return box;
}

std::vector<TerrainPatch> QuadTree::select(const Camera& camera, float errorPx, float headroomM) const {
    return Selection(*this, camera, errorPx, headroomM).patches();
}

std::vector<TerrainPatch> QuadTree::selectAllRound(const Camera& camera, float errorPx) const {
    return Selection(*this, camera, errorPx, 0.0F, true).patches();
}

}  // namespace fieldlight
