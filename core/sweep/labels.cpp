#include "core/sweep/labels.h"

#include "core/plant/plant_mesh.h"
#include "core/plant/symptom.h"

#include <map>

namespace fieldlight {

QStringList organNames() {
    return {"sky", "ground", "blade", "stem", "tassel", "husk", "silk"};
}

QStringList symptomNames() {
    return {"no plant", "healthy", "chlorotic", "purple", "necrotic"};
}

QStringList causeNames() {
    QStringList names{"none"};
    for (const SymptomFacts& facts : symptoms())
        names << facts.key;
    return names;
}

Instances::Instances(const Grid<glm::vec4>& identity, const Grid<glm::vec4>& owners)
    : plantAt(identity.columns(), identity.rows()), leafAt(identity.columns(), identity.rows()) {
    std::map<std::array<float, 3>, int> plantNumbers;
    std::map<std::pair<int, int>, int> leafNumbers;
    const auto inMask = [](int number) { return static_cast<std::uint16_t>(std::min<int>(number, kCrowd)); };
    for (std::size_t i = 0; i < identity.cells().size(); ++i) {
        const auto organ = static_cast<Organ>(identity.cells()[i].y);
        const glm::vec4& owner = owners.cells()[i];
        if (organ < Organ::Blade)
            continue;
        const int plant =
            owner.w == 0.0F
                ? kCrowd
                : plantNumbers.try_emplace({owner.x, owner.y, owner.z}, std::ssize(plantNumbers) + 1)
                      .first->second;
        plantAt.cells()[i] = inMask(plant);
        if (organ != Organ::Blade)
            continue;
        const auto rank = static_cast<int>(identity.cells()[i].z);
        const int leaf =
            plant >= kCrowd
                ? kCrowd
                : leafNumbers.try_emplace({plant, rank}, std::ssize(leafNumbers) + 1).first->second;
        leafAt.cells()[i] = inMask(leaf);
        if (leaf < kCrowd && leaf > std::ssize(leaves))
            leaves.push_back({plant, rank});
    }
    plants = std::min(static_cast<int>(plantNumbers.size()), kCrowd - 1);
}

}  // namespace fieldlight
