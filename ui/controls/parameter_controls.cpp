#include "ui/controls/parameter_controls.h"

#include "core/scene/drivers.h"
#include "core/scene/presets.h"
#include "core/world/lighting.h"
#include "ui/controls/override_note.h"
#include "ui/controls/range_slider.h"
#include "ui/files/file_dialogs.h"
#include "ui/starting_scene.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QDoubleSpinBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTimeZone>
#include <QToolButton>

namespace fieldlight {
namespace {

/// What the program makes of a parameter that is left to it.
double automaticValue(const QString& key, const Scene& scene, const World& world) {
    if (key == "sun-azimuth")
        return sunOf(scene, world).azimuthDeg;
    if (key == "sun-elevation")
        return sunOf(scene, world).elevationDeg;
    if (key == "haze")
        return hazeOf(scene);
    if (key == "buffer")
        return 0.3;
    if (key == "maturity")
        return SeasonPlan::kUsualMaturity;
    if (key == "yield-goal")
        return 12.0;
    if (key == "grain-price")
        return 170.0;
    if (key == "n-price")
        return 1.2;
    if (key == "columns")
        return 3.0;
    if (key == "rank")
        return chosenBlade(scene, world.imported ? &world.imported->facts : nullptr).rank;
    return world.terrain().facts().extentM.x / world.terrain().facts().columns;
}

class Control : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(fieldlight::Control)

public:
    Control(const Parameter& parameter, Document& document)
        : m_parameter(parameter), m_document(document), m_grid(new QGridLayout(this)) {
        m_grid->setContentsMargins(0, 0, 0, 0);
        m_grid->setVerticalSpacing(0);
        m_grid->setColumnStretch(0, 1);
        switch (parameter.kind) {
        case Parameter::Kind::Number: buildNumber(); break;
        case Parameter::Kind::Choice: buildChoice(); break;
        case Parameter::Kind::Flag: buildFlag(); break;
        case Parameter::Kind::Text:
            parameter.key == "time" ? buildTime() : parameter.unit == kDateUnit ? buildDate() : buildText();
            break;
        default: buildPath();
        }
        if (parameter.ofTreatment)
            m_grid->addWidget(makeOverrideNote(parameter, document, this), 2, 0, 1, -1);
        connect(&document, &Document::changed, this, [this] { refresh(); });
        refresh();
    }

private:
    void refresh() {
        m_showing = true;
        const Need* unmet = m_parameter.unmetNeed(m_document.scene());
        setEnabled(unmet == nullptr || unmet->ofThisPicture);
        setToolTip("<p>" + m_parameter.help.toHtmlEscaped() + "</p>" +
                   (unmet == nullptr ? QString()
                                     : "<p><b>" + Text::tr("It has no effect.") + "</b> " +
                                           unmet->otherwise.toHtmlEscaped() + "</p>"));

        m_show(m_parameter.get(m_document.scene()));
        m_showing = false;
    }

    void commit(const QVariant& value, bool dragging = false) {
        if (m_showing)
            return;
        Scene scene = m_document.scene();
        try {
            m_parameter.set(scene, value);
            stateValue(scene, m_parameter.key);
            rememberChoice(m_parameter, scene);
            m_document.setScene(scene, dragging ? Document::Edit::Dragging : Document::Edit::Final);
        } catch (const BadValue& error) {
            Q_EMIT m_document.failed(m_parameter.label + ": " + messageOf(error));
            refresh();
        }
    }

    template <typename Input>
    Input* addInput(int row, int column, int columns = 1) {
        auto* input = new Input;
        input->setObjectName(m_parameter.key);
        input->setAccessibleName(m_parameter.label);
        input->setAccessibleDescription(m_parameter.help);
        passWheelUnlessFocused(*input);
        m_grid->addWidget(input, row, column, 1, columns);
        return input;
    }

    [[nodiscard]] bool isSeverity() const {
        return m_parameter.group == Group::Deficiency && m_parameter.ofTreatment;
    }

    void addLabel() {
        auto* label = new QLabel(isSeverity() ? m_parameter.fullLabel() : m_parameter.label);
        label->setWordWrap(true);
        m_grid->addWidget(label, 0, 0);
    }

