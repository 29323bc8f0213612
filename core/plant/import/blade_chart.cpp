#include "core/plant/import/blade_chart.h"

#include "core/plant/import/surface_repair.h"

#include <Eigen/SparseCholesky>

#include <queue>

namespace fieldlight {
namespace {

constexpr int kStations = 20;

using Neighbours = std::vector<std::vector<std::uint32_t>>;

std::vector<float> distancesOver(const Surface& piece, const Neighbours& neighbours, std::uint32_t start) {
    std::vector<float> distances(piece.points.size(), std::numeric_limits<float>::max());
    using Entry = std::pair<float, std::uint32_t>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> front;
    front.emplace(distances[start] = 0.0F, start);
    while (!front.empty()) {
        const auto [distance, point] = front.top();
        front.pop();
        if (distance > distances[point])
            continue;
        for (const std::uint32_t next : neighbours[point]) {
            const float further = distance + glm::distance(piece.points[point], piece.points[next]);
            if (further < distances[next])
                front.emplace(distances[next] = further, next);
        }
    }
    return distances;
}

/// Roughly how far each point is from collar to tip: the two ends are the points furthest apart over the
/// surface, and the collar is the one nearer a stem.
std::vector<float> roughPlaces(const Surface& piece, const Stems& stems) {
    Neighbours neighbours(piece.points.size());
    for (const HalfEdge& edge : halfEdges(piece)) {
        neighbours[edge.from].push_back(edge.to);
        neighbours[edge.to].push_back(edge.from);
    }
    const auto furthest = [](const std::vector<float>& distances) {
        return static_cast<std::uint32_t>(std::max_element(distances.begin(), distances.end()) -
                                          distances.begin());
    };
    const std::uint32_t first = furthest(distancesOver(piece, neighbours, 0));
    const std::vector<float> fromFirst = distancesOver(piece, neighbours, first);
    const std::uint32_t second = furthest(fromFirst);
    const std::vector<float> fromSecond = distancesOver(piece, neighbours, second);

    std::vector<float> places(piece.points.size());
    glm::vec2 toStem(std::numeric_limits<float>::max());
    for (std::size_t i = 0; i < places.size(); ++i) {
        places[i] = fromFirst[i] / (fromFirst[i] + fromSecond[i]);
        if (std::abs(places[i] - 0.5F) > 0.42F) {
            float& end = toStem[places[i] > 0.5F ? 1 : 0];
            end = std::min(end, stems.nearest(piece.points[i]).distanceM);
        }
    }
    // In a stand a tip may brush another plant's stem, so the blunter and lower end counts for something too.
    float bluntness = 0.0F;
    for (const glm::uvec3& triangle : piece.triangles)
        bluntness += glm::length(piece.areaVector(triangle)) * (0.5F - places[triangle.x]);
    const float hint = 0.25F * fromFirst[second] * bluntness / piece.area() +
                       0.02F * (piece.points[second].y - piece.points[first].y);
    if (toStem.x - toStem.y > hint)
        std::transform(places.begin(), places.end(), places.begin(),
                       [](float place) { return 1.0F - place; });
    return places;
}

/// The line down the middle of a blade, with the directions of the blade at each of its stations.
class Spine {
public:
    Spine(const Surface& piece, const std::vector<float>& rough) {
        // A straight line is fitted about each station, which unlike a mean does not shrink from the ends.
        std::array<glm::mat2, kStations> moments{};
        std::array<glm::mat2x3, kStations> sums{};
        forEachShare(piece, rough,
                     [&](std::size_t station, const glm::uvec3& triangle, float offset, float weight) {
                         const glm::vec2 basis(1.0F, offset);
                         weight *= glm::length(piece.areaVector(triangle));
                         moments[station] += weight * glm::outerProduct(basis, basis);
                         sums[station] +=
                             weight * glm::outerProduct(piece.centroid(triangle) - piece.points[0], basis);
                     });
        for (std::size_t i = 0; i < kStations; ++i) {
            const float total = std::max(moments[i][0][0], 1e-30F);
            const glm::mat2x3 line =
                sums[i] / total * glm::inverse(moments[i] / total + glm::mat2(1e-6F, 0.0F, 0.0F, 0.002F));
            m_points[i] = piece.points[0] + line[0];
        }
        for (std::size_t i = 0; i < kStations; ++i) {
            m_tangents[i] = unitOr(
                m_points[std::min<std::size_t>(i + 1, kStations - 1)] - m_points[i == 0 ? 0 : i - 1], kUp);
            m_distances[i] = i == 0 ? 0.0F : m_distances[i - 1] + glm::distance(m_points[i - 1], m_points[i]);
        }
        findSides(piece, rough);
    }

    struct Place {
        float alongM;
        float acrossM;
        glm::vec3 tangent;
        glm::vec3 normal;
    };

