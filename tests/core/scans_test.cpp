#include "core/base/statistics.h"
#include "core/input/file_kind.h"
#include "core/input/mesh/scan_file.h"
#include "core/plant/import/scan_import.h"
#include "core/plant/tissue.h"
#include "core/scene/scene_file.h"
#include "tests/support/drawing.h"
#include "tests/support/made_files.h"
#include "tests/support/suite.h"

#include <QDir>
#include <glm/gtc/quaternion.hpp>

#include <map>
#include <set>

namespace fieldlight::test {
namespace {

QString realScan(const QString& name) {
    return dataFile("plants/scans/" + name);
}

/// Points over a mesh, each with its label, with noise of a 1,250th of its height, and with thirty holes.
MeshFile noisyCloudOf(const MeshFile& mesh, std::uint32_t seed) {
    Random random(seed);
    const float heightM = mesh.surface.bounds().size().y;
    std::vector<glm::vec3> holes(30);
    std::ranges::generate(holes,
                          [&] { return mesh.surface.points[random.bits() % mesh.surface.points.size()]; });
    MeshFile cloud;
    strewOver(mesh.surface, 0.003F * heightM, [&](const glm::vec3& point, std::size_t triangle) {
        if (point.y < 0.0F || std::ranges::any_of(holes, [&](const glm::vec3& hole) {
                return glm::distance(hole, point) < 0.01F * heightM;
            }))
            return;
        const glm::vec3 noise{random.spread(1.0F), random.spread(1.0F), random.spread(1.0F)};
        cloud.surface.points.push_back(point + 0.002F * heightM * noise);
        cloud.labels.push_back(mesh.labelOf(mesh.surface.triangles[triangle].x));
    });
    return cloud;
}

/// Each blade has its rank for a label, and all else 0.
MeshFile ownPlant(GrowthStage stage) {
    const PlantMesh plant = growMaize(stage, {}, 3).finest();
    MeshFile mesh{.surface = {.points = {}, .triangles = plant.triangles}};
    for (const PlantVertex& vertex : plant.vertices) {
        const PartTag tag = PartTag::unpack(vertex.tag);
        mesh.surface.points.push_back(vertex.position);
        mesh.labels.push_back(tag.organ == Organ::Blade ? tag.rank : 0);
    }
    return mesh;
}

QByteArray linesOf(const MeshFile& cloud, const QString& pattern, int onlyLabel = -1) {
    QString text;
    for (std::size_t i = 0; i < cloud.surface.points.size(); ++i) {
        const glm::vec3& at = cloud.surface.points[i];
        if (onlyLabel < 0 || cloud.labels[i] == onlyLabel)
            text +=
                QString(pattern).replace("L", QString::number(cloud.labels[i])).arg(at.x).arg(at.y).arg(at.z);
    }
    return text.toLatin1();
}

QByteArray plyOf(const QByteArray& lines, const QByteArray& more = {}) {
    return "ply\nformat ascii 1.0\nelement vertex " + QByteArray::number(lines.count('\n')) +
           "\nproperty float x\nproperty float y\nproperty float z\n" + more + "end_header\n" + lines;
}

/// Pairs true blades with found ones, those that share most first.
struct BladePairs {
    std::map<int, int> foundOf;
    double rightShare = 0.0;

