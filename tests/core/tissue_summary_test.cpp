#include "core/input/table/delimited.h"
#include "core/measure/tissue_pages.h"
#include "tests/support/files.h"
#include "tests/support/printed.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

const QByteArray kTrialReport = "Plot,Block,Treatment,Crop,N (%),K (%),Zn (ppm),Yield,Note\n"
                                "1,1,120,corn,3.1,2.0,30,11.5,=1+1\n"
                                "2,1,60,corn,2.5,1.2,<25,-9,\n"
                                "3,2, 60.0,corn,2.3,n/a,15,8.5,\n"
                                "4,2,120,corn,2.9,2.2,28,12,\n"
                                "5,3,Manure,corn,2.0,2.0,30,7,\n"
                                "6,3,MANURE ,corn,3.0,2.0,30,7,\n"
                                "7,3,,corn,3.0,2.0,30,7,\n"
                                "8,3,120,soybean,1.0,1.0,5,3,\n";

TissueFindings findingsOfReport(const QByteArray& text) {
    return judgeTissue(readTissueReport({sheetFromBytes(text, "lab.csv")}));
}

/// As "60: 2/2 1/1".
QStringList countsOf(const TissueSummary& summary) {
    QStringList lines;
    for (const TissueGroup& group : summary.groups) {
        lines << group.name + ':';
        for (const Element* element : summary.nutrients)
            lines.back() += ' ' + group.countOf(element).text();
    }
    return lines;
}

}  // namespace

class TissueSummaryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void countsLeaveOutWhatWasNotJudgedAndSaySo() {
        const TissueSummary summary = TissueSummary::of(findingsOfReport(kTrialReport));
        QCOMPARE(summary.column, "Treatment");
        QCOMPARE(countsOf(summary), QStringList({"60: 2/2 1/1 1/1", "120: 0/2 0/2 0/2",
                                                 "(empty): 0/1 0/1 0/1", "Manure: 1/2 0/2 0/2"}));
        QCOMPARE(summary.verdict(),
                 "Samples of maize: 7. Low: N in 3, K in 1, Zn in 1. Could not be judged: K in 1, Zn in 1.");
        VERIFY_SAYS(summary.notes.join(' '), "soybean");
        const JudgedSample typical = summary.groups[0].typical();
        VERIFY_NEAR(typical.nutrients.at(0).measured.value, 2.4, 1e-9);
        QCOMPARE(typical.yield.value(), 8.5);  // The -9 marks a missing value.
        QCOMPARE(typical.lowSymbols(), "N, K, Zn");
    }

    void anyColumnWithFewValuesGroups() {
        const TissueFindings findings = findingsOfReport(kTrialReport);
        QCOMPARE(TissueSummary::of(findings, "block").groups.size(), 3);
        QCOMPARE(countsOf(TissueSummary::of(findings, "none")), QStringList("All samples: 3/7 1/6 1/6"));
        const QString unknown = failureOf([&] { std::ignore = TissueSummary::of(findings, "Hybrid"); });
        for (const char* part : {"lab.csv", "Hybrid", "Block, Treatment"})
            VERIFY_SAYS(unknown, part);
        QByteArray many = "Plot,Hybrid,N (%),K (%)\n";
        for (int i = 0; i < 22; ++i)
            many += QString("%1,H%2,3,2\n").arg(i).arg(i / 2).toUtf8();
        VERIFY_SAYS(failureOf([&] { std::ignore = TissueSummary::of(findingsOfReport(many), "Hybrid"); }),
                    "has 11 values");
        QCOMPARE(TissueSummary::of(findingsOfReport(many)).groups.size(), 1);
        QCOMPARE(
            TissueSummary::of(findingsOfReport(contentsOf(sourceFile("samples/synthetic-tissue-report.csv"))))
                .groups.size(),
            3);
    }

    void theTableKeepsTheUsersColumnsAsText() {
        const QStringList lines =
            QString(tissueSamplesCsv(findingsOfReport(kTrialReport))).split("\r\n", Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 9);
        QVERIFY2(lines[0].startsWith("sample,Block,Treatment,Crop,Yield,Note,low_in,"), qPrintable(lines[0]));
        QVERIFY2(lines[1].startsWith("1,1,120,corn,11.5,'=1+1,,"), qPrintable(lines[1]));
        QVERIFY2(lines[2].startsWith("2,1,60,corn,-9,,\"N, K\"") && lines[2].endsWith("2.5,low,1.2,low,<25,"),
                 qPrintable(lines[2]));
    }

    void michigansCountsAreThoseOfItsCells() {
        NEEDS_DATA();
        const QString path = dataFile("nitrogen/msu_leaf_nutrients_2020.csv");
        const TissueSummary summary = TissueSummary::of(judgeTissue(readTissueReport(readSheets(path))));
        QCOMPARE(summary.groups.size(), 2);
        for (const TissueGroup& group : summary.groups) {
            // The columns of N, P and K, and the least that suffices of each.
            for (const auto& [nutrient, column, least] :
                 {std::tuple(0U, 4, 2.8), {1U, 6, 0.25}, {2U, 7, 1.8}}) {
                int low = 0;
                for (const QStringList& row : rowsOf(path))
                    low +=
                        row[3] == group.name && row[column].toDouble() > 0.0 && row[column].toDouble() < least
                            ? 1
                            : 0;
                QCOMPARE(group.countOf(summary.nutrients[nutrient]).low, low);
            }
        }
    }

    void theFullestSummaryIsStillOnePage() {
        QByteArray text =
            "Plot,Treatment,Stage,N %,P %,K %,Ca %,Mg %,S %,Fe ppm,Mn ppm,Zn ppm,Cu ppm,B ppm,Mo ppm\n";
        for (int i = 0; i < 1200; ++i)
            text += QString("%1,A long name of a treatment with number "
                            "%2,V%3,2,0.1,1,0.1,0.1,0.1,20,10,%4,3,3,0.05\n")
                        .arg(i)
                        .arg(i % 10)
                        .arg(3 + i % 9)
                        .arg(i % 7 == 0 ? QString("lost %1").arg(i) : "10")
                        .toUtf8();
        const TissueSummary summary = TissueSummary::of(findingsOfReport(text));
        const Scratch folder;
        tissueSummaryPage(summary, std::vector<QImage>(10), Paper::Letter).savePdf(folder / "a.pdf");
        const Printed printed(folder / "a.pdf");
        QCOMPARE(printed.pages.size(), 1);
        QCOMPARE(printed.faults(10.0), "");
        QCOMPARE(printed.text().count("1200/1200"), 11);
    }
};

FIELDLIGHT_SUITE(TissueSummaryTest)

}  // namespace fieldlight::test

#include "tissue_summary_test.moc"
