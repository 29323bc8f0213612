#include "core/measure/tissue_summary.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/input/table/names.h"
#include "core/input/table/vocabulary.h"

#include <QSet>

#include <map>

namespace fieldlight {
namespace {

qsizetype valuesUnder(const QString& column, const TissueFindings& findings) {
    QSet<QString> values;
    for (const JudgedSample& sample : findings.samples) {
        if (sample.otherCrop.isEmpty())
            values << comparable(sample.cells.value(column));
    }
    return values.size();
}

QString groupingColumn(const TissueFindings& findings, const QString& by) {
    const QStringList fitting = TissueSummary::groupingColumns(findings);
    if (by.isEmpty())
        return fitting.value(fitting.indexOf(wordsFor("plot.treatment")));
    const auto named = std::ranges::find(findings.columns, comparable(by), comparable);
    const QString wayOut =
        fitting.isEmpty()
            ? Text::tr("None of its columns makes from 2 to %1 groups.").arg(TissueSummary::kMostGroups)
            : Text::tr("Group by one of: %1.").arg(fitting.mid(0, 12).join(", "));
    if (named == findings.columns.end() && by != "none")
        throw Error(findings.source, Text::tr("\"%1\" is no column to group by.").arg(by) + ' ' + wayOut);
    if (named != findings.columns.end() && valuesUnder(*named, findings) > TissueSummary::kMostGroups)
        throw Error(findings.source, Text::tr("\"%1\" has %2 values, and a summary has room for %3 groups.")
                                             .arg(*named)
                                             .arg(valuesUnder(*named, findings))
                                             .arg(TissueSummary::kMostGroups) +
                                         ' ' + wayOut);
    return named == findings.columns.end() ? QString() : *named;
}

}  // namespace

QString TissueGroup::Count::text() const {
    return judged == 0 ? QString("–") : QString("%1/%2").arg(low).arg(judged);
}

TissueGroup::Count TissueGroup::countOf(const Element* element) const {
    Count count;
    for (const JudgedSample& sample : samples) {
        if (const JudgedNutrient* own = sample.nutrientOf(element); own != nullptr && own->status) {
            ++count.judged;
            count.low += own->status == NutrientStatus::Low ? 1 : 0;
        }
    }
    return count;
}

JudgedSample TissueGroup::typical() const {
    std::vector<double> stages(samples.size());
    std::ranges::transform(samples, stages.begin(),
                           [](const JudgedSample& each) { return each.stage.index(); });
    JudgedSample median{.id = name, .stage = GrowthStage(std::round(quantile(stages, 0.5)))};
    for (const Element& element : elements()) {
        std::vector<double> values;
        for (const JudgedSample& sample : samples) {
            // A limit counts as a value that is just beyond it.
            if (const JudgedNutrient* own = sample.nutrientOf(&element); own != nullptr && own->status)
                values.push_back(own->measured.value *
                                 (own->measured.limit == NutrientValue::Limit::Below ? 0.999 : 1.0));
        }
        if (!values.empty())
            median.nutrients.push_back(
                judgeNutrient({.element = &element, .value = quantile(values, 0.5)}, median.stage));
    }
    std::vector<double> yields;
    for (const JudgedSample& sample : samples)
        yields.insert(yields.end(), sample.yield ? 1 : 0, sample.yield.value_or(0.0));
    median.yield = yields.empty() ? std::nullopt : std::optional(quantile(yields, 0.5));
    return median;
}

QStringList TissueSummary::groupingColumns(const TissueFindings& findings) {
    QStringList columns = findings.columns;
    columns.removeIf([&](const QString& column) {
        const qsizetype values = valuesUnder(column, findings);
        return values < 2 || values > kMostGroups;
    });
    return columns;
}

TissueSummary TissueSummary::of(const TissueFindings& findings, const QString& by) {
    TissueSummary summary{.source = findings.source,
                          .column = groupingColumn(findings, by),
                          .yieldColumn = findings.yieldColumn,
                          .all = {Text::tr("All samples")},
                          .notes = findings.warnings};
    summary.notes.replaceInStrings(' ' + nutrientHeaderAdvice(),
                                   QString());  // That is not for the page's readers.
    const bool isBySample =
        by.isEmpty() && summary.column.isEmpty() && std::ssize(findings.samples) <= kMostGroups;
    std::map<QString, std::size_t> numbers;
    for (const JudgedSample& sample : findings.samples) {
        if (!sample.otherCrop.isEmpty())
            continue;
        const QString value = (isBySample ? sample.id : sample.cells.value(summary.column)).simplified();
        const auto [entry, isNew] = numbers.try_emplace(comparable(value), numbers.size());
        if (isNew)
            summary.groups.push_back(
                {!value.isEmpty() ? value
                                  : (summary.column.isEmpty() ? summary.all.name : Text::tr("(empty)"))});
        summary.groups[entry->second].samples.push_back(sample);
        summary.all.samples.push_back(sample);
    }
    if (summary.groups.empty())
        throw Error(
            findings.source,
            Text::tr(
                "No sample is maize, so there is nothing to sum up. If they are, write that under Crop."));
    std::stable_sort(summary.groups.begin(), summary.groups.end(),
                     [](const TissueGroup& a, const TissueGroup& b) { return comesBefore(a.name, b.name); });
    for (const Element* element : findings.elements()) {
        if (judgeNutrient({.element = element, .value = 1.0}, {}).sufficient)
            summary.nutrients.push_back(element);
    }
    std::ranges::sort(summary.nutrients);  // As in `elements`
    return summary;
}

QString TissueSummary::verdict() const {
    std::vector<std::pair<TissueGroup::Count, QString>> counts;
    QStringList judged;
    QStringList incomplete;
    for (const Element* element : nutrients) {
        const TissueGroup::Count count = all.countOf(element);
        if (count.low > 0)
            counts.emplace_back(count, element->symbol);
        if (count.judged > 0)
            judged << element->symbol;
    }
    for (const Element& element : elements()) {
        const auto isOpen = [&](const JudgedSample& sample) {
            const JudgedNutrient* own = sample.nutrientOf(&element);
            return own != nullptr ? own->sufficient && !own->status
                                  : std::ranges::count(sample.unread, &element) > 0;
        };
        if (const auto count = std::ranges::count_if(all.samples, isOpen); count > 0)
            incomplete
                << Text::tr("%1 in %2", "a nutrient and a count of samples").arg(element.symbol).arg(count);
    }
    std::stable_sort(counts.begin(), counts.end(),
                     [](const auto& a, const auto& b) { return a.first.low > b.first.low; });
    QStringList low;
    for (const auto& [count, symbol] : counts)
        low << Text::tr("%1 in %2", "a nutrient and a count of samples").arg(symbol).arg(count.low);
    QStringList sentences{Text::tr("Samples of maize: %1.").arg(all.samples.size())};
    sentences << (!low.isEmpty()     ? Text::tr("Low: %1.").arg(low.join(", "))
                  : judged.isEmpty() ? Text::tr("No nutrient could be judged.")
                                     : Text::tr("Nothing low among %1.").arg(judged.join(", ")));
    if (!incomplete.isEmpty())
        sentences << Text::tr("Could not be judged: %1.").arg(incomplete.join(", "));
    QStringList uncovered;
    for (const JudgedSample& sample : all.samples)
        uncovered << (sample.uncovered.isEmpty() || uncovered.contains(sample.uncovered)
                          ? QStringList()
                          : QStringList(sample.uncovered));
    if (!uncovered.isEmpty())
        sentences << Text::tr("The ranges are for the ear leaf at tasselling, and may not hold for: %1.")
                         .arg(uncovered.mid(0, 6).join(", "));
    return sentences.join(' ');
}

}  // namespace fieldlight
