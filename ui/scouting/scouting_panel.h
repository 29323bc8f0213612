#pragma once

#include "ui/controls/settings_panel.h"
#include "ui/scouting/mission_player.h"

class QPushButton;

namespace fieldlight {

/// Sets up a mission, says what it would take, and plays it.
class ScoutingPanel : public SettingsPanel {
    Q_OBJECT

public:
    ScoutingPanel(Document& document, Viewport& viewport, QWidget* parent = nullptr);

    [[nodiscard]] MissionPlayer& player() { return m_player; }

Q_SIGNALS:
    void surveyAsked();

protected:
    /// The vehicles are in the picture while it is in sight.
    void showEvent(QShowEvent* /*event*/) override { m_player.setActive(true); }
    void hideEvent(QHideEvent* /*event*/) override { m_player.setActive(false); }
    /// Takes clicks on the view while targets are being chosen.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addPlayback();
    void addWatching();
    void addTargets();
    [[nodiscard]] QString describePlan() const;

    Viewport& m_viewport;
    MissionPlayer m_player;
    QPushButton* m_chooseTargets;
};

}  // namespace fieldlight
