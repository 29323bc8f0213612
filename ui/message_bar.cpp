#include "ui/message_bar.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QResizeEvent>
#include <QScrollArea>
#include <QStyle>

namespace fieldlight {

MessageBar::MessageBar(QWidget* parent)
    : QFrame(parent), m_sign(new QLabel), m_text(new QLabel), m_undoButton(new QPushButton(tr("Undo"))) {
    m_undoButton->setObjectName("undoDrop");
    connect(m_undoButton, &QPushButton::clicked, this, [this] {
        hide();
        std::exchange(m_undo, {})();
    });
    m_text->setTextFormat(Qt::PlainText);
    m_text->setWordWrap(true);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* dismiss = new QPushButton(tr("Dismiss"));
    connect(dismiss, &QPushButton::clicked, this, &QWidget::hide);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 4, 8, 4);
    row->addWidget(m_sign);
    auto* scroll = new QScrollArea;
    scroll->setWidget(m_text);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_text->setMinimumWidth(1);
    row->addWidget(scroll, 1);
    row->addWidget(m_undoButton, 0, Qt::AlignTop);
    row->addWidget(dismiss, 0, Qt::AlignTop);
    setAutoFillBackground(true);
    hide();
}

void MessageBar::post(Tone tone, const QString& message, const std::function<void()>& undo) {
    m_undo = undo;
    m_undoButton->setHidden(!undo);
    m_sign->setPixmap(
        style()
            ->standardIcon(std::array{QStyle::SP_MessageBoxInformation, QStyle::SP_MessageBoxWarning,
                                      QStyle::SP_MessageBoxCritical}
                               .at(static_cast<std::size_t>(tone)))
            .pixmap(fontMetrics().height() + 4));
    QPalette colours = parentWidget()->palette();
    colours.setColor(
        QPalette::Window,
        QList<QColor>{{222, 235, 247}, {255, 243, 205}, {250, 218, 216}}[static_cast<int>(tone)]);
    colours.setColor(QPalette::WindowText, Qt::black);
    setPalette(colours);
    m_text->setText(message);
    setVisible(!message.isEmpty());
    fit();
}

QString MessageBar::message() const {
    return isHidden() ? QString() : m_text->text();
}

/// A long message scrolls, and leaves most of the picture.
void MessageBar::fit() {
    layout()->activate();
    const int text = m_text->heightForWidth(layout()->itemAt(1)->geometry().width() -
                                            style()->pixelMetric(QStyle::PM_ScrollBarExtent));
    setFixedHeight(8 + std::clamp(text, m_undoButton->sizeHint().height(), 9 * fontMetrics().lineSpacing()));
}

void MessageBar::resizeEvent(QResizeEvent* event) {
    if (event->size().width() !=
        event->oldSize().width())  // The window's layout is at work, and would undo a height that is set now.
        QMetaObject::invokeMethod(this, &MessageBar::fit, Qt::QueuedConnection);
}

}  // namespace fieldlight
