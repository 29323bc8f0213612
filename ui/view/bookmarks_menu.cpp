#include "ui/view/bookmarks_menu.h"

#include "core/base/text.h"

#include <QInputDialog>
#include <QMenu>

namespace fieldlight {

void addBookmarksMenu(QMenu& menu, Document& document, Viewport& viewport) {
    QMenu* list = menu.addMenu(Text::tr("&Bookmarks"));
    list->setObjectName("bookmarks");
    auto* add = new QAction(Text::tr("&Bookmark this camera…"), list->parentWidget());
    add->setObjectName("addBookmark");
    add->setShortcut(Text::tr("Ctrl+B"));
    viewport.addAction(add);
    QObject::connect(add, &QAction::triggered, &viewport, [&] {
        const QString name =
            QInputDialog::getText(&viewport, Text::tr("Bookmark"), Text::tr("Name:"), QLineEdit::Normal,
                                  Text::tr("Camera %1").arg(document.scene().bookmarks.size() + 1));
        if (!name.isEmpty() && document.world())
            document.change([&](Scene& scene) {
                scene.bookmarks.push_back(
                    {.name = name, .view = scene.view, .pose = *viewport.panelAt().scene.camera});
            });
    });
    QObject::connect(list, &QMenu::aboutToShow, &viewport, [list, add, &document] {
        qDeleteAll(list->findChildren<QMenu*>());
        list->clear();
        list->addAction(add);
        QMenu* remove = list->addMenu(Text::tr("&Remove"));
        list->addSeparator();
        for (const Bookmark& bookmark : document.scene().bookmarks) {
            const QString text = QString(bookmark.name).replace('&', "&&");
            list->addAction(text, list, [&document, bookmark] {
                document.change([&](Scene& scene) {
                    std::tie(scene.view, scene.camera) = std::tie(bookmark.view, bookmark.pose);
                });
            });
            remove->addAction(text, list, [&document, bookmark] {
                document.change([&](Scene& scene) { std::erase(scene.bookmarks, bookmark); });
            });
        }
        remove->setEnabled(!remove->isEmpty());
    });
}

}  // namespace fieldlight
