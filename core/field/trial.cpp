#include "core/field/trial.h"

#include "core/base/random.h"
#include "core/base/text.h"

namespace fieldlight {
namespace {

constexpr float kAlleyM = 2.0F;

/// Where a line along the rows first enters the crop, and last leaves it.
std::optional<glm::vec2> spanInCrop(const CropArea& crop, const glm::vec2& through, const glm::vec2& along,
                                    float middleM) {
    const float stepM = 0.5F * crop.cellM();
    const int steps = roundToInt(glm::length(crop.sizeM()) / stepM);
    std::optional<glm::vec2> span;
    for (int step = -steps; step <= steps; ++step) {
        const float at = middleM + static_cast<float>(step) * stepM;
        if (crop.distanceM(through + at * along) < stepM)
            span = glm::vec2(span ? span->x : at, at);
    }
    return span;
}

}  // namespace

std::vector<Zone> layOutTrial(const Trial& trial, const QStringList& treatments, const Planting& planting,
                              const CropArea& crop, std::uint32_t seed, QStringList& warnings) {
    const glm::mat2 toMap(planting.acrossRows(), planting.alongRows());
    const glm::vec2 heart = crop.innerPoint() * toMap;
    const bool strips = trial.design == Trial::Design::Strips;
    const auto count = static_cast<int>(treatments.size());
    const auto spacingM = static_cast<float>(planting.rowSpacingM);
    const auto lengthM = static_cast<float>(trial.plotLengthM);
    const int firstRow =
        roundToInt(heart.x / spacingM) - trial.rowsPerPlot * count * (strips ? trial.replicates : 1) / 2;

    std::vector<Zone> plots;
    int outside = 0;
    Random random(hashOf(seed, 77));
    for (int replicate = 0; replicate < trial.replicates && trial.design != Trial::Design::None;
         ++replicate) {
        QStringList order = treatments;
        for (int i = count - 1; i > 0 && !strips; --i)
            order.swapItemsAt(i, random.below(i + 1));
        for (int i = 0; i < count; ++i) {
            const glm::vec2 across =
                (static_cast<float>(firstRow + trial.rowsPerPlot * (strips ? replicate * count + i : i)) +
                 glm::vec2(0, trial.rowsPerPlot)) *
                spacingM;
            const float startM =
                heart.y + (static_cast<float>(replicate) - 0.5F * static_cast<float>(trial.replicates)) *
                              (lengthM + kAlleyM);
            const std::optional<glm::vec2> along =
                strips ? spanInCrop(crop, toMap[0] * (0.5F * (across.x + across.y)), toMap[1], heart.y)
                       : glm::vec2(startM, startM + lengthM);
            outside += !along || crop.distanceM(toMap * (0.5F * glm::vec2(across.x + across.y,
                                                                          along->x + along->y))) > 0.0F
                           ? 1
                           : 0;
            if (!along)
                continue;
            QPolygonF ring;
            for (const glm::ivec2 corner : {glm::ivec2(0, 0), {1, 0}, {1, 1}, {0, 1}})
                ring << toQPoint(toMap * glm::vec2(across[corner.x], (*along)[corner.y]));
            plots.push_back({.name = QString::number(100 * (replicate + 1) + i + 1),
                             .rings = {ring},
                             .attributes = {{"treatment", order[i]}, {"block", replicate + 1}}});
        }
    }
    if (outside > 0)
        warnings
            << Text::tr(
                   "%1 of the trial's plots lie outside the crop. Use fewer replicates or smaller plots.")
                   .arg(outside);
    if (!plots.empty() && count < 2)
        warnings << Text::tr("A trial needs at least two treatments. Add another.");
    return plots;
}

}  // namespace fieldlight
