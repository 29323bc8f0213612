#include "ui/measure/leaves/validation_panel.h"

#include "core/base/files.h"
#include "core/formats/file_formats.h"
#include "core/input/table/delimited.h"
#include "core/input/table/read_once.h"
#include "core/intake/intake.h"
#include "core/measure/result_tables.h"
#include "core/measure/validation_pages.h"
#include "core/scene/drivers.h"
#include "ui/controls/chart_view.h"
#include "ui/controls/page_view.h"
#include "ui/files/file_dialogs.h"
#include "ui/measure/leaves/columns_view.h"
#include "ui/measure/leaves/photo_dialog.h"
#include "ui/measure/leaves/sample_model.h"
#include "ui/measure/result_table.h"
#include "ui/workspace.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QLabel>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QStyledItemDelegate>
#include <QTabBar>
#include <QTabWidget>

namespace fieldlight {
namespace {

/// A swatch keeps its colour in the selected row.
class SwatchDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (option->backgroundBrush != Qt::NoBrush)
            option->state &= ~(QStyle::State_Selected | QStyle::State_HasFocus);
    }
};

}  // namespace

ValidationPanel::ValidationPanel(Document& document, Jobs& jobs, QWidget* parent)
    : QWidget(parent), m_document(document), m_jobs(jobs), m_samples(new SampleModel(this)),
      m_list(new ResultTable("samples", tr("Samples"), m_samples)), m_plot(new ChartView("leafPlot")),
      m_plotChoice(new QTabBar), m_summary(new PageView), m_columns(new ColumnsView),
      m_remarks(new QPlainTextEdit), m_tabs(new QTabWidget),
      m_headline(makePlainLabel("leavesVerdict", true)), m_details(makePlainLabel("leavesDetails")),
      m_match(makePlainLabel("leafMatch")) {
    m_worker.setMaxThreadCount(1);
    m_list->setItemDelegate(new SwatchDelegate(this));
    layOut();

    connect(m_plotChoice, &QTabBar::currentChanged, this, &ValidationPanel::showPlot);
    connect(m_plot, &ChartView::clicked, this, &ValidationPanel::selectPointAt);
    connect(m_list, &ResultTable::currentRowChanged, this, &ValidationPanel::showSelected);
    connect(m_list, &QTableView::clicked, this, [this] { putOnField(false); });
    connect(m_list, &QTableView::activated, this, [this] { putOnField(false); });
    connect(m_columns, &ColumnsView::optionsChanged, this, [this] {
        m_document.change([this](Scene& scene) { scene.leaves.reading = m_columns->options(); });
    });
    connect(&document, &Document::changed, this, &ValidationPanel::followDocument);
    showStudy(m_study);
}

void ValidationPanel::layOut() {
    m_remarks->setReadOnly(true);
    m_remarks->setAccessibleName(tr("Notes"));
    m_summary->setAccessibleName(tr("Summary"));
    m_plotChoice->setAccessibleName(tr("What to plot"));
    m_plotChoice->setDrawBase(false);
    m_plotChoice->setUsesScrollButtons(false);
    m_plot->setToolTip(tr("Click a point to find its row, and to see its leaf."));
    auto* plots = new QWidget;
    auto* rows = new QVBoxLayout(plots);
    rows->setContentsMargins({});
    rows->setSpacing(2);
    rows->addWidget(m_plotChoice);
    rows->addWidget(m_plot, 1);
    m_tabs->setObjectName("leafResults");
    m_tabs->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    m_tabs->setMinimumHeight(22 * fontMetrics().height());
    m_tabs->setDocumentMode(true);
    m_tabs->setUsesScrollButtons(false);
    m_tabs->setTabPosition(QTabWidget::South);
    m_tabs->tabBar()->setAccessibleName(tr("Results"));
    m_tabs->addTab(makePair(plots, m_list, 4, 5), tr("Samples"));
    m_tabs->addTab(makeScrolling(m_summary), tr("Summary"));
    m_tabs->addTab(m_columns, tr("Columns"));
    m_tabs->addTab(m_remarks, {});
    auto* column = new QVBoxLayout(this);
    column->setSpacing(4);
    for (QWidget* row : std::initializer_list<QWidget*>{makeButtons(), m_headline, m_details, m_match})
        column->addWidget(row);
    column->addWidget(m_tabs, 1);
    column->addStretch();
}