    BladePairs(const std::vector<glm::vec3>& points, const std::vector<int>& truth, const ScanFit& fit) {
        const NearestPoints index(fit.points);
        std::map<std::pair<int, int>, int> shared;
        for (std::size_t i = 0; i < points.size(); ++i) {
            const PartTag& found = fit.parts[index.to(fit.toPlant(points[i]), 1)[0]];
            shared[{truth[i], found.organ == Organ::Blade ? found.rank : 0}] += truth[i] > 0 ? 1 : 0;
        }
        std::vector<std::pair<std::pair<int, int>, int>> pairs(shared.begin(), shared.end());
        std::ranges::sort(pairs, std::greater(), [](const auto& each) { return each.second; });
        std::set<int> taken{0};
        for (const auto& [pair, count] : pairs) {
            if (count > 0 && !foundOf.contains(pair.first) && taken.insert(pair.second).second) {
                foundOf.insert(pair);
                rightShare += count / static_cast<double>(std::ssize(truth) - std::ranges::count(truth, 0));
            }
        }
    }
};

/// The points of a fit in its file's coordinates, and each one's rank, or 0.
BladePairs pairsBetween(const ScanFit& truth, const ScanFit& found) {
    std::vector<glm::vec3> points;
    std::vector<int> ranks;
    for (std::size_t i = 0; i < truth.points.size(); ++i) {
        points.push_back(glm::transpose(truth.turn) * truth.points[i] /
                             static_cast<float>(truth.metresPerUnit) +
                         truth.foot);
        ranks.push_back(truth.parts[i].organ == Organ::Blade ? truth.parts[i].rank : 0);
    }
    return {points, ranks, found};
}

}  // namespace

class ScansTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void lengthsAgreeWithTheAuthorsTable() {
        NEEDS_DATA();
        for (const auto& [name, date, plant] :
             {std::tuple("31_1", "1", "1"), {"45_1", "3", "1"}, {"59_1", "5", "1"}, {"59_2", "5", "2"}}) {
            const MeshFile file = readPlantFile(realScan(QString("CM_W64A_%1_mesh.txt").arg(name)));
            const ScanFit fit = ScanFit::of(file, name);
            std::vector<int> leaves;
            for (const int label : file.labels)
                leaves.push_back(file.labelNames[label].toInt());
            const BladePairs pairs(file.surface.points, leaves, fit);
            std::vector<double> errors;
            for (const QStringList& row : rowsOf(realScan("W64A_blades.csv"))) {
                if (row[1] != date || row[2] != plant)
                    continue;
                QVERIFY(pairs.foundOf.contains(row[3].toInt()));
                errors.push_back(std::abs(
                    100.0 *
                        fit.plant.blades[static_cast<std::size_t>(pairs.foundOf.at(row[3].toInt()) - 1)]
                            .lengthM /
                        row[5].toDouble() -
                    1.0));
            }
            qInfo("%s: %zu blades, median %.3f, worst %.3f", name, errors.size(), quantile(errors, 0.5),
                  quantile(errors, 1.0));
            QCOMPARE(fit.plant.blades.size(), errors.size());
            VERIFY_BETWEEN(quantile(errors, 0.5), 0.0, 0.1);
        }
    }

