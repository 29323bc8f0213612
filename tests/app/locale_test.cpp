#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace fieldlight::test {

class LocaleTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void underAGermanLocaleFilesAndJsonAreTheSame() {
        const Scratch locales;
        QCOMPARE(runProcess({"localedef", "-i", "de_DE", "-f", "UTF-8", locales / "de_DE.UTF-8"}).exitCode,
                 0);
        const QStringList german{"LOCPATH=" + locales / "", "LC_ALL=de_DE.UTF-8", "LANGUAGE="};
        QCOMPARE(runProcess({"printf", "%.1f", "2"}, german).output, "2,0");

        const Scratch scratch;
        const QString table = sourceFile("samples/miao-2016-leaves.csv");
        const std::vector<QStringList> commands{
            {"make-dem", "--cells", "65", "-o", "a.tif"},
            {"info", "a.tif", "--json"},
            {"mesh", "a.tif", "--max-error", "0.5", "-o", "a.obj"},
            {"info", "a.obj", "--json"},
            {"tiles", "a.tif", "--max-zoom", "3", "-o", "tiles"},
            {"leaf", "--cab", "33.5", "--json"},
            {"fit", table, "--match", "Miao 1", "--scene", "a.fieldlight", "-o", "fit.csv", "--json"},
            {"validate", table, "-o", "validation.csv", "--json"},
            {"render", "a.fieldlight", "--dem", "a.tif", "--stage", "V3", "--size", "64x36", "-o", "a.png",
             "--json"},
            {"sweep", "--stage", "V3", "--size", "64x36", "--vary", "cm=0.004..0.005/2", "-o", "sweep",
             "--json"}};
        std::array<QMap<QString, QByteArray>, 2> results;
        for (std::size_t i = 0; i < results.size(); ++i) {
            QDir(scratch / "work").removeRecursively();
            QDir().mkpath(scratch / "work");
            for (const QStringList& command : commands) {
                const Outcome outcome =
                    runProcess(QStringList(FIELDLIGHT_PROGRAM) + command,
                               i == 0 ? QStringList("LC_ALL=en_US.UTF-8") : german, scratch / "work");
                QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.errors));
                results[i][command.join(' ')] =
                    command.contains("--json") ? outcome.output.toUtf8() : QByteArray();
            }
            results[i].insert(filesIn(scratch / "work"));
        }
        QCOMPARE(results[1].keys(), results[0].keys());
        for (const QString& name : results[0].keys())
            QVERIFY2(results[1][name] == results[0][name], qPrintable(name));
    }

    void theLanguageFollowsTheSystemButJsonDoesNot() {
        const QStringList spanish{"LANGUAGE=", "LC_ALL=es_MX.UTF-8"};
        const QString english = runFieldlight({"leaf", "--help"}).output;
        QVERIFY(runFieldlight({"leaf", "--help"}, spanish).output != english);
        QCOMPARE(runFieldlight({"leaf", "--help"}, spanish).output,
                 runFieldlight({"leaf", "--help", "--language", "es"}).output);
        QCOMPARE(runFieldlight({"leaf", "--help", "--language=en"}, spanish).output, english);
        QCOMPARE(runFieldlight({"leaf", "--json"}, spanish).output, runFieldlight({"leaf", "--json"}).output);
        QCOMPARE(runFieldlight({"leaf", "--language", "xx"}).exitCode, 2);
    }

    void columnsLineUpInChinese() {
        const QString report =
            runFieldlight({"validate", sourceFile("samples/miao-2016-leaves.csv"), "--language", "zh_CN"})
                .output;
        const QStringList rows = report.split('\n').filter(QRegularExpression("^  "));
        QCOMPARE(rows.size(), 8);
        // Past ASCII, these rows have only characters that are two columns wide.
        for (const QString& row : rows)
            QCOMPARE(row.size() + row.count(QRegularExpression("[^ -~]")), rows.front().size());
    }

    void translationsKeepTheirPlaceholdersAndOptions() {
        const auto marksOf = [](const QString& text) {
            QStringList marks;
            for (const QRegularExpressionMatch& match :
                 QRegularExpression(R"(%L?\d|--[a-z][-a-z]+|\*\.\w+|\[\*\]|^Ctrl\+.*)").globalMatch(text))
                marks << match.captured();
            marks.sort();
            return marks;
        };
        for (const QByteArray& file : filesIn(sourceFile("translations"))) {
            QString source;
            for (QXmlStreamReader xml(file); !xml.atEnd(); xml.readNext()) {
                if (xml.isStartElement() && xml.name() == u"source")
                    source = xml.readElementText();
                else if (xml.isStartElement() && xml.name() == u"translation")
                    QVERIFY2(marksOf(xml.readElementText()) == marksOf(source), qPrintable(source));
            }
        }
    }
};

FIELDLIGHT_SUITE(LocaleTest)

}  // namespace fieldlight::test

#include "locale_test.moc"
