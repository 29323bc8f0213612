#include "core/photo/meter_readings.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/formats/csv_writer.h"
#include "core/formats/file_formats.h"
#include "core/input/leaves/sample_rows.h"
#include "core/input/table/names.h"
#include "core/input/table/vocabulary.h"

#include <map>

namespace fieldlight {
namespace {

struct ReadingsHeader {
    const Sheet* sheet = nullptr;
    std::size_t row = 0;
    std::vector<Column> columns;
    qsizetype picture = -1;
    qsizetype leaf = -1;  ///< Its number within the picture
};

std::optional<ReadingsHeader> readingsHeaderIn(const std::vector<Sheet>& sheets) {
    constexpr std::size_t kMostRowsAbove = 20;
    for (const Sheet& sheet : sheets) {
        for (std::size_t row = 0; row < std::min(sheet.rows.size(), kMostRowsAbove); ++row) {
            const QStringList& cells = sheet.rows[row].cells;
            ReadingsHeader header{&sheet,
                                  row,
                                  {},
                                  cells.indexOf(wordsFor("readings.picture")),
                                  cells.indexOf(wordsFor("readings.leaf"))};
            if (header.picture < 0)
                continue;
            std::ranges::transform(cells, std::back_inserter(header.columns), readHeader);
            if (std::ranges::any_of(
                    header.columns,
                    [](const Column& column) { return parameterKeyOf(column.meaning) == "cab"; }) &&
                std::ranges::none_of(header.columns, &Column::holdsColour))
                return header;
        }
    }
    return std::nullopt;
}

/// Without its folder and its suffix, which people often leave out.
QString pictureKey(const QString& name) {
    const QString file = withoutFormulaGuard(name).replace('\\', '/').section('/', -1);
    return comparable(formats::photographs().match(file) ? file.section('.', 0, -2) : file);
}

struct Reading {
    int line = 0;
    QString leaf;
    std::optional<LeafTissue> tissue;
};

/// Several readings of one leaf are averaged. Returns why they cannot be joined, if they cannot.
QString joinToLeaves(const std::vector<Reading>& readings, const std::vector<Sample*>& leaves) {
    const bool numbered = std::ranges::none_of(readings, &QString::isEmpty, &Reading::leaf);
    if (!numbered && leaves.size() > 1 && leaves.size() != readings.size())
        return Text::tr("Its picture has %1 leaves, and the table has %2 readings for it. Add a column "
                        "\"leaf\" with each leaf's number.")
            .arg(leaves.size())
            .arg(readings.size());
    std::map<Sample*, std::vector<LeafTissue>> found;
    for (std::size_t i = 0; i < readings.size(); ++i) {
        const Reading& reading = readings[i];
        const auto named = std::ranges::find(leaves, comparable(reading.leaf),
                                             [](const Sample* leaf) { return comparable(leaf->id); });
        std::size_t place = leaves.size() == 1 ? 0 : i;
        if (numbered && leaves.size() > 1)
            place = named != leaves.end() ? static_cast<std::size_t>(named - leaves.begin())
                                          : std::size_t{reading.leaf.toUInt()} - 1;
        if (place >= leaves.size())
            return Text::tr("Its picture has no leaf \"%1\". Give a number from 1 to %2.")
                .arg(reading.leaf.left(40), QString::number(leaves.size()));
        if (reading.tissue)
            found[leaves[place]].push_back(*reading.tissue);
    }
    for (const auto& [leaf, tissues] : found) {
        leaf->chemistry = tissues.front();
        for (double LeafTissue::*pigment : {&LeafTissue::chlorophyll, &LeafTissue::carotenoids}) {
            std::vector<double> values;
            std::ranges::transform(tissues, std::back_inserter(values), pigment);
            (*leaf->chemistry).*pigment = mean(values);
        }
    }
    return {};
}

}  // namespace

bool isMeterReadings(const std::vector<Sheet>& sheets) {
    return readingsHeaderIn(sheets).has_value();
}

void requireMeterReadings(const std::vector<Sheet>& sheets) {
    if (!isMeterReadings(sheets))
        throw Error(sheets.front().source,
                    Text::tr("Meter readings need a column \"picture\" with the file names, and one headed "
                             "\"spad\" or \"cab\". Add those headers."));
}

void joinMeterReadings(const std::vector<Sheet>& sheets, const TableOptions& options, SampleTable& table) {
    requireMeterReadings(sheets);
    const std::optional<ReadingsHeader> header = readingsHeaderIn(sheets);
    const Sheet& sheet = *header->sheet;
    const NumberReader numbers(sheet);
    const SampleRows rows(header->columns, numbers, options);
    Tally problems;
    std::map<QString, std::vector<Reading>> readings;
    for (std::size_t i = header->row + 1; i < sheet.rows.size(); ++i) {
        const SheetRow& row = sheet.rows[i];
        Reading& reading = readings[pictureKey(row.cells.value(header->picture))].emplace_back(
            Reading{row.line, row.cells.value(header->leaf)});
        try {
            reading.tissue = rows.chemistryOf(row, problems);
        } catch (const Error& error) {
            problems.add(row.line, messageOf(error));
        }
    }
    std::map<QString, std::vector<Sample*>> leaves;
    for (Sample& sample : table.samples)
        leaves[pictureKey(sample.photograph)].push_back(&sample);
    for (const auto& [picture, own] : readings) {
        const QString problem =
            leaves.contains(picture)
                ? joinToLeaves(own, leaves[picture])
                : Text::tr("No leaf was measured in a picture of this name, so the reading is not used.");
        if (!problem.isEmpty())
            problems.add(own.front().line, problem);
    }
    table.warnings << problems.summary(sheet.source);
    table.notes << sheet.notes
                << sheet.source + ": " +
                       Text::tr("%1 of %2 leaves have a reading, joined by their pictures' names.")
                           .arg(std::ranges::count_if(
                               table.samples,
                               [](const Sample& sample) { return sample.chemistry.has_value(); }))
                           .arg(table.samples.size());
}

}  // namespace fieldlight
