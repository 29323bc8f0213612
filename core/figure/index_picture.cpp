#include "core/figure/index_picture.h"

#include "core/base/statistics.h"
#include "core/figure/annotations.h"

#include "core/figure/canopy_colour.h"
#include <QLocale>
#include <QPainter>

namespace fieldlight {
namespace {

/// From pale straw to dark green. It only darkens, so it reads in grey print and with any colour vision.
QColor indexColour(double share) {
    return colourOnRamp({{{255, 247, 200}, {214, 214, 110}, {120, 180, 80}, {35, 125, 75}, {4, 56, 50}}},
                        share);
}

}  // namespace

QImage pictureOfIndex(const Grid<float>& values, const QString& name, const Panel& panel) {
    std::vector<double> some;
    for (std::size_t i = 0; i < values.cells().size(); i += 1 + values.cells().size() / 100'000)
        some.insert(some.end(), std::isnan(values.cells()[i]) ? 0 : 1, values.cells()[i]);
    const double low = std::floor(10.0 * quantile(some, 0.02)) / 10.0;
    const double high = std::max(low + 0.1, std::ceil(10.0 * quantile(some, 0.98)) / 10.0);
    QImage picture(values.columns(), values.rows(), QImage::Format_RGB32);
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x)
            picture.setPixelColor(x, y,
                                  std::isnan(values(x, y))
                                      ? QColor(Qt::white)
                                      : indexColour((values(x, y) - low) / (high - low)));
    }
    QPainter painter(&picture);
    QFont font;
    font.setPixelSize(std::max(10, std::min(picture.width() / 60, picture.height() / 40)));
    painter.setFont(font);
    Annotator annotator(painter, panel.area);
    annotator.title(Text::tr("Simulated %1").arg(name) + " · " +
                    GrowthStage::names()[panel.scene.stage.index()]);
    annotator.colourScale(indexColour,
                          {QLocale().toString(low, 'f', 1), name, QLocale().toString(high, 'f', 1)});
    annotator.scaleBar(panel);
    annotator.northArrow(panel);
    annotator.zoneOutlines(panel, false);
    return picture;
}

}  // namespace fieldlight
