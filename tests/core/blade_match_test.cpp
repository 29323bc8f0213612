#include "core/measure/match_on_plant.h"
#include "core/photo/midrib.h"
#include "core/scene/scene_file.h"
#include "core/world/world.h"
#include "tests/support/files.h"
#include "tests/support/photograph.h"
#include "tests/support/suite.h"

#include <QPainter>

namespace fieldlight::test {
namespace {

using Finding = BladeMatch::Finding;

/// `midrib` has each point as shares of the picture's width and height. The lines are model-labelled.
BladeMatch matchOfReal(const QString& name, const QString& midrib) {
    const Photo photo(dataFile("photos/" + name));
    PhotoMarks marks;
    for (const QString& point : midrib.split(' ', Qt::SkipEmptyParts))
        marks.blade.midrib << QPointF(point.section(',', 0, 0).toDouble() * photo.size().width(),
                                      point.section(',', 1).toDouble() * photo.size().height());
    BladeMatch match = matchBlade(photo, marks);
    qInfo("%s: %s", qPrintable(name),
          qPrintable(match.matches.empty() ? match.verdict() : match.matches[0].describe()));
    return match;
}

QString bestOf(const BladeMatch& match) {
    return match.matches.empty() ? "none" : factsOf(match.matches.front().symptom).key;
}

BladeMatch matchOf(const QImage& picture, const BladeMarks& blade = {}) {
    const Scratch scratch;
    picture.save(scratch / "a.png");
    return matchBlade(Photo(scratch / "a.png"), {.blade = blade});
}

}  // namespace

class BladeMatchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void realBladesGetTheirLabels_data() {
        QTest::addColumn<QString>("midrib");
        QTest::addColumn<QString>("label");
        QTest::newRow("N_leaf.jpg")
            << "0,.72 .1,.615 .234,.527 .39,.475 .547,.459 .7,.465 .8,.48 .918,.566 .957,.645"
            << "nitrogen";
        QTest::newRow("K_leaf.jpg") << ".572,.303 .533,.508 .484,.703 .436,.928"
                                    << "potassium";
        QTest::newRow("K_two_leaves.jpg")
            << ".005,.944 .097,.846 .243,.761 .389,.707 .544,.673 .68,.647 .785,.637"
            << "potassium";
        QTest::newRow("K_two_leaves.jpg upper") << ".32,.322 .408,.303 .544,.344 .68,.41 .748,.444"
                                                << "potassium";
        QTest::newRow("P_labelled_leaf.jpg") << "0,.465 .195,.455 .39,.465 .586,.484 .742,.523 .86,.596"
                                             << "phosphorus";
        QTest::newRow("healthy_leaf.jpg") << ".436,.986 .453,.742 .453,.527 .434,.312 .422,.146"
                                          << "none";
        QTest::newRow("small_K.jpg") << ".5,.95 .5,.05"
                                     << "potassium";
        QTest::newRow("small_P.jpg") << ".04,.47 .96,.5"
                                     << "phosphorus";
        QTest::newRow("small_N.jpg") << ".49,.95 .5,.6 .53,.3 .53,.15"
                                     << "nitrogen";
        QTest::newRow("small_Mg.jpg") << ".53,.95 .53,.05"
                                      << "magnesium";
        QTest::newRow("small_Fe.jpg") << ".53,.62 .49,.3 .48,.05"
                                      << "iron";
        QTest::newRow("S_striping.jpg") << ".56,.72 .47,.35 .38,.02"
                                        << "sulfur";
        QTest::newRow("S_whorl.jpg") << ".55,.65 .38,.32 .15,.04"
                                     << "sulfur";
    }

    void realBladesGetTheirLabels() {
        NEEDS_DATA();
        QFETCH(QString, midrib);
        QFETCH(QString, label);
        const QString name = QString(QTest::currentDataTag()).section(' ', 0, 0);
        const QString best = bestOf(matchOfReal(name, midrib));
        if (QStringList{"small_P.jpg", "small_Mg.jpg", "small_Fe.jpg", "S_striping.jpg", "S_whorl.jpg"}
                .contains(name))
            QEXPECT_FAIL("", "A known miss; see docs/accuracy.md.", Continue);
        QCOMPARE(best, label);
    }

