#pragma once

#include "ui/controls/settings_panel.h"

class QListWidget;

namespace fieldlight {

/// The list of the scene's treatments.
class TreatmentsPanel : public SettingsPanel {
    Q_OBJECT

public:
    explicit TreatmentsPanel(Document& document, QWidget* parent = nullptr);

private:
    void showTreatments();

    QListWidget* m_list;
};

}  // namespace fieldlight
