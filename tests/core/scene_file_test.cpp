#include "core/scene/parameters.h"
#include "core/scene/picture_export.h"
#include "core/scene/treatments.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <QImage>
#include <QJsonDocument>
#ifdef Q_OS_LINUX
#include <csignal>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

namespace fieldlight::test {
namespace {

QString anyName() {
    const QStringList parts{"a", "Ñ", "玉", "  ", "\"", "\\", "<b>", "=", ",", "%1", "\n", "🌽"};
    QString name = "x";
    for (int i = roundToInt(anyBetween(0, 5)); i > 0; --i)
        name += parts[roundToInt(anyBetween(0, 11))];
    return name + 'x';
}

int anyCount(int most) {
    return roundToInt(anyBetween(0, most));
}

void randomise(Scene& scene, const Parameter& each, const Scratch& scratch) {
    using Kind = Parameter::Kind;
    const double number = anyBetween(each.range.low, each.range.high);
    if (each.kind == Kind::Number && (!each.automatic || anyCount(1) == 1))
        each.set(scene, each.decimals == 0 ? std::round(number) : std::min(number, each.range.high));
    else if (each.kind == Kind::Choice)
        each.set(scene, each.choices[anyCount(static_cast<int>(each.choices.size()) - 1)]);
    else if (each.kind == Kind::Flag)
        each.set(scene, anyCount(1) == 1);
    else if ((each.kind == Kind::File || each.kind == Kind::Folder) && anyCount(1) == 1)
        each.set(scene, scratch / "data/" + anyName().remove('\\'));
}

CameraPose anyPose() {
    const auto any = [](double low, double high) { return static_cast<float>(anyBetween(low, high)); };
    return {.target = {any(-500, 500), any(-9, 9), any(-500, 500)},
            .headingDeg = any(0, 360),
            .pitchDeg = any(-90, 60),
            .distanceM = any(0.1, 900),
            .fieldOfViewDeg = 45.0F,
            .orthographic = anyCount(1) == 1};
}

Scene anyScene(const Scratch& scratch) {
    Scene scene;
    for (int treatments = anyCount(3); treatments >= 0; --treatments) {
        for (const Parameter& each : parameters())
            randomise(scene, each, scratch);
        if (treatments > 0)
            addTreatment(scene, {.name = anyName(), .compared = anyCount(1) == 1});
    }
    scene = sceneWith(QString("z-unit %1 plant-unit cm plant-base %1,2,-3 time 2026-08-01T07:30+02:00")
                          .arg(anyBetween(0.1, 2)),
                      scene);
    scene.camera = anyCount(1) == 1 ? std::optional(anyPose()) : std::nullopt;
    scene.calibration = Calibration{LeafModel::Plate, LabCorrection(anyBetween(0.5, 2) / 3.0)};
    scene.bookmarks = {{.name = anyName(), .view = View::Row, .pose = anyPose()}};
    scene.cover.layers = {
        {.pattern = GroundPattern::Rock, .colour = {anyBetween(0, 1), 0.1, 0.2}, .lowestM = 10.5F},
        {.picture = scratch / "grass.png", .pictureSizeM = 0.3F}};
    scene.layout.drawnBoundary = QRectF(anyBetween(-99, 0), 0, 50, 60);
    scene.layout.drawnZones = {{anyName(), {QRectF(1, 2, anyBetween(1, 9), 4)}}};
    scene.layout.treatmentOfZone[anyName()] = anyName();
    for (int i = anyCount(3); i > 0; --i) {
        std::vector<Driver>& drivers =
            scene.layout.drivers ? *scene.layout.drivers : scene.layout.drivers.emplace();
        drivers.push_back(
            {.source = {.kind = DriverSource::Kind::File, .field = anyName(), .file = scratch / "points.csv"},
             .parameter = "zinc",
             .curve = {{anyBetween(0, 1), 0.1}, {2, 0.3}}});
    }
    scene.layout.stated = treatmentKeys().mid(anyCount(12), anyCount(3));
    scene.figure.vary = QStringList{"cab=1,2", "plant=" + scratch / "a.obj," + scratch / "b.obj"};
    return scene;
}

MeasuredLeaves anyLeaves(const Scratch& scratch) {
    const PhotoMarks::Patch patch{
        .outline = QRectF(1, 2, anyBetween(1, 9), 4), .name = anyName(), .chlorophyll = anyBetween(0, 90)};
    MeasuredLeaves leaves{
        .sheets = {{.source = scratch / "data/leaves.csv",
                    .name = anyName(),
                    .rows = {{1, {anyName(), "\\t\t", ""}}, {anyCount(99) + 2, {"", anyName()}}},
                    .notes = {anyName()}}},
        .reading = {.space = RgbSpace::Srgb,
                    .headers = {{anyName(), "cab"}},
                    .sheet = anyName(),
                    .assumed = {.brown = anyBetween(0, 1)}},
        .photos = {{.file = scratch / "a.jpg",
                    .marks = {.patches = {patch},
                              .greyCard = QRectF(0, 0, 5, 5),
                              .paperWhite = anyCount(1) == 1,
                              .side = Side::Transmittance,
                              .blade = {QPolygonF{QPointF(1, 2), QPointF(30, 4)}, BladePart::Tip,
                                        LeafAge::Old, anyName()}},
                    .shares = {{0.5, 0.25, 0.125, 0.125}},
                    .warnings = {anyName()}}},
        .fitting = {.calibrate = anyCount(1) == 1, .reference = anyName()}};
    leaves.photos[0].samples = {sampleOf(patch, leaves.photos[0], {anyBetween(0, 1), 0.2, 0.1})};
    return leaves;
}

QString failureToLoad(const QByteArray& text) {
    const Scratch scratch;
    return failureOf([&] { static_cast<void>(loadScene(scratch.write("a.fieldlight", text))); });
}

#ifdef Q_OS_LINUX
/// Saves in a process of its own, where no file can grow past 100 bytes. Returns how that process ended.
int saveWithoutRoom(const QString& path, sighandler_t whenFull) {
    const pid_t child = fork();
    if (child == 0) {
        const rlimit limit{100, 100};
        setrlimit(RLIMIT_FSIZE, &limit);
        std::signal(SIGXFSZ, whenFull);
        _exit(failureOf([&] { saveScene(path, {}); }).contains("could not be written") ? 1 : 0);
    }
    int status = 0;
    waitpid(child, &status, 0);
    return status;
}
#endif

}  // namespace

class SceneFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anySceneComesBackFromItsFileAndItsPicture() {
        const Scratch scratch;
        QVERIFY(alwaysHolds(
            [&] {
                const Scene scene = anyScene(scratch);
                saveScene(scratch / "a.fieldlight", scene);
                exportPicture(scratch / "a.png",
                              QImage(3, 2, QImage::Format_Mono).convertToFormat(QImage::Format_RGB32), scene,
                              PictureKind::View);
                for (const QString name : {"a.fieldlight", "a.png"}) {
                    const SavedScene saved = loadScene(scratch / name);
                    RC_ASSERT(saved.scene == scene && saved.warnings.isEmpty());
                }
            },
            60));
    }

