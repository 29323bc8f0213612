#include "core/figure/guide.h"

#include "core/page/report.h"
#include "core/scene/season_status.h"

#include <QPainter>

namespace fieldlight {

namespace {

const SymptomFacts& factsCalled(const QString& key) {
    return *std::ranges::find(symptoms(), key, &SymptomFacts::key);
}

}  // namespace

std::vector<Panel> lookAlikePanels(const Scene& scene) {
    const SymptomFacts& chosen = factsCalled(scene.figure.guide);
    // A mild case shows too little to tell apart.
    const double severity = std::max(0.8, scene.deficiencies[chosen.symptom]);
    Scene plain = scene;
    plain.treatments.clear();
    plain.edited = 0;
    plain.layout = scene.layout.uniform();
    plain.camera.reset();
    plain.rank.reset();
    plain.reading.reset();
    plain.nitrogenShown = NitrogenShown::AsGiven;
    plain.leafLight = LeafLight::Front;
    plain.background = scene.background == Background::Automatic ? Background::White : scene.background;
    std::vector<Panel> panels;
    for (const QString& key : QStringList(chosen.key) + chosen.guide.lookAlikes) {
        plain.deficiencies = {};
        plain.deficiencies[factsCalled(key).symptom] = severity;
        panels.push_back({plain, factsCalled(key).fullName()});
    }
    return panels;
}

std::vector<Panel> guidePanels(const Scene& scene) {
    std::vector<Panel> panels;
    for (Panel panel : lookAlikePanels(scene)) {
        const SymptomFacts& facts = factsOf(worstOf(panel.scene.deficiencies).value_or(Symptom::nitrogen));
        panel.scene.view = View::Plate;
        panels.push_back(panel);
        panel.scene.view = View::Leaf;
        panels.push_back({panel.scene, facts.lookFor + "\n\n" +
                                           Text::tr("Tell it by: %1").arg(facts.guide.sign) + "\n\n" +
                                           Text::tr("Confirm it: %1").arg(facts.guide.test)});
    }
    return panels;
}

Pages guideOnPaper(const Pages& sheet, const Scene& scene) {
    Report page({}, scene.paper);
    page.addHeading(Text::tr("%1 and its look-alikes, at %2")
                        .arg(factsCalled(scene.figure.guide).fullName(), stageText(scene.stage)),
                    16.0);
    page.addSpace(20.0);
    const double scale =
        std::min(page.width() / sheet.size.width(), (page.heightLeft() - 1.0) / sheet.size.height());
    page.add(scale * sheet.size.height(), [=](QPainter& painter, const QRectF& area) {
        painter.translate(area.topLeft());
        painter.scale(scale, scale);
        sheet.paint(painter, 0);
    });
    return page.pages();
}

}  // namespace fieldlight
