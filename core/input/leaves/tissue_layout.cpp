#include "core/input/leaves/tissue_layout.h"

#include "core/input/leaves/nutrient_headers.h"
#include "core/input/table/long_table.h"
#include "core/input/table/vocabulary.h"

#include <set>
#include <span>

namespace fieldlight {
namespace {

constexpr std::size_t kRowsToSearch = 60;
constexpr qsizetype kColumnsToSearch = 12;

/// Where the most different nutrients are named.
struct NutrientLine {
    qsizetype index = 0;
    std::size_t count = 0;
    qsizetype width = 0;  ///< A title that names a nutrient is narrower than the header

    void consider(qsizetype at, const QStringList& cells) {
        std::set<const Element*> named;
        for (const QString& cell : cells)
            named.insert(readNutrientHeader(cell).element);
        named.erase(nullptr);
        if (named.size() > count || (named.size() == count && width == 1 && cells.size() > 1))
            *this = {.index = at, .count = named.size(), .width = cells.size()};
    }
};

Sheet transposed(Sheet sheet, std::span<const SheetRow> rows, qsizetype first) {
    qsizetype columns = 0;
    for (const SheetRow& row : rows)
        columns = std::max(columns, row.cells.size());
    std::vector<SheetRow> turned;
    for (qsizetype column = first; column < columns; ++column) {
        SheetRow& line = turned.emplace_back(SheetRow{.line = rows.front().line, .cells = {}});
        for (const SheetRow& row : rows)
            line.cells << row.cells.value(column);
    }
    sheet.rows = std::move(turned);
    return sheet;
}

}  // namespace

int namesSamples(const QString& header) {
    for (const auto& [words, rank] :
         {std::pair("tissue.sample", 3), {"tissue.plot", 2}, {"tissue.field", 1}}) {
        if (header.contains(wordsFor(words)))
            return rank;
    }
    return 0;
}

std::optional<Sheet> withSamplesDown(const Sheet& sheet) {
    const std::span<const SheetRow> rows = sheet.rows;
    const std::span<const SheetRow> top = rows.first(std::min(rows.size(), kRowsToSearch));
    NutrientLine across;
    NutrientLine down;
    for (const SheetRow& row : top)
        across.consider(&row - top.data(), row.cells.mid(0, 200));
    for (qsizetype column = 0; column < kColumnsToSearch; ++column) {
        QStringList cells;
        for (const SheetRow& row : top)
            cells << row.cells.value(column);
        down.consider(column, cells);
    }
    if (across.count == 0)
        return std::nullopt;
    // In an omission trial, the treatments are called N, P and K too.
    QStringList beside = top[static_cast<std::size_t>(across.index)].cells;
    beside.remove(std::min(down.index, beside.size() - 1));
    const auto hasUnit = [](const QString& cell) {
        const NutrientHeader header = readNutrientHeader(cell);
        return header.element != nullptr && header.ppmPerUnit > 0.0;
    };
    if (across.count >= down.count || std::ranges::any_of(beside.mid(0, 200), hasUnit)) {
        Sheet plain = sheet;
        plain.rows.erase(plain.rows.begin(), plain.rows.begin() + across.index);
        return plain;
    }

    // The lines above the first nutrient that are as wide as it are headers. Those above them are the
    // letterhead.
    const auto isNutrient = [&](const SheetRow& row) {
        return readNutrientHeader(row.cells.value(down.index)).element != nullptr;
    };
    const auto filled = [](const SheetRow& row) { return row.cells.size() - row.cells.count(QString()); };
    const auto first = static_cast<std::size_t>(std::ranges::find_if(rows, isNutrient) - rows.begin());
    std::size_t start = first;
    while (start > 0 && filled(rows[start - 1]) >= std::max<qsizetype>(2, filled(rows[first]) - 2))
        --start;
    for (std::size_t row = start > 0 ? start - 1 : 0; row < first; ++row) {
        const QStringList& headers = rows[row].cells;
        const auto ids = std::ranges::max_element(headers, {}, namesSamples);
        const qsizetype values = headers.indexOf(wordsFor("long.value"));
        if (values < 0 || namesSamples(*ids) == 0 || ids - headers.begin() == down.index)
            continue;
        Sheet wide = widened(
            sheet,
            {.headerRow = row, .traits = down.index, .values = values, .keys = {ids - headers.begin()}});
        wide.rows.erase(wide.rows.begin(), wide.rows.begin() + static_cast<std::ptrdiff_t>(row));
        return wide;
    }
    return transposed(sheet, rows.subspan(start), down.index);
}

}  // namespace fieldlight
