#include "ui/measure/tissue_dialog.h"

#include "core/base/files.h"
#include "core/base/input_guard.h"
#include "core/base/text.h"
#include "core/input/file_kind.h"
#include "ui/file_dialogs.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>
#include <QVBoxLayout>

namespace fieldlight {
namespace {

QLabel* wrappedLabel(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

/// An arrow says what the colour says.
QTableWidgetItem* itemFor(const JudgedNutrient& nutrient) {
    const bool low = nutrient.status == NutrientStatus::Low;
    const bool high = nutrient.status == NutrientStatus::High;
    auto* item = new QTableWidgetItem(nutrient.valueText() + (low ? " ▼" : (high ? " ▲" : "")));
    item->setTextAlignment(Qt::AlignCenter);
    item->setToolTip(nutrient.statusText());
    item->setData(Qt::AccessibleDescriptionRole, nutrient.statusText());
    if (low || high) {
        item->setBackground(low ? QColor(255, 205, 130) : QColor(185, 215, 245));
        item->setForeground(Qt::black);
    }
    return item;
}

}  // namespace

TissueDialog::TissueDialog(const QString& path, Document& document, QWidget* parent)
    : QDialog(parent), m_document(document),
      m_findings(
          judgeTissue(readAs(Use::Tissue, {path}, [&] { return readTissueReport(readSheets(path)); }))),
      m_guard([path] { return QStringList(path); }), m_verdict(wrappedLabel({})), m_table(new QTableWidget) {
    setWindowTitle(tr("Tissue report: %1").arg(QFileInfo(path).fileName()));
    setAttribute(Qt::WA_DeleteOnClose);
    QFont bold = m_verdict->font();
    bold.setBold(true);
    m_verdict->setFont(bold);
    m_verdict->setObjectName("tissueVerdict");
    m_table->setObjectName("tissueSamples");
    m_table->setAccessibleName(tr("Samples"));
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setTabKeyNavigation(false);
    fillTable();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons->addButton(tr("&Export table…"), QDialogButtonBox::ActionRole), &QPushButton::clicked,
            this, &TissueDialog::exportTable);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_verdict);
    column->addWidget(m_table, 1);
    column->addWidget(wrappedLabel((QStringList(tr("Choose a row to see its plant. ▼ is low and ▲ is high.") +
                                                ' ' + tissueRangesNote()) +
                                    m_findings.warnings.mid(0, 5))
                                       .join('\n')));
    column->addWidget(buttons);
    resize(860, 340);
    // Under the picture, which it changes.
    move(parent->mapToGlobal(
        QPoint(std::max(0, (parent->width() - width()) / 2), std::max(0, parent->height() - height() - 30))));

    connect(m_table, &QTableWidget::currentCellChanged, this, &TissueDialog::showSample);
    m_table->setCurrentCell(0, 0);
}

void TissueDialog::fillTable() {
    std::vector<const Element*> columns;
    m_table->setRowCount(static_cast<int>(m_findings.samples.size()));
    for (int row = 0; row < m_table->rowCount(); ++row) {
        const JudgedSample& sample = m_findings.samples[static_cast<std::size_t>(row)];
        m_table->setVerticalHeaderItem(row, new QTableWidgetItem(sample.id.simplified().left(40)));
        for (const JudgedNutrient& each : sample.nutrients) {
            const Element* element = each.measured.element;
            const auto column = static_cast<int>(std::ranges::find(columns, element) - columns.begin());
            if (column == std::ssize(columns)) {
                columns.push_back(element);
                m_table->insertColumn(column);
                m_table->setHorizontalHeaderItem(
                    column, new QTableWidgetItem(element->symbol + ' ' + element->unit() + '\n' +
                                                 (each.sufficient ? plainNumber(each.sufficient->low) + "–" +
                                                                        plainNumber(each.sufficient->high)
                                                                  : QString())));
            }
            m_table->setItem(row, column, itemFor(each));
        }
    }
    m_table->resizeColumnsToContents();
}

void TissueDialog::showSample(int row) {
    if (row < 0)
        return;
    const JudgedSample& sample = m_findings.samples[static_cast<std::size_t>(row)];
    m_verdict->setText(sample.id.simplified() + ": " + sample.verdict());
    Scene scene = sample.shownIn(m_document.scene());
    if (!scene.showsOneSpecimen()) {
        scene.view = View::Plate;
        scene.camera.reset();
    }
    m_document.setScene(scene);
}

void TissueDialog::exportTable() {
    try {
        if (const QString path = askWhereToSave(this, tr("Export"), tr("CSV (*.csv)"), "tissue-result.csv");
            !path.isEmpty())
            writeAtomically(path, tissueCsv(m_findings));
    } catch (const Error& error) {
        Q_EMIT m_document.failed(messageOf(error));
    }
}

}  // namespace fieldlight
