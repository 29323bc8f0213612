#include "core/figure/figure.h"

#include "core/figure/annotations.h"
#include "core/figure/guide.h"
#include "core/figure/variations.h"
#include "core/formats/file_formats.h"
#include "core/page/page_text.h"
#include "core/scene/picture_export.h"

#include <QFileInfo>
#include <QPainter>

#include <span>

namespace fieldlight {
namespace {

constexpr double kGutter = 14.0;
constexpr double kMargin = 10.0;
constexpr double kLetterWidth = 50.0;
/// A journal's page less room for a legend, in tenths of a millimetre.
constexpr double kPageWidth = 1800.0;
constexpr double kPageHeight = 2250.0;
/// Width over height. Panels are made lower to fit the page, but no lower than this.
constexpr double kFlattestShape = 2.0;

QString letterOf(std::size_t index) {
    const auto letter = [](std::size_t i) { return QString(QChar(static_cast<char16_t>('a' + i % 26))); };
    return '(' + (index < 26 ? QString() : letter(index / 26 - 1)) + letter(index) + ')';
}

/// Width over height.
double shapeFor(const Scene& scene) {
    if (scene.view == View::Leaf)
        return 7.0;
    if (scene.view == View::Plate)
        return scene.stage.heightM() > 1.5F ? 1.2 : 1.5;
    return scene.view == View::Plant
               ? (scene.stage.heightM() > 1.5F || !scene.mesh.file().isEmpty() ? 0.6 : 0.9)
               : 1.5;
}

/// The panels' one camera frames the tallest plant.
double tallestShapeOf(const std::vector<Panel>& panels) {
    double shape = shapeFor(panels.front().scene);
    for (const Panel& panel : panels)
        shape = std::min(shape, shapeFor(panel.scene));
    return shape;
}

}  // namespace

void requireFigureFormat(const QString& path) {
    if (!formats::figures().match(path))
        throw Error(path,
                    Text::tr("Figures are written as PDF, PNG or JPEG. End the name in .pdf, .png or .jpg."));
}

Figure::Figure(const Scene& scene) : m_scene(scene) {
    if (isGuide()) {
        m_panels = guidePanels(scene);
        m_captions = Captions::ofGuide(m_panels);
        layOutGuide();
        return;
    }
    Variations variations = scene.figure.isGuide()
                                ? Variations{.panels = lookAlikePanels(scene), .overview = {}}
                                : variationsOf(scene);
    m_panels = std::move(variations.panels);

    const auto count = static_cast<int>(m_panels.size());
    m_hasOverview = variations.overview.has_value();
    if (variations.overview)
        m_panels.insert(m_panels.begin(), *variations.overview);
    if (scene.figure.page == FigureSettings::Page::Slide) {
        for (Panel& panel : m_panels) {
            if (panel.scene.showsOneSpecimen() && panel.scene.background == Background::Automatic)
                panel.scene.background = Background::White;
        }
        m_columns = variations.columns;
        makeSlides();
        return;
    }
    const int usual =
        scene.view == View::Leaf
            ? (count > 6 ? 2 : 1)
            : (count <= (scene.view == View::Plant || m_hasOverview ? 5 : (scene.view == View::Plate ? 2 : 3))
                   ? count
                   : static_cast<int>(std::ceil(std::sqrt(count * 1.0))));
    m_columns = std::min(count, variations.columns > 0 ? variations.columns
                                                       : roundToInt(scene.figure.columns.value_or(usual)));
    layOut();
}

void Figure::build(const Worlds& known, const Progress& progress) {
    m_panels.resize(static_cast<std::size_t>(m_captions.ofPanels.size()));
    buildWorlds(m_panels, known, progress.step({}, 0.0, 0.8));
    if (m_slides) {
        makeSlides();
        m_slides->arrange(m_panels, progress.step({}, 0.8, 1.0));
        return;
    }
    if (!isGuide())
        layOut();
    useOneCamera(m_panels);
}

void Figure::makeSlides() {
    m_captions = Captions::of(m_scene, m_panels, m_hasOverview);
    m_captions.moveSharedSeverityToFootnote(m_panels);
    m_slides.emplace(m_scene, m_panels, m_captions, m_columns);
    setPage(Slides::kSize);
}

void Figure::layOut() {
    m_captions = Captions::of(m_scene, m_panels, m_hasOverview);
    m_places.clear();
    const double width = 10.0 * m_scene.figure.widthMm - 2.0 * kMargin;
    const double across = (width - (m_columns - 1) * kGutter) / m_columns;
    if (across < 2.5 * kLetterWidth)
        throw BadValue(Text::tr("%1 panels do not fit side by side in %2 mm. Make the figure wider "
                                "(--width), or vary fewer values.")
                           .arg(m_columns)
                           .arg(m_scene.figure.widthMm));
    const auto captionHeightOf = [](const QString& caption, double pictureWidth) {
        return heightOfText(caption, 8.0, pictureWidth - kLetterWidth) + 6.0;
    };
    const QStringList grid = m_captions.ofPanels.mid(m_hasOverview ? 1 : 0);
    double captionHeight = 0.0;
    for (const QString& caption : grid)
        captionHeight = std::max(captionHeight, captionHeightOf(caption, across));
    const bool oneView = std::ranges::all_of(
        m_panels, [&](const Panel& each) { return each.scene.view == m_panels.front().scene.view; });
    const double shape = oneView ? tallestShapeOf(m_panels) : 1.5;
    const auto addPlace = [this](const QRectF& caption, double height) {
        m_places.push_back({caption, {caption.bottomLeft(), QSizeF(caption.width(), height)}});
    };
    if (m_hasOverview)
        addPlace({0.0, 0.0, width, captionHeightOf(m_captions.ofPanels.front(), width)}, width / shape);
    const double top = m_hasOverview ? m_places.front().picture.bottom() + kGutter : 0.0;

    const double rows = std::ceil(static_cast<double>(grid.size()) / m_columns);
    const double besidesPictures = 2.0 * kMargin + top + rows * (captionHeight + kGutter) +
                                   heightOfText(m_captions.footnote, 6.5, width);
    const double room = (kPageHeight * std::max(1.0, width / kPageWidth) - besidesPictures) / rows;
    const double height = std::min(across / shape, std::max(room, across / kFlattestShape));
    for (int i = 0; i < std::ssize(grid); ++i) {
        const glm::dvec2 cell(i % m_columns, i / m_columns);
        addPlace({cell.x * (across + kGutter), top + cell.y * (captionHeight + height + kGutter), across,
                  captionHeight},
                 height);
    }
    setPage({width + 2.0 * kMargin, besidesPictures + rows * height});
}

/// A row for each disorder: its plate, and beside that its words over its blade.
void Figure::layOutGuide() {
    const double width = 10.0 * m_scene.figure.widthMm - 2.0 * kMargin;
    const double left = 0.4 * width;
    const double right = width - left - 2.0 * kGutter;
    const double name = heightOfText("M", 9.0, width) + 6.0;
    double top = 0.0;
    for (std::size_t i = 0; i < m_panels.size(); i += 2) {
        const double words = heightOfText(m_panels[i + 1].title, 8.0, right) + kGutter;
        const double height = std::max(0.27 * width, words + right / 7.0);
        m_places.push_back({{0.0, top, left, name}, {0.0, top + name, left, height}});
        m_places.push_back({{width - right, top + name, right, words},
                            {width - right, top + name + words, right, height - words}});
        top += name + height + kGutter;
    }
    setPage({width + 2.0 * kMargin, top + 2.0 * kMargin + heightOfText(m_captions.footnote, 6.5, width)});
}

void Figure::setPage(const QSizeF& page) {
    for (std::size_t i = 0; i < m_places.size(); ++i)
        m_panels[i].area = {{0, 0},
                            (m_places[i].picture.size() * m_scene.figure.dpi / kPageUnitsPerInch).toSize()};
    m_page = page;
    if (std::max(m_page.width(), m_page.height()) * m_scene.figure.dpi / kPageUnitsPerInch >
        kLargestPicturePx)
        throw BadValue(
            Text::tr(
                "The figure would be more than %1 pixels long. Lower its resolution (--dpi) or its width.")
                .arg(kLargestPicturePx));
}

std::vector<Scene> Figure::scenes() const {
    std::vector<Scene> all(static_cast<std::size_t>(m_captions.ofPanels.size()));
    std::ranges::transform(std::span(m_panels).first(all.size()), all.begin(), &Panel::scene);
    return all;
}

QStringList Figure::warnings(const std::vector<QImage>& pictures) const {
    QStringList all =
        m_scene.figure.isGuide() ? QStringList() : variationWarnings(m_scene.figure.vary, m_scene, scenes());
    QStringList repeats;
    for (std::size_t i = 0;
         i < std::min(pictures.size(), static_cast<std::size_t>(m_captions.ofPanels.size())); ++i) {
        const auto first =
            static_cast<std::size_t>(std::ranges::find(pictures, pictures[i]) - pictures.begin());
        if (first < i)
            repeats << letterOf(first) + " = " + letterOf(i);
    }
    if (!repeats.isEmpty())
        all << Text::tr("Some panels are the same picture: %1. What differs between them has no effect in "
                        "this view.")
                   .arg(repeats.mid(0, 6).join(", "));
    return all;
}

void Figure::paint(QPainter& painter, const std::vector<QImage>& pictures) const {
    painter.translate(kMargin, kMargin);
    double bottom = 0.0;
    for (std::size_t i = 0; i < m_panels.size(); ++i) {
        const Panel& panel = m_panels[i];
        const auto& [caption, area] = m_places[i];
        painter.setPen(Qt::black);
        if (isGuide()) {
            painter.setFont(i % 2 == 0 ? fontOf(9.0, true) : fontOf(8.0));
            painter.drawText(caption, kWrapped, panel.title);
        } else {
            painter.setFont(fontOf(8.0, true));
            painter.drawText(caption, Qt::AlignLeft, letterOf(i));
            painter.setFont(fontOf(8.0));
            painter.drawText(caption.adjusted(kLetterWidth + (i < 26 ? 0.0 : 12.0), 0.0, 0.0, 0.0), kWrapped,
                             m_captions.ofPanels[static_cast<qsizetype>(i)]);
        }
        painter.drawImage(area, pictures[i]);
        painter.setFont(fontOf(7.0));
        if (isGuide() && i % 2 == 1)  // The bar hangs into the gutter, clear of the blade's tip.
            Annotator(painter, area.translated(0.0, 1.5 * kGutter)).scaleBar(panel);
        else
            Annotator(painter, area)
                .all(panel, i == 0 || (!isGuide() && panel.scene.camera != m_panels[i - 1].scene.camera));
        bottom = area.bottom();
    }
    painter.setPen(QColor(60, 60, 60));
    painter.setFont(fontOf(6.5));
    painter.drawText(QRectF(0.0, bottom + kGutter, m_page.width() - 2.0 * kMargin, m_page.height()), kWrapped,
                     m_captions.footnote);
}

bool Figure::isOnPaper(const QString& path) const {
    return isGuide() && m_scene.figure.page == FigureSettings::Page::Automatic &&
           m_scene.figure.widthMm == FigureSettings().widthMm && path.endsWith(".pdf", Qt::CaseInsensitive);
}

QSizeF Figure::sizeMm(const QString& path) const {
    return 0.1 * (isOnPaper(path) ? sizeOf(m_scene.paper) : m_page);
}

QStringList Figure::filesFor(const QString& path) const {
    QStringList files(path);
    const qsizetype dot = path.lastIndexOf('.');
    while (m_slides && files.size() < m_slides->count() && !path.endsWith(".pdf", Qt::CaseInsensitive))
        files << path.left(dot) + '-' + QString::number(files.size() + 1) + path.mid(dot);
    return files;
}

Pages Figure::pages(const std::vector<QImage>& pictures) const {
    return {.title = {},
            .size = m_page,
            .count = m_slides ? m_slides->count() : 1,
            .paint = [this, &pictures](QPainter& painter, int page) {
                m_slides ? m_slides->paint(painter, page, m_panels, pictures) : paint(painter, pictures);
            }};
}

void Figure::save(const QString& path, const std::vector<QImage>& pictures) const {
    if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
        Pages all = isOnPaper(path) ? guideOnPaper(pages(pictures), m_scene) : pages(pictures);
        all.title = QFileInfo(path).completeBaseName();
        all.savePdf(path);
        return;
    }
    const QStringList files = filesFor(path);
    for (int i = 0; i < files.size(); ++i)
        exportPicture(files[i], picture(pictures, i), m_scene, PictureKind::Figure);
}

QImage Figure::picture(const std::vector<QImage>& pictures, int slide) const {
    return pages(pictures).picture(m_scene.figure.dpi, slide);
}

}  // namespace fieldlight