void ValidationPanel::followDocument() {
    const Scene& scene = m_document.scene();
    const ColourModel model = scene.colourModel();
    findChild<QAction*>("calibrate")->setChecked(model.isCalibrated());
    findChild<QAction*>("calibrateFits")->setChecked(scene.leaves.fitting.calibrate);
    findChild<QAction*>("showPhotos")->setEnabled(!scene.leaves.photos.isEmpty());
    findChild<QAction*>("dropPigments")->setEnabled(!scene.textures.photographed.isEmpty());
    if (scene.leaves != m_leaves)
        m_columns->showChoices(scene.leaves.sheets, scene.leaves.reading);
    if (model != m_model || scene.leaves != m_leaves)
        recompute();
}

ValidationPanel::~ValidationPanel() {
    ++m_generation;
    m_worker.waitForDone();
}

QAction* ValidationPanel::addTool(QWidget& holder, const char* name, const QString& text, const QString& tip,
                                  const std::function<void()>& act) {
    QAction* action = holder.addAction(text, this, act);
    action->setObjectName(name);
    action->setToolTip(tip);
    return action;
}

QWidget* ValidationPanel::makeButtons() {
    auto* table = new QPushButton(tr("Open table…"));
    table->setObjectName("openTable");
    table->setToolTip(tr("One leaf in each row, with its colour or spectrum."));
    connect(table, &QPushButton::clicked, this, [this] {
        Q_EMIT m_document.filesChosen(
            askForFiles(this, tr("Measured leaves"), formats::measuredLeaves().filter()), Use::Leaves);
    });
    auto* photo = new QPushButton(tr("Add from photo…"));
    photo->setObjectName("addPhoto");
    photo->setToolTip(
        tr("Finds and measures the leaves in photographs or scans, and matches a blade to a deficiency."));
    connect(photo, &QPushButton::clicked, this, [this] {
        Q_EMIT m_document.filesChosen(
            askForFiles(this, tr("Photographs of leaves"), formats::photographs().filter()), Use::Photograph);
    });
    auto* more = new QPushButton(tr("More"));
    auto* menu = new QMenu(more);
    menu->setToolTipsVisible(true);
    more->setMenu(menu);
    const auto add = std::bind_front(&ValidationPanel::addTool, this, std::ref(*menu));
    QAction* paste =
        add("pasteTable", tr("Paste"), tr("Cells copied from a spreadsheet, with their headers."), [this] {
            m_document.change([](Scene& scene) {
                scene.leaves.setTable(
                    {sheetFromText(QGuiApplication::clipboard()->text(), tr("Pasted cells"))});
            });
        });
    paste->setShortcut(QKeySequence::Paste);
    addAction(paste);
    add("exampleTable", tr("Example"), tr("The four maize leaves of Miao et al. 2016."),
        [this] { Q_EMIT m_document.filesChosen({":/samples/miao-2016-leaves.csv"}, Use::Leaves); });
    add("addPhotoFolder", tr("Add a folder of photos…"),
        tr("Finds and measures the leaves in all its pictures."), [this] {
            if (const QString folder = askForFolder(this, tr("Photographs of leaves")); !folder.isEmpty())
                Q_EMIT m_document.filesChosen({folder}, Use::Photograph);
        });
    add("showPhotos", tr("Show the photographs…"), tr("Opens those that the scene keeps, with their marks."),
        [this] { showPhotos(m_document.scene().leaves.photos); });
    add("dropPigments", tr("Take the photographed pigments off"),
        tr("Gives the blades their usual pattern again."),
        [this] { m_document.change([](Scene& scene) { scene.textures.photographed.clear(); }); });
    m_needSamples << add("clearSamples", tr("Clear"), tr("Empties the panel."),
                         [this] { m_document.change([](Scene& scene) { scene.leaves = {}; }); });
    menu->addSeparator();
    addModelActions(*menu);
    auto* save = new QPushButton(tr("Export"));
    save->setObjectName("exportLeaves");
    save->setMenu(new QMenu(save));
    save->menu()->setToolTipsVisible(true);
    addExportActions(*save->menu());
    return makeRow({table, photo, more, save});
}