    /// Ties a slider's whole numbers to `valueOf` them.
    void tie(RangeSlider* slider, const std::function<QVariant(int)>& valueOf) {
        connect(slider, &QSlider::valueChanged, this,
                [=, this](int at) { commit(valueOf(at), slider->isSliderDown()); });
        connect(slider, &QSlider::sliderReleased, this, [this] { m_document.setScene(m_document.scene()); });
    }

    void buildNumber() {
        const Interval range = m_parameter.range;
        const double perUnit = std::pow(10.0, m_parameter.decimals);
        const bool counts = m_parameter.group >= Group::Mission && m_parameter.unit.isEmpty();
        const bool slides = (range.high - range.low) * perUnit <= 2000.0 && !counts;
        const double step =
            slides ? std::max(1.0 / perUnit,
                              std::pow(10.0, std::floor(std::log10(range.high - range.low) - 1.4)))
                   : 1.0;
        QCheckBox* byHand =
            m_parameter.automatic && !m_parameter.implied ? addInput<QCheckBox>(0, 0) : nullptr;
        if (byHand == nullptr)
            addLabel();
        auto* box = addInput<QDoubleSpinBox>(0, 2);
        box->setKeyboardTracking(false);
        box->setAlignment(Qt::AlignRight);
        box->setMinimumWidth(fontMetrics().horizontalAdvance("000.0 µg/cm²") + 28);
        const auto take = [=, this] {
            commit(std::clamp(box->value() * shownUnit().metric, range.low, range.high));
        };
        connect(box, &QDoubleSpinBox::valueChanged, this, take);
        if (byHand != nullptr) {
            byHand->setText(m_parameter.label);
            byHand->setToolTip(tr("Tick to set this by hand."));
            connect(byHand, &QCheckBox::clicked, this, [=, this](bool on) { on ? take() : commit({}); });
        }

        const bool isHinted = slides && (m_parameter.typical || isSeverity());
        RangeSlider* slider = slides ? addInput<RangeSlider>(1, 0, isHinted ? 2 : 3) : nullptr;
        if (slider != nullptr) {
            slider->setRange(roundToInt(range.low * perUnit), roundToInt(range.high * perUnit));
            slider->setSingleStep(roundToInt(step * perUnit));
            slider->setPageStep(10 * slider->singleStep());
            tie(slider, [perUnit](int at) { return at / perUnit; });
        }
        QLabel* hint = isHinted ? addHint() : nullptr;
        if (slider != nullptr && m_parameter.typical)
            slider->setTypical(roundToInt(m_parameter.typical->low * perUnit),
                               roundToInt(m_parameter.typical->high * perUnit));
        QToolButton* reset = byHand == nullptr ? addReset() : nullptr;
        m_show = [=, this, units = std::optional<Units>()](const QVariant& value) mutable {
            const Scene& scene = m_document.scene();
            if (std::exchange(units, scene.units) != scene.units)
                showUnit(*box, hint, step);
            const std::shared_ptr<const World> world = m_document.world();
            const double shown = m_parameter.implied ? m_parameter.implied(scene)
                                                     : (value.isNull() && world
                                                            ? automaticValue(m_parameter.key, scene, *world)
                                                            : value.toDouble());
            if (box->value() != shown / shownUnit().metric)
                box->setValue(shown / shownUnit().metric);
            if (slider != nullptr)
                slider->setValue(roundToInt(shown * perUnit));
            if (byHand != nullptr)
                byHand->setChecked(!value.isNull());
            else
                reset->setVisible(std::abs(shown - startingValue().toDouble()) * perUnit > 0.5);
        };
    }

    /// As a new scene has it. For a reading, that of the well-fed crop.
    [[nodiscard]] QVariant startingValue() const {
        static const Scene kStart = wellFedScene();
        if (!m_parameter.implied)
            return m_parameter.get(kStart);
        Scene fed = m_document.scene();
        parameter("nitrogen").set(fed, 0.0);
        return m_parameter.implied(fed);
    }

