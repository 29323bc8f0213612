#include "core/scene/scene_file.h"
#include "tests/support/files.h"
#include "tests/support/photograph.h"
#include "tests/support/suite.h"

#include <QDir>

namespace fieldlight::test {

class PhotoCommandTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aFolderAndItsReadingsGiveATableThatCalibrates() {
        const Scratch folder;
        QVERIFY(QDir().mkpath(folder / "scans"));
        const SyntheticScan scan;
        QByteArray readings = "picture,cab\n";
        for (const QByteArray name : {"a.png", "b.tif"}) {
            QVERIFY(scan.picture.save(folder / ("scans/" + name)));
            for (const double chlorophyll : scan.chlorophyll)
                readings += name + ',' + QByteArray::number(chlorophyll) + '\n';
        }
        folder.write("meter.csv", readings);
        const QJsonObject found = runIn(folder, "photo scans meter.csv --auto --paper-white -o leaves.csv "
                                                "--maps maps --keep-in a.fieldlight --json")
                                      .json();
        QVERIFY(found["chart"].isNull());
        QCOMPARE(found["leaves"].toArray().size(), 6);
        const QJsonValue last = found["leaves"][5];
        QCOMPARE(last["picture"], "b.tif");
        VERIFY_NEAR(last["cab"].toDouble(), 30.0, 3.0);
        VERIFY_NEAR(last["green"].toDouble() + last["dead"].toDouble(), 1.0, 0.02);
        for (const QString source : {"leaves.csv", "a.fieldlight"}) {
            const QJsonObject fits = runIn(folder, "fit --json " + source).json();
            QCOMPARE(fits["score"]["samples"], 6);
            VERIFY_NEAR(fits["samples"][5]["cab_interval"][1].toDouble(), last["cab_interval"][1].toDouble(),
                        0.1);
        }
        QCOMPARE(runIn(folder, "fit leaves.csv --calibrate").exitCode, 0);
        QCOMPARE(runIn(folder, "validate leaves.csv").exitCode, 0);

        // The map is darker where there is more chlorophyll.
        const QImage map = QImage(folder / "maps/a.png.map.png").scaled(scan.picture.size());
        QVERIFY(qGray(map.pixel(320, 130)) + 40 < qGray(map.pixel(700, 105)));
        const QByteArray before = contentsOf(folder / "scans/a.png");
        QCOMPARE(runIn(folder, "photo scans --auto -o scans/a.png").exitCode, 1);
        QCOMPARE(contentsOf(folder / "scans/a.png"), before);
        VERIFY_SAYS(runIn(folder, "fit meter.csv").errors, "meter readings");
        VERIFY_SAYS(runIn(folder, "info scans").output, "folder of pictures");
    }

    void aReplyHasNoMetadataOfItsPhotograph() {
        const Scratch folder;
        QVERIFY(bladeOnWhite(Symptom::potassium, 0.7).save(folder / "a.jpg", nullptr, 95));
        QCOMPARE(runProcess({"exiftool", "-overwrite_original", "-GPSLatitude=42.1", "-Artist=Grower",
                             folder / "a.jpg"})
                     .exitCode,
                 0);
        const QJsonObject match =
            runIn(folder,
                  "photo a.jpg --match --leaf-age old --note Call -o reply.jpg --keep-in a.fieldlight --json")
                .json();
        QCOMPARE(match["matches"][0]["key"], "potassium");
        VERIFY_SAYS(match["verdict"].toString(), "not a diagnosis");
        const QString tags = runProcess({"exiftool", folder / "reply.jpg"}).output;
        VERIFY_SAYS(tags, "1080x");
        QVERIFY2(!tags.contains("GPS") && !tags.contains("Grower"), qPrintable(tags));
        const Scene kept = loadScene(folder / "a.fieldlight").scene;
        QCOMPARE(kept.deficiencies[Symptom::potassium], match["matches"][0]["severity"].toDouble());
        QCOMPARE(kept.leaves.photos.at(0).marks.blade.note, "Call");
    }

    void optionsThatDoNotGoTogetherAreRefused() {
        const Scratch folder;
        for (const QString options :
             {"--auto --match", "--auto --blade 1,2,3,4", "--match --own-pigments", "b.jpg --match", ""})
            QCOMPARE(runIn(folder, "photo a.jpg " + options).exitCode, 2);
    }
};

FIELDLIGHT_SUITE(PhotoCommandTest)

}  // namespace fieldlight::test

#include "photo_command_test.moc"
