#include "ui/measure/leaves/photo_leaves_page.h"

#include "core/base/files.h"
#include "core/formats/file_formats.h"
#include "core/input/table/numbers.h"
#include "core/measure/photo_maps.h"
#include "core/measure/result_tables.h"
#include "ui/controls/settings_panel.h"
#include "ui/files/file_dialogs.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QRadioButton>
#include <QTableWidget>

namespace fieldlight {

PhotoLeavesPage::PhotoLeavesPage(PhotoSession& session, PhotoCanvas& canvas)
    : m_session(session), m_canvas(canvas), m_tools(new QButtonGroup(this)),
      m_paper(new QCheckBox(tr("On &white paper"))),
      m_backLit(new QCheckBox(tr("Lit from &behind (transmittance)"))),
      m_map(new QCheckBox(tr("Show a &map of chlorophyll"))), m_grey(new QDoubleSpinBox),
      m_table(new QTableWidget(0, Lab + 1)), m_remarks(makePlainLabel("remarks")) {
    m_table->setAccessibleName(tr("Leaves"));
    m_table->setHorizontalHeaderLabels(
        {tr("Leaf"), "SPAD", tr("Cab, µg/cm²"), tr("Green"), tr("Yellow"), tr("Dead"), tr("Lab Cab")});
    m_table->horizontalHeaderItem(Lab)->setToolTip(
        tr("Type the laboratory's chlorophyll here, in µg/cm², or open meter readings."));

    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->verticalHeader()->hide();
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_table, 1);
    column->addWidget(m_remarks);
    column->addLayout(makeTools());
    column->addLayout(makeReferences());
    column->addWidget(makeButtons());
    connect(m_table, &QTableWidget::cellChanged, this, &PhotoLeavesPage::readCell);
    connect(m_table, &QTableWidget::currentCellChanged, this, [this](int row) {
        const std::vector<PhotographedLeaf>& leaves = m_session.leaves().leaves;
        if (row >= 0 && row < std::ssize(leaves) &&
            leaves[static_cast<std::size_t>(row)].photo != m_session.shownIndex())
            m_session.show(leaves[static_cast<std::size_t>(row)].photo);
    });
    connect(&session, &PhotoSession::changed, this, &PhotoLeavesPage::follow);
    follow();
}

QLayout* PhotoLeavesPage::makeTools() {
    const QList<std::pair<QString, QString>> tools{
        {tr("C&lick adds or removes a leaf"), {}},
        {tr("&Outline a leaf"), tr("Drag round it, or click its corners and press Enter. That replaces a "
                                   "leaf that was found there.")},
        {tr("Outline a &grey card"), {}},
        {tr("Mark a colour &chart"),
         tr("Click the centres of the four corner patches of a 24-patch ColorChecker.")}};
    auto* grid = new QGridLayout;
    for (int i = 0; i < tools.size(); ++i) {
        auto* button = new QRadioButton(tools[i].first);
        button->setToolTip(tools[i].second);
        m_tools->addButton(button, i);
        grid->addWidget(button, i % 2, i / 2);
    }
    m_tools->button(ClickTool)->setChecked(true);
    connect(m_tools, &QButtonGroup::idClicked, this, &PhotoLeavesPage::begin);
    return grid;
}

QLayout* PhotoLeavesPage::makeReferences() {
    m_paper->setObjectName("paperWhite");
    m_paper->setToolTip(tr("The paper stands for a grey card, in each picture that has no card or chart."));
    connect(m_paper, &QCheckBox::clicked, this,
            [this](bool on) { editAll([on](PhotoMarks& marks) { marks.paperWhite = on; }); });
    m_backLit->setToolTip(tr("Mark the bare light box as a grey card that reflects 100%."));
    connect(m_backLit, &QCheckBox::clicked, this, [this](bool on) {
        editAll([on](PhotoMarks& marks) { marks.side = on ? Side::Transmittance : Side::Reflectance; });
    });
    connect(m_map, &QCheckBox::clicked, this, &PhotoLeavesPage::begin);
    m_grey->setRange(2.0, 100.0);
    m_grey->setDecimals(1);
    m_grey->setPrefix(tr("The grey card reflects "));
    m_grey->setSuffix("%");
    m_grey->setKeyboardTracking(false);
    connect(m_grey, &QDoubleSpinBox::valueChanged, this, [this](double percent) {
        m_session.edit(m_session.shownIndex(),
                       [percent](PhotoMarks& marks) { marks.greyReflectance = 0.01 * percent; });
    });
    auto* grid = new QGridLayout;
    grid->addWidget(m_paper, 0, 0);
    grid->addWidget(m_map, 1, 0);
    grid->addWidget(m_backLit, 0, 1);
    grid->addWidget(m_grey, 1, 1);
    return grid;
}

