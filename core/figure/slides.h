#pragma once

#include "core/figure/captions.h"
#include "core/figure/close_up.h"

class QPainter;

namespace fieldlight {

/// A figure's panels on 16:9 slides, with words that can be read from the back of a room.
class Slides {
public:
    /// 13⅓ by 7½ inches, in the units of a page.
    static constexpr QSizeF kSize{3386.67, 1905.0};
    /// It gives 1,920 by 1,080 pixels.
    static constexpr int kUsualDpi = 144;

    /// Shares the panels out. Each row of a grid of `across` starts a slide, or without close-ups every
    /// second; 0 is for no grid. Throws BadValue if a caption cannot fit.
    Slides(const Scene& whole, const std::vector<Panel>& panels, const Captions& captions, int across);

    /// Gives the panels, which have their worlds, their areas and cameras, and appends the close-ups.
    void arrange(std::vector<Panel>& panels, const Progress& progress);

    [[nodiscard]] int count() const { return static_cast<int>(m_slides.size()); }
    /// The user's, or one that follows from the slide's panels.
    [[nodiscard]] QString title(int slide) const { return m_slides[static_cast<std::size_t>(slide)].title; }
    /// What is said of a panel's close-up. Empty if it has none.
    [[nodiscard]] QString signOf(std::size_t panel) const;

    void paint(QPainter& painter, int slide, const std::vector<Panel>& panels,
               const std::vector<QImage>& pictures) const;

private:
    struct Slide {
        std::size_t first = 0;
        std::size_t end = 0;
        std::size_t rows = 1;  ///< Of the grid
        QString title{};
        double titlePoints = 0.0;
        QString subtitle{};  ///< What all its panels' captions would say
    };
    struct Cell {
        QStringList lines;  ///< As a sheet would caption it
        QString caption{};
        QRectF whole{};
        QRectF picture{};
        std::optional<CloseUp> closeUp{};
        std::size_t closeUpPanel = 0;
        QRectF blade{};  ///< Upright beside a tall plant, and level under a wide one
        QRectF words{};
    };

    [[nodiscard]] bool share(const std::vector<Panel>& panels, std::size_t rowLength, std::size_t most,
                             std::size_t rows);
    void nameSlide(Slide& slide, const std::vector<Panel>& panels);
    /// False if the captions leave too little for the pictures.
    [[nodiscard]] bool divide(Slide& slide, const std::vector<Panel>& panels);
    void placeCloseUps(const Slide& slide, const std::vector<double>& shapes);
    void paintCell(QPainter& painter, std::size_t index, const std::vector<Panel>& panels,
                   const std::vector<QImage>& pictures) const;

    QString m_title;
    FigureSettings m_settings;
    QString m_footnote;
    std::vector<Slide> m_slides;
    std::vector<Cell> m_cells;
};

}  // namespace fieldlight
