#include "ui/workspace.h"

#include <QCoreApplication>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QVBoxLayout>

namespace fieldlight {
namespace {

class ScrollingColumn : public QScrollArea {
public:
    [[nodiscard]] QSize minimumSizeHint() const override {
        return {std::max(widget()->minimumWidth(), widget()->minimumSizeHint().width()) +
                    verticalScrollBar()->sizeHint().width(),
                QScrollArea::minimumSizeHint().height()};
    }
};

class Pair : public QWidget {
protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        qobject_cast<QBoxLayout*>(layout())->setDirection(width() > 100 * fontMetrics().averageCharWidth()
                                                              ? QBoxLayout::LeftToRight
                                                              : QBoxLayout::TopToBottom);
    }
};

}  // namespace

QWidget* makePair(QWidget* first, QWidget* second, int firstStretch, int secondStretch) {
    auto* pair = new Pair;
    auto* layout = new QBoxLayout(QBoxLayout::TopToBottom, pair);
    layout->setContentsMargins({});
    layout->addWidget(first, firstStretch);
    layout->addWidget(second, secondStretch);
    return pair;
}

QScrollArea* makeScrolling(QWidget* content) {
    auto* area = new ScrollingColumn;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

void focusFirstIn(QWidget& part) {
    QWidget* widget = &part;
    do {
        if (part.isAncestorOf(widget) && widget->isVisible() && widget->isEnabled() &&
            (widget->focusPolicy() & Qt::TabFocus) != 0) {
            widget->setFocus(Qt::TabFocusReason);
            return;
        }
        widget = widget->nextInFocusChain();
    } while (widget != &part);
}

Workspace::Workspace(const Studio& studio, Facts facts)
    : m_studio(studio), m_facts(std::move(facts)), m_rows(new QVBoxLayout(this)) {
    setObjectName(m_facts.key);
    m_rows->setContentsMargins(0, 2, 0, 2);
    m_rows->setSpacing(2);
}

void Workspace::reveal(QWidget& part) {
    Q_EMIT wanted();
    SettingsPanel::unfoldTo(part);
    for (int pass = 0; pass < 4; ++pass)  // Each lays out one more level.
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    for (QScrollArea* area : findChildren<QScrollArea*>()) {
        if (area->isAncestorOf(&part))
            area->verticalScrollBar()->setValue(part.mapTo(area->widget(), QPoint()).y() -
                                                2 * fontMetrics().height());
    }
    focusFirstIn(part);
}

bool Workspace::take(const Arrival& /*arrival*/) {
    return false;
}

bool Workspace::suits(const Scene& /*scene*/) const {
    return false;
}

void Workspace::pin(QWidget* row, int stretch) {
    m_rows->addWidget(row, stretch);
}

SettingsPanel& Workspace::addBody() {
    auto* body = new SettingsPanel(m_studio.document);
    body->setContentsMargins(8, 2, 8, 4);
    pin(makeScrolling(body), 1);
    return *body;
}

void Workspace::addStop(int digit, const QString& title, QWidget* part) {
    m_stops.push_back({.digit = digit, .title = title, .part = part});
}

QPushButton* Workspace::commandButton(const QString& text, const QString& command) {
    auto* button = new QPushButton(text);
    button->setObjectName(command);
    connect(button, &QPushButton::clicked, this, [this, command] { Q_EMIT commandAsked(command); });
    return button;
}

}  // namespace fieldlight
