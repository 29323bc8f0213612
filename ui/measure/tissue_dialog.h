#pragma once

#include "core/base/input_guard.h"
#include "core/measure/tissue_status.h"
#include "ui/document.h"

#include <QDialog>

class QLabel;
class QTableWidget;

namespace fieldlight {

/// A laboratory's report with each nutrient's status. Choosing a sample puts its plant on the sliders.
class TissueDialog : public QDialog {
    Q_OBJECT

public:
    /// Throws if the file is no tissue report.
    TissueDialog(const QString& path, Document& document, QWidget* parent);

private:
    void fillTable();
    void showSample(int row);
    void exportTable();

    Document& m_document;
    TissueFindings m_findings;
    InputGuard m_guard;
    QLabel* m_verdict;
    QTableWidget* m_table;
};

}  // namespace fieldlight
