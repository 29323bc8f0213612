#include "ui/files/figure_dialog.h"

#include "core/figure/figure.h"
#include "core/figure/variations.h"
#include "core/scene/presets.h"
#include "core/scene/treatments.h"
#include "ui/parameter_controls.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace fieldlight {
namespace {

/// Values to start from.
QString exampleValues(const QString& key, const Scene& scene) {
    if (key.isEmpty() || key == "treatment" || key == "preset")
        return key.isEmpty() ? QString()
                             : (key == "preset" ? presetKeys().mid(0, 4) : treatmentNames(scene)).join(", ");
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

}  // namespace

FigureDialog::FigureDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_summary(new QLabel) {
    setWindowTitle(tr("Export figure"));
    auto* form = new QFormLayout(this);
    const Scene& scene = document.scene();
    const QStringList vary = scene.figure.vary.isEmpty() && scene.treatments.size() < 2
                                 ? QStringList("nitrogen=0, 0.3, 0.6, 0.9")
                                 : scene.figure.vary;
    for (std::size_t i = 0; i < 2; ++i) {
        QComboBox* keys = m_keys[i] = new QComboBox;
        QLineEdit* values = m_values[i] =
            new QLineEdit(vary.value(static_cast<qsizetype>(i)).section('=', 1));
        keys->addItem(i == 0 ? tr("The ticked treatments") : tr("Nothing"), QString());
        for (const QString& key : variableKeys())
            keys->addItem(key == "preset"
                              ? tr("Preset")
                              : (key == "treatment" ? tr("Treatment") : parameter(key).fullLabel()),
                          key);
        keys->setCurrentIndex(
            std::max(0, keys->findData(vary.value(static_cast<qsizetype>(i)).section('=', 0, 0))));
        values->setPlaceholderText(tr("Values, separated by commas"));
        form->addRow(i == 0 ? tr("&Across") : tr("&Down"), keys);
        form->addRow(QString(), values);
        connect(keys, &QComboBox::activated, this, [=, this] {
            values->setText(exampleValues(keys->currentData().toString(), m_document.scene()));
        });
        connect(values, &QLineEdit::textChanged, this, &FigureDialog::describe);
    }
    for (const char* key : {"width", "dpi", "columns", "engine", "samples"})
        form->addRow(makeControl(parameter(key), document));
    m_summary->setTextFormat(Qt::PlainText);
    m_summary->setWordWrap(true);
    m_summary->setMinimumSize(50 * fontMetrics().averageCharWidth(), 4 * fontMetrics().height());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_export = buttons->addButton(tr("&Export…"), QDialogButtonBox::AcceptRole);
    form->addRow(m_summary);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &FigureDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&document, &Document::changed, this, &FigureDialog::describe);
    describe();
}

Scene FigureDialog::wanted() const {
    Scene scene = m_document.scene();
    scene.figure.vary.clear();
    scene.figure.guide = FigureSettings().guide;
    for (std::size_t i = 0; i < 2; ++i) {
        if (m_keys[i]->currentIndex() > 0)
            scene.figure.vary << m_keys[i]->currentData().toString() + '=' + m_values[i]->text();
    }
    if (m_keys[0]->currentIndex() == 0 && !scene.figure.vary.isEmpty())
        scene.figure.vary.prepend("treatment=" + treatmentNames(scene).join(','));
    return scene;
}

void FigureDialog::describe() {
    try {
        Figure figure(wanted());
        m_summary->setText(tr("%1 panels of the present view, on %L2 × %L3 mm.")
                               .arg(figure.panels().size())
                               .arg(figure.sizeMm().width(), 0, 'f', 0)
                               .arg(figure.sizeMm().height(), 0, 'f', 0) +
                           ' ' + figure.warnings().join(' '));
        m_export->setEnabled(true);
    } catch (const Error& error) {
        m_summary->setText(messageOf(error));
        m_export->setEnabled(false);
    }
}

void FigureDialog::accept() {
    m_document.setScene(wanted());
    QDialog::accept();
}

}  // namespace fieldlight
