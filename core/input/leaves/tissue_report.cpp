#include "core/input/leaves/tissue_report.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/input/leaves/nutrient_columns.h"
#include "core/input/leaves/tissue_layout.h"
#include "core/input/table/modus.h"
#include "core/input/table/names.h"
#include "core/input/table/summary_rows.h"
#include "core/input/table/tally.h"
#include "core/input/table/vocabulary.h"

#include <QSet>

#include <map>

namespace fieldlight {
namespace {

/// A report while its sheets are read.
struct GatheredReport {
    TissueReport report;
    ReportKind kind = ReportKind::None;
    QList<QStringList> whereabouts;  ///< For each sample, the ways to tell it from another of its name

    void makeNamesUnique() {
        std::map<QString, std::vector<qsizetype>> namesakes;
        for (qsizetype i = 0; i < whereabouts.size(); ++i)
            namesakes[comparable(report.samples[static_cast<std::size_t>(i)].id)].push_back(i);
        for (const auto& [name, same] : namesakes) {
            const auto tellsApart = [this, &indices = same](qsizetype way) {
                QSet<QString> seen;
                for (const qsizetype i : indices)
                    seen << whereabouts[i][way];
                return seen.size() == std::ssize(indices) && !seen.contains(QString());
            };
            qsizetype way = 0;
            while (!tellsApart(way) && way + 1 < whereabouts[0].size())
                ++way;
            for (const qsizetype i : same.size() > 1 ? same : std::vector<qsizetype>())
                report.samples[static_cast<std::size_t>(i)].id += " (" + whereabouts[i][way] + ')';
        }
    }
};

class TissueSheetReader {
public:
    /// `down` is `sheet` with a sample in each row.
    TissueSheetReader(const Sheet& sheet, const Sheet& down, GatheredReport& gathered)
        : m_sheet(down), m_numbers(sheet), m_gathered(gathered) {
        for (const SheetRow& row : sheet.rows) {
            if (row.line < down.rows.front().line)
                m_letterhead << row.cells.join(':').split(':', Qt::SkipEmptyParts);
        }
        for (qsizetype i = 0; i < headers().size(); ++i) {
            if (const NutrientHeader header = readNutrientHeader(headers()[i]); header.element != nullptr)
                m_columns.push_back({.index = i, .header = header});
        }
    }

    void read() {
        if (m_columns.empty())
            return;
        const std::vector<SheetRow> rows = sampleRows();
        for (const QString& note : m_sheet.notes + settleNutrientUnits(m_columns, rows, m_numbers))
            warn(note);
        if (isSoilTest()) {
            warn(Text::tr("The sheet \"%1\" is a soil test, and is left out.").arg(m_sheet.name));
            m_gathered.kind = m_gathered.report.samples.empty() ? ReportKind::Soil : m_gathered.kind;
            return;
        }
        const qsizetype id = idColumn(rows);
        const std::vector<std::vector<NutrientColumn>> nutrients = byElement(m_columns);
        for (const std::vector<NutrientColumn>& rivals : nutrients)
            explainChoice(rivals);
        const TissueSample blank = withUnusedColumns(rows, id);
        keepOwnColumns(rows, id);
        for (const SheetRow& row : rows)
            addSample(blank, row, id, nutrients);
        m_gathered.report.warnings << m_faults.summary(m_sheet.source);
    }

private:
    [[nodiscard]] const QStringList& headers() const { return m_sheet.rows.front().cells; }
    [[nodiscard]] bool hasNumber(const QString& cell) const {
        return TissueCell::of(cell, m_numbers).has_value();
    }
    void warn(const QString& message) { m_gathered.report.warnings << m_sheet.source + ": " + message; }

    /// What the row has under such a header, or else the letterhead after such a label.
    [[nodiscard]] QString stated(const char* words, const SheetRow& row) {
        if (!m_places.contains(words)) {
            const QRegularExpression label(R"(\s*(?:)" + wordsFor(words).pattern() + R"()\s*)",
                                           QRegularExpression::CaseInsensitiveOption);
            m_places[words] = {headers().indexOf(label), m_letterhead.indexOf(label)};
        }
        const auto [column, above] = m_places[words];
        const QString cell = row.cells.value(column);
        return !isMissing(cell) ? cell : (above < 0 ? QString() : m_letterhead.value(above + 1).trimmed());
    }

