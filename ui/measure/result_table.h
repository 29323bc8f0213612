#pragma once

#include <QTableView>

namespace fieldlight {

/// One row for each result. It shows as many columns as fit, from the left, so the model puts first what
/// matters most. Once it is wide it shows them all.
class ResultTable : public QTableView {
    Q_OBJECT

public:
    ResultTable(const QString& name, const QString& accessibleName, QAbstractItemModel* model);

    void setShowingAll(bool all);
    /// Call it when the cells have changed.
    void fitColumns();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void hideWhatDoesNotFit();

    bool m_showingAll = false;
    std::vector<int> m_widths;
};

}  // namespace fieldlight
