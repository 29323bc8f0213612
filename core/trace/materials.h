#pragma once

#include "core/trace/channels.h"
#include "core/trace/scattering_sheet.h"
#include "core/trace/solids.h"
#include "core/world/ground_look.h"
#include <tbb/enumerable_thread_specific.h>

namespace fieldlight {

/// Says what a path has hit. It is asked from all threads at once.
using MaterialAt = std::function<Material(const SurfaceHit&)>;

/// The leaves and the ground of a scene, by the rules that the shaders follow.
class SceneMaterials {
public:
    SceneMaterials(const World& world, const Scene& scene, const Channels& channels);

    [[nodiscard]] Material operator()(const SurfaceHit& hit) const;
    [[nodiscard]] LeafFace faceOf(const SurfaceHit& hit) const;

private:
    struct Class {
        Condition condition;
        Roughness roughness;
    };
    struct Known {
        std::uint64_t key = ~std::uint64_t{0};
        Scattering colour;
    };

    [[nodiscard]] Scattering colourOf(int fieldClass, const Pigments& pigments) const;

    const World& m_world;
    LandShown m_land;
    Channels m_channels;
    glm::vec3 m_soil;
    std::vector<Class> m_classes;
    const SignedMap* m_vigour;  ///< Null for an even stand
    /// The leaf model costs as much as several rays, so each thread keeps what it has worked out.
    mutable tbb::enumerable_thread_specific<std::vector<Known>> m_known;
};

}  // namespace fieldlight