    /// Takes in a row of units on the way, and leaves out the laboratory's ranges and ratings, and summaries.
    std::vector<SheetRow> sampleRows() {
        const std::span<const SheetRow> body = std::span(m_sheet.rows).subspan(1);
        const QStringList summaries = summaryLabels(body);
        std::vector<SheetRow> rows;
        QStringList skipped;
        for (const SheetRow& row : body) {
            const auto anyCell = [&](const auto& holds) {
                return std::ranges::any_of(m_columns, [&](const NutrientColumn& each) {
                    return holds(row.cells.value(each.index));
                });
            };
            const QString label =
                summaries.value(&row - body.data()).isEmpty()
                    ? row.cells.mid(0, m_columns.front().index).filter(wordsFor("tissue.range")).value(0)
                    : summaries[&row - body.data()];
            if (anyCell([&](const QString& cell) { return hasNumber(cell); })) {
                label.isEmpty() ? rows.push_back(row) : skipped.push_back(label);
            } else if (anyCell([](const QString& cell) { return ppmPerUnitOf(cell) > 0.0; })) {
                for (NutrientColumn& column : m_columns)
                    column.header.ppmPerUnit =
                        std::max(column.header.ppmPerUnit, ppmPerUnitOf(row.cells.value(column.index)));
            } else if (const QString text = row.cells.join(' ').simplified();
                       row.cells != headers() && !text.isEmpty()) {
                skipped << (row.cells.front().isEmpty() ? text : row.cells.front());
            }
        }
        if (const qsizetype count = skipped.size(); count > 0) {
            skipped.removeDuplicates();
            warn(Text::tr("%1 of its lines are no samples, or have no values, and are left out: %2.")
                     .arg(count)
                     .arg(skipped.mid(0, 4).join(", ").left(120)));
        }
        return rows;
    }

    /// A trial's table may have the soil's pH beside its leaves, so what only a leaf holds outweighs the
    /// words.
    [[nodiscard]] bool isSoilTest() const {
        const auto has = [&](const QString& symbol, const auto& holds) {
            return std::ranges::any_of(m_columns, [&](const NutrientColumn& each) {
                return each.element().symbol == symbol && holds(each);
            });
        };
        const auto asInLeaves = [](const NutrientColumn& each) { return each.allows(each.typical()); };
        const bool phosphorus = has("P", asInLeaves) && has("K", asInLeaves) &&
                                !has("K", [&](const NutrientColumn& each) { return !asInLeaves(each); });
        const bool nitrogen = has("N", [&](const NutrientColumn& each) {
            return asInLeaves(each) && each.typical() > 1.0 && (each.unitIsStated || phosphorus);
        });
        if (nitrogen || std::ranges::any_of(m_columns, [&](const NutrientColumn& each) {
                return headers()[each.index].contains(wordsFor("tissue.of-leaves"));
            }))
            return false;
        const qsizetype soilWords = (headers() + m_letterhead).filter(wordsFor("tissue.soil")).size();
        // Exchangeable potassium is some tens or hundreds of ppm, and a leaf has thousands.
        return soilWords > (phosphorus ? 1 : 0) || has("K", [](const NutrientColumn& each) {
                   return each.header.ppmPerUnit == 1.0 && each.median > 20.0 && each.median < 1000.0;
               });
    }

    [[nodiscard]] qsizetype idColumn(const std::vector<SheetRow>& rows) const {
        QList<qsizetype> named;
        for (int rank = 3; rank > 0; --rank) {
            for (qsizetype i = 0; i < headers().size(); ++i)
                named << (namesSamples(headers()[i]) == rank ? QList{i} : QList<qsizetype>());
        }
        if (m_columns.front().index > 0)
            named << 0;
        QList<QStringList> cells;
        for (const SheetRow& row : rows)
            cells << row.cells;
        return identifierAmong(named, cells);
    }

    /// A rival stands in where the first column is empty, if it differs only in its unit or its name.
    static bool standsIn(const NutrientColumn& rival, const NutrientColumn& first) {
        return rival.unitIsStated && rival.header.stage == first.header.stage;
    }

    void explainChoice(const std::vector<NutrientColumn>& rivals) {
        const NutrientColumn& first = rivals.front();
        for (const NutrientColumn& rival : rivals) {
            const QString& header = headers()[rival.index];
            if (&rival != &first)
                warn((standsIn(rival, first)
                          ? Text::tr("\"%1\" and \"%2\" are the same nutrient. The second is used only where "
                                     "the first is empty.")
                          : Text::tr("\"%1\" and \"%2\" are the same nutrient. The second is not used."))
                         .arg(headers()[first.index], header));
            else if (rival.header.share < 1.0)
                warn(Text::tr("\"%1\" is an oxide, and is multiplied by %2 to give %3.")
                         .arg(header, plainNumber(rival.header.share), rival.element().symbol));
        }
    }

