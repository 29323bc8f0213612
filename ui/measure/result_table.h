#pragma once

#include <QTableView>

class QSortFilterProxyModel;

namespace fieldlight {

/// One row for each result. It never scrolls sideways: it shows its first column and as many others as fit,
/// and turns to the rest like a book. So the model puts first what matters most. A click on a heading sorts
/// by it.
class ResultTable : public QTableView {
    Q_OBJECT

public:
    ResultTable(const QString& name, const QString& accessibleName, QAbstractItemModel* model);

    /// A cell that has a value in this role is sorted by that, and any other by its text.
    static constexpr int kSortRole = Qt::UserRole;

    /// These count rows as the model does, however they are sorted. -1 is none.
    [[nodiscard]] int currentRow() const;
    void setCurrentRow(int row);

    /// Call it when the cells have changed.
    void fitColumns();
    [[nodiscard]] bool hasMoreColumns() const {
        return m_firstShown > 1 || m_firstLeftOut < std::ssize(m_widths);
    }
    /// After the last come the first again.
    void showNextColumns();

Q_SIGNALS:
    /// What is in sight has changed.
    void fitted();
    void currentRowChanged(int row);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void hideWhatDoesNotFit();

    QSortFilterProxyModel* m_sorted;
    int m_firstShown = 1;
    int m_firstLeftOut = 1;
    std::vector<int> m_widths;
};

}  // namespace fieldlight
