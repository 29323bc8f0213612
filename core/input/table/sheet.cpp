#include "core/input/table/sheet.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/gdal_file.h"
#include "core/base/limits.h"
#include "core/base/paths.h"
#include "core/formats/archive.h"
#include "core/formats/csv_writer.h"
#include "core/formats/file_formats.h"
#include "core/input/table/delimited.h"
#include "core/input/table/encoding.h"
#include "core/input/table/modus.h"
#include "core/input/table/read_once.h"
#include "core/input/table/spectrometer.h"
#include "core/input/table/xlsx.h"

#include <QFileInfo>
#include <QStringDecoder>
#include <ogrsf_frmts.h>

namespace fieldlight {
namespace {

/// ODS and XLS.
std::vector<Sheet> readWorkbookByGdal(const QString& path) {
    const GdalSession gdal;
    const CPLConfigOptionSetter noOdsHeader("OGR_ODS_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter noXlsHeader("OGR_XLS_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter wide("OGR_ODS_MAX_FIELD_COUNT", QByteArray::number(limits::kTableColumns + 1),
                                     false);
    const std::array<const char*, 3> drivers{"ODS", "XLS", nullptr};
    const GDALDatasetUniquePtr book(
        GDALDataset::Open(qUtf8Printable(pathForLibraries(path)), GDAL_OF_VECTOR, drivers.data()));
    std::vector<Sheet> sheets;
    for (int i = 0; book && i < book->GetLayerCount(); ++i) {
        OGRLayer& layer = *book->GetLayer(i);
        Sheet& sheet = sheets.emplace_back(Sheet{.source = path, .name = QString::fromUtf8(layer.GetName())});
        const qint64 rows = layer.GetFeatureCount();
        requireWithin(path, Counted::Rows, rows, limits::kTableRows);
        requireWithin(path, Counted::Columns, layer.GetLayerDefn()->GetFieldCount(), limits::kTableColumns);
        requireWithin(path, Counted::Cells, rows * layer.GetLayerDefn()->GetFieldCount(),
                      limits::kTableCells);
        for (const auto& feature : layer) {
            SheetRow row{static_cast<int>(feature->GetFID()), {}};
            for (int field = 0; field < feature->GetFieldCount(); ++field)
                row.cells << withoutFormulaGuard(
                    QString::fromUtf8(feature->GetFieldAsString(field)).trimmed());
            while (!row.cells.isEmpty() && row.cells.back().isEmpty())
                row.cells.removeLast();
            if (!row.cells.isEmpty())
                sheet.rows.push_back(std::move(row));
        }
    }
    if (book && CPLGetLastErrorType() == CE_Failure)
        throw Error(path, Text::tr("Part of the workbook could not be read (%1). Save it as XLSX or CSV.")
                              .arg(GdalSession::lastMessage()));
    return sheets;
}

/// Each is a row of one table. A file that cannot be read is left out and named, unless none can.
Sheet joinSpectra(const QStringList& names, const std::function<Sheet(const QString&)>& read,
                  const QString& source) {
    std::vector<Sheet> spectra;
    QStringList problems;
    for (const QString& name : names) {
        try {
            spectra.push_back(read(name));
        } catch (const Error& error) {
            if (problems.size() + 1 == names.size())
                throw;
            problems << messageOf(error);
        }
    }
    Sheet all{.source = source, .rows = {spectra.front().rows.front()}};
    if (!problems.isEmpty())
        all.notes << Text::tr("%1 of its %2 spectra cannot be read, and are left out.")
                             .arg(problems.size())
                             .arg(names.size()) +
                         '\n' + problems.mid(0, 5).join('\n');
    for (const Sheet& sheet : spectra) {
        if (sheet.rows.front().cells != all.rows.front().cells)
            throw Error(sheet.source, Text::tr("Reflectance and transmittance files cannot be read together. "
                                               "Put each kind in a folder of its own."));
        all.rows.push_back({static_cast<int>(all.rows.size()), sheet.rows.back().cells});
        requireWithin(source, Counted::Cells, std::ssize(all.rows) * all.rows.front().cells.size(),
                      limits::kTableCells);
    }
    return all;
}

/// The spectra in a folder or a zip; or else the tables in a zip, each as a sheet.
std::vector<Sheet> readMembers(const Archive& archive, const QString& path) {
    QStringList spectra = archive.members();
    spectra.removeIf([](const QString& member) { return !formats::spectra().match(member); });
    const auto read = [&](const QString& member) {
        return sheetFromSpectrometer(archive.read(member, limits::kSpectrumBytes), path + '/' + member);
    };
    if (!spectra.isEmpty())
        return {joinSpectra(spectra, read, path)};
    if (QFileInfo(path).isDir())
        throw Error(
            path,
            Text::tr(
                "The folder holds no .asd, .sig or .sed files. Choose a table, or a folder of spectra."));
    requireWithin(path, Counted::Bytes, unpackedBytes(path), limits::kTableBytes);
    std::vector<Sheet> tables;
    for (const QString& member : archive.members()) {
        if (QStringList{"csv", "tsv", "txt"}.contains(QFileInfo(member).suffix().toLower())) {
            tables.push_back(sheetFromBytes(archive.read(member, limits::kTableBytes), path));
            tables.back().name = member;
        }
    }
    return tables;
}

std::vector<Sheet> readContainer(const QString& path, const Progress& progress) {
    const Archive archive(path);
    if (const GdalSession gdal; isZip(path))
        requireWithin(path, Counted::Bytes, unpackedBytes(path), 4 * limits::kTableBytes);
    if (isZip(path) && !archive.find("xl/workbook.xml").isEmpty())
        return readXlsx([&](const QString& member) { return archive.read(member, 4 * limits::kTableBytes); },
                        path, progress);
    const bool ofOtherFiles =
        QFileInfo(path).isDir() || (isZip(path) && archive.find("content.xml").isEmpty());
    return ofOtherFiles ? readMembers(archive, path) : readWorkbookByGdal(path);
}

bool isContainer(const QString& path) {
    return QFileInfo(path).isDir() || isZip(path) || startOfFile(path, 4) == "\xD0\xCF\x11\xE0";
}

}  // namespace

Sheet sheetFromBytes(const QByteArray& bytes, const QString& source) {
    requireWithin(source, Counted::Bytes, bytes.size(), limits::kTableBytes);
    if (isSpectrometerFile(bytes))
        return sheetFromSpectrometer(bytes, source);
    if (isModus(bytes))
        return sheetFromModus(bytes, source);
    // With no byte order mark, the place of a zero byte tells UTF-16's order.
    const qsizetype zero = bytes.lastIndexOf('\0');
    const QStringConverter::Encoding unicode = QStringConverter::encodingForData(bytes).value_or(
        zero < 0 ? QStringConverter::Utf8
                 : (zero % 2 == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE));
    const QByteArray legacy = zero < 0 && !bytes.startsWith("\xEF\xBB\xBF") && !bytes.isValidUtf8()
                                  ? legacyEncodingOf(bytes)
                                  : QByteArray();
    QStringDecoder decoder = legacy.isEmpty() ? QStringDecoder(unicode) : QStringDecoder(legacy.constData());
    const QString text = decoder.decode(bytes);
    if (text.isEmpty() || text.contains(QChar(0)) ||
        (zero >= 0 && !text.contains(QChar::LineFeed) && !text.contains(QChar::CarriageReturn)))
        throw Error(source, Text::tr("This is not a table. Use CSV, TSV, XLSX or ODS."));
    Sheet sheet = sheetFromText(text, source);
    sheet.notes = legacy.isEmpty() ? QStringList() : notesOnEncoding(legacy);
    return sheet;
}

std::vector<Sheet> readSheets(const QString& path, const Progress& progress) {
    return readOnce("sheets", path, [&] {
        std::vector<Sheet> sheets =
            isContainer(path) ? readContainer(path, progress)
                              : std::vector{sheetFromBytes(readWholeFile(path, limits::kTableBytes), path)};
        if (sheets.empty())
            throw Error(path,
                        Text::tr("This workbook is damaged, empty or locked with a password. Save it again "
                                 "as XLSX, ODS or CSV."));
        return sheets;
    });
}

std::vector<Sheet> readSheets(const QStringList& paths, const Progress& progress) {
    if (paths.size() == 1)
        return readSheets(paths.front(), progress);
    for (const QString& path : paths) {
        requireReadableFile(path);
        if (!formats::spectra().match(path) && !isSpectrometerFile(startOfFile(path, 8192)))
            throw Error(
                path,
                Text::tr("Only .asd, .sig and .sed files can be read together. Give a table by itself."));
    }
    const auto read = [](const QString& path) {
        return sheetFromSpectrometer(readWholeFile(path, limits::kSpectrumBytes), path);
    };
    return {joinSpectra(paths, read, QFileInfo(paths.front()).absolutePath())};
}

std::vector<Sheet> glanceAtSheets(const QString& path, const Progress& progress) {
    constexpr qint64 kGlanceBytes = 2 * limits::kMiB;
    QByteArray start = startOfFile(path, kGlanceBytes);
    if (start.size() < kGlanceBytes || isContainer(path) || isModus(start))
        return readSheets(path, progress);
    start.truncate(start.lastIndexOf('\n') & ~qsizetype{1});  // An even length keeps UTF-16 whole.
    if (!start.contains('\0') && start.count('"') % 2 == 1)
        start.truncate(start.lastIndexOf('"'));
    return {sheetFromBytes(start, path)};
}

}  // namespace fieldlight
