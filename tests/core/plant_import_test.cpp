#include "core/plant/import/plant_import.h"
#include "core/plant/maize.h"
#include "tests/support/files.h"
#include "tests/support/made_files.h"
#include "tests/support/suite.h"

#include <QImage>
#include <assimp/Exporter.hpp>
#include <assimp/Importer.hpp>
#include <assimp/scene.h>

namespace fieldlight::test {
namespace {

/// Bare triangles, with no normals, texture coordinates or groups.
QByteArray asObj(const PlantMesh& mesh, const std::function<glm::vec3(glm::vec3)>& move) {
    QByteArray text;
    for (const PlantVertex& vertex : mesh.vertices) {
        const glm::vec3 at = move(vertex.position);
        text += QByteArray::number(at.x, 'g', 9).prepend("v ") + ' ' + QByteArray::number(at.y, 'g', 9) +
                ' ' + QByteArray::number(at.z, 'g', 9) + '\n';
    }
    for (const glm::uvec3& triangle : mesh.triangles)
        text +=
            QString("f %1 %2 %3\n").arg(triangle.x + 1).arg(triangle.y + 1).arg(triangle.z + 1).toLatin1();
    return text;
}

glm::vec3 unmoved(glm::vec3 point) {
    return point;
}

/// Ten leaves at V11, without the two that are rolled up inside the whorl.
PlantMesh knownPlant(std::uint32_t seed = 4) {
    PlantMesh plant = growMaize(GrowthStage(11), {}, seed).levels()[1];
    std::erase_if(plant.triangles, [&](const glm::uvec3& each) {
        return PartTag::unpack(plant.vertices[each.x].tag).rank > 12;
    });
    for (PlantVertex& vertex : plant.vertices)
        vertex = PartTag::unpack(vertex.tag).rank > 12 ? plant.vertices.front() : vertex;
    return plant;
}

/// Adds a closed prism, whose top is at `top`.
void addPrism(PlantMesh& mesh, int sides, float radius, float top, float depth) {
    const auto first = static_cast<unsigned>(mesh.vertices.size());
    const auto count = static_cast<unsigned>(sides);
    for (unsigned i = 0; i < 2 * count; ++i) {
        const float angle = 2.0F * static_cast<float>(kPi) * (static_cast<float>(i % count) + 0.5F) /
                            static_cast<float>(sides);
        mesh.vertices.push_back({.position = {radius * std::cos(angle), i < count ? top : top - depth,
                                              radius * std::sin(angle)}});
    }
    for (unsigned i = 0; i < count; ++i) {
        const unsigned next = (i + 1) % count;
        for (const glm::uvec3& triangle : {glm::uvec3(i, next, i + count),
                                           {next, next + count, i + count},
                                           {0, next, i},
                                           {count, i + count, next + count}})
            mesh.triangles.push_back(triangle + first);
    }
}

}  // namespace

class PlantImportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void realMeshesStandAtTheirTrueHeight() {
        NEEDS_DATA();
        for (const auto& [name, heightM, triangles] :
             {std::tuple("less/maize_single3.obj", 2.44, 14752),
              {"cropcraft/maize_big_1.obj", 0.57, 312},
              {"vmf_maize_02/meshes/maize_02.dae", 0.93, 120},
              {"groimp_day_100/meshes/maize_001_day_100.dae", 1.72, 7044}}) {
            const ImportedPlant plant = importPlant(dataFile("plants/") + name);
            VERIFY_NEAR(plant.model.bounds().high.y, heightM, 0.01);
            QCOMPARE(plant.facts.triangles, triangles);
            QCOMPARE(plant.facts.plants, 1);
            VERIFY_BETWEEN(plant.facts.leaves, 4, 18);
            for (const PlantMesh& level : plant.model.levels())
                VERIFY_NEAR(level.leafAreaM2() / plant.facts.leafAreaM2, 1.0, 0.08);
        }
    }

    void aSlabOrAPotIsLeftOut() {
        const Scratch scratch;
        const MeshFacts alone = importPlant(scratch.write("a.obj", asObj(knownPlant(), unmoved))).facts;
        const float foot = static_cast<float>(alone.base.y);
        for (const auto& [sides, radius, depth, onTable] : {std::tuple(4, 200.0F, 16.0F, false),
                                                            {4, 1.0F, 0.1F, false},
                                                            {4, 0.2F, 0.28F, false},
                                                            {24, 0.15F, 0.3F, false},
                                                            {24, 0.15F, 0.3F, true}}) {
            PlantMesh mesh = knownPlant();
            addPrism(mesh, sides, radius, foot, depth);
            if (onTable)
                addPrism(mesh, 4, 1.0F, foot - depth, 0.05F);
            for (const bool zUp : {false, true}) {
                const MeshFacts found =
                    importPlant(
                        scratch.write("b.obj", asObj(mesh,
                                                     [&](glm::vec3 p) {
                                                         return zUp ? 100.0F * glm::vec3(p.x, -p.z, p.y) : p;
                                                     })))
                        .facts;
                QCOMPARE(found.plants, 1);
                QCOMPARE(found.leaves, alone.leaves);
                VERIFY_NEAR(found.heightM, alone.heightM, 0.01);
                VERIFY_NEAR(found.leafAreaM2 / alone.leafAreaM2, 1.0, 0.02);
            }
        }
        QVERIFY(!alone.assumptions.join(' ').contains("slab"));
    }

