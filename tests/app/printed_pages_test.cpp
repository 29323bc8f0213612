#include "tests/support/files.h"
#include "tests/support/printed.h"
#include "tests/support/suite.h"

namespace fieldlight::test {

/// Every kind of PDF, as the command line writes it.
class PrintedPagesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void hasItsSizeAndNothingOverlaps_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QSize>("sizeMm");  // A height of 0 is any that fits a journal's page.
        QTest::addColumn<int>("pictures");
        const auto sample = [](const char* name) { return '"' + sourceFile("samples/") + name + '"'; };
        const QString leaves = "validate " + sample("miao-2016-leaves.csv");
        for (const char* language : {"en", "zh_CN"}) {
            const auto add = [&](const char* name, const QString& command, QSize sizeMm, int pictures) {
                QTest::addRow("%s, %s", name, language)
                    << command + " a.pdf --language " + language << sizeMm << pictures;
            };
            add("figure", leaves + " --figure", {180, 0}, 0);
            add("column", leaves + " --width 85 --figure", {85, 0}, 0);
            add("report", leaves + " --paper letter --report", {216, 279}, 0);
            add("tissue", "tissue " + sample("synthetic-tissue-report.csv") + " --report", {210, 297}, 3);
            add("plots",
                "plots " + sample("synthetic-flight.tif") + " --zones " +
                    sample("synthetic-flight-plots.geojson") + " -o",
                {210, 297}, 1);
            add("season", "season --planted 2026-05-01 --n-rate 60 -o", {180, 0}, 0);
            add("guide", "compare --guide phosphorus --stage V4 --dpi 30 --paper letter -o", {216, 279}, 6);
            add("slide", "compare --page slide --stage V4 --vary deficiency=N,S --dpi 30 -o", {339, 191}, 4);
        }
    }
    void hasItsSizeAndNothingOverlaps() {
        QFETCH(QString, command);
        QFETCH(QSize, sizeMm);
        QFETCH(int, pictures);
        const Scratch folder;
        const Outcome outcome = runIn(folder, command);
        QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.errors));
        const Printed printed(folder / "a.pdf");
        QCOMPARE(printed.sizeMm().width(), sizeMm.width());
        VERIFY_BETWEEN(printed.sizeMm().height(), sizeMm.height() - 1,
                       sizeMm.height() > 0 ? sizeMm.height() : 225);
        QCOMPARE(printed.pictures, pictures);
        QVERIFY(printed.embedsItsFonts);
        QCOMPARE(printed.faults(sizeMm.height() > 200 ? 8.0 : 0.5), "");
        QCOMPARE(printed.text().contains(QRegularExpression("\\p{Han}")), command.endsWith("zh_CN"));
        for (const Printed::Word& word : printed.words) {
            if (word.text.size() > 2 && word.box.width() > word.box.height())  // The others may be upright.
                QVERIFY2(word.points() > 5.3, qPrintable(word.text));
        }
    }

    void theFigureGivesTheErrorsThatTheCommandsGive() {
        NEEDS_DATA();
        const Scratch folder;
        const QString table = dataFile("leaves/maize_unl2020_reflectance.csv");
        const QJsonObject colour = runFieldlight({"validate", table, "--figure", folder / "a.pdf", "--json"})
                                       .json()["reflectance"]
                                       .toObject();
        const QString text = Printed(folder / "a.pdf").text();
        VERIFY_SAYS(text, QString("Reflectance %1 %2")
                              .arg(colour["samples"].toInt())
                              .arg(colour["mean_de00"].toDouble(), 0, 'f', 1));
        const Outcome fit = runFieldlight({"fit", table});
        const QString error = QRegularExpression(R"(RMSE [\d.]+)").match(fit.output + fit.errors).captured();
        QVERIFY(!error.isEmpty());
        VERIFY_SAYS(text, error + " µg/cm²");
    }

    void aGuideOfAGivenWidthIsTheSheetThatItWas() {
        const Scratch folder;
        const QJsonObject result =
            runIn(folder, "compare --guide phosphorus --stage V4 --dpi 30 --width 180 -o a.pdf --json")
                .json();
        QCOMPARE(result["size_mm"][0].toDouble(), 180.0);
        QCOMPARE(Printed(folder / "a.pdf").sizeMm().width(), 180);
        QCOMPARE(runIn(folder, "compare --page slide --width 100 --vary cab=10,50 -o a.pdf").exitCode, 2);
    }
};

FIELDLIGHT_SUITE(PrintedPagesTest)

}  // namespace fieldlight::test

#include "printed_pages_test.moc"
