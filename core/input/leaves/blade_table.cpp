#include "core/input/leaves/blade_table.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/input/table/names.h"
#include "core/input/table/numbers.h"
#include "core/input/table/summary_rows.h"
#include "core/input/table/vocabulary.h"
#include "core/input/values/lengths.h"

#include <QSet>

#include <map>

namespace fieldlight {
namespace {

constexpr int kHighestMeasuredRank = 31;

struct BladeColumns {
    std::size_t headerRow = 0;
    qsizetype rank = -1;
    std::array<qsizetype, 3> measures{-1, -1, -1};  ///< Length, width and angle
};

std::optional<BladeColumns> bladeColumnsOf(const Sheet& sheet) {
    for (std::size_t row = 0; row < std::min<std::size_t>(sheet.rows.size(), 20); ++row) {
        const QStringList& headers = sheet.rows[row].cells;
        const auto find = [&](const char* words) -> qsizetype {
            const auto found = std::ranges::find_if(
                headers, [&](const QString& each) { return each.contains(wordsFor(words)); });
            return found == headers.end() ? -1 : found - headers.begin();
        };
        const BladeColumns columns{
            .headerRow = row,
            .rank = find("blades.rank"),
            .measures = {find("blades.length"), find("blades.width"), find("blades.angle")}};
        if (columns.rank >= 0 && columns.measures[0] >= 0 && columns.rank != columns.measures[0])
            return columns;
    }
    return std::nullopt;
}

/// One measure's values, by rank.
using ByRank = std::map<int, std::vector<double>>;

class BladeReader {
public:
    BladeReader(const Sheet& sheet, const BladeColumns& columns)
        : m_sheet(sheet), m_columns(columns), m_headers(sheet.rows[columns.headerRow].cells),
          m_rows(std::span(sheet.rows).subspan(columns.headerRow + 1)) {
        m_table.notes = sheet.notes;
        readRows();
        if (m_values[0].size() < 2)
            throw Error(sheet.source,
                        Text::tr("It has fewer than two blades with a length. Give a row for each rank."));
        requireOnePlant();
        const double lengthUnit = unitOf(0, 0.6);
        const double longestM = greatestOf(0) * lengthUnit;
        if (longestM > 1.6 || longestM < 0.02)
            throw Error(sheet.source, Text::tr("Its longest blade is %L1 m, which no maize has. Put the unit "
                                               "in the header, as in \"Length (cm)\".")
                                          .arg(longestM));
        const double widthUnit = m_values[1].empty() ? 0.0 : unitOf(1, 0.1 * longestM);
        const bool fromLevel = m_headers.value(columns.measures[2]).contains(wordsFor("blades.from-level"));
        for (int rank = m_values[0].begin()->first; rank <= m_values[0].rbegin()->first; ++rank) {
            const double lengthM = lengthUnit * valueAt(0, rank, 0.0);
            const double widthM = m_values[1].empty() ? 0.1 * lengthM : widthUnit * valueAt(1, rank, 0.0);
            const double angle = valueAt(2, rank, 35.0);
            if (widthM > 0.7 * lengthM || widthM < 0.005 * lengthM || lengthM < 0.005)
                throw Error(sheet.source, Text::tr("Blade %1 would be %L2 m long and %L3 m wide. Check its "
                                                   "row, and put the units in the headers.")
                                              .arg(rank)
                                              .arg(lengthM)
                                              .arg(widthM));
            m_table.blades.push_back({rank, lengthM, widthM, fromLevel ? 90.0 - angle : angle});
        }
        if (m_values[1].empty())
            m_table.notes << Text::tr("It has no widths, so each blade is a tenth as wide as it is long.");
        m_table.notes << (m_values[2].empty()
                              ? Text::tr("It has no angles, so each blade leaves the stalk at 35°.")
                          : fromLevel ? Text::tr("Its angles are taken to be from level.")
                                      : Text::tr("Its angles are taken to be from the stalk."));
        m_table.notes.removeDuplicates();
    }