    void bladesArePartedWithoutTheirLabels_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"CM_W64A_31_1_mesh.txt", "CM_W64A_45_1_mesh.txt", "CM_W64A_59_1_mesh.txt",
                                 "CM_W64A_59_2_mesh.txt", "CI90C", "mc-v9-3k3_11000_r.txt", "v-6-1-l-r.txt",
                                 "mc-r2-4k_8200_r.txt"})
            QTest::newRow(name) << name;
    }
    void bladesArePartedWithoutTheirLabels() {
        NEEDS_DATA();
        QFETCH(QString, name);
        MeshFile file = readPlantFile(realScan(name));
        const ScanFit labelled = ScanFit::of(file, name);
        file.labels.clear();
        file.labelNames.clear();
        const ScanFit parted = ScanFit::of(file, name);
        const double right = pairsBetween(labelled, parted).rightShare;
        qInfo("%zu of %zu blades, %.2f right", parted.plant.blades.size(), labelled.plant.blades.size(),
              right);
        QVERIFY(labelled.usesLabels && !parted.usesLabels);
        QEXPECT_FAIL("mc-r2-4k_8200_r.txt",
                     "Its points are 2 cm apart, and its upright leaves lie closer than that to the stalk.",
                     Abort);
        QVERIFY(std::abs(std::ssize(parted.plant.blades) - std::ssize(labelled.plant.blades)) <= 1 &&
                right > 0.85);
    }

    void bladesArePartedWithoutTheirTriangles() {
        NEEDS_DATA();
        for (const char* name : {"31_1", "45_1", "59_1", "59_2"}) {
            MeshFile file = readPlantFile(realScan(QString("CM_W64A_%1_mesh.txt").arg(name)));
            const ScanFit labelled = ScanFit::of(file, name);
            // The holes and the noise go by the height along y.
            for (glm::vec3& point : file.surface.points)
                point = standingUp(UpAxis::Z) * (point + glm::vec3(file.offset));
            MeshFile cloud = noisyCloudOf(file, 5);
            for (glm::vec3& point : cloud.surface.points)
                point = glm::transpose(standingUp(UpAxis::Z)) * point - glm::vec3(file.offset);
            cloud.labels.clear();
            const ScanFit parted = ScanFit::of(cloud, name);
            const double right = pairsBetween(labelled, parted).rightShare;
            qInfo("%s: %zu of %zu blades, %.2f right", name, parted.plant.blades.size(),
                  labelled.plant.blades.size(), right);
            VERIFY_BETWEEN(right, 0.85, 1.0);
        }
    }

    void aRaggedMeshThatIsDrawnAsItIsHasItsBlades() {
        NEEDS_DATA();
        const Scratch folder;
        for (const auto& [name, blades] : {std::pair("31_1", 8), {"45_1", 10}, {"59_1", 9}, {"59_2", 11}}) {
            const QString path = realScan(QString("CM_W64A_%1_mesh.txt").arg(name));
            QCOMPARE(
                importPlant(path, MeshRole::Plant, {.base = {}, .drawing = PlantDrawing::Mesh}).facts.leaves,
                blades);
            const MeshFile file = readPlantFile(path);
            QByteArray obj = linesOf(file, "v %1 %2 %3\n");
            for (const glm::uvec3& corners : file.surface.triangles)
                obj += QString("f %1 %2 %3\n")
                           .arg(corners.x + 1)
                           .arg(corners.y + 1)
                           .arg(corners.z + 1)
                           .toLatin1();
            const ImportedPlant unlabelled = importPlant(folder.write("a.obj", obj));
            QVERIFY(!unlabelled.measured);
            VERIFY_NEAR(unlabelled.facts.leaves, blades, 1);
        }
    }

    void everyRealScanStandsAndFiresFromBelow() {
        NEEDS_DATA();
        Condition starved;
        starved.deficiencies[Symptom::nitrogen] = 0.7;
        for (const QFileInfo& file :
             QDir(realScan({}))
                 .entryInfoList({"*.txt", "*.ply", "CI90C"}, QDir::AllEntries | QDir::NoDotAndDotDot)) {
            QCOMPARE(identify(file.filePath()).value().uses, QList{Use::Plant});
            const ImportedPlant plant = importPlant(file.filePath());
            qInfo("%s: %.2f m, %d blades, %.1f mm, unsure %.2f", qPrintable(file.fileName()),
                  plant.facts.heightM, plant.facts.leaves, 1000.0 * plant.facts.distanceM.x,
                  plant.facts.unsureShare);
            QCOMPARE(plant.facts.up, file.fileName().startsWith("v-6") ? UpAxis::Y : UpAxis::Z);
            QCOMPARE(plant.facts.assumptions.join(' ').contains("pot"), file.fileName().startsWith("mc-"));
            VERIFY_BETWEEN(plant.facts.heightM, 0.5, 3.1);
            VERIFY_BETWEEN(plant.facts.unsureShare, 0.0, 0.1);
            // By rank: the chlorophyll at the midrib toward the tip, and at the margin toward the collar.
            std::map<int, std::array<std::vector<double>, 2>> greens;
            for (const PlantVertex& vertex : plant.model.finest().vertices) {
                const PartTag tag = PartTag::unpack(vertex.tag);
                const bool inV = vertex.blade.x > 0.5F && std::abs(vertex.blade.y) < 0.35F;
                if (tag.organ == Organ::Blade &&
                    (inV || (vertex.blade.x < 0.4F && std::abs(vertex.blade.y) > 0.6F)))
                    greens[tag.rank][inV ? 0 : 1].push_back(
                        faceAt(starved, maizeAppearance(), tag, vertex.blade, false).pigments.x);
            }
            VERIFY_BETWEEN(mean(greens[2][0]) / mean(greens[2][1]), 0.0, 0.5);
            VERIFY_BETWEEN(mean(greens[plant.facts.leaves - 1][0]) / mean(greens[plant.facts.leaves - 1][1]),
                           0.7, 1.5);
        }
    }

    /// This checks the code, and not the model. The cloud has no labels, and lies at any angle.
    void ourOwnPlantComesBack() {
        for (const int stage : {5, 9, 13, GrowthStage::kSilking}) {
            MeshFile cloud = noisyCloudOf(ownPlant(GrowthStage(stage)), 7);
            const glm::quat turn = glm::angleAxis(0.37F * static_cast<float>(stage),
                                                  glm::normalize(glm::vec3(1.0F, 0.3F, -0.5F)));
            for (glm::vec3& point : cloud.surface.points)
                point = 1000.0F * (turn * point);
            const std::vector<int> ranks = std::exchange(cloud.labels, {});
            const ScanFit fit = ScanFit::of(cloud, "own");
            BladePairs pairs(cloud.surface.points, ranks, fit);
            std::vector<double> errors;
            for (const BladeShape& blade : maizeBlades(GrowthStage(stage), {}, 3)) {
                const int found = pairs.foundOf[blade.tag.rank];
                errors.push_back(
                    found == 0 ? 1.0
                               : std::abs(fit.plant.blades[static_cast<std::size_t>(found - 1)].lengthM /
                                              blade.lengthM -
                                          1.0));
            }
            qInfo("Stage %d: %zu of %zu blades, median %.3f, upper quartile %.3f", stage,
                  fit.plant.blades.size(), errors.size(), quantile(errors, 0.5), quantile(errors, 0.75));
            VERIFY_BETWEEN((fit.turn * (turn * kUp)).y, 0.98, 1.01);
            VERIFY_BETWEEN(quantile(errors, 0.5), 0.0, 0.05);
        }
    }

    void anExportedPlantComesBackWithOrWithoutAFloor() {
        const Scratch folder;
        QCOMPARE(runIn(folder, "plants --stage VT -o a.glb").exitCode, 0);
        const std::vector<BladeShape> blades = maizeBlades({}, {}, hashOf(Scene().seed, 0));
        const MeshFile mesh = readPlantFile(folder / "a.glb");
        MeshFile onFloor = mesh;
        for (glm::vec3& point : onFloor.surface.points)
            point += mesh.offset;
        onFloor = noisyCloudOf(onFloor, 2);
        for (int i = 0; i < 120 * 120; ++i)
            onFloor.surface.points.push_back(0.01F * glm::vec3(i % 120 - 60, 0, i / 120 - 60));
        onFloor.labels.clear();
        for (const MeshFile* file : {&mesh, &std::as_const(onFloor)}) {
            const ScanFit fit = ScanFit::of(*file, "own");
            QCOMPARE(fit.hasPot, file == &onFloor);
            std::vector<double> errors;
            for (const BladeShape& blade : blades) {
                // The same blade is the one on its side that starts nearest to it. If it was missed, a
                // neighbour stands in.
                const BladeShape& found =
                    *std::ranges::min_element(fit.plant.blades, {}, [&](const BladeShape& each) {
                        const glm::vec3 outward = glm::transpose(fit.turn) * each.outward();
                        return std::abs(each.collar.y - blade.collar.y) +
                               (glm::dot(outward, blade.outward()) > 0.0F ? 0.0F : 9.0F);
                    });
                errors.push_back(std::abs(found.lengthM / blade.lengthM - 1.0));
            }
            qInfo("Median %.3f, worst %.3f", quantile(errors, 0.5), quantile(errors, 1.0));
            VERIFY_BETWEEN(quantile(errors, 0.5), 0.0, 0.05);
        }
    }

    void everyKindOfFileGivesThePlant() {
        const Scratch folder;
        const MeshFile cloud = noisyCloudOf(ownPlant(GrowthStage(9)), 1);
        const std::vector<BladeShape> blades = maizeBlades(GrowthStage(9), {}, 3);
        QDir().mkpath(folder / "organs");
        for (const int label : std::set(cloud.labels.begin(), cloud.labels.end()))
            folder.write(label == 0 ? "organs/Stalk.ply" : QString("organs/L%1.ply").arg(label),
                         plyOf(linesOf(cloud, "%1 %2 %3\n", label)));
        for (const QString& path :
             {folder.write("a.txt", linesOf(cloud, "%1 %2 %3 L\n")),
              folder.write("b.csv", "X;Y;Z;R;G;B;Organ\r\n\r\n" +
                                        linesOf(cloud, "%1;%2;%3;9;9;9;L\r\n").replace('.', ',')),
              folder.write("c.ply", plyOf(linesOf(cloud, "%1 %2 %3 L\n"), "property int scalar_Label\n")),
              folder / "organs"}) {
            QCOMPARE(identify(path).value().kind, FileKind::Mesh);
            const MeshFacts facts = importPlant(path).facts;
            VERIFY_SAYS(facts.assumptions.join(' '), "the file's labels");
            QCOMPARE(facts.blades.size(), blades.size());
            for (std::size_t i = 0; i < 7; ++i) {
                VERIFY_NEAR(facts.blades[i].lengthM / blades[i].lengthM, 1.0, 0.05);
                VERIFY_NEAR(facts.blades[i].widthM / blades[i].widthM, 1.0, 0.2);
                VERIFY_NEAR(facts.blades[i].angleDeg, glm::degrees(angleOfBlade(blades[i])), 10.0);
            }
        }
        const Outcome mixed = runIn(
            folder, "render --plant a.txt --plant organs --view plant --show-scan --size 90x120 -o a.png");
        QVERIFY2(mixed.exitCode == 0, qPrintable(mixed.errors));
        const Scene scene = sceneWith("view plot field-size 12", loadScene(folder / "a.png").scene);
        QCOMPARE(buildWorld(scene)->models->size(), 2U);
        QCOMPARE(runIn(folder, "render --plant a.txt --view plant --size 90x120 -o b.png").exitCode, 0);
        QVERIFY(QImage(folder / "a.png") != QImage(folder / "b.png"));
    }

    void whatIsNoPlantIsRefusedAndLandStaysLand() {
        const Scratch folder;
        Random random(1);
        const auto cloudOf = [&](const std::function<glm::vec3(const glm::vec3&)>& shape) {
            MeshFile cloud{.labels = std::vector<int>(6000, 2)};
            for (int i = 0; i < 6000; ++i)
                cloud.surface.points.push_back(shape(
                    {random.between(-1.0F, 1.0F), random.between(-1.0F, 1.0F), random.between(-1.0F, 1.0F)}));
            return cloud;
        };
        const auto refusal = [&](const QByteArray& bytes) {
            return failureOf([&] { static_cast<void>(importPlant(folder.write("a.ply", bytes))); });
        };
        const MeshFile land = cloudOf([](const glm::vec3& at) {
            return glm::vec3(90.0F * at.x, 60.0F * at.y, 300.0F + 2.0F * at.x + 0.3F * at.z);
        });
        QVERIFY(identify(folder.write("land.txt", linesOf(land, "%1 %2 %3 L\n")))
                    .value()
                    .uses.contains(Use::Terrain));
        const MeshFile hill = cloudOf([](const glm::vec3& at) {
            return glm::vec3(50.0F * at.x, 50.0F * at.y, 30.0F * std::cos(2.0F * at.x) * std::cos(at.y));
        });
        QVERIFY(identify(folder.write("hill.xyz", linesOf(hill, "%1 %2 %3\n")))
                    .value()
                    .uses.contains(Use::Terrain));
        VERIFY_SAYS(refusal(plyOf(linesOf(land, "%1 %2 %3\n"))), "it is flat");
        for (const MeshFile& other :
             {hill, cloudOf([](const glm::vec3& at) { return at; }),
              cloudOf([](const glm::vec3& at) { return glm::normalize(at); }),
              cloudOf([](const glm::vec3& at) { return at * glm::vec3(0.01F, 0.01F, 1.0F); })})
            VERIFY_SAYS(refusal(plyOf(linesOf(other, "%1 %2 %3\n"))), "no scan of one maize plant");
        VERIFY_SAYS(refusal(plyOf("0 0 0\n1 1 1\n")), "too few points");
        VERIFY_SAYS(refusal(plyOf("0 0 0\n").replace("vertex 1", "vertex 9")), "cut short");
        VERIFY_SAYS(refusal(plyOf("0 0 0\n").replace("vertex 1", "vertex 20000001")), "the limit");
        VERIFY_SAYS(failureOf([&] {
                        static_cast<void>(readPlantFile(folder.write("b.txt", "1 2 3 0\n1 2 4 0\n1 2\n")));
                    }),
                    "b.txt:3");
    }

    void aRulersTableComesBack() {
        const Scratch folder;
        const QString table = "Leaf,Length (cm),Width "
                              "(mm),Angle\n5,45.5,52,50\n6,60,70,42\n7,78,88,35\n8,90,95,22\n9,72,80,12\n";
        for (const QString& path : asPeopleSaveIt(folder, table)) {
            const MeshFacts facts = importPlant(path).facts;
            QCOMPARE(facts.blades.size(), 5U);
            QCOMPARE(facts.blades[0].rank, 5);
            VERIFY_NEAR(facts.blades[0].lengthM, 0.455, 1e-6);
            VERIFY_NEAR(facts.blades[3].widthM, 0.095, 1e-6);
            VERIFY_NEAR(facts.blades[4].angleDeg, 12.0, 0.1);
            VERIFY_NEAR(facts.leafAreaM2,
                        0.75 * (0.455 * 0.052 + 0.6 * 0.07 + 0.78 * 0.088 + 0.9 * 0.095 + 0.72 * 0.08),
                        0.002);
        }
        folder.write("blades.csv", table.toUtf8());
        VERIFY_NEAR(runIn(folder, "info blades.csv --json").json()["blades"][2]["length_m"].toDouble(), 0.78,
                    1e-6);
        QCOMPARE(runIn(folder, "render --blades blades.csv --view plate --size 90x90 -o a.png").exitCode, 0);
        QCOMPARE(buildWorld(loadScene(folder / "a.png").scene)->plate.value().rows.front().rank, 5);

        const auto read = [](const QByteArray& text) {
            return BladeTable::read({sheetFromBytes(text, "b.csv")});
        };
        const BladeTable gaps =
            read("plant,rank,length,angle from horizontal\n1,1,300,60\n2,1,340,60\n1,3,520,\n");
        QCOMPARE(gaps.blades[1].lengthM, 0.42);
        QCOMPARE(gaps.blades[2].angleDeg, 30.0);
        VERIFY_SAYS(gaps.notes.join(' '), "taken to be in mm");
        VERIFY_SAYS(failureOf([&] { read("hybrid,rank,length\na,1,30\nb,1,34\na,2,50\n"); }),
                    "2 values of \"hybrid\"");
        VERIFY_SAYS(failureOf([&] { read("rank,length\n1,30\n2,long\n"); }), "b.csv:3");
    }
};

FIELDLIGHT_SUITE(ScansTest)

}  // namespace fieldlight::test

#include "scans_test.moc"
