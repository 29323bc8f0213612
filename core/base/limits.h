#pragma once

#include <QString>

namespace fieldlight {

/// The most that is read from a file, far above real use. `docs/limits.md` lists these.
namespace limits {

inline constexpr qint64 kMiB = qint64{1} << 20U;

inline constexpr qint64 kRasterSide = 1'000'000;
inline constexpr qint64 kRasterCells = 20'000'000'000;
inline constexpr qint64 kRasterBlockBytes = 1024 * kMiB;
inline constexpr qint64 kPicturePixels = 270'000'000;
inline constexpr qint64 kMeshBytes = 2048 * kMiB;
inline constexpr qint64 kMeshTriangles = 20'000'000;
inline constexpr qint64 kScanPoints = 20'000'000;
inline constexpr qint64 kScanLabels = 500;
inline constexpr qint64 kTableBytes = 256 * kMiB;
inline constexpr qint64 kTableRows = 1'000'000;
inline constexpr qint64 kTableColumns = 20'000;
inline constexpr qint64 kTableCells = 30'000'000;
inline constexpr qint64 kModusBytes = 32 * kMiB;
inline constexpr qint64 kModusColumns = 200;
inline constexpr qint64 kSpectrumBytes = 8 * kMiB;
inline constexpr qint64 kLidarPoints = 200'000'000;
inline constexpr qint64 kTaskBytes = 128 * kMiB;
inline constexpr qint64 kTaskGridCells = 16'000'000;
inline constexpr qint64 kTaskGridSide = 20'000;
inline constexpr qint64 kShapeBytes = 512 * kMiB;
inline constexpr qint64 kAttributeCells = 12'000'000;
inline constexpr qint64 kPolygons = 100'000;
inline constexpr qint64 kPolygonVertices = 2'000'000;
inline constexpr qint64 kSceneBytes = 64 * kMiB;
inline constexpr qint64 kNesting = 100;

}  // namespace limits

/// What is counted against a limit.
enum class Counted {
    Bytes,
    RasterCells,
    RasterSide,
    BlockBytes,
    Pixels,
    Triangles,
    Rows,
    Columns,
    Cells,
    Points,
    Polygons,
    Vertices,
    Nesting
};

/// Throws an Error that names the file, the limit and the way out, if `count` is above `limit`.
void requireWithin(const QString& file, Counted what, qint64 count, qint64 limit);

/// Throws if the brackets of JSON text nest too deeply. Parsers recurse on them.
void requireShallowJson(const QString& file, const QByteArray& json);

}  // namespace fieldlight