    /// Names the other columns that have numbers and look like a nutrient or stand among them, and returns
    /// what every sample lacks for that.
    TissueSample withUnusedColumns(const std::vector<SheetRow>& rows, qsizetype id) {
        TissueSample blank;
        QStringList unused;
        qsizetype width = headers().size();
        for (const SheetRow& row : rows)
            width = std::max(width, row.cells.size());
        for (qsizetype i = 0; i < width; ++i) {
            const NutrientHeader header = readNutrientHeader(headers().value(i));
            const bool looksLikeOne = header.resembles != nullptr || header.ppmPerUnit > 0.0;
            const auto holdsValue = [&](const SheetRow& row) { return hasNumber(row.cells.value(i)); };
            blank.hasUnusedColumns = blank.hasUnusedColumns ||
                                     (header.element == nullptr && i > m_columns.front().index && i != id);
            if (header.element != nullptr || (i == id && header.resembles == nullptr) ||
                (!looksLikeOne && std::ranges::none_of(rows, holdsValue)))
                continue;
            blank.hasUnusedColumns = true;
            if (looksLikeOne ||
                (i >= m_columns.front().index - 1 && headers().indexOf(wordsFor("tissue.block")) != i))
                unused << (headers().value(i).isEmpty() ? Text::tr("column %1").arg(i + 1)
                                                        : headers()[i].simplified().left(40));
            if (header.resembles != nullptr && std::ranges::count(blank.unread, header.resembles) == 0)
                blank.unread.push_back(header.resembles);
        }
        if (!unused.isEmpty())
            warn(Text::tr("These columns are not used as nutrients: %1.").arg(unused.mid(0, 60).join(", ")) +
                 ' ' + nutrientHeaderAdvice());
        return blank;
    }

    /// A column of names is kept too if they repeat, as it may then be the treatment.
    void keepOwnColumns(const std::vector<SheetRow>& rows, qsizetype id) {
        for (qsizetype i = 0; i < headers().size(); ++i) {
            QSet<QString> values;
            for (const SheetRow& row : rows)
                values << comparable(row.cells.value(i));
            if (std::ranges::count(m_columns, i, &NutrientColumn::index) > 0 || values == QSet{QString()} ||
                (i == id && values.size() == std::ssize(rows)))
                continue;
            QString name = headers()[i].simplified();
            if (name.isEmpty() || m_ownColumns.contains(name))
                name = (name + ' ' + Text::tr("column %1").arg(i + 1)).trimmed();
            m_ownColumns[name] = i;
            if (!m_gathered.report.columns.contains(name))
                m_gathered.report.columns << name;
            if (m_gathered.report.yieldColumn.isEmpty() && name.contains(wordsFor("point.yield")))
                m_gathered.report.yieldColumn = name;
        }
    }

    void addSample(TissueSample sample, const SheetRow& row, qsizetype id,
                   const std::vector<std::vector<NutrientColumn>>& nutrients) {
        std::vector<TissueSample>& samples = m_gathered.report.samples;
        const QString number = QString::number(samples.size() + 1);
        sample.id = row.cells.value(id).isEmpty() ? number : row.cells[id];
        for (auto column = m_ownColumns.cbegin(); column != m_ownColumns.cend(); ++column)
            sample.cells[column.key()] = row.cells.value(column.value());
        sample.yield = m_numbers.read(sample.cells.value(m_gathered.report.yieldColumn));
        if (sample.yield < 0.0)  // A marker of a missing value
            sample.yield.reset();
        sample.stage = stated("tissue.stage", row);
        if (const QString crop = stated("tissue.crop", row); !crop.contains(wordsFor("tissue.maize")))
            sample.otherCrop = crop;
        if (const QString part = stated("tissue.part", row); part.contains(wordsFor("tissue.other-part")))
            sample.part = part;
        bool hasUnit = false;
        for (const std::vector<NutrientColumn>& rivals : nutrients) {
            const auto filled = std::ranges::find_if(rivals, [&](const NutrientColumn& each) {
                return !isMissing(row.cells.value(each.index)) &&
                       (&each == rivals.data() || standsIn(each, rivals.front()));
            });
            const NutrientColumn& column = filled == rivals.end() ? rivals.front() : *filled;
            sample.stage = sample.stage.isEmpty() ? column.header.stage : sample.stage;
            std::erase(sample.unread, &column.element());
            if (const std::optional<NutrientValue> value = valueIn(column, row)) {
                sample.values.push_back(*value);
                hasUnit = hasUnit || column.unitIsStated || headers()[column.index].size() > 2;
            } else {
                sample.unread.push_back(&column.element());
            }
        }
        if (sample.values.empty())
            return;
        const ReportKind kind =
            sample.values.size() > 2
                ? ReportKind::Tissue
                : (sample.values.size() > 1 || hasUnit ? ReportKind::FewNutrients : ReportKind::None);
        m_gathered.kind = m_gathered.kind == ReportKind::Soil ? kind : std::max(m_gathered.kind, kind);
        const QString block = stated("tissue.block", row);
        m_gathered.whereabouts << QStringList{block.isEmpty() ? block : Text::tr("block %1").arg(block),
                                              m_sheet.name, Text::tr("line %1").arg(row.line), number};
        samples.push_back(std::move(sample));
    }

