#pragma once

#include "core/base/maths.h"
#include "core/input/flight/flight.h"
#include "core/input/raster/band_roles.h"

#include <QRect>

#include <memory>

namespace fieldlight {

struct MapFiles;

/// A pixel shows the crop above this NDVI.
inline constexpr float kCropNdvi = 0.4F;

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
    /// Throws unless it has enough bands.
    DroneMap(const MapFiles& files, const BandChoice& choice);
    explicit DroneMap(const FlightSource& source);
    ~DroneMap();
    DroneMap& operator=(const DroneMap&) = delete;

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] const QString& crsWkt() const { return m_crsWkt; }
    [[nodiscard]] QRect bounds() const;
    [[nodiscard]] QSize blockSize() const;
    /// From pixels, whose corners are whole numbers, to the map's coordinates.
    [[nodiscard]] const Affine& toMap() const { return m_toMap; }
    /// From those to metres on the ground, near the map.
    [[nodiscard]] const Affine& toMetres() const { return m_toMetres; }
    [[nodiscard]] bool has(DroneBand band) const { return m_numbers[band] > 0; }
    [[nodiscard]] const BandRoles& roles() const { return m_roles; }
    [[nodiscard]] bool isEncoded() const { return m_roles.whiteOfCodes > 0.0F; }
    /// It has only indices: NDVI in the place of red, and NDRE in that of the red edge.
    [[nodiscard]] bool isIndex() const { return m_isIndex; }
    /// Which bands are used, and how the crop is told from soil.
    [[nodiscard]] QStringList notes() const;
    /// The same map, for another thread.
    [[nodiscard]] std::unique_ptr<DroneMap> reopened() const;

    /// The bands of a window, one after the other, scaled as the file says. A picture's codes run to 255.
    /// Bands that it lacks are zero. After them comes `kCrop`.
    struct Window {
        /// NaN where there are no data, 0 on soil, and on the crop its brightness.
        static constexpr std::size_t kCrop = kDroneBands;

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
    DroneMap(const DroneMap&) = default;
    void open();
    void findBands(const BandChoice& choice);
    void findIndexScale();
    void findPlace();
    void findCrop();
    void readBands(Window& window) const;
    void markMissing(Window& window) const;
    [[nodiscard]] float greennessAt(const Window& window, std::size_t cell) const;

    QString m_path;
    std::shared_ptr<const MapFiles> m_files;
    std::shared_ptr<GDALDataset> m_raster;
    /// The files of a stack, where they all have its grid. Reading those is three times as quick as reading
    /// through it.
    std::vector<std::shared_ptr<GDALDataset>> m_stacked;
    QString m_crsWkt;
    Affine m_toMap;
    Affine m_toMetres;
    BandRoles m_roles;
    BandNumbers m_numbers{};
    bool m_isIndex = false;
    float m_indexScale = 1.0F;
    /// Greenness is the normalised difference of these two, or an index itself, and crop has more than this.
    DroneBand m_bright = Infrared;
    DroneBand m_dark = Red;
    float m_cropAbove = kCropNdvi;
};

}  // namespace fieldlight
