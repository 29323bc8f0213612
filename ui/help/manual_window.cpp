#include "ui/help/manual_window.h"

#include "ui/help/manual_pages.h"

#include <QAbstractTextDocumentLayout>
#include <QAction>
#include <QDesktopServices>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QTimer>

namespace fieldlight {
namespace {

constexpr int kManualPicturePx = 700;

class ManualBrowser : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        QImage picture(':' + name.path());
        if (type != QTextDocument::ImageResource || picture.isNull())
            return {};
        const double scale = devicePixelRatioF();
        picture = picture.scaledToWidth(qRound(scale * std::min(picture.width(), kManualPicturePx)),
                                        Qt::SmoothTransformation);
        picture.setDevicePixelRatio(scale);
        return picture;
    }
};

}  // namespace

ManualWindow::ManualWindow(QWidget* parent)
    : QDialog(parent), m_search(new QLineEdit), m_list(new QListWidget), m_page(new ManualBrowser) {
    setWindowTitle(tr("Manual"));
    m_search->setObjectName("manualSearch");
    m_search->setPlaceholderText(tr("Search, in English"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_list->setObjectName("manualList");
    m_list->setAccessibleName(tr("Pages"));
    m_list->setWordWrap(true);
    m_list->setSpacing(2);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_page->setObjectName("manualPage");
    m_page->setAccessibleName(windowTitle());
    m_page->setOpenLinks(false);
    m_page->setMinimumWidth(kManualPicturePx + 60);
    m_page->document()->setDocumentMargin(16.0);
    auto* grid = new QGridLayout(this);
    grid->addWidget(m_search, 0, 0);
    grid->addWidget(m_list, 1, 0);
    grid->addWidget(m_page, 0, 1, 2, 1);
    grid->setColumnStretch(1, 1);
    resize(1060, 660);

    addAction(QString(), QKeySequence::Find, m_search, qOverload<>(&QWidget::setFocus));
    auto* pause = new QTimer(this);
    pause->setSingleShot(true);
    pause->setInterval(200);
    connect(pause, &QTimer::timeout, this, &ManualWindow::list);
    connect(m_search, &QLineEdit::textChanged, pause, qOverload<>(&QTimer::start));
    connect(m_search, &QLineEdit::returnPressed, m_list, qOverload<>(&QWidget::setFocus));
    connect(m_list, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr)
            goTo(item->data(Qt::UserRole).toUrl());
    });
    connect(m_page, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (link.scheme().startsWith("http"))
            QDesktopServices::openUrl(link);
        else
            goTo(m_address.resolved(link));
    });
}

void ManualWindow::showPage(const QString& name) {
    const QSignalBlocker quiet(m_search);
    m_search->clear();
    list();
    show();
    raise();
    activateWindow();
    goTo(QUrl("qrc:/manual/docs/" + name + ".md"));
    m_search->setFocus();
}

void ManualWindow::list() {
    const QStringList words = m_search->text().split(' ', Qt::SkipEmptyParts);
    m_list->clear();
    const auto add = [this](const QString& text, const QString& address) {
        (new QListWidgetItem(text, m_list))->setData(Qt::UserRole, QUrl("qrc" + address));
    };
    if (words.isEmpty()) {
        for (const ManualPage& page : manualPages())
            add(page.title, page.path);
        return;
    }
    for (const ManualHit& hit : searchManual(words))
        add(hit.heading == hit.page->title ? hit.heading : hit.page->title + " › " + hit.heading,
            hit.page->path + '#' + anchorOf(hit.heading));
    if (m_list->count() == 0)
        (new QListWidgetItem(tr("Nothing was found."), m_list))->setFlags(Qt::NoItemFlags);
    else
        m_list->setCurrentRow(0);
}

void ManualWindow::goTo(const QUrl& address) {
    const auto page = std::ranges::find(manualPages(), ':' + address.path(), &ManualPage::path);
    if (page == manualPages().end())
        return;
    m_address = address;
    m_page->document()->setBaseUrl(address.adjusted(QUrl::RemoveFragment));
    m_page->setMarkdown(page->markdown);
    dress(address.fragment());
    if (const QSignalBlocker quiet(m_list); m_search->text().isEmpty())
        m_list->setCurrentRow(static_cast<int>(page - manualPages().begin()));
}

void ManualWindow::dress(const QString& anchor) {
    QTextDocument& text = *m_page->document();
    QTextCursor edits(&text);
    edits.beginEditBlock();  // So that it is laid out once.
    for (QTextFrame* frame : text.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderBrush(palette().mid());
            format.setCellPadding(4.0);
            table->setFormat(format);
        }
    }
    QTextBlock wanted = text.begin();
    for (QTextBlock block = text.begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        format.setNonBreakableLines(false);  // So that a long command does not scroll sideways.
        if (format.headingLevel() > 1)
            format.setTopMargin(16.0);
        QTextCursor(block).setBlockFormat(format);
        if (format.headingLevel() > 0 && anchorOf(block.text()) == anchor)
            wanted = block;
    }
    edits.endEditBlock();
    QList<QTextEdit::ExtraSelection> marks;
    QTextCharFormat marked;
    marked.setBackground(QColor(255, 230, 120));
    marked.setForeground(Qt::black);
    for (const QString& word : m_search->text().split(' ', Qt::SkipEmptyParts)) {
        for (QTextCursor found = text.find(word); !found.isNull() && word.size() > 1;
             found = text.find(word, found))
            marks.append({.cursor = found, .format = marked});
    }
    m_page->setExtraSelections(marks);
    text.documentLayout()->blockBoundingRect(text.lastBlock());  // Lays out all of it.
    m_page->verticalScrollBar()->setValue(qRound(text.documentLayout()->blockBoundingRect(wanted).top()) -
                                          16);
}

}  // namespace fieldlight
