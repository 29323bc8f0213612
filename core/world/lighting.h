#pragma once

#include "core/sky/sun.h"
#include "core/world/world.h"

namespace fieldlight {

/// Where the DEM lies; the sample field's place if it does not say.
[[nodiscard]] GeoLocation locationOf(const World& world);
[[nodiscard]] QDateTime timeOf(const Scene& scene, const World& world);

/// From the time and the place, except where it is set by hand.
[[nodiscard]] SunPosition sunOf(const Scene& scene, const World& world);

/// In world space. In the leaf view it points to a lamp in front of the blade or behind it.
[[nodiscard]] glm::vec3 directionToSun(const Scene& scene, const World& world);

/// The aerosol's optical depth: that of the sky, unless it is set by hand.
[[nodiscard]] double hazeOf(const Scene& scene);

/// The sky, or in the leaf view a white lamp and a grey room.
[[nodiscard]] Daylight daylightOf(const Scene& scene, const World& world);

/// The part of that which lights the scene: the sun, the sky, or both.
[[nodiscard]] Daylight shining(Daylight light, LightSources sources);

/// The soil's colour, which is black in the leaf view.
[[nodiscard]] glm::vec3 soilOf(const Scene& scene, const World& world);

/// Haze thins with height, so a line of sight from high up has less of it in each metre. A map has none.
[[nodiscard]] float hazeShare(const World& world, const Camera& camera);

/// Says so if the picture will be dark, or if the time cannot mean what the user thinks.
[[nodiscard]] QStringList lightingWarnings(const Scene& scene, const World& world);

}  // namespace fieldlight
