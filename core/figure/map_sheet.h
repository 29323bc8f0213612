#pragma once

#include "core/figure/map_legend.h"
#include "core/page/pages.h"

#include <QRectF>

class QPainter;

namespace fieldlight {

/// A one-page map of the field. Only the picture is pixels.
class MapSheet {
public:
    /// The scene as a map shows it: all of the field, from straight above.
    [[nodiscard]] static Scene sceneFor(Scene scene);

    /// Of such a scene and its world. Throws if that is the globe.
    MapSheet(const Scene& scene, std::shared_ptr<const World> world, double dpi);

    [[nodiscard]] const Panel& panel() const { return m_panel; }
    [[nodiscard]] std::vector<LegendEntry>& legend() { return m_legend; }
    /// `picture` is the panel's, without contours.
    [[nodiscard]] Pages pages(const QImage& picture) const;

private:
    [[nodiscard]] QString title() const;
    [[nodiscard]] QString footnote(const QString& coordinates) const;
    void paint(QPainter& painter, const QImage& picture) const;
    /// Returns whether it stayed within the area.
    bool paintColumn(QPainter& painter, const QRectF& area) const;
    void paintColumnToFit(QPainter& painter, const QRectF& area) const;

    Panel m_panel;
    std::vector<LegendEntry> m_legend;
    /// In tenths of a millimetre.
    QSizeF m_page;
    QRectF m_frame;
};

}  // namespace fieldlight
