#include "core/input/file_kind.h"
#include "core/measure/tissue_status.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <QImage>

namespace fieldlight::test {
namespace {

TissueFindings findingsIn(const QByteArray& text) {
    return judgeTissue(readTissueReport({sheetFromBytes(text, "lab.csv")}));
}

/// As "A: N 2.1 low, Zn 30 sufficient".
QString summaryOf(const TissueFindings& findings) {
    QStringList samples;
    for (const JudgedSample& sample : findings.samples) {
        QStringList parts;
        for (const JudgedNutrient& each : sample.nutrients)
            parts << each.measured.element->symbol + ' ' + each.valueText() + ' ' + each.statusText();
        samples << sample.id + ": " + parts.join(", ");
    }
    return samples.join("; ");
}

}  // namespace

class TissueReportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyShapeGivesTheSameReport_data() {
        QTest::addColumn<QByteArray>("text");
        const auto add = [](const char* name, const QByteArray& text) { QTest::newRow(name) << text; };
        add("down", "Sample,N (%),K %,Zn ppm,N/S\nA,2.1,2,<5,12\nB,3.4,3.5,30,14\n");
        add("names", "Lab no,Sample ID,Total Nitrogen (g/kg),Potassium (K) mg/kg,Zinc (µg/g)\n7,A,21,20000,< "
                     "5\n8,B,34,35000,30\n");
        add("letterhead and units",
            "Plant analysis,,,\nClient:,Home farm,,\n,,,\nSample,N,K,Zn\n,%,%,ppm\nA,2.1 L,2.0 "
            "S,<5\nB,3.4,3.5 H,30\nMean,2.75,2.75,17\nSufficiency range,2.8-4.0,1.8-3.0,20-70\n");
        add("across", "Report 12,,,,\nNutrient,Unit,A,B,Normal range\nNitrogen,%,2.1,3.4,2.8 - "
                      "4.0\nPotassium,g kg-1,20,35,18 - 30\nZinc,mg/kg,<5,30,20 - 70\n");
        add("long", "Sample,Analyte,Result,Units\nA,N,2.1,%\nA,K,2,%\nA,Zn,<5,ppm\nB,N,34,g/"
                    "kg\nB,K,3.5,%\nB,Zn,30,ppm\n");
        add("no units", "id,N,K,Zn\nA,2.1,2,<5\nB,3.4,3.5,30\n");
        add("Brazilian", "Amostra;Nitrogênio;Potássio;Zinco\nA;21,0;20,0;<5\nB;34,0;35,0;30\n");
        add("glued", "PLOT,LEAFN_P,LEAFK_P,LEAFZN_PPM,NTREATMENT\nA,2.1,2,<5,L\nB,3.4,3.5,30,H\n");
    }
    void everyShapeGivesTheSameReport() {
        QFETCH(QByteArray, text);
        QCOMPARE(
            summaryOf(findingsIn(text)),
            "A: N 2.1 low, K 2 sufficient, Zn <5 low; B: N 3.4 sufficient, K 3.5 high, Zn 30 sufficient");
        const Scratch folder;
        QCOMPARE(identify(folder.write("lab.csv", text)).value().uses, QList{Use::Tissue});
    }

    void nothingIsGuessedOrDroppedInSilence() {
        VERIFY_SAYS(findingsIn("id,N,P,K\nA,31,3,20\n").warnings.join(' '), "g/kg is taken");
        const TissueFindings odd =
            findingsIn("id,stage,N %,P %,Mo ppm,B ppm,Cu ppm\nA,V6,31,lost,<0.5,ND,9\n");
        QCOMPARE(summaryOf(odd), "A: Mo <0.5 cannot tell, Cu 9 sufficient");
        for (const char* part :
             {"lab.csv:2", "no maize leaf has", "\"lost\"", "no limit of detection", "stage V6", "Mo <0.5"})
            VERIFY_SAYS(odd.warnings.join(' '), part);
        VERIFY_SAYS(failureOf([] { findingsIn("id,height\nA,3\n"); }), "No nutrient values");
    }

    void theMichiganReportIsReadAsItStands() {
        NEEDS_DATA();
        const Outcome outcome =
            runFieldlight({"tissue", dataFile("nitrogen/msu_leaf_nutrients_2020.csv"), "--json"});
        const QJsonArray samples = outcome.json()["samples"].toArray();
        QCOMPARE(samples.size(), 87);
        QCOMPARE(samples[0]["id"].toString(), "9801_2020");
        const QJsonValue first = samples[0]["nutrients"];
        QCOMPARE(first.toObject().size(), 11);
        QCOMPARE(first["nitrogen"]["value"].toDouble(), 3.03);
        QCOMPARE(first["potassium"]["status"].toString(), "low");
        QCOMPARE(first["calcium"]["status"].toString(), "high");
        QCOMPARE(first["zinc"]["value"].toDouble(), 43.0);
        VERIFY_SAYS(outcome.errors, "stage R2");
    }

    void aSampleIsDrawn() {
        const Scratch folder;
        folder.write("lab.csv", "Sample,N %,K %,Cu ppm\n=A,2.0,0.9,2\nB,3.4,2,9\n");
        VERIFY_SAYS(runIn(folder, "tissue lab.csv -o a.png").errors, "=A, B");
        const Outcome outcome =
            runIn(folder,
                  "tissue lab.csv --sample =A -o a.png --size 120x100 --save-scene a.fieldlight --csv a.csv");
        VERIFY_SAYS(outcome.errors, "illustrative for K. No symptom is drawn for Cu");
        QCOMPARE(QImage(folder / "a.png").width(), 120);
        VERIFY_SAYS(contentsOf(folder / "a.csv"), "'=A,VT,potassium,,0.9,%,low,0.83");
        VERIFY_NEAR(
            runIn(folder, "leaf a.fieldlight --json").json().value("ear_leaf")["nitrogen_pct"].toDouble(),
            2.0, 1e-9);
        VERIFY_SAYS(runIn(folder, "validate lab.csv").errors, "tissue report");
    }
};

FIELDLIGHT_SUITE(TissueReportTest)

}  // namespace fieldlight::test

#include "tissue_report_test.moc"
