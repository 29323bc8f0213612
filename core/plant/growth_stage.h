#pragma once

#include <QStringList>
#include <array>
#include <glm/glm.hpp>

namespace fieldlight {

/// A maize plant ends with this many leaves.
inline constexpr int kFinalLeafCount = 20;

/// How far a plant has developed: VE, V1 to V18, VT, and R1 to R6, or anywhere between two of them.
class GrowthStage {
public:
    static constexpr int kTasselling = 19;
    static constexpr int kSilking = 20;
    static constexpr int kBlackLayer = 25;

    GrowthStage() = default;
    /// A whole number is a place in `names()`, and up to V18 the count of collars. It is -1 on the day of
    /// planting.
    explicit GrowthStage(double development) : m_development(static_cast<float>(development)) {}

    [[nodiscard]] static QStringList names();
    [[nodiscard]] float development() const { return m_development; }
    [[nodiscard]] bool hasEmerged() const { return m_development >= 0.0F; }
    /// Of the last named stage that it has reached, or of VE.
    [[nodiscard]] int index() const;
    /// From 0 at the stage before the one with this index, to 1 at that one.
    [[nodiscard]] float toward(int index) const;

    /// Below 0 while vegetative, 0 at VT, and 1 to 6 for R1 to R6.
    [[nodiscard]] int sinceTasselling() const { return index() - kTasselling; }
    /// Interpolates values for VT and R1 to R6. Before VT it is the first.
    [[nodiscard]] float fromTasselling(const std::array<float, 7>& values) const;

    /// These three are ranks. Between two stages they are not whole, as a collar is on its way out, a tip is
    /// appearing, or a leaf is being shed.
    [[nodiscard]] float collars() const;
    [[nodiscard]] float top() const;
    [[nodiscard]] float foot() const;
    [[nodiscard]] int collaredLeaves() const { return static_cast<int>(collars()); }
    /// The youngest leaf in sight, whorl included.
    [[nodiscard]] int highestRank() const;
    /// The lowest leaf that has not yet been shed.
    [[nodiscard]] int lowestRank() const { return static_cast<int>(foot()); }
    /// 1 for most leaves, and less for one that is appearing or being shed.
    [[nodiscard]] float presenceOf(int rank) const;

    /// 0 for the first leaf and 1 for the youngest. Shed leaves take up little of that range.
    [[nodiscard]] float youthOf(int rank) const;
    /// For the leaves on the plant, rank is x plus y times youth.
    [[nodiscard]] glm::vec2 rankByYouth() const;
    /// Of a well-fed plant as it stands, to the highest arch or the tip of the tassel.
    [[nodiscard]] float heightM() const;
    /// How far it has ripened, 0 to 1.
    [[nodiscard]] float senescence() const;

    bool operator==(const GrowthStage&) const = default;

private:
    float m_development = kTasselling;
};

/// The full length of a blade, as a share of the longest (Fournier and Andrieu 1998).
[[nodiscard]] float relativeBladeLength(int rank);

/// The width of a blade from collar (0) to tip (1), as a share of its greatest (Fournier and Andrieu 1998).
[[nodiscard]] float relativeBladeWidth(float along);

}  // namespace fieldlight
