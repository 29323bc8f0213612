#include "core/input/vector/grid_zones.h"

#include "core/base/error.h"
#include "core/base/gdal_file.h"
#include "core/base/limits.h"
#include "core/input/vector/vector_layers.h"

#include <QImage>
#include <QPainter>
#include <QPainterPath>
#include <gdal_alg.h>
#include <ogrsf_frmts.h>

namespace fieldlight {
namespace {

QImage cellsWithin(const ZoneGrid& grid) {
    QImage mask(grid.codes.columns(), grid.codes.rows(), QImage::Format_Grayscale8);
    mask.fill(grid.clip.empty() ? Qt::white : Qt::black);
    QPainterPath path;
    for (QPolygonF ring : grid.clip) {
        for (QPointF& point : ring) {
            const glm::dvec2 cell =
                glm::clamp((glm::dvec2(point.x(), point.y()) - grid.corner) / grid.step, -1e6, 1e6);
            point = {cell.x, cell.y};
        }
        path.addPolygon(ring);
    }
    QPainter(&mask).fillPath(path, Qt::white);
    for (int y = 0; y < mask.height(); ++y) {
        for (int x = 0; x < mask.width(); ++x)
            mask.scanLine(y)[x] |= grid.codes(x, y) != 0 ? 255U : 0U;
    }
    return mask;
}

}  // namespace

std::map<int, std::vector<QPolygonF>> outlinesOf(const ZoneGrid& grid, const QString& source) {
    const glm::ivec2 size = grid.codes.size();
    if (!(grid.step.x > 0.0 && grid.step.y > 0.0))
        throw Error(source, Text::tr("Its grid has cells of no size. Export the task again."));
    requireWithin(source, Counted::RasterSide, std::max(size.x, size.y), limits::kTaskGridSide);
    qint64 corners = 0;
    for (std::size_t i = 1; i < grid.codes.cells().size(); ++i)
        corners += grid.codes.cells()[i] != grid.codes.cells()[i - 1] ? 2 : 0;
    requireWithin(source, Counted::Vertices, corners, limits::kPolygonVertices);
    const GdalSession gdal;
    GDALDriverManager& drivers = *GetGDALDriverManager();
    const GDALDatasetUniquePtr raster(
        drivers.GetDriverByName("MEM")->Create("", size.x, size.y, 2, GDT_Int32, nullptr));
    const GDALDatasetUniquePtr shapes(
        drivers.GetDriverByName("Memory")->Create("", 0, 0, 0, GDT_Unknown, nullptr));
    OGRLayer& layer = *shapes->CreateLayer("zones");
    OGRFieldDefn field("code", OFTInteger);
    std::vector<int> codes = grid.codes.cells();
    QImage mask = cellsWithin(grid);
    if (layer.CreateField(&field) != OGRERR_NONE ||
        raster->GetRasterBand(1)->RasterIO(GF_Write, 0, 0, size.x, size.y, codes.data(), size.x, size.y,
                                           GDT_Int32, 0, 0) != CE_None ||
        raster->GetRasterBand(2)->RasterIO(GF_Write, 0, 0, size.x, size.y, mask.bits(), size.x, size.y,
                                           GDT_Byte, 0, mask.bytesPerLine()) != CE_None ||
        GDALPolygonize(raster->GetRasterBand(1), raster->GetRasterBand(2), &layer, 0, nullptr, nullptr,
                       nullptr) != CE_None)
        throw Error(source,
                    Text::tr("Its grid could not be outlined (%1). Export the task with coarser cells.")
                        .arg(GdalSession::lastMessage()));
    std::map<int, std::vector<QPolygonF>> outlines;
    for (const auto& feature : layer) {
        const OGRPolygon& polygon = *feature->GetGeometryRef()->toPolygon();
        for (const OGRLinearRing* curve : polygon) {
            QPolygonF ring;
            for (const OGRPoint& point : *curve)
                ring << QPointF(grid.corner.x + grid.step.x * point.getX(),
                                grid.corner.y + grid.step.y * point.getY());
            outlines[feature->GetFieldAsInteger(0)].push_back(
                wound(ring, curve != polygon.getExteriorRing()));
        }
    }
    requireWithin(source, Counted::Polygons, std::ssize(outlines), limits::kPolygons);
    return outlines;
}

}  // namespace fieldlight
