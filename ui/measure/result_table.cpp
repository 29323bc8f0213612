#include "ui/measure/result_table.h"

#include <QHeaderView>
#include <QScrollBar>

namespace fieldlight {

ResultTable::ResultTable(const QString& name, const QString& accessibleName, QAbstractItemModel* model) {
    setObjectName(name);
    setAccessibleName(accessibleName);
    setModel(model);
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

void ResultTable::showNextColumns() {
    m_firstShown = m_firstLeftOut;
    hideWhatDoesNotFit();
}

void ResultTable::fitColumns() {
    m_widths.clear();
    for (int column = 0; column < model()->columnCount(); ++column) {
        showColumn(column);
        m_widths.push_back(
            std::max(horizontalHeader()->sectionSizeHint(column),
                     std::min(sizeHintForColumn(column), 24 * fontMetrics().averageCharWidth())));
    }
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