void ValidationPanel::addModelActions(QMenu& menu) {
    const auto add = std::bind_front(&ValidationPanel::addTool, this, std::ref(menu));
    add("calibrate", tr("Calibrate colours"),
        tr("Corrects the model's colours toward these leaves, in the view too. Click again to remove the "
           "correction."),
        [this] {
            Scene scene = m_document.scene();
            const bool wanted = !scene.colourModel().isCalibrated();
            scene.calibration.reset();
            if (wanted)
                recompute(true);
            else
                m_document.setScene(scene);
        })
        ->setCheckable(true);
    m_needSamples << add(
        "calibrateFits", tr("Calibrate fits"),
        tr("Learns from the rows that have lab values, and predicts the others with narrower intervals."),
        [this] {
            m_document.change(
                [](Scene& scene) { scene.leaves.fitting.calibrate = !scene.leaves.fitting.calibrate; });
        });
    m_needSamples.back()->setCheckable(true);
    m_needSamples << add(
        "useAsReference", tr("Use as reference"),
        tr("Gives each sample's chlorophyll as a ratio to the selected one's. That needs no grey card."),
        [this] {
            if (const int row = selectedRow(); row >= 0)
                m_document.change([&](Scene& scene) {
                    scene.leaves.fitting.reference = m_study->table.samples[static_cast<std::size_t>(row)].id;
                });
        });
    m_needSamples << add("matchLeaf", tr("Match this leaf"),
                         tr("Sets the sliders to the pigments fitted to the selected sample."),
                         [this] { putOnField(true); });
}

void ValidationPanel::addExportActions(QMenu& menu) {
    const auto add = std::bind_front(&ValidationPanel::addTool, this, std::ref(menu));
    const auto addFigure = [&](const char* name, const QString& text, double widthMm) {
        m_needValidation << add(
            name, text, tr("Measured against modelled, the swatches and the errors, as a vector PDF."),
            [=, this] {
                exportAs("validation-figure.pdf", [=, study = m_study, model = m_model.model](
                                                      const QString& path, const Progress& progress) {
                    validationFigure(*study->validation, plainFits(*study->validation, model, progress),
                                     widthMm)
                        .savePdf(path);
                });
            });
    };
    addFigure("exportPageFigure", tr("Figure, a page wide…"), 180.0);
    addFigure("exportColumnFigure", tr("Figure, a column wide…"), 85.0);
    m_needValidation << add(
        "exportReport", tr("Report…"), tr("The summary and every sample, as PDF."), [this] {
            exportAs("leaves-result.pdf",
                     [study = m_study, model = m_model.model,
                      paper = m_document.scene().paper](const QString& path, const Progress& progress) {
                         validationReport(*study->validation, plainFits(*study->validation, model, progress),
                                          study->table, paper)
                             .savePdf(path);
                     });
        });
    m_needValidation << add(
        "exportErrors", tr("Table of errors…"), tr("Each sample's colours and errors, as CSV."), [this] {
            exportAs("leaves-result.csv", [study = m_study](const QString& path, const Progress&) {
                writeAtomically(path, validationCsv(*study->validation));
            });
        });
    m_needSamples << add(
        "exportFits", tr("Table of fitted pigments…"),
        tr("Each sample's colours and fitted pigments, as CSV."), [this] {
            exportAs("leaves-result.csv", [study = m_study](const QString& path, const Progress&) {
                writeAtomically(path, fitsCsv(study->table.samples, study->estimates.fits));
            });
        });
}

void ValidationPanel::exportAs(const QString& name,
                               const std::function<void(const QString&, const Progress&)>& write) {
    const QString suffix = QFileInfo(name).suffix();
    const QString path =
        askWhereToExport(this, tr("Export"), tr("%1 files (*.%2)").arg(suffix.toUpper(), suffix), name);
    if (!path.isEmpty())
        m_jobs.run([=, this](const Progress& progress) {
            write(path, progress);
            return m_jobs.saved(path);
        });
}

