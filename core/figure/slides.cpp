#include "core/figure/slides.h"

#include "core/figure/annotations.h"
#include "core/page/page_text.h"
#include "core/page/pages.h"
#include "core/scene/parameters.h"
#include "core/scene/season_status.h"
#include "core/world/views.h"

#include <QPainter>
#include <QRegularExpression>

#include <set>
#include <span>

namespace fieldlight {
namespace {

constexpr QRectF kSlideArea(90.0, 60.0, Slides::kSize.width() - 180.0, Slides::kSize.height() - 110.0);
constexpr double kSlideGap = 60.0;
constexpr double kCaptionPoints = 22.0;
constexpr double kSmallestPoints = 18.0;  ///< Of all but the footnote
constexpr double kFootnotePoints = 9.0;
constexpr double kScaleBarHeight = 70.0;

bool isOnePlant(const Panel& panel) {
    return panel.scene.view == View::Plant && !panel.scene.showsStand();
}

QString titleFor(std::span<const Panel> panels) {
    std::set<Symptom> shown;
    std::set<int> stages;
    for (const Panel& panel : panels) {
        if (const std::optional<Symptom> worst = worstOf(panel.scene.deficiencies))
            shown.insert(*worst);
        stages.insert(panel.scene.mesh.file().isEmpty() ? panel.scene.stage.index() : -1);
    }
    const QString subject = shown.empty() ? Text::tr("Maize")
                            : shown.size() == 1
                                ? Text::tr("%1 in maize").arg(factsOf(*shown.begin()).fullName())
                                : Text::tr("Deficiencies in maize");
    return stages.size() == 1 && *stages.begin() >= 0
               ? Text::tr("%1 at %2", "a subject and a growth stage")
                     .arg(subject, stageText(panels.front().scene.stage))
               : subject;
}

/// Width over height of the plant as its camera sees it.
double shapeOfPlant(const Panel& plant) {
    const Camera camera = Camera::from(poseOf(plant.scene, *plant.world, 1.0F), {1, 1});
    Box seen;
    for (const glm::vec3& point : specimenPoints(*plant.world))
        seen.add({camera.project(point), 0.0F});
    return seen.empty() ? 1.0 : std::clamp(seen.size().x / std::max(seen.size().y, 1e-6F), 0.2F, 5.0F);
}

CameraPose fillingPose(const Panel& plant) {
    const float aspect = static_cast<float>(plant.area.width()) / static_cast<float>(plant.area.height());
    const CameraPose usual = poseOf(plant.scene, *plant.world, aspect);
    // A seed that is not yet up has nothing to fill a panel with.
    return plant.world->imported || plant.scene.stage.hasEmerged()
               ? centredOn(specimenPoints(*plant.world), usual, aspect, 1.03F)
               : usual;
}

/// Each keeps its own direction, and all have the same distance and the same place for the foot.
void useOneScale(std::vector<Panel>& panels) {
    const auto reachOf = [](const Panel& each) {
        return isOnePlant(each) ? each.scene.camera->distanceM / static_cast<float>(each.area.height())
                                : 0.0F;
    };
    const float reach = reachOf(std::ranges::max(panels, {}, reachOf));
    for (Panel& panel : panels) {
        if (!isOnePlant(panel))
            continue;
        CameraPose& pose = *panel.scene.camera;
        const float distanceM = reach * static_cast<float>(panel.area.height());
        const Camera near = panel.camera();
        float lowest = 1.0F;
        for (const glm::vec3& point : specimenPoints(*panel.world))
            lowest = std::min(lowest, near.project(point).y);
        pose.target += near.up * near.spread * (0.97F * distanceM + lowest * pose.distanceM);
        pose.distanceM = distanceM;
    }
}

/// Over the picture, where no line to a close-up can cross it.
void paintPlainScaleBar(QPainter& painter, const Panel& specimen, const QRectF& picture) {
    const std::optional<ScaleBar> bar = scaleBarOf(specimen, picture.width(), 300.0);
    if (!bar)
        return;
    const QRectF line(picture.left(), picture.top() - 0.5 * kScaleBarHeight - 4.0, bar->length, 8.0);
    painter.fillRect(line, painter.pen().color());
    painter.drawText(QRectF(line.right() + 16.0, line.center().y(), 0.0, 0.0),
                     Qt::AlignVCenter | Qt::TextDontClip, bar->text);
}

/// A ring round the place on the plant, and a line from it to the frame of the close-up.
void paintPointer(QPainter& painter, const QPointF& place, const QRectF& frame) {
    constexpr double kRing = 34.0;
    constexpr double kCorner = 40.0;
    const bool isBeside = frame.height() > frame.width();
    const QLineF line(
        place,
        isBeside
            ? QPointF(frame.left(), std::clamp(place.y(), frame.top() + kCorner, frame.bottom() - kCorner))
            : QPointF(std::clamp(place.x(), frame.left() + kCorner, frame.right() - kCorner), frame.top()));
    painter.drawEllipse(place, kRing, kRing);
    if (line.length() > kRing)
        painter.drawLine(line.pointAt(kRing / line.length()), line.p2());
}

}  // namespace

Slides::Slides(const Scene& whole, const std::vector<Panel>& panels, const Captions& captions, int across)
    : m_title(whole.title.simplified()), m_settings(whole.figure), m_footnote(captions.footnote) {
    for (const QString& caption : captions.ofPanels)
        m_cells.push_back({caption.split('\n')});
    const auto usual =
        static_cast<std::size_t>(m_settings.columns.value_or(whole.view == View::Plate ? 2.0 : 4.0));
    const std::size_t rowLength = across > 1 ? static_cast<std::size_t>(across) : panels.size();
    const bool hasCloseUps = m_settings.closeUps && std::ranges::any_of(panels, isOnePlant);
    if (!hasCloseUps && rowLength <= usual && whole.view != View::Leaf && share(panels, rowLength, usual, 2))
        return;
    for (std::size_t most = usual; most > 0; --most) {
        if (share(panels, rowLength, most, 1))
            return;
    }
    throw BadValue(Text::tr(
        "The words leave no room for the pictures on a slide. Shorten the title, or the treatments' names."));
}

bool Slides::share(const std::vector<Panel>& panels, std::size_t rowLength, std::size_t most,
                   std::size_t rows) {
    m_slides.clear();
    const std::size_t parts = (rowLength + most - 1) / most;
    for (std::size_t start = 0; start < panels.size(); start += rows * rowLength) {
        const std::size_t count = std::min(rows * rowLength, panels.size() - start);
        for (std::size_t part = 0; part < parts; ++part)
            m_slides.push_back({.first = start + (part * count + parts - 1) / parts,
                                .end = start + ((part + 1) * count + parts - 1) / parts,
                                .rows = count / rowLength});
    }
    return std::ranges::all_of(m_slides, [&](Slide& slide) { return divide(slide, panels); });
}

void Slides::nameSlide(Slide& slide, const std::vector<Panel>& panels) {
    const std::size_t count = slide.end - slide.first;
    slide.title =
        (m_title.isEmpty() ? titleFor(std::span(panels).subspan(slide.first, count)) : m_title) +
        (m_slides.size() > 1 ? QString(" (%1/%2)").arg(&slide - m_slides.data() + 1).arg(m_slides.size())
                             : QString());
    slide.titlePoints =
        QFontMetricsF(fontOf(32.0, true)).horizontalAdvance(slide.title) < kSlideArea.width() ? 32.0 : 24.0;
    const std::span<Cell> cells = std::span(m_cells).subspan(slide.first, count);
    QStringList shared = cells.front().lines;
    for (const Cell& cell : cells)
        shared.removeIf([&](const QString& line) { return !cell.lines.contains(line); });
    if (std::ranges::any_of(cells, [&](const Cell& cell) { return cell.lines.size() == shared.size(); }))
        shared.clear();
    for (Cell& cell : cells) {
        QStringList own = cell.lines;
        std::stable_partition(own.begin(), own.end(), [&](const QString& line) {
            return !line.startsWith(parameter("stage").label);
        });
        own.removeIf([&](const QString& line) { return shared.contains(line); });
        cell.caption = own.join('\n');
    }
    if (m_title.isEmpty())  // That has the stage.
        shared.removeAll(describeValues(panels[slide.first].scene, {"stage"}).front());
    slide.subtitle = shared.join("; ");
}

bool Slides::divide(Slide& slide, const std::vector<Panel>& panels) {
    nameSlide(slide, panels);
    const std::span<const Panel> own = std::span(panels).subspan(slide.first, slide.end - slide.first);
    const double head =
        heightOfText(slide.title, slide.titlePoints, kSlideArea.width(), true) +
        (slide.subtitle.isEmpty() ? 0.0 : heightOfText(slide.subtitle, kCaptionPoints, kSlideArea.width()));
    const QRectF room = kSlideArea.adjusted(
        0.0, head + 40.0, 0.0, -heightOfText(m_footnote, kFootnotePoints, kSlideArea.width()) - 36.0);
    const int count = static_cast<int>(own.size());
    const bool arePlants = std::ranges::all_of(own, isOnePlant);
    const int columns =
        own.front().scene.view == View::Leaf
            ? 1
            : (count == 4 && !arePlants && !m_settings.columns ? 2 : count / static_cast<int>(slide.rows));
    const int rows = count / columns;
    const QSizeF size((room.width() + kSlideGap) / columns - kSlideGap, (room.height() + 20.0) / rows - 20.0);
    double caption = 0.0;
    for (std::size_t i = slide.first; i < slide.end; ++i) {
        static const QRegularExpression lastNumber(R"( (?=[\d.,]+(\n|$)))");
        QString& text = m_cells[i].caption;
        // Where a caption must wrap, its value is not left alone on a line.
        if (QFontMetricsF(fontOf(kCaptionPoints, true)).size(0, text).width() > size.width())
            text.replace(lastNumber, QString(QChar::Nbsp));
        caption = std::max(caption, heightOfText(text, kCaptionPoints, size.width(), true) + 14.0);
    }
    for (int i = 0; i < count; ++i) {
        Cell& cell = m_cells[slide.first + static_cast<std::size_t>(i)];
        const glm::dvec2 place(i % columns, i / columns);
        cell.whole = {room.topLeft() +
                          QPointF(place.x * (size.width() + kSlideGap), place.y * (size.height() + 20.0)),
                      size};
        cell.picture = cell.whole.adjusted(0.0, caption, 0.0, 0.0);
    }
    return room.height() > 0.55 * kSize.height() && size.width() > 500.0 &&
           caption < (count > 1 ? 0.33 : 0.5) * size.height();
}

void Slides::placeCloseUps(const Slide& slide, const std::vector<double>& shapes) {
    double words = 0.0;
    for (std::size_t i = slide.first; i < slide.end; ++i)
        words =
            std::max(words, m_cells[i].closeUp
                                ? heightOfText(signOf(i), kSmallestPoints, m_cells[i].whole.width()) + 16.0
                                : 0.0);
    for (std::size_t i = slide.first; i < slide.end; ++i) {
        Cell& cell = m_cells[i];
        if (!cell.closeUp)
            continue;
        const QRectF room = cell.picture.adjusted(0.0, 0.0, 0.0, -words);
        cell.words = {room.left(), room.bottom() + 16.0, room.width(), words};
        const double level = std::min(room.width() / CloseUp::kShape, 0.27 * room.height());
        const double upright = std::min(room.height() / CloseUp::kShape, 0.27 * room.width());
        const QRectF above = room.adjusted(0.0, 0.0, 0.0, -level - 30.0);
        const QRectF beside = room.adjusted(0.0, 0.0, -upright - 16.0, 0.0);
        const auto plantHeightIn = [&](const QRectF& area) {
            return std::min(area.height() - kScaleBarHeight, area.width() / shapes[i]);
        };
        const bool isBeside = plantHeightIn(beside) > plantHeightIn(above);
        cell.picture = isBeside ? beside : above;
        cell.blade = {{},
                      isBeside ? QSizeF(upright, upright * CloseUp::kShape)
                               : QSizeF(level * CloseUp::kShape, level)};
        isBeside ? cell.blade.moveBottomRight(room.bottomRight())
                 : cell.blade.moveBottomLeft(room.bottomLeft());
    }
}

void Slides::arrange(std::vector<Panel>& panels, const Progress& progress) {
    std::vector<double> shapes(panels.size(), HUGE_VAL);
    for (std::size_t i = 0; i < panels.size(); ++i) {
        if (isOnePlant(panels[i]))
            shapes[i] = shapeOfPlant(panels[i]);
        if (isOnePlant(panels[i]) && m_settings.closeUps)
            m_cells[i].closeUp = CloseUp::of(panels[i]);
    }
    for (const Slide& slide : m_slides) {
        // Plants that are about alike are laid out alike.
        const auto own = std::span(shapes).subspan(slide.first, slide.end - slide.first);
        if (const auto [tallest, widest] = std::ranges::minmax(own);
            m_settings.oneScale || widest < 1.5 * tallest)
            std::ranges::fill(own, tallest);
        placeCloseUps(slide, shapes);
    }

    const auto pixelsOf = [&](const QSizeF& size) {
        return QRect({}, (size * m_settings.dpi / kPageUnitsPerInch).toSize().expandedTo({1, 1}));
    };
    for (std::size_t i = 0; i < panels.size(); ++i) {
        m_cells[i].picture.adjust(0.0, panels[i].scene.showsStand() ? 0.0 : kScaleBarHeight, 0.0, 0.0);
        panels[i].area = pixelsOf(m_cells[i].picture.size());
    }
    if (!std::ranges::all_of(panels, isOnePlant)) {
        useOneCamera(panels);
    } else {
        for (Panel& plant : panels)
            plant.scene.camera = fillingPose(plant);
        if (m_settings.oneScale)
            useOneScale(panels);
    }

    std::vector<Panel> blades;
    for (Cell& cell : m_cells) {
        if (!cell.closeUp)
            continue;
        const double length = std::max(cell.blade.width(), cell.blade.height());
        cell.closeUpPanel = panels.size() + blades.size();
        blades.push_back({.scene = cell.closeUp->scene,
                          .title = {},
                          .area = pixelsOf({length, length / CloseUp::kShape})});
    }
    buildWorlds(blades, {panels.front().world}, progress);
    for (Panel& blade : blades) {
        blade.scene.camera = CloseUp::poseFor(blade);
        panels.push_back(blade);
    }
}

QString Slides::signOf(std::size_t panel) const {
    const std::optional<CloseUp>& closeUp = m_cells[panel].closeUp;
    return closeUp ? closeUp->words : QString();
}

void Slides::paintCell(QPainter& painter, std::size_t index, const std::vector<Panel>& panels,
                       const std::vector<QImage>& pictures) const {
    const Cell& cell = m_cells[index];
    const Panel& panel = panels[index];
    painter.setPen(Qt::black);
    painter.setFont(fontOf(kCaptionPoints, true));
    painter.drawText(cell.whole, kWrapped, cell.caption);
    painter.drawImage(cell.picture, pictures[index]);
    painter.setFont(fontOf(kSmallestPoints));
    if (panel.scene.showsStand()) {
        Annotator(painter, cell.picture).all(panel, true);
    } else {
        Annotator(painter, cell.picture).ranks(panel);
        paintPlainScaleBar(painter, panel, cell.picture);
    }
    if (!cell.closeUp)
        return;
    painter.drawText(cell.words, kWrapped, cell.closeUp->words);
    const QImage& blade = pictures[cell.closeUpPanel];
    painter.drawImage(cell.blade, cell.blade.height() > cell.blade.width()
                                      ? blade.transformed(QTransform().rotate(-90.0))
                                      : blade);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(QColor(0, 114, 178), 5.0, Qt::SolidLine, Qt::RoundCap, Qt::MiterJoin));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(cell.blade);
    if (const std::optional<glm::vec3>& place = cell.closeUp->onPlant) {
        const glm::vec2 screen = panel.camera().project(*place);
        paintPointer(painter,
                     cell.picture.center() +
                         0.5 * QPointF(screen.x * cell.picture.width(), -screen.y * cell.picture.height()),
                     cell.blade);
    }
}

void Slides::paint(QPainter& painter, int slide, const std::vector<Panel>& panels,
                   const std::vector<QImage>& pictures) const {
    const Slide& shown = m_slides[static_cast<std::size_t>(slide)];
    painter.setPen(Qt::black);
    painter.setFont(fontOf(shown.titlePoints, true));
    QRectF title;
    painter.drawText(kSlideArea, kWrapped, shown.title, &title);
    painter.setFont(fontOf(kCaptionPoints));
    painter.drawText(kSlideArea.adjusted(0.0, title.height(), 0.0, 0.0), kWrapped, shown.subtitle);
    for (std::size_t i = shown.first; i < shown.end; ++i)
        paintCell(painter, i, panels, pictures);
    painter.setPen(QColor(80, 80, 80));
    painter.setFont(fontOf(kFootnotePoints));
    painter.drawText(kSlideArea, kWrapped | Qt::AlignBottom, m_footnote);
}

}  // namespace fieldlight
