#pragma once

#include "core/scene/scene.h"

namespace fieldlight {

/// A named leaf condition. It leaves the field, the light and the camera as they are.
struct Preset {
    QString key;
    QString label;
    LeafTissue tissue;
    Deficiencies deficiencies;

    /// This symptom on another healthy leaf. A preset that is no symptom stays as it is.
    [[nodiscard]] Preset on(const LeafTissue& healthy) const;

    void applyTo(Scene& scene) const;
    [[nodiscard]] bool matches(const Scene& scene) const {
        return scene.tissue == tissue && scene.deficiencies == deficiencies;
    }
};

/// An ear leaf that reads SPAD 56.
[[nodiscard]] LeafTissue wellFedTissue();
/// What the window starts from.
[[nodiscard]] Scene wellFedScene();

[[nodiscard]] const std::vector<Preset>& presets();
[[nodiscard]] QStringList presetKeys();
/// Throws BadValue for an unknown key.
[[nodiscard]] const Preset& presetNamed(const QString& key);

}  // namespace fieldlight
