#pragma once

#include "ui/viewport.h"

#include <QScrollArea>

class QLabel;

namespace fieldlight {

class SpectrumPlot;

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

/// The colours and spectrum that the sliders give, and those of a leaf that was clicked.
class ColourPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit ColourPanel(Document& document, QWidget* parent = nullptr);

    void showPick(const std::optional<Pick>& pick);

private:
    void showSliders(const Scene& scene);

    QLabel* m_title;
    SwatchPair* m_swatches;
    SpectrumPlot* m_spectrum;
    QLabel* m_pickText;
    SwatchPair* m_pickSwatches;
    std::optional<std::pair<ColourModel, LeafTissue>> m_shown;
};

}  // namespace fieldlight
