#include "core/input/flight/band_table.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/input/table/long_table.h"
#include "core/input/table/names.h"
#include "core/input/table/numbers.h"
#include "core/input/table/summary_rows.h"
#include "core/input/table/tally.h"
#include "core/input/table/vocabulary.h"

#include "core/input/raster/cameras.h"
#include <optional>

namespace fieldlight {
namespace {

/// The bands, and then these.
constexpr std::size_t kNdviColumn = kDroneBands;
constexpr std::size_t kNdreColumn = kDroneBands + 1;
constexpr std::size_t kCoverColumn = kDroneBands + 2;

struct BandHeader {
    std::size_t holds = 0;
    int merit = 0;    ///< A mean beats a median, and a name beats a letter. 0 for anything else
    double nm = 0.0;  ///< If it is stated

    /// Of two like bands, the one at the usual wavelength.
    [[nodiscard]] bool beats(const BandHeader& other) const {
        const auto distance = [this](double own) {
            return own > 0.0 ? std::abs(own - kUsualWavebands[holds].centreNm) : 0.0;
        };
        return merit != other.merit ? merit > other.merit
                                    : holds < kDroneBands && distance(nm) < distance(other.nm);
    }
};

/// A count, a spread or an extreme of a band keeps its word, and so matches nothing.
BandHeader readBandHeader(const QString& header, const std::vector<BandName>& order) {
    static const std::array names{"means.blue",     "means.green", "means.red",  "means.red-edge",
                                  "means.infrared", "means.ndvi",  "means.ndre", "means.cover"};
    const QString word = header.left(60).toLower().remove(wordsFor("means.filler"));
    const int bonus = header.contains("median", Qt::CaseInsensitive) ? 0 : 1;
    const int number = wordsFor("means.numbered").match(word).captured(1).toInt();
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (word.contains(wordsFor(names[i])))
            return {.holds = i,
                    .merit = 5 + bonus,
                    .nm = droneBandAt(word.right(3).toInt()) == i ? word.right(3).toInt() : 0.0};
    }
    const BandName numbered =
        number > 0 && number <= std::ssize(order)
            ? order[static_cast<std::size_t>(number - 1)]
            : BandName{.band = droneBandAt(number), .waveband = {.centreNm = static_cast<double>(number)}};
    if (numbered.band)
        return {.holds = *numbered.band, .merit = 3 + bonus, .nm = numbered.waveband.centreNm};
    const qsizetype letter = QStringList{"b", "g", "r"}.indexOf(word);
    return letter < 0 ? BandHeader()
                      : BandHeader{.holds = static_cast<std::size_t>(letter), .merit = 1 + bonus};
}

struct BandColumns {
    std::size_t headerRow = 0;
    std::array<qsizetype, kCoverColumn + 1> at{-1, -1, -1, -1, -1, -1, -1, -1};
    std::array<BandHeader, kCoverColumn + 1> best{};

