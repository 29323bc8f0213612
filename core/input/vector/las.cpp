#include "core/input/vector/las.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/gdal_file.h"
#include "core/base/limits.h"

#include <QFile>
#include <QtEndian>

namespace fieldlight {
namespace {

// Offsets and codes are from the ASPRS LAS Specification 1.4, R15.
constexpr qint64 kLasVersionMinor = 25;
constexpr qint64 kLasHeaderSize = 94;
constexpr qint64 kLasFirstPoint = 96;
constexpr qint64 kLasRecordCount = 100;
constexpr qint64 kLasPointFormat = 104;
constexpr qint64 kLasPointSize = 105;
constexpr qint64 kLasOldPointCount = 107;
constexpr qint64 kLasScale = 131;
constexpr qint64 kLasOffset = 155;
constexpr qint64 kLasPointCount = 247;
constexpr qint64 kLasRecordHeader = 54;
constexpr int kGroundClass = 2;
constexpr std::size_t kMostKeptPoints = 4'000'000;

/// Zero beyond the end.
template <typename T>
T lasField(const QByteArray& bytes, qint64 offset) {
    return offset + static_cast<qint64>(sizeof(T)) <= bytes.size()
               ? qFromLittleEndian<T>(QByteArrayView(bytes).data() + offset)
               : T{};
}

/// Keeps every point until it is full, then every second, and so on.
struct EvenSelection {
    std::vector<glm::ivec3> points;
    qint64 seen = 0;
    qint64 stride = 1;

    void add(const glm::ivec3& point) {
        if (seen++ % stride != 0)
            return;
        points.push_back(point);
        if (points.size() < kMostKeptPoints)
            return;
        for (std::size_t i = 0; i < kMostKeptPoints / 2; ++i)
            points[i] = points[2 * i];
        points.resize(kMostKeptPoints / 2);
        stride *= 2;
    }
};

void readGeoKeys(const QByteArray& keys, PointTable& table) {
    QString code;
    for (qint64 at = 8; at + 8 <= keys.size(); at += 8) {
        const int key = lasField<quint16>(keys, at);
        const int value = lasField<quint16>(keys, at + 6);
        if (key == 3072 || (key == 2048 && code.isEmpty()))  // Projected and geographic systems
            code = QString::number(value);
        if (key == 4099 && value >= 9001 && value <= 9003)  // The vertical unit
            table.heightUnit = QStringList{"m", "ft", "us-ft"}[value - 9001];
    }
    const OGRSpatialReference crs = crsFrom("EPSG:" + code);
    table.crsWkt = table.crsWkt.isEmpty() ? wktOf(&crs) : table.crsWkt;
}

void readLasRecords(QIODevice& file, const QByteArray& header, PointTable& table) {
    const GdalSession gdal;
    file.seek(std::min<qint64>(lasField<quint16>(header, kLasHeaderSize), file.size()));
    for (quint32 i = 0; i < std::min(lasField<quint32>(header, kLasRecordCount), 100U); ++i) {
        const QByteArray record = file.read(kLasRecordHeader);
        const QByteArray data = file.read(lasField<quint16>(record, 20));
        const int id = record.mid(2).startsWith("LASF_Projection") ? lasField<quint16>(record, 18) : 0;
        if (id == 34735) {
            readGeoKeys(data, table);
        } else if (id == 2112) {
            const OGRSpatialReference crs = crsFrom(QString::fromUtf8(data.constData()));
            table.crsWkt = wktOf(&crs);
        }
    }
}

}  // namespace

PointTable readLas(const QString& path) {
    requireReadableFile(path);
    QFile file(path);
    file.open(QIODevice::ReadOnly);
    return readLas(file, path);
}

PointTable readLas(QIODevice& file, const QString& source) {
    const QByteArray header = file.read(375);
    const int format = lasField<quint8>(header, kLasPointFormat);
    if (format >= 64)
        throw Error(source, Text::tr("These are lidar points compressed as LAZ. Convert them to LAS, in QGIS "
                                     "or CloudCompare for example."));
    const qint64 size = lasField<quint16>(header, kLasPointSize);
    const qint64 first = lasField<quint32>(header, kLasFirstPoint);
    qint64 count = lasField<quint32>(header, kLasOldPointCount);
    if (count == 0 && lasField<quint8>(header, kLasVersionMinor) >= 4)
        count = lasField<qint64>(header, kLasPointCount);
    requireWithin(source, Counted::Points, count, limits::kLidarPoints);
    const auto triple = [&](qint64 at) {
        return glm::dvec3(lasField<double>(header, at), lasField<double>(header, at + 8),
                          lasField<double>(header, at + 16));
    };
    const glm::dvec3 scale = triple(kLasScale);
    const glm::dvec3 offset = triple(kLasOffset);
    if (format > 10 || size < 20 || count <= 0 || first + count * size > file.size() ||
        !(glm::length(scale) < 1e3 && glm::length(offset) < 1e10))
        throw Error(source,
                    Text::tr("The LAS file is empty, damaged or cut short. Copy or download it again."));
    PointTable table{.path = source};
    readLasRecords(file, header, table);
    file.seek(first);
    EvenSelection ground;
    EvenSelection others;
    for (qint64 done = 0, batch = std::max<qint64>(1, limits::kMiB / size); done < count; done += batch) {
        const QByteArray bytes = file.read(std::min(batch, count - done) * size);
        for (qint64 at = 0; at + size <= bytes.size(); at += size) {
            const int flags = lasField<quint8>(bytes, at + 15);
            const int kind = format < 6 ? flags & 31 : lasField<quint8>(bytes, at + 16);
            const bool withheld = (flags & (format < 6 ? 128 : 4)) != 0;
            if (!withheld &&
                (kind == kGroundClass || (ground.seen == 0 && kind != 7 && kind != 18)))  // Those are noise.
                (kind == kGroundClass ? ground : others)
                    .add({lasField<qint32>(bytes, at), lasField<qint32>(bytes, at + 4),
                          lasField<qint32>(bytes, at + 8)});
        }
    }
    const EvenSelection& kept = ground.seen > 0 ? ground : others;
    table.columns = {{.header = "Elevation", .number = 3}};
    for (const glm::ivec3& stored : kept.points) {
        const glm::dvec3 point = offset + scale * glm::dvec3(stored);
        table.places.emplace_back(point);
        table.columns[0].values.push_back(point.z);
    }
    if (table.places.empty())
        throw Error(source, Text::tr("There are no points in it. Choose another file."));
    if (ground.seen == 0)
        table.warnings << source + ": " +
                              Text::tr("No point is classed as ground, so all are used. Any crop, trees or "
                                       "buildings count as ground.");
    else if (ground.seen < count)
        table.warnings << source + ": " +
                              Text::tr("Of %1 points, the %2 that are classed as ground are used.")
                                  .arg(count)
                                  .arg(ground.seen);
    if (kept.stride > 1)
        table.warnings << source + ": " + Text::tr("The points are thinned to one in %1.").arg(kept.stride);
    return table;
}

}  // namespace fieldlight
