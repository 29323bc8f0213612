#pragma once

#include "core/optics/colour.h"

#include <QWidget>

#include <array>

class QLabel;

namespace fieldlight {

/// A reflected and a transmitted colour, side by side, with their values.
class SwatchPair : public QWidget {
    Q_OBJECT

public:
    explicit SwatchPair(QWidget* parent = nullptr);

    void setColours(const LinearRgb& reflected, const LinearRgb& transmitted);

private:
    std::array<QLabel*, 2> m_patches{};
    std::array<QLabel*, 2> m_values{};
};

}  // namespace fieldlight