    void measuredLeavesComeBackFromAFileAndStayOutOfPictures() {
        const Scratch scratch;
        QVERIFY(alwaysHolds(
            [&] {
                Scene scene;
                scene.leaves = anyLeaves(scratch);
                saveScene(scratch / "a.fieldlight", scene);
                RC_ASSERT(loadScene(scratch / "a.fieldlight").scene == scene);
                exportPicture(scratch / "a.png", QImage(3, 2, QImage::Format_RGB32), scene,
                              PictureKind::View);
                RC_ASSERT(loadScene(scratch / "a.png").scene.leaves.isEmpty());
            },
            30));
    }

    void aSceneMovesWithItsData() {
        const Scratch scratch;
        Scene scene;
        scene.terrain.file = scratch.write("before/data/dem.tif", "heights");
        saveScene(scratch / "before/a.fieldlight", scene);
        exportPicture(scratch / "before/a.png", QImage(3, 2, QImage::Format_RGB32), scene, PictureKind::View);
        QVERIFY(!contentsOf(scratch / "before/a.fieldlight").contains("before"));
        QVERIFY(QFile::copy(scratch / "before/a.png", scratch / "alone.png"));
        QCOMPARE(loadScene(scratch / "alone.png").scene.terrain.file, scene.terrain.file);
        QVERIFY(QDir().rename(scratch / "before", scratch / "after"));
        for (const QString name : {"after/a.fieldlight", "after/a.png"})
            QCOMPARE(loadScene(scratch / name).scene.terrain.file, scratch / "after/data/dem.tif");
    }

