#pragma once

#include "core/optics/leaf_model.h"

#include <QWidget>

class QLineSeries;
class QValueAxis;

namespace fieldlight {

/// Reflectance and transmittance against wavelength.
class SpectrumPlot : public QWidget {
    Q_OBJECT

public:
    explicit SpectrumPlot(QWidget* parent = nullptr);

    void setBands(const std::vector<BandOptics>& bands);

protected:
    void changeEvent(QEvent* event) override;

private:
    void followPalette();

    QLineSeries* m_reflectance;
    QLineSeries* m_transmittance;
    QValueAxis* m_percent;
};

}  // namespace fieldlight
