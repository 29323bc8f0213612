#include "ui/controls/settings_panel.h"

#include "core/scene/presets.h"
#include "ui/controls/parameter_controls.h"
#include "ui/controls/range_slider.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QToolButton>

namespace fieldlight {

QWidget* makeRow(const QList<QWidget*>& widgets) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    for (QWidget* widget : widgets)
        layout->addWidget(widget);
    return row;
}

QLabel* makePlainLabel(const QString& name, bool bold) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setMinimumWidth(1);  // A long word of the user's must not widen the panel.
    QFont font = label->font();
    font.setBold(bold);
    label->setFont(font);
    return label;
}

SettingsPanel::SettingsPanel(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_column(new QVBoxLayout(this)) {
    m_column->setContentsMargins({});
    m_column->setSpacing(4);
    m_column->addStretch(1);
}

QSize SettingsPanel::minimumSizeHint() const {
    int widest = 0;
    for (int i = 0; i + 1 < m_column->count(); ++i) {
        const QWidget& row = *m_column->itemAt(i)->widget();
        widest =
            std::max(widest, row.minimumWidth() > 0 ? row.minimumWidth() : row.minimumSizeHint().width());
    }
    return {widest + contentsMargins().left() + contentsMargins().right(),
            QWidget::minimumSizeHint().height()};
}

void SettingsPanel::append(QWidget* row) {
    m_column->insertWidget(m_column->count() - 1, row);
}

void SettingsPanel::appendRow(const QList<QWidget*>& widgets) {
    append(makeRow(widgets));
}

void SettingsPanel::addControls(const QStringList& keys) {
    for (const QString& key : keys)
        append(makeControl(parameter(key), m_document));
}

void SettingsPanel::addRestOf(Group group, const QStringList& placed) {
    for (const Parameter& each : parameters()) {
        if (each.group == group && !placed.contains(each.key))
            append(makeControl(each, m_document));
    }
}

SettingsPanel& SettingsPanel::addGroup(Group group, bool folded, const QStringList& placed) {
    SettingsPanel& section = addSection(groupTitle(group), folded);
    section.addRestOf(group, placed);
    return section;
}

SettingsPanel& SettingsPanel::addSection(const QString& title, bool folded) {
    auto* section = new SettingsPanel(m_document);
    addSection(title, section, folded);
    return *section;
}

void SettingsPanel::unfoldTo(QWidget& part) {
    for (QWidget* widget = &part; widget != nullptr; widget = widget->parentWidget()) {
        if (auto* title = widget->property("foldedBy").value<QToolButton*>();
            title != nullptr && widget->isHidden())
            title->click();
    }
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
    section->setProperty("foldedBy", QVariant::fromValue(button));
    append(button);
    append(section);
    unfold(!folded);
}

void SettingsPanel::addPresets() {
    auto* box = new QComboBox;
    box->setObjectName("preset");
    box->setPlaceholderText(tr("Own values"));
    box->setMaxVisibleItems(24);
    box->setAccessibleName(tr("Preset"));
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
    form->addRow(tr("Preset"), box);
    append(row);
}

}  // namespace fieldlight