    /// Slides from the rough place to where the point is square to the spine.
    [[nodiscard]] Place locate(const glm::vec3& point, float rough) const {
        const float stepM = std::max(m_distances.back() / (kStations - 1), 1e-9F);
        float station = rough * (kStations - 1);
        for (int i = 0; i < 6; ++i) {
            const float ahead = glm::dot(point - at(m_points, station), at(m_tangents, station)) / stepM;
            station = std::clamp(station + std::clamp(0.7F * ahead, -0.6F, 0.6F), 0.0F, kStations - 1.0F);
        }
        const glm::vec3 offset = point - at(m_points, station);
        const glm::vec3 tangent = unitOr(at(m_tangents, station), kUp);
        return {.alongM = at(m_distances, station) + glm::dot(offset, tangent),
                .acrossM = glm::dot(offset, at(m_sides, station)),
                .tangent = tangent,
                .normal = glm::cross(tangent, at(m_sides, station))};
    }

    [[nodiscard]] glm::vec3 collar() const { return m_points.front(); }

    template <typename T>
    [[nodiscard]] static T at(const std::array<T, kStations>& values, float station) {
        const auto below = static_cast<std::size_t>(std::min(station, kStations - 2.0F));
        return glm::mix(values[below], values[below + 1], station - static_cast<float>(below));
    }

private:
    template <typename Visit>
    static void forEachShare(const Surface& piece, const std::vector<float>& rough, const Visit& visit) {
        for (const glm::uvec3& triangle : piece.triangles) {
            const float place =
                (rough[triangle.x] + rough[triangle.y] + rough[triangle.z]) / 3.0F * (kStations - 1);
            for (std::size_t station = 0; station < kStations; ++station) {
                const float offset = place - static_cast<float>(station);
                visit(station, triangle, offset,
                      square(square(1.0F / (1.0F + 0.25F * offset * offset))) *
                          std::exp(-std::min(20.0F, 0.3F * offset * offset)));
            }
        }
    }

    /// The side is the direction across the spine that lies most in the surface. It is turned so that the
    /// normal is that of the upper face, which near the collar looks up and toward the stem.
    void findSides(const Surface& piece, const std::vector<float>& rough) {
        std::array<glm::mat3, kStations> spreads{};
        forEachShare(piece, rough, [&](std::size_t station, const glm::uvec3& triangle, float, float weight) {
            const glm::vec3 offset = piece.centroid(triangle) - m_points[station];
            const glm::vec3 across = offset - m_tangents[station] * glm::dot(offset, m_tangents[station]);
            const glm::vec3 inSurface =
                glm::cross(unitOr(piece.areaVector(triangle), kUp), m_tangents[station]);
            const float area = weight * glm::length(piece.areaVector(triangle));
            spreads[station] += area * (glm::outerProduct(across, across) +
                                        glm::dot(across, across) * glm::outerProduct(inSurface, inSurface));
        });
        glm::vec3 side = glm::normalize(glm::vec3(0.6F, 0.1F, 0.8F));
        float upward = 0.0F;
        const glm::vec3 outward = unitOr(atHeight(onMap(m_points[kStations / 2] - m_points[0]), 0.0F), kUp);
        for (std::size_t i = 0; i < kStations; ++i) {
            const glm::mat3 spread =
                spreads[i] / std::max(1e-30F, spreads[i][0][0] + spreads[i][1][1] + spreads[i][2][2]);
            for (int power = 0; power < 24; ++power)
                side = unitOr(spread * side, side);
            m_sides[i] = side;
            if (i < kStations / 2)
                upward += glm::dot(glm::cross(m_tangents[i], side), kUp - outward);
        }
        for (glm::vec3& each : m_sides)
            each *= std::copysign(1.0F, upward);
    }

