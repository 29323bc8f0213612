#pragma once

#include "ui/view/viewport.h"

#include <QStatusBar>

namespace fieldlight {

/// Says what is in the view, and shows loading with its progress and a way to cancel it.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(Document& document, Viewport& viewport, QWidget* parent = nullptr);

private:
    [[nodiscard]] QString describe(const World& world, Units units) const;
};

}  // namespace fieldlight