    [[nodiscard]] const BladeTable& table() const { return m_table; }

private:
    void readRows() {
        static const QRegularExpression word(R"(^\pL+\.? ?(?=\d))");
        const NumberReader numbers(m_sheet);
        const QStringList summaries = summaryLabels(m_rows);
        for (const SheetRow& row : m_rows) {
            const QString place = m_sheet.source + ':' + QString::number(row.line);
            const std::optional<double> rank =
                numbers.read(row.cells.value(m_columns.rank).trimmed().remove(word));
            if (!summaries[&row - m_rows.data()].isEmpty() ||
                (!rank && !numbers.read(row.cells.value(m_columns.measures[0])))) {
                m_table.notes << Text::tr("Line %1 is no blade, and is left out.").arg(row.line);
                continue;
            }
            if (!rank || *rank != std::round(*rank) || *rank < 1.0 || *rank > kHighestMeasuredRank)
                throw Error(place,
                            Text::tr("\"%1\" is no rank. Count the leaves from 1, at the bottom, up to %2.")
                                .arg(row.cells.value(m_columns.rank).left(30))
                                .arg(kHighestMeasuredRank));
            for (std::size_t i = 0; i < m_values.size(); ++i) {
                QString cell = row.cells.value(m_columns.measures[i]).remove(u'°').trimmed();
                if (const QString unit = lengthUnitIn(m_headers.value(m_columns.measures[i]));
                    cell.endsWith(unit))
                    cell.chop(unit.size());
                const std::optional<double> value = numbers.read(cell);
                if (isMissing(cell) && i == 0)
                    m_table.notes << Text::tr("Line %1 is no blade, and is left out.").arg(row.line);
                if (isMissing(cell))
                    continue;
                if (!value || (i == 2 ? *value < 0.0 || *value > 150.0 : *value <= 0.0))
                    throw Error(
                        place,
                        Text::tr("\"%1\" is \"%2\", which no blade has. Correct it, or leave the cell empty.")
                            .arg(m_headers[m_columns.measures[i]], cell.left(30)));
                m_values[i][roundToInt(*rank)].push_back(*value);
            }
        }
    }

    /// Several plants of one kind are averaged, but not several kinds or dates.
    void requireOnePlant() {
        if (std::ranges::all_of(m_values[0], [](const auto& each) { return each.second.size() == 1; }))
            return;
        for (qsizetype column = 0; column < m_headers.size(); ++column) {
            QSet<QString> values;
            for (const SheetRow& row : m_rows)
                values << comparable(row.cells.value(column));
            values.remove({});
            if (values.size() > 1 && m_headers[column].contains(wordsFor("blades.group")))
                throw Error(m_sheet.source, Text::tr("It has %1 values of \"%2\", and one plant is grown "
                                                     "from a table. Keep the rows of one.")
                                                .arg(values.size())
                                                .arg(m_headers[column]));
        }
        m_table.notes << Text::tr("Some ranks have several rows, whose mean is taken.");
    }

    [[nodiscard]] double greatestOf(std::size_t measure) const {
        double greatest = 0.0;
        for (const auto& [rank, values] : m_values[measure])
            greatest = std::max(greatest, mean(values));
        return greatest;
    }

    /// That of the header, or else the one that brings the greatest value nearest to what is likely.
    double unitOf(std::size_t measure, double likelyM) {
        const QString& header = m_headers[m_columns.measures[measure]];
        if (const std::optional<double> stated = metresPerUnit(lengthUnitIn(header)))
            return *stated;
        const auto offBy = [&](const char* unit) {
            const double metres = greatestOf(measure) * metresPerUnit(unit).value_or(1.0);
            return metres > 1.6 ? HUGE_VAL : std::abs(std::log(metres / likelyM));
        };
        const char* unit = std::ranges::min(std::array{"m", "cm", "mm"}, {}, offBy);
        m_table.notes << Text::tr("\"%1\" has no unit, and is taken to be in %2.").arg(header, unit);
        return metresPerUnit(unit).value_or(1.0);
    }

    /// A missing value lies between its neighbours'.
    double valueAt(std::size_t measure, int rank, double otherwise) {
        const ByRank& values = m_values[measure];
        if (values.empty())
            return otherwise;
        const auto above = values.lower_bound(rank);
        if (above != values.end() && above->first == rank)
            return mean(above->second);
        m_table.notes << Text::tr("What rank %1 lacks is taken from the ranks beside it.").arg(rank);
        if (above == values.begin() || above == values.end())
            return mean((above == values.end() ? std::prev(above) : above)->second);
        const auto below = std::prev(above);
        return glm::mix(mean(below->second), mean(above->second),
                        static_cast<double>(rank - below->first) / (above->first - below->first));
    }

    const Sheet& m_sheet;
    BladeColumns m_columns;
    const QStringList& m_headers;
    std::span<const SheetRow> m_rows;
    std::array<ByRank, 3> m_values;
    BladeTable m_table;
};

}  // namespace

BladeTable BladeTable::read(const std::vector<Sheet>& sheets) {
    for (const Sheet& sheet : sheets) {
        if (const std::optional<BladeColumns> columns = bladeColumnsOf(sheet))
            return BladeReader(sheet, *columns).table();
    }
    throw Error(sheets.front().source,
                Text::tr("No blades were found. Head the columns Rank, Length (cm), Width (cm) and Angle."));
}

bool isBladeTable(const std::vector<Sheet>& sheets) {
    return std::ranges::any_of(sheets, [](const Sheet& sheet) {
        const std::optional<BladeColumns> columns = bladeColumnsOf(sheet);
        return columns && std::max(columns->measures[1], columns->measures[2]) >= 0;
    });
}

}  // namespace fieldlight
