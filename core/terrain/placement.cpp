#include "core/terrain/placement.h"

#include "core/base/error.h"

namespace fieldlight {
namespace {

/// From the terrain's edge to the points' bounds, in world space. Zero where they overlap.
glm::dvec2 gapTo(const std::vector<glm::dvec2>& places, const Terrain& terrain) {
    const auto [low, high] = boundsOf(places);
    const glm::dvec2 half = 0.5F * terrain.extentM();
    return glm::max(low - half, 0.0) + glm::min(high + half, 0.0);
}

/// The same over the globe, for points so far off that the terrain's projection cannot measure it.
glm::dvec2 greatCircleTo(std::vector<glm::dvec2> points, const QString& crs, const GeoLocation& from) {
    constexpr double kEarthRadiusM = 6371e3;
    points.resize(1);
    reproject(points, crs, kLonLat);
    const double latitude = glm::radians(from.latitudeDeg);
    const glm::dvec2 to = glm::radians(points[0] - glm::dvec2(from.longitudeDeg, 0.0));
    const glm::dvec2 heading(std::cos(to.y) * std::sin(to.x),
                             std::sin(latitude) * std::cos(to.y) * std::cos(to.x) -
                                 std::cos(latitude) * std::sin(to.y));
    return glm::normalize(heading) * kEarthRadiusM *
           std::atan2(glm::length(heading), std::sin(latitude) * std::sin(to.y) +
                                                std::cos(latitude) * std::cos(to.y) * std::cos(to.x));
}

struct CrsGuess {
    QString crs;  ///< Empty for the terrain's own coordinates
    QString warning;
    QString terrainCrs{};  ///< For a terrain that states none
};

/// The likeliest first.
std::vector<CrsGuess> guessesFor(const std::vector<glm::dvec2>& points, const QString& stated,
                                 const DemFacts& terrain) {
    const QString shared =
        Text::tr("It or the terrain has no coordinate system, so both are taken to share one.");
    std::vector<CrsGuess> guesses;
    if (!terrain.centre) {
        guesses.push_back({.crs = {}, .warning = shared});
        std::vector<glm::dvec2> place{points[points.size() / 2]};
        const QString crs = stated.isEmpty() && couldBeLonLat(points) ? kLonLat : stated;
        reproject(place, crs, kLonLat);
        if (!crs.isEmpty() && std::isfinite(place[0].x))
            guesses.push_back({.crs = crs,
                               .warning = Text::tr("The terrain has no coordinate system. Its coordinates "
                                                   "fit this file's UTM zone (%1), which is taken.")
                                              .arg(utmZoneAt(place[0])),
                               .terrainCrs = utmZoneAt(place[0])});
        return guesses;
    }
    if (!stated.isEmpty())
        guesses.push_back({.crs = stated, .warning = {}});
    if (couldBeLonLat(points))
        guesses.push_back({.crs = kLonLat,
                           .warning = stated.isEmpty()
                                          ? Text::tr("There is no coordinate system. The coordinates are "
                                                     "taken as longitude and latitude.")
                                          : Text::tr("The coordinate system looks wrong. The coordinates are "
                                                     "taken as longitude and latitude.")});
    if (!stated.isEmpty())
        return guesses;
    const QString zone = utmZoneAt({terrain.centre->longitudeDeg, terrain.centre->latitudeDeg});
    if (!terrain.outlineCrsWkt.isEmpty())
        guesses.push_back(
            {.crs = terrain.outlineCrsWkt,
             .warning = Text::tr("There is no coordinate system, so that of the field's outline is taken.")});
    guesses.push_back({.crs = {}, .warning = shared});
    guesses.push_back({.crs = zone,
                       .warning = Text::tr("There is no coordinate system. The coordinates fit the field's "
                                           "UTM zone (%1), which is taken.")
                                      .arg(zone)});
    return guesses;
}

QString describeGap(const glm::dvec2& gapM) {
    const double metres = glm::length(gapM);
    if (!std::isfinite(metres))
        return Text::tr("Its coordinates are no place on Earth.");
    const QStringList ways{Text::tr("north"),      Text::tr("north-east"), Text::tr("east"),
                           Text::tr("south-east"), Text::tr("south"),      Text::tr("south-west"),
                           Text::tr("west"),       Text::tr("north-west")};
    const QString distance = metres < 2000.0
                                 ? Text::tr("%1 m").arg(std::ceil(metres))
                                 : Text::tr("%1 km").arg(metres / 1000.0, 0, 'f', metres < 1e5 ? 1 : 0);
    return Text::tr("It misses the terrain by %1, to the %2.")
        .arg(distance, ways[wrap(roundToInt(std::atan2(gapM.x, -gapM.y) * 4.0 / kPi), 8)]);
}

}  // namespace

GridPlacement GridPlacement::covering(const glm::vec2& low, const glm::vec2& high, float finestM,
                                      int mostCells) {
    const glm::vec2 span = high - low;
    const float cellM = std::max(finestM, std::max(span.x, span.y) / static_cast<float>(mostCells));
    return {
        .corner = low, .cellM = cellM, .size = glm::clamp(glm::ivec2(glm::ceil(span / cellM)), 2, mostCells)};
}

Reprojection placeOnTerrain(std::vector<glm::dvec2>& points, const QString& crsWkt, const Terrain& terrain,
                            const QString& file, QStringList& warnings, double slackM) {
    const MapFrame& frame = terrain.facts().frame;
    const std::optional<GeoLocation>& centre = terrain.facts().centre;
    const std::vector<glm::dvec2> original = points;
    const auto isSound = [&] {
        return std::all_of(points.begin(), points.end(),
                           [](const glm::dvec2& point) { return glm::length(point) < 1e8; });
    };
    const auto projectionOf = [&](const CrsGuess& guess) {
        return guess.crs.isEmpty()
                   ? Reprojection()
                   : Reprojection{.from = guess.crs, .to = centre ? frame.crsWkt : guess.terrainCrs};
    };
    const auto lands = [&](const CrsGuess& guess) {
        points = original;
        if (!guess.crs.isEmpty())
            reproject(points, guess.crs, projectionOf(guess).to);
        for (glm::dvec2& point : points)
            point = frame.toWorld(point);
        return glm::length(gapTo(points, terrain)) <= slackM && isSound();
    };
    const std::vector<CrsGuess> guesses = guessesFor(points, crsWkt, terrain.facts());
    for (const CrsGuess& guess : guesses) {
        if (!lands(guess))
            continue;
        if (!guess.warning.isEmpty())
            warnings << file + ": " + guess.warning;
        return projectionOf(guess);
    }
    lands(guesses.front());
    const QString crs = centre ? guesses.front().crs : crsWkt;
    const bool sound = isSound();
    glm::dvec2 gapM = gapTo(points, terrain);
    if (!centre && !crs.isEmpty())
        throw Error(file, Text::tr("The terrain does not say where it lies, so this cannot be placed on it. "
                                   "Use a DEM with a coordinate system, or none at all."));
    if (centre && !crs.isEmpty() && !(sound && glm::length(gapM) < 1e5))
        gapM = greatCircleTo(original, crs, *centre);
    throw Error(file, describeGap(gapM) + ' ' +
                          Text::tr("Check that it is of this field, that its coordinate system is right, and "
                                   "that longitude comes before latitude."));
}

}  // namespace fieldlight
