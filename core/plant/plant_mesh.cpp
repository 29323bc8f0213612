#include "core/plant/plant_mesh.h"

namespace fieldlight {

Box PlantMesh::bounds() const {
    Box box;
    for (const PlantVertex& vertex : vertices)
        box.add(vertex.position);
    return box;
}

glm::vec3 PlantMesh::areaVector(const glm::uvec3& triangle) const {
    const glm::vec3& first = vertices[triangle.x].position;
    return glm::cross(vertices[triangle.y].position - first, vertices[triangle.z].position - first);
}

float PlantMesh::areaM2() const {
    double area = 0.0;
    for (const glm::uvec3& triangle : triangles)
        area += 0.5 * glm::length(areaVector(triangle));
    return static_cast<float>(area);
}

float PlantMesh::leafAreaM2() const {
    double area = 0.0;
    for (const glm::uvec3& triangle : triangles)
        area += organOf(triangle) == Organ::Blade ? 0.5 * glm::length(areaVector(triangle)) : 0.0;
    return static_cast<float>(area);
}

float PlantMesh::meanLeafAngleDeg() const {
    glm::dvec2 sum(0.0);
    for (const glm::uvec3& triangle : triangles) {
        const glm::vec3 normal = areaVector(triangle);
        if (organOf(triangle) == Organ::Blade)
            sum += double{glm::length(normal)} *
                   glm::dvec2(std::atan2(glm::length(onMap(normal)), std::abs(normal.y)), 1.0);
    }
    return sum.y > 0.0 ? static_cast<float>(glm::degrees(sum.x / sum.y)) : 0.0F;
}

void PlantMesh::append(const PlantMesh& other) {
    const auto offset = static_cast<std::uint32_t>(vertices.size());
    vertices.insert(vertices.end(), other.vertices.begin(), other.vertices.end());
    for (const glm::uvec3& triangle : other.triangles)
        triangles.push_back(triangle + offset);
}

void PlantMesh::stitchSheet(int rows, int columns) {
    const int first = static_cast<int>(vertices.size()) - rows * columns;
    for (int row = 0; row + 1 < rows; ++row) {
        for (int column = 0; column + 1 < columns; ++column) {
            const int corner = first + row * columns + column;
            for (const glm::uvec3& triangle :
                 {glm::uvec3(corner, corner + columns, corner + 1),
                  glm::uvec3(corner + 1, corner + columns, corner + columns + 1)}) {
                if (glm::length(areaVector(triangle)) > 1e-11F)
                    triangles.push_back(triangle);
            }
        }
    }
}

PlantModel::PlantModel(std::vector<PlantMesh> levels) {
    m_meshes->levels = std::move(levels);
    measure();
}

PlantModel::PlantModel(const std::function<PlantMesh()>& makeFinest, std::vector<PlantMesh> coarser)
    : m_firstMade(1) {
    coarser.emplace(coarser.begin());
    m_meshes->levels = std::move(coarser);
    m_meshes->makeFinest = makeFinest;
    measure();
}

void PlantModel::measure() {
    for (PlantMesh& level : m_meshes->levels) {
        level.vertices.shrink_to_fit();
        level.triangles.shrink_to_fit();
        m_facetsM.push_back(
            std::sqrt(level.areaM2() / std::max(1.0F, static_cast<float>(level.triangles.size()))));
    }
    m_bounds = measured().bounds();
    for (const PlantVertex& vertex : measured().vertices)
        m_radiusM = std::max(m_radiusM, glm::length(onMap(vertex.position)));
}

const std::vector<PlantMesh>& PlantModel::levels() const {
    if (m_firstMade > 0)
        std::call_once(m_meshes->made, [this] { m_meshes->levels.front() = m_meshes->makeFinest(); });
    return m_meshes->levels;
}

int PlantModel::levelFor(float facetM) const {
    std::size_t level = 0;
    while (level + 1 < m_facetsM.size() && m_facetsM[level + 1] <= facetM)
        ++level;
    return static_cast<int>(level);
}

}  // namespace fieldlight
