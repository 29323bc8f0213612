#pragma once

#include "ui/document.h"

#include <QDialog>

class QLabel;
class QTableWidget;

namespace fieldlight {

/// Edits what covers the ground outside the crop. Changes show at once.
class GroundLayersDialog : public QDialog {
    Q_OBJECT

public:
    explicit GroundLayersDialog(Document& document, QWidget* parent = nullptr);

private:
    [[nodiscard]] std::vector<GroundLayer> layers() const;
    void change(const std::function<void(std::vector<GroundLayer>&)>& edit);
    void showLayers();
    void addRow(std::size_t index, const GroundLayer& layer);

    Document& m_document;
    QTableWidget* m_table;
    QLabel* m_problem;
    std::vector<GroundLayer> m_shown;
};

}  // namespace fieldlight
