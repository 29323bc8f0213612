#pragma once

#include "core/base/progress.h"
#include "core/scene/scene.h"

#include <QJsonObject>

namespace fieldlight {

struct SeasonDay {
    double greenLai = 0.0;
    double nitrogen = 0.0;  ///< Severity
    double spad = NAN;      ///< Of the ear leaf, or of the top collared one. NaN until the crop is up
    int firedLeaves = 0;
    double canopyDe = 0.0;  ///< From a well-fed canopy, seen from above
    bool showsOnLeaf = false;
    bool showsInCanopy = false;
};

struct TreatmentSeason {
    QString label;
    std::vector<Application> applications;
    std::vector<SeasonDay> days;  ///< One for each of the course's
    /// The first days on which its shortage of nitrogen shows. Invalid for never.
    QDate seenOnLeaf;
    QDate seenInCanopy;
    double relativeYield = NAN;  ///< Of a well-fed crop's. NaN for a crop model
};

/// Each of a scene's treatments, day by day.
struct SeasonTable {
    Scene scene;
    std::vector<TreatmentSeason> treatments;

    /// Throws if the scene has no season.
    [[nodiscard]] static SeasonTable of(const Scene& scene, const Progress& progress = {});

    [[nodiscard]] const Course& course() const { return *scene.season.course; }
    /// When its shortage first shows, and what it yields, in a line.
    [[nodiscard]] QString onsetText(const TreatmentSeason& season) const;
    /// What counts as seen, and what the season rests on.
    [[nodiscard]] QString footnote() const;
    [[nodiscard]] QByteArray csv() const;
    /// Its own members are of the treatment on the sliders. "treatments" has all of them.
    [[nodiscard]] QJsonObject json() const;
};

/// Throws an Error that says how to start one.
void requireSeason(const Scene& scene);

}  // namespace fieldlight
