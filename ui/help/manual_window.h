#pragma once

#include <QDialog>
#include <QUrl>

class QLineEdit;
class QListWidget;
class QTextBrowser;

namespace fieldlight {

/// The manual, with its list of pages and a search. It needs no network.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

    /// By its name in `docs`, without the suffix.
    void showPage(const QString& name);

private:
    void list();
    void goTo(const QUrl& address);
    void dress(const QString& anchor);

    QLineEdit* m_search;
    QListWidget* m_list;
    QTextBrowser* m_page;
    QUrl m_address;
};

}  // namespace fieldlight