void ValidationPanel::setTable(std::vector<Sheet> table) {
    for (Sheet& sheet : table)
        sheet.source = QFileInfo(sheet.source).absoluteFilePath();
    m_document.change([&](Scene& scene) {
        scene.leaves.setTable(table);
        // A chosen leaf shows on one plant, and the sample field has nothing to do with it.
        if (scene.terrain.file.isEmpty() && scene.view == Scene().view && !scene.camera)
            scene.view = View::Plant;
    });
}

void ValidationPanel::showPhotos(QList<PhotoSamples> photos) {
    const QList<PhotoSamples>& kept = m_document.scene().leaves.photos;
    for (PhotoSamples& photo : photos) {
        const auto own = std::ranges::find(kept, photo.file, &PhotoSamples::file);
        if (own != kept.end() && own->samples.empty())
            photo.marks.blade = own->marks.blade;
        else if (own != kept.end())
            photo = *own;
    }
    PhotoDialog dialog(photos, m_document, this);
    dialog.exec();
    m_selectLast = dialog.hasAddedSamples();
}

void ValidationPanel::recompute(bool applyCalibration) {
    m_model = m_document.scene().colourModel();
    m_leaves = m_document.scene().leaves;
    m_busy = true;
    m_headline->setText(tr("Working…"));
    m_headline->show();
    m_worker.start([=, this, generation = ++m_generation, leaves = m_leaves, model = m_model,
                    readings = keepReadings()] {
        const auto study = std::make_shared<Study>();
        SampleTable& table = study->table;
        try {
            table = leaves.samples();
            const Progress progress([&](const QString&, double) { return generation == m_generation; });
            try {
                study->estimates = estimatePigments(table, model, leaves.fitting, progress);
            } catch (const Error& error) {
                study->fitProblem = messageOf(error);
                study->estimates = estimatePigments(table, model, {}, progress);
            }
            if (table.samples.empty() && !leaves.sheets.isEmpty())
                requireLeaves(table);
            if (!table.samples.empty() || applyCalibration)
                study->validation = validate(table.samples, model, table.source);
            if (applyCalibration)
                study->validation = validate(table.samples, model.model, true, table.source);
        } catch (const std::exception& error) {
            study->problem = messageOf(error);
        }
        QMetaObject::invokeMethod(this, [=, this] {
            if (generation != m_generation)
                return;
            showStudy(study);
            if (applyCalibration) {
                Scene scene = m_document.scene();
                scene.calibration = study->validation ? study->validation->calibration : std::nullopt;
                m_document.setScene(scene);
                if (!scene.calibration)
                    Q_EMIT failed(study->problem);
            }
        });
    });
}

void ValidationPanel::showStudy(const std::shared_ptr<const Study>& study) {
    const bool newTable = study->table.source != m_study->table.source;
    m_study = study;
    m_busy = false;
    const SampleTable& table = study->table;
    const int row = newTable ? -1 : m_list->currentRow();
    m_samples->setStudy(study);
    m_list->fitColumns();
    m_plots = study->plots();
    const int plot = newTable ? 0 : m_plotChoice->currentIndex();
    while (m_plotChoice->count() > 0)
        m_plotChoice->removeTab(0);
    for (const PlottedRows& each : m_plots)
        m_plotChoice->addTab(each.title);
    m_plotChoice->setCurrentIndex(plot);
    m_plotChoice->setHidden(m_plots.size() < 2);
    m_list->setCurrentRow(row);
    m_columns->showTable(table);
    m_summary->setPages(study->validation ? validationSummary(*study->validation) : Pages());
    const QStringList warnings = study->estimates.warnings + table.warnings + table.chemistryWarnings;
    m_remarks->setPlainText((warnings + table.notes).join('\n'));
    m_tabs->setTabText(m_tabs->indexOf(m_remarks),
                       warnings.isEmpty() ? tr("Notes") : tr("⚠ Warnings (%1)").arg(warnings.size()));
    m_tabs->setHidden(table.samples.empty() && table.columns.empty());
    m_details->setText(study->details().isEmpty() && table.samples.empty()
                           ? tr("Open or paste a table of measured leaves, or take colours "
                                "from a photograph, to see how far the model can be trusted.")
                           : study->details());
    showSelected();
    const bool doubtful = std::any_of(table.columns.begin(), table.columns.end(),
                                      [](const Column& column) { return !column.doubt.isEmpty(); });
    if (newTable)
        m_tabs->setCurrentWidget(doubtful || (table.samples.empty() && !table.columns.empty())
                                     ? static_cast<QWidget*>(m_columns)
                                     : m_tabs->widget(0));
    for (QAction* action : m_needSamples)
        action->setEnabled(!table.samples.empty());
    for (QAction* action : m_needValidation)
        action->setEnabled(study->validation.has_value());
    if (std::exchange(m_selectLast, false) && !table.samples.empty())
        select(static_cast<int>(table.samples.size()) - 1);
}

