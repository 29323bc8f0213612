#include "ui/measure/tissue_page.h"

#include "core/base/files.h"
#include "core/formats/file_formats.h"
#include "core/jobs/tissue_export.h"
#include "core/measure/tissue_pages.h"
#include "core/scene/treatments.h"
#include "ui/controls/chart_view.h"
#include "ui/controls/range_slider.h"
#include "ui/files/file_dialogs.h"
#include "ui/measure/result_table.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QStandardItemModel>
#include <QVBoxLayout>

namespace fieldlight {
namespace {

/// An arrow says what the colour says.
QStandardItem* itemFor(const JudgedNutrient& nutrient) {
    auto* item = new QStandardItem(markedValue(nutrient));
    item->setTextAlignment(Qt::AlignCenter);
    item->setData(nutrient.measured.value, ResultTable::kSortRole);
    item->setToolTip(nutrient.statusText());
    item->setData(nutrient.statusText(), Qt::AccessibleDescriptionRole);
    if (nutrient.status.value_or(NutrientStatus::Sufficient) != NutrientStatus::Sufficient) {
        item->setBackground(nutrient.status == NutrientStatus::Low ? QColor(255, 205, 130)
                                                                   : QColor(185, 215, 245));
        item->setForeground(Qt::black);
    }
    return item;
}

QStandardItem* itemFor(const TissueGroup::Count& count) {
    auto* item = new QStandardItem(count.text());
    item->setTextAlignment(Qt::AlignCenter);
    item->setData(static_cast<double>(count.low) / std::max(1, count.judged), ResultTable::kSortRole);
    if (count.low > 0) {
        item->setBackground(fillFor(count));
        item->setForeground(Qt::black);
    }
    return item;
}

QWidget* columnOf(QWidget* top, QWidget* rest) {
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->addWidget(top);
    layout->addWidget(rest, 1);
    return column;
}

}  // namespace

TissuePage::TissuePage(const Studio& studio, QWidget* parent)
    : QWidget(parent), m_studio(studio), m_headline(makePlainLabel("tissueHeadline", true)),
      m_verdict(makePlainLabel("tissueVerdict")), m_remarks(makePlainLabel("tissueRemarks")),
      m_by(new QComboBox), m_chart(new ChartView("tissueChart")), m_countRows(new QStandardItemModel(this)),
      m_rows(new QStandardItemModel(this)),
      m_counts(new ResultTable("tissueCounts", Text::tr("Samples that are low, out of those judged"),
                               m_countRows)),
      m_table(new ResultTable("tissueSamples", tr("Samples"), m_rows)),
      m_exportSummary(new QPushButton(tr("Summary…"))), m_exportTable(new QPushButton(tr("Table…"))) {
    layOut();
    connect(m_exportSummary, &QPushButton::clicked, this, &TissuePage::exportSummary);
    connect(m_exportTable, &QPushButton::clicked, this, &TissuePage::exportTable);
    connect(m_by, &QComboBox::activated, this, [this] { sumUp(m_by->currentData().toString()); });
    connect(m_table, &ResultTable::currentRowChanged, this, &TissuePage::showSample);
}

void TissuePage::layOut() {
    auto* open = new QPushButton(tr("Open report…"));
    auto* example = new QPushButton(tr("Example"));
    example->setObjectName("tissueExample");
    connect(open, &QPushButton::clicked, this, &TissuePage::askForReport);
    connect(example, &QPushButton::clicked, this, [this] {
        Q_EMIT m_studio.document.filesChosen({":/samples/synthetic-tissue-report.csv"}, Use::Tissue);
    });
    m_exportSummary->setObjectName("exportTissueSummary");
    m_exportSummary->setToolTip(
        tr("One page, as PDF: the counts, the ranges, and the typical plant of each group."));
    m_exportTable->setObjectName("exportTissueTable");
    m_exportTable->setToolTip(tr("A row for each sample, with your own columns, as CSV."));
    m_remarks->setAlignment(Qt::AlignTop);
    m_headline->setText(
        tr("Open a laboratory's tissue report, to see what is low and what that plant should look like."));
    m_chart->setAccessibleName(tr("Nutrients and their ranges of sufficiency"));
    m_counts->setSelectionMode(QAbstractItemView::NoSelection);
    m_counts->horizontalHeader()->setStretchLastSection(false);
    m_by->setObjectName("tissueGroups");
    m_by->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    passWheelUnlessFocused(*m_by);
    auto* by = new QLabel(tr("Low samples, by"));
    by->setBuddy(m_by);
    m_groups = columnOf(makeRow({by, m_by}), m_counts);
    m_results =
        columnOf(makePair(columnOf(m_groups, m_remarks), columnOf(m_verdict, m_chart), 7, 4), m_table);

    auto* column = new QVBoxLayout(this);
    column->setSpacing(4);
    column->addWidget(makeRow({open, example, m_exportSummary, m_exportTable}));
    column->addWidget(m_headline);
    column->addWidget(m_results, 1);
    column->addStretch();
    m_results->hide();
    m_exportSummary->setEnabled(false);
    m_exportTable->setEnabled(false);
}

void TissuePage::askForReport() {
    if (const QString path = askForFile(this, tr("Tissue report"),
                                        tr("Reports (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.xml)") + ";;" +
                                            formats::tables().filter());
        !path.isEmpty())
        Q_EMIT m_studio.document.filesChosen({path}, Use::Tissue);
}

void TissuePage::setReport(const TissueReport& report, const QString& path) {
    m_rows->clear();
    m_findings = judgeTissue(report);
    m_guard.emplace([path] { return QStringList(path); });
    fillTable();
    m_remarks->setText((QStringList(tr("Choose a row to see its plant. ▼ is low and ▲ is high.") + ' ' +
                                    tissueRangesNote()) +
                        m_findings.warnings.mid(0, 5))
                           .join('\n')
                           .remove(report.source + ": "));
    m_by->clear();
    m_by->addItem(tr("No groups"), "none");
    for (const QString& column : TissueSummary::groupingColumns(m_findings))
        m_by->addItem(column.left(40), column);
    sumUp({});
    m_results->show();
    m_exportTable->setEnabled(true);
    m_table->setCurrentRow(0);
}

void TissuePage::sumUp(const QString& by) {
    m_countRows->clear();
    m_summary.reset();
    if (std::ranges::any_of(m_findings.samples, &QString::isEmpty, &JudgedSample::otherCrop))
        m_summary = TissueSummary::of(m_findings, by);
    m_exportSummary->setEnabled(m_summary.has_value());
    m_headline->setVisible(m_summary && m_findings.samples.size() > 1);
    m_groups->setHidden(m_headline->isHidden());
    if (!m_summary)
        return;
    m_headline->setText(m_summary->verdict());
    if (m_summary->column.isEmpty() && m_summary->groups.size() > 1 && m_by->findData(QString()) < 0)
        m_by->addItem(tr("Sample"), QString());
    m_by->setCurrentIndex(by == "none" ? 0 : std::max(0, m_by->findData(m_summary->column)));
    QStringList heads{QString()};
    for (const Element* element : m_summary->nutrients)
        heads << element->symbol;
    m_countRows->setHorizontalHeaderLabels(heads);
    for (const TissueGroup& group : m_summary->groups) {
        QList<QStandardItem*> row{new QStandardItem(group.name.left(40))};
        for (const Element* element : m_summary->nutrients)
            row << itemFor(group.countOf(element));
        m_countRows->appendRow(row);
    }
    m_counts->setFixedHeight(m_counts->horizontalHeader()->sizeHint().height() + 2 * m_counts->frameWidth() +
                             std::min(m_countRows->rowCount(), 6) *
                                 m_counts->verticalHeader()->defaultSectionSize());
    m_counts->fitColumns();
}

/// The user's treatment and yield come first, and their other ones last.
void TissuePage::fillTable() {
    const std::vector<const Element*> measured = m_findings.elements();
    QStringList first = TissueSummary::groupingColumns(m_findings).mid(0, 1) << m_findings.yieldColumn;
    first.removeAll(QString());
    first.removeDuplicates();
    QStringList last = m_findings.columns;
    last.removeIf([&](const QString& column) { return first.contains(column); });
    QStringList heads = QStringList{tr("Sample"), tr("Low in")} + first;
    for (const Element* element : measured)
        heads << element->symbol + ' ' + element->unit();
    m_rows->setHorizontalHeaderLabels(heads + last);
    for (const JudgedSample& sample : m_findings.samples) {
        QStringList low{sample.lowSymbols(), sample.otherCrop.isEmpty() ? QString() : tr("not maize"),
                        sample.unread.empty() ? QString() : tr("not read: %1").arg(sample.unreadSymbols())};
        low.removeAll(QString());
        QList<QStandardItem*> row{new QStandardItem(sample.id.simplified().left(40)),
                                  new QStandardItem(low.join(", "))};
        for (const QString& column : first)
            row << new QStandardItem(sample.cells.value(column));
        for (const Element* element : measured)
            row << (sample.nutrientOf(element) != nullptr ? itemFor(*sample.nutrientOf(element))
                                                          : new QStandardItem);
        for (const QString& column : last)
            row << new QStandardItem(sample.cells.value(column));
        m_rows->appendRow(row);
    }
    m_table->fitColumns();
}

void TissuePage::showSample(int row) {
    if (row < 0)
        return;
    const JudgedSample& sample = m_findings.samples[static_cast<std::size_t>(row)];
    m_verdict->setText(sample.id.simplified() + ": " + sample.verdict());
    m_chart->setCharts(sample.otherCrop.isEmpty() ? std::vector{sampleChart(sample)} : std::vector<Chart>());
    m_chart->setMinimumHeight(static_cast<int>(sample.nutrients.size() + 2) *
                              m_chart->fontMetrics().height());
    if (!sample.otherCrop.isEmpty())
        return;
    m_studio.document.change([&](Scene& scene) {
        // The last sample gives way, unless the user has made it theirs by changing it or giving it a zone.
        const std::vector<Treatment> before = treatmentsOf(scene);
        const auto last = std::ranges::find(before, m_added);
        if (last != before.end() && before.size() > 1 &&
            !scene.layout.treatmentOfZone.values().contains(last->name))
            removeTreatment(scene, static_cast<int>(last - before.begin()));
        const std::size_t count = treatmentsOf(scene).size();
        scene = sample.shownIn(scene);
        m_added = scene.treatments.size() > count ? std::optional(treatmentsOf(scene).back()) : std::nullopt;
        if (!scene.showsOneSpecimen()) {
            scene.view = View::Plate;
            scene.camera.reset();
        }
    });
}

void TissuePage::exportSummary() {
    const QString path = askWhereToExport(this, tr("Export"), tr("PDF (*.pdf)"), "tissue-summary.pdf");
    if (path.isEmpty() || !m_summary)
        return;
    m_studio.viewport.renderThread().borrow(
        m_studio.jobs, [path, &jobs = m_studio.jobs, summary = *m_summary,
                        scene = m_studio.document.scene()](Renderer& renderer, const Progress& progress) {
            exportTissueSummary(renderer, path, summary, scene, progress);
            return jobs.saved(path);
        });
}

void TissuePage::exportTable() {
    if (const QString path = askWhereToExport(this, tr("Export"), tr("CSV (*.csv)"), "tissue-result.csv");
        !path.isEmpty())
        m_studio.jobs.run([path, &jobs = m_studio.jobs, findings = m_findings](const Progress&) {
            writeAtomically(path, tissueSamplesCsv(findings));
            return jobs.saved(path);
        });
}

}  // namespace fieldlight