    void mapCoordinatesAndWholeNumbersKeepTheShape() {
        const Scratch scratch;
        const PlantMesh mesh = knownPlant();
        const glm::dvec3 place(440080.0, 301.5, -4650050.0);
        QByteArray obj;
        QByteArray ply = QString("ply\nformat binary_little_endian 1.0\nelement vertex %1\nproperty double "
                                 "x\nproperty double y\nproperty double z\nelement face %2\nproperty list "
                                 "uchar uint vertex_indices\nend_header\n")
                             .arg(mesh.vertices.size())
                             .arg(mesh.triangles.size())
                             .toLatin1();
        std::vector<glm::vec3> points;
        for (const PlantVertex& vertex : mesh.vertices) {
            const glm::dvec3 at = place + glm::dvec3(points.emplace_back(vertex.position));
            obj += QString::asprintf("v %.5f %.5f %.5f\n", at.x, at.y, at.z).toLatin1();
            ply.append(reinterpret_cast<const char*>(&at), sizeof(at));
        }
        for (const glm::uvec3& triangle : mesh.triangles) {
            obj +=
                QString::asprintf("f %u %u %u\n", triangle.x + 1, triangle.y + 1, triangle.z + 1).toLatin1();
            ply.append('\3').append(reinterpret_cast<const char*>(&triangle), sizeof(triangle));
        }
        const MeshFacts local = importPlant(scratch.write("a.obj", asObj(mesh, unmoved))).facts;
        for (const auto& [name, bytes] : {std::pair("b.obj", obj),
                                          {"b.ply", ply},
                                          {"c.glb", quantizedGlb(points, mesh.triangles, true)},
                                          {"d.glb", quantizedGlb(points, mesh.triangles, false)}}) {
            const MeshFacts found = importPlant(scratch.write(name, bytes)).facts;
            QCOMPARE(found.leaves, local.leaves);
            VERIFY_NEAR(found.leafAreaM2 / local.leafAreaM2, 1.0, 0.01);
            VERIFY_NEAR(found.base.z, name[0] == 'b' ? place.z : 0.0, 0.03);
        }
    }

    void aPointCloudIsRefused() {
        NEEDS_DATA();
        VERIFY_SAYS(failureOf([] {
                        static_cast<void>(importPlant(dataFile("plants/corn50/10.ply"), MeshRole::Canopy));
                    }),
                    "point cloud");
    }

    void axisUnitAndBaseAreDetected() {
        const Scratch scratch;
        const PlantMesh mesh = knownPlant();
        for (const UpAxis up : {UpAxis::X, UpAxis::Y, UpAxis::Z, UpAxis::MinusY}) {
            for (const float perMetre : {1.0F, 100.0F, 1000.0F}) {
                const auto move = [&](glm::vec3 point) {
                    return glm::transpose(standingUp(up)) * (point + glm::vec3(3, 1, -2)) * perMetre;
                };
                const ImportedPlant plant = importPlant(scratch.write("plant.obj", asObj(mesh, move)));
                QCOMPARE(plant.facts.up, up);
                VERIFY_NEAR(plant.facts.heightM, mesh.bounds().size().y, 0.01);
                VERIFY_BETWEEN(
                    glm::distance(onMap(plant.model.bounds().centre()), onMap(mesh.bounds().centre())), 0.0,
                    0.03);
            }
        }
    }

    void theUserCanOverrideThem() {
        const Scratch scratch;
        const PlantMesh mesh = knownPlant();
        const ImportedPlant plant =
            importPlant(scratch.write("plant.obj", asObj(mesh, unmoved)), MeshRole::Plant,
                        {.up = UpAxis::Y, .metresPerUnit = 0.5, .base = glm::dvec3(0.0, 0.2, 0.0)});
        VERIFY_NEAR(plant.model.bounds().high.y, 0.5 * (mesh.bounds().high.y - 0.2), 0.005);
    }

