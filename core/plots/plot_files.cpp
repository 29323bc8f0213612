#include "core/plots/plot_files.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/gdal_file.h"
#include "core/formats/csv_writer.h"
#include "core/input/flight/ring_geometry.h"
#include "core/plots/plot_report.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <ogrsf_frmts.h>

namespace fieldlight {
namespace {

QVariant cellFor(double number) {
    return std::isfinite(number) ? QVariant(number) : QVariant();
}

/// A column of plain numbers becomes numbers. One with "007" in it stays text.
bool holdsOnlyNumbers(const Flight& flight, qsizetype column) {
    static const QRegularExpression number(R"(^(-?(0|[1-9]\d{0,14})(\.\d+)?)?$)");
    return std::ranges::all_of(flight.plots,
                               [&](const Plot& plot) { return plot.cells.value(column).contains(number); });
}

QByteArray csvOfPlots(const PlotTable& table) {
    CsvWriter csv;
    for (const QString& header : table.headers)
        csv << header;
    csv.endRow();
    for (const QVariantList& row : table.rows) {
        for (const QVariant& cell : row) {
            if (cell.typeId() == QMetaType::Double)
                csv.addExact(cell.toDouble());
            else
                csv << cell.toString();
        }
        csv.endRow();
    }
    return csv.bytes();
}

bool writeLayer(GDALDataset& file, const PlotTable& table, const Flight& flight, bool outlined) {
    OGRSpatialReference crs = crsFrom(flight.sources[0].crsWkt);
    OGRLayer* layer = file.CreateLayer("plots", outlined && !crs.IsEmpty() ? &crs : nullptr,
                                       outlined ? wkbMultiPolygon : wkbNone);
    for (qsizetype i = 0; layer != nullptr && i < table.headers.size(); ++i) {
        const bool text = std::ranges::any_of(
            table.rows, [&](const QVariantList& row) { return row[i].typeId() == QMetaType::QString; });
        OGRFieldDefn field(qUtf8Printable(table.headers[i]), text ? OFTString : OFTReal);
        layer = layer->CreateField(&field) == OGRERR_NONE ? layer : nullptr;
    }
    bool written = layer != nullptr && (!outlined || file.StartTransaction() == OGRERR_NONE);
    for (std::size_t row = 0; written && row < table.rows.size(); ++row) {
        OGRFeature feature(layer->GetLayerDefn());
        for (int i = 0; i < table.headers.size(); ++i) {
            if (const QVariant& cell = table.rows[row][i]; cell.typeId() == QMetaType::Double)
                feature.SetField(i, cell.toDouble());
            else if (!cell.isNull())
                feature.SetField(i, qUtf8Printable(cell.toString()));
        }
        // Every map has the same plots, but perhaps another coordinate system than the first.
        if (outlined)
            feature.SetGeometryDirectly(OGRGeometryFactory::forceToMultiPolygon(
                geometryOfRings(flight.plots[row % (flight.plots.size() / flight.sources.size())].rings)
                    .release()));
        written = layer->CreateFeature(&feature) == OGRERR_NONE;
    }
    return written && (!outlined || file.CommitTransaction() == OGRERR_NONE);
}

}  // namespace

PlotTable PlotTable::of(const PlotStudy& study) {
    const Flight& flight = study.input;
    const QStringList own{"blue",        "green",    "red",          "red_edge",      "nir",
                          "ndvi",        "ndre",     "cover",        "pixels",        "reference",
                          "sufficiency", "nitrogen", "nitrogen_low", "nitrogen_high", "note"};
    PlotTable table{.headers = {"id"}, .rows = {}};
    std::vector<std::pair<qsizetype, bool>> kept;
    for (qsizetype column = 0; column < flight.columns.size(); ++column) {
        QString name = flight.columns[column].isEmpty() ? "column" : flight.columns[column];
        if (name.compare("id", Qt::CaseInsensitive) == 0 &&
            std::ranges::all_of(flight.plots,
                                [&](const Plot& plot) { return plot.cells[column] == plot.id; }))
            continue;
        // A GeoPackage has the last two for itself.
        while ((table.headers + own + QStringList{"nitrogen_simulated", "fid", "geom"})
                   .contains(name, Qt::CaseInsensitive))
            name += "_input";
        table.headers << name;
        kept.emplace_back(column, holdsOnlyNumbers(flight, column));
    }
    table.headers << own;
    if (!study.simulated.empty())
        table.headers << "nitrogen_simulated";
    const auto rounded = [](double number) { return cellFor(QString::number(number, 'g', 6).toDouble()); };
    for (std::size_t i = 0; i < flight.plots.size(); ++i) {
        const Plot& plot = flight.plots[i];
        const PlotStatus& status = study.statuses[i];
        QVariantList& row = table.rows.emplace_back(QVariantList{plot.id});
        for (const auto& [column, numeric] : kept)
            row << (plot.cells[column].isEmpty()
                        ? QVariant()
                        : (numeric ? QVariant(plot.cells[column].toDouble()) : QVariant(plot.cells[column])));
        for (const double value : plot.bands)
            row << rounded(value);
        row << rounded(plot.ndvi) << rounded(plot.ndre) << rounded(plot.cover)
            << cellFor(plot.pixels < 0 ? NAN : static_cast<double>(plot.pixels))
            << (status.isReference ? 1.0 : 0.0);
        for (const double value :
             {status.sufficiency, status.severity, status.interval.low, status.interval.high})
            row << cellFor(std::round(1000.0 * value) / 1000.0);
        row << (status.why.isEmpty() ? QVariant() : status.why);
        if (!study.simulated.empty())
            row << cellFor(std::round(1000.0 * status.simulated) / 1000.0);
    }
    return table;
}

void requirePlotsFormat(const QString& path, bool hasOutlines) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (!QStringList{"csv", "xlsx", "gpkg", "pdf"}.contains(suffix))
        throw Error(path, Text::tr("Plots are written as CSV, XLSX, GeoPackage or PDF. End the name in .csv, "
                                   ".xlsx, .gpkg or .pdf."));
    if (suffix == "gpkg" && !hasOutlines)
        throw Error(path, Text::tr("A table's plots have no outlines, so they cannot be a GeoPackage. End "
                                   "the name in .csv or .xlsx."));
    requireWritablePath(path);
}

void savePlots(const QString& path, const PlotStudy& study, Paper paper, Units units) {
    requirePlotsFormat(path, !study.input.plots.front().rings.empty());
    const QString suffix = QFileInfo(path).suffix().toUpper();
    if (suffix == "PDF") {
        savePlotReport(path, study, paper, units);
    } else if (suffix == "CSV") {
        writeAtomically(path, csvOfPlots(PlotTable::of(study)));
    } else {
        saveThroughGdal(path, [&](const char* scratch) {
            GDALDriver* driver = GetGDALDriverManager()->GetDriverByName(qPrintable(suffix));
            const GDALDatasetUniquePtr file(
                driver != nullptr ? driver->Create(scratch, 0, 0, 0, GDT_Unknown, nullptr) : nullptr);
            return file && writeLayer(*file, PlotTable::of(study), study.input, suffix == "GPKG");
        });
    }
}

}  // namespace fieldlight
