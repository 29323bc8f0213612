#include "core/figure/view_layout.h"

#include "core/figure/annotations.h"
#include "core/scene/season_status.h"
#include "core/scene/treatments.h"

#include <QImage>
#include <QPainter>

namespace fieldlight {

std::vector<Panel> panelsInView(const Scene& scene) {
    const std::vector<Treatment> treatments = treatmentsOf(scene);
    std::vector<std::size_t> shown;
    for (std::size_t i = 0; i < treatments.size() && scene.comparison.layout != Comparison::Layout::Off;
         ++i) {
        if (treatments[i].compared)
            shown.push_back(i);
    }
    // Where not all fit, the one on the sliders takes the last place.
    const std::size_t room = scene.comparison.layout == Comparison::Layout::Wipe ? 2 : 4;
    if (const auto edited = std::find(shown.begin(), shown.end(), scene.edited);
        edited != shown.end() && static_cast<std::size_t>(edited - shown.begin()) >= room)
        shown[room - 1] = *edited;
    shown.resize(std::min(shown.size(), room));
    if (shown.size() < 2)
        return {{scene, {}}};
    const QStringList labels = treatmentLabels(scene);
    std::vector<Panel> panels;
    for (const std::size_t i : shown) {
        const auto index = static_cast<int>(i);
        panels.push_back(
            {.scene = sceneOf(treatments[i], scene), .title = labels[index], .treatment = index});
        panels.back().scene.comparison = {};
        panels.back().scene.relief =
            scene.comparison.difference ? 0.0 : scene.relief;  // A difference is a measurement.
    }
    useOneRank(panels);
    return panels;
}

void arrangeInView(std::vector<Panel>& panels, const Scene& scene, glm::ivec2 size) {
    const auto count = static_cast<int>(panels.size());
    glm::ivec2 cells = scene.view == View::Leaf ? glm::ivec2(1, count) : glm::ivec2(count, 1);
    if (count > 1 && scene.comparison.layout != Comparison::Layout::SideBySide)
        cells = glm::ivec2(scene.comparison.layout == Comparison::Layout::Grid ? 2 : 1);
    const int gap = std::max(2, size.y / 300);
    const glm::ivec2 each = glm::max((size - gap * (cells - 1)) / cells, 1);
    for (int i = 0; i < count; ++i)
        panels[static_cast<std::size_t>(i)].area = {i % cells.x * (each.x + gap),
                                                    i / cells.x % cells.y * (each.y + gap), each.x, each.y};
    useOneCamera(panels);
}

void paintView(QPainter& painter, const Scene& scene, const std::vector<Panel>& panels,
               const std::vector<QImage>& pictures, glm::ivec2 size) {
    QFont font;
    font.setPixelSize(std::max(10, std::min(size.x / 70, size.y / 50)));
    painter.setFont(font);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    const bool wipe = panels.size() > 1 && scene.comparison.layout == Comparison::Layout::Wipe;
    const int divide = roundToInt(0.01 * scene.comparison.wipePercent * size.x);
    if (panels.size() > 1)
        painter.fillRect(0, 0, size.x, size.y, Qt::white);
    for (std::size_t i = 0; i < panels.size(); ++i) {
        const Panel& panel = panels[i];
        const bool wiped = wipe && i > 0;
        painter.setClipRect(wiped ? panel.area.adjusted(divide, 0, 0, 0) : panel.area);
        if (!pictures.empty())
            painter.drawImage(panel.area, pictures[i]);
        Annotator annotator(painter, panel.area);
        annotator.zones(panel);
        annotator.ranks(panel);
        annotator.scan(panel);

        if (i == 0)
            annotator.groundKey(panel);
        const bool difference = i > 0 && scene.comparison.difference;
        if (!panel.title.isEmpty())
            annotator.title(difference ? Text::tr("%1 against %2").arg(panel.title, panels[0].title)
                                       : panel.title,
                            (wiped ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignTop);
        if (i + 1 == panels.size() && scene.annotate && courseOf(scene) != nullptr)
            annotator.title(dayText(scene),
                            (difference || scene.view == View::Leaf ? Qt::AlignHCenter : Qt::AlignRight) |
                                Qt::AlignBottom);
        if (difference)
            annotator.differenceScale();
        if ((scene.scaleBar || (scene.view == View::Plate && scene.annotate)) && i == 0) {
            annotator.scaleBar(panel);
            annotator.northArrow(panel);
        }
        annotator.contourHeights(panel);
    }
    painter.setClipping(false);
    if (wipe)
        painter.fillRect(QRectF(divide - 0.08 * font.pixelSize(), 0.0, 0.16 * font.pixelSize(), size.y),
                         Qt::white);
}

}  // namespace fieldlight