    void aPictureOfTheFirstReleaseOpensWhole() {
        const SavedScene saved = loadScene(sourceFile("tests/fixtures/exported-by-0.1.png"));
        QCOMPARE(saved.warnings, QStringList());
        QVERIFY(saved.pictureSize == glm::ivec2(64, 48));
        QVERIFY(saved.scene == sceneWith("view plant stage V6 cab 31.5 potassium 0.4 sky overcast"));
    }

    void everyVersionOpensWhole_data() {
        QTest::addColumn<QString>("name");
        for (int version = 1; version <= kSceneFormatVersion; ++version)
            QTest::addRow("%d", version) << QString("version-%1").arg(version);
        QTest::newRow("as the first release saved it") << "saved-by-0.1";
        QTest::newRow("as the second release saved it") << "saved-by-0.2";
    }
    void everyVersionOpensWhole() {
        QFETCH(QString, name);
        const Scratch scratch;
        const QString fixture =
            scratch.write("a.fieldlight", contentsOf(sourceFile("tests/fixtures/" + name + ".fieldlight")));
        const SavedScene saved = loadScene(fixture);
        QCOMPARE(saved.warnings, QStringList());
        QCOMPARE(saved.scene.tissue.chlorophyll, 31.5);
        QCOMPARE(treatmentsOf(saved.scene).at(0).deficiencies[Symptom::zinc], 0.2);
        QCOMPARE(saved.scene.layout.drivers.value().at(0).curve.size(), 2);
        // Whatever the fixture says must still be said when it is saved again.
        const std::function<bool(const QJsonValue&, const QJsonValue&)> keeps = [&](const QJsonValue& now,
                                                                                    const QJsonValue& then) {
            const QStringList keys = then.toObject().keys();
            bool same = then.isArray() ? now.toArray().size() == then.toArray().size()
                                       : then.isObject() || now == then;
            for (qsizetype i = 0; i < then.toArray().size(); ++i)
                same = same && keeps(now[i], then[i]);
            return same && std::all_of(keys.begin(), keys.end(), [&](const QString& key) {
                       return key == "version" || keeps(now[key], then[key]);
                   });
        };
        saveScene(scratch / "b.fieldlight", saved.scene);
        QVERIFY(keeps(QJsonDocument::fromJson(contentsOf(scratch / "b.fieldlight")).object(),
                      QJsonDocument::fromJson(contentsOf(fixture)).object()));
    }

    void badScenesAreRefusedWithTheCause() {
        const QByteArray start = R"({"format": "fieldlight-scene", "version": 1,)";
        VERIFY_SAYS(failureToLoad(R"({"format": "fieldlight-scene", "version": 99, "settings": 5})"),
                    "newer Fieldlight");
        VERIFY_SAYS(failureToLoad(R"({"type": "FeatureCollection"})"), "not a Fieldlight scene");
        VERIFY_SAYS(failureToLoad(start + "\n\n\"settings\": {"), "a.fieldlight:3");
        VERIFY_SAYS(failureToLoad(start + R"("settings": {"cab": 900}})"),
                    "\"settings.cab\": 900 is out of range");
        VERIFY_SAYS(failureToLoad(start + R"("treatments": [{"name": 5}]})"), "treatments[0].name");
        const Scratch scratch;
        VERIFY_SAYS(
            loadScene(scratch.write("a.fieldlight", "\xEF\xBB\xBF" + start + R"("settings": {"cabb": 1}})"))
                .warnings.join(' '),
            "cabb");
    }

    void aKillOrAFullDiskLeavesTheOldFile() {
#ifndef Q_OS_LINUX
        QSKIP("It needs Linux's limit on the size of files.");
#else
        const Scratch scratch;
        saveScene(scratch / "a.fieldlight", sceneWith("cab 7"));
        const QByteArray before = contentsOf(scratch / "a.fieldlight");
        const int full = saveWithoutRoom(scratch / "a.fieldlight", SIG_IGN);
        QVERIFY(WIFEXITED(full) && WEXITSTATUS(full) == 1);
        QCOMPARE(scratch.names(), QStringList("a.fieldlight"));
        const int killed = saveWithoutRoom(scratch / "a.fieldlight", [](int) { std::raise(SIGKILL); });
        QVERIFY(WIFSIGNALED(killed));
        QCOMPARE(contentsOf(scratch / "a.fieldlight"), before);
#endif
    }
};

FIELDLIGHT_SUITE(SceneFileTest)

}  // namespace fieldlight::test

#include "scene_file_test.moc"
