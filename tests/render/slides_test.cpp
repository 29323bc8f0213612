#include "core/figure/annotations.h"
#include "core/jobs/exports.h"
#include "core/scene/presets.h"
#include "core/scene/scene_file.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/printed.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

Scene slidesOf(const QStringList& vary, const QString& settings = {}) {
    Scene scene = sceneWith(("page slide view plant stage V6 dpi 50 " + settings).trimmed(), wellFedScene());
    scene.figure.vary = vary;
    return scene;
}

/// The larger of the shares of its width and of its height that are not white.
double filledShare(const QImage& picture) {
    QRect used;
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x)
            used |= qBlue(picture.pixel(x, y)) < 225 ? QRect(x, y, 1, 1) : QRect();
    }
    return std::max(1.0 * used.width() / picture.width(), 1.0 * used.height() / picture.height());
}

double metresPerPixel(const Panel& plant) {
    return plant.camera().pixelSizeAt(plant.camera().depthOf(plant.world->specimenBounds().centre()));
}

}  // namespace

class SlidesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSlideIsWideAndItsWordsAreLarge() {
        const Scratch folder;
        Figure figure(slidesOf({"deficiency=N,sulfur,k"}));
        QCOMPARE(exportFigure(renderer(), folder / "a.pdf", figure, {}), QStringList());
        const Printed printed(folder / "a.pdf");
        QCOMPARE(printed.pages, QList{QSizeF(960.0, 540.0)});
        QCOMPARE(printed.faults(4.0), "");
        QVERIFY(printed.embedsItsFonts);
        QStringList large;
        for (const Printed::Word& word : printed.words)
            large << (word.points() >= 18.0 ? word.text : QString());
        QCOMPARE(large.join(' ').simplified(), printed.text().section(" Simulated with", 0, 0));
        for (const char* part : {"Deficiencies in maize at V6", "Nitrogen deficiency", "Sulfur deficiency",
                                 "yellow V", "scorched margins"})
            VERIFY_SAYS(large.join(' '), part);
        QCOMPARE(large.count("cm"), 3);
        VERIFY_SAYS(printed.text(), "Chlorophyll 72.5");
        VERIFY_SAYS(printed.text(), "a severity of 0.7");
    }

    void eachPlantFillsItsPanelUnlessAllHaveOneScale() {
        Figure own(slidesOf({"stage=V3,V8,R1"}, "close-ups off"));
        const std::vector<QImage> pictures = renderFigure(renderer(), own, {});
        QCOMPARE(pictures.size(), 3);
        for (const QImage& picture : pictures)
            VERIFY_BETWEEN(filledShare(picture), 0.85, 0.995);
        Figure shared(slidesOf({"stage=V3,V8,R1"}, "one-scale on"));
        const std::vector<QImage> small = renderFigure(renderer(), shared, {});
        VERIFY_BETWEEN(filledShare(small[0]), 0.03, 0.3);
        VERIFY_BETWEEN(filledShare(small[2]), 0.85, 0.995);
        VERIFY_NEAR(metresPerPixel(shared.panels()[0]) / metresPerPixel(shared.panels()[2]), 1.0, 0.1);
    }

    void theLineEndsOnTheLeafOfTheCloseUp() {
        Figure figure(slidesOf({"deficiency=nitrogen,sulfur,potassium"}, "dpi 100"));
        figure.build({});
        for (std::size_t i = 0; i < 3; ++i) {
            const Panel& plant = figure.panels()[i];
            const CloseUp closeUp = CloseUp::of(plant);
            const int rank = roundToInt(figure.panels()[3 + i].scene.rank.value());
            VERIFY_SAYS(figure.slides()->signOf(i), QString("Leaf %1:").arg(rank));
            QCOMPARE(rank > 6, i == 1);
            // Only that blade's vertices are within a millimetre of it.
            for (const PlantVertex& vertex : plant.world->models->front().finest().vertices) {
                if (glm::distance(plant.world->specimen.value().placed(vertex.position),
                                  closeUp.onPlant.value()) < 0.001F)
                    QCOMPARE(PartTag::unpack(vertex.tag).rank, rank);
            }
            VERIFY_BETWEEN(glm::length(plant.camera().project(closeUp.onPlant.value())), 0.0, 1.0);
        }
    }

    void aSignIsNamedOnlyWhereItShows() {
        Figure figure(slidesOf({"nitrogen=0,0.01,0.8"}));
        figure.build({});
        QVERIFY(!figure.slides()->signOf(0).contains(':'));
        VERIFY_SAYS(figure.slides()->signOf(1), "little to see");
        VERIFY_SAYS(figure.slides()->signOf(2), "yellow V");

        // Late in the season, the leaf that usually shows potassium is dead of other causes.
        Figure late(slidesOf({"nitrogen=0,0.4"}, "stage R2 potassium 0.8"));
        late.build({});
        QVERIFY(late.panels()[3].scene.rank > late.panels()[2].scene.rank);
    }

    void tooManyPanelsBecomeSeveralSlides() {
        QCOMPARE(Figure(slidesOf({"deficiency=healthy,N,P,K"})).slides()->count(), 1);
        QCOMPARE(Figure(slidesOf({"deficiency=healthy,N,P,K,S,Mg,Zn,Fe,Mn"})).slides()->count(), 3);
        QCOMPARE(Figure(slidesOf({"deficiency=N,S,K", "stage=V6,R1"}, "close-ups off")).slides()->count(), 1);
        Scene scene = slidesOf({"deficiency=N,K", "stage=V4,V6"});
        QCOMPARE(Figure(scene).slides()->title(1), "Deficiencies in maize at V6 (2/2)");
        scene.title = "<b>Field day</b>";
        const Scratch folder;
        Figure figure(scene);
        exportFigure(renderer(), folder / "a.png", figure, {});
        QCOMPARE(folder.names(), QStringList({"a-2.png", "a.png"}));
        QCOMPARE(QImage(folder / "a-2.png").size(), QSize(667, 375));
        QVERIFY(loadScene(folder / "a-2.png").scene == scene);
        exportFigure(renderer(), folder / "a.pdf", figure, {});
        VERIFY_SAYS(Printed(folder / "a.pdf").text(1), "<b>Field day</b> (2/2) Growth stage: V6");
        scene.title = QString("word ").repeated(200);
        VERIFY_SAYS(failureOf([&] { const Figure refused(scene); }), "Shorten the title");
    }
};

FIELDLIGHT_SUITE(SlidesTest)

}  // namespace fieldlight::test

#include "slides_test.moc"
