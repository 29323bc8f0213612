#include "core/input/file_kind.h"
#include "core/optics/colour.h"
#include "core/plots/flight_input.h"
#include "tests/support/made_trial.h"
#include "tests/support/suite.h"

#include <QDir>

namespace fieldlight::test {

/// One made-up trial, as cameras and programs write it.
class DeliveredMapsTest : public QObject {
    Q_OBJECT

    static constexpr double kPaleNdvi = (0.45 - 0.035) / (0.45 + 0.035);
    static constexpr double kPaleNdre = (0.45 - 0.17) / (0.45 + 0.17);
    static constexpr double kPaleSufficiency = 0.45 / 0.17 / (0.5 / 0.15);

    [[nodiscard]] static PlotStudy judge(const QStringList& files, const QString& order = {}) {
        return judgePlots(readFlight({.file = files[0],
                                      .corners = kTrialCorners,
                                      .rows = 4,
                                      .ranges = 2,
                                      .bandOrder = order,
                                      .moreFiles = files.mid(1)}),
                          {}, "range=2");
    }
    /// Each word is a wavelength, and after a colon the band's name.
    [[nodiscard]] static std::vector<MadeBand> bandsAs(const QString& words, float scale = 1.0F,
                                                       float offset = 0.0F) {
        std::vector<MadeBand> bands;
        for (const QString& word : words.split(' '))
            bands.push_back(
                {trialBand(word.section(':', 0, 0).toInt(), scale, offset), word.section(':', 1)});
        return bands;
    }
    [[nodiscard]] static std::vector<MadeBand> colourCodes(float white) {
        std::vector<MadeBand> bands = bandsAs("668 560 475", 3.0F);
        for (MadeBand& band : bands) {
            for (float& value : band.values.cells())
                value = static_cast<float>(std::round(255.0 * encodeSrgb(LinearRgb{value, value, value}).x) /
                                           255.0 * white);
        }
        return bands;
    }
    static QStringList writeBandFiles(const Scratch& folder, const QString& pattern, float paleness = 1.0F) {
        QDir().mkpath(QFileInfo(folder / pattern).path());
        QStringList files;
        for (const auto& [nm, name] :
             {std::pair(475, "blue"), {560, "green"}, {668, "red"}, {717, "red edge"}, {840, "nir"}})
            files << writeBands(folder / pattern.arg(name), {{trialBand(nm, 1.0F, 0.0F, paleness)}});
        return files;
    }

private Q_SLOTS:
    void bandsAreFound_data() {
        QTest::addColumn<QString>("bands");
        QTest::addColumn<bool>("asBytes");
        QTest::addColumn<QString>("says");
        QTest::newRow("ten named") << "444:Blue-444 475:Blue 531:Green-531 560:Green 650:Red-650 668:Red "
                                      "705:RedEdge-705 717:RedEdge 740:RedEdge-740 840:NIR"
                                   << false << "Red edge is band 8";
        QTest::newRow("PlanetScope")
            << "444:coastal_blue 475:blue 531:green_i 560:green 600:yellow 668:red 717:rededge 840:nir"
            << false << "PlanetScope";
        QTest::newRow("Sentinel-2") << "475:B2 560:B3 668:B4 717:B5 740:B6 840:B8 840:B8A" << false
                                    << "704 ± 7.5 nm";
        QTest::newRow("only counted") << "444:B1 475:B2 531:B3 560:B4 600:B5 668:B6 717:B7 840:B8" << false
                                      << "-,blue,-,green,-,red,rededge,nir";
        QTest::newRow("by wavelength") << "840:842nm 717:717nm 668:668nm" << false << "717 nm";
        QTest::newRow("red first") << "668 560 840 717" << false << "red,green,nir,rededge";
        QTest::newRow("with a panchromatic")
            << "475 560 600 668 717 840" << false << "blue,green,-,red,rededge,nir";
        QTest::newRow("two red edges")
            << "475 560 668 717 740 840" << false << "blue,green,red,rededge,-,nir";
        QTest::newRow("red before blue") << "668 560 475 840 717" << false << "red,green,blue,nir,rededge";
        QTest::newRow("tagged as colours and alpha")
            << "560 668 717 840" << true << "tagged as a colour picture's";
        QTest::newRow("tagged red, and blue")
            << "475 560 668 717 840" << true << "blue,green,red,rededge,nir";
        QTest::newRow("near infrared as alpha") << "668 560 475 840" << true << "red,green,blue,nir";
        QTest::newRow("false colour") << "840 668 560" << true << "nir,red,green";
        QTest::newRow("converted camera") << "668 560 840" << true << "red,green,nir";
    }
    void bandsAreFound() {
        QFETCH(QString, bands);
        QFETCH(bool, asBytes);
        QFETCH(QString, says);
        const Scratch folder;
        std::vector<MadeBand> made = bandsAs(bands, asBytes ? 395.0F : 1.0F);
        for (std::size_t i = 0; asBytes && i < 3; ++i)
            made[i].colour = std::array{"Red", "Green", "Blue"}[i];
        const PlotStudy study = judge({writeBands(folder / "map.tif", made, asBytes)});
        VERIFY_SAYS((study.warnings + study.notes).join(' '), says);
        VERIFY_NEAR(study.input.plots[0].ndvi, kPaleNdvi, 0.003);
        if (bands.contains("717"))
            VERIFY_NEAR(study.input.plots[0].ndre, kPaleNdre, 0.003);
        QVERIFY(study.statuses[0].isSurelyShort() && study.statuses[1].severity < 0.05);
    }

