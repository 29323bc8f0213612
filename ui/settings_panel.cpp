#include "ui/settings_panel.h"

#include "core/scene/presets.h"
#include "ui/parameter_controls.h"
#include "ui/range_slider.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QToolButton>

namespace fieldlight {

SettingsPanel::SettingsPanel(Document& document, QWidget* parent)
    : QScrollArea(parent), m_document(document), m_column(new QVBoxLayout) {
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* content = new QWidget;
    content->setLayout(m_column);
    m_column->addStretch();
    setWidget(content);
}

void SettingsPanel::append(QWidget* row) {
    m_column->insertWidget(m_column->count() - 1, row);
    row->adjustSize();
    setMinimumWidth(std::max(minimumWidth(), row->minimumSizeHint().width() + 36));
}

void SettingsPanel::addGroup(Group group, bool folded) {
    auto* section = new QWidget;
    auto* rows = new QVBoxLayout(section);
    rows->setContentsMargins(0, 0, 0, 4);
    for (const Parameter& each : parameters()) {
        // Those are on the toolbar, or have a control of their own.
        if (each.group == group && !QStringList{"view", "wireframe", "nitrogen"}.contains(each.key))
            rows->addWidget(makeControl(each, m_document));
    }
    addSection(groupTitle(group), section, folded);
}

void SettingsPanel::appendRow(const QList<QWidget*>& widgets) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    for (QWidget* widget : widgets)
        layout->addWidget(widget);
    append(row);
}

void SettingsPanel::addSection(const QString& title, QWidget* section, bool folded) {
    auto* button = new QToolButton;
    QFont bold = button->font();
    bold.setBold(true);
    button->setFont(bold);
    button->setText(title);
    button->setFocusPolicy(Qt::TabFocus);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    button->setIconSize({10, 10});
    const auto unfold = [button, section](bool open) {
        button->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        section->setVisible(open);
    };
    connect(button, &QToolButton::clicked, this, [section, unfold] { unfold(section->isHidden()); });
    append(button);
    append(section);
    unfold(!folded);
}

void SettingsPanel::addPresets() {
    auto* box = new QComboBox;
    box->setObjectName("preset");
    box->setPlaceholderText(tr("Own values"));
    box->setMaxVisibleItems(24);
    passWheelUnlessFocused(*box);
    for (const Preset& preset : presets())
        box->addItem(preset.label);
    connect(box, &QComboBox::activated, this, [this](int index) {
        Scene scene = m_document.scene();
        // A symptom is shown on the well-fed leaf if that is on the sliders.
        presets()[static_cast<std::size_t>(index)]
            .on(scene.tissue == wellFedTissue() ? scene.tissue : LeafTissue())
            .applyTo(scene);
        m_document.setScene(scene);
    });
    connect(&m_document, &Document::changed, box, [this, box] {
        const auto found = std::find_if(presets().begin(), presets().end(), [this](const Preset& preset) {
            return preset.matches(m_document.scene()) ||
                   preset.on(wellFedTissue()).matches(m_document.scene());
        });
        box->setCurrentIndex(found == presets().end() ? -1 : static_cast<int>(found - presets().begin()));
    });
    auto* row = new QWidget;
    auto* form = new QFormLayout(row);
    form->setContentsMargins(0, 0, 0, 0);
    form->addRow(tr("&Preset"), box);
    append(row);
}

void SettingsPanel::addSymptomNote() {
    auto* note = new QLabel;
    note->setObjectName("symptomNote");
    note->setWordWrap(true);
    note->setAlignment(Qt::AlignTop);
    note->setMargin(6);
    note->setFrameShape(QFrame::StyledPanel);
    note->setFixedHeight(6 * fontMetrics().lineSpacing() +
                         16);  // The sliders below must not move under the hand.
    const auto describe = [this, note, before = Deficiencies(), shown = std::optional<Symptom>()]() mutable {
        const Deficiencies& now = m_document.scene().deficiencies;
        for (const SymptomFacts& facts : symptoms()) {
            if (now[facts.symptom] != before[facts.symptom] && now[facts.symptom] > 0.0)
                shown = facts.symptom;
        }
        if (!shown || now[*shown] == 0.0)
            shown = worstOf(now);
        before = now;
        const SymptomFacts* facts = shown ? &factsOf(*shown) : nullptr;
        note->setText(
            facts == nullptr
                ? tr("Move a slider to read what to look for. Deficiencies can be combined.")
                : QString("<b>%1.</b> %2").arg(facts->name.toHtmlEscaped(), facts->lookFor.toHtmlEscaped()));
    };
    connect(&m_document, &Document::changed, note, describe);
    append(note);
    auto* caution = new QLabel(tr(
        "Only nitrogen is tied to measurements. The others' severity is an illustrative scale from 0 to 1."));
    caution->setWordWrap(true);
    caution->setForegroundRole(QPalette::PlaceholderText);
    append(caution);
}

}  // namespace fieldlight
