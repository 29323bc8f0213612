#include "core/input/table/sheet.h"

#include "core/base/csv_writer.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/gdal_file.h"
#include "core/base/limits.h"
#include "core/input/table/delimited.h"

#include <QFileInfo>
#include <QStringDecoder>
#include <ogrsf_frmts.h>
#include <uchardet/uchardet.h>

namespace fieldlight {
namespace {

std::optional<QStringConverter::Encoding> unicodeEncodingOf(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    // In UTF-16 a table's digits and separators make every other byte zero.
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < bytes.size(); ++i)
        zeros[static_cast<std::size_t>(i % 2)] += bytes[i] == '\0' ? 1 : 0;
    if (4 * std::abs(zeros[0] - zeros[1]) > bytes.size())
        return zeros[0] > zeros[1] ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    return bytes.isValidUtf8() ? std::optional(QStringConverter::Utf8) : std::nullopt;
}

/// A table has few letters to guess from, so a guess that is not sure to be right gives way to the commonest.
QByteArray legacyEncodingOf(const QByteArray& bytes) {
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.constData(), static_cast<std::size_t>(bytes.size()));
    uchardet_data_end(detector.get());
    const QByteArray guess = uchardet_get_charset(detector.get());
    const bool inWords = std::adjacent_find(bytes.begin(), bytes.end(), [](char a, char b) {
                             return (a & b & 0x80) != 0;
                         }) != bytes.end();
    if (guess.isEmpty() || guess == "ISO-8859-1" || !inWords)
        return "WINDOWS-1252";
    // A few Chinese words can pass for damaged UTF-8.
    const bool mostlyBroken =
        8 * QString::fromUtf8(bytes).count(QChar::ReplacementCharacter) >
        std::count_if(bytes.begin(), bytes.end(), [](char byte) { return (byte & 0x80) != 0; });
    return guess == "UTF-8" && mostlyBroken ? "GB18030" : guess;
}

std::vector<Sheet> readWorkbook(const QString& path) {
    const GdalSession gdal;
    requireWithin(path, Counted::Bytes, unpackedBytes(path), 4 * limits::kTableBytes);
    const CPLConfigOptionSetter noXlsxHeader("OGR_XLSX_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter noOdsHeader("OGR_ODS_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter noXlsHeader("OGR_XLS_HEADERS", "DISABLE", false);
    const std::array<const char*, 4> drivers{"XLSX", "ODS", "XLS", nullptr};
    const GDALDatasetUniquePtr book(GDALDataset::Open(qUtf8Printable(QFileInfo(path).absoluteFilePath()),
                                                      GDAL_OF_VECTOR, drivers.data()));
    std::vector<Sheet> sheets;
    for (int i = 0; book && i < book->GetLayerCount(); ++i) {
        Sheet& sheet = sheets.emplace_back(
            Sheet{.source = path, .name = QString::fromUtf8(book->GetLayer(i)->GetName())});
        const qint64 rows = book->GetLayer(i)->GetFeatureCount();
        requireWithin(path, Counted::Rows, rows, limits::kTableRows);
        requireWithin(path, Counted::Cells, rows * book->GetLayer(i)->GetLayerDefn()->GetFieldCount(),
                      limits::kTableCells);
        for (const auto& feature : *book->GetLayer(i)) {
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
    if (sheets.empty())
        throw Error(path, Text::tr("This workbook is damaged, empty or locked with a password. Save it again "
                                   "as XLSX, ODS or CSV."));
    return sheets;
}

}  // namespace

Sheet sheetFromBytes(const QByteArray& bytes, const QString& source) {
    requireWithin(source, Counted::Bytes, bytes.size(), limits::kTableBytes);
    QString text;
    QStringList notes;
    if (const auto encoding = unicodeEncodingOf(bytes)) {
        text = QStringDecoder(*encoding).decode(bytes);
    } else if (!bytes.contains('\0')) {
        const GdalSession gdal;
        const QByteArray name = legacyEncodingOf(bytes);
        const std::unique_ptr<char, void (*)(void*)> recoded(
            CPLRecode(bytes.constData(), name.constData(), CPL_ENC_UTF8), VSIFree);
        text = QString::fromUtf8(recoded.get());
        notes << Text::tr("The text is read as %1. If names look wrong, save the file as UTF-8.")
                     .arg(QString::fromLatin1(name));
    }
    if (text.isEmpty() || text.contains(QChar(0)))
        throw Error(source, Text::tr("This is not a table. Use CSV, TSV, XLSX or ODS."));
    Sheet sheet = sheetFromText(text, source);
    sheet.notes = notes;
    return sheet;
}

std::vector<Sheet> readSheets(const QString& path) {
    const QByteArray bytes = readWholeFile(path, limits::kTableBytes);
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0"))
        return readWorkbook(path);
    return {sheetFromBytes(bytes, path)};
}

}  // namespace fieldlight
