#pragma once

#include "core/base/error.h"
#include "core/scene/needs.h"

#include <QVariant>

#include "core/base/interval.h"
#include <functional>

namespace fieldlight {

/// The earliest stage of the frame that a change makes stale.
enum class Stage { World, Geometry, Sun, Shade, Display };

enum class Group {
    Leaf,
    LeafSurface,
    Deficiency,
    Crop,
    Mesh,
    Terrain,
    Ground,
    Zones,
    Trial,
    Light,
    View,
    Engine,
    Comparison,
    Figure,
    Map,
    Mission,
    Vehicles
};

/// A value that its parameter does not allow.
class BadValue : public Error {
public:
    using Error::Error;
};

/// One setting of a scene, described once for sliders, flags, help and range checks alike.
struct Parameter {
    enum class Kind {
        Number,  ///< A double; a null value where `automatic` allows it
        Choice,  ///< One of `choices`
        Flag,
        File,
        Folder,
        Text,
    };

    QString key;  ///< The flag, without its dashes
    QString label;
    QString help;
    Group group = Group::Leaf;
    Stage stage = Stage::Shade;
    Kind kind = Kind::Number;

    QString unit;  ///< For text, an example
    Interval range;
    std::optional<Interval> typical;
    int decimals = 0;
    bool automatic = false;  ///< May be left for the program to work out

    QStringList choices;
    QStringList choiceLabels;

    std::vector<Need> needs;

    std::function<QVariant(const Scene&)> get;
    /// Takes a value of the right kind. Text that makes no sense throws BadValue.
    std::function<void(Scene&, const QVariant&)> set;

    bool ofTreatment = false;  ///< A treatment holds its own value, and a driver can set it
    QString labelAlone;        ///< Where `label` makes sense only under its group's title

    [[nodiscard]] QString fullLabel() const { return labelAlone.isEmpty() ? label : labelAlone; }

    Parameter& onlyWith(const Need& need) {
        needs.push_back(need);
        return *this;
    }
    /// Why it has no effect on this scene. Null if it has one.
    [[nodiscard]] const Need* unmetNeed(const Scene& scene) const;

    /// Sets it from what a user typed, or throws BadValue.
    void assign(Scene& scene, const QString& text) const;
    /// What `assign` would take to give the scene's value.
    [[nodiscard]] QString textIn(const Scene& scene) const;
};

}  // namespace fieldlight
