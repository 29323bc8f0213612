#pragma once

#include "ui/workspace.h"

#include <QTimer>

class QToolButton;

namespace fieldlight {

class SeasonSlider;

/// The strip under the picture that moves through a season, and exports it. It is hidden while there is none.
class Timeline : public QWidget {
    Q_OBJECT

public:
    explicit Timeline(const Studio& studio);

private:
    void follow();
    void goToDay(int day, bool isScrubbed);
    void setPlaying(bool playing);
    void playNextDay();
    void showChart();
    void saveFilm();

    Studio m_studio;
    SeasonSlider* m_days;
    QToolButton* m_play;
    QLabel* m_today;
    QTimer m_player;
};

}  // namespace fieldlight