QWidget* PhotoLeavesPage::makeButtons() {
    auto* table = new QPushButton(tr("&Save table…"));
    table->setObjectName("saveLeafTable");
    connect(table, &QPushButton::clicked, this, [this] {
        if (const QString path = askWhereToExport(this, tr("Table of leaves"),
                                                  tr("%1 files (*.%2)").arg("CSV", "csv"), "leaves.csv");
            !path.isEmpty())
            m_session.save(path, [path, leaves = m_session.leaves().leaves] {
                writeAtomically(path, photographedCsv(leaves));
            });
    });
    auto* add = new QPushButton(tr("&Add samples"));
    add->setObjectName("addSamples");
    add->setToolTip(tr("Keeps these leaves in the scene, to validate and calibrate with."));
    connect(add, &QPushButton::clicked, this, &PhotoLeavesPage::accepted);
    auto* more = new QPushButton(tr("More"));
    more->setMenu(new QMenu(more));
    more->menu()->addAction(tr("Open meter readings…"), this, [this] {
        if (const QString path =
                askForFile(this, tr("Meter readings, by the pictures' names"), formats::tables().filter());
            !path.isEmpty())
            m_session.openReadings(path);
    });
    more->menu()->addAction(tr("Save the map…"), this, [this] {
        if (const QString path =
                askWhereToExport(this, tr("Map of chlorophyll"), formats::pictures().filter(),
                                 QFileInfo(m_session.shown().file).completeBaseName() + "-map.png");
            !path.isEmpty())
            m_session.savePicture(path, [marks = m_session.shown().marks](const Photo& photo) {
                return mappedPhoto(photo, marks);
            });
    });
    m_needLeaves = {table, add};
    for (QPushButton* button : {table, add, more})
        button->setAutoDefault(false);
    return makeRow({table, add, more});
}

void PhotoLeavesPage::begin() {
    const int tool = m_tools->checkedId();
    m_canvas.setShows(m_map->isChecked() ? PhotoCanvas::Shows::Chlorophyll : PhotoCanvas::Shows::Leaves);
    m_canvas.tool().start(tool == ChartTool ? 4 : (tool == ClickTool ? 1 : 0));
}

void PhotoLeavesPage::take(const QPolygonF& points) {
    const int tool = m_tools->checkedId();
    if (tool == ClickTool) {
        m_session.toggleLeafAt(points.front());
        return;
    }
    m_session.edit(m_session.shownIndex(), [&](PhotoMarks& marks) {
        if (tool != LeafTool) {
            marks.greyCard = tool == GreyCardTool ? points : QPolygonF();
            marks.chart = tool == ChartTool ? points : QPolygonF();
            return;
        }
        const auto found = std::ranges::find_if(
            marks.patches, [centre = OutlineSize::of(points).centre](const PhotoMarks::Patch& patch) {
                return patch.outline.containsPoint(centre, Qt::OddEvenFill);
            });
        (found == marks.patches.end() ? marks.patches.emplace_back() : *found).outline = points;
    });
    if (tool != LeafTool)
        m_tools->button(ClickTool)->click();
}

void PhotoLeavesPage::editAll(const std::function<void(PhotoMarks&)>& change) {
    for (qsizetype i = 0; i < m_session.measured().photos.size(); ++i)
        m_session.edit(i, change);
}

