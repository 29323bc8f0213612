#include "core/base/gdal_file.h"
#include "core/base/noise.h"
#include "core/base/statistics.h"
#include "core/input/flight/band_table.h"
#include "core/input/flight/plot_means.h"
#include "core/plots/flight_input.h"
#include "core/plots/plot_files.h"
#include "core/scene/presets.h"
#include "core/scene/scene_file.h"
#include "core/trace/band_layers.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include "core/input/elevation/dem_source.h"
#include "core/plots/plot_courses.h"
#include "core/plots/plot_report.h"
#include <QJsonDocument>
#include <gdal_alg.h>
#include <gdal_utils.h>
#include <ogrsf_frmts.h>

namespace fieldlight::test {
namespace {

constexpr glm::dvec2 kMapCorner{441000.0, 4652000.0};
using PixelBands = std::function<double(int band, glm::vec2 place)>;

/// 40 m by 30 m in UTM zone 15N. Places are metres east and south of its corner.
QString writeDroneMap(const Scratch& folder, const QStringList& names, GDALDataType type,
                      const PixelBands& valueAt) {
    const GdalSession gdal;
    const GDALDatasetUniquePtr map(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
        qUtf8Printable(folder / "map.tif"), 400, 300, static_cast<int>(names.size()), type, nullptr));
    std::array<double, 6> steps{kMapCorner.x, 0.1, 0.0, kMapCorner.y, 0.0, -0.1};
    const OGRSpatialReference crs = crsFrom("EPSG:32615");
    map->SetGeoTransform(steps.data());
    map->SetSpatialRef(&crs);
    for (int band = 0; band < names.size(); ++band) {
        Grid<double> values = Grid<double>::generate(
            400, 300, [&](int x, int y) { return valueAt(band, 0.1F * (glm::vec2(x, y) + 0.5F)); });
        map->GetRasterBand(band + 1)->SetDescription(qUtf8Printable(names[band]));
        if (map->GetRasterBand(band + 1)->RasterIO(GF_Write, 0, 0, 400, 300, values.cells().data(), 400, 300,
                                                   GDT_Float64, 0, 0) != CE_None)
            throw std::runtime_error("The map could not be written.");
    }
    return folder / "map.tif";
}

/// Leaves, with strips of soil and spots of shadow.
double speckledCrop(int band, glm::vec2 place) {
    const bool soil = std::fmod(place.x + 0.3F * place.y, 3.0F) < 0.5F;
    const double leaf = std::array{250, 600, 300, 1300, 4500}[static_cast<std::size_t>(band)] *
                        (gradientNoise(place, 9) > 0.3F ? 0.15 : 1.0);
    return (soil ? 1000 + 400 * band : leaf) *
           (1.0 + 0.3 * gradientNoise(3.0F * place, static_cast<std::uint32_t>(band)));
}

/// Rectangles of 6 m by 4 m about these places, turned by 25°.
QString writeTurnedPlots(const Scratch& folder, const std::vector<glm::dvec2>& middles) {
    QJsonArray features;
    for (const glm::dvec2& middle : middles) {
        QJsonArray ring;
        for (const glm::dvec2 corner : {glm::dvec2(-3, -2), {3, -2}, {3, 2}, {-3, 2}, {-3, -2}}) {
            const glm::dvec2 at = kMapCorner + glm::dvec2(middle.x, -middle.y) +
                                  glm::dmat2(0.9063, 0.4226, -0.4226, 0.9063) * corner;
            ring.append(QJsonArray{at.x, at.y});
        }
        features << QJsonObject{
            {"type", "Feature"},
            {"properties", QJsonObject{{"plot", QString("=P%1").arg(features.size())}, {"seed lot", "007"}}},
            {"geometry", QJsonObject{{"type", "Polygon"}, {"coordinates", QJsonArray{} << ring}}}};
    }
    return folder.write(
        "plots.geojson",
        QJsonDocument(QJsonObject{{"type", "FeatureCollection"},
                                  {"features", features},
                                  {"crs", QJsonObject{{"type", "name"},
                                                      {"properties", QJsonObject{{"name", "EPSG:32615"}}}}}})
            .toJson());
}

/// GDAL's own buffer, reprojection and mask of one plot.
Grid<std::uint8_t> gdalMaskOf(const QString& plots, int index, const QString& map, double bufferM) {
    const GdalSession gdal;
    const GDALDatasetUniquePtr shapes(GDALDataset::Open(qUtf8Printable(plots), GDAL_OF_VECTOR));
    const GDALDatasetUniquePtr raster = openRaster(map);
    const OGRGeometryUniquePtr inner(
        OGRFeatureUniquePtr(shapes->GetLayer(0)->GetFeature(index))->GetGeometryRef()->Buffer(-bufferM));
    inner->transformTo(const_cast<OGRSpatialReference*>(raster->GetSpatialRef()));
    Grid<std::uint8_t> mask(raster->GetRasterXSize(), raster->GetRasterYSize());
    const GDALDatasetUniquePtr burnt(GetGDALDriverManager()->GetDriverByName("MEM")->Create(
        "", mask.columns(), mask.rows(), 1, GDT_Byte, nullptr));
    std::array<double, 6> steps{};
    raster->GetGeoTransform(steps.data());
    burnt->SetGeoTransform(steps.data());
    const int band = 1;
    const double one = 1.0;
    OGRGeometryH shape = OGRGeometry::ToHandle(inner.get());
    if (GDALRasterizeGeometries(burnt.get(), 1, &band, 1, &shape, nullptr, nullptr, &one, nullptr, nullptr,
                                nullptr) != CE_None ||
        burnt->GetRasterBand(1)->RasterIO(GF_Read, 0, 0, mask.columns(), mask.rows(), mask.cells().data(),
                                          mask.columns(), mask.rows(), GDT_Byte, 0, 0) != CE_None)
        throw std::runtime_error("The mask could not be made.");
    return mask;
}

QString warpedTo(const QString& map, const QString& crs) {
    const GdalSession gdal;
    CPLStringList words(CSLTokenizeString(qPrintable("-co TILED=YES -dstnodata 0 -t_srs " + crs)));
    const std::unique_ptr<GDALWarpAppOptions, void (*)(GDALWarpAppOptions*)> options(
        GDALWarpAppOptionsNew(words.List(), nullptr), GDALWarpAppOptionsFree);
    const GDALDatasetUniquePtr source = openRaster(map);
    GDALDatasetH handle = source.get();
    QString path = map + crs.section(':', 1) + ".tif";
    GDALClose(GDALWarp(qUtf8Printable(path), nullptr, 1, &handle, options.get(), nullptr));
    return path;
}

PlotStudy studyOfTable(const QByteArray& text, const QString& reference, const QString& stage = "VT") {
    return judgePlots(readBandTable({sheetFromBytes(text, "means.csv")}), sceneWith("stage " + stage).stage,
                      reference);
}

/// As scripts/make-canopy-table has it.
Scene standFromAbove(const QString& stage, double severity) {
    Scene scene = sceneWith(QString("level on field-size 24 variation off stage %1 nitrogen %2 samples 4")
                                .arg(stage)
                                .arg(severity),
                            wellFedScene());
    scene.camera = {.pitchDeg = -90.0F, .distanceM = 11.01F, .orthographic = true};
    scene.hidesLand = true;  // As for any bands that are exported
    return scene;
}

const QStringList kFiveBands{"Blue", "Green", "Red", "Red edge", "NIR"};

}  // namespace

class PlotsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void bandMeansAreGdalsOwn() {
        const Scratch folder;
        const QString plain = writeDroneMap(folder, kFiveBands, GDT_UInt16, speckledCrop);
        const QString plots = writeTurnedPlots(folder, {{10.0, 10.0}, {13.0, 12.0}, {30.0, 25.6}});
        for (const QString& map : {plain, warpedTo(plain, "EPSG:4326"), warpedTo(plain, "EPSG:3857"),
                                   warpedTo(plain, "EPSG:3417")}) {
            std::vector<Grid<float>> bands;
            for (int band = 1; band <= 5; ++band)
                bands.push_back(bandOf(map, band));
            for (const bool masks : {false, true}) {
                const Flight flight = readFlight(
                    {.file = map, .plotsFile = plots, .bufferM = map == plain ? 0.4 : 0.0, .masks = masks});
                for (int i = 0; i < 3; ++i) {
                    const Plot& plot = flight.plots[static_cast<std::size_t>(i)];
                    const Grid<std::uint8_t> mask = gdalMaskOf(plots, i, map, map == plain ? 0.4 : 0.0);
                    glm::dvec3 sums(0.0);
                    for (std::size_t at = 0; at < mask.cells().size(); ++at) {
                        const float red = bands[Red].cells()[at];
                        const float infrared = bands[Infrared].cells()[at];
                        if (mask.cells()[at] != 0 && red > 0.0F &&
                            (!masks || ((infrared - red) / (infrared + red) > kCropNdvi &&
                                        infrared >= plot.shadowBelow)))
                            sums += glm::dvec3(bands[Blue].cells()[at], infrared, 1.0);
                    }
                    QCOMPARE(plot.pixels, static_cast<qint64>(sums.z));
                    QCOMPARE(plot.bands[Blue], sums.x / sums.z);
                    QCOMPARE(plot.bands[Infrared], sums.y / sums.z);
                    VERIFY_BETWEEN(plot.cover, 0.78, 0.88);
                    QVERIFY(!masks || std::abs(plot.bands[Infrared] / 4500.0 - 1.0) < 0.03);
                }
                VERIFY_NEAR(
                    readFlight({.file = map, .plotsFile = plots, .bufferM = 0.5}).plots[0].pixelsInside /
                        static_cast<double>(flight.plots[0].pixelsInside),
                    15.0 / (map == plain ? 16.64 : 24.0), 0.01);
            }
        }
    }

    void aPlotWithoutDataSaysSo() {
        const Scratch folder;
        const QString map =
            writeDroneMap(folder, {"", "", "", "", ""}, GDT_Float32, [](int band, glm::vec2 place) {
                return place.x > 28.0F
                           ? -10000.0
                           : (place.y > 20.0F ? 0.2 : 1e-4 * speckledCrop(band < 3 ? band : 7 - band, place));
            });
        const Flight flight =
            readFlight({.file = map,
                        .plotsFile = writeTurnedPlots(
                            folder, {{10.0, 10.0}, {29.0, 10.0}, {90.0, 10.0}, {-1.0, 10.0}})});
        VERIFY_SAYS(flight.warnings.join(' '), "blue,green,red,nir,rededge");
        VERIFY_NEAR(flight.plots[0].ndre, 3200.0 / 5800.0, 0.02);
        VERIFY_SAYS(flight.plots[1].problem, "Most of it has no data");
        VERIFY_SAYS(flight.plots[2].problem, "off the map");
        VERIFY_SAYS(flight.plots[3].problem, "Most of it");
        VERIFY_SAYS(failureOf([&] {
                        static_cast<void>(
                            readFlight({.file = map, .plotsFile = writeTurnedPlots(folder, {{900.0, 0.0}})}));
                    }),
                    "None of the plots");
        QVERIFY_THROWS_EXCEPTION(
            Cancelled,
            static_cast<void>(readFlight(
                {.file = map, .corners = "441000,4652000 441020,4652000 441020,4651990 441000,4651990"},
                Progress([calls = 0](const QString&, double) mutable { return ++calls < 3; }))));
    }

    void aGridOverAColourPictureIsJudged() {
        const Scratch folder;
        const QString map = writeDroneMap(folder, {"", "", ""}, GDT_Byte, [](int band, glm::vec2 place) {
            const bool pale = place.x > 30.0F && place.y < 15.0F;
            return (pale ? glm::dvec3(82, 112, 52) : glm::dvec3(62, 95, 52))[band] +
                   9.0 * gradientNoise(4.0F * place, static_cast<std::uint32_t>(band));
        });
        const PlotStudy study =
            judgePlots(readFlight({.file = map,
                                   .corners = "441000,4652000 441040,4652000 441040,4651970 441000,4651970",
                                   .rows = 4,
                                   .ranges = 2}),
                       {}, "range=2");
        QCOMPARE(study.input.plots[3].id, "104");
        QVERIFY(study.statuses[3].isSurelyShort() && std::isnan(study.input.plots[3].ndvi));
        VERIFY_BETWEEN(study.statuses[2].severity, 0.0, 0.05);
        VERIFY_SAYS(
            failureOf([&] { static_cast<void>(readFlight({.file = map, .corners = "0,0 1,1 1,0 0,1"})); }),
            "not four corners");
    }

    void otherProgramsTablesAreRead() {
        for (const char* header :
             {"plot,trt,B,G,R,RE,NIR,NIR_sd",
              "plot,trt,blue_mean,green_mean,red_mean,rededge_mean,nir_mean,nir_count",
              "plot,trt,475,560,668,717,842,x",
              "Plot ID,trt,Mean Blue,Mean Green,Mean Red,Mean Red Edge,Mean Near Infrared,Max NIR"}) {
            const PlotStudy study = studyOfTable(
                header + QByteArray("\na,H,.02,.05,.02,.12,.42,9\nb,H,.02,.05,.02,.12,.41,9\nc,L,.02,.06,."
                                    "025,.14,.36,9\nd,L,NA,NA,NA,NA,NA,0\nMean,,.02,.05,.02,.13,.4,9\n"),
                "TRT=h");
            QCOMPARE(study.statuses.size(), 4U);
            QCOMPARE(study.input.plots[2].id, "c");
            QCOMPARE(study.input.plots[2].ndre, 0.22 / 0.5);
            VERIFY_BETWEEN(study.statuses[2].severity, 0.5, 0.9);
            VERIFY_SAYS(study.statuses[3].why, "lacks the bands");
        }
        QVERIFY(studyOfTable("id,g,NDRE\n1,H,0.55\n2,L,0.44\n", "g=H").statuses[1].isSurelyShort());
        VERIFY_SAYS(failureOf([] { studyOfTable("id,trt,NDRE\n1,H,0.55\n2,L,0.44\n", "trt=High"); }), "H, L");
    }

    void whereColourCannotTellThereIsNoNumber() {
        const QByteArray closed = "id,t,Red,RedEdge,NIR\n1,H,.02,.12,.42\n2,L,.02,.14,.36\n";
        VERIFY_SAYS(studyOfTable(closed, "").statuses[1].why, "too few plots");
        VERIFY_SAYS(studyOfTable(closed, "t=H", "V6").statuses[1].why, "growth stage");
        const PlotStudy open = studyOfTable("id,t,Red,RedEdge,NIR\n1,H,.12,.2,.32\n2,L,.13,.2,.3\n", "t=H");
        VERIFY_SAYS(open.verdict(), "still open");
        QVERIFY(!open.statuses[1].isKnown() && std::isnan(open.statuses[1].sufficiency));
    }

    void aCamerasGainCancelsAndScatterWidens() {
        const auto lowPlot = [](double gain, double scatter) {
            QByteArray text = "id,t,Red,RedEdge,NIR\n";
            for (int i = -2; i <= 3; ++i)
                text += QString("%1,%2,.02,%3,%4\n")
                            .arg(i)
                            .arg(i < 3 ? 'H' : 'L')
                            .arg(gain * (i < 3 ? 0.12 + scatter * i : 0.135))
                            .arg((i < 3 ? 0.42 : 0.39) / gain)
                            .toLatin1();
            return studyOfTable(text, "t=H").statuses.back();
        };
        VERIFY_NEAR(lowPlot(1.25, 0.001).severity, lowPlot(1.0, 0.001).severity, 1e-4);
        VERIFY_NEAR(lowPlot(1.25, 0.001).sufficiency, lowPlot(1.0, 0.001).sufficiency, 1e-4);
        QVERIFY(lowPlot(1.0, 0.008).interval.low < lowPlot(1.0, 0.001).interval.low - 0.2);
    }

    void theTableIsWhatTheTracerGivesNow_data() {
        QTest::addColumn<QString>("stage");
        QTest::addColumn<double>("severity");
        QTest::addColumn<QString>("bands");
        QTest::newRow("first") << "V10" << 0.0 << "440,560,720";
        QTest::newRow("early") << "V14" << 0.6 << "470,670,850";
        QTest::newRow("silking") << "R1" << 0.2 << "540,700,770";
        QTest::newRow("last") << "R5" << 1.0 << "500,650,740";
    }
    void theTableIsWhatTheTracerGivesNow() {
        QFETCH(QString, stage);
        QFETCH(double, severity);
        QFETCH(QString, bands);
        const Scene scene = standFromAbove(stage, severity);
        const auto world = buildWorld(scene);
        const std::vector<double> wavelengths = parseBands(bands);
        const NamedBands traced = traceBands({*world, scene, {150, 150}}, BandLayer::Bands, wavelengths);
        for (std::size_t i = 0; i < wavelengths.size(); ++i)
            VERIFY_NEAR(
                CanopyResponse::at(scene.stage, {{{wavelengths[i], 0.0}}}).value().bandsAt(severity)[0] /
                    meanOfBand(traced.values[i]),
                1.0, 0.015);
    }

    /// The stands have another seed and sun than the table's, and their severities lie between its rows.
    void anyRedEdgeGivesTheSeverityBack() {
        const std::vector<double> wavelengths{705, 712, 717, 725, 730, 735, 740, 668, 840};
        const std::array severities{0.0, 0.3, 0.7};
        std::vector<NamedBands> traced;
        for (const double severity : severities) {
            const Scene scene = sceneWith("seed 5 sun-elevation 58", standFromAbove("R1", severity));
            const auto world = buildWorld(scene);
            traced.push_back(traceBands({*world, scene, {110, 110}}, BandLayer::Bands, wavelengths));
        }
        for (std::size_t edge = 0; edge < 7; ++edge) {
            QString table = QString("id,%1,668,840\n").arg(wavelengths[edge]);
            for (std::size_t i = 0; i < traced.size(); ++i)
                table += QString("%1,%2,%3,%4\n")
                             .arg(i)
                             .arg(meanOfBand(traced[i].values[edge]))
                             .arg(meanOfBand(traced[i].values[7]))
                             .arg(meanOfBand(traced[i].values[8]));
            const PlotStudy study = studyOfTable(table.toLatin1(), "id=0", "R1");
            qInfo("%.0f nm: %.2f, %.2f", wavelengths[edge], study.statuses[1].severity,
                  study.statuses[2].severity);
            for (const std::size_t i : {1, 2})
                VERIFY_NEAR(study.statuses[i].severity, severities[i], 0.08);
        }
    }

    void aRedEdgeThatIsOnlyAssumedIsHeldAgainstTheCrop() {
        const Sheet sheet = sheetFromBytes(
            "id,t,Red,RedEdge,NIR\n1,H,.02,.220,.42\n2,H,.02,.221,.42\n3,L,.02,.225,.385\n", "means.csv");
        const PlotStudy assumed = judgePlots(readBandTable({sheet}), {}, "t=H");
        const PlotStudy named = judgePlots(
            readBandTable({sheet}, {.camera = sceneWith("camera dji-m3m").flight.source.camera}), {}, "t=H");
        VERIFY_SAYS(assumed.warnings.join(' '), "more like 730 nm");
        QCOMPARE(named.warnings, QStringList());
        QVERIFY(named.statuses[2].severity > assumed.statuses[2].severity + 0.1);
        QVERIFY(assumed.statuses[2].interval.high >= named.statuses[2].interval.high);
    }

    /// This checks the code, and not the model, which made these flights too.
    void simulatedFlightsGiveTheirSeverityBack() {
        const Scratch folder;
        std::vector<double> errors;
        std::vector<double> held;
        for (const QString options :
             {"--stage R1 --seed 11 --sun-elevation 65 --soil-wetness 0.1",
              "--stage V14 --seed 12 --sun-elevation 38 --sun-azimuth 200 --soil-wetness 0.9"}) {
            const QString plots = sourceFile("samples/synthetic-flight-plots.geojson");
            QCOMPARE(runIn(folder, "render --zones \"" + plots +
                                       "\" --drive nitrogen=n_kg_ha@0:0.9,200:0 --preset well-fed --view "
                                       "overhead --layer bands --size 320x240 --samples 8 -o map.tif " +
                                       options)
                         .exitCode,
                     0);
            const PlotStudy study =
                judgePlots(readFlight({.file = folder / "map.tif", .plotsFile = plots}),
                           sceneWith("stage " + options.section(' ', 1, 1)).stage, "n_kg_ha=200");
            for (std::size_t i = 0; i < study.statuses.size(); ++i) {
                const double truth =
                    0.9 * (1.0 - study.input.plots[i].cells[study.treatmentColumn].toDouble() / 200.0);
                const PlotStatus& status = study.statuses[i];
                errors.push_back(std::abs(status.severity - truth));
                held.push_back(status.interval.low <= truth && truth <= status.interval.high ? 1.0 : 0.0);
            }
        }
        qInfo("Error: mean %.3f, worst %.3f. Held: %.2f", mean(errors), std::ranges::max(errors), mean(held));
        VERIFY_BETWEEN(std::ranges::max(errors), 0.0, 0.1);
        VERIFY_BETWEEN(mean(held), 0.85, 1.0);
    }

    /// Half of the well-fed plots are the reference, and the other half are judged as any plot is.
    void theMichiganFlightsTellHighNitrogenFromLow() {
        NEEDS_DATA();
        Flight flown = readFlight({.file = dataFile("canopy/msu_drone_5band_2022.csv")});
        const qsizetype treatment = flown.columns.indexOf("NTREATMENT");
        for (Plot& plot : flown.plots) {
            if (plot.cells[treatment] == "H" && plot.cells[flown.columns.indexOf("PLOT")].toInt() % 2 == 1)
                plot.cells[treatment] = "left out";
        }
        const PlotStudy study = judgePlots(flown, {}, "NTREATMENT=H");
        QCOMPARE(study.flights.size(), 9U);
        QCOMPARE(std::ranges::max(coursesOf(study), {}, &std::vector<std::size_t>::size).size(), 9U);
        for (std::size_t flight = 0; flight < 9; ++flight) {
            QMap<QString, std::vector<double>> severities;
            std::vector<double> reaching;
            for (std::size_t i = 0; i < study.statuses.size(); ++i) {
                const PlotStatus& status = study.statuses[i];
                if (status.flight != flight || !status.isKnown())
                    continue;
                severities[flown.plots[i].cells[treatment]].push_back(status.severity);
                if (flown.plots[i].cells[treatment] == "left out")
                    reaching.push_back(status.isSurelyShort() ? 0.0 : 1.0);
            }
            QCOMPARE(reaching.empty(), study.flights[flight].name.section(' ', 1).toInt() < 55);
            if (reaching.empty())
                continue;
            const double high = quantile(severities["left out"], 0.5);
            qInfo("%s: high %.2f, low %.2f, reaching %.2f", qPrintable(study.flights[flight].name), high,
                  quantile(severities["L"], 0.5), mean(reaching));
            VERIFY_BETWEEN(high, 0.0, 0.1);
            QVERIFY(quantile(severities["L"], 0.5) > high + 0.05);
            VERIFY_BETWEEN(mean(reaching), 0.75, 1.0);
        }
    }

    void aRealColourMosaicIsTheSameInAnyType() {
        NEEDS_DATA();
        const Scratch folder;
        const GdalSession gdal;
        const QString floats = dataFile("drone/potato/3_70_RGB.tif");
        const auto studyOfMap = [](const QString& map) {
            return judgePlots(readFlight({.file = map, .plotsFile = dataFile("drone/potato/Data_Total.shp")}),
                              {}, {});
        };
        const PlotStudy asFound = studyOfMap(floats);
        QVERIFY(std::ranges::count_if(asFound.statuses, &PlotStatus::isKnown) > 120);
        for (const char* type : {"-ot Byte -a_nodata 0", "-ot UInt16 -scale 0 255 0 65535 -a_nodata 0"}) {
            GDALClose(GetGDALDriverManager()->GetDriverByName("GTiff")->CreateCopy(
                qUtf8Printable(folder / "copy.tif"), translatedView(*openRaster(floats), type).get(), 0,
                nullptr, nullptr, nullptr));
            const PlotStudy other = studyOfMap(folder / "copy.tif");
            for (std::size_t i = 0; i < asFound.statuses.size(); ++i) {
                QCOMPARE(other.statuses[i].isKnown(), asFound.statuses[i].isKnown());
                if (other.statuses[i].isKnown())
                    VERIFY_NEAR(other.statuses[i].severity, asFound.statuses[i].severity, 0.03);
            }
        }
    }

    void aRealIndexMapHasGdalsMeans() {
        NEEDS_DATA();
        const QString map = dataFile("drone/nebraska/NDRE.tif");
        const QString blocks = dataFile("drone/nebraska/blocks.shp");
        const PlotStudy study =
            judgePlots(readFlight({.file = map, .plotsFile = blocks, .bufferM = 0.0, .masks = false}), {},
                       "Tgt_Rate_l=215");
        const Grid<float> ndre = bandOf(map);
        QCOMPARE(study.statuses.size(), 25U);
        for (std::size_t i = 0; i < 25; ++i) {
            const Grid<std::uint8_t> mask = gdalMaskOf(blocks, static_cast<int>(i), map, 0.0);
            std::vector<double> values;
            for (std::size_t at = 0; at < mask.cells().size(); ++at)
                values.insert(values.end(), mask.cells()[at] != 0 && !std::isnan(ndre.cells()[at]) ? 1 : 0,
                              ndre.cells()[at]);
            VERIFY_NEAR(study.input.plots[i].ndre, mean(values), 1e-6);
            QVERIFY(study.statuses[i].isKnown());
        }
    }

    void realUnfertilisedPlotsComeOutShorterByTheirColour() {
        NEEDS_DATA();
        const std::vector<TreatmentMeans> means = treatmentMeansOf(
            judgePlots(readFlight({.file = dataFile("drone/unl_rgb_2019-08-12.csv")}), {}, "treatment=N+"));
        qInfo("Severity: N+ %.2f, N- %.2f; sufficiency %.3f", means[0].severity, means[1].severity,
              means[1].sufficiency);
        QCOMPARE(means[1].treatment, "N-");
        QCOMPARE(means[0].judged + means[1].judged, 1008);
        QVERIFY(means[1].severity - means[0].severity >
                5.0 * std::hypot(means[0].severityError, means[1].severityError));
    }

    void everyOutputHoldsThePlots() {
        const Scratch folder;
        writeDroneMap(folder, kFiveBands, GDT_UInt16, speckledCrop);
        writeTurnedPlots(folder, {{10.0, 10.0}, {20.0, 10.0}, {90.0, 10.0}});
        const Outcome outcome =
            runIn(folder, "plots map.tif --zones plots.geojson --reference id==P0 -o a.csv -o a.xlsx -o "
                          "a.gpkg -o a.pdf --save-scene a.fieldlight --json");
        const QJsonArray plots = outcome.json()["plots"].toArray();
        QVERIFY2(plots.size() == 3, qPrintable(outcome.errors));
        QVERIFY(plots[1]["nitrogen_interval"].isArray() && plots[2]["nitrogen"].isNull());
        VERIFY_SAYS(contentsOf(folder / "a.csv"), "'=P1,'=P1,007,");
        const Flight again = readFlight({.file = folder / "a.xlsx"});
        QCOMPARE(again.plots[1].id, "=P1");
        VERIFY_NEAR(again.plots[1].ndre, plots[1]["ndre"].toDouble(), 1e-5);
        QCOMPARE(readFlight({.file = folder / "map.tif", .plotsFile = folder / "a.gpkg"}).plots[1].pixels,
                 plots[1]["pixels"].toInteger());
        const QString report = runProcess({"pdftotext", folder / "a.pdf", "-"}).output.simplified();
        QCOMPARE(report.count("A pale plot"), 1);
        VERIFY_SAYS(report, "Measured against simulated");
        QCOMPARE(loadScene(folder / "a.fieldlight").scene.layout.drawnZones.size(), 2U);
        QCOMPARE(runIn(folder, "plots a.fieldlight --json").json()["plots"].toArray(), plots);
        VERIFY_SAYS(runIn(folder, "plots map.tif --zones a.gpkg -o a.gpkg").errors, "a.gpkg");
        QCOMPARE(runIn(folder, "plots a.csv -o a.csv").exitCode, 1);
    }
};

FIELDLIGHT_SUITE(PlotsTest)

}  // namespace fieldlight::test

#include "plots_test.moc"
