#include "core/scene/treatments.h"

#include "core/scene/parameters.h"

namespace fieldlight {

void putOnSliders(const Treatment& treatment, Scene& scene) {
    scene.tissue = treatment.tissue;
    scene.roughness = treatment.roughness;
    scene.deficiencies = treatment.deficiencies;
    scene.reading = treatment.reading;
}

Treatment fromSliders(const Scene& scene, const Treatment& treatment) {
    return {.name = treatment.name,
            .tissue = scene.tissue,
            .roughness = scene.roughness,
            .deficiencies = scene.deficiencies,
            .compared = treatment.compared,
            .reading = scene.reading};
}

std::vector<Treatment> treatmentsOf(const Scene& scene) {
    std::vector<Treatment> all =
        scene.treatments.empty() ? std::vector<Treatment>{{Text::tr("Control")}} : scene.treatments;
    Treatment& edited = all[static_cast<std::size_t>(scene.edited)];
    edited = fromSliders(scene, edited);
    return all;
}

QStringList treatmentNames(const Scene& scene) {
    QStringList names;
    for (const Treatment& treatment : treatmentsOf(scene))
        names << treatment.name;
    return names;
}

void setTreatments(Scene& scene, std::vector<Treatment> treatments, int edited) {
    QStringList taken;
    for (Treatment& treatment : treatments) {
        const QString wanted =
            treatment.name.trimmed().isEmpty() ? Text::tr("Treatment") : treatment.name.trimmed();
        treatment.name = wanted;
        for (int copy = 2; taken.contains(treatment.name, Qt::CaseInsensitive); ++copy)
            treatment.name = wanted + ' ' + QString::number(copy);
        taken << treatment.name;
    }
    Treatment& chosen = treatments.at(static_cast<std::size_t>(edited));
    putOnSliders(chosen, scene);
    chosen = {.name = chosen.name, .compared = chosen.compared};
    scene.treatments = std::move(treatments);
    scene.edited = edited;
}

void addTreatment(Scene& scene, const Treatment& treatment) {
    std::vector<Treatment> all = treatmentsOf(scene);
    if (all.size() == kMostTreatments)
        throw Error(
            Text::tr("A scene holds at most %1 treatments. Remove one, or map an attribute to a parameter.")
                .arg(kMostTreatments));
    all.push_back(treatment);
    setTreatments(scene, all, static_cast<int>(all.size()) - 1);
}

void renameTreatment(Scene& scene, int index, const QString& name) {
    std::vector<Treatment> all = treatmentsOf(scene);
    const QStringList before = treatmentNames(scene);
    all.at(static_cast<std::size_t>(index)).name = name;
    setTreatments(scene, all, scene.edited);
    for (QString& assigned : scene.layout.treatmentOfZone)
        assigned = treatmentNames(scene).value(before.indexOf(assigned), assigned);
}

Scene sceneOf(const Treatment& treatment, Scene scene) {
    putOnSliders(treatment, scene);
    scene.treatments.clear();
    scene.edited = 0;
    scene.layout = scene.terrain.file.isEmpty() && scene.layout.boundaryFile.isEmpty() &&
                           !scene.layout.zonesFile.isEmpty()
                       ? FieldLayout{scene.layout.zonesFile}
                       : scene.layout.uniform();
    return scene;
}

}  // namespace fieldlight
