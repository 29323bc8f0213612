#include "core/scene/leaves_json.h"

#include "core/base/limits.h"
#include "core/scene/layout_json.h"
#include "core/scene/parameters.h"

namespace fieldlight {
namespace {

const QStringList kRgbSpaces{"auto", "linear", "srgb"};
const QStringList kAssumedKeys{"car", "anth", "brown", "cm", "water", "structure"};

QStringList textsFrom(const JsonNode& node) {
    QStringList texts;
    for (const JsonNode& item : node.items())
        texts << item.text();
    return texts;
}

/// A row is one text, its line number and its cells between tabs: a line for each cell would make a table of
/// spectra five times as large. A cell's own tabs and backslashes are escaped.
QString rowToText(const SheetRow& row) {
    QString text = QString::number(row.line);
    for (QString cell : row.cells)
        text += '\t' + cell.replace('\\', "\\\\").replace('\t', "\\t");
    return text;
}

SheetRow rowFrom(const JsonNode& node) {
    QStringList cells = node.text().split('\t');
    bool numbered = false;
    const int line = cells.takeFirst().toInt(&numbered);
    if (!numbered || cells.isEmpty() || cells.size() > limits::kTableColumns)
        node.fail(Text::tr(
            "This should be a line number and cells, with tabs between them. Correct it in a text editor."));
    for (QString& cell : cells) {
        for (qsizetype at = cell.indexOf('\\'); at >= 0 && at + 1 < cell.size();
             at = cell.indexOf('\\', at + 1))
            cell.replace(at, 2, cell[at + 1] == 't' ? QChar('\t') : QChar(cell[at + 1]));
    }
    return {line, cells};
}

QJsonObject sheetToJson(const Sheet& sheet) {
    return {{"source", sheet.source},
            {"name", sheet.name},
            {"notes", listOf(sheet.notes)},
            {"rows", listOf(sheet.rows, rowToText)}};
}

Sheet sheetFrom(const JsonNode& node) {
    Sheet sheet{
        .source = node["source"].text(), .name = node["name"].textOr({}), .notes = textsFrom(node["notes"])};
    for (const JsonNode& row : node["rows"].items(limits::kTableRows))
        sheet.rows.push_back(rowFrom(row));
    return sheet;
}

QJsonObject readingToJson(const TableOptions& reading) {
    QJsonObject columns;
    for (auto entry = reading.headers.begin(); entry != reading.headers.end(); ++entry)
        columns[entry.key()] = entry.value();
    Scene values;
    values.tissue = reading.assumed;
    QJsonObject assumed;
    for (const QString& key : kAssumedKeys) {
        if (key != "car" || !reading.carotenoidsFollowChlorophyll)
            assumed[key] = parameter(key).get(values).toDouble();
    }
    return {{"rgb-space", kRgbSpaces[static_cast<int>(reading.space)]},
            {"sheet", reading.sheet},
            {"columns", columns},
            {"assumed", assumed}};
}

TableOptions readingFrom(const JsonNode& node) {
    TableOptions reading{.sheet = node["sheet"].textOr({}),
                         .carotenoidsFollowChlorophyll = !node["assumed"]["car"]};
    if (node["rgb-space"])
        reading.space = static_cast<RgbSpace>(node["rgb-space"].oneOf(kRgbSpaces));
    for (const QString& column : node["columns"].keys())
        reading.headers[column] = node["columns"][column].text();
    Scene values;
    for (const QString& key : kAssumedKeys) {
        const Parameter& each = parameter(key);
        if (const JsonNode value = node["assumed"][key])
            each.set(values, value.number(each.range.low, each.range.high));
    }
    reading.assumed = values.tissue;
    return reading;
}

QJsonObject bladeToJson(const BladeMarks& blade) {
    return {{"midrib", placesToJson(blade.midrib)},
            {"part", kBladePartKeys[static_cast<int>(blade.part)]},
            {"age", kLeafAgeKeys[static_cast<int>(blade.age)]},
            {"note", blade.note}};
}

BladeMarks bladeFrom(const JsonNode& node) {
    return {.midrib = placesFrom(node["midrib"]),
            .part = static_cast<BladePart>(node["part"].oneOf(kBladePartKeys)),
            .age = static_cast<LeafAge>(node["age"].oneOf(kLeafAgeKeys)),
            .note = node["note"].textOr({})};
}

QJsonObject photoToJson(const PhotoSamples& photo) {
    const PhotoMarks& marks = photo.marks;
    QJsonArray patches;
    for (std::size_t i = 0; i < photo.samples.size(); ++i) {
        const Sample& sample = photo.samples[i];
        const LinearRgb colour = sample.measured[marks.side].value_or(Measurement()).colour;
        QJsonValue shares;
        if (i < photo.shares.size())
            shares = QJsonArray{photo.shares[i].green, photo.shares[i].yellow, photo.shares[i].purple,
                                photo.shares[i].dead};
        patches << QJsonObject{{"name", sample.id},
                               {"shares", shares},
                               {"outline", placesToJson(marks.patches.at(i).outline)},
                               {"colour", QJsonArray{colour.r, colour.g, colour.b}},
                               {"cab", sample.chemistry ? sample.chemistry->chlorophyll : QJsonValue()}};
    }
    return {{"source", photo.file},
            {"side", keyOf(marks.side)},
            {"chart", placesToJson(marks.chart)},
            {"grey-card", placesToJson(marks.greyCard)},
            {"grey-reflectance", marks.greyReflectance},
            {"paper-white", marks.paperWhite},
            {"blade", marks.blade == BladeMarks() ? QJsonValue() : bladeToJson(marks.blade)},
            {"patches", patches},
            {"notes", listOf(photo.notes)},
            {"warnings", listOf(photo.warnings)}};
}

PhotoSamples photoFrom(const JsonNode& node) {
    PhotoSamples photo{
        .file = node["source"].text(),
        .marks = {.chart = placesFrom(node["chart"]), .greyCard = placesFrom(node["grey-card"])},
        .notes = textsFrom(node["notes"]),
        .warnings = textsFrom(node["warnings"])};
    PhotoMarks& marks = photo.marks;
    if (node["side"])
        marks.side =
            static_cast<Side>(node["side"].oneOf({keyOf(Side::Reflectance), keyOf(Side::Transmittance)}));
    marks.paperWhite = node["paper-white"] && node["paper-white"].flag();
    if (node["blade"])
        marks.blade = bladeFrom(node["blade"]);
    if (node["grey-reflectance"])
        marks.greyReflectance = node["grey-reflectance"].number(0.02, 1.0);
    for (const JsonNode& item : node["patches"].items(limits::kTableRows)) {
        PhotoMarks::Patch& patch =
            marks.patches.emplace_back(PhotoMarks::Patch{placesFrom(item["outline"]), item["name"].text()});
        if (item["cab"])
            patch.chlorophyll = item["cab"].number(0.0, parameter("cab").range.high);
        if (item["shares"]) {
            const std::vector<double> shares = item["shares"].numbers(4);
            photo.shares.push_back({shares[0], shares[1], shares[2], shares[3]});
        }
        const std::vector<double> colour = item["colour"].numbers(3);
        photo.samples.push_back(sampleOf(patch, photo, {colour[0], colour[1], colour[2]}));
    }
    return photo;
}

}  // namespace

QJsonObject leavesToJson(const MeasuredLeaves& leaves) {
    return {{"sheets", listOf(leaves.sheets, sheetToJson)},
            {"reading", readingToJson(leaves.reading)},
            {"photos", listOf(leaves.photos, photoToJson)},
            {"calibrate-fits", leaves.fitting.calibrate},
            {"reference", leaves.fitting.reference}};
}

MeasuredLeaves leavesFrom(const JsonNode& node) {
    MeasuredLeaves leaves{.reading = readingFrom(node["reading"])};
    leaves.fitting = {.calibrate = node["calibrate-fits"] && node["calibrate-fits"].flag(),
                      .reference = node["reference"].textOr({})};
    for (const JsonNode& sheet : node["sheets"].items())
        leaves.sheets << sheetFrom(sheet);
    for (const JsonNode& photo : node["photos"].items())
        leaves.photos << photoFrom(photo);
    return leaves;
}

}  // namespace fieldlight
