#include "app/command.h"
#include "app/console.h"
#include "app/dem_input.h"
#include "core/export/tiles/pyramid.h"
#include "ui/platform/platform.h"

namespace fieldlight {
namespace {

/// Reads "17:0.5,12:4". A value with no zoom is for the deepest.
ByZoom valuesByZoom(const Arguments& arguments, const QString& option, Interval range) {
    ByZoom values;
    for (const QString& item : arguments.has(option) ? arguments.value(option).split(',') : QStringList()) {
        bool isZoom = true;
        bool isNumber = false;
        const int zoom = item.contains(':') ? item.section(':', 0, -2).toInt(&isZoom) : kDeepestZoom;
        const double value = item.section(':', -1).toDouble(&isNumber);
        if (!isZoom || zoom < 0 || zoom > kDeepestZoom || !isNumber ||
            !(value >= range.low && value <= range.high))
            throw UsageError("--" + option,
                             Text::tr("\"%1\" is not ZOOM:VALUE, with a value from %2 to %3.")
                                 .arg(item, QString::number(range.low), QString::number(range.high)));
        values[zoom] = value;
    }
    return values;
}

PyramidSettings pyramidSettings(const Arguments& arguments) {
    PyramidSettings settings{.method = static_cast<TileMethod>(
                                 tileMethodNames().indexOf(arguments.oneOf("method", tileMethodNames()))),
                             .zoomErrorsM = valuesByZoom(arguments, "zoom-errors", {0.001, 1e5}),
                             .keptPercent = valuesByZoom(arguments, "keep", {0.1, 100.0}),
                             .refine = !arguments.has("no-refine"),
                             .threads = roundToInt(arguments.number("threads", {1, 1024}, 0)),
                             .replace = arguments.has("replace")};
    if (settings.zoomErrorsM.contains(kDeepestZoom) &&
        !arguments.value("zoom-errors").contains(QString("%1:").arg(kDeepestZoom)))
        throw UsageError("--zoom-errors", Text::tr("Give each error with its zoom, as in 16:0.5."));
    if (arguments.has("max-error"))
        settings.maxErrorM = arguments.number("max-error", {0.001, 1e5}, 0.0);
    if (arguments.has("max-zoom"))
        settings.deepestZoom = roundToInt(arguments.number("max-zoom", {0, kDeepestZoom}, 0));
    if (arguments.has("geoid") && arguments.value("geoid") != "egm96")
        settings.placement.geoidM =
            arguments.value("geoid") == "none" ? 0.0 : arguments.number("geoid", {-1000, 1000}, 0.0);
    try {
        if (arguments.has("centre"))
            settings.placement.centre = parseLocation(arguments.value("centre"));
    } catch (const Error& error) {
        throw UsageError("--centre", messageOf(error));
    }
    return settings;
}

void reportPyramid(const Arguments& arguments, const PyramidSummary& summary) {
    ZoomSummary all;
    QJsonArray zooms;
    for (const ZoomSummary& zoom : summary.zooms) {
        all = {.tiles = all.tiles + zoom.tiles,
               .triangles = all.triangles + zoom.triangles,
               .bytes = all.bytes + zoom.bytes,
               .boundM = zoom.boundM,
               .errorM = zoom.errorM};
        zooms << QJsonObject{{"tiles", qint64{zoom.tiles}},
                             {"triangles", qint64{zoom.triangles}},
                             {"bound_m", zoom.boundM},
                             {"max_error_m", zoom.errorM}};
    }
    if (summary.resumedTiles > 0)
        printNotes(
            {Text::tr("%1 tiles were already there, and are kept. Their errors were not measured again.")
                 .arg(summary.resumedTiles)});
    if (arguments.has("json"))
        printJson({{"output", arguments.value("output")},
                   {"tiles", qint64{all.tiles}},
                   {"resumed_tiles", qint64{summary.resumedTiles}},
                   {"triangles", qint64{all.triangles}},
                   {"bytes", qint64{all.bytes}},
                   {"max_zoom", zooms.size() - 1},
                   {"max_error_m", all.errorM},
                   {"geoid_shift_m", summary.geoidShiftM},
                   {"zooms", zooms},
                   {"peak_mib", peakMemoryMib()},
                   {"warnings", QJsonArray::fromStringList(summary.warnings)}});
    else
        printResult(
            reportLine(Text::tr("Tiles"),
                       Text::tr("%1, at zooms 0 to %2").arg(all.tiles).arg(zooms.size() - 1)) +
            reportLine(Text::tr("Triangles"), QString::number(all.triangles)) +
            reportLine(Text::tr("Largest error"),
                       Text::tr("%1 m, of %2 m allowed").arg(all.errorM, 0, 'g', 4).arg(all.boundM)) +
            reportLine(Text::tr("Geoid shift"), Text::tr("%1 m").arg(summary.geoidShiftM, 0, 'f', 2)));
}

void writeTiles(const Arguments& arguments) {
    const QString output = arguments.required("output");
    const PyramidSettings settings = pyramidSettings(arguments);
    DemSource source = demSourceOf(arguments);
    source.crs = arguments.value("crs");
    if (arguments.has("crs") && !isKnownCrs(source.crs))
        throw UsageError("--crs", unknownCrsMessage(source.crs));
    DemCells::keepLittleInMemory();
    const Progress progress = consoleProgress();
    const DemCells dem(source, progress.step({}, 0.0, 0.02));
    DemCells::keepLittleInMemory(&dem);
    const PyramidSummary summary = writePyramid(output, dem, settings, progress.step({}, 0.02, 1.0));
    printWarnings(summary.warnings, dem.label());
    reportPyramid(arguments, summary);
}

}  // namespace

Command tilesCommand() {
    return {
        .name = "tiles",
        .usage = Text::tr("DEM -o DIR [options]"),
        .summary = Text::tr("Writes a DEM as quantized-mesh tiles for Cesium. Run it again to resume."),
        .options =
            {{{"o", "output"}, "DIR", Text::tr("The folder to write in.")},
             {{"method"},
              "NAME",
              Text::tr("How tiles are simplified: %1. Default the first.").arg(tileMethodNames().join(", "))},
             {{"max-error"},
              "M",
              Text::tr("In metres, at the deepest zoom; it doubles with each zoom above. Default a tenth of "
                       "a cell's width.")},
             {{"zoom-errors"}, "ZOOM:M,...", Text::tr("The errors at these zooms, in place of that.")},
             {{"keep"},
              "[ZOOM:]PERCENT,...",
              Text::tr("The share of a tile's points that the other methods keep, at a zoom and those above "
                       "it. Default 2; the two edge collapses go by the error.")},
             {{"no-refine"},
              {},
              Text::tr("Leaves what the other methods make as it is, even beyond the error.")},
             {{"max-zoom"}, "N", Text::tr("The deepest zoom. Default the first that resolves the cells.")},
             {{"crs"},
              "CRS",
              Text::tr(
                  "The DEM's coordinate system, as in EPSG:32615, if the file has none or a wrong one.")},
             {{"centre"}, "LON,LAT", Text::tr("Where the middle of a DEM with no coordinates lies.")},
             {{"geoid"},
              "egm96|none|M",
              Text::tr("What is added to the heights to measure them from the ellipsoid. Default egm96, "
                       "unless the file says that they already are.")},
             {{"threads"},
              "N",
              Text::tr("Default one for each core. The files are the same for any number.")},
             replaceOption(),
             jsonOption()},
        .takes = describesDem,
        .leastFiles = 1,
        .mostFiles = std::numeric_limits<int>::max(),
        .filesMakeTheScene = false,
        .run = writeTiles};
}

}  // namespace fieldlight
