#include "ui/validation/validation_panel.h"

#include "core/base/file_formats.h"
#include "core/base/files.h"
#include "core/input/table/delimited.h"
#include "core/measure/report.h"
#include "core/measure/result_tables.h"
#include "core/scene/drivers.h"
#include "ui/file_dialogs.h"
#include "ui/validation/columns_view.h"
#include "ui/validation/photo_dialog.h"
#include "ui/validation/sample_model.h"

#include "core/input/file_kind.h"
#include <QBoxLayout>
#include <QClipboard>
#include <QFileDialog>
#include <QFileInfo>
#include <QGuiApplication>
#include <QHeaderView>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QPlainTextEdit>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>
#include <QTabWidget>
#include <QTableView>
#include <QTextBrowser>
#include <QToolBar>
#include <QToolButton>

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

QString headlineOf(const Study& study) {
    const QString ofFits = study.fitProblem.isEmpty() ? study.estimates.summary : study.fitProblem;
    if (!study.validation)
        return (study.problem + ' ' + ofFits).trimmed();
    QStringList parts;
    for (const Side side : kBothSides) {
        const Score& score = study.validation->prediction().scores[side];
        if (score.samples > 0)
            parts << ValidationPanel::tr("%1: mean ΔE00 %L2 (guessing the mean colour: %L3).")
                         .arg(labelOf(side))
                         .arg(score.meanDe00, 0, 'f', 1)
                         .arg(study.validation->predictions[Validation::kBaseline].scores[side].meanDe00, 0,
                              'f', 1);
    }
    if (!study.validation->verdict().isEmpty())
        parts = QStringList(study.validation->verdict());
    parts << ofFits;
    return study.validation->prediction().label + ". " + parts.join(' ');
}

}  // namespace

ValidationPanel::ValidationPanel(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_samples(new SampleModel(this)),
      m_sorted(new QSortFilterProxyModel(this)), m_list(new QTableView), m_summary(new QTextBrowser),
      m_columns(new ColumnsView), m_remarks(new QPlainTextEdit), m_tabs(new QTabWidget),
      m_headline(new QLabel) {
    m_worker.setMaxThreadCount(1);
    m_sorted->setSourceModel(m_samples);
    m_sorted->setSortRole(SampleModel::kSortRole);
    m_list->setObjectName("samples");
    m_list->setModel(m_sorted);
    m_list->setItemDelegate(new SwatchDelegate(this));
    m_list->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);
    m_list->sortByColumn(-1, Qt::AscendingOrder);
    m_list->setSortingEnabled(true);
    m_list->verticalHeader()->hide();
    m_list->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_remarks->setReadOnly(true);
    m_headline->setTextFormat(Qt::PlainText);
    m_headline->setWordWrap(true);
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(m_list, tr("Samples"));
    m_tabs->addTab(m_summary, tr("Summary"));
    m_tabs->addTab(m_columns, tr("Columns"));
    m_tabs->addTab(m_remarks, {});
    auto* toolbar = new QToolBar;
    addActions(*toolbar);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 0, 4, 0);
    column->setSpacing(2);
    column->addWidget(toolbar);
    column->addWidget(m_headline);
    column->addWidget(m_tabs, 1);

    connect(m_list, &QTableView::clicked, this, [this] { putOnField(false); });
    connect(m_list, &QTableView::activated, this, [this] { putOnField(false); });
    connect(m_columns, &ColumnsView::optionsChanged, this, [this] {
        m_document.change([this](Scene& scene) { scene.leaves.reading = m_columns->options(); });
    });
    connect(&document, &Document::changed, this, &ValidationPanel::followDocument);
    showStudy(m_study);
}

