#include "core/field/drawn_zones.h"
#include "core/figure/map_legend.h"
#include "core/figure/zone_outcomes.h"
#include "core/scene/treatments.h"
#include "core/scene/zone_treatments.h"
#include "core/world/views.h"
#include "tests/support/drawing.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

/// A level triangle of 2 ha, cut from north to south.
Scene splitTriangle(const QString& settings = {}) {
    Scene scene = sceneWith("level on view overhead " + settings);
    scene.layout.drawnBoundary = QPolygonF{{-100.0, -100.0}, {100.0, -100.0}, {100.0, 100.0}};
    splitAlong(scene.layout, {0.0, 5.0, 0.0, -5.0}, {{{}, {scene.layout.drawnBoundary}}},
               CropArea::rectangle({}, {9.0F, 9.0F}));
    return scene;
}

}  // namespace

class DrawnZonesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aLineSplitsTheFieldAndThenItsZones() {
        Scene scene = splitTriangle();
        const std::vector<Zone>& zones = scene.layout.drawnZones;
        QCOMPARE(zones.size(), 2U);
        VERIFY_NEAR(areaOf(zones[0]), 5000.0, 0.01);
        VERIFY_NEAR(areaOf(zones[1]), 15000.0, 0.01);
        assignToZone(scene, "Zone 2", "90", Units::Metric);
        const CropArea crop = CropArea::rectangle({}, {9.0F, 9.0F});
        splitAlong(scene.layout, {0.0, 50.0, 1.0, 50.0}, {}, crop);
        QCOMPARE(zones.size(), 3U);
        VERIFY_NEAR(areaOf(zones[2]), 1250.0, 0.01);
        QCOMPARE(scene.layout.treatmentOfZone["Zone 3"], scene.layout.treatmentOfZone["Zone 2"]);
        QVERIFY_THROWS_EXCEPTION(Error, splitAlong(scene.layout, {0.0, 500.0, 1.0, 500.0}, {}, crop));

        moveCorner(scene.layout, {0.0, -100.0}, {20.0, -100.0});
        VERIFY_NEAR(areaOf(zones[0]), 6000.0, 0.01);
        VERIFY_NEAR(areaOf(zones[0]) + areaOf(zones[1]) + areaOf(zones[2]), 20000.0, 0.01);
    }

    void whatIsTypedOnAZoneBecomesItsTreatment() {
        Scene scene;
        const auto typed = [&](const QString& text, Units units = Units::Metric) {
            assignToZone(scene, "A", text, units);
            return treatmentsOf(scene).at(
                static_cast<std::size_t>(treatmentNames(scene).indexOf(scene.layout.treatmentOfZone["A"])));
        };
        for (const char* text : {"120 lb", "120lb/ac", "120 LBS N/acre"})
            VERIFY_NEAR(typed(text).reading.value_or(NitrogenReading()).value, 134.5, 0.01);
        VERIFY_NEAR(typed("120", Units::Us).reading.value_or(NitrogenReading()).value, 134.5, 0.01);
        QCOMPARE(scene.treatments.size(), 2U);
        QCOMPARE(typed("87,5 kg/ha", Units::Us).reading.value_or(NitrogenReading()).value, 87.5);
        QCOMPARE(typed("K 0.5").deficiencies[Symptom::potassium], 0.5);
        QCOMPARE(worstOf(typed("Sulfur deficiency").deficiencies), Symptom::sulfur);
        QCOMPARE(scene.edited, 0);
        QCOMPARE(scene.deficiencies, Deficiencies());
        for (const char* text : {"120 kg/ac", "900", "-5", "1,200", "sulfur 7", "lots"})
            QVERIFY_THROWS_EXCEPTION(BadValue, typed(text));
    }

    void areasAddUpAndYieldsAreTheCurves() {
        Scene scene = splitTriangle("yield-goal 10 grain-price 200 n-price 1");
        assignToZone(scene, "Zone 1", "200", Units::Metric);
        assignToZone(scene, "Zone 2", "100", Units::Metric);
        scene.layout.drawnZones.push_back({"Over the edge", {QRectF(60.0, -150.0, 100.0, 90.0)}});
        assignToZone(scene, "Over the edge", "zinc", Units::Metric);
        const std::shared_ptr<const World> world = buildWorld(scene);
        const std::vector<ZoneOutcome> zones = zoneOutcomes(scene, *world);
        VERIFY_NEAR(zones[0].areaM2 + zones[1].areaM2 + zones[2].areaM2 + zones[3].areaM2,
                    world->crop->areaM2(), 0.01);
        VERIFY_NEAR(zones[2].areaM2, 1600.0, 20.0);
        // Half the optimum leaves a quarter of the loss: of 44%, or of 61% and 34% on the trials' other
        // soils.
        VERIFY_NEAR(zones[0].yield.x, 1.0, 1e-9);
        VERIFY_NEAR(glm::distance(zones[1].yield, glm::dvec3(0.89, 0.8475, 0.915)), 0.0, 1e-9);
        VERIFY_NEAR(zones[1].marginPerHa(scene.map).x, 1680.0, 1e-6);
        QVERIFY(std::isnan(zones[2].yield.x));
        QCOMPARE(zones[0].de00FromBest, 0.0);
        QVERIFY(zones[1].de00FromBest > 0.0);
        QCOMPARE(condensed(zones, 8).size(), 3U);
    }

    void aLargerShortageIsSeenFromFurther() {
        using enum ZoneOutcome::Sight;
        Scene scene = splitTriangle();
        const auto sightOf = [&](const QString& text) {
            assignToZone(scene, "Zone 2", text, Units::Metric);
            return zoneOutcomes(scene, *requestFor(scene).world)[1].sight;
        };
        QCOMPARE(sightOf("180"), None);
        QCOMPARE(sightOf("120 lb"), LowerLeaves);
        QCOMPARE(sightOf("nitrogen 0.9"), Air);
    }

    void aPriceByTheBushelIsNoticed() {
        QVERIFY(priceWarnings(sceneWith("grain-price 4.5/bu n-price 0.6/lb").map).isEmpty());
        VERIFY_SAYS(priceWarnings(sceneWith("grain-price 4.5 n-price 0.6").map).join(' '), "/bu");
        VERIFY_NEAR(sceneWith("yield-goal 200bu/ac").map.yieldGoalTHa.value_or(0.0), 12.55, 0.01);
    }

    void theRoadsideIsWhereZonesMeet() {
        Scene scene = splitTriangle("view roadside");
        assignToZone(scene, "Zone 2", "0", Units::Metric);
        const std::shared_ptr<const World> world = buildWorld(scene);
        const CameraPose pose = poseOf(scene, *world, 1.5F);
        VERIFY_NEAR(pose.eye().y - world->terrain().heightAt(onMap(pose.eye())), 1.65, 0.01);
        VERIFY_BETWEEN(world->crop->distanceM(onMap(pose.eye())), 4.0, 10.0);
        VERIFY_NEAR(pose.target.x, 0.0, 2.0);

        scene.stand = world->terrain().facts().frame.toMap({130.0, -20.0});
        const CameraPose chosen = poseOf(scene, *world, 1.5F);
        VERIFY_NEAR(glm::distance(onMap(chosen.eye()), glm::vec2(130.0F, -20.0F)), 0.0, 0.01);
        VERIFY_NEAR(chosen.forward().x, -1.0, 0.01);
    }
};

FIELDLIGHT_SUITE(DrawnZonesTest)

}  // namespace fieldlight::test

#include "drawn_zones_test.moc"
