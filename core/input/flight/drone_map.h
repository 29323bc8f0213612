#pragma once

#include "core/base/maths.h"
#include "core/input/flight/flight.h"

#include <QRect>

#include <memory>

class GDALDataset;

namespace fieldlight {

/// An affine map of the plane. QTransform takes a pixel that is a millionth of a degree for no size at all.
struct Affine {
    glm::dmat2 steps{1.0};
    glm::dvec2 origin{0.0};

    [[nodiscard]] QPointF map(const QPointF& point) const {
        const glm::dvec2 at = origin + steps * glm::dvec2(point.x(), point.y());
        return {at.x, at.y};
    }
    [[nodiscard]] QPolygonF map(QPolygonF points) const {
        for (QPointF& point : points)
            point = map(point);
        return points;
    }
    [[nodiscard]] Affine inverted() const {
        return {.steps = glm::inverse(steps), .origin = -(glm::inverse(steps) * origin)};
    }
};

/// An orthomosaic that is open. One thread at a time may read it.
class DroneMap {
public:
    /// `bandOrder` replaces what the file says of its bands. Throws unless it has enough of them.
    DroneMap(const QString& path, const QString& bandOrder);
    ~DroneMap();
    Q_DISABLE_COPY_MOVE(DroneMap)

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] const QString& crsWkt() const { return m_crsWkt; }
    [[nodiscard]] QRect bounds() const;
    [[nodiscard]] QSize blockSize() const;
    /// From pixels, whose corners are whole numbers, to the map's coordinates.
    [[nodiscard]] const Affine& toMap() const { return m_toMap; }
    /// From those to metres on the ground, near the map.
    [[nodiscard]] const Affine& toMetres() const { return m_toMetres; }
    [[nodiscard]] bool has(DroneBand band) const { return m_numbers[band] > 0; }
    [[nodiscard]] bool isEncoded() const { return m_isEncoded; }
    [[nodiscard]] const QStringList& assumptions() const { return m_assumptions; }
    /// The same map, for another thread.
    [[nodiscard]] std::unique_ptr<DroneMap> reopened() const;

    /// The bands of a window, one after the other, scaled as the file says. Those that it lacks are zero.
    /// Green is NaN where there are no data.
    struct Window {
        QRect area;
        QSize size;
        std::vector<float> values;

        [[nodiscard]] const float* row(std::size_t band, int y) const {
            return values.data() +
                   (band * static_cast<std::size_t>(size.height()) + static_cast<std::size_t>(y)) *
                       static_cast<std::size_t>(size.width());
        }
    };
    /// Fills in the values for its area, at its size.
    void read(Window& window) const;

private:
    DroneMap() = default;
    void findBands(const QString& bandOrder);
    void guessUnnamedBands();
    void findPlace();
    void markMissing(Window& window) const;

    QString m_path;
    std::shared_ptr<GDALDataset> m_raster;
    QString m_crsWkt;
    Affine m_toMap;
    Affine m_toMetres;
    std::array<int, kDroneBands> m_numbers{};
    int m_alpha = 0;
    bool m_isEncoded = false;
    QStringList m_assumptions;
};

}  // namespace fieldlight
