#include "core/scene/parameters.h"

#include "core/scene/parameter_table.h"

namespace fieldlight {

const std::vector<Parameter>& parameters() {
    static const std::vector<Parameter> all = [] {
        ParameterTable table;
        for (const auto add :
             {addLeafParameters, addNitrogenParameters, addFieldParameters, addSeasonParameters,
              addViewParameters, addPlotParameters, addMissionParameters})
            add(table);
        return table.rows;
    }();
    return all;
}

const Parameter& parameter(const QString& key) {
    const auto found = std::find_if(parameters().begin(), parameters().end(),
                                    [&](const Parameter& each) { return each.key == key; });
    if (found == parameters().end())
        throw std::out_of_range("No parameter is called " + key.toStdString());
    return *found;
}

QStringList treatmentKeys() {
    QStringList keys;
    for (const Parameter& each : parameters()) {
        if (each.ofTreatment && each.kind == Parameter::Kind::Number)
            keys << each.key;
    }
    return keys;
}

QString groupTitle(Group group) {
    return QStringList{Text::tr("Leaf chemistry"),
                       Text::tr("Leaf model and textures"),
                       Text::tr("Nitrogen"),
                       Text::tr("Deficiency severity"),
                       Text::tr("Season"),
                       Text::tr("Crop"),
                       Text::tr("Your own plant"),
                       Text::tr("Terrain"),
                       Text::tr("Ground"),
                       Text::tr("Boundary and zones"),
                       Text::tr("Trial"),
                       Text::tr("Light"),
                       Text::tr("View"),
                       Text::tr("High-quality drawing"),
                       Text::tr("Comparison"),
                       Text::tr("Figure"),
                       Text::tr("Map"),
                       Text::tr("Drone plots"),
                       Text::tr("Mission"),
                       Text::tr("Cameras and vehicles")}[static_cast<int>(group)];
}

bool differAt(Redo redo, const Scene& first, const Scene& second) {
    return std::any_of(parameters().begin(), parameters().end(), [&](const Parameter& each) {
        return each.redo == redo && each.get(first) != each.get(second);
    });
}

}  // namespace fieldlight
