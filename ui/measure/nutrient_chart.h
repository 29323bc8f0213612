#pragma once

#include "core/measure/tissue_status.h"

#include <QWidget>

namespace fieldlight {

/// Each nutrient of one sample, as a point beside or within its range of sufficiency.
class NutrientChart : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    void setNutrients(std::vector<JudgedNutrient> nutrients);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<JudgedNutrient> m_nutrients;
};

/// Its value, with an arrow if it is low or high.
[[nodiscard]] QString markedValue(const JudgedNutrient& nutrient);

}  // namespace fieldlight
