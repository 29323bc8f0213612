#include "ui/measure/leaves/columns_view.h"

#include "ui/controls/range_slider.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QTableWidget>

namespace fieldlight {

ColumnsView::ColumnsView(QWidget* parent)
    : QWidget(parent), m_space(new QComboBox), m_sheet(new QComboBox), m_columns(new QTableWidget(0, 2)) {
    m_space->addItems({tr("RGB: 0–1 is linear, 0–255 is sRGB"), tr("RGB is linear"), tr("RGB is sRGB")});
    m_space->setAccessibleName(tr("RGB space"));
    m_sheet->setAccessibleName(tr("Sheet"));
    m_columns->setAccessibleName(tr("Columns"));
    m_columns->setHorizontalHeaderLabels({tr("Column"), tr("Change to")});
    m_columns->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_columns->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_columns->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_columns->verticalHeader()->hide();
    auto* parts = new QVBoxLayout(this);
    parts->setContentsMargins({});
    parts->addWidget(m_space);
    parts->addWidget(m_sheet);
    parts->addWidget(m_columns, 1);

    connect(m_space, &QComboBox::activated, this, [this](int index) {
        m_options.space = static_cast<RgbSpace>(index);
        Q_EMIT optionsChanged();
    });
    connect(m_sheet, &QComboBox::activated, this, [this] {
        m_options.headers.clear();
        m_options.sheet = m_sheet->currentData().toString();
        Q_EMIT optionsChanged();
    });
    showChoices({}, {});
}

void ColumnsView::showChoices(const QList<Sheet>& sheets, const TableOptions& options) {
    m_options = options;
    m_space->setCurrentIndex(static_cast<int>(options.space));
    m_sheet->clear();
    m_sheet->addItem(tr("The first sheet with colours"));
    for (const Sheet& sheet : sheets)
        m_sheet->addItem(sheet.name, sheet.name);
    m_sheet->setCurrentIndex(
        options.sheet.isEmpty() ? 0 : m_sheet->findText(options.sheet, Qt::MatchFixedString));
    m_sheet->setVisible(sheets.size() > 1);
}

void ColumnsView::showTable(const SampleTable& table) {
    m_columns->setRowCount(0);
    const QList<std::pair<QString, QString>> readings = table.readings();
    for (const auto& [header, reading] : readings) {
        const int row = m_columns->rowCount();
        m_columns->insertRow(row);
        auto* said = new QTableWidgetItem(header + "\n→ " + reading);
        m_columns->setItem(row, 0, said);
        // Of several columns with one header, this row is about the first that has had no row yet.
        auto earlier = std::count_if(readings.begin(), readings.begin() + row,
                                     [&name = header](const auto& each) { return each.first == name; });
        const auto column =
            std::find_if(table.columns.begin(), table.columns.end(), [&, &name = header](const Column& each) {
                return each.header == name && earlier-- == 0;
            });
        if (column == table.columns.end())
            continue;
        if (!column->doubt.isEmpty())
            said->setText(said->text() + "\n⚠ " + column->doubt);
        const QString number = QString::number(column - table.columns.begin() + 1);
        auto* choice = new QComboBox;
        choice->setObjectName("column-" + header);
        choice->addItems(QStringList(tr("As its header says")) + cleanHeaders());
        choice->setCurrentText(m_options.headers.value(number));
        passWheelUnlessFocused(*choice);
        connect(choice, &QComboBox::currentIndexChanged, this, [this, choice, number](int index) {
            if (index == 0)
                m_options.headers.remove(number);
            else
                m_options.headers[number] = choice->currentText();
            Q_EMIT optionsChanged();
        });
        m_columns->setCellWidget(row, 1, choice);
    }
}

}  // namespace fieldlight