    QToolButton* addReset() {
        auto* reset = new QToolButton;
        reset->setObjectName("reset-" + m_parameter.key);
        reset->setText(QStringLiteral("↺"));
        reset->setAutoRaise(true);
        reset->setFocusPolicy(Qt::TabFocus);
        reset->setToolTip(tr("Reset %1").arg(m_parameter.label));
        reset->setAccessibleName(reset->toolTip());
        QSizePolicy policy = reset->sizePolicy();
        policy.setRetainSizeWhenHidden(true);
        reset->setSizePolicy(policy);
        m_grid->addWidget(reset, 0, 1);
        connect(reset, &QToolButton::clicked, this, [this] { commit(startingValue()); });
        return reset;
    }

    [[nodiscard]] UsUnit shownUnit() const { return m_parameter.shownUnit(m_document.scene().units); }

    void showUnit(QDoubleSpinBox& box, QLabel* hint, double step) {
        const UsUnit unit = shownUnit();
        box.setDecimals(unit.decimals);
        box.setRange(m_parameter.range.low / unit.metric, m_parameter.range.high / unit.metric);
        box.setSingleStep(unit.metric == 1.0 ? step
                                             : std::max(roundStep(1.2 * step / unit.metric),
                                                        std::pow(10.0, -unit.decimals)));
        box.setSuffix(unit.name.size() > 1 || unit.name == "m" ? ' ' + unit.name : unit.name);
        const auto text = [&](double value) {
            const double grain =
                unit.metric == 1.0 ? 1e-6 : std::max(1.0, roundStep(value / unit.metric / 100.0 + 1e-9));
            return locale().toString(grain * std::round(value / unit.metric / grain));
        };
        if (const std::optional<Interval>& typical = m_parameter.typical; typical && hint != nullptr)
            hint->setText(tr("typical %1–%2").arg(text(typical->low), text(typical->high)));
    }

    QLabel* addHint() {
        auto* hint = new QLabel(isSeverity() ? tr("0 none, 1 severe") : QString());
        QFont small = hint->font();
        small.setPointSizeF(0.85 * small.pointSizeF());
        hint->setFont(small);
        hint->setForegroundRole(QPalette::PlaceholderText);
        m_grid->addWidget(hint, 1, 2, Qt::AlignRight);
        return hint;
    }

    void buildChoice() {
        addLabel();
        auto* box = addInput<QComboBox>(0, 1);
        box->addItems(m_parameter.choiceLabels);
        box->setMaxVisibleItems(24);
        connect(box, &QComboBox::currentIndexChanged, this,
                [this](int index) { commit(m_parameter.choices[index]); });
        m_show = [=, this](const QVariant& value) {
            box->setCurrentIndex(static_cast<int>(m_parameter.choices.indexOf(value.toString())));
        };
    }

    void buildFlag() {
        auto* box = addInput<QCheckBox>(0, 0);
        box->setText(m_parameter.label);
        connect(box, &QCheckBox::toggled, this, [this](bool on) { commit(on); });
        m_show = [box](const QVariant& value) { box->setChecked(value.toBool()); };
    }

    void buildText() {
        addLabel();
        auto* box = addInput<QComboBox>(0, 1);
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setMinimumContentsLength(m_parameter.repeats ? 15 : 11);
        box->addItem({});
        if (m_parameter.unit.contains('|'))  // The choices, without the last, which stands for any number.
            box->addItems(m_parameter.unit.section('|', 0, -2).split('|'));
        box->lineEdit()->setPlaceholderText(m_parameter.repeats ? m_parameter.unit : tr("automatic"));
        box->setCompleter(nullptr);
        const auto take = [=, this] { commit(box->currentText().trimmed()); };
        connect(box->lineEdit(), &QLineEdit::editingFinished, this, take);
        connect(box, &QComboBox::activated, this, take);
        m_show = [box](const QVariant& value) { box->setEditText(value.toString()); };
    }

