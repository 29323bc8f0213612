#include "ui/scouting/scouting_panel.h"

#include "ui/controls/range_slider.h"

#include <QComboBox>
#include <QLabel>
#include <QMouseEvent>
#include <QPushButton>
#include <QSpinBox>

namespace fieldlight {

ScoutingPanel::ScoutingPanel(Document& document, Viewport& viewport, QWidget* parent)
    : SettingsPanel(document, parent), m_viewport(viewport), m_player(document, viewport, this),
      m_chooseTargets(new QPushButton(tr("Click targets"))) {
    auto* summary = new QLabel;
    summary->setObjectName("missionSummary");
    summary->setWordWrap(true);
    summary->setAlignment(Qt::AlignTop);
    summary->setMinimumHeight(3 * fontMetrics().lineSpacing());
    append(summary);
    connect(&m_player, &MissionPlayer::changed, summary,
            [this, summary] { summary->setText(describePlan()); });

    addPlayback();
    addWatching();
    addGroup(Group::Mission, false, {"rovers"});
    addTargets();
    addGroup(Group::Vehicles, true).addControls({"rovers"});
    auto* survey = new QPushButton(tr("Save the survey…"));
    survey->setToolTip(
        tr("Its pictures, a mosaic, and the severity from which each deficiency can be seen."));
    connect(survey, &QPushButton::clicked, this, &ScoutingPanel::surveyAsked);
    append(survey);
}

QString ScoutingPanel::describePlan() const {
    const Simulation* simulation = m_player.simulation();
    if (simulation == nullptr)
        return m_player.problem();
    const MissionPlan& plan = simulation->plan();
    const auto clock = [](double seconds) {
        return QString("%1:%2")
            .arg(roundToInt(seconds) / 60)
            .arg(roundToInt(seconds) % 60, 2, 10, QChar('0'));
    };
    QStringList lines{tr("Pictures: %L1 of %L2").arg(simulation->shots().size()).arg(plan.pictures()),
                      tr("Minutes: %1 of about %2").arg(clock(simulation->timeS()), clock(plan.durationS()))};
    if (document().scene().mission.drones > 0)
        lines << tr("Ground resolution: %L1 cm").arg(100.0 * plan.groundResolutionM, 0, 'f', 1);
    return (lines + plan.warnings).join('\n');
}

void ScoutingPanel::addPlayback() {
    auto* play = new QPushButton(tr("Play"));
    auto* restart = new QPushButton(tr("Restart"));
    auto* speed = new QComboBox;
    play->setObjectName("playMission");
    speed->setObjectName("missionSpeed");
    speed->setAccessibleName(tr("Playback speed"));
    for (const int times : {1, 4, 16, 64})
        speed->addItem(QString("%1×").arg(times), times);
    passWheelUnlessFocused(*speed);
    appendRow({play, restart, speed});

    connect(play, &QPushButton::clicked, this, [this] { m_player.setPlaying(!m_player.isPlaying()); });
    connect(restart, &QPushButton::clicked, &m_player, &MissionPlayer::restart);
    connect(speed, &QComboBox::currentIndexChanged, this,
            [this, speed] { m_player.setSpeedUp(speed->currentData().toDouble()); });
    connect(&m_player, &MissionPlayer::changed, play, [this, play] {
        play->setText(m_player.isPlaying() ? tr("Pause") : tr("Play"));
        play->setEnabled(m_player.simulation() != nullptr);
    });
}

void ScoutingPanel::addWatching() {
    auto* from = new QComboBox;
    auto* vehicle = new QSpinBox;
    from->setObjectName("watchFrom");
    from->setAccessibleName(tr("Watch from"));
    from->addItems({tr("Its camera"), tr("Behind it"), tr("Above the group"),
                    tr("Your own view")});  // As Watch, and then none
    from->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    vehicle->setObjectName("watchedVehicle");
    vehicle->setAccessibleName(tr("Vehicle"));
    vehicle->setToolTip(tr("The one to follow, counted from 1, drones first."));
    vehicle->setMinimum(1);
    passWheelUnlessFocused(*from);
    passWheelUnlessFocused(*vehicle);
    appendRow({new QLabel(from->accessibleName()), from, vehicle});

    const int own = from->count() - 1;
    const auto choose = [=, this] {
        m_player.watch(from->currentIndex() == own ? std::nullopt
                                                   : std::optional(static_cast<Watch>(from->currentIndex())),
                       vehicle->value() - 1);
    };
    connect(from, &QComboBox::currentIndexChanged, this, choose);
    connect(vehicle, &QSpinBox::valueChanged, this, choose);
    connect(&m_player, &MissionPlayer::changed, from, [=, this] {
        const QSignalBlocker quietFrom(from);
        const QSignalBlocker quietVehicle(vehicle);
        from->setCurrentIndex(m_player.watching() ? static_cast<int>(*m_player.watching()) : own);
        vehicle->setEnabled(from->currentIndex() < static_cast<int>(Watch::Group));
        vehicle->setMaximum(m_player.simulation() != nullptr
                                ? static_cast<int>(m_player.simulation()->vehicles().size())
                                : 1);
    });
}

void ScoutingPanel::addTargets() {
    auto* clear = new QPushButton(tr("Clear targets"));
    m_chooseTargets->setObjectName("chooseTargets");
    m_chooseTargets->setCheckable(true);
    m_chooseTargets->setToolTip(tr("While this is down, each click on the field adds a target. With none, "
                                   "the group goes to the middle of the crop."));
    appendRow({m_chooseTargets, clear});
    m_viewport.installEventFilter(this);
    connect(clear, &QPushButton::clicked, this,
            [this] { document().change([](Scene& scene) { scene.mission.targets.clear(); }); });
    connect(&document(), &Document::changed, clear,
            [this, clear] { clear->setEnabled(!document().scene().mission.targets.isEmpty()); });
}

bool ScoutingPanel::eventFilter(QObject* watched, QEvent* event) {
    if (watched != &m_viewport)
        return SettingsPanel::eventFilter(watched, event);
    if (event->type() != QEvent::MouseButtonRelease || !m_chooseTargets->isChecked() || !isVisible() ||
        !document().world() || static_cast<QMouseEvent*>(event)->button() != Qt::LeftButton)
        return false;
    document().change([&](Scene& scene) {
        scene.mission.task = Mission::Task::Gather;
        scene.mission.targets << m_viewport.groundUnder(static_cast<QMouseEvent*>(event)->position());
    });
    return true;
}

}  // namespace fieldlight
