#include "ui/message_bar.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace fieldlight {

MessageBar::MessageBar(QWidget* over) : QFrame(over), m_text(new QLabel) {
    m_text->setTextFormat(Qt::PlainText);
    m_text->setWordWrap(true);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* dismiss = new QPushButton(tr("Dismiss"));
    connect(dismiss, &QPushButton::clicked, this, &QWidget::hide);
    auto* row = new QHBoxLayout(this);
    row->addWidget(m_text, 1);
    row->addWidget(dismiss, 0, Qt::AlignTop);
    setAutoFillBackground(true);
    setAttribute(Qt::WA_NoMousePropagation);
    over->installEventFilter(this);
    hide();
}

void MessageBar::post(Tone tone, const QString& message) {
    QPalette colours = palette();
    colours.setColor(
        QPalette::Window,
        QList<QColor>{{222, 235, 247}, {255, 243, 205}, {250, 218, 216}}[static_cast<int>(tone)]);
    colours.setColor(QPalette::WindowText, Qt::black);
    setPalette(colours);
    m_text->setText(message);
    fit();
    setVisible(!message.isEmpty());
}

QString MessageBar::message() const {
    return isHidden() ? QString() : m_text->text();
}

void MessageBar::fit() {
    const int wide = parentWidget()->width();
    setGeometry(0, 0, wide, layout()->totalHeightForWidth(wide));
}

bool MessageBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        fit();
    return false;
}

}  // namespace fieldlight