    std::optional<NutrientValue> valueIn(const NutrientColumn& column, const SheetRow& row) {
        const QString text = row.cells.value(column.index);
        const QString header = headers()[column.index].simplified();
        const std::optional<TissueCell> cell = TissueCell::of(text, m_numbers);
        if (!cell) {
            if (text.contains(wordsFor("tissue.undetected")))
                m_faults.add(row.line, Text::tr("\"%1\" is \"%2\", with no limit of detection, so it is not "
                                                "judged. Write the limit, as <0.5.")
                                           .arg(header, text));
            else if (!isMissing(text))
                m_faults.add(row.line, Text::tr("\"%1\" is \"%2\", which is no number, so it is left out.")
                                           .arg(header, text.left(30)));
            return std::nullopt;
        }
        const double value = column.amountOf(cell->number, cell->ppmPerUnit > 0.0 ? cell->ppmPerUnit
                                                                                  : column.header.ppmPerUnit);
        if (column.allows(value) ||
            (cell->limit == NutrientValue::Limit::Below && value > 0.0 && value < column.element().most))
            return NutrientValue{.element = &column.element(), .value = value, .limit = cell->limit};
        m_faults.add(row.line,
                     Text::tr("\"%1\" is %2, which no maize leaf has, so it is left out. Check its unit.")
                         .arg(header, plainNumber(value) + ' ' + column.element().unit()));
        return std::nullopt;
    }

    const Sheet& m_sheet;
    NumberReader m_numbers;
    GatheredReport& m_gathered;
    QStringList m_letterhead;
    std::map<std::string, std::pair<qsizetype, qsizetype>> m_places;  ///< For `stated`
    std::vector<NutrientColumn> m_columns;
    QMap<QString, qsizetype> m_ownColumns;
    Tally m_faults;
};

GatheredReport tissueIn(const std::vector<Sheet>& sheets) {
    GatheredReport gathered;
    for (const Sheet& sheet : sheets) {
        if (const std::optional<Sheet> down = withSamplesDown(sheet))
            TissueSheetReader(sheet, *down, gathered).read();
        else if (sheets.size() > 1 && !sheet.rows.empty())
            gathered.report.warnings
                << sheet.source + ": " +
                       Text::tr("The sheet \"%1\" names no nutrient, and is left out.").arg(sheet.name);
    }
    gathered.report.warnings.removeDuplicates();
    return gathered;
}

}  // namespace

QString nutrientHeaderAdvice() {
    return Text::tr("If one is a nutrient, head it with its symbol and unit, as \"N (%)\".");
}

TissueReport readTissueReport(const std::vector<Sheet>& sheets) {
    GatheredReport gathered = tissueIn(sheets);
    if (gathered.kind == ReportKind::Soil)
        throw Error(sheets.front().source, soilTestRefusal());
    if (gathered.report.samples.empty()) {
        QStringList causes =
            gathered.report.warnings.isEmpty() ? sheets.front().notes : gathered.report.warnings.mid(0, 6);
        causes.prepend(
            Text::tr("No nutrient values were found. Head each column or row with a symbol or a name "
                     "and its unit, as \"N (%)\" or \"Zinc ppm\"."));
        throw Error(sheets.front().source, causes.join('\n'));
    }
    gathered.makeNamesUnique();
    gathered.report.source = sheets.front().source;
    return gathered.report;
}

ReportKind reportKindOf(const std::vector<Sheet>& sheets) {
    return tissueIn(sheets).kind;
}

}  // namespace fieldlight
