#include "core/input/file_kind.h"
#include "tests/support/farm_folder.h"
#include "tests/support/made_files.h"
#include "tests/support/suite.h"

namespace fieldlight::test {

class FileKindsTest : public QObject {
    Q_OBJECT

    FarmFolder m_farm;

private Q_SLOTS:
    void initTestCase() {
        QByteArray points = "Latitude,Longitude,SPAD\n";
        for (int i = 0; i < 25; ++i)
            points += QString::asprintf("%.5f,%.5f,%d\n", -23.5 + 1e-4 * std::floor(i / 5.0),
                                        -51.2 + 1e-4 * (i % 5), 30 + 5 * (i % 5))
                          .toLatin1();
        m_farm.write("points.csv", points);
        m_farm.write("leaf.asd", asdBytes([](double) { return 0.1; }));
        writeBands(m_farm / "flight.tif",
                   {{eastwardRamp(0.1F, 0.02F), "Red"}, {eastwardRamp(0.3F, 0.7F), "NIR"}});
        writeZip(m_farm / "task.zip", {{"TASKDATA.XML", isoxmlTask(2)}, {"GRD00001.BIN", isoxmlGrid(2)}});
    }

    void infoKnowsEachKindWhateverTheFileIsCalled() {
        for (const auto& [name, kind, use] : {std::tuple("dem.tif", "dem", "dem"),
                                              {"plant.obj", "mesh", "plant"},
                                              {"leaves.csv", "table", "leaves"},
                                              {"leaf.asd", "table", "leaves"},
                                              {"field.fieldlight", "scene", "scene"},
                                              {"task.zip", "polygons", "boundary"},
                                              {"points.csv", "points", "drive"},
                                              {"flight.tif", "imagery", "drive"},
                                              {"photo.png", "picture", "photo"}}) {
            m_farm.write("nameless", contentsOf(m_farm / name));
            for (const QString file : {name, "nameless"}) {
                const Outcome run = runIn(m_farm, "info --json " + file);
                QVERIFY2(run.json()["kind"] == kind, qPrintable(name + run.errors));
                QCOMPARE(run.json()["uses"].toArray().at(0), use);
                QVERIFY(run.json()["assumptions"].isArray());
            }
        }
    }

    void aFileInTheWrongSlotIsToldItsRightOne() {
        for (const auto& [command, right] :
             {std::pair("render -o a.png --dem zones.shp", "--zones"),
              {"render -o a.png --dem flight.tif", "--drive"},
              {"render -o a.png --dem plant.obj", "--plant"},
              {"render -o a.png --plant dem.tif", "--dem"},
              {"render -o a.png --boundary dem.tif", "--dem"},
              {"render -o a.png --zones points.csv", "--drive"},
              {"render -o a.png --dem dem.tif --aerial zones.shp", "--boundary"},
              {"render -o a.png --dem dem.tif --drive cab=plant.obj", "--plant"},
              {"render -o a.png --dem leaves.csv", "validate"},
              {"mesh photo.png -o a.ply", "(photo)"},
              {"fit dem.tif", "--dem"},
              {"fit points.csv", "--drive"},
              {"validate photo.png", "(photo)"},
              {"photo leaves.csv --patch 0,0,5,5", "validate"}}) {
            const Outcome run = runIn(m_farm, command);
            QCOMPARE(run.exitCode, 1);
            VERIFY_SAYS(run.errors, right);
        }
    }

    void pointsAloneMakeAFieldWhereTheyLie() {
        for (const QString source : {"points.csv", "--drive cab=points.csv#SPAD"}) {
            const Outcome run = runIn(
                m_farm,
                "render --view overhead --size 96x96 --quality fast --uniform-blades --layer cab -o a.tif " +
                    source);
            QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
            const Grid<float> cab = bandOf(m_farm / "a.tif");
            glm::vec2 most(0.0F);
            for (int y = 30; y < 66; ++y)
                most = glm::max(most, {cab(20, y), cab(76, y)});
            VERIFY_BETWEEN(most.x, 22.0, 38.0);
            VERIFY_BETWEEN(most.y, 48.0, 62.0);
        }
    }

    void aFileThatCannotBeUsedIsToldWhy() {
        m_farm.write("brackets.csv", "lat,lon,SPAD\n42.1,(93.7),40\n");
        VERIFY_SAYS(runIn(m_farm, "info brackets.csv").errors, "No row has a usable position");
        m_farm.write("letter.doc", "Dear grower");
        VERIFY_SAYS(runIn(m_farm, "info letter.doc").errors, "no kind of file that Fieldlight knows");
        m_farm.write("quoted.fieldlight", R"({"format": "fieldlight-scene", "version": "1"})");
        VERIFY_SAYS(runIn(m_farm, "info quoted.fieldlight").errors, "\"version\": This should be a number");
    }
};

FIELDLIGHT_SUITE(FileKindsTest)

}  // namespace fieldlight::test

#include "file_kinds_test.moc"
