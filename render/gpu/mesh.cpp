#include "render/gpu/mesh.h"

#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QGeometry>
#include <Qt3DRender/QGeometryRenderer>

namespace fieldlight::gpu {
namespace {

using Qt3DCore::QAttribute;

/// Describes the members of the structs in one buffer.
struct Layout {
    Qt3DCore::QGeometry* geometry;
    Qt3DCore::QBuffer* buffer;
    uint stride;
    uint divisor;

    QAttribute* add(const char* name, std::size_t offset, uint size,
                    QAttribute::VertexBaseType type = QAttribute::Float) const {
        auto* attribute =
            new QAttribute(buffer, name, type, size, static_cast<uint>(buffer->data().size()) / stride,
                           static_cast<uint>(offset), stride);
        attribute->setDivisor(divisor);
        geometry->addAttribute(attribute);
        return attribute;
    }
};

}  // namespace

Qt3DCore::QBuffer* makeBuffer(Qt3DCore::QNode* owner, const QByteArray& bytes) {
    auto* buffer = new Qt3DCore::QBuffer(owner);
    buffer->setData(bytes);
    return buffer;
}

InstancedMesh::InstancedMesh(Qt3DCore::QNode* owner)
    : m_renderer(new Qt3DRender::QGeometryRenderer(owner)),
      m_instances(makeBuffer(m_renderer, QByteArray(sizeof(PlantInstance), 0))) {
    m_renderer->setGeometry(new Qt3DCore::QGeometry(m_renderer));
    m_instances->setUsage(Qt3DCore::QBuffer::DynamicDraw);
}

InstancedMesh InstancedMesh::ofCorners(Qt3DCore::QNode* owner, const std::vector<glm::vec2>& corners) {
    const InstancedMesh mesh(owner);
    Layout{.geometry = mesh.m_renderer->geometry(),
           .buffer = makeBuffer(mesh.m_renderer, bytesOf(corners)),
           .stride = sizeof(glm::vec2),
           .divisor = 0}
        .add("corner", 0, 2);
    mesh.m_renderer->setVertexCount(static_cast<int>(corners.size()));
    return mesh;
}

InstancedMesh InstancedMesh::screen(Qt3DCore::QNode* owner) {
    return ofCorners(owner, {{-1.0F, -1.0F}, {3.0F, -1.0F}, {-1.0F, 3.0F}});
}

InstancedMesh InstancedMesh::screenGrid(Qt3DCore::QNode* owner) {
    constexpr int kCells = 16;
    std::vector<glm::vec2> corners;
    for (int cell = 0; cell < kCells * kCells; ++cell) {
        for (const int corner : {0, 1, 2, 2, 1, 3})
            corners.push_back(
                glm::vec2(cell % kCells + corner % 2, cell / kCells + corner / 2) * (2.0F / kCells) - 1.0F);
    }
    return ofCorners(owner, corners);
}

InstancedMesh InstancedMesh::terrain(Qt3DCore::QNode* owner) {
    const InstancedMesh mesh(owner);
    Layout{.geometry = mesh.m_renderer->geometry(),
           .buffer = mesh.m_instances,
           .stride = sizeof(glm::vec4),
           .divisor = 1}
        .add("terrainPatch", 0, 4);
    mesh.m_renderer->setPrimitiveType(Qt3DRender::QGeometryRenderer::Patches);
    mesh.m_renderer->setVerticesPerPatch(1);
    mesh.m_renderer->setVertexCount(1);
    return mesh;
}

InstancedMesh InstancedMesh::plant(Qt3DCore::QNode* owner, Qt3DCore::QBuffer* vertices,
                                   Qt3DCore::QBuffer* indices) {
    const InstancedMesh mesh(owner);
    Qt3DCore::QGeometry* geometry = mesh.m_renderer->geometry();
    const Layout vertex{
        .geometry = geometry, .buffer = vertices, .stride = sizeof(PlantVertex), .divisor = 0};
    vertex.add("position", offsetof(PlantVertex, position), 3);
    vertex.add("normal", offsetof(PlantVertex, normal), 3);
    vertex.add("tangent", offsetof(PlantVertex, tangent), 3);
    vertex.add("blade", offsetof(PlantVertex, blade), 2);
    vertex.add("tag", offsetof(PlantVertex, tag), 1, QAttribute::UnsignedInt);
    const Layout instance{
        .geometry = geometry, .buffer = mesh.m_instances, .stride = sizeof(PlantInstance), .divisor = 1};
    instance.add("footAndScale", offsetof(PlantInstance, foot), 4);
    instance.add("turnAndLean", offsetof(PlantInstance, turn), 4);
    instance.add("plant", offsetof(PlantInstance, id), 1, QAttribute::UnsignedInt);
    QAttribute* index =
        Layout{.geometry = geometry, .buffer = indices, .stride = sizeof(std::uint32_t), .divisor = 0}.add(
            "", 0, 1, QAttribute::UnsignedInt);
    index->setAttributeType(QAttribute::IndexAttribute);
    mesh.m_renderer->setVertexCount(static_cast<int>(index->count()));
    return mesh;
}

InstancedMesh InstancedMesh::props(Qt3DCore::QNode* owner) {
    const InstancedMesh mesh(owner);
    const Layout vertex{.geometry = mesh.m_renderer->geometry(),
                        .buffer = mesh.m_instances,
                        .stride = sizeof(PropVertex),
                        .divisor = 0};
    vertex.add("position", offsetof(PropVertex, position), 3);
    vertex.add("normal", offsetof(PropVertex, normal), 3);
    vertex.add("albedo", offsetof(PropVertex, albedo), 3);
    return mesh;
}

void InstancedMesh::setVertices(const std::vector<PropVertex>& vertices) {
    setInstances(bytesOf(vertices), vertices.empty() ? 0 : 1);
    m_renderer->setVertexCount(static_cast<int>(vertices.size()));
}

void InstancedMesh::setOrder(int order) {
    const auto distance = static_cast<float>(order + 2);
    m_renderer->setMinPoint({0.0F, 0.0F, -distance - 1.0F});
    m_renderer->setMaxPoint({1.0F, 1.0F, -distance});
}

void InstancedMesh::setInstances(const QByteArray& bytes, int count) {
    if (count > 0)
        m_instances->setData(bytes);
    m_renderer->setInstanceCount(count);
    m_renderer->setEnabled(count > 0);
}

}  // namespace fieldlight::gpu
