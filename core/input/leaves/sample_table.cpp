#include "core/input/leaves/sample_table.h"
#include "core/base/error.h"
#include "core/input/leaves/sheet_samples.h"
#include "core/input/table/long_table.h"
#include "core/input/table/names.h"

namespace fieldlight {
namespace {

bool hasOnly(const SampleTable& table, Side side) {
    const Side other = side == Side::Reflectance ? Side::Transmittance : Side::Reflectance;
    return !table.samples.empty() &&
           std::none_of(table.samples.begin(), table.samples.end(),
                        [&](const Sample& sample) { return sample.measured[other].has_value(); });
}

/// Takes what the table lacks from another sheet. Returns how many leaves gained by it.
qsizetype joinSheet(SampleTable& table, const SheetSamples& other, bool takeColours) {
    qsizetype joined = 0;
    if (takeColours && hasOnly(table, Side::Reflectance) && hasOnly(other.table, Side::Transmittance)) {
        const std::vector<Sample> alone = pairSides(table.samples, other.table.samples);
        table.samples.insert(table.samples.end(), alone.begin(), alone.end());
        joined = std::ssize(other.table.samples);
    } else if (!table.hasChlorophyll()) {
        for (Sample& sample : table.samples) {
            if (other.chemistry.contains(sample.id)) {
                sample.chemistry = other.chemistry.at(sample.id);
                ++joined;
            }
        }
    }
    if (joined > 0) {
        std::copy_if(other.table.columns.begin(), other.table.columns.end(),
                     std::back_inserter(table.joinedColumns),
                     [](const Column& column) { return column.meaning > Meaning::Group; });
        table.notes << other.table.notes;
        table.warnings << other.table.warnings;
        table.chemistryWarnings << other.table.chemistryWarnings;
    }
    return joined;
}

/// The one that is asked for; or else the first with reflectance, with any colour, or with colour columns.
size_t mainSheetOf(const std::vector<Sheet>& sheets, const std::vector<SheetSamples>& read,
                   const TableOptions& options) {
    QStringList names;
    std::size_t best = 0;
    const auto merit = [&](std::size_t i) {
        const SampleTable& table = read[i].table;
        return std::tuple(!table.samples.empty(), !hasOnly(table, Side::Transmittance), table.hasColours(),
                          !table.warnings.isEmpty());
    };
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        if (!options.sheet.isEmpty() && sheets[i].name.compare(options.sheet, Qt::CaseInsensitive) == 0)
            return i;
        names << sheets[i].name;
        best = merit(i) > merit(best) ? i : best;
    }
    if (!options.sheet.isEmpty())
        throw Error(
            sheets.front().source,
            Text::tr("There is no sheet \"%1\". Choose one of: %2.").arg(options.sheet, names.join(", ")));
    return best;
}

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
    std::vector<SheetSamples> read;
    read.reserve(sheets.size());
    for (const Sheet& sheet : sheets) {
        const std::optional<Sheet> wide = widenedIfLong(sheet);
        read.push_back(readSheetSamples(wide ? *wide : sheet, options));
    }
    const std::size_t main = mainSheetOf(sheets, read, options);
    SampleTable table = std::move(read[main].table);
    const QString about = table.source + ": ";
    if (sheets.size() > 1)
        table.notes << about + Text::tr("The sheet \"%1\" is read (--sheet).").arg(sheets[main].name);
    QStringList unread;
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        if (const qsizetype joined = i == main ? 0 : joinSheet(table, read[i], options.sheet.isEmpty());
            joined > 0)
            table.notes
                << about +
                       Text::tr("The sheet \"%1\" is joined to it by the leaves' names, for %2 of %3 leaves.")
                           .arg(sheets[i].name, QString::number(joined),
                                QString::number(table.samples.size()));
        else if (i != main && options.sheet.isEmpty() && !read[i].table.samples.empty())
            unread << sheets[i].name;
    }
    if (!unread.isEmpty())
        table.warnings << about +
                              Text::tr(
                                  "These sheets hold leaves too, and are not read: %1. Choose one (--sheet).")
                                  .arg(unread.join(", "));
    table.notes.removeDuplicates();
    requireKnownColumns(table, options);
    return table;
}

size_t SampleTable::indexOf(const QString& id) const {
    for (size_t i = 0; i < samples.size(); ++i) {
        if (samples[i].id == id)
            return i;
    }
    for (size_t i = 0; i < samples.size(); ++i) {
        if (comparable(samples[i].id) == comparable(id))
            return i;
    }
    throw Error(source, Text::tr("No sample is called \"%1\". Use a name from the id column.").arg(id));
}

bool SampleTable::hasColours() const {
    return std::any_of(columns.begin(), columns.end(), std::mem_fn(&Column::holdsColour));
}

bool SampleTable::hasChlorophyll() const {
    const auto ofChlorophyll = [](const Column& column) { return parameterKeyOf(column.meaning) == "cab"; };
    return std::any_of(columns.begin(), columns.end(), ofChlorophyll) ||
           std::any_of(joinedColumns.begin(), joinedColumns.end(), ofChlorophyll);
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
    if (samples.empty() && !hasColours())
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
