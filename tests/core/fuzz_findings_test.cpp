#include "core/base/random.h"
#include "tests/fuzz/targets.h"
#include "tests/support/made_files.h"
#include "tests/support/suite.h"

#include <QDir>

namespace fieldlight::test {
namespace {

/// Sound files for each reader.
QMultiMap<QString, QByteArray> seedFiles() {
    const auto grey = [](double) { return 0.1; };
    QByteArray down = "nm,a_R,a_T\n";
    for (int nm = 400; nm <= 700; nm += 25)
        down += QByteArray::number(nm) + ",0.1,0.05\n";
    QByteArrayList book;
    const QMap<QString, QByteArray> parts =
        xlsxParts({{"Lab", "id,Cab\na,35"},
                   {"Data", ",,Reflectance\nid,date,R,G,B\na,@46206,70,100,50\nMean,,70,100,50"}});
    for (auto part = parts.begin(); part != parts.end(); ++part)
        book << part.key().toUtf8() << part.value();
    const std::vector<glm::dvec4> ground{{5e5, 46e5, 300, 2}, {500010, 46e5, 301, 2}, {5e5, 4600010, 302, 5}};
    return {
        {"table", contentsOf(sourceFile("samples/miao-2016-leaves.csv"))},
        {"table", down},
        {"table", asdBytes(grey)},
        {"table", sigBytes(grey)},
        {"table", sedBytes(grey, true)},
        {"workbook", book.join(kNextPart)},
        {"points", "Latitude,Longitude,SPAD\n" +
                       QByteArray("42.001 N,93°43'25.2\"W,40\n42.002,-93.72,-9999\n").repeated(8)},
        {"points", "id,geo_coordinates,Elevation (ft)\na,-93.72;42.01,980\nb,-93.73;42.02,NA\n"},
        {"points", QByteArray("-93.72367,42.00049,19.1,1700000000,3,100,240,15,33,1,7,F0,L0,CORN,7,0,984\n")
                       .repeated(3)},
        {"las", lasBytes(ground, 2, 32615)},
        {"las", lasBytes(ground, 4, 0)},
        {"task", isoxmlTask(1) + kNextPart + isoxmlGrid(1)},
        {"task", isoxmlTask(2) + kNextPart + isoxmlGrid(2)},
        {"mesh", quantizedGlb({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}, {{0, 1, 2}}, true)},
        {"mesh", "v 500000 4600000 1\nv 500001 4600000 1\nv 500000 4600001 2\nf 1 2 3\n"},
        {"mesh", "ply\nformat binary_big_endian 1.0\nelement vertex 2\nproperty double x\nproperty double "
                 "y\nproperty double z\nend_header\n" +
                     QByteArray(48, 'A')},
        {"scan", "x y z organ\n" + QByteArray("1.5 2 3 0\n2 -2.5 9 1\n").repeated(4)},
        {"scan",
         QByteArray("0\t0\t0\t1\t0\t0\t0\t1\t0\t0\t0\n0\t0\t90\t1\t0\t90\t0\t1\t90\t1\t2\n").repeated(40)},
        {"scan", "ply\nformat ascii 1.0\nelement vertex 2\nproperty float x\nproperty float y\nproperty "
                 "float z\nproperty int label\nend_header\n0 0 0 1\n1 1 1 2\n"},
        {"scan", "ply\nformat binary_little_endian 1.0\nelement vertex 3\nproperty float x\nproperty float "
                 "y\nproperty double z\nproperty short label\nend_header\n" +
                     QByteArray(54, 'A')},
        {"blades",
         "Plant,Leaf,Length (cm),Width,Angle\n1,3,40,4.5,50\n2,3,44,5,\n1,5,70,8,35\nMean,,51,6,42\n"},
        {"scene", contentsOf(sourceFile("tests/fixtures/version-1.fieldlight"))},
        {"scene", contentsOf(sourceFile("tests/fixtures/version-2.fieldlight"))}};
}

QByteArray mutated(QByteArray bytes, Random& random) {
    static const QByteArrayList words{"-1",
                                      "0",
                                      "1e308",
                                      "nan",
                                      "2147483647",
                                      "\"",
                                      ",",
                                      "\n",
                                      "<",
                                      "\xFF\xFF\xFF\x7F",
                                      QByteArray(4, '\0')};
    const auto below = [&](qsizetype count) {
        return std::min(count - 1, static_cast<qsizetype>(random.uniform() * static_cast<float>(count)));
    };
    for (qsizetype change = below(3); change >= 0 && !bytes.isEmpty(); --change) {
        const qsizetype at = below(
            below(2) == 0 ? bytes.size() : std::min<qsizetype>(bytes.size(), 256));  // Headers matter most.
        const QByteArray& word = words[below(words.size())];
        switch (below(5)) {
        case 0: bytes[at] = static_cast<char>(below(256)); break;
        case 1: bytes.replace(at, word.size(), word); break;
        case 2: bytes.insert(at, word); break;
        case 3: bytes.remove(at, 1 + below(30)); break;
        default: bytes.truncate(below(bytes.size()));
        }
    }
    return bytes;
}

}  // namespace

class FuzzFindingsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// scripts/fuzz asks for these, by naming a folder in FIELDLIGHT_SEEDS.
    void theSeedsAreSound() {
        const QMultiMap<QString, QByteArray> seeds = seedFiles();
        QCOMPARE(seeds.uniqueKeys(), fuzzedReaders().keys());
        int count = 0;
        for (auto seed = seeds.begin(); seed != seeds.end(); ++seed) {
            QVERIFY2(fuzzedReaders()[seed.key()](seed.value()), seed->left(40));
            if (const QDir folder(qEnvironmentVariable("FIELDLIGHT_SEEDS") + '/' + seed.key());
                qEnvironmentVariableIsSet("FIELDLIGHT_SEEDS")) {
                QFile file(folder.filePath(QString::number(++count)));
                QVERIFY(folder.mkpath(".") && file.open(QIODevice::WriteOnly) &&
                        file.write(seed.value()) > 0);
            }
        }
    }

    void aDamagedFileIsReadOrRefusedWithAnError() {
        const QMultiMap<QString, QByteArray> seeds = seedFiles();
        Random random(17);
        int refused = 0;
        for (auto seed = seeds.begin(); seed != seeds.end(); ++seed) {
            for (int i = 0; i < 120; ++i)
                QCOMPARE(seed.key() + failureOf([&] {
                             refused += fuzzedReaders()[seed.key()](mutated(seed.value(), random)) ? 0 : 1;
                         }),
                         seed.key());
        }
        VERIFY_BETWEEN(refused / (120.0 * static_cast<double>(seeds.size())), 0.2, 0.9);
    }

    void whatTheFuzzerFoundIsReadOrRefusedWithAnError() {
        const QMap<QString, QByteArray> files = filesIn(sourceFile("tests/fixtures/fuzz"));
        QVERIFY(files.size() >= 2);
        for (auto file = files.begin(); file != files.end(); ++file)
            QCOMPARE(file.key() +
                         failureOf([&] { fuzzedReaders()[file.key().section('/', -2, -2)](file.value()); }),
                     file.key());
    }
};

FIELDLIGHT_SUITE(FuzzFindingsTest)

}  // namespace fieldlight::test

#include "fuzz_findings_test.moc"
