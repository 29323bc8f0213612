#pragma once

#include <QTableView>

namespace fieldlight {

/// One row for each result. It never scrolls sideways: it shows its first column and as many others as fit,
/// and turns to the rest like a book. So the model puts first what matters most.
class ResultTable : public QTableView {
    Q_OBJECT

public:
    ResultTable(const QString& name, const QString& accessibleName, QAbstractItemModel* model);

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

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void hideWhatDoesNotFit();

    int m_firstShown = 1;
    int m_firstLeftOut = 1;
    std::vector<int> m_widths;
};

}  // namespace fieldlight
