#include "core/figure/figure.h"
#include "core/jobs/exports.h"
#include "core/plant/symptom.h"
#include "core/scene/presets.h"
#include "core/trace/tracer.h"
#include "tests/support/drawing.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

Deficiencies lacking(Symptom symptom, double severity) {
    Deficiencies deficiencies;
    deficiencies[symptom] = severity;
    return deficiencies;
}

Box boundsOfBlade(const PlantMesh& mesh, int rank) {
    Box box;
    for (const PlantVertex& vertex : mesh.vertices) {
        if (const PartTag tag = PartTag::unpack(vertex.tag); tag.organ == Organ::Blade && tag.rank == rank)
            box.add(vertex.position);
    }
    return box;
}

double pixelsOf(const Grid<glm::vec4>& identity, Organ first, Organ last) {
    return static_cast<double>(std::ranges::count_if(identity.cells(), [&](const glm::vec4& pixel) {
        return pixel.y >= static_cast<float>(first) && pixel.y <= static_cast<float>(last);
    }));
}

double bladePixels(const QString& settings, glm::ivec2 size = {400, 300}) {
    return pixelsOf(layerOf(requestFor(sceneWith("stunting off " + settings), size), Quantity::Identity),
                    Organ::Blade, Organ::Blade);
}

}  // namespace

class WitheringTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanupTestCase() { releaseRenderer(); }

    void aDeadBladeHangsAndKeepsItsArea() {
        const Deficiencies ripe = lacking(Symptom::senescence, 0.75);
        for (std::uint32_t seed = 0; seed < 4; ++seed) {
            const PlantModel living = growMaize({}, {}, seed);
            const PlantModel dead = growMaize({}, {}, seed, {.witheredBy = &ripe});
            const Box hanging = boundsOfBlade(dead.finest(), 11);
            const Box held = boundsOfBlade(living.finest(), 11);
            VERIFY_BETWEEN(glm::length(onMap(hanging.size())) / glm::length(onMap(held.size())), 0.0, 0.5);
            VERIFY_BETWEEN(hanging.size().y, 0.55, 1.0);
            VERIFY_BETWEEN(boundsOfBlade(dead.finest(), 5).low.y, -0.03, 0.5);
            for (const PlantMesh& level : dead.levels())
                VERIFY_NEAR(level.leafAreaM2() / living.finest().leafAreaM2(), 1.0, 0.03);
        }
    }

    void thirstyBladesRollAndStandUp() {
        const Deficiencies thirst = lacking(Symptom::drought, 0.9);
        const PlantModel watered = growMaize(GrowthStage(12), {}, 1);
        const PlantModel dry = growMaize(GrowthStage(12), {}, 1, {.witheredBy = &thirst});
        VERIFY_NEAR(dry.finest().leafAreaM2() / watered.finest().leafAreaM2(), 1.0, 0.02);
        const auto steepnessOf = [](const PlantModel& plant) {
            const glm::vec3 size = boundsOfBlade(plant.finest(), 11).size();
            return size.y / glm::length(onMap(size));
        };
        VERIFY_BETWEEN(steepnessOf(dry) / steepnessOf(watered), 1.5, 10.0);
        QVERIFY(bladePixels("view leaf rank 16 drought 0.9") < 0.75 * bladePixels("view leaf rank 16"));
        const auto coverWith = [](const QString& settings) {
            return measureCanopy(renderer(), requestFor(sceneWith("stunting off stage V10 " + settings)))
                .cover;
        };
        for (const QString size : {"field-size 12", "field-size 300"})
            VERIFY_BETWEEN(coverWith(size + " drought 0.9") / coverWith(size), 0.45, 0.85);
    }

    void deadMarginsNarrowABladeUnlessThatIsSwitchedOff() {
        const double whole = bladePixels("view leaf rank 6");
        VERIFY_BETWEEN(bladePixels("view leaf rank 6 potassium 1") / whole, 0.6, 0.96);
        QCOMPARE(bladePixels("view leaf rank 6 potassium 1 withering off"), whole);
    }

    void anyMeshCurlsAndKeepsItsArea() {
        const PlantModel plant({flatBlade({.rank = 8, .youth = 0.1F}, {}, false)});
        const PlantModel curled = withCurledBlades(plant, lacking(Symptom::senescence, 0.9));
        VERIFY_BETWEEN(curled.bounds().size().z / plant.bounds().size().z, 0.3, 0.8);
        VERIFY_NEAR(curled.finest().leafAreaM2() / plant.finest().leafAreaM2(), 1.0, 0.02);
    }

    void thePlantFillsItsPictureAndShowsItsEar() {
        for (int seed = 1; seed <= 4; ++seed) {
            const Grid<glm::vec4> identity =
                layerOf(requestFor(sceneWith(QString("view plant stage R2 seed %1").arg(seed)), {600, 600}),
                        Quantity::Identity);
            VERIFY_BETWEEN(pixelsOf(identity, Organ::Husk, Organ::Silk) /
                               pixelsOf(identity, Organ::Blade, Organ::Silk),
                           0.04, 0.1);
            const auto isPlant = [](const glm::vec4& pixel) {
                return pixel.y >= static_cast<float>(Organ::Blade);
            };
            const auto& cells = identity.cells();
            VERIFY_BETWEEN((std::find_if(cells.rbegin(), cells.rend(), isPlant).base() -
                            std::find_if(cells.begin(), cells.end(), isPlant)) /
                               (600.0 * 600.0),
                           0.88, 1.0);
        }
    }

    void aPlotShortOfNitrogenIsPlainlyYellower() {
        const auto colourOf = [](const QString& settings) {
            const glm::dvec3 codes =
                meanPixel(renderer()
                              .render(requestFor(sceneWith("view plot stage R1 " + settings)))
                              .copy(0, 45, 240, 55));
            return decodeSrgb(codes / 255.0);
        };
        VERIFY_BETWEEN(deltaE00(colourOf("nitrogen 0.8"), colourOf("")), 7.0, 30.0);
    }

    void aPlateLaysOutEveryBladeByRank() {
        const FrameRequest request = requestFor(sceneWith("view plate stage R1 nitrogen 0.8"), {480, 400});
        const PlateLayout& layout = request.world->plate.value();
        QCOMPARE(layout.rows.size(), 16U);
        QCOMPARE(layout.markedRank, kEarRank);
        const Grid<glm::vec4> identity = layerOf(request, Quantity::Identity);
        const Camera camera =
            Panel{.scene = request.scene, .world = request.world, .area = {0, 0, 480, 400}}.camera();
        for (const PlateLayout::Row& row : layout.rows) {
            const glm::vec3 offset = row.collar + glm::vec3(0.08F, 0.0F, 0.0F) - camera.eye;
            const glm::vec2 pixel = glm::vec2(240, 200) +
                                    glm::vec2(glm::dot(offset, camera.right), -glm::dot(offset, camera.up)) *
                                        200.0F / camera.halfHeightM;
            QCOMPARE(identity(floorToInt(pixel.x), floorToInt(pixel.y)).z, static_cast<float>(row.rank));
        }
        QCOMPARE(request.world->leafAreaIndex,
                 requestFor(sceneWith("view plant stage R1 nitrogen 0.8")).world->leafAreaIndex);
    }

    void backgroundsArePureInBothEngines() {
        for (const QString view : {"leaf", "plant", "plate"}) {
            for (const QString engine : {"realtime", "trace"}) {
                const auto cornerWith = [&](const QString& background) {
                    const Scene scene =
                        sceneWith(QString("view %1 stage V5 samples 2 outlines off engine %2 background %3")
                                      .arg(view, engine, background));
                    return renderView(renderer(), scene, {}, {96, 64})
                        .copy(0, 0, 3, 12)
                        .scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                        .pixelColor(0, 0);
                };
                QCOMPARE(cornerWith("white"), QColor(Qt::white));
                QCOMPARE(cornerWith("black"), QColor(Qt::black));
                const QColor soil = cornerWith("soil");
                QVERIFY2(soil.red() > soil.blue() + 5, qPrintable(view + engine + soil.name()));
            }
        }
    }

    void everyGuideShowsItsLookAlikesOnOnePage() {
        for (const SymptomFacts& facts : symptoms()) {
            if (facts.symptom == Symptom::senescence)
                continue;
            Figure figure(sceneWith("stage V8 guide " + facts.key));
            QCOMPARE(std::ssize(figure.panels()), 2 * (1 + facts.guide.lookAlikes.size()));
            QCOMPARE(worstOf(figure.panels()[0].scene.deficiencies), facts.symptom);
            QCOMPARE(factsOf(worstOf(figure.panels()[2].scene.deficiencies).value()).key,
                     facts.guide.lookAlikes[0]);
            VERIFY_SAYS(figure.panels()[1].title, facts.guide.test);
            VERIFY_BETWEEN(figure.sizeMm().height(), 100.0, 250.0);
        }
    }
};

FIELDLIGHT_SUITE(WitheringTest)

}  // namespace fieldlight::test

#include "withering_test.moc"
