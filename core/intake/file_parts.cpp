#include "core/intake/file_parts.h"

#include "core/input/raster/raster_facts.h"
#include "core/input/vector/point_table.h"
#include "core/input/vector/vector_file.h"
#include "core/input/weather/crop_model.h"
#include "core/input/weather/weather.h"

namespace fieldlight {

PartChoice partsOf(const QString& path, Use role) {
    if (role == Use::Weather)
        return {.question = Text::tr("Place:"), .parts = placesInWeather(path)};
    if (role == Use::CropModel)
        return {.question = Text::tr("Run:"), .parts = runsInCropModel(path)};
    const std::optional<FileIdentity> file = identify(path);
    if (!file)
        return {};
    if (file->kind == FileKind::Polygons) {
        const VectorFile shapes = VectorFile::read(path, role);
        if (role == Use::Driver)
            return {.question = Text::tr("Column:"), .parts = numericAttributes(shapes.features)};
        return {.question = Text::tr("Layer:"),
                .parts = shapes.layersRead.size() < shapes.layers.size() ? shapes.layers : QStringList(),
                .likeliest = shapes.layersRead.front()};
    }
    if (role != Use::Driver || !file->uses.contains(Use::Driver))
        return {};
    if (file->kind == FileKind::Imagery)
        return {.question = Text::tr("Band or index:"), .parts = describeRaster(path).choices};
    if (file->kind == FileKind::Dem)
        return {};
    const PointTable points = readPoints(path);
    return {.question = Text::tr("Column:"),
            .parts = points.headers(),
            .likeliest = points.likelyValues() != nullptr ? points.likelyValues()->header : QString()};
}

}  // namespace fieldlight
