#include "core/figure/variations.h"
#include "core/measure/reading_leaf.h"
#include "core/scene/presets.h"
#include "core/scene/treatments.h"
#include "core/world/green_leaves.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

constexpr int kFourthBelowEar = kEarRank - 4;

Scene cropWith(const QString& settings) {
    return sceneWith(settings, wellFedScene());
}

std::map<int, BladeState> bladesWith(const QString& settings) {
    static const Appearance appearance = appearanceFrom({});
    return bladeStatesOf(cropWith(settings), appearance);
}

}  // namespace

/// The model was fitted to these figures from trials, which docs/developers/checks.md cites. So they hold it
/// there, and do not test it.
class FiringTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aWellFedCropStaysGreenAndAShortOneFires() {
        VERIFY_BETWEEN(bladesWith("stage R4").at(kFourthBelowEar).green, 0.9, 1.0);
        VERIFY_BETWEEN(ReadingLeaf::of(cropWith("stage R5")).spad, 52.0, 56.0);
        VERIFY_BETWEEN(bladesWith("stage R4 n-rate 100").at(kFourthBelowEar).green, 0.0, 0.8);
        QVERIFY(std::ranges::count_if(bladesWith("stage R3 n-rate 0"),
                                      [](const auto& blade) { return blade.second.dead > 0.9; }) >= 3);
    }

    void greenLeafAreaFallsAsInHawaii() {
        const auto ratioAt = [](const QString& stage) {
            const auto area = [&](const QString& rate) {
                const Scene scene = cropWith("view plant n-soil 39 stage " + stage + " n-rate " + rate);
                return greenLeafAreaIndex(scene, *requestFor(scene).world);
            };
            return area("0") / area("200");
        };
        VERIFY_NEAR(ratioAt("R1"), 3.24 / 4.58, 0.02);
        VERIFY_BETWEEN(ratioAt("R4"), 0.45, 0.6);
    }

    void chlorophyllByRankIsALopsidedBell() {
        const std::map<int, BladeState> blades = bladesWith("stage R1");
        QCOMPARE(
            std::ranges::max_element(blades, {}, [](const auto& blade) { return blade.second.chlorophyll; })
                ->first,
            kEarRank);
        QVERIFY(blades.at(kEarRank - 7).chlorophyll < 0.95 * blades.at(kEarRank + 7).chlorophyll);
    }

    void theFrontOnlyClimbs() {
        QVERIFY(alwaysHolds([] {
            const int stage =
                roundToInt(anyBetween(0.0, static_cast<double>(GrowthStage::names().size() - 2)));
            const auto shortage = static_cast<float>(anyBetween(0.0, 1.0));
            const float front = Withdrawal::at(GrowthStage(stage), shortage).frontRank;
            RC_ASSERT(Withdrawal::at(GrowthStage(stage + 1), shortage).frontRank >= front);
            RC_ASSERT(Withdrawal::at(GrowthStage(stage), 0.9F * shortage).frontRank <= front);
        }));
    }

    void aStatedCountIsDrawn() {
        for (const auto& [stage, count] :
             {std::pair("V10", 2), {"R1", 1}, {"R1", 3}, {"R3", 2}, {"R3", 4}, {"R4", 5}, {"R5", 6}})
            QCOMPARE(firedLeavesAmong(bladesWith(QString("stage %1 fired-leaves %2").arg(stage).arg(count)),
                                      cropWith(QString("stage ") + stage).stage),
                     count);
        const Outcome outcome = runFieldlight({"leaf", "--stage", "R3", "--fired-leaves", "9", "--json"});
        VERIFY_SAYS(outcome.errors, "beyond what is drawn");
        QCOMPARE(outcome.json()["fired_leaves"].toInt(), 6);
        QCOMPARE(outcome.json()["blades"][0]["dead"].toDouble(), 1.0);
    }

    void aFigureOfLeavesComparesOneRank() {
        Scene scene = cropWith("view leaf stage R3");
        scene.figure.vary = QStringList{"n-rate=200,100,0"};
        std::vector<Panel> panels = variationsOf(scene).panels;
        useOneRank(panels);
        QVERIFY(panels[0].scene.rank && panels[0].scene.rank == panels[2].scene.rank);
    }

    void aStarvedZonesDeadLeavesHang() {
        Scene scene = cropWith("level on field-size 30 stage R3 trial strips");
        addTreatment(scene, fromSliders(cropWith("stage R3 n-rate 0"), {.name = "Starved"}));
        const auto world = buildWorld(scene);
        // The mean height of the fourth leaf below the ear, in the control and in the starved strips.
        std::array<glm::dvec2, 2> sums{};
        world->forEachPlant(glm::vec2(-15.0F), glm::vec2(15.0F), [&](const PlantInstance& plant) {
            const int treatment =
                world->field->classes[static_cast<std::size_t>(world->classAt(onMap(plant.foot)))].treatment;
            for (const PlantVertex& vertex :
                 (*world->models)[world->modelOf(plant)].levels().back().vertices) {
                if (PartTag::unpack(vertex.tag).rank == kFourthBelowEar)
                    sums[treatment > 0 ? 1 : 0] += glm::dvec2(vertex.position.y, 1.0);
            }
        });
        VERIFY_BETWEEN(sums[0].x / sums[0].y - sums[1].x / sums[1].y, 0.15, 0.8);
    }

    void aPlatesBladesAreAsLargeAsThePlantsOwn() {
        const std::map<int, glm::vec3> sizes = bladeSizesM(growMaize({}, {}, 1).finest());
        for (const BladeShape& blade : maizeBlades({}, {}, 1)) {
            VERIFY_NEAR(sizes.at(blade.tag.rank).x / blade.lengthM, 1.0, 0.06);
            VERIFY_NEAR(sizes.at(blade.tag.rank).y / blade.widthM, 1.0, 0.06);
        }
    }
};

FIELDLIGHT_SUITE(FiringTest)

}  // namespace fieldlight::test

#include "firing_test.moc"
