#pragma once

#include "ui/document.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QListWidget;
class QMenu;

namespace fieldlight {

class CurveEditor;

/// Lists what drives the leaves from place to place, and edits the selected one.
class DriversEditor : public QWidget {
    Q_OBJECT

public:
    explicit DriversEditor(Document& document, QWidget* parent = nullptr);

private:
    void fillAddMenu(QMenu& menu);
    void addFromFile();
    void add(const DriverSource& source);
    void changeAll(const std::function<void(std::vector<Driver>&)>& edit, bool dragging = false);
    void changeSelected(const std::function<void(Driver&)>& edit, bool dragging = false);
    void refresh();

    Document& m_document;
    QListWidget* m_list;
    QWidget* m_details;
    QComboBox* m_target;
    CurveEditor* m_curve;
    QLineEdit* m_points;
};

}  // namespace fieldlight
