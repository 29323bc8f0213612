#include "core/jobs/tissue_export.h"

#include "core/base/files.h"
#include "core/measure/tissue_pages.h"
#include "core/scene/treatments.h"

namespace fieldlight {

void exportTissueSummary(FrameSource& renderer, const QString& path, const TissueSummary& summary,
                         const Scene& scene, const Progress& progress) {
    constexpr double kDpi = 300.0;
    requirePdfName(path);
    requireWritablePath(path);
    const QSizeF size = sizeOfTypicalPlant(summary, scene.paper);
    std::vector<Panel> panels;
    for (const TissueGroup& group : summary.groups) {
        const JudgedSample typical = group.typical();
        Scene plant{.nitrogenReference = scene.nitrogenReference,
                    .stage = typical.stage,
                    .seed = scene.seed,
                    .view = size.width() > 0.9 * size.height() ? View::Plate : View::Plant,
                    .background = Background::White};
        putOnSliders(typical.treatmentIn(scene), plant);
        panels.push_back(
            {.scene = plant, .title = {}, .area = {{}, (size * kDpi / kPageUnitsPerInch).toSize()}});
    }
    buildWorlds(panels, {}, progress.step({}, 0.0, 0.2));
    useOneCamera(panels);
    tissueSummaryPage(summary, renderPanels(renderer, panels, progress.step({}, 0.2, 1.0)), scene.paper)
        .savePdf(path);
}

}  // namespace fieldlight