    /// Until it is ticked, it offers the usual time of planting.
    void buildDate() {
        auto* given = addInput<QCheckBox>(0, 0);
        given->setText(m_parameter.label);
        auto* box = addInput<QDateEdit>(0, 1);
        box->setDisplayFormat("yyyy-MM-dd");
        box->setMinimumDate({1800, 1, 1});
        box->setCalendarPopup(true);
        box->setMinimumWidth(box->sizeHint().width() +
                             box->fontMetrics().averageCharWidth());  // Qt's is too tight in some fonts.
        box->setKeyboardTracking(false);
        connect(given, &QCheckBox::clicked, this,
                [=, this](bool on) { commit(on ? box->date().toString(Qt::ISODate) : QString()); });
        connect(box, &QDateEdit::dateChanged, this,
                [this](QDate date) { commit(date.toString(Qt::ISODate)); });
        m_show = [=, this](const QVariant& value) {
            const QDate usual(QDate::currentDate().year(), m_document.scene().season.isSouthern ? 11 : 5, 1);
            given->setChecked(!value.toString().isEmpty());
            box->setDate(given->isChecked() ? QDate::fromString(value.toString(), Qt::ISODate) : usual);
        };
    }

    void buildTime() {
        addLabel();
        auto* box = addInput<QDateTimeEdit>(0, 1);
        // It holds the field's clock, which has no daylight saving.
#if QT_VERSION >= QT_VERSION_CHECK(6, 7, 0)
        box->setTimeZone(QTimeZone::utc());
#else
        box->setTimeSpec(Qt::UTC);
#endif
        box->setDisplayFormat("yyyy-MM-dd HH:mm");
        box->setCalendarPopup(true);
        box->setKeyboardTracking(false);
        auto* slider = addInput<RangeSlider>(1, 0, 2);
        slider->setRange(4 * 60, 21 * 60);
        slider->setSingleStep(10);
        slider->setPageStep(60);
        const auto textOf = [this](const QDateTime& clock) {
            const QDateTime given = QDateTime::fromString(m_document.scene().time, Qt::ISODate);
            const bool zoned = given.isValid() && given.timeSpec() != Qt::LocalTime;
            return clock.toString("yyyy-MM-ddTHH:mm") +
                   (zoned ? given.toString(Qt::ISODate).mid(19) : QString());
        };
        connect(box, &QDateTimeEdit::dateTimeChanged, this,
                [=, this](const QDateTime& clock) { commit(textOf(clock)); });
        tie(slider, [=](int minutes) {
            return textOf({box->date(), QTime(minutes / 60, minutes % 60), QTimeZone::utc()});
        });
        m_show = [=, this](const QVariant&) {
            if (!m_document.world())
                return;
            const QDateTime time = timeOf(m_document.scene(), *m_document.world());
            box->setDateTime({time.date(), time.time(), QTimeZone::utc()});
            slider->setValue(time.time().msecsSinceStartOfDay() / 60000);
        };
    }

    void buildPath() {
        addLabel();
        auto* choose = addInput<QPushButton>(0, 1);
        auto* clear = addInput<QToolButton>(0, 2);
        clear->setText(QStringLiteral("×"));
        clear->setToolTip(tr("Do without this file."));
        clear->setAccessibleName(tr("Remove %1").arg(m_parameter.label));
        choose->setFixedWidth(18 * fontMetrics().averageCharWidth() + 16);
        connect(choose, &QPushButton::clicked, this,
                [this] { chooseFileFor(m_parameter, m_document, this); });
        connect(clear, &QToolButton::clicked, this, [this] {
            if (m_parameter.key == "zones")
                m_document.change([](Scene& scene) { scene.layout = withZonesFile(scene.layout, {}); });
            else
                commit(QString());
        });
        m_show = [=, this](const QVariant& value) {
            const QString name =
                fontMetrics()
                    .elidedText(QFileInfo(value.toString()).fileName(), Qt::ElideMiddle, choose->width() - 16)
                    .replace('&', "&&");
            choose->setText(value.toString().isEmpty() ? tr("Choose…") : name);
            clear->setEnabled(!value.toString().isEmpty());
        };
    }

    const Parameter& m_parameter;
    Document& m_document;

    QGridLayout* m_grid;

    std::function<void(const QVariant&)> m_show;
    bool m_showing = false;  ///< The widgets are following the document, so their signals are not edits
};

}  // namespace

QWidget* makeControl(const Parameter& parameter, Document& document) {
    return new Control(parameter, document);
}

}  // namespace fieldlight
