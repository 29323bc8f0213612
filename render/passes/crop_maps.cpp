#include "render/passes/crop_maps.h"

namespace fieldlight {

void CropMaps::adopt(const World& world, const World* last) {
    if (world.standing && (last == nullptr || world.standing != last->standing))
        m_distances.upload(world.standing->distances());
    if (!world.field ||
        (last != nullptr && world.field == last->field && world.vigourOfClass == last->vigourOfClass))
        return;
    const FieldMap& field = *world.field;
    m_classes.upload(Grid<float>::generate(field.placement.size.x, field.placement.size.y, [&](int x, int y) {
        // As `field.glsl` takes it apart.
        const Vigour& size = world.vigourOfClass[field.classAt(x, y)];
        return static_cast<float>(field.classAt(x, y)) +
               (std::round(127.0F * size.height) + std::round(127.0F * size.leaves) / 128.0F) / 128.0F;
    }));
    m_engine.uniforms().uFieldScale = glm::vec2(1.0F / field.placement.cellM);
    m_engine.uniforms().uFieldOffset = -field.placement.corner / field.placement.cellM;
}

}  // namespace fieldlight
