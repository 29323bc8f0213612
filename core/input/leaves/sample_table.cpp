#include "core/input/leaves/sample_table.h"

#include "core/base/statistics.h"
#include "core/input/leaves/sample_rows.h"
#include "core/optics/leaf_quantities.h"

#include <span>

namespace fieldlight {
namespace {

using SheetRows = std::span<const SheetRow>;

bool holdsColour(const Column& column) {
    return column.meaning >= Meaning::Rgb;
}

/// The header that the user has put in place of a column's own.
std::optional<QString> replacementFor(const QString& header, qsizetype index, const TableOptions& options) {
    for (auto entry = options.headers.begin(); entry != options.headers.end(); ++entry) {
        if (entry.key().compare(header, Qt::CaseInsensitive) == 0 ||
            entry.key() == QString::number(index + 1))
            return entry.value();
    }
    return std::nullopt;
}

std::vector<Column> columnsOf(const SheetRow& row, const TableOptions& options) {
    std::vector<Column> columns;
    for (qsizetype i = 0; i < row.cells.size(); ++i) {
        const QString header = row.cells[i].simplified();
        columns.push_back(readHeader(replacementFor(header, i, options).value_or(header)));
        columns.back().header = header;
    }
    return columns;
}

/// Of the first rows, the one that names the most columns, or else the widest. It returns that row and those
/// below.
SheetRows fromHeader(const Sheet& sheet) {
    std::size_t best = 0;
    std::pair<std::ptrdiff_t, std::size_t> most;
    for (std::size_t i = 0; i < std::min<std::size_t>(sheet.rows.size(), 40); ++i) {
        const std::vector<Column> columns = columnsOf({0, sheet.rows[i].cells.mid(0, 60)}, {});
        const std::pair score(std::count_if(columns.begin(), columns.end(),
                                            [](const Column& each) { return each.meaning != Meaning::None; }),
                              columns.size());
        if (score.first > most.first || (most.first == 0 && score > most)) {
            most = score;
            best = i;
        }
    }
    return SheetRows(sheet.rows).subspan(best);
}

class TableReader {
public:
    TableReader(const Sheet& sheet, const TableOptions& options)
        : m_sheet(sheet), m_options(options), m_numbers(sheet), m_rows(fromHeader(sheet)) {}

    SampleTable read() {
        m_table.source = m_sheet.source;
        if (m_rows.empty())
            return m_table;
        const QStringList headers = m_rows.front().cells;
        m_table.columns = columnsOf(m_rows.front(), m_options);
        m_rows = m_rows.subspan(1);
        takeUnitsRow();
        settleColumns(m_table.columns);
        for (std::size_t i = 0; i < m_table.columns.size(); ++i)
            settleByContent(i);
        for (const Side side : kBothSides) {
            settleColourScale(side, Meaning::Rgb);
            settleColourScale(side, Meaning::Band);
        }
        describe();
        if (std::any_of(m_table.columns.begin(), m_table.columns.end(), holdsColour))
            readRows(headers);
        return m_table;
    }

private:
    /// Units may stand in a row of their own, under the header.
    void takeUnitsRow() {
        std::vector<Column> columns = m_table.columns;
        bool any = false;
        for (std::size_t i = 0; i < columns.size() && !m_rows.empty(); ++i) {
            const QString cell = m_rows.front().cells.value(static_cast<qsizetype>(i));
            if (m_numbers.read(cell))
                return;
            any = (columns[i].unit.isEmpty() && applyUnit(columns[i], cell) && !columns[i].unit.isEmpty()) ||
                  any;
        }
        if (any) {
            m_table.columns = columns;
            m_rows = m_rows.subspan(1);
        }
    }

    /// The numbers in the first rows of a column.
    [[nodiscard]] std::vector<double> numbersIn(std::size_t column) const {
        std::vector<double> values;
        for (const SheetRow& row : m_rows.first(std::min<std::size_t>(m_rows.size(), 300))) {
            if (const std::optional<double> value =
                    m_numbers.read(row.cells.value(static_cast<qsizetype>(column))))
                values.push_back(*value);
        }
        return values;
    }

    void settleByContent(std::size_t index) {
        Column& column = m_table.columns[index];
        if (column.meaning == Meaning::Colour &&
            std::none_of(m_rows.begin(), m_rows.end(), [&](const SheetRow& row) {
                return parseColourCell(row.cells.value(static_cast<qsizetype>(index)));
            }))
            column = {.header = column.header};
        const QString key = parameterKeyOf(column.meaning);
        if (key.isEmpty() || !column.unit.isEmpty() || column.meaning == Meaning::Spad)
            return;
        const double typical = quantile(numbersIn(index), 0.5);
        if (column.meaning == Meaning::SpecificArea) {
            applyUnit(column, typical < 60.0 ? "m2/kg" : "cm2/g");
        } else if (typical > leafQuantity(key).range.high &&
                   applyUnit(column, key == "cm" || key == "water" ? "g/m2" : "umol/m2")) {
            column.doubt = Text::tr("\"%1\" has no unit, and is too high for %2, so it is read as %3. If "
                                    "that is wrong, put the unit in its header.")
                               .arg(column.header, leafQuantity(key).unit, column.unit);
        } else {
            column.unit = leafQuantity(key).unit;
        }
    }

