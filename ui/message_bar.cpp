#include "ui/message_bar.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QStyle>

namespace fieldlight {

MessageBar::MessageBar(QWidget* over)
    : QFrame(over), m_sign(new QLabel), m_text(new QLabel), m_undoButton(new QPushButton(tr("Undo"))) {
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
    row->addWidget(m_text, 1);
    row->addWidget(m_undoButton, 0, Qt::AlignTop);
    row->addWidget(dismiss, 0, Qt::AlignTop);
    setAutoFillBackground(true);
    setAttribute(Qt::WA_NoMousePropagation);
    over->installEventFilter(this);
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
