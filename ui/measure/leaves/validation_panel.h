#pragma once

#include "core/photo/photo_samples.h"
#include "ui/document.h"
#include "ui/files/jobs.h"
#include "ui/measure/leaves/study.h"

#include <QThreadPool>
#include <QWidget>

class QLabel;
class QMenu;
class QPlainTextEdit;
class QTabBar;
class QTabWidget;

namespace fieldlight {

class ChartView;
class ColumnsView;
class PageView;
class ResultTable;
class SampleModel;

/// Holds the model against the user's own leaves, and finds their pigments from their colours.
class ValidationPanel : public QWidget {
    Q_OBJECT

public:
    ValidationPanel(Document& document, Jobs& jobs, QWidget* parent = nullptr);
    ~ValidationPanel() override;

    /// It replaces the one that is there.
    void setTable(std::vector<Sheet> table);
    /// Opens them in a dialog. Those that the scene has keep the marks that they have there.
    void showPhotos(QList<PhotoSamples> photos);

    /// Null while it is being worked out.
    [[nodiscard]] const Study* study() const { return m_busy ? nullptr : m_study.get(); }

Q_SIGNALS:
    void failed(const QString& message);

private:
    QAction* addTool(QWidget& holder, const char* name, const QString& text, const QString& tip,
                     const std::function<void()>& act);
    [[nodiscard]] QWidget* makeButtons();
    void addModelActions(QMenu& menu);
    void addExportActions(QMenu& menu);
    void layOut();
    void showPlot();
    void showSelected();
    void select(int row);
    void selectPointAt(const QPointF& place);
    void followDocument();
    void recompute(bool applyCalibration = false);
    void showStudy(const std::shared_ptr<const Study>& study);
    /// -1, after saying so, if there is none.
    [[nodiscard]] int selectedRow();
    void putOnField(bool fitted);
    void exportAs(const QString& name,
                  const std::function<void(const QString& path, const Progress&)>& write);

    Document& m_document;
    Jobs& m_jobs;
    /// What the study was worked out with.
    MeasuredLeaves m_leaves;
    ColourModel m_model;

    bool m_busy = false;
    std::shared_ptr<const Study> m_study = std::make_shared<Study>();

    SampleModel* m_samples;
    ResultTable* m_list;
    ChartView* m_plot;
    QTabBar* m_plotChoice;
    std::vector<PlottedRows> m_plots;
    bool m_selectLast = false;  ///< A photograph's samples are on their way
    PageView* m_summary;
    ColumnsView* m_columns;
    QPlainTextEdit* m_remarks;
    QTabWidget* m_tabs;
    QLabel* m_headline;
    QLabel* m_details;
    QLabel* m_match;
    QList<QAction*> m_needValidation;
    QList<QAction*> m_needSamples;

    std::atomic<int> m_generation = 0;  ///< Work stops once this is no longer its own
    QThreadPool m_worker;
};

}  // namespace fieldlight
