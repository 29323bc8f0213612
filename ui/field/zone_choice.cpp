#include "ui/field/zone_choice.h"

#include "core/scene/scene_words.h"
#include "core/scene/treatments.h"
#include "core/scene/zone_treatments.h"
#include "ui/controls/range_slider.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QRegularExpression>

namespace fieldlight {

ZoneChoice::ZoneChoice(Document& document, QWidget* parent) : QComboBox(parent), m_document(document) {
    setEditable(true);
    setInsertPolicy(NoInsert);
    setCompleter(nullptr);  // It would turn 12 into 120.
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    passWheelUnlessFocused(*this);
    connect(this, &QComboBox::activated, this, &ZoneChoice::take);
    connect(&document, &Document::changed, this, &ZoneChoice::listChoices);
}

void ZoneChoice::setZone(const QString& zone, const QString& treatment) {
    m_zone = zone;
    m_treatment = treatment;
    m_titles.clear();
    setAccessibleName(zone);
    listChoices();
}

void ZoneChoice::listChoices() {
    const Scene& scene = m_document.scene();
    lineEdit()->setPlaceholderText(scene.units == Units::Us ? tr("Type lb N/ac, or choose")
                                                            : tr("Type kg N/ha, or choose"));
    const QStringList titles = treatmentTitles(scene);
    if (std::exchange(m_titles, titles) == titles)
        return;
    clear();
    addItem(tr("None"), QString());
    const QStringList names = treatmentNames(scene);
    for (qsizetype i = 0; i < names.size(); ++i)
        addItem(titles[i], names[i]);
    insertSeparator(count());
    for (const SymptomFacts& facts : symptoms())
        addItem(facts.fullName(), facts.key);
    setCurrentIndex(m_treatment.isEmpty() ? -1 : findData(m_treatment));
}

void ZoneChoice::take() {
    const int listed = findText(currentText());
    const QString text = listed < 0 ? currentText() : itemData(listed).toString();
    lineEdit()->setModified(false);
    // The change lists the choices again, which must not happen while one is being made.
    QMetaObject::invokeMethod(
        &m_document,
        [&document = m_document, zone = m_zone, text] {
            document.change([&](Scene& scene) {
                // Whoever types pounds wants to read them.
                scene.units =
                    text.contains(QRegularExpression("^[\\d.,]+ ?[lL][bB]")) ? Units::Us : scene.units;
                assignToZone(scene, zone, text, scene.units);
            });
        },
        Qt::QueuedConnection);
    Q_EMIT ended();
}

void ZoneChoice::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        take();
    } else if (event->key() == Qt::Key_Escape) {
        setZone(m_zone, m_treatment);
        Q_EMIT ended();
    } else {
        QComboBox::keyPressEvent(event);
    }
}

void ZoneChoice::focusOutEvent(QFocusEvent* event) {
    const bool wasTyped = lineEdit()->isModified();
    QComboBox::focusOutEvent(event);
    if (event->reason() == Qt::PopupFocusReason || event->reason() == Qt::ActiveWindowFocusReason)
        return;
    if (wasTyped)
        take();
    else
        Q_EMIT ended();
}

}  // namespace fieldlight
