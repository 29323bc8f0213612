#include "tests/fuzz/targets.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace fieldlight::test {

/// The fuzzer's seeds, and the inputs with which it has broken a reader.
class FuzzFindingsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachIsReadOrRefusedWithAnError() {
        const QMap<QString, QByteArray> files = filesIn(sourceFile("tests/fixtures/fuzz"));
        QVERIFY(files.size() >= 2);
        for (auto file = files.begin(); file != files.end(); ++file)
            QCOMPARE(file.key() + failureOf([&] {
                         (file.key().contains("table/") ? readAsTable : readAsScene)(file.value());
                     }),
                     file.key());
        QVERIFY(readAsTable(contentsOf(sourceFile("samples/miao-2016-leaves.csv"))));
        QVERIFY(readAsScene(contentsOf(sourceFile("tests/fixtures/version-1.fieldlight"))));
    }
};

FIELDLIGHT_SUITE(FuzzFindingsTest)

}  // namespace fieldlight::test

#include "fuzz_findings_test.moc"
