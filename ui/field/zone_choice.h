#pragma once

#include "ui/document.h"

#include <QComboBox>

namespace fieldlight {

/// A zone's treatment. One may type a rate in it, or choose a treatment or a deficiency.
class ZoneChoice : public QComboBox {
    Q_OBJECT

public:
    explicit ZoneChoice(Document& document, QWidget* parent = nullptr);

    /// `treatment` is the name of the one that it has, or empty.
    void setZone(const QString& zone, const QString& treatment);

Q_SIGNALS:
    /// By a choice, by Escape, or because the user has gone elsewhere.
    void ended();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void listChoices();
    void take();

    Document& m_document;
    QString m_zone;
    QString m_treatment;
    QStringList m_titles;  ///< Of the treatments, as they are listed
};

}  // namespace fieldlight
