#include "core/export/tiles/polylines.h"

#include <algorithm>
#include <map>
#include <span>

namespace fieldlight {
namespace {

/// Appends all that is kept after the first point.
void simplifyInto(std::span<const TinPoint> line, float toleranceM, double sideways, Polyline& kept) {
    const glm::dvec2 chord(line.back().at - line.front().at);
    double worst = 1.0;
    std::size_t split = 0;
    for (std::size_t i = 1; i + 1 < line.size(); ++i) {
        const glm::dvec2 offset(line[i].at - line.front().at);
        const double along =
            std::clamp(glm::dot(offset, chord) / std::max(1.0, glm::dot(chord, chord)), 0.0, 1.0);
        const double rise =
            line[i].height - glm::mix(double{line.front().height}, double{line.back().height}, along);
        if (const double excess =
                std::max(std::abs(rise) / toleranceM, glm::distance(offset, along * chord) / sideways);
            excess > worst) {
            worst = excess;
            split = i;
        }
    }
    if (split == 0) {
        kept.push_back(line.back());
        return;
    }
    simplifyInto(line.first(split + 1), toleranceM, sideways, kept);
    simplifyInto(line.subspan(split), toleranceM, sideways, kept);
}

}  // namespace

Polyline simplified(const Polyline& line, float toleranceM, double sideways) {
    Polyline kept{line.front()};
    simplifyInto(line, toleranceM, sideways, kept);
    return kept;
}

std::vector<Polyline> sharpRidges(const Triangulation& tin, const glm::dvec2& metresPerUnit) {
    std::vector<glm::dvec3> normals(tin.triangleCount());
    for (int i = 0; i < tin.triangleCount(); ++i)
        normals[i] = glm::normalize(glm::dvec3(-TinPlane(tin.cornersOf(i)).slope / metresPerUnit, 1.0));
    std::map<int, std::vector<int>> links;
    for (int edge = 0; edge < 3 * tin.triangleCount(); ++edge) {
        if (tin.twin(edge) >= 0 && glm::dot(normals[edge / 3], normals[tin.twin(edge) / 3]) < 0.5)
            links[tin.from(edge)].push_back(tin.from(tin.twin(edge)));
    }
    const std::map<int, std::vector<int>> whole = links;
    std::vector<Polyline> ridges;
    // What is left after the chains that have ends is rings.
    for (const bool rings : {false, true}) {
        for (auto& [first, untraced] : links) {
            while (!untraced.empty() && (rings || whole.at(first).size() != 2)) {
                Polyline line{tin.points()[first]};
                int at = first;
                do {
                    const int ahead = links[at].back();
                    links[at].pop_back();
                    std::erase(links[ahead], at);
                    line.push_back(tin.points()[at = ahead]);
                } while (whole.at(at).size() == 2 && !links[at].empty());
                if (line.size() > 3)
                    ridges.push_back(line);
            }
        }
    }
    return ridges;
}

}  // namespace fieldlight
