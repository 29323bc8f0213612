#include "tests/fuzz/targets.h"

#include "core/base/error.h"
#include "core/figure/variations.h"
#include "core/input/leaves/sample_table.h"
#include "core/input/leaves/tissue_report.h"
#include "core/input/mesh/gltf_quantized.h"
#include "core/input/mesh/recentre.h"
#include "core/input/table/xlsx.h"
#include "core/input/vector/attributes.h"
#include "core/input/vector/isoxml.h"
#include "core/input/vector/las.h"
#include "core/scene/scene_file.h"
#include "core/scene/treatments.h"

#include "core/input/leaves/blade_table.h"
#include "core/input/mesh/scan_file.h"
#include <QBuffer>
#include <QJsonDocument>

namespace fieldlight::test {

namespace {

template <bool (*Read)(const QByteArray&)>
bool orRefused(const QByteArray& bytes) {
    try {
        return Read(bytes);
    } catch (const Error&) {
        return false;
    }
}

bool holdsLeaves(const std::vector<Sheet>& sheets) {
    const SampleTable table = readSamples(sheets);
    table.requireSamples();
    for (const Sample& sample : table.samples) {
        for (const Side which : {Side::Reflectance, Side::Transmittance}) {
            const std::optional<Measurement>& side = sample.measured[which];
            if (side && !std::isfinite(glm::length(side->colour.vector())))
                throw std::logic_error("A colour is not a number.");
        }
    }
    return !table.readings().isEmpty();
}

bool holdsPlaces(const PointTable& points) {
    for (const glm::dvec2& place : points.places) {
        if (!std::isfinite(place.x + place.y))
            throw std::logic_error("A place is not a number.");
    }
    for (const PointColumn& column : points.columns) {
        std::vector<double> values;
        static_cast<void>(points.screened(column, values));
        if (values.size() != points.places.size())
            throw std::logic_error("A column is not as long as the table.");
    }
    return !points.places.empty();
}

bool readAsTable(const QByteArray& bytes) {
    const std::vector sheets{sheetFromBytes(bytes, "table.csv")};
    return reportKindOf(sheets) == ReportKind::Tissue || holdsLeaves(sheets);
}

bool readAsWorkbook(const QByteArray& bytes) {
    const QByteArrayList parts = bytes.split(kNextPart);  // A name, its content, a name...
    const std::vector<Sheet> sheets = readXlsx(
        [&](const QString& name) {
            return parts.contains(name.toUtf8()) ? parts.value(parts.indexOf(name.toUtf8()) + 1)
                                                 : QByteArray();
        },
        "a.xlsx");
    return !sheets.empty() && holdsLeaves(sheets);
}

bool readAsPoints(const QByteArray& bytes) {
    static_cast<void>(attributesInDescription(QString::fromUtf8(bytes)));
    const std::optional<PointTable> points = pointsInSheet(sheetFromBytes(bytes, "points.csv"));
    return points && holdsPlaces(*points);
}

bool readAsLas(const QByteArray& bytes) {
    QBuffer file;
    file.setData(bytes);
    file.open(QIODevice::ReadOnly);
    return holdsPlaces(readLas(file, "a.las"));
}

bool readAsTask(const QByteArray& bytes) {
    const qsizetype end = bytes.indexOf(kNextPart);
    return !readIsoxml(
                bytes.left(end), [&](const QString&) { return bytes.mid(end + 1); }, "TASKDATA.XML")
                .empty();
}

bool readAsMesh(const QByteArray& bytes) {
    QBuffer file;
    file.setData(bytes);
    file.open(QIODevice::ReadOnly);
    return recentred(file) || !dequantizedGltf(
                                   bytes, [&](const QString&) { return bytes; }, "a.glb")
                                   .isEmpty();
}

bool readAsScan(const QByteArray& bytes) {
    QBuffer file;
    file.setData(bytes);
    file.open(QIODevice::ReadOnly);
    const MeshFile scan = bytes.startsWith("ply") ? readPlyCloud(file, "a.ply") : readScanText(file, "a.txt");
    if (!std::ranges::all_of(
            scan.surface.points,
            [](const glm::vec3& point) { return std::isfinite(point.x + point.y + point.z); }) ||
        (!scan.labels.empty() && (scan.labels.size() != scan.surface.points.size() ||
                                  std::ranges::max(scan.labels) >= scan.labelNames.size())))
        throw std::logic_error("A point is not a number, or has no label.");
    return true;
}

bool readAsBlades(const QByteArray& bytes) {
    for (const BladeMeasure& blade : BladeTable::read({sheetFromBytes(bytes, "blades.csv")}).blades) {
        if (!(blade.lengthM > 0.0 && blade.widthM > 0.0 &&
              std::isfinite(blade.lengthM + blade.widthM + blade.angleDeg)))
            throw std::logic_error("A blade has no size.");
    }
    return true;
}

bool readAsScene(const QByteArray& bytes) {
    Scene scene;
    try {
        scene = sceneFromBytes(bytes, "scene.fieldlight").scene;
    } catch (const Error&) {
        return false;
    }
    // What was read can be saved, and read again.
    static_cast<void>(sceneFromBytes(QJsonDocument(standaloneScene(scene)).toJson(), "again.fieldlight"));
    static_cast<void>(WorldRecipe::of(scene));
    try {
        return scene.figure.vary.isEmpty() || !variationsOf(scene).panels.empty();
    } catch (const Error&) {
        return true;
    }
}

}  // namespace

const QMap<QString, FuzzedReader>& fuzzedReaders() {
    static const QMap<QString, FuzzedReader> readers{{"table", orRefused<readAsTable>},
                                                     {"workbook", orRefused<readAsWorkbook>},
                                                     {"points", orRefused<readAsPoints>},
                                                     {"las", orRefused<readAsLas>},
                                                     {"task", orRefused<readAsTask>},
                                                     {"mesh", orRefused<readAsMesh>},
                                                     {"scan", orRefused<readAsScan>},
                                                     {"blades", orRefused<readAsBlades>},
                                                     {"scene", readAsScene}};
    return readers;
}

}  // namespace fieldlight::test

/// libFuzzer's entry. FIELDLIGHT_FUZZ says which reader to try.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const auto read =
        fieldlight::test::fuzzedReaders()[qEnvironmentVariable("FIELDLIGHT_FUZZ", "scene")];
    read(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