void PhotoLeavesPage::readCell(int row, int column) {
    const PhotographedLeaf leaf = m_session.leaves().leaves.at(static_cast<std::size_t>(row));
    const QString text = m_table->item(row, column)->text().trimmed();
    const std::optional<double> typed = NumberReader().read(text);
    if (column == Lab && !text.isEmpty() && !(typed >= 0.0 && typed <= 150.0)) {
        m_remarks->setText(
            "⚠ " + tr("\"%1\" is not a chlorophyll content. Type a number from 0 to 150 µg/cm².").arg(text));
        return;
    }
    m_session.edit(leaf.photo, [&](PhotoMarks& marks) {
        if (leaf.patch < marks.patches.size() && column == Name)
            marks.patches[leaf.patch].name = text;
        else if (leaf.patch < marks.patches.size())
            marks.patches[leaf.patch].chlorophyll = typed;
    });
}

void PhotoLeavesPage::follow() {
    const PhotoMarks& marks = m_session.marks();
    const QSignalBlocker quiet(m_grey);
    m_paper->setChecked(marks.paperWhite);
    m_backLit->setChecked(marks.side == Side::Transmittance);
    m_grey->setValue(100.0 * marks.greyReflectance);
    m_grey->setEnabled(!marks.greyCard.isEmpty());
    m_map->setEnabled(marks.colourReference() != "none");
    for (QWidget* button : m_needLeaves)
        button->setEnabled(!m_session.isBusy() && !m_session.leaves().leaves.empty());
    if (m_session.isBusy())
        return;
    showLeaves();
    const QString table = m_session.measured().sheets.value(0).source;
    QStringList remarks = m_session.shown().warnings;
    for (const QString& remark : m_session.leaves().warnings + m_session.leaves().notes) {
        if (remark.startsWith(m_session.shown().file) || (!table.isEmpty() && remark.startsWith(table)))
            remarks << remark;
    }
    remarks.removeDuplicates();
    m_remarks->setText(remarks.mid(0, 3).join('\n').remove(m_session.shown().file + ": "));
    m_remarks->setToolTip(remarks.size() > 3 ? Qt::convertFromPlainText(remarks.join('\n')) : QString());
}

void PhotoLeavesPage::showLeaves() {
    const QSignalBlocker quiet(m_table);
    const std::vector<PhotographedLeaf>& leaves = m_session.leaves().leaves;
    m_table->setRowCount(static_cast<int>(leaves.size()));

    for (int row = 0; row < m_table->rowCount(); ++row) {
        const PhotographedLeaf& leaf = leaves[static_cast<std::size_t>(row)];
        const bool isKnown = leaf.fit.confident && leaf.fit.problem.isEmpty();
        const auto percent = [&](double TissueShares::*share) {
            return leaf.shares ? QString::number(roundToInt(100.0 * (*leaf.shares).*share)) + '%' : QString();
        };
        const QStringList cells{
            leaf.sample.id,
            isKnown
                ? describeEstimate(spadFromChlorophyll(leaf.fit.tissue.chlorophyll), leaf.spadInterval(), 0)
                : "–",
            isKnown ? describeEstimate(leaf.fit.tissue.chlorophyll, leaf.fit.chlorophyll, 0) : "–",
            percent(&TissueShares::green),
            percent(&TissueShares::yellow),
            percent(&TissueShares::dead),
            leaf.sample.chemistry ? locale().toString(leaf.sample.chemistry->chlorophyll, 'f', 1)
                                  : QString()};
        for (int column = 0; column < cells.size(); ++column) {
            auto* item = new QTableWidgetItem(cells[column]);
            item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, column == Name || column == Lab));
            m_table->setItem(row, column, item);
        }
        const PerSide<std::optional<Measurement>>& measured = leaf.sample.measured;
        m_table->item(row, Name)->setData(
            Qt::DecorationRole,
            toQColor((measured.reflectance ? measured.reflectance : measured.transmittance)->colour));
    }
    m_table->resizeColumnsToContents();
}

}  // namespace fieldlight