    void namesThatNoCropFitsGiveNoSeverityUntilTheUserChooses() {
        const Scratch folder;
        for (const char* bands :
             {"560:Green 668:Red 717:NIR 840:RedEdge", "560:Red 668:Green 717:RedEdge 840:NIR",
              "560:Green 668:NIR 717:RedEdge 840:Red"}) {
            const QString map = writeBands(folder / "map.tif", bandsAs(bands));
            const PlotStudy study = judge({map});
            VERIFY_SAYS(study.verdict(), "not sure which band");
            VERIFY_SAYS(study.warnings.join(' '), "they are green,red,rededge,nir");
            VERIFY_NEAR(judge({map}, "green,red,rededge,nir").statuses[0].sufficiency, kPaleSufficiency,
                        0.002);
        }
        const QString odd = writeBands(folder / "odd.tif", bandsAs("717 840 475 668 560"));
        VERIFY_SAYS(judge({odd}).verdict(), "not sure which band");
        QCOMPARE(judge({odd}, "730,nir,blue,red,green").input.sources[0].wavebands[RedEdge].centreNm, 730.0);
        VERIFY_SAYS(judge({writeBands(folder / "bgr.tif", bandsAs("475 560 668"))}).warnings.join(' '),
                    "or blue,green,red");
    }

    void anOffsetIsTakenOffAndImpossibleReflectanceIsNamed() {
        const Scratch folder;
        const QString bands = "475:B02 560:B03 668:B04 717:B05 840:B08";
        for (const float offset : {0.0F, 1000.0F}) {
            const PlotStudy study = judge({writeBands(folder / "map.tif", bandsAs(bands, 1e4F, offset))});
            VERIFY_NEAR(study.input.plots[0].ndvi, kPaleNdvi, 0.001);
            QCOMPARE(study.warnings.join(' ').contains("offset"), offset > 0.0F);
        }
        for (const glm::vec2 line : {glm::vec2(1.0F, -0.03F), {2.6F, 0.0F}})
            VERIFY_SAYS(judge({writeBands(folder / "map.tif", bandsAs("668:Red 840:NIR", line.x, line.y))})
                            .warnings.join(' '),
                        "calibration");
    }

    void aCameraIsKnownByItsFile() {
        const Scratch folder;
        const auto edgeOf = [&](const QString& name) {
            return judge({writeBands(folder / name, bandsAs("560:Green 668:Red 717:RedEdge 840:NIR"))})
                .input.sources[0]
                .wavebands[RedEdge];
        };
        QCOMPARE(edgeOf("north_M3M.tif"), (Waveband{730, 32}));
        QCOMPARE(edgeOf("Sequoia ortho.tif").centreNm, 735.0);
        QCOMPARE(edgeOf("sentera.tif").centreNm, 715.0);
        QCOMPARE(edgeOf("rededge.tif"), kUsualWavebands[RedEdge]);
    }

