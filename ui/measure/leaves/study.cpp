#include "ui/measure/leaves/study.h"

#include "core/base/text.h"

namespace fieldlight {

QString Study::verdict() const {
    if (!validation)
        return {};
    if (!validation->verdict().isEmpty())
        return validation->verdict();
    const Side side =
        validation->prediction().scores.reflectance.samples > 0 ? Side::Reflectance : Side::Transmittance;
    return Text::tr("The model's colours are off by ΔE00 %L1 on these leaves, where guessing their mean "
                    "colour is off by %L2.")
        .arg(validation->prediction().scores[side].meanDe00, 0, 'f', 1)
        .arg(validation->predictions[Validation::kBaseline].scores[side].meanDe00, 0, 'f', 1);
}

QString Study::details() const {
    return ((validation ? validation->prediction().label + '.'
                        : (table.samples.empty() ? problem : QString())) +
            ' ' + (fitProblem.isEmpty() ? estimates.summary : fitProblem))
        .trimmed();
}

QString Study::matchOf(int row) const {
    const PigmentFit& fit = estimates.fits.at(static_cast<std::size_t>(row));
    const QString name = table.samples.at(static_cast<std::size_t>(row)).id.simplified().left(40);
    return fit.problem.isEmpty() && fit.confident
               ? Text::tr("%1 matches a leaf with %2 µg/cm² of chlorophyll.")
                     .arg(name, fit.describeChlorophyll())
               : name + ": " + (fit.problem.isEmpty() ? fit.describeChlorophyll() : fit.problem);
}

std::vector<PlottedRows> Study::plots() const {
    std::array<Series, 3> points;
    points.fill({.marker = Series::Marker::Circle, .markerSize = table.samples.size() > 60 ? 3.2 : 5.0});
    std::array<std::vector<int>, 3> rows;
    std::size_t validated = 0;
    for (std::size_t i = 0; i < std::min(table.samples.size(), estimates.fits.size()); ++i) {
        const Sample& sample = table.samples[i];
        const Side side = sample.measured.reflectance ? Side::Reflectance : Side::Transmittance;
        const std::size_t place = sample.chemistry ? validated++ : 0;
        if (!sample.measured[side])
            continue;
        const LinearRgb colour = sample.measured[side]->colour;
        const auto add = [&](std::size_t plot, double x, double y) {
            points.at(plot).points << QPointF(x, y);
            points.at(plot).pointColours.push_back(toQColor(colour));
            rows.at(plot).push_back(static_cast<int>(i));
        };
        if (sample.chemistry && validation)
            add(0, toLab(colour).l, toLab(validation->prediction().colours[place][side]).l);
        if (const PigmentFit& fit = estimates.fits[i]; fit.problem.isEmpty() && fit.confident) {
            if (sample.chemistry)
                add(1, sample.chemistry->chlorophyll, fit.tissue.chlorophyll);
            add(2, static_cast<double>(i + 1), fit.tissue.chlorophyll);
        }
    }
    const QRectF used = points[2].points.boundingRect();
    std::vector<PlottedRows> all{
        {Text::tr("Lightness"),
         Chart::oneToOne({points[0]}, Text::tr("Measured lightness, L*"), Text::tr("Modelled lightness, L*")),
         rows[0]},
        {Text::tr("Chlorophyll"),
         Chart::oneToOne({points[1]}, Text::tr("The laboratory's chlorophyll, µg/cm²"), Text::tr("Fitted")),
         rows[1]},
        {Text::tr("Each sample"),
         {.across = Axis::covering({0.0, std::max(4.0, used.right() + 1.0)}, Text::tr("Sample")),
          .up = Axis::covering({0.0, used.bottom() + 1.0}, Text::tr("Chlorophyll, µg/cm²")),
          .series = {points[2]}},
         rows[2]}};
    std::erase_if(all, [](const PlottedRows& each) { return each.rows.empty(); });
    return all;
}

}  // namespace fieldlight
