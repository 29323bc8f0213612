#pragma once

#include <QCoreApplication>
#include <cmath>

namespace fieldlight {

/// The translation context of code that has no QObject.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(fieldlight::Text)
};

/// With four digits or all its whole ones, and no exponent: 28000, not 2.8e+04.
[[nodiscard]] inline QString plainNumber(double value) {
    return std::abs(value) >= 1000.0 && std::abs(value) < 1e12 ? QString::number(value, 'f', 0)
                                                               : QString::number(value, 'g', 4);
}

}  // namespace fieldlight
