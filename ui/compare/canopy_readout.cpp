#include "ui/compare/canopy_readout.h"

#include "core/figure/measured_area.h"

#include <QLabel>
#include <QLocale>

namespace fieldlight {
namespace {

QString readoutHtml(const Frame& frame) {
    QString html;
    for (std::size_t i = 0; i < frame.canopies.size(); ++i) {
        const CanopyColour& canopy = frame.canopies[i];
        const CanopyColour& control = frame.canopies[0];
        const World& world = *frame.panels[i].world;
        const QString name =
            frame.panels[i].title.isEmpty() ? Text::tr("Mean colour") : frame.panels[i].title;
        if (i == 0)
            html += "<p>" + describeMeasuredArea(world, frame.panels[i].scene.units).toHtmlEscaped() + "</p>";
        html += "<table width='100%' cellspacing='0'><tr><td bgcolor='" + toQColor(canopy.colour).name() +
                "' width='24'></td><td>&nbsp;<b>" + name.toHtmlEscaped() + "</b></td><td align='right'>" +
                (i > 0 ? "ΔE00&nbsp;" + QLocale().toString(deltaE00(canopy.colour, control.colour), 'f', 1)
                       : toQColor(canopy.colour).name()) +
                "</td></tr></table><table width='100%' cellspacing='0' style='margin-bottom:6px'>";
        const auto values = [](const CanopyColour& of) {
            return glm::dvec4(of.cover, of.excessGreen(), of.vari(), of.dgci());
        };
        std::array<QString, 3> rows;
        for (int k = world.isStand() ? 0 : 1; k < 4; ++k) {  // One plant or blade has no cover.
            const double change = values(canopy)[k] - values(control)[k];
            const QString cell = "<td align='right' width='25%'>";
            rows[0] +=
                cell + "<small>" + QStringList{Text::tr("Cover"), "ExG", "VARI", "DGCI"}[k] + "</small></td>";
            rows[1] += cell + QLocale().toString(values(canopy)[k], 'f', 3) + "</td>";
            rows[2] += cell + (change < 0.0 ? "" : "+") + QLocale().toString(change, 'f', 3) + "</td>";
        }
        html += "<tr>" + rows[0] + "</tr><tr>" + rows[1] + "</tr>" +
                (i > 0 ? "<tr>" + rows[2] + "</tr>" : QString()) + "</table>";
    }
    return html;
}

}  // namespace

QWidget* makeCanopyReadout(Viewport& viewport) {
    auto* readout = new QLabel;
    readout->setObjectName("readout");
    readout->setTextInteractionFlags(Qt::TextSelectableByMouse);
    readout->setMinimumWidth(1);
    readout->setWordWrap(true);
    readout->setToolTip(
        Text::tr("Measured on the plants at a fixed exposure, wherever your camera is. Cover is "
                 "the share of the sown ground that they hide from above."));
    QObject::connect(&viewport, &Viewport::settledChanged, readout, [readout, &viewport](bool settled) {
        readout->setEnabled(settled);
        if (settled)
            readout->setText(readoutHtml(viewport.frame()));
    });
    return readout;
}

}  // namespace fieldlight
