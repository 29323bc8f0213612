#include "core/figure/figure.h"

#include "core/base/pdf.h"
#include "core/figure/annotations.h"
#include "core/figure/variations.h"
#include "core/scene/parameters.h"
#include "core/scene/picture_export.h"

#include <QFileInfo>
#include <QPainter>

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
constexpr int kWrapped = Qt::TextWordWrap;

QFont fontOf(double points, bool bold = false) {
    QFont font;
    font.setFamilies({"Liberation Sans", "Arial", "Helvetica", "DejaVu Sans"});
    font.setPixelSize(roundToInt(points * 254.0 / 72.0));
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

double heightOfText(const QString& text, double points, double width) {
    return QFontMetricsF(fontOf(points)).boundingRect(QRectF(0.0, 0.0, width, 1e5), kWrapped, text).height();
}

QString letterOf(std::size_t index) {
    const auto letter = [](std::size_t i) { return QString(QChar(static_cast<char16_t>('a' + i % 26))); };
    return '(' + (index < 26 ? QString() : letter(index / 26 - 1)) + letter(index) + ')';
}

/// Width over height.
double shapeFor(const Scene& scene) {
    if (scene.view == View::Leaf)
        return 7.0;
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
    if (!QStringList{"pdf", "png", "jpg", "jpeg"}.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
        throw Error(path,
                    Text::tr("Figures are written as PDF, PNG or JPEG. End the name in .pdf, .png or .jpg."));
}

Figure::Figure(const Scene& scene) : m_scene(scene) {
    Variations variations = variationsOf(scene);
    m_panels = std::move(variations.panels);
    m_varied = variations.keys;
    const auto count = static_cast<int>(m_panels.size());
    const int usual = scene.view == View::Leaf ? (count > 6 ? 2 : 1)
                                               : (count <= (scene.view == View::Plant ? 5 : 3)
                                                      ? count
                                                      : static_cast<int>(std::ceil(std::sqrt(count * 1.0))));
    m_columns = std::min(count, variations.columns > 0 ? variations.columns
                                                       : roundToInt(scene.figure.columns.value_or(usual)));
    layOut();
}

void Figure::layOut() {
    const double width = 10.0 * m_scene.figure.widthMm - 2.0 * kMargin;
    m_picture.setWidth((width - (m_columns - 1) * kGutter) / m_columns);
    if (m_picture.width() < 2.5 * kLetterWidth)
        throw BadValue(Text::tr("%1 panels do not fit side by side in %2 mm. Make the figure wider "
                                "(--width), or vary fewer values.")
                           .arg(m_columns)
                           .arg(m_scene.figure.widthMm));
    for (const Panel& panel : m_panels)
        m_captionHeight =
            std::max(m_captionHeight, heightOfText(panel.title, 8.0, m_picture.width() - kLetterWidth) + 6.0);
    const double rows = std::ceil(static_cast<double>(m_panels.size()) / m_columns);
    const double besidesPictures =
        2.0 * kMargin + rows * (m_captionHeight + kGutter) + heightOfText(footnote(), 6.5, width);
    const double room = (kPageHeight * std::max(1.0, width / kPageWidth) - besidesPictures) / rows;
    const double shape = m_varied.contains("view") ? 1.5 : tallestShapeOf(m_panels);
    m_picture.setHeight(
        std::min(m_picture.width() / shape, std::max(room, m_picture.width() / kFlattestShape)));
    for (Panel& panel : m_panels)
        panel.area = {{0, 0}, (m_picture * m_scene.figure.dpi / 254.0).toSize()};
    m_page = {width + 2.0 * kMargin, besidesPictures + rows * m_picture.height()};
    if (std::max(m_page.width(), m_page.height()) * m_scene.figure.dpi / 254.0 > kLargestPicturePx)
        throw BadValue(
            Text::tr(
                "The figure would be more than %1 pixels long. Lower its resolution (--dpi) or its width.")
                .arg(kLargestPicturePx));
}

QString Figure::footnote() const {
    const Scene& first = m_panels.front().scene;
    QStringList shared{"model", "display"};
    if (first.mesh.file().isEmpty())
        shared.prepend("stage");
    if (first.view == View::Leaf && first.rank)
        shared.prepend("rank");
    shared.removeIf([this](const QString& key) { return m_varied.contains(key); });
    QString text =
        Text::tr("Simulated with Fieldlight.") + ' ' + describeValues(first, shared).join(". ") + ". ";
    if (first.colourModel().isCalibrated())
        text += Text::tr("Colours are calibrated on measured leaves.") + ' ';
    if (first.isTraced() && !m_varied.contains("engine"))
        text += Text::tr("Path-traced.") + ' ';
    if (first.sky != Sky::Clear && !m_varied.contains("sky"))
        text += describeValues(first, {"sky"}).front() + ". ";
    if (!m_varied.contains("exposure") &&
        !(m_varied.contains("sky") && first.display == DisplayMode::Photo) && !m_varied.contains("view") &&
        !m_varied.contains("display"))
        text += Text::tr("All panels have one exposure.") + ' ';
    if (std::any_of(m_panels.begin(), m_panels.end(),
                    [](const Panel& panel) { return worstOf(panel.scene.deficiencies); }))
        text += Text::tr("Deficiency severity is an illustrative scale from 0 to 1.");
    return text.trimmed();
}

void Figure::paint(QPainter& painter, const std::vector<QImage>& pictures) const {
    painter.setRenderHints(QPainter::SmoothPixmapTransform | QPainter::TextAntialiasing);
    painter.translate(kMargin, kMargin);
    double bottom = 0.0;
    for (std::size_t i = 0; i < m_panels.size(); ++i) {
        const Panel& panel = m_panels[i];
        const glm::dvec2 cell(static_cast<int>(i) % m_columns, static_cast<int>(i) / m_columns);
        const QRectF caption(cell.x * (m_picture.width() + kGutter),
                             cell.y * (m_captionHeight + m_picture.height() + kGutter), m_picture.width(),
                             m_captionHeight);
        const QRectF area(caption.bottomLeft(), m_picture);
        painter.setPen(Qt::black);
        painter.setFont(fontOf(8.0, true));
        painter.drawText(caption, Qt::AlignLeft, letterOf(i));
        painter.setFont(fontOf(8.0));
        painter.drawText(caption.adjusted(kLetterWidth + (i < 26 ? 0.0 : 12.0), 0.0, 0.0, 0.0), kWrapped,
                         panel.title);
        painter.drawImage(area, pictures[i]);
        painter.setFont(fontOf(7.0));
        Annotator annotator(painter, area);
        annotator.zones(panel);
        annotator.groundKey(panel);
        if (i == 0 || panel.scene.camera != m_panels[i - 1].scene.camera) {
            annotator.scaleBar(panel);
            annotator.northArrow(panel);
        }
        bottom = area.bottom();
    }
    painter.setPen(QColor(60, 60, 60));
    painter.setFont(fontOf(6.5));
    painter.drawText(QRectF(0.0, bottom + kGutter, m_page.width() - 2.0 * kMargin, m_page.height()), kWrapped,
                     footnote());
}

void Figure::save(const QString& path, const std::vector<QImage>& pictures) const {
    if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
        savePdf(path, QFileInfo(path).completeBaseName(), sizeMm(), 1, [&](QPainter& painter, int) {
            painter.scale(0.1, 0.1);
            paint(painter, pictures);
        });
        return;
    }
    const double pixelsPerUnit = m_scene.figure.dpi / 254.0;
    QImage sheet((m_page * pixelsPerUnit).toSize(), QImage::Format_RGB32);
    sheet.fill(Qt::white);
    QPainter painter(&sheet);
    painter.scale(pixelsPerUnit, pixelsPerUnit);
    paint(painter, pictures);
    painter.end();
    sheet.setDotsPerMeterX(roundToInt(1e4 * pixelsPerUnit));
    sheet.setDotsPerMeterY(sheet.dotsPerMeterX());
    exportPicture(path, std::move(sheet), m_scene, PictureKind::Figure);
}

}  // namespace fieldlight
