#pragma once

#include "core/scene/parameter.h"

#include <QLocale>

namespace fieldlight {

/// Builds the list of parameters. A setting is named by the chain of members that leads to it from the scene.
class ParameterTable {
public:
    struct Words {
        QString key;
        QString label;
        QString help;
    };

    /// The parameters that follow have this group and `redo`, and these needs besides their own.
    void section(Group group, Redo redo, std::vector<Need> needs = {}) {
        m_needs = std::move(needs);
        m_group = group;
        m_redo = redo;
    }

    template <auto... path>
    Parameter& number(const Words& words, const QString& unit, Interval range, int decimals,
                      std::optional<Interval> typical = {}) {
        Parameter& added = add(words, Parameter::Kind::Number);
        added.unit = unit;
        added.range = range;
        added.decimals = decimals;
        added.typical = typical;
        added.us = UsUnit::inPlaceOf(unit);
        if constexpr (sizeof...(path) > 0)
            bindNumber<path...>(added);
        return added;
    }

    template <auto... path>
    Parameter& choice(const Words& words, const QStringList& choices, const QStringList& labels) {
        Parameter& added = add(words, Parameter::Kind::Choice);
        added.choices = choices;
        added.choiceLabels = labels;
        added.get = [choices](const Scene& scene) { return choices[indexOf((scene.*....*path))]; };
        added.set = [choices](Scene& scene, const QVariant& value) {
            auto& member = (scene.*....*path);
            member = std::remove_reference_t<decltype(member)>(
                static_cast<int>(choices.indexOf(value.toString())));
        };
        return added;
    }

    /// A flag, a file, a folder or text that is kept as it is.
    template <auto... path>
    Parameter& plain(const Words& words, Parameter::Kind kind) {
        Parameter& added = add(words, kind);
        added.get = [](const Scene& scene) { return (scene.*....*path); };
        added.set = [](Scene& scene, const QVariant& value) {
            auto& member = (scene.*....*path);
            member = value.value<std::remove_reference_t<decltype(member)>>();
        };
        return added;
    }

    /// A unit of length, kept as metres, or as zero when it is left to be detected.
    template <auto... path>
    Parameter& lengthUnit(const Words& words, const QString& example) {
        Parameter& added = add(words, Parameter::Kind::Text);
        added.unit = example;
        added.get = [](const Scene& scene) {
            const double metres = (scene.*....*path);
            for (const char* name : {"m", "cm", "mm", "ft", "us-ft", "in"}) {
                if (metresPerUnit(name) == metres)
                    return QString(name);
            }
            return metres > 0.0 ? QString::number(metres, 'g', QLocale::FloatingPointShortest) : QString();
        };
        added.set = [](Scene& scene, const QVariant& value) {
            const QString text = value.toString();
            const std::optional<double> metres = text.isEmpty() || text == "auto" ? 0.0 : metresPerUnit(text);
            if (!metres)
                throw BadValue(
                    Text::tr("\"%1\" is not a unit. Use m, cm, mm, in, ft, us-ft, or the metres in one unit.")
                        .arg(text));
            (scene.*....*path) = *metres;
        };
        return added;
    }

    Parameter& add(const Words& words, Parameter::Kind kind) {
        Parameter& added = rows.emplace_back();
        added.key = words.key;
        added.label = words.label;
        added.help = words.help;
        added.group = m_group;
        added.redo = m_redo;
        added.needs = m_needs;
        added.kind = kind;
        return added;
    }

    std::vector<Parameter> rows;

private:
    template <auto... path>
    static void bindNumber(Parameter& added) {
        using Value = std::remove_reference_t<decltype((std::declval<Scene&>().*....*path))>;
        if constexpr (std::is_arithmetic_v<Value>) {
            added.get = [](const Scene& scene) { return static_cast<double>((scene.*....*path)); };
            added.set = [](Scene& scene, const QVariant& value) {
                (scene.*....*path) = static_cast<Value>(value.toDouble());
            };
        } else {
            added.automatic = true;
            added.get = [](const Scene& scene) {
                return (scene.*....*path) ? QVariant(*(scene.*....*path)) : QVariant();
            };
            added.set = [](Scene& scene, const QVariant& value) {
                (scene.*....*path) = value.isNull() ? Value() : Value(value.toDouble());
            };
        }
    }

    static int indexOf(GrowthStage stage) { return stage.index(); }
    static int indexOf(auto choice) { return static_cast<int>(choice); }

    Group m_group = Group::Leaf;
    Redo m_redo = Redo::Shade;
    std::vector<Need> m_needs;
};

/// Each is in a file of its name.
void addLeafParameters(ParameterTable& table);
void addNitrogenParameters(ParameterTable& table);
void addFieldParameters(ParameterTable& table);
void addSeasonParameters(ParameterTable& table);
void addViewParameters(ParameterTable& table);
void addPlotParameters(ParameterTable& table);
void addMissionParameters(ParameterTable& table);

}  // namespace fieldlight