    void placesOnTheBladeAreFoundFromShapeAlone() {
        const Scratch scratch;
        const PlantMesh truth = knownPlant();
        const ImportedPlant plant = importPlant(scratch.write("plant.obj", asObj(truth, unmoved)),
                                                MeshRole::Plant, {.base = glm::dvec3(0.0)});
        glm::dvec4 error(0.0);
        const std::vector<PlantVertex>& found = plant.model.finest().vertices;
        for (std::size_t i = 0; i < truth.vertices.size(); i += 11) {
            const PlantVertex& known = truth.vertices[i];
            const PartTag tag = PartTag::unpack(known.tag);
            if (tag.organ != Organ::Blade || known.blade.x < 0.3F || known.blade.x > 0.9F)
                continue;
            const PlantVertex& nearest =
                *std::min_element(found.begin(), found.end(), [&](const auto& a, const auto& b) {
                    return glm::distance(a.position, known.position) <
                           glm::distance(b.position, known.position);
                });
            error += glm::abs(glm::dvec4(nearest.blade.x - known.blade.x,
                                         std::abs(nearest.blade.y) - std::abs(known.blade.y),
                                         PartTag::unpack(nearest.tag).youth - tag.youth, 1.0));
        }
        VERIFY_BETWEEN(error.x / error.w, 0.0, 0.05);
        VERIFY_BETWEEN(error.y / error.w, 0.0, 0.1);
        VERIFY_BETWEEN(error.z / error.w, 0.0, 0.12);
    }

    void everyFormatGivesTheSamePlant() {
        const Scratch scratch;
        const QString source = scratch.write("plant.obj", asObj(knownPlant(), unmoved));
        const MeshFacts wanted = importPlant(source).facts;
        QCOMPARE(wanted.leaves, 10);
        for (const auto& [format, suffix] : {std::pair("ply", "ply"),
                                             {"plyb", "ply"},
                                             {"stl", "stl"},
                                             {"stlb", "stl"},
                                             {"gltf2", "gltf"},
                                             {"glb2", "glb"},
                                             {"fbxa", "fbx"},
                                             {"collada", "dae"}}) {
            Assimp::Importer importer;
            const QString path = scratch / "copy." + suffix;
            QCOMPARE(Assimp::Exporter().Export(importer.ReadFile(source.toStdString(), 0), format,
                                               path.toStdString()),
                     AI_SUCCESS);
            const MeshFacts facts = importPlant(path).facts;
            VERIFY_NEAR(facts.heightM, wanted.heightM, 0.001);
            QCOMPARE(facts.leaves, wanted.leaves);

            const QByteArray whole = contentsOf(path);
            VERIFY_SAYS(failureOf([&] {
                            static_cast<void>(importPlant(scratch.write("cut." + QFileInfo(path).suffix(),
                                                                        whole.left(whole.size() / 2))));
                        }),
                        "cut.");
        }
    }

    void aStandIsSplitIntoItsPlants() {
        const Scratch scratch;
        PlantMesh stand;
        int leaves = 0;
        for (std::uint32_t i = 0; i < 12; ++i) {
            PlantMesh plant = knownPlant(i);
            leaves += importPlant(scratch.write("one.obj", asObj(plant, unmoved))).facts.leaves;
            for (PlantVertex& vertex : plant.vertices)
                vertex.position += glm::vec3(i % 3, 0, i / 3) * glm::vec3(0.76F, 0.0F, 0.25F);
            stand.append(plant);
        }
        const MeshFacts facts =
            importPlant(scratch.write("stand.obj", asObj(stand, unmoved)), MeshRole::Canopy).facts;
        QCOMPARE(facts.up, UpAxis::Y);
        QCOMPARE(facts.plants, 12);
        VERIFY_NEAR(facts.leafAreaM2 / stand.leafAreaM2(), 1.0, 0.07);
        VERIFY_NEAR(facts.leaves, leaves, 6);
    }

    void alphaCutsTheOutline() {
        const Scratch scratch;
        QImage texture(64, 64, QImage::Format_ARGB32);
        for (int i = 0; i < 64 * 64; ++i)
            texture.setPixel(i % 64, i / 64, qRgba(0, 128, 0, i % 64 < i / 64 ? 255 : 0));
        QVERIFY(texture.save(scratch / "leaf.png"));
        scratch.write("card.mtl", "newmtl leaf\nmap_Kd leaf.png\n");
        const QString card =
            scratch.write("card.obj", "mtllib card.mtl\nusemtl leaf\nv 0 0 0\nv 0.2 0 0\nv 0.2 1 0\nv 0 1 "
                                      "0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n");
        VERIFY_NEAR(importPlant(card, MeshRole::Plant, {UpAxis::Y, 1.0}).model.finest().areaM2(), 0.1, 0.01);
    }

    void aMeshWithNoBladesFallsBackToHeight() {
        PlantMesh dome;
        for (int i = 0; i < 400; ++i)
            dome.vertices.push_back(
                {0.6F * compassDirection(i % 20 * 360.0 / 19.0, std::floor(i / 20.0) * 9.0 - 85.0)});
        dome.stitchSheet(20, 20);
        const Scratch scratch;
        VERIFY_SAYS(importPlant(scratch.write("dome.obj", asObj(dome, unmoved))).facts.warnings.join(' '),
                    "height");
    }
};

FIELDLIGHT_SUITE(PlantImportTest)

}  // namespace fieldlight::test

#include "plant_import_test.moc"
