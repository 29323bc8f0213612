#include "app/dem_input.h"

#include "core/share/terrain_mesh.h"

namespace fieldlight {

bool describesDem(const Parameter& parameter) {
    return QStringList{"z-unit", "cell-size", "globe"}.contains(parameter.key);
}

DemSource demSourceOf(const Arguments& arguments) {
    DemSource source{arguments.files(), arguments.scene().terrain.options};
    if (source.files.size() == 1 && source.files[0].endsWith(".fieldlight", Qt::CaseInsensitive)) {
        Scene scene = loadScene(source.files[0]).scene;
        for (const Parameter& each : parameters()) {
            if (describesDem(each) && (arguments.has(each.key) || arguments.has("no-" + each.key)))
                each.set(scene, each.get(arguments.scene()));
        }
        source = demOf(scene);
    }
    return source;
}

}  // namespace fieldlight
