#pragma once

#include "core/figure/panel.h"

class QPainter;

namespace fieldlight {

inline constexpr QColor kBoundaryColour(255, 130, 40);

struct ScaleBar {
    QString text;
    double length = 0.0;
};

/// For a panel that is drawn this wide, and in those units. None where no one scale holds.
[[nodiscard]] std::optional<ScaleBar> scaleBarOf(const Panel& panel, double width, double longest);

/// Draws over a panel's picture, which fills `area`. Sizes follow the painter's font.
class Annotator {
public:
    Annotator(QPainter& painter, const QRectF& area);
    ~Annotator();
    Q_DISABLE_COPY_MOVE(Annotator)

    /// What a panel of a figure has. Of panels with one camera, only the first needs to be `scaled`.
    void all(const Panel& panel, bool scaled);
    /// Outlines, labels and a legend, where the camera is above the crop. From the roadside, the zones'
    /// names.
    void zones(const Panel& panel);
    /// Only the outlines and labels. `byName` has the zones' names in place of their treatments or values.
    void zoneOutlines(const Panel& panel, bool byName);
    /// For zones that are filled with colour: dark outlines, and on each as many of its lines of text as fit.
    void filledZones(const Panel& panel, const std::vector<QStringList>& lines);
    void boundary(const Panel& panel);
    /// As vectors, for a picture from straight above that has none of its own.
    void contourLines(const Panel& panel);
    /// They keep clear of all that is drawn before them.
    void contourHeights(const Panel& panel);
    /// What the ground's colours and lines mean, and whether its heights are stretched.
    void groundKey(const Panel& panel);
    /// Where one scale holds: without perspective, or at a single plant.
    void scaleBar(const Panel& panel);
    /// The rank of each blade on a plate, and which is the ear leaf.
    void ranks(const Panel& panel);
    /// The points that a plant was fitted to, coloured by their distance from it.
    void scan(const Panel& panel);
    /// In the overhead and field views.
    void northArrow(const Panel& panel);
    void title(const QString& text, Qt::Alignment corner = Qt::AlignLeft | Qt::AlignTop);
    void differenceScale();
    /// The labels go at its ends and its middle.
    void colourScale(const std::function<QColor(double)>& colourAt, const std::array<QString, 3>& labels);

private:
    static constexpr QColor kPlateColour{20, 20, 20, 175};

    struct Key {
        QColor colour;
        QString text;
    };

    [[nodiscard]] QRectF plate(const QSizeF& size, Qt::Alignment corner);
    [[nodiscard]] std::optional<QPointF> project(const Camera& camera, const glm::vec3& point) const;
    void outline(const Panel& panel, const Zone& zone, const QColor& colour, double weight = 1.0);
    void zonesAhead(const Panel& panel);
    /// False if there is no room for it.
    bool label(const Panel& panel, const Zone& zone, const Key& key);
    [[nodiscard]] QSizeF sizeOfWrapped(const QString& text, double mostWidth) const;
    void legend(const std::vector<Key>& keys);

    QPainter& m_painter;
    QRectF m_area;
    double m_line;  ///< The height of a line of text
    std::vector<QRectF> m_labels;
};

}  // namespace fieldlight