void ValidationPanel::followDocument() {
    const Scene& scene = m_document.scene();
    const ColourModel model = scene.colourModel();
    m_calibrating =
        m_calibrating && (model.isCalibrated() || m_busy) && scene.leaves.sheets == m_leaves.sheets;
    findChild<QAction*>("calibrate")->setChecked(model.isCalibrated());
    findChild<QAction*>("calibrateFits")->setChecked(scene.leaves.fitting.calibrate);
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

void ValidationPanel::addActions(QToolBar& toolbar) {
    const auto add = std::bind_front(&ValidationPanel::addTool, this, std::ref(toolbar));
    add("openTable", tr("Open table…"), tr("One leaf in each row, with its colour or spectrum."), [this] {
        const QStringList paths = QFileDialog::getOpenFileNames(this, tr("Measured leaves"), {},
                                                                formats::measuredLeaves().filter() + ";;" +
                                                                    Text::tr("All files (*)"));
        if (!paths.isEmpty())
            openTables(paths);
    });
    QAction* paste =
        add("pasteTable", tr("Paste"), tr("Cells copied from a spreadsheet, with their headers."), [this] {
            load([] {
                return std::vector{sheetFromText(QGuiApplication::clipboard()->text(), tr("Pasted cells"))};
            });
        });
    paste->setShortcut(QKeySequence::Paste);
    add("addPhoto", tr("Add from photo…"), tr("Outline leaves on a photograph or scan."), [this] {
        if (const QString path =
                askForFile(this, tr("Photograph of leaves"), formats::photographs().filter());
            !path.isEmpty())
            openPhoto(path);
    });
    add("exampleTable", tr("Example"), tr("The four maize leaves of Miao et al. 2016."),
        [this] { openTables({":/samples/miao-2016-leaves.csv"}); });
    m_needSamples << add("clearSamples", tr("Clear"), tr("Empties the panel."),
                         [this] { m_document.change([](Scene& scene) { scene.leaves = {}; }); });
    toolbar.addSeparator();
    add("calibrate", tr("Calibrate colours"),
        tr("Corrects the model's colours toward these leaves, in the view too. Click again to remove the "
           "correction."),
        [this] {
            Scene scene = m_document.scene();
            m_calibrating = !scene.colourModel().isCalibrated();
            scene.calibration.reset();
            if (m_calibrating)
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
    toolbar.addSeparator();
    addExportActions(toolbar);
}

void ValidationPanel::addExportActions(QToolBar& toolbar) {
    auto* button = new QToolButton;
    button->setText(tr("Export"));
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    button->menu()->setToolTipsVisible(true);
    toolbar.addWidget(button);
    const auto add = std::bind_front(&ValidationPanel::addTool, this, std::ref(*button->menu()));
    m_needValidation << add("exportErrors", tr("Export errors…"),
                            tr("Each sample's colours and errors, as CSV."), [this] {
                                exportAs("csv", [study = m_study](const QString& path) {
                                    writeAtomically(path, validationCsv(*study->validation));
                                });
                            });
    m_needSamples << add("exportFits", tr("Export fits…"),
                         tr("Each sample's colours and fitted pigments, as CSV."), [this] {
                             exportAs("csv", [study = m_study](const QString& path) {
                                 writeAtomically(path, fitsCsv(study->table.samples, study->estimates.fits));
                             });
                         });
    m_needValidation << add("exportReport", tr("Report…"), tr("The summary and every sample, as PDF."),
                            [this] {
                                exportAs("pdf", [study = m_study](const QString& path) {
                                    saveReport(path, *study->validation, study->table);
                                });
                            });
}

void ValidationPanel::exportAs(const QString& suffix, const std::function<void(const QString&)>& write) {
    try {
        if (const QString path =
                askWhereToSave(this, tr("Export"), tr("%1 files (*.%2)").arg(suffix.toUpper(), suffix),
                               "leaves-result." + suffix);
            !path.isEmpty())
            write(path);
    } catch (const Error& error) {
        Q_EMIT failed(messageOf(error));
    }
}

void ValidationPanel::openTables(QStringList paths) {
    for (QString& path : paths)
        path = QFileInfo(path).absoluteFilePath();
    load([&] { return readAs(Use::Leaves, paths, [&] { return readSheets(paths); }); });
}

void ValidationPanel::load(const std::function<std::vector<Sheet>()>& read) {
    try {
        m_document.change([table = read()](Scene& scene) { scene.leaves.setTable(table); });
    } catch (const std::exception& error) {
        Q_EMIT failed(messageOf(error));
    }
}

void ValidationPanel::openPhoto(const QString& path) {
    try {
        Photo photo = readAs(Use::Photograph, {path}, [&] { return Photo(path); });
        if (photo.likelyBits() > 0) {
            bool chosen = false;
            const int bits = QInputDialog::getInt(this, QFileInfo(path).fileName(),
                                                  tr("The picture uses a small part of its 16-bit range. How "
                                                     "many bits does the camera record?"),
                                                  photo.likelyBits(), 8, 16, 2, &chosen);
            if (!chosen)
                return;
            photo = Photo(path, bits);
        }
        PhotoDialog dialog(std::move(photo), this);
        if (dialog.exec() == QDialog::Accepted)
            addSamples(dialog.measured());
    } catch (const std::exception& error) {
        Q_EMIT failed(messageOf(error));
    }
}

void ValidationPanel::addSamples(const PhotoSamples& found) {
    m_document.change([&](Scene& scene) { scene.leaves.photos << found; });
}

void ValidationPanel::recompute(bool applyCalibration) {
    m_model = m_document.scene().colourModel();
    m_leaves = m_document.scene().leaves;
    m_busy = true;
    m_headline->setText(tr("Working…"));
    m_worker.start([=, this, generation = ++m_generation, leaves = m_leaves, model = m_model,
                    calibrating = m_calibrating] {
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
            if (!table.samples.empty() || calibrating)
                study->validation = validate(table.samples, model.model, false, table.source);
            if (calibrating)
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
    const int row = newTable ? -1 : m_list->currentIndex().row();
    m_samples->setStudy(study);
    m_list->resizeColumnsToContents();
    m_list->selectRow(row);
    m_columns->showTable(table);
    m_summary->clear();
    if (study->validation)
        m_summary->setHtml(summaryHtml(*study->validation, *m_summary->document(), 240));
    const QStringList warnings = study->estimates.warnings + table.warnings + table.chemistryWarnings;
    m_remarks->setPlainText((warnings + table.notes).join('\n'));
    m_tabs->setTabText(m_tabs->indexOf(m_remarks),
                       warnings.isEmpty() ? tr("Notes") : tr("⚠ Warnings (%1)").arg(warnings.size()));
    const QString headline = headlineOf(*study);
    m_headline->setText(headline.isEmpty() ? tr("Open or paste a table of measured leaves, or take colours "
                                                "from a photograph, to see how far the model can be trusted.")
                                           : headline);
    const bool doubtful = std::any_of(table.columns.begin(), table.columns.end(),
                                      [](const Column& column) { return !column.doubt.isEmpty(); });
    if (newTable)
        m_tabs->setCurrentWidget(doubtful || (table.samples.empty() && !table.columns.empty())
                                     ? static_cast<QWidget*>(m_columns)
                                     : m_list);
    for (QAction* action : m_needSamples)
        action->setEnabled(!table.samples.empty());
    for (QAction* action : m_needValidation)
        action->setEnabled(study->validation.has_value());
}

int ValidationPanel::selectedRow() {
    const int row = m_sorted->mapToSource(m_list->currentIndex()).row();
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