    void diseasesGetNoMatch() {
        NEEDS_DATA();
        const QList<std::pair<QString, QString>> diseases{
            {"blight_1", "0,.77 .36,.42 .69,.26 1,.18"},
            {"blight_2", "1,.94 .62,.55 .3,.28 .02,.11"},
            {"blight_3", "0,.79 .46,.52 1,.2"},
            {"blight_4", ".46,.02 .37,.32 .39,.65 .39,.98"},
            {"blight_5", "0,.655 .49,.44 1,.33"},
            {"grey_leaf_spot_1", ".34,1 .4,.47 .41,0"},
            {"grey_leaf_spot_2", "0,.54 .45,.48 .74,.5 .98,.74"},
            {"grey_leaf_spot_3", "0,.66 1,.655"},
            {"grey_leaf_spot_4", ".46,.88 .63,.4 .76,.01"},
            {"grey_leaf_spot_5", ".16,.65 1,.635"},
            {"rust_1", "0,.89 1,.92"},
            {"rust_2", ".26,.91 .485,.52 .74,.22"},
            {"rust_3", "0,.54 .24,.18 .46,0"},
            {"rust_4", ".52,1 .54,0"},
            {"rust_5", ".52,1 .52,0"}};
        int unmatched = 0;
        for (const auto& [name, midrib] : diseases) {
            const BladeMatch match = matchOfReal("diseases/" + name + ".jpg", midrib);
            QVERIFY(match.blade);
            unmatched += match.matches.empty() ? 1 : 0;
        }
        VERIFY_BETWEEN(unmatched, 12, 15);
    }

    void theMidribIsFoundFromBaseToTip() {
        const QPolygonF outline({{500, 80}, {500, 120}, {300, 130}, {100, 100}, {300, 70}});
        const QPolygonF midrib = midribOf(outline);
        VERIFY_BETWEEN(QLineF(midrib.front(), {500, 100}).length(), 0.0, 6.0);
        VERIFY_BETWEEN(QLineF(midrib.back(), {100, 100}).length(), 0.0, 6.0);
    }

    void aPartIsEnoughIfItIsNamed() {
        const QImage picture = bladeOnWhite(Symptom::potassium, 0.7).copy(330, 0, 360, 300);
        const BladeMatch match = matchOf(picture, {.midrib = QPolygonF{QPointF(2, 150), QPointF(358, 150)},
                                                   .part = BladePart::Middle,
                                                   .age = LeafAge::Old});
        QCOMPARE(bestOf(match), "potassium");
        VERIFY_NEAR(match.matches[0].severity, 0.7, 0.15);
    }

    void theLeafsAgeRulesOutTheOthers() {
        const QImage picture = bladeOnWhite(Symptom::zinc, 0.7);
        QCOMPARE(bestOf(matchOf(picture, {.age = LeafAge::Young})), "zinc");
        QCOMPARE(matchOf(picture, {.age = LeafAge::Old}).matches.size(), 0);
    }

    void healthSpotsAndNoBladeAreEachSaid() {
        QImage picture = bladeOnWhite(Symptom::potassium, 0.0);
        QCOMPARE(matchOf(picture).finding, Finding::Healthy);
        for (int i = 0; i < 12; ++i)
            QPainter(&picture).fillRect(120 + 37 * i, 122 + i * 17 % 48, 22, 5, QColor(190, 140, 90));
        QCOMPARE(matchOf(picture).finding, Finding::Spots);
        for (const QPolygonF& midrib :
             {QPolygonF{QPointF(9, 9), QPointF(9, 9)}, QPolygonF{QPointF(-900, 0), QPointF(-90, 0)},
              QPolygonF{QPointF(0, 0), QPointF(9e6, 9e6)}})
            QCOMPARE(matchOf(picture, {.midrib = midrib}).finding, Finding::NoBlade);
        picture.fill(Qt::white);
        QCOMPARE(matchOf(picture).finding, Finding::NoBlade);
    }

    void aBladesOwnPigmentsGoOnThePlantAndIntoTheSceneFile() {
        const Scratch scratch;
        const BladeMatch match = matchOf(bladeOnWhite(Symptom::potassium, 0.7), {.age = LeafAge::Old});
        Scene scene;
        putPigmentsOnPlant(match.blade.value(), match.span, scene);
        saveScene(scratch / "a.fieldlight", scene);
        scene = loadScene(scratch / "a.fieldlight").scene;
        QCOMPARE(scene.deficiencies, Deficiencies());
        const Appearance appearance = appearanceFrom(scene.textures);
        const auto at = [&](float across) {
            return pigmentsAt(scene.condition(), appearance, {.rank = 13, .youth = 0.55F}, {0.7F, across});
        };
        VERIFY_BETWEEN(at(0.12F).x, 35.0, 90.0);
        VERIFY_BETWEEN(at(0.93F).x, 0.0, 10.0);
        VERIFY_BETWEEN(at(0.93F).z, 0.3, 2.0);
        VERIFY_BETWEEN(at(0.12F).z, 0.0, 0.05);
        scene.textures.photographed.truncate(40);
        VERIFY_SAYS(failureOf([&] { static_cast<void>(appearanceFrom(scene.textures)); }),
                    "photographed-pigments");
    }
};

FIELDLIGHT_SUITE(BladeMatchTest)

}  // namespace fieldlight::test

#include "blade_match_test.moc"