    std::array<glm::vec3, kStations> m_points{};
    std::array<glm::vec3, kStations> m_tangents{};
    std::array<glm::vec3, kStations> m_sides{};
    std::array<float, kStations> m_distances{};
};

/// Pins the margins to ±1 and spreads that smoothly between them (a harmonic field), so that veins run on
/// without wobbling however the blade is folded or triangulated.
void spreadAcross(BladeChart& chart) {
    const Surface& sheet = chart.surface;
    const auto count = static_cast<Eigen::Index>(sheet.points.size());
    std::vector<double> pulls(sheet.points.size(), 1e-5);
    for (const HalfEdge& edge : borderEdges(sheet)) {
        const bool lengthwise =
            std::abs(glm::dot(unitOr(sheet.points[edge.to] - sheet.points[edge.from], kUp),
                              chart.tangents[edge.from])) > 0.6F;
        for (const std::uint32_t end : {edge.from, edge.to}) {
            glm::vec2& place = chart.places[end];
            if (lengthwise && std::abs(place.y) > 0.35F) {  // Nearer the midrib it is the rim of a hole.
                place.y = std::copysign(1.0F, place.y);
                pulls[end] = 1e5;
            }
        }
    }
    std::vector<Eigen::Triplet<double>> terms;
    Eigen::VectorXd wanted(count);
    for (Eigen::Index i = 0; i < count; ++i) {
        terms.emplace_back(i, i, pulls[static_cast<std::size_t>(i)]);
        wanted[i] = pulls[static_cast<std::size_t>(i)] * chart.places[static_cast<std::size_t>(i)].y;
    }
    for (const glm::uvec3& triangle : sheet.triangles) {
        for (int corner = 0; corner < 3; ++corner) {
            const std::uint32_t a = triangle[(corner + 1) % 3];
            const std::uint32_t b = triangle[(corner + 2) % 3];
            const glm::dvec3 toA = sheet.points[a] - sheet.points[triangle[corner]];
            const glm::dvec3 toB = sheet.points[b] - sheet.points[triangle[corner]];
            // The floor keeps a sliver's cotangent finite.
            const double weight =
                glm::dot(toA, toB) / std::max({glm::length(glm::cross(toA, toB)),
                                               1e-3 * glm::length(toA) * glm::length(toB), 1e-30});
            terms.insert(terms.end(), {{static_cast<int>(a), static_cast<int>(a), weight},
                                       {static_cast<int>(b), static_cast<int>(b), weight},
                                       {static_cast<int>(a), static_cast<int>(b), -weight},
                                       {static_cast<int>(b), static_cast<int>(a), -weight}});
        }
    }
    Eigen::SparseMatrix<double> system(count, count);
    system.setFromTriplets(terms.begin(), terms.end());
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> solver(system);
    if (solver.info() != Eigen::Success)
        return;
    const Eigen::VectorXd across = solver.solve(wanted);
    for (Eigen::Index i = 0; i < count; ++i)
        chart.places[static_cast<std::size_t>(i)].y = std::clamp(static_cast<float>(across[i]), -1.0F, 1.0F);
}

float signedVolume(const Surface& piece) {
    float volume = 0.0F;
    for (const glm::uvec3& triangle : piece.triangles)
        volume += glm::dot(piece.centroid(triangle) - piece.points[0], piece.areaVector(triangle)) / 3.0F;
    return volume;
}

bool isSolid(const Surface& piece) {
    float borderM = 0.0F;
    for (const HalfEdge& edge : borderEdges(piece))
        borderM += glm::distance(piece.points[edge.from], piece.points[edge.to]);
    return borderM < 0.9F * glm::length(piece.bounds().size());  // A sheet's border goes out and back.
}

Surface upperFace(Surface solid, const Stems& stems) {
    if (signedVolume(solid) < 0.0F)
        turnInsideOut(solid);
    const std::vector<float> rough = roughPlaces(solid, stems);
    const Spine spine(solid, rough);
    std::vector<glm::uvec3> upper;
    for (const glm::uvec3& triangle : solid.triangles) {
        if (glm::dot(unitOr(solid.areaVector(triangle), kUp),
                     spine.locate(solid.centroid(triangle), rough[triangle.x]).normal) > 0.15F)
            upper.push_back(triangle);
    }
    const std::vector<Surface> faces = solid.with(upper).pieces();
    const auto largest = std::max_element(
        faces.begin(), faces.end(), [](const Surface& a, const Surface& b) { return a.area() < b.area(); });
    return largest != faces.end() && largest->area() > 0.35F * solid.area() ? *largest : solid;
}

}  // namespace

float solidThickness(const Surface& piece) {
    return isSolid(piece) ? 2.0F * std::abs(signedVolume(piece)) / piece.area() : 0.0F;
}

BladeChart chartBlade(Surface piece, const Stems& stems) {
    BladeChart chart;
    chart.surface = isSolid(piece) ? upperFace(std::move(piece), stems) : std::move(piece);
    Surface& sheet = chart.surface;
    const std::vector<float> rough = roughPlaces(sheet, stems);
    const Spine spine(sheet, rough);
    chart.collar = spine.collar();

    std::vector<Spine::Place> places;
    for (std::size_t i = 0; i < sheet.points.size(); ++i)
        places.push_back(spine.locate(sheet.points[i], rough[i]));
    const auto [first, last] = std::minmax_element(
        places.begin(), places.end(), [](const auto& a, const auto& b) { return a.alongM < b.alongM; });
    chart.lengthM = std::max(last->alongM - first->alongM, 1e-9F);
    std::array<float, kStations> halfWidths{};
    for (const Spine::Place& place : places) {
        const float along = (place.alongM - first->alongM) / chart.lengthM;
        chart.places.emplace_back(along, place.acrossM);
        chart.tangents.push_back(place.tangent);
        float& half = halfWidths[static_cast<std::size_t>(roundToInt(along * (kStations - 1)))];
        half = std::max(half, std::abs(place.acrossM));
    }
    for (glm::vec2& place : chart.places)
        place.y = std::clamp(place.y / std::max(1e-9F, Spine::at(halfWidths, place.x * (kStations - 1))),
                             -1.0F, 1.0F);
    chart.widthM = 2.0F * *std::max_element(halfWidths.begin(), halfWidths.end());
    chart.crowding = sheet.area() / std::max(1e-18F, 0.72F * chart.lengthM * chart.widthM);

    float facing = 0.0F;
    for (const glm::uvec3& triangle : sheet.triangles)
        facing += glm::dot(sheet.areaVector(triangle), places[triangle.x].normal);
    if (facing < 0.0F)
        turnInsideOut(sheet);
    spreadAcross(chart);
    return chart;
}

}  // namespace fieldlight
