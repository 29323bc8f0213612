#include "ui/measure/result_table.h"

#include "core/input/table/names.h"

#include <QHeaderView>
#include <QScrollBar>
#include <QSortFilterProxyModel>

namespace fieldlight {
namespace {

class SortedRows : public QSortFilterProxyModel {
public:
    using QSortFilterProxyModel::QSortFilterProxyModel;

protected:
    [[nodiscard]] bool lessThan(const QModelIndex& first, const QModelIndex& second) const override {
        return first.data(sortRole()).isValid() || second.data(sortRole()).isValid()
                   ? QSortFilterProxyModel::lessThan(first, second)
                   : comesBefore(first.data().toString(), second.data().toString());
    }
};

}  // namespace

ResultTable::ResultTable(const QString& name, const QString& accessibleName, QAbstractItemModel* model)
    : m_sorted(new SortedRows(this)) {
    setObjectName(name);
    setAccessibleName(accessibleName);
    m_sorted->setSourceModel(model);
    m_sorted->setSortRole(kSortRole);
    setModel(m_sorted);
    sortByColumn(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, &ResultTable::fitColumns,
            Qt::QueuedConnection);
    connect(
        selectionModel(), &QItemSelectionModel::currentRowChanged, this,
        [this](const QModelIndex& index) { Q_EMIT currentRowChanged(m_sorted->mapToSource(index).row()); });
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setWordWrap(false);
    setMinimumHeight(6 * fontMetrics().height());
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setResizeContentsPrecision(50);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

int ResultTable::currentRow() const {
    return m_sorted->mapToSource(currentIndex()).row();
}

void ResultTable::setCurrentRow(int row) {
    selectRow(m_sorted->mapFromSource(m_sorted->sourceModel()->index(row, 0)).row());
}

void ResultTable::showNextColumns() {
    m_firstShown = m_firstLeftOut;
    hideWhatDoesNotFit();
}

void ResultTable::fitColumns() {
    m_widths.clear();
    QHeaderView& header = *horizontalHeader();
    for (int column = 0; column < model()->columnCount(); ++column) {
        showColumn(column);
        header.setSortIndicatorShown(
            column == header.sortIndicatorSection());  // Only that one needs room for an arrow.
        m_widths.push_back(
            std::max(header.sectionSizeHint(column),
                     std::min(sizeHintForColumn(column), 24 * fontMetrics().averageCharWidth())));
    }
    header.setSortIndicatorShown(header.sortIndicatorSection() >= 0);
    hideWhatDoesNotFit();
}

void ResultTable::hideWhatDoesNotFit() {
    const int columns = std::min(static_cast<int>(m_widths.size()), model()->columnCount());
    m_firstShown = m_firstShown < columns ? m_firstShown : 1;
    m_firstLeftOut = columns;
    int room = width() - 2 * frameWidth() - verticalScrollBar()->sizeHint().width();
    for (int column = 0; column < columns; ++column) {
        const int wide = m_widths[static_cast<std::size_t>(column)];
        const bool turnedPast = column > 0 && column < m_firstShown;
        if (wide > room && column > m_firstShown)
            m_firstLeftOut = std::min(m_firstLeftOut, column);
        setColumnHidden(column, turnedPast || column >= m_firstLeftOut);
        setColumnWidth(column, column == m_firstShown ? std::min(wide, room) : wide);
        room -= turnedPast ? 0 : wide;
    }
    Q_EMIT fitted();
}

void ResultTable::showEvent(QShowEvent* /*event*/) {
    Q_EMIT fitted();
}

void ResultTable::hideEvent(QHideEvent* /*event*/) {
    Q_EMIT fitted();
}

void ResultTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    hideWhatDoesNotFit();
}

}  // namespace fieldlight
