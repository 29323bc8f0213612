#include "ui/season/timeline.h"
#include "ui/controls/page_view.h"

#include "core/figure/season_chart.h"
#include "core/jobs/season_film.h"
#include "core/scene/season_status.h"
#include "ui/files/file_dialogs.h"
#include "ui/season/season_slider.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QToolButton>

namespace fieldlight {
namespace {

constexpr std::chrono::milliseconds kPlayedDay{125};
constexpr glm::ivec2 kFilmSize{1280, 720};

void openChart(const SeasonTable& table, Jobs& jobs, QWidget* window) {
    constexpr int kChartWidthPx = 860;
    auto* dialog = new QDialog(window);
    dialog->setObjectName("seasonChartDialog");
    dialog->setWindowTitle(Timeline::tr("When does the shortage show?"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* page = new PageView;
    page->setPages(seasonChart(table));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    const auto addExport = [&](const QString& text, const QString& filter, const QString& name) {
        QPushButton* button = buttons->addButton(text, QDialogButtonBox::ActionRole);
        button->setObjectName(name);
        QObject::connect(button, &QPushButton::clicked, dialog, [=, &jobs] {
            if (const QString path = askWhereToSave(dialog, Timeline::tr("Export"), filter, name);
                !path.isEmpty())
                jobs.run([=, &jobs](const Progress&) {
                    saveSeason(path, table);
                    return jobs.saved(path);
                });
        });
    };
    addExport(Timeline::tr("Chart as &PDF…"), "PDF (*.pdf)", "season.pdf");
    addExport(Timeline::tr("&Table…"), "CSV (*.csv)", "season.csv");
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(makeScrolling(page));
    column->addWidget(buttons);
    dialog->resize((QSize(kChartWidthPx, page->heightForWidth(kChartWidthPx)) + QSize(40, 70))
                       .boundedTo(window->screen()->availableSize() - QSize(8, 40)));
    dialog->show();
}

}  // namespace

Timeline::Timeline(const Studio& studio)
    : m_studio(studio), m_days(new SeasonSlider), m_play(new QToolButton), m_today(new QLabel) {
    setObjectName("timeline");
    m_play->setObjectName("playSeason");
    m_play->setCheckable(true);
    m_play->setText(tr("Play"));
    m_play->setFocusPolicy(Qt::TabFocus);
    m_today->setObjectName("seasonDay");
    m_today->setFixedWidth(fontMetrics().horizontalAdvance("0000-00-00") + 10);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 2, 6, 2);
    row->addWidget(m_play);
    row->addWidget(m_today);
    row->addWidget(m_days, 1);
    const auto addButton = [&](const char* name, const QString& text, const QString& help,
                               void (Timeline::*act)()) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setToolTip(help);
        connect(button, &QPushButton::clicked, this, [this, act] {
            m_play->setChecked(false);
            (this->*act)();
        });
        row->addWidget(button);
    };
    addButton("seasonChart", tr("Chart…"),
              tr("When each treatment's shortage shows, with its SPAD and green leaf area."),
              &Timeline::showChart);
    addButton("seasonFilm", tr("Film…"),
              tr("Saves the season as an MP4, from this view. It takes a few minutes."), &Timeline::saveFilm);

    m_player.setInterval(kPlayedDay);
    connect(&m_player, &QTimer::timeout, this, &Timeline::playNextDay);
    connect(m_play, &QToolButton::toggled, this, &Timeline::setPlaying);
    connect(m_days, &QSlider::valueChanged, this,
            [this](int day) { goToDay(day, m_days->isSliderDown() || m_player.isActive()); });
    connect(m_days, &QSlider::sliderPressed, this, [this] { m_play->setChecked(false); });
    connect(m_days, &QSlider::sliderReleased, this, [this] { goToDay(m_days->value(), false); });
    connect(&studio.document, &Document::changed, this, &Timeline::follow);
    hide();
}

void Timeline::follow() {
    const Scene& scene = m_studio.document.scene();
    setVisible(courseOf(scene) != nullptr);
    if (courseOf(scene) == nullptr || !scene.season.isScrubbed) {
        const QSignalBlocker quiet(m_play);
        m_play->setChecked(false);
        m_player.stop();
    }
    if (courseOf(scene) == nullptr)
        return;
    m_days->showSeason(scene);
    m_today->setText(dateOf(scene).toString(Qt::ISODate) + '\n' + stageText(scene.stage));
}

void Timeline::goToDay(int day, bool isScrubbed) {
    Scene scene = m_studio.document.scene();
    if (courseOf(scene) == nullptr)
        return;
    scene.season.isScrubbed = isScrubbed;
    scene.season.date = courseOf(scene)->days.front().date.addDays(day);
    m_studio.document.setScene(scene, isScrubbed ? Document::Edit::Dragging : Document::Edit::Final);
}

void Timeline::setPlaying(bool playing) {
    playing ? m_player.start() : m_player.stop();
    goToDay(playing && m_days->value() == m_days->maximum() ? 0 : m_days->value(), playing);
}

void Timeline::playNextDay() {
    if (m_days->value() == m_days->maximum())
        m_play->setChecked(false);
    else if (!m_studio.document.isLoading())
        m_days->setValue(m_days->value() + 1);
}

void Timeline::showChart() {
    m_studio.jobs.run([this, scene = m_studio.document.scene()](const Progress& progress) {
        return
            [this, table = SeasonTable::of(scene, progress)] { openChart(table, m_studio.jobs, window()); };
    });
}

void Timeline::saveFilm() {
    const QString path = askWhereToSave(this, tr("Save the film"), "MP4 (*.mp4)", "season.mp4");
    if (path.isEmpty())
        return;
    m_studio.viewport.renderThread().borrow(
        m_studio.jobs, [this, path, scene = m_studio.document.scene(),
                        worlds = m_studio.document.worlds()](Renderer& renderer, const Progress& progress) {
            exportSeasonFilm(renderer, path, scene, worlds, kFilmSize, progress);
            return m_studio.jobs.saved(path);
        });
}

}  // namespace fieldlight
