#pragma once

#include "core/figure/panel.h"

#include <QImage>

namespace fieldlight {

/// A comparison sheet: one panel for each value that is varied, or else for each treatment.
class Figure {
public:
    /// Throws BadValue if what is to be varied makes no sense.
    explicit Figure(const Scene& scene);

    /// Each has the size in pixels that the sheet's resolution needs.
    [[nodiscard]] std::vector<Panel>& panels() { return m_panels; }
    [[nodiscard]] QSizeF sizeMm() const { return 0.1 * m_page; }

    /// Writes PDF, PNG or JPEG by the suffix. The panels must have their worlds, and `pictures` one for each.
    void save(const QString& path, const std::vector<QImage>& pictures) const;

private:
    void layOut();
    [[nodiscard]] QString footnote() const;
    void paint(QPainter& painter, const std::vector<QImage>& pictures) const;

    Scene m_scene;
    std::vector<Panel> m_panels;
    QStringList m_varied;
    int m_columns = 1;
    /// In tenths of a millimetre.
    QSizeF m_page;
    QSizeF m_picture;
    double m_captionHeight = 0.0;
};

/// Throws unless `path` names a format that Figure::save writes.
void requireFigureFormat(const QString& path);

}  // namespace fieldlight
