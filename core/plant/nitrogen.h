#pragma once

#include "core/plant/growth_stage.h"

#include <QDate>
#include <cstdint>
#include <vector>

namespace fieldlight {

/// The ways of saying how short of nitrogen a crop is. docs/developers/models.md gives each relation and its
/// source.
enum class NitrogenUnit { Severity, Spad, LeafN, Rate, Fired };

/// In the Michigan trial of 2020, plots whose ear leaf had a severity of 0.55 yielded 34% less.
inline constexpr double kSeverityPerYieldLoss = 0.55 / 0.34;

/// Fertiliser, as N.
struct Application {
    double kgHa = 0.0;
    QDate date;

    bool operator==(const Application&) const = default;
};

struct NitrogenReading {
    NitrogenUnit unit = NitrogenUnit::Severity;
    double value = 0.0;  ///< SPAD, % of dry matter, kg/ha at planting, or a count of leaves
    std::vector<Application> applications{};  ///< Of a rate: what is put on besides, in order

    [[nodiscard]] double totalKgHa() const;
    bool operator==(const NitrogenReading&) const = default;
};

/// What readings are measured against.
struct NitrogenReference {
    double spad = 56.0;  ///< Of a well-fed leaf
    double optimumKgHa = 200.0;
    /// The yield with no fertiliser, as a percentage of the plateau's. The mean of the five Minnesota trials
    /// of Hernandez and Mulla 2008.
    double soilPercent = 56.0;

    /// As a share of the plateau. Yield is a quadratic up to that (Cerrato and Blackmer 1990).
    [[nodiscard]] double yieldLossAt(double kgHa) const;
    bool operator==(const NitrogenReference&) const = default;
};

/// The leaf that is read: the ear leaf, or before tasselling the top collared one.
[[nodiscard]] int readingRank(GrowthStage stage);

/// Ties severity to that leaf's readings and to the fertiliser rate, through its sufficiency: its chlorophyll
/// as a share of a well-fed one's. That comes from the blade as it is drawn.
class NitrogenModel {
public:
    NitrogenModel(GrowthStage stage, const NitrogenReference& reference)
        : m_stage(stage), m_reference(reference) {}

    [[nodiscard]] double sufficiencyAt(double severity) const;
    /// From 0 to 1, whatever is asked for.
    [[nodiscard]] double severityFor(const NitrogenReading& reading) const;
    /// The chlorophyll of healthy tissue with which the leaf, at that severity, gives this SPAD. It is the
    /// reference's, unless the reading is beyond what a severity can explain.
    [[nodiscard]] double healthyChlorophyllFor(double spad) const;
    /// Of a leaf whose healthy tissue has this chlorophyll. A severity that the soil alone would not allow
    /// has rate 0.
    [[nodiscard]] double readingAt(NitrogenUnit unit, double severity, double healthyChlorophyll) const;
    [[nodiscard]] double leafNitrogenAt(double sufficiency) const;

private:
    [[nodiscard]] double severityAt(double sufficiency) const;
    [[nodiscard]] double wellFedNitrogen() const;

    GrowthStage m_stage;
    NitrogenReference m_reference;
};

}  // namespace fieldlight
