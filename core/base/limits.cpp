#include "core/base/limits.h"

#include "core/base/error.h"

#include <QLocale>

namespace fieldlight {
namespace {

QString refusalOf(Counted what) {
    switch (what) {
    case Counted::Bytes:
        return Text::tr(
            "It holds more than %1 MiB, the limit for such a file. Save only the part that you need.");
    case Counted::RasterCells:
        return Text::tr("It has more than %1 cells, the limit. Clip it to your area, or use coarser cells.");
    case Counted::RasterSide:
        return Text::tr(
            "It has more than %1 cells along a side, the limit. Clip it to your area, or use coarser cells.");
    case Counted::BlockBytes:
        return Text::tr(
            "It is stored in blocks of more than %1 MiB, the limit. Save it again as a tiled GeoTIFF.");
    case Counted::Pixels: return Text::tr("It has more than %1 pixels, the limit. Make it smaller.");
    case Counted::Triangles:
        return Text::tr("It has more than %1 triangles, the limit. Simplify it first, in MeshLab or Blender "
                        "for example.");
    case Counted::Rows: return Text::tr("It has more than %1 rows, the limit. Split it.");
    case Counted::Columns:
        return Text::tr("It has more than %1 columns, the limit. Remove those that you do not need.");
    case Counted::Cells: return Text::tr("It has more than %1 cells, the limit. Split it.");
    case Counted::Points:
        return Text::tr("It has more than %1 points, the limit. Clip it to your area, or thin it.");
    case Counted::Polygons:
        return Text::tr("It has more than %1 polygons, the limit. Merge them, or use a raster.");
    case Counted::Vertices:
        return Text::tr("It has more than %1 vertices, the limit. Simplify its outlines.");
    default:
        return Text::tr(
            "Its parts nest more than %1 deep, the limit. It is probably damaged: use another copy.");
    }
}

}  // namespace

void requireWithin(const QString& file, Counted what, qint64 count, qint64 limit) {
    if (count > limit)
        throw Error(
            file, refusalOf(what).arg(QLocale().toString(
                      what == Counted::Bytes || what == Counted::BlockBytes ? limit / limits::kMiB : limit)));
}

void requireShallowJson(const QString& file, const QByteArray& json) {
    qint64 depth = 0;
    bool inText = false;
    for (qsizetype i = 0; i < json.size(); ++i) {
        const char letter = json[i];
        if (inText && letter == '\\')
            ++i;
        else if (letter == '"')
            inText = !inText;
        else if (!inText && (letter == '[' || letter == '{'))
            requireWithin(file, Counted::Nesting, ++depth, limits::kNesting);
        else if (!inText && (letter == ']' || letter == '}'))
            --depth;
    }
}

}  // namespace fieldlight
