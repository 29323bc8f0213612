#include "ui/help/welcome_card.h"

#include "ui/starting_scene.h"

#include <QCommandLinkButton>
#include <QGridLayout>
#include <QLabel>
#include <QSettings>
#include <QToolButton>

namespace fieldlight {

WelcomeCard::WelcomeCard(const Studio& studio, const std::vector<Workspace*>& workspaces)
    : Card(studio.viewport, 0) {
    setObjectName("welcome");
    QLabel* title = makePlainLabel("welcomeTitle");
    title->setText(tr("Start with a sample, or drop your own files anywhere on the window."));
    auto* close = new QToolButton;
    close->setText(tr("Do not show again"));
    close->setAutoRaise(true);
    auto* grid = new QGridLayout(this);
    grid->setVerticalSpacing(2);
    const auto count = static_cast<int>(workspaces.size());
    grid->addWidget(title, 0, 0, 1, count - 1);
    grid->addWidget(close, 0, count - 1, Qt::AlignRight);
    for (int i = 0; i < count; ++i) {
        Workspace* workspace = workspaces[static_cast<std::size_t>(i)];
        auto* offer = new QCommandLinkButton(workspace->facts().title, workspace->facts().offer);
        offer->setObjectName("start-" + workspace->facts().key);

        grid->addWidget(offer, 1, i);
        grid->setColumnStretch(i, 1);
        connect(offer, &QPushButton::clicked, workspace, [this, workspace] {
            hide();
            Q_EMIT workspace->wanted();
            workspace->openSample();
        });
    }
    connect(close, &QToolButton::clicked, this, [this] {
        QSettings().setValue("welcomed", true);
        hide();
    });
    connect(&studio.viewport, &Viewport::clicked, this, &QWidget::hide);
    connect(&studio.document, &Document::changed, this, [this, &document = studio.document] {
        if (!isHidden() && document.scene() != startingScene())
            hide();
    });
}

void WelcomeCard::greet() {
    if (!QSettings().value("welcomed").toBool())
        present();
}

}  // namespace fieldlight