    [[nodiscard]] bool has(std::size_t what) const { return at[what] >= 0; }
    [[nodiscard]] bool seesBeyondRed() const {
        return (has(Infrared) && (has(Red) || has(RedEdge) || has(Green))) || has(kNdviColumn) ||
               has(kNdreColumn);
    }
};

std::optional<BandColumns> bandColumnsOf(const Sheet& sheet, const std::vector<BandName>& order) {
    for (std::size_t row = 0; row < std::min<std::size_t>(sheet.rows.size(), 20); ++row) {
        const QStringList& headers = sheet.rows[row].cells;
        BandColumns columns{.headerRow = row};
        auto& best = columns.best;
        int wavelengths = 0;
        for (qsizetype i = 0; i < headers.size(); ++i) {
            const BandHeader header = readBandHeader(headers[i], order);
            wavelengths += header.merit == 3 || header.merit == 4 ? 1 : 0;
            if (header.beats(best[header.holds]))
                std::tie(best[header.holds], columns.at[header.holds]) = std::pair(header, i);
        }
        // Alone, B may be the block, G the genotype and R the replicate.
        const auto isLetter = [&](DroneBand band) { return best[band].merit == 1 || best[band].merit == 2; };
        for (const DroneBand band : {Blue, Green, Red})
            columns.at[band] = isLetter(band) && !(isLetter(Green) && isLetter(Red)) ? -1 : columns.at[band];
        // With many wavelengths it is a leaf's spectrum.
        if (wavelengths <= 12 &&
            (columns.seesBeyondRed() || (columns.has(Blue) && columns.has(Green) && columns.has(Red))))
            return columns;
    }
    return std::nullopt;
}

Plot plotInRow(const SheetRow& row, const QStringList& headers, const BandColumns& columns,
               const NumberReader& numbers, Tally& faults) {
    Plot plot;
    std::array<double, kCoverColumn + 1> values{};
    for (std::size_t i = 0; i < values.size(); ++i) {
        const QString cell = row.cells.value(columns.at[i]);
        values[i] = numbers.read(cell).value_or(NAN);
        const bool possible = i < kDroneBands ? values[i] > 0.0 && values[i] != 9999.0 && values[i] < 65535.0
                                              : std::abs(values[i]) <= (i == kCoverColumn ? 100.0 : 1.0);
        if (!possible && !isMissing(cell))
            faults.add(row.line, Text::tr("\"%1\" is \"%2\", which is no possible value, so it is left out.")
                                     .arg(headers[columns.at[i]], cell.left(30)));
        values[i] = possible ? values[i] : NAN;
    }
    std::copy_n(values.begin(), kDroneBands, plot.bands.begin());
    plot.ndvi = values[kNdviColumn];
    plot.ndre = values[kNdreColumn];
    plot.cover = values[kCoverColumn];
    plot.findIndices();
    return plot;
}

Flight flightIn(const Sheet& sheet, const BandColumns& columns, const BandChoice& choice) {
    const QStringList& headers = sheet.rows[columns.headerRow].cells;
    const auto isBand = [&](qsizetype i) {
        return std::find(columns.at.begin(), columns.at.begin() + kDroneBands, i) !=
               columns.at.begin() + kDroneBands;
    };
    const auto others = [&](const QStringList& cells) {
        QStringList kept;
        for (qsizetype i = 0; i < headers.size(); ++i)
            kept << (isBand(i) ? QStringList() : QStringList(cells.value(i)));
        return kept;
    };
    Flight flight{.file = sheet.source, .columns = others(headers)};
    const NumberReader numbers(sheet);
    const std::span<const SheetRow> rows = std::span(sheet.rows).subspan(columns.headerRow + 1);
    const QStringList summaries = summaryLabels(rows);
    QList<QStringList> cells;
    for (const SheetRow& row : rows)
        cells << row.cells;
    qsizetype id = idColumnAmong(headers, cells);
    id = id < 0 && std::ranges::count(columns.at, 0) == 0 ? 0 : id;
    Tally faults;
    double mostCover = 0.0;
    double brightest = 0.0;
    for (const SheetRow& row : rows) {
        if (const QString& label = summaries[&row - rows.data()]; !label.isEmpty()) {
            faults.add(row.line, Text::tr("\"%1\" sums up other rows, so it is left out.").arg(label));
            continue;
        }
        const bool hasNumbers = std::ranges::any_of(
            row.cells, [&](const QString& cell) { return numbers.read(cell).has_value(); });
        if (!hasNumbers && (row.cells == headers || row.cells.value(id).contains(wordsFor("plot.no-name")))) {
            faults.add(row.line, Text::tr("The row holds units or headers, and no plot, so it is left out."));
            continue;
        }
        Plot& plot = flight.plots.emplace_back(plotInRow(row, headers, columns, numbers, faults));
        plot.id = row.cells.value(id).isEmpty() ? QString::number(flight.plots.size()) : row.cells[id];
        plot.cells = others(row.cells);
        mostCover = std::fmax(mostCover, plot.cover);
        brightest = std::fmax(brightest, plot.bands[Green]);
    }
    for (Plot& plot : flight.plots)
        plot.cover /= mostCover > 1.0 ? 100.0 : 1.0;
    Wavebands known{};
    for (const DroneBand band : kEachDroneBand)
        known[band] = wavebandOf(band, {.centreNm = columns.best[band].nm}, cameraOf(choice), true);
    flight.sources[0].stateWavebands(known);
    flight.sources[0].isEncoded = !columns.has(Infrared) && brightest > 30.0 && brightest <= 255.0;
    for (const QString& note : sheet.notes)
        flight.warnings << sheet.source + ": " + note;
    flight.warnings << faults.summary(sheet.source);
    QStringList used;
    for (std::size_t i = 0; i < columns.at.size(); ++i) {
        if (columns.has(i) && (i < kDroneBands || i == kCoverColumn || !columns.has(Infrared)))
            used << headers[columns.at[i]];
    }
    flight.notes << Text::tr("The columns that are read are: %1.").arg(used.join(", "));
    return flight;
}

}  // namespace

qsizetype idColumnAmong(const QStringList& headers, const QList<QStringList>& rows) {
    QList<qsizetype> named;
    for (const char* words : {"plot.id", "plot.number", "plot.label"}) {
        for (qsizetype at = -1; (at = headers.indexOf(wordsFor(words), at + 1)) >= 0;)
            named << at;
    }
    return identifierAmong(named, rows);
}

Flight readBandTable(const std::vector<Sheet>& sheets, const BandChoice& choice) {
    for (const Sheet& stored : sheets) {
        const Sheet sheet = widenedIfLong(stored).value_or(stored);
        const std::optional<BandColumns> columns = bandColumnsOf(sheet, parseBandOrder(choice.order));
        if (!columns || columns->headerRow + 1 == sheet.rows.size())
            continue;
        Flight flight = flightIn(sheet, *columns, choice);
        if (sheets.size() > 1)
            flight.warnings
                << sheet.source + ": " +
                       Text::tr(
                           "Only the sheet \"%1\" is read. Save any other flight's as a file of its own.")
                           .arg(sheet.name);
        return flight;
    }
    throw Error(sheets.front().source,
                Text::tr("No rows of band means were found. Head them Blue, Green, Red, RedEdge and NIR, or "
                         "NDRE. If they are only numbered, give their order (--band-order).") +
                    (QStringList(QString()) + sheets.front().notes).join('\n'));
}

bool isBandTable(const std::vector<Sheet>& sheets) {
    return std::ranges::any_of(sheets, [](const Sheet& sheet) {
        return bandColumnsOf(widenedIfLong(sheet).value_or(sheet), {})
            .value_or(BandColumns())
            .seesBeyondRed();
    });
}

}  // namespace fieldlight
