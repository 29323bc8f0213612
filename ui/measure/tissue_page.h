#pragma once

#include "core/base/input_guard.h"
#include "core/measure/tissue_summary.h"
#include "ui/workspace.h"

class QComboBox;
class QLabel;
class QStandardItemModel;

namespace fieldlight {

class ChartView;
class ResultTable;

/// A laboratory's report, summed up and sample by sample. Choosing a sample puts its plant on the sliders.
class TissuePage : public QWidget {
    Q_OBJECT

public:
    explicit TissuePage(const Studio& studio, QWidget* parent = nullptr);

    void setReport(const TissueReport& report, const QString& path);
    void askForReport();

private:
    void layOut();
    void fillTable();
    /// `by` is as TissueSummary::of takes it.
    void sumUp(const QString& by);
    void showSample(int row);
    void exportSummary();
    void exportTable();

    Studio m_studio;
    TissueFindings m_findings;
    std::optional<TissueSummary> m_summary;  ///< None if no sample is maize
    std::optional<Treatment> m_added;        ///< For the sample that was last shown
    std::optional<InputGuard> m_guard;
    QLabel* m_headline;
    QLabel* m_verdict;
    QLabel* m_remarks;
    QComboBox* m_by;
    ChartView* m_chart;
    QStandardItemModel* m_countRows;
    QStandardItemModel* m_rows;
    ResultTable* m_counts;
    ResultTable* m_table;
    QPushButton* m_exportSummary;
    QPushButton* m_exportTable;
    QWidget* m_groups = nullptr;
    QWidget* m_results = nullptr;
};

}  // namespace fieldlight
