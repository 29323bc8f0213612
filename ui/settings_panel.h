#pragma once

#include "core/scene/parameter.h"
#include "ui/document.h"

#include <QScrollArea>

class QVBoxLayout;

namespace fieldlight {

/// A scrolling column of controls, made from the parameter table.
class SettingsPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit SettingsPanel(Document& document, QWidget* parent = nullptr);

    /// A titled section with every parameter of the group. A folded one opens when its title is clicked.
    void addGroup(Group group, bool folded = false);
    void addPresets();
    /// What to look for in the deficiency that was last touched.
    void addSymptomNote();

    void addSection(const QString& title, QWidget* section, bool folded = false);
    void append(QWidget* row);
    void appendRow(const QList<QWidget*>& widgets);

protected:
    [[nodiscard]] Document& document() const { return m_document; }

private:
    Document& m_document;
    QVBoxLayout* m_column;
};

}  // namespace fieldlight
