#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace fieldlight::test {

class SeasonCommandTest : public QObject {
    Q_OBJECT

    /// A season of a fortnight, so that its film is quick.
    const QString m_short =
        " --planted 2026-06-01 --observed VE@2026-06-03 --observed R6@2026-06-14 --view plant --size 161x91 ";

private Q_SLOTS:
    void itWritesItsTableAndItsChart() {
        const Scratch folder;
        const QString season =
            "season --planted 2026-05-01 --fertilise 40@2026-05-01 --fertilise 40@2026-06-15 ";
        const QJsonObject result = runIn(folder, season + "--json -o a.csv").json();
        const QJsonArray days = result["days"].toArray();
        QCOMPARE(days.last()["date"], result["stages"]["R6"]);
        QCOMPARE(days.first()["stage"], "planted");
        VERIFY_NEAR(result["relative_yield"].toDouble(), 1.0 - 0.44 * 0.6 * 0.6, 0.001);
        QVERIFY(result["first_visible"]["leaf"].toString() > result["stages"]["V8"].toString());
        QCOMPARE(rowsOf(folder / "a.csv").size(), days.size());
        QCOMPARE(runIn(folder, season + "-o a.pdf").exitCode, 0);
        const QString text = runProcess({"pdftotext", folder / "a.pdf", "-"}).output.simplified();
        VERIFY_SAYS(text, result["first_visible"]["leaf"].toString());
        VERIFY_SAYS(text, "synthetic Corn Belt year");
        QVERIFY(!contentsOf(folder / "a.pdf").contains("/Subtype /Image"));
    }

    void itsFilmHasAFrameForEachDayOrIsNotWritten() {
        const Scratch folder;
        const Outcome made = runIn(folder, "season -o a.mp4" + m_short);
        QVERIFY2(made.exitCode == 0, qPrintable(made.errors));
        QCOMPARE(runProcess({"ffprobe", "-v", "error", "-show_entries",
                             "stream=codec_name,width,height,pix_fmt", "-of", "csv", folder / "a.mp4"})
                     .output.trimmed(),
                 "stream,h264,162,92,yuv420p");
        VERIFY_NEAR(runProcess({"ffprobe", "-v", "error", "-show_entries", "format=duration", "-of",
                                "csv=p=0", folder / "a.mp4"})
                        .output.toDouble(),
                    12.0 / 8.0, 0.1);
        const auto before = filesIn(folder / ".");
        const Outcome cut = runProcess(QStringList{"prlimit", "--fsize=2000", programUnderTest()} +
                                           ("season -o a.mp4" + m_short).simplified().split(' '),
                                       {}, folder / ".");
        QCOMPARE(cut.exitCode, 1);
        VERIFY_SAYS(cut.errors, "a.mp4: It could not be written");
        QVERIFY(filesIn(folder / ".") == before);
    }

    void aSouthernFieldHasItsSummerInJanuary() {
        const Scratch folder;
        const QString dem = folder.writeRaster("south.tif", Grid<float>(40, 40, 90.0F),
                                               {500000, 2, 0, 6200000, 0, -2}, "EPSG:32720");
        VERIFY_SAYS(runFieldlight({"season", dem, "--planted", "2026-11-01", "--json"})
                        .json()
                        .value("stages")["R1"]
                        .toString(),
                    "2027-01");
    }

    void wrongUsageSaysWhatToDo() {
        for (const auto& [words, advice] : {std::pair("season", "--planted"),
                                            {"season --planted 1/5/2026", "2026-05-01"},
                                            {"leaf --fertilise 80", "80@2026-06-15"},
                                            {"leaf --fertilise 900@2026-06-01", "0 to 600"},
                                            {"leaf --spad 40 --fertilise 80@2026-06-01", "contradict"}}) {
            const Outcome outcome = runFieldlight(QString(words).split(' '));
            QCOMPARE(outcome.exitCode, 2);
            VERIFY_SAYS(outcome.errors, advice);
        }
        VERIFY_SAYS(runFieldlight({"leaf", "--date", "2026-07-01"}).errors, "--date: It has no effect");
    }
};

FIELDLIGHT_SUITE(SeasonCommandTest)

}  // namespace fieldlight::test

#include "season_command_test.moc"
