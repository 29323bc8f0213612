#include "ui/controls/override_note.h"

#include "core/scene/drivers.h"
#include "core/scene/nitrogen_status.h"
#include "ui/controls/settings_panel.h"

#include <QLabel>
#include <QPushButton>

namespace fieldlight {
namespace {

/// A map of chlorophyll leaves a SPAD reading its severity.
bool competesWith(const QString& driven, const QString& key) {
    return setSameValue(driven, key) && (driven != "cab" || key == "cab");
}

struct Rivalry {
    QString map;
    bool mapWins = false;
};

std::optional<Rivalry> rivalryOver(const QString& key, const Document& document) {
    const Scene& scene = document.scene();
    const std::shared_ptr<const World> world = document.world();
    if (!world || !world->field || !scene.showsStand())
        return std::nullopt;
    for (const Driver& driver : scene.layout.drivers ? *scene.layout.drivers : world->field->suggested) {
        if (competesWith(driver.parameter, key))
            return Rivalry{.map = driver.source.label(),
                           .mapWins =
                               scene.layout.drivers || statedInPlaceOf(scene, driver.parameter).isEmpty()};
    }
    return std::nullopt;
}

void handOver(const QString& key, bool toSlider, Scene& scene) {
    if (!toSlider)
        scene.layout.stated.removeIf([&](const QString& stated) { return setSameValue(stated, key); });
    else if (scene.layout.drivers)
        std::erase_if(*scene.layout.drivers,
                      [&](const Driver& each) { return competesWith(each.parameter, key); });
    else
        stateValue(scene, key);
}

}  // namespace

QWidget* makeOverrideNote(const Parameter& parameter, Document& document, QWidget* parent) {
    const QString key = parameter.key;
    QLabel* text = makePlainLabel("remark-" + key);
    text->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    auto* button = new QPushButton(Text::tr("Use the slider"));
    button->setObjectName("handOver-" + key);
    QWidget* note = makeRow({text, button});
    note->setParent(parent);
    note->hide();
    QObject::connect(button, &QPushButton::clicked, note, [key, &document] {
        if (const std::optional<Rivalry> rivalry = rivalryOver(key, document))
            document.change([&](Scene& scene) { handOver(key, rivalry->mapWins, scene); });
    });
    QObject::connect(&document, &Document::changed, note, [=, &document] {
        const std::optional<Rivalry> rivalry = rivalryOver(key, document);
        note->setVisible(rivalry.has_value());
        if (!rivalry)
            return;
        text->setText((rivalry->mapWins ? Text::tr("The map \"%1\" sets this, wherever it has a value.")
                                        : Text::tr("This slider overrides the map \"%1\"."))
                          .arg(rivalry->map));
        button->setText(rivalry->mapWins ? Text::tr("Use the slider") : Text::tr("Use the map"));
    });
    return note;
}

}  // namespace fieldlight
