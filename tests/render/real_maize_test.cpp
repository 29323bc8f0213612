#include "core/base/statistics.h"
#include "core/scene/presets.h"
#include "core/trace/band_layers.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

/// Reflectance in the drone's five bands.
struct DroneBands {
    std::vector<double> values;

    [[nodiscard]] double blueOverGreen() const { return values[0] / values[1]; }
    [[nodiscard]] double ndvi() const { return (values[4] - values[2]) / (values[4] + values[2]); }
    [[nodiscard]] double ndre() const { return (values[4] - values[3]) / (values[4] + values[3]); }
    [[nodiscard]] QString cells() const {
        QString text;
        for (const double value : values)
            text += QString::asprintf("%.3f | ", value);
        return text + QString::asprintf("%.2f | %.2f | %.2f", blueOverGreen(), ndvi(), ndre());
    }
};

struct PhotoColour {
    explicit PhotoColour(const QImage& picture) {
        for (int i = 0; i < picture.width() * picture.height(); ++i)
            mean += toLinearRgb(picture.pixelColor(i % picture.width(), i / picture.width())).vector();
        mean /= 1.0 * picture.width() * picture.height();
        lab = toLab(LinearRgb::from(mean));
    }

    [[nodiscard]] double chroma() const { return std::hypot(lab.a, lab.b); }
    [[nodiscard]] QString cells() const {
        return QString::asprintf("%.0f | %.0f | %.0f° | %.2f", lab.l, chroma(),
                                 glm::degrees(std::atan2(lab.b, lab.a)), mean.b / mean.g);
    }

    glm::dvec3 mean{0.0};
    Lab lab;
};

FrameRequest fromAbove(const QString& settings, glm::ivec2 size, float heightM, float fieldOfViewDeg) {
    FrameRequest request =
        requestFor(sceneWith("level on samples 4 " + settings, wellFedScene()), size, kPictureSamples);
    request.scene.camera = {.target = request.world->terrain().groundAt(request.world->crop->innerPoint()),
                            .headingDeg = 90.0F,
                            .pitchDeg = -90.0F,
                            .distanceM = heightM,
                            .fieldOfViewDeg = fieldOfViewDeg};
    return request;
}

/// Eight rows, as the middle of a drone's picture has them.
FrameRequest plotOf(const QString& settings) {
    return fromAbove(settings, {96, 96}, 60.0F, 5.8F);
}

FrameRequest photographOf(const QString& settings) {
    return fromAbove(settings, {400, 300}, 9.5F, 50.0F);
}

DroneBands tracedBands(const FrameRequest& request) {
    DroneBands bands;
    for (const Grid<float>& band :
         traceBands({*request.world, request.scene, request.size}, BandLayer::Bands, droneBandsNm()).values)
        bands.values.push_back(meanOfBand(band));
    return bands;
}

/// The medians of the high-nitrogen plots on one day after planting.
DroneBands flightOn(int day) {
    DroneBands bands;
    const QList<QStringList> rows = rowsOf(dataFile("canopy/msu_drone_5band_2022.csv"));
    for (int band = 0; band < 5; ++band) {
        std::vector<double> plots;
        for (const QStringList& row : rows) {
            if (row[3] == "H" && row[4].toInt() == day && row[5 + band].toDouble() > 0.0)
                plots.push_back(row[5 + band].toDouble());
        }
        bands.values.push_back(quantile(plots, 0.5));
    }
    return bands;
}

}  // namespace

class RealMaizeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// Pins are set round our own results, to show a change. The flights' ranges are those of the medians of
    /// four flights over Michigan plots, 62 to 91 days after planting.
    void lowNitrogenIsPinnedAndHeldAgainstTheFlights() {
        const DroneBands high = tracedBands(plotOf("stage R1 leaf-n 3.3"));
        const DroneBands low = tracedBands(plotOf("stage R1 leaf-n 2.31"));
        const double ndvi = low.ndvi() / high.ndvi();
        const double ndre = low.ndre() / high.ndre();
        const double green = low.values[1] / high.values[1];
        qInfo("Low over high: NDRE %.3f, NDVI %.3f, green %.3f", ndre, ndvi, green);
        VERIFY_BETWEEN(ndvi, 0.96, 0.986);
        QEXPECT_FAIL("", "Our NDVI falls less than that of the flights.", Continue);
        QVERIFY(ndvi >= 0.96 && ndvi <= 0.98);
        VERIFY_BETWEEN(ndre, 0.7, 0.97);
        VERIFY_BETWEEN(green, 1.06, 1.4);
        QEXPECT_FAIL("", "Our NDRE falls further than that of the flights.", Continue);
        QVERIFY(ndre >= 0.86 && ndre <= 0.97);
        QEXPECT_FAIL("", "Our green rises further than that of the flights.", Continue);
        QVERIFY(green >= 1.06 && green <= 1.23);
    }

    void aWellFedStandIsPinnedAndHeldAgainstTheFlights_data() {
        QTest::addColumn<QString>("settings");
        for (const char* settings : {"stage R1", "stage R3 sun-elevation 65", "stage V16 sky overcast"})
            QTest::newRow(settings) << settings;
    }
    void aWellFedStandIsPinnedAndHeldAgainstTheFlights() {
        QFETCH(const QString, settings);
        const FrameRequest plot = plotOf(settings);
        const DroneBands traced = tracedBands(plot);
        qInfo("blue/green %.3f, NDVI %.3f, NDRE %.3f", traced.blueOverGreen(), traced.ndvi(), traced.ndre());
        VERIFY_BETWEEN(traced.blueOverGreen(), 0.35, 0.5);
        VERIFY_BETWEEN(traced.ndvi(), 0.83, 0.92);
        VERIFY_BETWEEN(traced.ndre(), 0.5, 0.6);
        const LinearRgb drawn = meanRadiance(layerOf(plot, Quantity::Radiance));
        VERIFY_BETWEEN(drawn.b / drawn.g, 0.35, 0.5);
        VERIFY_BETWEEN(PhotoColour(renderer().render(photographOf(settings))).chroma(), 16.0, 26.0);
        const auto within = [](double value, double low, double high) {
            return value >= low && value <= high;
        };
        QEXPECT_FAIL("", "Our NDVI is above that of the flights.", Continue);
        QVERIFY(within(traced.blueOverGreen(), 0.38, 0.43) && within(traced.ndvi(), 0.85, 0.86) &&
                within(traced.ndre(), 0.54, 0.58));
    }

    /// `scripts/check-maize` puts these rows in the manual.
    void nothingInTheSeasonIsFarFromItsFlight() {
        NEEDS_DATA();
        if (!qEnvironmentVariableIsSet("FIELDLIGHT_ALL_CASES"))
            QSKIP("It is run by scripts/check-maize.");
        const auto print = [](const QString& label, const QString& bands, const QString& photo) {
            qInfo().noquote() << "ROW | " + label + " | " +
                                     (bands.isEmpty() ? QString("| ").repeated(7) : bands) + " | " +
                                     (photo.isEmpty() ? QString("| ").repeated(3) : photo) + " |";
        };
        const auto ours = [&](const QString& label, const QString& settings) {
            const FrameRequest plot = plotOf(settings);
            DroneBands bands = tracedBands(plot);
            print(QString("**%1**, LAI %2").arg(label).arg(plot.world->leafAreaIndex, 0, 'f', 1),
                  bands.cells(), PhotoColour(renderer().render(photographOf(settings))).cells());
            return bands;
        };
        // The flights give no stage. These are the usual ones on those days after planting.
        for (const auto& [stage, day] : {std::pair("V2", 12),
                                         {"V6", 33},
                                         {"V8", 45},
                                         {"V11", 55},
                                         {"V14", 62},
                                         {"R1", 74},
                                         {"R3", 91}}) {
            const DroneBands bands = ours(stage, QString("stage ") + stage);
            print(QString("Michigan, day %1").arg(day), flightOn(day).cells(), {});
            QVERIFY(std::abs(bands.ndvi() - flightOn(day).ndvi()) < 0.2);
        }
        ours("R5", "stage R5");
        ours("R1, sun 25° up", "stage R1 sun-elevation 25");
        ours("R1, sun 70° up", "stage R1 sun-elevation 70");
        ours("R1, overcast", "stage R1 sky overcast");
        ours("R1, no bloom", "stage R1 bloom 0");
        for (const int number : {1, 2})
            print(
                QString("Photograph %1, tasselled").arg(number), {},
                PhotoColour(QImage(dataFile(QString("photos/nadir_tasselled_%1.jpg").arg(number)))).cells());
        ours("R1, Cab 51, leaves at 57°", "stage R1 cab 51 car 10 anth 1.5 leaf-angle 57 population 5.3");
    }
};

FIELDLIGHT_SUITE(RealMaizeTest)

}  // namespace fieldlight::test

#include "real_maize_test.moc"
