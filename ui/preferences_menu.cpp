#include "ui/preferences_menu.h"

#include "core/base/text.h"
#include "core/scene/parameters.h"
#include "ui/document.h"
#include "ui/language.h"
#include "ui/message_bar.h"
#include "ui/starting_scene.h"
#include "ui/theme.h"

#include <QActionGroup>
#include <QMenu>
#include <QSettings>

namespace fieldlight {
namespace {

constexpr const char* kSoftwareKey = "software";

QActionGroup* addChoices(QMenu& menu, const QStringList& labels, qsizetype chosen,
                         const std::function<void(int)>& choose) {
    auto* group = new QActionGroup(&menu);
    for (int i = 0; i < labels.size(); ++i) {
        QAction* action = group->addAction(menu.addAction(labels[i], &menu, [choose, i] { choose(i); }));
        action->setCheckable(true);
        action->setChecked(i == chosen);
    }
    return group;
}

}  // namespace

void addPaperChoice(QMenu& menu, Document& document) {
    const Parameter& paper = parameter("paper");
    QActionGroup* choices =
        addChoices(*menu.addMenu(Text::tr("&Paper")), paper.choiceLabels, 0, [&](int index) {
            document.change([&](Scene& scene) { paper.set(scene, paper.choices[index]); });
            rememberChoice(paper, document.scene());
        });
    choices->setObjectName("paperChoices");
    QObject::connect(&document, &Document::changed, choices, [choices, &document] {
        choices->actions().at(static_cast<int>(document.scene().paper))->setChecked(true);
    });
}

void addPreferences(QMenu& menu, MessageBar& messages) {
    QStringList codes{QString()};
    QStringList names{Text::tr("As the system")};
    for (const Language& language : languages()) {
        codes << language.code;
        names << (&language == &languages().front() ? language.name
                                                    : Text::tr("%1 (machine-translated)").arg(language.name));
    }
    addChoices(*menu.addMenu(Text::tr("&Language")), names, codes.indexOf(savedLanguage()),
               [codes, &messages](int index) {
                   saveLanguage(codes[index]);
                   messages.post(MessageBar::Tone::Note,
                                 Text::tr("The language changes when you next start Fieldlight."));
               });
    addChoices(*menu.addMenu(Text::tr("&Theme")),
               {Text::tr("As the system"), Text::tr("Light", "a theme"), Text::tr("Dark")},
               static_cast<int>(savedTheme()), [](int index) {
                   saveTheme(static_cast<Theme>(index));
                   useTheme(static_cast<Theme>(index));
               });
    QAction* software =
        menu.addAction(Text::tr("Draw &without the graphics card"), &menu, [&messages](bool on) {
            QSettings().setValue(kSoftwareKey, on);
            messages.post(MessageBar::Tone::Note,
                          Text::tr("This takes effect when you next start Fieldlight."));
        });
    software->setObjectName("software");
    software->setCheckable(true);
    software->setChecked(prefersSoftware());
}

bool prefersSoftware() {
    return QSettings().value(kSoftwareKey).toBool();
}

}  // namespace fieldlight
