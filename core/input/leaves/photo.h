#pragma once

#include "core/optics/colour.h"

#include <QImage>
#include <QPolygonF>

#include <memory>

namespace fieldlight {

/// A photograph or scan, upright, whose pixels can be read as linear sRGB through its ICC profile.
class Photo {
public:
    /// A file with no profile is taken as sRGB.
    explicit Photo(const QString& path);

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] QSize size() const { return m_pixels.size(); }
    /// For showing on screen.
    [[nodiscard]] QImage preview(QSize within) const;

    struct Pixel {
        glm::dvec3 colour;
        bool burnt;  ///< At the top of the file's range in some channel
    };

    /// Those inside an outline; an even selection where there are very many.
    [[nodiscard]] std::vector<Pixel> pixelsIn(const QPolygonF& outline) const;

private:
    QString m_path;
    QImage m_pixels;
    std::shared_ptr<void> m_toLinear;
};

}  // namespace fieldlight
