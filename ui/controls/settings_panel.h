#pragma once

#include "core/scene/parameter.h"
#include "ui/document.h"

#include <QWidget>

class QLabel;
class QVBoxLayout;

namespace fieldlight {

/// A column of controls, made from the parameter table. Its sections are such columns too.
class SettingsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SettingsPanel(Document& document, QWidget* parent = nullptr);

    void addControls(const QStringList& keys);
    /// Those of the group's parameters that are not in `placed`.
    void addRestOf(Group group, const QStringList& placed = {});
    /// A titled section with every parameter of the group. A folded one opens when its title is clicked.
    SettingsPanel& addGroup(Group group, bool folded = false, const QStringList& placed = {});
    /// An empty one, to be filled.
    SettingsPanel& addSection(const QString& title, bool folded);
    void addSection(const QString& title, QWidget* section, bool folded = false);
    void addPresets();
    void append(QWidget* row);
    void appendRow(const QList<QWidget*>& widgets);

    /// Opens every section that holds this part.
    static void unfoldTo(QWidget& part);

    /// Wide enough for its folded sections too, so that opening one does not move the picture.
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    [[nodiscard]] Document& document() const { return m_document; }

private:
    Document& m_document;
    QVBoxLayout* m_column;
};

[[nodiscard]] QWidget* makeRow(const QList<QWidget*>& widgets);
/// It wraps, and takes no text for markup.
[[nodiscard]] QLabel* makePlainLabel(const QString& name, bool bold = false);

}  // namespace fieldlight
