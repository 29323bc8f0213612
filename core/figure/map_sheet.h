#pragma once

#include "core/figure/map_legend.h"
#include "core/page/pages.h"

#include "core/figure/zone_outcomes.h"
#include <QRectF>

class QPainter;

namespace fieldlight {

class Annotator;

/// A one-page map of the field. Only its pictures are pixels.
class MapSheet {
public:
    /// The scene as a map shows it: all of the field, from straight above.
    [[nodiscard]] static Scene sceneFor(Scene scene);

    /// Of such a scene and its world. Throws if that is the globe.
    MapSheet(const Scene& scene, std::shared_ptr<const World> world, double dpi);

    [[nodiscard]] const Panel& panel() const { return m_panel; }
    /// The roadside and then the plates, if it has them. Their worlds are yet to be built.
    [[nodiscard]] std::vector<Panel>& views() { return m_views; }
    [[nodiscard]] std::vector<LegendEntry>& legend() { return m_legend; }
    /// As from zoneOutcomes.
    [[nodiscard]] const std::vector<ZoneOutcome>& outcomes() const { return m_outcomes; }
    /// The first picture is the panel's, without contours. Those of the views follow.
    [[nodiscard]] Pages pages(std::vector<QImage> pictures) const;

private:
    void chooseFills();
    /// Beside the map, as the table does not have each on a row of its own.
    [[nodiscard]] bool listsZones() const;
    [[nodiscard]] bool hasColumn() const { return m_fills.empty() || listsZones(); }
    [[nodiscard]] std::vector<std::pair<QString, double>> fieldAreas() const;
    void layOutViews(double dpi);
    [[nodiscard]] QImage filled(QImage picture) const;
    [[nodiscard]] QString title() const;
    [[nodiscard]] QString footnote(const QString& coordinates) const;
    void paint(QPainter& painter, const std::vector<QImage>& pictures) const;
    void paintViews(QPainter& painter, const std::vector<QImage>& pictures) const;
    void paintZones(Annotator& annotator, const Panel& lined) const;
    /// Returns whether it stayed within the area.
    bool paintColumn(QPainter& painter, const QRectF& area) const;
    void paintColumnToFit(QPainter& painter, const QRectF& area) const;

    Panel m_panel;
    std::vector<LegendEntry> m_legend;
    std::vector<ZoneOutcome> m_outcomes;
    std::vector<ZoneOutcome> m_rows;  ///< Of the table
    std::vector<QColor> m_fills;      ///< One for each row. None where the crop is shown as it looks
    Pages m_table;
    std::vector<Panel> m_views;
    /// In tenths of a millimetre.
    QSizeF m_page;
    QRectF m_frame;
    std::vector<QRectF> m_viewFrames;
    double m_tableTop = 0.0;
};

}  // namespace fieldlight
