#include "ui/export/figure_options.h"

#include "core/figure/variations.h"
#include "core/scene/parameters.h"
#include "core/scene/presets.h"
#include "core/scene/treatments.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QTimer>

namespace fieldlight {

namespace {

/// As --vary takes them. It parts its values at commas, so a title that has one gives way to the name.
QStringList treatmentsToVary(const Scene& scene) {
    QStringList titles = treatmentTitles(scene);
    for (qsizetype i = 0; i < titles.size(); ++i)
        titles[i] = titles[i].contains(',') ? treatmentNames(scene)[i] : titles[i];
    return titles;
}

}  // namespace

QString exampleValues(const QString& key, const Scene& scene) {
    if (key == "deficiency")
        return factsOf(worstOf(scene.deficiencies).value_or(Symptom::nitrogen)).key;
    if (key.isEmpty() || key == "treatment" || key == "preset")
        return key.isEmpty()
                   ? QString()
                   : (key == "preset" ? presetKeys().mid(0, 4) : treatmentsToVary(scene)).join(", ");
    const Parameter& each = parameter(key);
    if (key == "stage")
        return "V4, V8, V12, VT";
    if (each.kind != Parameter::Kind::Number)
        return each.kind == Parameter::Kind::Flag ? "on, off" : each.choices.join(", ");
    const Interval span =
        each.group == Group::Deficiency ? Interval{0.0, 0.9} : each.typical.value_or(each.range);
    const UsUnit unit = each.shownUnit(scene.units);
    if (key == "n-rate")
        return "0, 50, 100, 150, 200" + (unit.spellings.isEmpty() ? QString() : ' ' + unit.spellings.front());
    QStringList values;
    for (int i = 0; i < 4; ++i)
        values << QString::number(glm::mix(span.low, span.high, i / 3.0) / unit.metric, 'f', unit.decimals);
    return (values.join(", ") + ' ' + unit.spellings.value(0)).trimmed();
}

/// One thing that varies, with its values. Deficiencies are chosen by buttons, and all else is typed.
class FigureOptions::Variable : public QWidget {
public:
    Variable(const Scene& scene, const QString& axis, const QString& nothing, FigureOptions& owner)
        : m_keys(new QComboBox), m_values(new QLineEdit(axis.section('=', 1))), m_buttons(new QWidget) {
        const QString key = axis.section('=', 0, 0);
        m_keys->addItem(nothing, QString());
        m_keys->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_keys->setMaxVisibleItems(24);
        addKeys({"deficiency", "n-rate", "nitrogen", "spad", "cab", "stage", "date"});
        addKeys(variableKeys().contains(key) ? QStringList(key) : QStringList());
        m_keys->setCurrentIndex(std::max(0, m_keys->findData(key)));
        m_keys->addItem(FigureOptions::tr("More…"));
        m_values->setPlaceholderText(FigureOptions::tr("Values, separated by commas"));
        m_values->setAccessibleName(m_values->placeholderText());
        auto* grid = new QGridLayout(m_buttons);
        grid->setContentsMargins({});
        grid->setSpacing(2);
        addButton(FigureOptions::tr("Healthy"), "healthy", owner);
        for (const SymptomFacts& facts : symptoms())
            addButton(facts.name, facts.key, owner);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        for (QWidget* part : std::initializer_list<QWidget*>{m_keys, m_values, m_buttons})
            column->addWidget(part);
        setFocusProxy(m_keys);
        showValues();

        connect(m_keys, &QComboBox::activated, this, [this, scene, &owner] {
            if (m_keys->currentData().isValid()) {
                m_shown = m_keys->currentIndex();
                m_values->setText(exampleValues(this->key(), scene));
                showValues();
                Q_EMIT owner.changed();
                return;
            }
            m_keys->removeItem(m_keys->currentIndex());
            addKeys(variableKeys());
            m_keys->setCurrentIndex(m_shown);
            QTimer::singleShot(0, m_keys, &QComboBox::showPopup);
        });
        connect(m_values, &QLineEdit::textEdited, &owner, &FigureOptions::changed);
        m_shown = m_keys->currentIndex();
    }

    [[nodiscard]] QString key() const { return m_keys->currentData().toString(); }
    [[nodiscard]] QString axis() const { return key() + '=' + m_values->text(); }
    void setName(const QString& name) { m_keys->setAccessibleName(name); }

private:
    void addKeys(const QStringList& keys) {
        const QStringList wholeLeaves{FigureOptions::tr("Preset"), FigureOptions::tr("Treatment"),
                                      FigureOptions::tr("Deficiency")};
        for (const QString& key : keys) {
            if (m_keys->findData(key) < 0)
                m_keys->addItem(wholeLeafKeys().contains(key) ? wholeLeaves[wholeLeafKeys().indexOf(key)]
                                                              : parameter(key).fullLabel(),
                                key);
        }
    }

    [[nodiscard]] QStringList values() const {
        return m_values->text().remove(' ').split(',', Qt::SkipEmptyParts);
    }

    void addButton(const QString& text, const QString& value, FigureOptions& owner) {
        auto* button = new QCheckBox(text);
        button->setObjectName("vary-" + value);
        auto* grid = qobject_cast<QGridLayout*>(m_buttons->layout());
        grid->addWidget(button, grid->count() / 2, grid->count() % 2);
        connect(button, &QCheckBox::clicked, this, [this, value, &owner](bool on) {
            QStringList chosen = values();
            chosen.removeAll(value);
            if (on)
                chosen.insert(value == "healthy" ? 0 : chosen.size(), value);
            m_values->setText(chosen.join(','));
            Q_EMIT owner.changed();
        });
    }

    void showValues() {
        m_values->setVisible(!key().isEmpty() && key() != "deficiency");
        m_buttons->setVisible(key() == "deficiency");
        for (QCheckBox* button : m_buttons->findChildren<QCheckBox*>())
            button->setChecked(values().contains(button->objectName().section('-', 1)));
    }

    QComboBox* m_keys;
    QLineEdit* m_values;
    QWidget* m_buttons;
    int m_shown = 0;  ///< The key whose values these are
};

FigureOptions::FigureOptions(const Scene& scene, const QStringList& vary, QWidget* parent)
    : QWidget(parent), m_treatments(treatmentsToVary(scene)) {
    for (qsizetype i = m_treatments.size() - 1; i >= 0; --i) {
        if (!treatmentsOf(scene)[static_cast<std::size_t>(i)].compared)
            m_treatments.removeAt(i);
    }
    m_variables = {new Variable(scene, vary.value(0), tr("The ticked treatments"), *this),
                   new Variable(scene, vary.value(1), tr("Nothing"), *this)};
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    const QStringList names{tr("Compa&re"), tr("&Also vary")};
    for (std::size_t i = 0; i < 2; ++i) {
        form->addRow(names[static_cast<qsizetype>(i)], m_variables[i]);
        m_variables[i]->setName(QString(names[static_cast<qsizetype>(i)]).remove('&'));
    }
}

QStringList FigureOptions::vary() const {
    QStringList axes;
    for (const Variable* each : m_variables) {
        if (each->axis() == "deficiency=")
            throw BadValue(tr("Tick the deficiencies to show."));
        if (!each->key().isEmpty())
            axes << each->axis();
    }
    if (m_variables[0]->key().isEmpty() && !axes.isEmpty())
        axes.prepend("treatment=" + m_treatments.join(','));
    return axes;
}

}  // namespace fieldlight