    /// The columns of one colour share a scale. It is judged by most rows, so that one slip cannot change it.
    void settleColourScale(Side side, Meaning meaning) {
        std::vector<Column*> unstated;
        double brightest = 0.0;
        QString unit;
        for (std::size_t i = 0; i < m_table.columns.size(); ++i) {
            Column& column = m_table.columns[i];
            if (column.meaning != meaning || column.side != side)
                continue;
            brightest = std::max(brightest, quantile(numbersIn(i), 0.5));
            if (column.unit.isEmpty())
                unstated.push_back(&column);
            else
                unit = column.unit;
        }
        const QString large = meaning == Meaning::Rgb ? "0-255" : "%";
        for (Column* column : unstated)
            applyUnit(*column, !unit.isEmpty() ? unit : (brightest > 1.5 ? large : "0-1"));
    }

    void describe() {
        QStringList notes = m_sheet.notes;
        QStringList assumed;
        for (const Column& column : m_table.columns) {
            if (!column.doubt.isEmpty())
                m_table.warnings << m_sheet.source + ": " + column.doubt;
            if (column.meaning == Meaning::Rgb || column.meaning == Meaning::Colour) {
                m_table.rgbSpace = isSrgb(column, m_options.space) ? "srgb" : "linear";
                const QString note = isSrgb(column, m_options.space)
                                         ? Text::tr("%1 is read as sRGB (--rgb-space).")
                                         : Text::tr("%1 is read as linear RGB (--rgb-space).");
                notes << note.arg(labelOf(column.side));
            }
        }
        if (m_numbers.guessed())
            m_table.warnings << m_sheet.source + ": " +
                                    Text::tr("Numbers such as 1,234 are read with the comma as a decimal "
                                             "mark. If it marks thousands, remove it.");
        notes.removeDuplicates();
        for (const QString& note : notes)
            m_table.notes << m_sheet.source + ": " + note;
    }

    void readRows(const QStringList& headers) {
        const SampleRows reader(m_table.columns, m_numbers, m_options);
        QStringList unmeasured;
        for (const SheetRow& row : m_rows) {
            if (row.cells == headers || (row.cells.size() == 1 && row.cells.front().startsWith('#') &&
                                         !parseColourCell(row.cells.front())))
                continue;
            QStringList* complaints = &m_table.warnings;
            try {
                m_table.samples.push_back(reader.coloursOf(row));
                complaints = &m_table.chemistryWarnings;
                m_table.samples.back().chemistry = reader.chemistryOf(row);
                if (!m_table.samples.back().chemistry)
                    unmeasured << QString::number(row.line);
            } catch (const Error& error) {
                *complaints << m_sheet.placeOf(row.line) + ": " + messageOf(error) + ' ' +
                                   Text::tr("The row is left out.");
            }
        }
        if (!unmeasured.isEmpty() && unmeasured.size() < std::ssize(m_table.samples))
            m_table.chemistryWarnings
                << m_sheet.placeOf(unmeasured.front().toInt()) + ": " +
                       Text::tr("Rows with no chlorophyll value cannot be simulated: %1 in all, on lines %2.")
                           .arg(unmeasured.size())
                           .arg(unmeasured.mid(0, 12).join(", ") + (unmeasured.size() > 12 ? "…" : ""));
    }

    const Sheet& m_sheet;
    const TableOptions& m_options;
    NumberReader m_numbers;
    SheetRows m_rows;
    SampleTable m_table;
};

void requireKnownColumns(const SampleTable& table, const TableOptions& options) {
    for (auto entry = options.headers.begin(); entry != options.headers.end(); ++entry) {
        bool found = false;
        for (std::size_t i = 0; i < table.columns.size(); ++i)
            found = found || replacementFor(table.columns[i].header, static_cast<qsizetype>(i),
                                            {.headers = {{entry.key(), {}}}});
        if (!found)
            throw Error(table.source,
                        Text::tr("There is no column \"%1\". Name it by its header, or by its number from 1.")
                            .arg(entry.key()));
    }
}

}  // namespace

SampleTable readSamples(const std::vector<Sheet>& sheets, const TableOptions& options) {
    std::optional<SampleTable> first;
    QStringList names;
    for (const Sheet& sheet : sheets) {
        names << sheet.name;
        if (!options.sheet.isEmpty() && sheet.name.compare(options.sheet, Qt::CaseInsensitive) != 0)
            continue;
        SampleTable table = TableReader(sheet, options).read();
        if (sheets.size() > 1)
            table.notes << sheet.source + ": " +
                               Text::tr("The sheet \"%1\" is read (--sheet).").arg(sheet.name);
        if (!first || (first->samples.empty() && !table.samples.empty()))
            first = std::move(table);
    }
    if (!first)
        throw Error(
            sheets.front().source,
            Text::tr("There is no sheet \"%1\". Choose one of: %2.").arg(options.sheet, names.join(", ")));
    requireKnownColumns(*first, options);
    return *first;
}

QList<std::pair<QString, QString>> SampleTable::readings() const {
    QList<std::pair<QString, QString>> entries;
    for (const Column& column : columns) {
        if (column.meaning == Meaning::Band && !entries.isEmpty() &&
            entries.back().second == column.reading())
            entries.back().first = entries.back().first.section(" … ", 0, 0) + " … " + column.header;
        else
            entries.emplace_back(column.header, column.reading());
    }
    return entries;
}

void SampleTable::requireSamples() const {
    if (samples.empty() && std::none_of(columns.begin(), columns.end(), holdsColour))
        throw Error(
            source,
            Text::tr(
                "No column holds a leaf's colour. Give each leaf a row, under headers such as reflectance_r, "
                "reflectance_g and reflectance_b, or R400 to R700, or say what a column holds (--column)."));
    if (samples.empty())
        throw Error(
            source,
            Text::tr(
                "No row under the header could be used. Add leaves, or correct the rows that are named."));
}

}  // namespace fieldlight
