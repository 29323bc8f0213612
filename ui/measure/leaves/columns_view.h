#pragma once

#include "core/input/leaves/sample_table.h"

#include <QWidget>

class QComboBox;
class QTableWidget;

namespace fieldlight {

/// Shows how each column of a table was read, and lets the user change that.
class ColumnsView : public QWidget {
    Q_OBJECT

public:
    explicit ColumnsView(QWidget* parent = nullptr);

    void showChoices(const QList<Sheet>& sheets, const TableOptions& options);
    void showTable(const SampleTable& table);
    [[nodiscard]] const TableOptions& options() const { return m_options; }

Q_SIGNALS:
    void optionsChanged();

private:
    TableOptions m_options;
    QComboBox* m_space;
    QComboBox* m_sheet;
    QTableWidget* m_columns;
};

}  // namespace fieldlight
