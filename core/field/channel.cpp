#include "core/field/channel.h"

#include "core/base/error.h"
#include "core/base/file_formats.h"
#include "core/base/gdal_file.h"
#include "core/input/table/sheet.h"
#include "core/input/vector/point_table.h"
#include "core/terrain/warp.h"

#include "core/field/placed_features.h"
#include <gdalgrid.h>

namespace fieldlight {
namespace {

/// The attribute as the file spells it. Where none is asked for, the only one or the one that is SPAD.
QString chooseAttribute(const QString& wanted, const std::vector<Zone>& features, const QString& file) {
    const QStringList names = numericAttributes(features);
    for (const QString& name : names) {
        if (name.compare(wanted.isEmpty() ? "spad" : wanted, Qt::CaseInsensitive) == 0 ||
            (wanted.isEmpty() && names.size() == 1))
            return name;
    }
    const QString cause = wanted.isEmpty() ? Text::tr("Say which column to use, as FILE#COLUMN.")
                                           : Text::tr("There are no numbers under \"%1\".").arg(wanted);
    throw Error(file, cause + ' ' +
                          (names.isEmpty() ? Text::tr("No attribute holds numbers.")
                                           : Text::tr("Choose one of: %1.").arg(names.join(", "))));
}

/// Inverse distance weighting of the twelve nearest points. It is exact at each, and has no value far from
/// all.
void interpolatePoints(const VectorFile& points, Channel& channel) {
    std::array<std::vector<double>, 3> xyz;
    QPolygonF all;
    for (const Zone& point : points.features) {
        if (const std::optional<double> value = numberOf(point.attributes.value(channel.label))) {
            all << point.rings[0][0];
            xyz[0].push_back(all.back().x());
            xyz[1].push_back(all.back().y());
            xyz[2].push_back(*value);
        }
    }
    const GridPlacement& grid = channel.placement;
    const glm::dvec2 low = grid.corner;
    const glm::dvec2 high = low + glm::dvec2(grid.size) * static_cast<double>(grid.cellM);
    const double spacingM = std::sqrt((high.x - low.x) * (high.y - low.y) / static_cast<double>(all.size()));
    GDALGridInverseDistanceToAPowerNearestNeighborOptions options{};
    options.nSizeOfStructure = sizeof(options);
    options.dfPower = 2.0;
    options.dfRadius = std::max(15.0, 3.0 * spacingM);
    options.nMaxPoints = 12;
    options.nMinPoints = 1;
    options.dfNoDataValue = std::nan("");
    channel.values = Grid<float>(grid.size.x, grid.size.y);
    const GdalSession gdal;
    if (GDALGridCreate(GGA_InverseDistanceToAPowerNearestNeighbor, &options, static_cast<GUInt32>(all.size()),
                       xyz[0].data(), xyz[1].data(), xyz[2].data(), low.x, high.x, low.y, high.y,
                       static_cast<GUInt32>(grid.size.x), static_cast<GUInt32>(grid.size.y), GDT_Float32,
                       channel.values.cells().data(), nullptr, nullptr) != CE_None)
        throw Error(points.path, Text::tr("The points could not be interpolated (%1). Check their positions.")
                                     .arg(GdalSession::lastMessage()));
}

void readFileChannel(Channel& channel, const Terrain& terrain, QStringList& warnings) {
    const QString& file = channel.source.file;
    if (!formats::tables().match(file) && (!formats::vectors().match(file) || isRaster(file))) {
        WarpedRaster raster = warpOntoTerrain(file, terrain, 1, 2048, warnings);
        channel.values = std::move(raster.bands[0]);
        channel.placement = raster.placement;
        return;
    }
    VectorFile points = readPoints(file);
    channel.label = chooseAttribute(channel.source.field, points.features, file);
    placeFeatures(points, terrain);
    warnings << points.warnings.mid(0, 20);
    const GridPlacement area = channel.placement;
    channel.placement =
        GridPlacement::covering(area.corner, area.corner + glm::vec2(area.size) * area.cellM, 0.5F, 256);
    interpolatePoints(points, channel);
}

}  // namespace

float Channel::at(const glm::vec2& place, int zone) const {
    if (values.empty())
        return zone < 0 ? std::nanf("") : ofZone[static_cast<std::size_t>(zone)];
    const glm::vec2 cell = placement.toGrid(place);
    if (!values.contains(roundToInt(cell.x), roundToInt(cell.y)))
        return std::nanf("");
    const float smooth = values.interpolated(cell);
    return std::isnan(smooth) ? values(roundToInt(cell.x), roundToInt(cell.y)) : smooth;
}

Channel readChannel(const DriverSource& source, const std::vector<Zone>& zones, const Terrain& terrain,
                    const GridPlacement& area, QStringList& warnings) {
    Channel channel{.source = source, .label = source.label(), .placement = area};
    if (source.kind == DriverSource::Kind::Attribute) {
        channel.label = chooseAttribute(source.field, zones, Text::tr("The zones"));
        for (const Zone& zone : zones)
            channel.ofZone.push_back(
                static_cast<float>(numberOf(zone.attributes.value(channel.label)).value_or(std::nan(""))));
    } else if (source.kind == DriverSource::Kind::File) {
        readFileChannel(channel, terrain, warnings);
    } else {
        channel.values = Grid<float>::generate(area.size.x, area.size.y, [&](int x, int y) {
            const glm::vec2 place = area.centreOf(x, y);
            return source.kind == DriverSource::Kind::Slope
                       ? terrain.slopeDegAt(place, 6.0F)
                       : terrain.elevationOf(terrain.roughHeightAt(place));
        });
    }
    channel.lowest = HUGE_VAL;
    channel.highest = -HUGE_VAL;
    const auto include = [&](double value) {
        channel.lowest = std::fmin(channel.lowest, value);
        channel.highest = std::fmax(channel.highest, value);
    };
    std::for_each(channel.ofZone.begin(), channel.ofZone.end(), include);
    for (int i = 0; i < area.size.x * area.size.y && channel.ofZone.empty(); ++i)
        include(channel.at(area.centreOf(i % area.size.x, i / area.size.x), -1));
    if (!std::isfinite(channel.highest - channel.lowest))
        throw Error(source.file.isEmpty() ? channel.label : source.file,
                    Text::tr("It has no values where the crop grows. Check that it is of this field."));
    return channel;
}

}  // namespace fieldlight
