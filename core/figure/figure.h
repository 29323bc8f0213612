#pragma once

#include "core/figure/slides.h"
#include "core/page/pages.h"

namespace fieldlight {

/// A comparison, as a sheet or as slides: one panel for each value that is varied, or else for each
/// treatment.
class Figure {
public:
    /// Throws BadValue if what is to be varied makes no sense.
    explicit Figure(const Scene& scene);

    /// Gives the panels their worlds and one camera. The words, and so the size, may change a little: only a
    /// world knows which treatments lie in its field.
    void build(const Worlds& known, const Progress& progress = {});

    [[nodiscard]] const Captions& captions() const { return m_captions; }
    /// Each has the size in pixels that the sheet's resolution needs. Slides' close-ups follow those that
    /// have captions.
    [[nodiscard]] const std::vector<Panel>& panels() const { return m_panels; }
    /// Whether the first of those is the field with its strips or zones, across the sheet's whole width.
    [[nodiscard]] bool hasOverview() const { return m_hasOverview; }
    /// Null for a sheet.
    [[nodiscard]] const Slides* slides() const { return m_slides ? &*m_slides : nullptr; }
    /// As it is written to a file of this name.
    [[nodiscard]] QSizeF sizeMm(const QString& path = {}) const;
    /// That, and for further slides that are pictures, names like a-2.png.
    [[nodiscard]] QStringList filesFor(const QString& path) const;
    [[nodiscard]] std::vector<Scene> scenes() const;
    /// About what is varied to no effect. With the pictures, also about panels that came out the same.
    [[nodiscard]] QStringList warnings(const std::vector<QImage>& pictures = {}) const;

    /// The whole sheet or one slide, at its resolution. The panels must have their worlds, and `pictures` one
    /// for each.
    [[nodiscard]] QImage picture(const std::vector<QImage>& pictures, int slide = 0) const;

    /// Writes that as PNG or JPEG, or a PDF, by the suffix.
    void save(const QString& path, const std::vector<QImage>& pictures) const;

private:
    [[nodiscard]] bool isGuide() const {
        return m_scene.figure.isGuide() && m_scene.figure.page != FigureSettings::Page::Slide;
    }
    [[nodiscard]] bool isOnPaper(const QString& path) const;
    [[nodiscard]] Pages pages(const std::vector<QImage>& pictures) const;
    void makeSlides();
    void layOut();
    void layOutGuide();
    void setPage(const QSizeF& page);

    void paint(QPainter& painter, const std::vector<QImage>& pictures) const;

    Scene m_scene;
    std::vector<Panel> m_panels;
    Captions m_captions;
    bool m_hasOverview = false;
    int m_columns = 1;  ///< For slides, 0 unless the panels are a grid
    std::optional<Slides> m_slides;
    /// In tenths of a millimetre.
    QSizeF m_page;
    struct Place {
        QRectF caption;
        QRectF picture;
    };
    std::vector<Place> m_places;
};

/// Throws unless `path` names a format that Figure::save writes.
void requireFigureFormat(const QString& path);

}  // namespace fieldlight
