#include "ui/export/render_dialog.h"

#include <QClipboard>
#include <QDialogButtonBox>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace fieldlight {

RenderDialog::RenderDialog(QImage picture, QWidget* parent) : QDialog(parent) {
    setObjectName("renderDialog");
    setWindowTitle(tr("High-quality render"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* view = new QLabel;
    QPixmap shown = QPixmap::fromImage(picture);
    shown.setDevicePixelRatio(devicePixelRatio());
    view->setPixmap(shown);
    view->setAccessibleName(tr("The path-traced picture"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons->addButton(tr("&Save…"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
            &RenderDialog::saveAsked);
    connect(buttons->addButton(tr("&Copy"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
            [picture = std::move(picture)] { QGuiApplication::clipboard()->setImage(picture); });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addWidget(view);
    layout->addWidget(new QLabel(tr("For another size, use Export picture and choose path tracing.")));
    layout->addWidget(buttons);
}

}  // namespace fieldlight
