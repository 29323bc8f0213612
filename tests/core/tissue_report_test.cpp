#include "core/input/file_kind.h"
#include "core/measure/tissue_status.h"
#include "tests/support/files.h"
#include "tests/support/made_files.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <QImage>

namespace fieldlight::test {
namespace {

TissueFindings findingsIn(const QByteArray& text) {
    return judgeTissue(readTissueReport({sheetFromBytes(text, "lab.csv")}));
}

QString verdictOn(const QByteArray& text) {
    return findingsIn(text).samples.at(0).verdict();
}

template <typename Item>
Item drawnFrom(const QList<Item>& choices) {
    return choices[*rc::gen::resize(100, rc::gen::inRange<qsizetype>(0, choices.size()))];
}

QByteArray modusOf(const QByteArray& crop, const QByteArray& samples) {
    return "<?xml version='1.0'?><ModusResult><Event><EventMetaData><EventType><Plant><Crop><Name>" + crop +
           "</Name><GrowthStage><Name>R1 - "
           "Silking</Name></GrowthStage></Crop></Plant></EventType></EventMetaData><EventSamples>" +
           samples + "</EventSamples></Event></ModusResult>";
}

QByteArray modusResult(const QByteArray& element, const QByteArray& value, const QByteArray& unit) {
    return "<NutrientResult><Element>" + element + "</Element><Value>" + value + "</Value><ValueUnit>" +
           unit + "</ValueUnit></NutrientResult>";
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
        add("wide letters",
            "Sample,Ｎ (％),K\u00A0%,Zn ppm\nA,２.１,2,＜5\nB,3.4,3.5,30\nTotal,5.5,5.5,35\n");
        add("rivals", "Sample,N,K (ppm),N (%),K (%),Zn\nA,1,2,2.1,2,<5\nB,2,3,3.4,3.5,30\n");
        add("one name for all", "Sample ID,Plot,N %,K %,Zn ppm\n0,A,2.1,2,<5\n0,B,3.4,3.5,30\n");
        add("fractions", "Sample,N %,K %,Zn ppm\nA,0.021,0.02,<5\nB,0.034,0.035,30\n");
        add("beside the soil", "Plot,Soil pH,OM,N %,K %,Zn ppm\nA,6.1,3,2.1,2,<5\nB,6.4,3,3.4,3.5,30\n");
        QByteArray samples;
        for (const QByteArrayList& row :
             {QByteArrayList{"A", "2.1", "2", "&lt;5"}, {"B", "3.4", "3.5", "30"}})
            samples += "<PlantSample><SampleMetaData><SampleNumber>" + row[0] +
                       "</SampleNumber></SampleMetaData>" + modusResult("N", row[1], "%") +
                       modusResult("K", row[2], "%") + modusResult("Zn", row[3], "ppm") + "</PlantSample>";
        add("MODUS", modusOf("Corn", samples));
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

    void aVerdictSaysWhatItDidNotRead() {
        QCOMPARE(verdictOn("id,N %,P (lab A) %,K %,Mg %,Zn ppm\nA,lost,0.1,2,0.2,30\n"),
                 "Nothing low among K, Mg, Zn. Could not be read: P, N.");
        const QByteArray whole = "id,N,P,K,Ca,Mg,S,Fe,Mn,Zn,Cu,B\nA,3,0.3,2,0.4,0.2,0.2,90,50,30,9,9\n";
        QCOMPARE(verdictOn(whole), "Nothing is low.");
        VERIFY_SAYS(verdictOn("Stage: V6\n" + whole), "The ranges are not for V6.");
        const Scratch folder;
        folder.write("lab.csv", "id,N %,NO3-N ppm,K %\nA,,400,2\n");
        const Outcome outcome = runIn(folder, "tissue lab.csv --json --csv a.csv");
        QCOMPARE(outcome.json()["samples"][0]["not_read"].toArray(), QJsonArray{"nitrogen"});
        VERIFY_SAYS(outcome.errors, "not used as nutrients: NO3-N ppm");
        QCOMPARE(rowsOf(folder / "a.csv").at(0).at(8), "N");
    }

    void aDamagedReportIsNeverCalledSound() {
        const QStringList symbols{"N", "P", "K", "Ca", "Mg", "S", "Fe", "Mn", "Zn", "Cu", "B", "Mo"};
        const QList<double> sound{3.0, 0.3, 2.0, 0.4, 0.2, 0.2, 90, 50, 30, 9, 9, 0.5};
        const Scratch folder;
        std::array<int, 2> endings{};
        QVERIFY(alwaysHolds(
            [&] {
                const QString lacking = drawnFrom(symbols);
                QStringList headers{"Sample"};
                QStringList cells{"A"};
                for (qsizetype i = 0; i < symbols.size(); ++i) {
                    const bool isHit = symbols[i] == lacking || anyBetween(0.0, 1.0) < 0.05;
                    const QString form =
                        isHit ? drawnFrom<QString>({"@ (#)", "@", "@x (#)", "Test 7", "", "@_x000D_(#)",
                                                    "@\u00A0#", "@ lab 2", "(#)", "@ (furlongs)", "@/Al"})
                              : "@ (#)";
                    headers << QString(form).replace('@', symbols[i]).replace('#', i < 6 ? "%" : "ppm");
                    const double value = symbols[i] == lacking ? 0.15 * sound[i] : sound[i];
                    cells << (isHit ? drawnFrom<QString>({"@", "@", "@ L", "~@", "@?", "-@", "", "ND", "=@",
                                                          "<@", "@e-3", "#DIV/0!", "@ (rerun)"})
                                    : "@")
                                 .replace('@', QString::number(value));
                }
                RC_PRE(!(headers.back() + cells.back()).isEmpty());  // Or no trace of that column is left.
                const QString text = headers.join(',') + '\n' + cells.join(',');
                const QString path = anyBetween(0.0, 1.0) < 0.3
                                         ? writeZip(folder / QString("%1.xlsx").arg(endings[0] + endings[1]),
                                                    xlsxParts({{"Lab", text}}))
                                         : folder.write("a.csv", text.toUtf8());
                const QString verdict =
                    judgeTissue(readTissueReport(readSheets(path))).samples.at(0).verdict();
                RC_LOG() << (text + '\n' + verdict).toStdString();
                const bool isFound = verdict.contains(QRegularExpression("^Low: [^.]*\\b" + lacking + "\\b"));
                ++endings[isFound ? 1 : 0];
                RC_ASSERT(!verdict.contains("Nothing is low"));
                RC_ASSERT(!verdict.contains(QRegularExpression("among [^.]*\\b" + lacking + "\\b")));
            },
            400));
        QVERIFY(endings[0] > 40 && endings[1] > 40);
    }

    void aReportAsPeopleSaveItIsTheSame() {
        const QString clean = "Sample,N (%),K (%),Zn (µg/g)\n1,2.1,2,5\n2,3.4,3.5,30\n";
        const Scratch folder;
        for (const QString& path : asPeopleSaveIt(folder, clean))
            QCOMPARE(summaryOf(judgeTissue(readTissueReport(readSheets(path)))),
                     summaryOf(findingsIn(clean.toUtf8())));
    }

    void oxidesAreConverted() {
        const TissueFindings findings =
            findingsIn("Sample,N (%),P2O5 (%),Potassium as K₂O (%),MgO (%)\nA,3.1,0.50,2.0,0.22\n");
        QCOMPARE(summaryOf(findings), "A: N 3.1 sufficient, P 0.2182 low, K 1.66 low, Mg 0.1327 low");
        VERIFY_SAYS(findings.warnings.join(' '), "is an oxide");
    }

    void aSoilTestIsRefusedAndAnotherCropIsNotJudged() {
        for (const QByteArray& soil :
             {QByteArray("ID,OM,P1,PH,K,MG,CEC,K_PCT,S,ZN\nF1,3.1,24,6.4,165,310,15.2,2.8,9,1.6\n"),
              QByteArray("ID,P ppm,K ppm,Zn ppm\nF1,24,165,1.6\n"), modusOf("", "<SoilSample/>")})
            VERIFY_SAYS(failureOf([&] { findingsIn(soil); }), "This is a soil test");
        const TissueFindings mixed =
            findingsIn("ID,Crop,Previous crop,N,K\nA,Soybeans,Corn,2,1\nB,Maíz,Soybeans,2,2\n");
        QCOMPARE(mixed.samples.at(0).verdict(),
                 "Not judged: its crop is \"Soybeans\", and the ranges are for maize.");
        QVERIFY(!mixed.samples[0].nutrients.at(0).status);
        VERIFY_SAYS(mixed.samples.at(1).verdict(), "Low: N.");
        VERIFY_SAYS(verdictOn("Crop:,Wheat\nID,N,K\nA,2,1\n"), "Not judged");
        NEEDS_DATA();
        const auto real = [](const QString& name) {
            return findingsIn(contentsOf(dataFile("reports/" + name)));
        };
        VERIFY_SAYS(failureOf([&] { real("soil_test.csv"); }), "This is a soil test");
        for (const JudgedSample& sample : real("peanut_tissue.csv").samples)
            QCOMPARE(sample.otherCrop, "PEANUTS");
        QCOMPARE(real("modus_corn.xml").samples.at(0).verdict(),
                 "Nothing low among N, P, K, Mg, Ca, S, Mn, Fe, Cu, B. Could not be read: Zn. The ranges are "
                 "not for V10.");
    }

    void oneNutrientIsAReportAndReplicatesAreToldApart() {
        const Scratch folder;
        QCOMPARE(identify(folder.write("n.csv", "Plot,N (%)\n101,2.1\n102,3.3\n")).value().uses,
                 QList{Use::Tissue});
        QCOMPARE(summaryOf(findingsIn("Treat,Block,N (%)\nP,1,2.2\nP,2,2.3\nK,1,3\n")),
                 "P (block 1): N 2.2 low; P (block 2): N 2.3 low; K: N 3 sufficient");
        QCOMPARE(findingsIn("Treat,N (%)\na,2.2\nA,2.3\n").samples.at(1).id, "A (line 3)");
    }

    void modusHasLimitsAndFollowsNoReference() {
        QByteArray results;
        for (int i = 0; i < 300; ++i)
            results += modusResult("E" + QByteArray::number(i), "1", "%");
        const Scratch folder;
        const QByteArray other = folder.write("other.txt", "2.1").toUtf8();
        for (const auto& [bytes, cause] : std::initializer_list<std::pair<QByteArray, QString>>{
                 {modusOf("Corn", QByteArray("<a>").repeated(200)), "100 deep"},
                 {modusOf("Corn", "<PlantSample>" + results + "</PlantSample>"), "200 columns"},
                 {modusOf("Corn", QByteArray(33 << 20, ' ')), "32 MiB"},
                 {modusOf("Corn", "<PlantSample>"), "cut short"},
                 {"<!DOCTYPE a [<!ENTITY n SYSTEM 'file://" + other + "'>]><ModusResult><PlantSample>" +
                      modusResult("N", "&n;", "%") + "</PlantSample></ModusResult>",
                  "document type"}})
            VERIFY_SAYS(failureOf([&text = bytes] { findingsIn(text); }), cause);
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