    void aColourPictureIsTheSameInAnyType() {
        const Scratch folder;
        std::vector<MadeBand> masked = colourCodes(255.0F);
        const double asBytes =
            judge({writeBands(folder / "bytes.tif", masked, true)}).statuses[0].sufficiency;
        VERIFY_NEAR(asBytes, 0.028 / std::sqrt(0.07 * 0.035) / (0.024 / std::sqrt(0.055 * 0.026)), 0.01);
        for (const float white : {1.0F, 255.0F, 65535.0F}) {
            const QString map = writeBands(folder / "map.tif", colourCodes(white));
            VERIFY_NEAR(judge({map}).statuses[0].sufficiency, asBytes, 1e-4);
            QCOMPARE(identify(map).value().kind, FileKind::Imagery);
        }
        VERIFY_NEAR(
            judge({writeBands(folder / "linear.tif", bandsAs("668 560 475"))}).statuses[0].sufficiency,
            asBytes, 0.01);
        masked.push_back({Grid<float>::generate(48, 48, [](int x, int) { return x < 36 ? 255.0F : 0.0F; }),
                          "", "Undefined"});
        const PlotStudy study = judge({writeBands(folder / "masked.tif", masked, true)});
        VERIFY_NEAR(study.statuses[0].sufficiency, asBytes, 0.002);
        VERIFY_SAYS(study.statuses[3].why, "no data");
    }

    void cropIsToldFromSoilUnderAColourCast() {
        const Scratch folder;
        std::vector<MadeBand> bands = colourCodes(255.0F);
        for (float& red : bands[0].values.cells())
            red *= 0.83F;  // The soil is now greener than it is red.
        const Flight flight =
            readFlight({.file = writeBands(folder / "map.tif", bands, true),
                        .corners = "500000,4599976 500048,4599976 500048,4599952 500000,4599952",
                        .bufferM = 0.0});
        QVERIFY(bands[1].values(0, 40) > bands[0].values(0, 40));
        QCOMPARE(flight.plots[0].cover, 0.5);
    }

    void anIndexAloneIsJudged() {
        const Scratch folder;
        const auto ndre = [](float scale) {
            Grid<float> index = trialBand(840);
            std::ranges::transform(index.cells(), trialBand(717).cells(), index.cells().begin(),
                                   [scale](float infrared, float edge) {
                                       return scale * (infrared - edge) / (infrared + edge);
                                   });
            return index;
        };
        for (const PlotStudy& study : {judge({writeBands(folder / "a.tif", {{ndre(1.0F), "NDRE"}})}),
                                       judge({writeBands(folder / "field_ndre.tif", {{ndre(1e4F)}})}),
                                       judge({writeBands(folder / "b.tif", {{ndre(1.0F)}})}, "ndre")}) {
            VERIFY_NEAR(study.statuses[0].sufficiency, kPaleSufficiency, 1e-4);
            QVERIFY(std::isnan(study.input.plots[0].bands[RedEdge]) && study.statuses[0].isSurelyShort());
        }
        QVERIFY(identify(folder / "field_ndre.tif").value().uses.contains(Use::Plots));
        VERIFY_SAYS(
            failureOf([&] {
                static_cast<void>(judge({writeBands(folder / "c.tif", {{ndre(255.0F), "NDRE"}}, true)}));
            }),
            "stretched");
        VERIFY_SAYS(failureOf([&] { static_cast<void>(judge({folder / "b.tif"})); }), "--band-order");
    }

    void aFileForEachBandIsStacked() {
        const Scratch folder;
        const QStringList files = writeBandFiles(folder, "bands/Red Oak_reflectance_%1.tif");
        QMap<QString, QByteArray> members = filesIn(folder / "bands");
        members["a preview.tif"] = contentsOf(writeBands(folder / "preview.tif", colourCodes(255.0F), true));
        const QString zip = writeZip(folder / "bands.zip", members);
        for (const QStringList& given : {files, {files[2]}, {folder / "bands"}, {zip}}) {
            VERIFY_NEAR(judge(given).statuses[0].sufficiency, kPaleSufficiency, 0.002);
            QCOMPARE(identify(given[0]).value().kind, FileKind::Imagery);
        }
        VERIFY_SAYS(judge({zip}).warnings.join(' '), "not a preview.tif");
        const QString withHeights =
            writeZip(folder / "land.zip", {{"dem.tif", contentsOf(writeSmallDem(folder, "dem.tif"))},
                                           {"ortho.tif", members["a preview.tif"]}});
        QCOMPARE(identify(withHeights).value().kind, FileKind::Dem);
        const QString overwrite = QString("render --aerial bands --layer ndvi -o \"%1\"").arg(files[0]);
        VERIFY_SAYS(runIn(folder, overwrite).errors, "reflectance_blue.tif");
        const Outcome driven = runIn(
            folder, "render --drive cab=bands#NDRE --view overhead --size 32x32 --quality fast -o a.png");
        QVERIFY2(driven.exitCode == 0, qPrintable(driven.errors));
        writeBands(files[4], {{trialBand(840)}}, false, "EPSG:32614");
        VERIFY_SAYS(failureOf([&] { static_cast<void>(judge(files)); }), "same coordinate system");
    }

