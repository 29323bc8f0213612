#include "core/input/file_kind.h"
#include "core/input/table/vocabulary.h"
#include "tests/support/drawing.h"
#include "tests/support/made_files.h"
#include "tests/support/suite.h"
#include "tests/support/window.h"

#include <QDirIterator>

namespace fieldlight::test {
namespace {

/// By this process, from any file.
double bytesRead() {
    return contentsOf("/proc/self/io").simplified().split(' ').value(1).toDouble();
}

}  // namespace

class IntakeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aLargeWorkbookIsReadOnceAndCanBeCancelled() {
        const Scratch folder;
        QString rows = "id,cab\n";
        for (int i = 0; i < 200000; ++i)
            rows += QString("%1,%2\n").arg(i).arg(10.0 + 0.001 * (qHash(i, 0) % 60000));
        const QString book = writeZip(folder / "leaves.xlsx", xlsxParts({{"Leaves", rows}}));
        TestWindow window(sceneWith("view leaf"));
        window.settled();

        // Its button can only be pressed if the window answers while the file is read.
        window.willAnswer({"Cancel"});
        window.drop(book);
        QVERIFY(window.hasAnswered());
        QCOMPARE(window.document().scene().leaves.samples().samples.size(), 0U);

        // Telling its kind parses it. Half of those bytes are the parser's, and the rest GDAL's look at it.
        const double start = bytesRead();
        static_cast<void>(identify(book));
        const double once = bytesRead() - start;
        window.drop(book);
        VERIFY_SAYS(window.messages().message(), "Opened leaves.xlsx as measured leaves");
        VERIFY_BETWEEN(bytesRead() - start - once, 0.75 * once, 1.25 * once);
    }

    void aStatedEncodingBeatsTheGuess() {
        const Scratch folder;
        folder.write("a.csv", "id,R,G,B\nPlze\xF2,70,100,45\n");  // Windows-1250
        const auto name = [&](const QString& options) {
            return runIn(folder, "fit a.csv --json " + options).json()["samples"][0]["id"].toString();
        };
        VERIFY_SAYS(runIn(folder, "fit a.csv").errors, "--encoding");
        QCOMPARE(name(""), "Plzeò");
        QCOMPARE(name("--encoding windows-1250"), "Plzeň");
        const Outcome unknown = runIn(folder, "fit a.csv --encoding klingon");
        QCOMPARE(unknown.exitCode, 2);
        VERIFY_SAYS(unknown.errors, "klingon");
    }

    void everyEntryOfTheVocabularyIsValidAndUsed() {
        const QString vocabulary = contentsOf(sourceFile("resources/vocabulary.txt"));
        QString code;
        for (QDirIterator file(sourceFile("core"), {"*.cpp"}, QDir::Files, QDirIterator::Subdirectories);
             file.hasNext();)
            code += contentsOf(file.next());
        for (const auto& entry : QRegularExpression("(?m)^[a-z\\d.-]+").globalMatch(vocabulary)) {
            const QString key = entry.captured();
            QVERIFY2(wordsFor(key.toStdString()).isValid(), qPrintable(key));
            QVERIFY2(vocabulary.contains('{' + key + '}') || code.contains('"' + key + '"') ||
                         code.contains('"' + key.section('.', 0, 0) + ".\""),
                     qPrintable(key));
        }
        for (const auto& use : QRegularExpression("wordsFor\\(\"([a-z.-]*[a-z])\"").globalMatch(code))
            QCOMPARE(failureOf([&] { static_cast<void>(wordsFor(use.captured(1).toStdString())); }), "");
    }
};

FIELDLIGHT_SUITE(IntakeTest)

}  // namespace fieldlight::test

#include "intake_test.moc"
