#include "core/frame/props.h"

#include "core/base/maths.h"

namespace fieldlight {

std::vector<PropVertex> verticesOf(const std::vector<Prop>& props, const Camera& camera) {
    std::vector<PropVertex> vertices;
    for (const Prop& prop : props) {
        const glm::vec3 offset = prop.position - camera.eye;
        if (glm::length(offset) < prop.model->radiusM)
            continue;
        const float radiusPx = prop.model->radiusM / camera.pixelSizeAt(glm::length(offset));
        const glm::mat3 turn(compassDirection(prop.headingDeg + 90.0), kUp,
                             -compassDirection(prop.headingDeg));
        for (const PropVertex& vertex : prop.model->levels[radiusPx > 50.0F ? 0 : (radiusPx > 12.0F ? 1 : 2)])
            vertices.push_back({.position = offset + turn * vertex.position,
                                .normal = turn * vertex.normal,
                                .albedo = vertex.albedo});
    }
    return vertices;
}

}  // namespace fieldlight