    void severalFlightsGiveEachPlotsCourse() {
        const Scratch folder;
        writeBandFiles(folder, "trial/2026-07-28/%1.tif", 1.0F);
        writeBandFiles(folder, "trial/2026-07-08/%1.tif", 0.4F);
        const QString options =
            QString(" --corners \"%1\" --rows 4 --ranges 2 --reference range=2 --json").arg(kTrialCorners);
        const Outcome outcome = runIn(
            folder,
            "plots trial/2026-07-28 trial/2026-07-08 --planted 2026-05-01 --n-rate 60 -o a.pdf -o a.gpkg "
            "--save-scene a.fieldlight" +
                options);
        QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.errors));
        const QJsonArray points = outcome.json()["courses"][0]["points"].toArray();
        QCOMPARE(outcome.json()["courses"].toArray().size(), 8);
        QCOMPARE(points[0]["date"], "2026-07-08");
        QVERIFY(points[1]["nitrogen"].toDouble() > points[0]["nitrogen"].toDouble() + 0.2);
        const QJsonValue day =
            runIn(folder, "season --planted 2026-05-01 --n-rate 60 --json").json()["days"][88];
        QCOMPARE(day["date"], "2026-07-28");
        VERIFY_NEAR(points[1]["nitrogen_simulated"].toDouble(), day["nitrogen"].toDouble(), 0.001);
        QCOMPARE(outcome.json()["flights"][1]["stage"], day["stage"]);
        QVERIFY(outcome.json()["flights"][0]["stage"] != outcome.json()["flights"][1]["stage"]);
        VERIFY_SAYS(runProcess({"pdftotext", folder / "a.pdf", "-"}).output, "From flight to flight");
        QCOMPARE(runIn(folder, "plots a.fieldlight --json").json()["courses"], outcome.json()["courses"]);
        QCOMPARE(runIn(folder, "plots trial --planted 2026-05-01 --n-rate 60" + options).json()["courses"],
                 outcome.json()["courses"]);
    }

    void eachRateHasItsOwnSimulatedCourse() {
        const Scratch folder;
        folder.write("means.csv",
                     "plot,N rate (lb/ac),DAP,NDRE\n1,200,70,.55\n2,0,70,.5\n1,200,90,.56\n2,0,90,.45\n");
        const QJsonObject study =
            runIn(folder, "plots means.csv --reference \"N rate (lb/ac)=200\" --planted 2026-05-01 --json")
                .json();
        QCOMPARE(study["flights"][0]["date"], "2026-07-10");
        QVERIFY(study["plots"][3]["nitrogen_simulated"].toDouble() >
                study["plots"][2]["nitrogen_simulated"].toDouble() + 0.3);
    }

    void aSimulatedIndexIsAlsoAPicture() {
        const Scratch folder;
        QCOMPARE(runIn(folder, "render --view overhead --field-size 12 --stage V8 --layer ndvi --samples 1 "
                               "--size 200x150 -o a.png")
                     .exitCode,
                 0);
        const QImage picture(folder / "a.png");
        QCOMPARE(picture.size(), QSize(200, 150));
        QVERIFY(!picture.allGray());
        QCOMPARE(runIn(folder, "render --layer bands -o b.png").exitCode, 1);
    }
};

FIELDLIGHT_SUITE(DeliveredMapsTest)

}  // namespace fieldlight::test

#include "delivered_maps_test.moc"
