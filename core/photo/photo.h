#pragma once

#include "core/base/grid.h"
#include "core/optics/colour.h"

#include <QImage>
#include <QPolygonF>

#include <memory>
#include <optional>

namespace fieldlight {

/// A photograph or scan, upright, whose pixels can be read as linear sRGB through its ICC profile.
class Photo {
public:
    /// A file with no profile is taken as sRGB. `bits` is how many of a 16-bit file's are in use; 0 judges
    /// that by its brightest pixel.
    explicit Photo(const QString& path, int bits = 0);

    /// Fewer than 16, if a 16-bit file uses a small part of its range. Otherwise 0.
    [[nodiscard]] int likelyBits() const { return m_likelyBits; }
    /// Its colour profile, in words.
    [[nodiscard]] const QString& colourSpace() const { return m_colourSpace; }
    /// What had to be guessed. Each starts with the file.
    [[nodiscard]] const QStringList& warnings() const { return m_warnings; }

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] QSize size() const { return m_pixels.size(); }
    /// For showing on screen.
    [[nodiscard]] QImage preview(QSize within) const;

    struct Pixel {
        glm::dvec3 colour;
        bool burnt;  ///< At the top of the file's range in some channel
    };

    /// The pixels inside an outline, on a grid over `area`. It skips evenly where there are very many.
    struct Selection {
        QRectF area;
        Grid<std::optional<Pixel>> cells;

        [[nodiscard]] std::vector<Pixel> pixels() const;
    };

    [[nodiscard]] Selection select(const QPolygonF& outline) const;

private:
    void fillRange(int bits, bool hasProfile);

    int m_likelyBits = 0;
    QString m_colourSpace;
    QStringList m_warnings;
    QString m_path;
    QImage m_pixels;
    std::shared_ptr<void> m_toLinear;
};

/// The pictures in a folder, by their names.
[[nodiscard]] QStringList picturesIn(const QString& folder);

}  // namespace fieldlight
