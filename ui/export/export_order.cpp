#include "ui/export/export_order.h"

#include "core/base/files.h"
#include "core/page/pages.h"
#include "core/scene/drivers.h"
#include "core/scene/parameters.h"
#include "core/scene/picture_export.h"

#include <QPainter>
#include <QRegularExpression>

namespace fieldlight {
namespace {

QString shellWord(QString word) {
    static const QRegularExpression kPlain(QRegularExpression::anchoredPattern("[A-Za-z0-9_./,=:+@%-]+"));
    return kPlain.match(word).hasMatch() ? word : '\'' + word.replace('\'', "'\\''") + '\'';
}

/// None if flags alone do not give this scene.
std::optional<QStringList> flagsFor(const Scene& wanted) {
    Scene built;
    QStringList words;
    std::vector<const Parameter*> all;
    for (const Parameter& each : parameters())
        all.push_back(&each);
    // A reading rests on the leaf and the reference, and sets the severity.
    std::ranges::stable_sort(
        all, {}, [](const Parameter* each) { return each->key == "nitrogen" ? 2 : (each->implied ? 1 : 0); });
    for (const Parameter* each : all) {
        const QString text = each->textIn(wanted);
        // With --leaf-n and no --cab, the command would start from a well-fed leaf.
        const bool needed = each->key == "cab" && (wanted.figure.vary.join(' ').contains("leaf-n=") ||
                                                   !parameter("leaf-n").get(wanted).isNull());
        if (text == each->textIn(built) && !needed)
            continue;
        each->assign(built, text);
        stateValue(built, each->key);
        if (each->kind == Parameter::Kind::Flag)
            words << (text == "on" ? "--" : "--no-") + each->key;
        else if (text.startsWith('-') || text.isEmpty())
            words << "--" + each->key + '=' + text;
        else
            words << "--" + each->key << text;
    }
    for (const QString& axis : built.figure.vary = wanted.figure.vary)
        words << "--vary" << axis;
    return built == wanted ? std::optional(words) : std::nullopt;
}

QImage slidesTogether(const Figure& figure, const std::vector<QImage>& pictures) {
    QImage first = figure.picture(pictures);
    const int count = figure.slides()->count();
    if (count == 1)
        return first;
    const int columns = static_cast<int>(std::sqrt(count));
    const QSize cell = first.size() + QSize(12, 12);
    QImage all(cell.width() * columns, cell.height() * ((count + columns - 1) / columns),
               QImage::Format_RGB32);
    all.fill(Qt::gray);
    QPainter painter(&all);
    for (int i = 0; i < count; ++i)
        painter.drawImage(i % columns * cell.width() + 6, i / columns * cell.height() + 6,
                          figure.picture(pictures, i));
    return all;
}

}  // namespace

QString ExportOrder::describe() const {
    if (kind == ExportKind::Map)
        return Text::tr("One page with the whole field from above, its zones, their areas and a legend.") +
               ' ' + priceWarnings(scene.map).join(' ');
    if (!isFigure()) {
        const QString size = Text::tr("%1 × %2 pixels.").arg(pixels.x).arg(pixels.y);
        return dpi <= 0.0 ? size
                          : size + ' ' +
                                Text::tr("It prints at %L1 × %L2 mm.")
                                    .arg(25.4 * pixels.x / dpi, 0, 'f', 0)
                                    .arg(25.4 * pixels.y / dpi, 0, 'f', 0);
    }
    Figure figure(scene);
    if (const Slides* slides = figure.slides())
        return (slides->count() == 1 ? Text::tr("One slide, 16:9.")
                                     : Text::tr("%1 slides, 16:9.").arg(slides->count())) +
               (slides->count() > 1 && scene.figure.closeUps && scene.figure.vary.size() > 1 &&
                        scene.view == View::Plant
                    ? ' ' + Text::tr("Without close-ups, two rows fit on one.")
                    : QString()) +
               ' ' + figure.warnings().join(' ');
    return Text::tr("%1 panels of the present view, on %L2 × %L3 mm.")
               .arg(figure.panels().size())
               .arg(figure.sizeMm().width(), 0, 'f', 0)
               .arg(figure.sizeMm().height(), 0, 'f', 0) +
           ' ' + figure.warnings().join(' ');
}

QStringList ExportOrder::files() const {
    return isFigure() ? Figure(scene).filesFor(path) : QStringList(path);
}

void ExportOrder::checkPath() const {
    if (isFigure())
        requireFigureFormat(path);
    else if (kind == ExportKind::Map)
        requirePdfName(path);
    else
        requireViewFormat(path, scene);
    requireWritablePath(path);
}

QImage ExportOrder::draw(Renderer& renderer, const Worlds& worlds, const Progress& progress,
                         int widthPx) const {
    Scene drawn = scene;
    if (widthPx > 0) {
        drawn.engine = RenderEngine::Realtime;
        drawn.figure.dpi =
            std::min(drawn.figure.dpi,
                     25.4 * widthPx /
                         (kind == ExportKind::Slide ? 0.1 * Slides::kSize.width() : drawn.figure.widthMm));
    }
    if (kind == ExportKind::Map) {
        const double mapDpi = widthPx > 0 ? 25.4 * widthPx / 297.0 : drawn.map.dpi;
        return drawMap(renderer, drawn, worlds, mapDpi, progress).pages.picture(mapDpi);
    }
    if (isFigure()) {
        Figure figure(drawn);
        const std::vector<QImage> pictures = renderFigure(renderer, figure, worlds, progress);
        return figure.slides() != nullptr ? slidesTogether(figure, pictures) : figure.picture(pictures);
    }
    const double scale =
        widthPx > 0 ? std::min(1.0, static_cast<double>(widthPx) / std::max(pixels.x, pixels.y)) : 1.0;
    QImage picture = renderView(renderer, drawn, worlds,
                                glm::max(glm::ivec2(glm::round(scale * glm::dvec2(pixels))), 1), progress);
    if (dpi > 0.0) {
        picture.setDotsPerMeterX(roundToInt(dpi / 0.0254));
        picture.setDotsPerMeterY(picture.dotsPerMeterX());
    }
    return picture;
}

QStringList ExportOrder::write(Renderer& renderer, const Worlds& worlds, const Progress& progress) const {
    checkPath();
    if (isFigure()) {
        Figure figure(scene);
        return exportFigure(renderer, path, figure, worlds, progress);
    }
    if (kind == ExportKind::Map)
        exportMap(renderer, path, scene, worlds, progress);
    else if (formats::pictures().match(path))
        exportPicture(path, draw(renderer, worlds, progress), scene, PictureKind::View);
    else
        exportView(renderer, path, scene, worlds, pixels, progress);
    return {};
}

QString ExportOrder::command(QString& savedScene) const {
    Scene needed = scene;
    needed.bookmarks.clear();
    needed.leaves = {};
    needed.mission = {};
    needed.flight = {};
    if (!isFigure())
        needed.figure = {};
    if (kind == ExportKind::Map)
        needed.camera.reset();
    else
        needed.map = {};
    if (!isFigure() && kind != ExportKind::Map) {
        needed.title.clear();
        needed.paper = Scene().paper;
    }
    QStringList words{"fieldlight", isFigure() ? "compare" : (kind == ExportKind::Map ? "map" : "render")};
    if (const std::optional<QStringList> flags = flagsFor(needed)) {
        words << *flags;
    } else {
        savedScene = freeSceneName(path);
        saveScene(savedScene, needed);
        words << savedScene;
    }
    if (kind == ExportKind::Picture || kind == ExportKind::Plate)
        words << "--size" << QString("%1x%2").arg(pixels.x).arg(pixels.y);
    if (kind == ExportKind::Slide && !words.contains("--view") && words.contains("--page"))
        words << "--view" << parameter("view").textIn(needed);  // Otherwise it would be of single plants.
    words << "-o" << path;
    std::ranges::transform(words, words.begin(), shellWord);
    return words.join(' ');
}

}  // namespace fieldlight
