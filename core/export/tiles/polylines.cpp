#include "core/export/tiles/polylines.h"

#include <algorithm>
#include <map>

namespace fieldlight {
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
