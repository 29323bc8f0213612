#pragma once

#include "core/base/interval.h"
#include "core/plots/canopy_response.h"

namespace fieldlight {

struct Course;

/// What a plot's colour says of its nitrogen.
struct PlotStatus {
    bool isReference = false;
    std::size_t flight = 0;       ///< Among PlotStudy::flights
    double sufficiency = NAN;     ///< Its band ratio over the reference's
    double severity = NAN;        ///< NaN where colour cannot tell
    Interval interval{NAN, NAN};  ///< 90%
    QString why{};                ///< That it cannot
    double simulated = NAN;       ///< The severity that the season gives its rate of nitrogen on that day

    [[nodiscard]] bool isKnown() const { return !std::isnan(severity); }
    /// Even the mild end of its interval is a shortage.
    [[nodiscard]] bool isSurelyShort() const { return interval.low > 0.1; }
};

struct PlotStudy {
    /// The plots that were seen together, and so share a reference.
    struct OneFlight {
        QString name;                    ///< Empty if there is only one
        BandMeans reference = kNoBands;  ///< In proportion to reflectance
        QString value{};                 ///< In the column of flights
        std::size_t source = 0;          ///< Among Flight::sources
        QDate date{};                    ///< If it is known
        double day = 0.0;                ///< Its place in time. With no date or number, its place in the list
        GrowthStage stage{};
    };
    /// What a season gives one rate of nitrogen.
    struct SimulatedCourse {
        QString treatment;
        QPolygonF severities;  ///< Over OneFlight::day
    };

    Flight input;
    GrowthStage stage{};
    std::vector<PlotStatus> statuses{};
    std::vector<OneFlight> flights{};
    std::vector<SimulatedCourse> simulated{};
    qsizetype treatmentColumn = -1;
    qsizetype flightColumn = -1;
    QString reference{};  ///< In words
    QStringList warnings{};
    QStringList notes{};

    /// The answer, in a sentence or two.
    [[nodiscard]] QString verdict() const;
    /// The last flight in which a plot was judged, or else the last of all.
    [[nodiscard]] std::size_t latestFlight() const;
    /// A plot's bands over its reference's, and the model's over a well-fed stand's at its severity.
    [[nodiscard]] BandMeans measuredRatios(std::size_t plot) const;
    [[nodiscard]] BandMeans simulatedRatios(std::size_t plot) const;
};

/// `reference` is COLUMN=VALUE or COLUMN=A,B,C, or empty for the greenest plots. `flightColumn` tells flights
/// apart: empty finds such a column, and "none" has all plots in one. Throws if either names what is not
/// there. With a `season`, each flight that has a date is judged at that day's stage.
[[nodiscard]] PlotStudy judgePlots(Flight flight, GrowthStage stage, const QString& reference,
                                   const QString& flightColumn = {}, const Course* season = nullptr);

/// The COLUMN=VALUE pairs that could name a group of plots.
[[nodiscard]] QStringList referenceChoices(const Flight& flight);

/// That a pale plot may be short of something else.
[[nodiscard]] QString palenessCaution();

}  // namespace fieldlight
