#pragma once

#include "ui/settings_panel.h"
#include "ui/viewport.h"

class QLabel;
class QListWidget;

namespace fieldlight {

/// The scene's treatments, how they are compared, and what a camera would measure of each.
class TreatmentsPanel : public SettingsPanel {
    Q_OBJECT

public:
    TreatmentsPanel(Document& document, Viewport& viewport, QWidget* parent = nullptr);

private:
    void showTreatments();
    void showReadout(const Frame& frame);

    QListWidget* m_list;
    QLabel* m_readout;
};

}  // namespace fieldlight
