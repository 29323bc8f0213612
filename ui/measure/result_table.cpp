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
    setMinimumHeight(7 * fontMetrics().height());
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setResizeContentsPrecision(50);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    setShowingAll(false);
}

void ResultTable::setShowingAll(bool all) {
    m_showingAll = all;
    setHorizontalScrollBarPolicy(all ? Qt::ScrollBarAsNeeded : Qt::ScrollBarAlwaysOff);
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
    int room = width() - 2 * frameWidth() - verticalScrollBar()->sizeHint().width();
    for (int column = 0; column < std::min(static_cast<int>(m_widths.size()), model()->columnCount());
         ++column) {
        const int wide = m_widths[static_cast<std::size_t>(column)];
        room -= wide;
        setColumnHidden(column, room < 0 && column > 0 && !m_showingAll);
        setColumnWidth(column, wide);
    }
}

void ResultTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    hideWhatDoesNotFit();
}

}  // namespace fieldlight
