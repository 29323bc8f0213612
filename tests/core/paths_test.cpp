#include "core/base/files.h"
#include "core/base/gdal_file.h"
#include "core/base/paths.h"
#include "core/input/mesh/mesh_file.h"
#include "core/scene/scene_file.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <QImage>

namespace fieldlight::test {

class PathsTest : public QObject {
    Q_OBJECT

    /// Wine takes a folder of its own for \\NAME\share, so no other computer is involved. Empty where that is
    /// not to be had.
    static QString folderForShare(const QString& name) {
        const QString wine = qEnvironmentVariable("WINEPREFIX");
        const QString folder = wine + "/dosdevices/unc/" + name + "/share";
        return hasWindowsPaths() && !wine.isEmpty() && QDir().mkpath(folder) ? folder + '/' : QString();
    }

private Q_SLOTS:
    void anyFolderServes_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("accents and spaces") << "Año de maíz";
        QTest::newRow("Chinese") << "玉米 试验";
        QTest::newRow("long") << QStringList(4, u'é' + QString(79, 'x')).join('/');
    }
    void anyFolderServes() {
        QFETCH(QString, name);
        const Scratch folder;
        const auto at = [&](const QString& file) {
            return QDir::toNativeSeparators(folder / (name + '/' + file));
        };
        folder.write(name + "/叶.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        QCOMPARE(readMeshFile(at("叶.obj")).triangles, 1);
        writeSmallDem(folder, name + "/高程 é.tif");
        const Outcome meshed =
            runFieldlight({"mesh", at("高程 é.tif"), "--max-error", "0.1", "-o", at("网 é.ply")});
        QVERIFY2(meshed.exitCode == 0, qPrintable(meshed.errors));
        QVERIFY(contentsOf(at("网 é.ply")).startsWith("ply"));

        const Outcome written = runFieldlight({"plots", sourceFile("samples/synthetic-flight.tif"), "--zones",
                                               sourceFile("samples/synthetic-flight-plots.geojson"), "-o",
                                               at("区.gpkg"), "-o", at("区.xlsx")});
        QVERIFY2(written.exitCode == 0, qPrintable(written.errors));
        QCOMPARE(runFieldlight({"info", at("区.gpkg"), "--json"}).json()["kind"], "polygons");
        QCOMPARE(runFieldlight({"info", at("区.xlsx"), "--json"}).json()["kind"], "table");

        QCOMPARE(runFieldlight({"make-dem", "--cells", "65", "-o", at("高程 é.tif")}).exitCode, 0);
        QCOMPARE(runFieldlight({"info", at("高程 é.tif"), "--json"}).json()["columns"], 65);
        VERIFY_SAYS(runFieldlight({"info", at("没有 é.tif")}).errors, "没有 é.tif");
    }

    void aBuildWithoutNetCdfSaysSo() {
        if (const GdalSession gdal; GetGDALDriverManager()->GetDriverByName("netCDF") != nullptr)
            QSKIP("This build reads NetCDF.");
        const Scratch folder;
        const Outcome outcome =
            runFieldlight({"info", folder.write("dem.nc", "CDF\x01" + QByteArray(60, 0))});
        QCOMPARE(outcome.exitCode, 1);
        VERIFY_SAYS(outcome.errors, "Save it as GeoTIFF");
    }

    void aFileThatIsHeldOpenIsKept() {
        if (!hasWindowsPaths())
            QSKIP("Only Windows keeps an open file from being replaced.");
        const Scratch folder;
        QFile held(folder.write("plots.csv", "old"));
        QVERIFY(held.open(QIODevice::ReadOnly));
        VERIFY_SAYS(failureOf([&] { writeAtomically(held.fileName(), "new"); }), "has it open");
        QCOMPARE(contentsOf(held.fileName()), "old");
        QCOMPARE(folder.names(), QStringList("plots.csv"));
        held.close();
        writeAtomically(held.fileName(), "new");
        QCOMPARE(contentsOf(held.fileName()), "new");
    }

    void everySpellingOfAShareIsKnown() {
        for (const QString path :
             {R"(\\other\share\a.tif)", "//other/share/a.tif", R"(\/other\share)",
              R"(\\?\UNC\other\share\a.tif)", R"(\??\UNC\other\share\a.tif)", R"(\\.\pipe\a)"})
            QCOMPARE(isOnUnknownShare(path), hasWindowsPaths());
        trustShareOf(R"(\\Other\Share\b.tif)");
        for (const QString path : {R"(C:\a.tif)", R"(\\?\C:\farm\a.tif)", "farm//a/b.tif",
                                   "//other/share/a.tif", R"(\\?\UNC\other\share\a.tif)"})
            QVERIFY2(!isOnUnknownShare(path), qPrintable(path));
        QCOMPARE(isOnUnknownShare("//other/elsewhere/a.tif"), hasWindowsPaths());
    }

    void aFileLeadsOnlyToSharesThatTheUserChose() {
        const QString behind = folderForShare("office");
        if (behind.isEmpty())
            QSKIP("It needs Wine, where a folder can stand for a share.");
        const Scratch folder;
        QFile::copy(writeSmallDem(folder, "dem.tif"), behind + "dem.tif");
        writeAtomically(behind + "heights.raw", QByteArray(16, 7));
        QVERIFY(QImage(2, 2, QImage::Format_RGB32).save(behind + "leaf.png"));
        const QString scene =
            folder.write("a.fieldlight", "{\"format\": \"fieldlight-scene\", \"version\": 2, \"settings\": "
                                         "{\"dem\": \"//office/share/dem.tif\"}}");
        const QString plain = folder.write(
            "a.vrt", "<VRTDataset rasterXSize='4' rasterYSize='4'><VRTRasterBand dataType='Float32' band='1'>"
                     "<SimpleSource><SourceFilename>\\\\office\\share\\dem.tif</SourceFilename></"
                     "SimpleSource></VRTRasterBand></VRTDataset>");
        const QString raw = folder.write(
            "b.vrt", "<VRTDataset rasterXSize='4' rasterYSize='4'><VRTRasterBand dataType='Byte' band='1' "
                     "subClass='VRTRawRasterBand'><SourceFilename>//office/share/heights.raw</"
                     "SourceFilename></VRTRasterBand></VRTDataset>");
        folder.write("a.mtl", "newmtl leaf\nmap_Kd //office/share/leaf.png\n");
        const QString mesh =
            folder.write("a.obj", "mtllib a.mtl\nusemtl leaf\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        const auto canRead = [](const QString& path) {
            const GdalSession gdal;
            const GDALDatasetUniquePtr raster = openRaster(path);
            float height = 0.0F;
            return raster &&
                   raster->GetRasterBand(1)->RasterIO(GF_Read, 0, 0, 1, 1, &height, 1, 1, GDT_Float32, 0,
                                                      0) == CE_None &&
                   height > 0.0F;
        };

        VERIFY_SAYS(failureOf([&] { static_cast<void>(loadScene(scene)); }), "on another computer");
        QVERIFY(!canRead(plain) && !canRead(raw));
        QVERIFY(filesOfMesh(mesh).filter("leaf.png").isEmpty());

        trustShareOf("//office/share/anything.csv");
        QCOMPARE(loadScene(scene).scene.terrain.file, "//office/share/dem.tif");
        QVERIFY(canRead(plain) && canRead(raw));
        QCOMPARE(filesOfMesh(mesh).filter("leaf.png").size(), 1);
    }
};

FIELDLIGHT_SUITE(PathsTest)

}  // namespace fieldlight::test

#include "paths_test.moc"
