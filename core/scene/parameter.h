#pragma once

#include "core/base/error.h"
#include "core/base/interval.h"
#include "core/scene/needs.h"

#include <QVariant>

#include <functional>

namespace fieldlight {

/// The earliest work that has to be done again when a parameter changes. All that follows it is redone too.
enum class Redo { World, Geometry, Sun, Shade, Display };

enum class Group {
    Leaf,
    LeafSurface,
    Nitrogen,
    Deficiency,
    Season,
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
    Plots,
    Mission,
    Vehicles
};

/// The `unit` of text that is a date.
inline constexpr const char* kDateUnit = "YYYY-MM-DD";

/// A value that its parameter does not allow.
class BadValue : public Error {
public:
    using Error::Error;
};

/// What a metric value is shown as in US units, and may be typed as.
struct UsUnit {
    QString name;
    double metric = 1.0;  ///< Of one of it
    int decimals = 0;
    QStringList spellings;

    [[nodiscard]] static UsUnit poundsPerAcre();
    [[nodiscard]] static UsUnit bushelsPerAcre();
    [[nodiscard]] static UsUnit plantsPerAcre();
    [[nodiscard]] static UsUnit inches(double metresInUnit);
    /// Feet for metres, and the like. None for a unit that is the same in both.
    [[nodiscard]] static std::optional<UsUnit> inPlaceOf(const QString& unit);
    /// Its spelling at the end of this text, or nothing.
    [[nodiscard]] QString endingOf(const QString& text) const;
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
    Redo redo = Redo::Shade;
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

    /// For one that is null unless it was given: what the scene's other values imply.
    std::function<double(const Scene&)> implied;
    std::optional<UsUnit> us;
    bool ofTreatment = false;  ///< A treatment holds its own value, and a driver can set it
    bool repeats = false;      ///< Text that is a list joined by +. Its flag may be given once for each item
    QString labelAlone;        ///< Where `label` makes sense only under its group's title

    [[nodiscard]] QString fullLabel() const { return labelAlone.isEmpty() ? label : labelAlone; }

    Parameter& onlyWith(const Need& need) {
        needs.push_back(need);
        return *this;
    }
    /// Has `set` do this too.
    Parameter& then(const std::function<void(Scene&)>& follow) {
        set = [first = set, follow](Scene& scene, const QVariant& value) {
            first(scene, value);
            follow(scene);
        };
        return *this;
    }
    /// Whether it sets how severe a deficiency is, and with that the size of the plants.
    [[nodiscard]] bool setsSeverity() const {
        return ofTreatment && (group == Group::Deficiency || group == Group::Nitrogen);
    }
    /// The unit that is shown, with how much of its own that is.
    [[nodiscard]] UsUnit shownUnit(Units units) const {
        return units == Units::Us && us
                   ? *us
                   : UsUnit{.name = unit, .metric = 1.0, .decimals = decimals, .spellings = {}};
    }
    /// Why it has no effect on this scene. Null if it has one.
    [[nodiscard]] const Need* unmetNeed(const Scene& scene) const;

    /// Sets it from what a user typed, or throws BadValue.
    void assign(Scene& scene, const QString& text) const;
    /// What `assign` would take to give the scene's value.
    [[nodiscard]] QString textIn(const Scene& scene) const;
};

}  // namespace fieldlight
