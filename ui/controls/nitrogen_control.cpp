#include "ui/controls/nitrogen_control.h"

#include "core/base/text.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/parameters.h"
#include "ui/controls/parameter_controls.h"
#include "ui/controls/range_slider.h"
#include "ui/controls/settings_panel.h"

#include <QComboBox>
#include <QLabel>
#include <QVBoxLayout>

namespace fieldlight {
namespace {

QString otherUnitsText(const Scene& scene) {
    const NitrogenUnit shown = shownNitrogenUnit(scene);
    QStringList parts;
    for (const NitrogenUnit unit :
         {NitrogenUnit::Spad, NitrogenUnit::LeafN, NitrogenUnit::Rate, NitrogenUnit::Severity}) {
        if (unit != shown)
            parts << nitrogenText(unit, scene).replace(' ', QChar::Nbsp);
    }
    return "≈ " + parts.join(" · ") + '\n' +
           (shown == NitrogenUnit::Rate ? Text::tr("Rates are a scenario, not a recommendation.")
                                        : readingLeafNote(scene.stage));
}

/// It shows the unit that is in use, also where nobody has chosen one.
QWidget* makeUnitChoice(Document& document) {
    const Parameter& unit = parameter("n-unit");
    auto* box = new QComboBox;
    box->setObjectName(unit.key);
    box->setAccessibleName(unit.label);
    box->setToolTip(unit.help);
    box->addItems(unit.choiceLabels.mid(1));
    passWheelUnlessFocused(*box);
    QObject::connect(box, &QComboBox::currentIndexChanged, box, [&unit, &document](int index) {
        document.change([&](Scene& scene) { unit.set(scene, unit.choices[index + 1]); });
    });
    QObject::connect(&document, &Document::changed, box, [box, &document] {
        const QSignalBlocker quiet(box);
        box->setCurrentIndex(static_cast<int>(shownNitrogenUnit(document.scene())));
    });
    return makeRow({new QLabel(unit.label), box});
}

}  // namespace

QWidget* makeNitrogenControl(Document& document) {
    auto* control = new QWidget;
    auto* column = new QVBoxLayout(control);
    column->setContentsMargins(0, 0, 0, 4);
    column->addWidget(makeUnitChoice(document));
    std::vector<std::pair<NitrogenUnit, QWidget*>> rows;
    const auto add = [&](NitrogenUnit unit, const Parameter& each) {
        column->addWidget(rows.emplace_back(unit, makeControl(each, document)).second);
    };
    for (const NitrogenUnit unit : {NitrogenUnit::Severity, NitrogenUnit::Spad, NitrogenUnit::LeafN,
                                    NitrogenUnit::Rate, NitrogenUnit::Fired})
        add(unit, nitrogenParameter(unit));
    auto* others = new QLabel;
    others->setObjectName("nitrogenUnits");
    others->setWordWrap(true);
    others->setAlignment(Qt::AlignTop);
    others->setMinimumHeight(3 * others->fontMetrics().lineSpacing());
    column->addWidget(others);
    add(NitrogenUnit::Spad, parameter("spad-reference"));
    for (const char* key : {"fertilise", "n-optimum", "n-soil"})
        add(NitrogenUnit::Rate, parameter(key));

    const auto refresh = [rows, others, &document] {
        for (const auto& [unit, row] : rows)
            row->setHidden(unit != shownNitrogenUnit(document.scene()));
        others->setText(otherUnitsText(document.scene()));
    };
    QObject::connect(&document, &Document::changed, control, refresh);
    refresh();
    return control;
}

}  // namespace fieldlight