void ValidationPanel::showPlot() {
    const int chosen = m_plotChoice->currentIndex();
    const bool any = chosen >= 0 && chosen < std::ssize(m_plots);
    m_plot->setHidden(!any);
    if (!any)
        return;
    const PlottedRows& plot = m_plots[static_cast<std::size_t>(chosen)];
    Chart chart = plot.chart;
    if (const auto current = std::ranges::find(plot.rows, m_list->currentRow()); current != plot.rows.end())
        chart.series.push_back({.points = plot.chart.series.back().points.mid(current - plot.rows.begin(), 1),
                                .colour = palette().highlight().color(),
                                .marker = Series::Marker::Ring,
                                .markerSize = 9.0});
    m_plot->setAccessibleName(plot.title);
    m_plot->setCharts({chart});
}

void ValidationPanel::selectPointAt(const QPointF& place) {
    constexpr double kReachPx = 14.0;
    const PlottedRows& plot = m_plots.at(static_cast<std::size_t>(m_plotChoice->currentIndex()));
    const QPolygonF& points = plot.chart.series.back().points;
    const auto distance = [&](const QPointF& point) {
        return QLineF(m_plot->placeOf(point), place).length();
    };
    if (const auto nearest = std::ranges::min_element(points, {}, distance); distance(*nearest) < kReachPx)
        select(plot.rows[static_cast<std::size_t>(nearest - points.begin())]);
}

void ValidationPanel::showSelected() {
    const int row = m_list->currentRow();
    const bool fitted = !m_study->estimates.fits.empty();
    const QString match = fitted ? m_study->matchOf(std::max(row, 0)) : QString();
    showPlot();
    m_headline->setText(m_study->validation ? m_study->verdict() : match);
    m_match->setText(m_study->validation && row >= 0 ? match : QString());
    for (QLabel* label : {m_headline, m_details})
        label->setHidden(label->text().isEmpty());
    m_match->setHidden(!m_study->validation);
}

void ValidationPanel::select(int row) {
    m_list->setCurrentRow(row);
    putOnField(false);
}

int ValidationPanel::selectedRow() {
    const int row = m_list->currentRow();
    if (row < 0)
        Q_EMIT failed(tr("Select a sample first."));
    return row;
}

void ValidationPanel::putOnField(bool fitted) {
    const int row = selectedRow();
    if (row < 0)
        return;
    const std::optional<LeafTissue>& chemistry =
        m_study->table.samples[static_cast<std::size_t>(row)].chemistry;
    const PigmentFit& fit = m_study->estimates.fits[static_cast<std::size_t>(row)];
    if (!fitted && !chemistry && !fit.confident)
        return;
    if ((fitted || !chemistry) && !fit.problem.isEmpty()) {
        Q_EMIT failed(fit.problem);
        return;
    }
    Scene scene = m_document.scene();
    stateLeaf(scene, fitted ? fit.tissue : chemistry.value_or(fit.tissue));
    m_document.setScene(scene);
}

}  // namespace fieldlight
