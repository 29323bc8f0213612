#include "core/optics/leaf_quantities.h"

#include "core/base/text.h"

#include <stdexcept>

namespace fieldlight {

const LeafQuantity& leafQuantity(const QString& key) {
    static const std::vector<LeafQuantity> all{
        {.key = "cab", .member = &LeafTissue::chlorophyll, .unit = Text::tr("µg/cm²"), .range = {0, 150}},
        {.key = "car", .member = &LeafTissue::carotenoids, .unit = Text::tr("µg/cm²"), .range = {0, 40}},
        {.key = "anth", .member = &LeafTissue::anthocyanins, .unit = Text::tr("µg/cm²"), .range = {0, 50}},
        {.key = "brown", .member = &LeafTissue::brown, .range = {0, 5}},
        {.key = "cm", .member = &LeafTissue::dryMatter, .unit = Text::tr("g/cm²"), .range = {0, 0.05}},
        {.key = "water", .member = &LeafTissue::water, .unit = Text::tr("cm"), .range = {0, 0.08}},
        {.key = "structure", .member = &LeafTissue::structure, .range = {1, 4}}};
    const auto found = std::ranges::find(all, key, &LeafQuantity::key);
    if (found == all.end())
        throw std::out_of_range("A leaf has no " + key.toStdString());
    return *found;
}

}  // namespace fieldlight
