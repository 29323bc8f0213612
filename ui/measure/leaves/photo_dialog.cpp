#include "ui/measure/leaves/photo_dialog.h"

#include "core/base/error.h"
#include "core/input/table/numbers.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QRadioButton>
#include <QTableWidget>

namespace fieldlight {

PhotoDialog::PhotoDialog(Photo photo, QWidget* parent)
    : QDialog(parent), m_photo(std::move(photo)), m_canvas(new PhotoCanvas(m_photo, m_marks)),
      m_tools(new QButtonGroup(this)), m_patches(new QTableWidget(0, 3)), m_remarks(new QLabel) {
    setWindowTitle(tr("Leaf colours from %1").arg(QFileInfo(m_photo.path()).fileName()));
    auto* row = new QHBoxLayout(this);
    row->addWidget(m_canvas, 1);
    row->addLayout(makeControls());
    resize(1100, 660);
    connect(&m_canvas->tool(), &OutlineTool::finished, this, &PhotoDialog::take);
    connect(m_tools, &QButtonGroup::idClicked, this,
            [this](int tool) { m_canvas->tool().start(tool == ChartTool ? 4 : 0); });
    connect(m_patches, &QTableWidget::cellChanged, this, &PhotoDialog::readPatchList);
    m_tools->button(LeafTool)->click();
    measure();
}

QLayout* PhotoDialog::makeControls() {
    auto* column = new QVBoxLayout;
    auto* help = new QLabel(tr("Drag round a shape, or click its corners and press Enter. For a chart, click "
                               "the centres of its four corner patches. The wheel zooms."));
    column->addWidget(help);
    for (const QString& name : {tr("&Leaf patch"), tr("&Grey card"), tr("24-patch colour &chart")}) {
        auto* button = new QRadioButton(name);
        m_tools->addButton(button, static_cast<int>(m_tools->buttons().size()));
        column->addWidget(button);
    }
    auto* grey = new QDoubleSpinBox;
    grey->setRange(2.0, 100.0);
    grey->setDecimals(1);
    grey->setValue(100.0 * m_marks.greyReflectance);
    grey->setPrefix(tr("The grey card reflects "));
    grey->setSuffix("%");
    connect(grey, &QDoubleSpinBox::valueChanged, this, [this](double percent) {
        m_marks.greyReflectance = 0.01 * percent;
        measure();
    });
    auto* backLit = new QCheckBox(tr("Lit from &behind (transmittance)"));
    backLit->setToolTip(tr("Mark the bare light box as a grey card that reflects 100%."));
    connect(backLit, &QCheckBox::toggled, this, [this](bool on) {
        m_marks.side = on ? Side::Transmittance : Side::Reflectance;
        measure();
    });
    m_patches->setHorizontalHeaderLabels({tr("Name"), tr("Lab Cab, µg/cm²"), tr("Colour")});
    m_patches->resizeColumnsToContents();
    m_patches->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_remarks->setObjectName("remarks");
    m_remarks->setTextFormat(Qt::PlainText);
    for (QWidget* fixed : std::initializer_list<QWidget*>{help, m_remarks, m_patches})
        fixed->setFixedWidth(46 * fontMetrics().averageCharWidth());
    help->setWordWrap(true);
    m_remarks->setWordWrap(true);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_add = buttons->addButton(tr("&Add samples"), QDialogButtonBox::AcceptRole);
    connect(buttons->addButton(tr("&Remove patch"), QDialogButtonBox::ResetRole), &QPushButton::clicked, this,
            [this] {
                const int row =
                    m_patches->currentRow() < 0 ? m_patches->rowCount() - 1 : m_patches->currentRow();
                if (row >= 0) {
                    m_marks.patches.erase(m_marks.patches.begin() + row);
                    m_patches->removeRow(row);
                    measure();
                }
            });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    for (QWidget* widget : std::initializer_list<QWidget*>{grey, backLit, m_patches, m_remarks, buttons})
        column->addWidget(widget);
    return column;
}

void PhotoDialog::take(const QPolygonF& outline) {
    const int tool = m_tools->checkedId();
    if (tool == LeafTool) {
        m_marks.patches.push_back({outline});
        m_patches->insertRow(m_patches->rowCount());
    } else {
        m_marks.greyCard = tool == GreyCardTool ? outline : QPolygonF();
        m_marks.chart = tool == ChartTool ? outline : QPolygonF();
        m_tools->button(LeafTool)->click();
    }
    measure();
}

void PhotoDialog::readPatchList() {
    QString refusal;
    for (int row = 0; row < m_patches->rowCount(); ++row) {
        const auto text = [&](int column) {
            return m_patches->model()->index(row, column).data().toString().trimmed();
        };
        PhotoMarks::Patch& patch = m_marks.patches[static_cast<std::size_t>(row)];
        patch.name = text(0);
        const std::optional<double> typed = NumberReader().read(text(1));
        patch.chlorophyll = typed >= 0.0 && typed <= 150.0 ? typed : std::nullopt;
        if (!patch.chlorophyll && !text(1).isEmpty())
            refusal =
                "⚠ " +
                tr("\"%1\" is not a chlorophyll content. Type a number from 0 to 150 µg/cm².").arg(text(1));
    }
    measure();
    if (!refusal.isEmpty())
        m_remarks->setText(refusal);
}

void PhotoDialog::measure() {
    try {
        m_measured = measurePhoto(m_photo, m_marks);
    } catch (const Error& error) {
        m_measured = {.warnings = {messageOf(error)}};
    }
    const QSignalBlocker quiet(m_patches);
    for (std::size_t i = 0; i < m_measured.samples.size(); ++i) {
        const Sample& sample = m_measured.samples[i];
        const auto row = static_cast<int>(i);
        m_patches->model()->setData(m_patches->model()->index(row, 0), sample.id);
        m_patches->model()->setData(m_patches->model()->index(row, 1),
                                    sample.chemistry ? locale().toString(sample.chemistry->chlorophyll)
                                                     : QString());
        auto* swatch = new QTableWidgetItem;
        swatch->setFlags(Qt::ItemIsEnabled);
        swatch->setBackground(toQColor(sample.measured[m_marks.side]->colour));
        m_patches->setItem(row, 2, swatch);
    }
    m_remarks->setText(
        (m_measured.warnings + m_measured.notes).mid(0, 3).join('\n').remove(m_photo.path() + ": "));
    m_add->setEnabled(!m_measured.samples.empty());
    m_canvas->update();
}

}  // namespace fieldlight
