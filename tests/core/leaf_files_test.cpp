#include "core/input/leaves/sample_table.h"
#include "core/input/table/delimited.h"
#include "tests/support/made_files.h"
#include "tests/support/suite.h"

#include <QDir>

namespace fieldlight::test {
namespace {

double greenPeak(double nm) {
    return 0.05 + 0.1 * std::exp(-square((nm - 550.0) / 50.0));
}

/// Cells for 400 to 800 nm, each with a comma before it.
QString acrossSpectrum(const std::function<QString(int)>& cell, int step = 10, int last = 800) {
    QString text;
    for (int nm = 400; nm <= last; nm += step)
        text += ',' + cell(nm);
    return text;
}

QString wavelengths() {
    return acrossSpectrum([](int nm) { return QString::number(nm); });
}

QString peakTimes(double factor) {
    return acrossSpectrum([=](int nm) { return QString::number(factor * greenPeak(nm)); });
}

SampleTable tableOf(const QString& text, const QString& name = "leaves.csv") {
    return readSamples({sheetFromText(text, name)});
}

double at550(const Sample& sample, Side side = Side::Reflectance) {
    return sample.measured[side].value().spectrum.value()[15];
}

QString saidOf(const SampleTable& table) {
    return (table.notes + table.warnings + table.chemistryWarnings).join('\n');
}

}  // namespace

class LeafFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void lookAlikesAreNeverTakenForChlorophyll() {
        for (const QString header :
             {"Chl a/b", "Chl a:b", "chl_a/chl_b", "Chl (SD)", "Chl [s.e.]", "Chlorophyll (index)",
              "Cab (CV)", "Chl/Car", "Chl (atLEAF)", "Chl ratio", "SPAD (stdev)"}) {
            const SampleTable table = tableOf(header + ",Chl a,Chl b,hex\n30,33,11,#485b36\n");
            QCOMPARE(header + QString::number(table.samples.at(0).chemistry.value().chlorophyll),
                     header + "44");
            QVERIFY2(!tableOf(header + ",hex\n30,#485b36\n").samples.at(0).chemistry, qPrintable(header));
        }
        const SampleTable low = tableOf("Chl,hex\n2.4,#485b36\n");
        QVERIFY(!low.samples.at(0).chemistry);
        VERIFY_SAYS(saidOf(low), "mg/g");
        VERIFY_SAYS(saidOf(tableOf("Chl (top),hex\n40,#485b36\n")), "not understood");
    }

    void metersAreConvertedOrSetAside() {
        const auto chlorophyll = [](const QString& headers, const QString& cells) {
            return tableOf(headers + ",hex\n" + cells + ",#485b36\n")
                .samples.at(0)
                .chemistry.value()
                .chlorophyll;
        };
        VERIFY_NEAR(chlorophyll("Chlorophyll (CCI)", "6.36"), 15.0, 0.01);
        VERIFY_NEAR(chlorophyll("Relative Chlorophyll", "29.13"), 25.0, 0.01);
        VERIFY_NEAR(chlorophyll("SPAD_1,SPAD_2,SPAD_3", "26.13,NA,32.13"), 25.0, 0.01);
        VERIFY_NEAR(chlorophyll("SPAD1,SPAD2,SPAD mean", "5,5,29.13"), 25.0, 0.01);
        VERIFY_SAYS(saidOf(tableOf("SPAD30,SPAD60,hex\n30,50,#485b36\n")), "a date or a stage");
        QCOMPARE(tableOf("Chl,Flav,Anth,NBI,hex\n30,1,3,30,#485b36\n")
                     .samples.at(0)
                     .chemistry.value()
                     .anthocyanins,
                 LeafTissue().anthocyanins);
        const SampleTable ambient = tableOf("SPAD,Phi2,R,G,B\n40,0.5,60,70,40\n");
        QVERIFY(ambient.samples.empty());
        VERIFY_SAYS(saidOf(ambient), "ambient light");
    }

    void spectraAreReadUnderAnyHeaderAndScale() {
        for (const auto& header : std::initializer_list<std::function<QString(int)>>{
                 [](int nm) { return QString("Wave_%1").arg(nm); },
                 [](int nm) { return QString::number(nm / 1000.0); },
                 [](int nm) { return QString("X%1 µm").arg(nm / 1000.0); },
                 [](int nm) { return QString("Reflectance at %1 nm").arg(nm); }}) {
            for (const double factor : {1.0, 100.0, 10000.0}) {
                const SampleTable table = tableOf("id" + acrossSpectrum(header) + "\na" + peakTimes(factor));
                VERIFY_NEAR(at550(table.samples.at(0)), 0.15, 1e-5);
                QCOMPARE(saidOf(table).contains("too high for a fraction"), factor > 1.0);
            }
        }
        VERIFY_NEAR(at550(tableOf("id" + wavelengths() + ",1900\na" + peakTimes(1.0) + ",37").samples.at(0)),
                    0.15, 1e-5);
        VERIFY_NEAR(toLab(tableOf("Data Name,L*(D65),a*(D65),b*(D65)\na,45,-12,20\n")
                              .samples.at(0)
                              .measured.reflectance->colour)
                        .vector()
                        .x,
                    45.0, 1e-6);
        VERIFY_SAYS(saidOf(tableOf("L*(D50),a*(D50),b*(D50)\n45,-12,20\n")), "D50");
    }

    void wavelengthsMayRunDownTheRows() {
        QString abreast = "Trial 7\nWavelength (nm),a_R,a_T,b_R,b_T\nCab,30,30,50,50\n";
        QString stacked = "leaf,type,wl,value\n";
        QString bare;
        for (int nm = 800; nm >= 400; nm -= 5) {
            const double r = greenPeak(nm);
            abreast += QString("%1,%2,%3,%3,%2\n").arg(nm).arg(r).arg(0.5 * r);
            stacked += QString("a,Reflectance,%1,%2\na,Transmittance,%1,%3\nb,Reflectance,%1,%3\nb,"
                               "Transmittance,%1,%2\n")
                           .arg(nm / 1000.0)
                           .arg(r)
                           .arg(0.5 * r);
            bare.prepend(QString("%1\t%2\n").arg(nm).arg(100.0 * r));
        }
        for (const QString& text : {abreast, stacked}) {
            const SampleTable table = tableOf(text);
            QCOMPARE(table.samples.size(), 2U);
            QCOMPARE(table.samples[1].id, "b");
            VERIFY_NEAR(at550(table.samples[0], Side::Transmittance), 0.075, 1e-5);
            VERIFY_NEAR(at550(table.samples[1]), 0.075, 1e-5);
        }
        QCOMPARE(tableOf(abreast).samples[1].chemistry.value().chlorophyll, 50.0);
        VERIFY_NEAR(at550(tableOf("Data from a spectrometer\n" + bare).samples.at(0)), 0.15, 1e-5);
    }

    void transmittanceIsKnownByItsSheetHeadingOrColumn() {
        const Scratch scratch;
        const QString header = "id" + wavelengths() + "\na";
        const QString book = writeZip(scratch / "a.xlsx", xlsxParts({{"Lab", "id,Cab\nb,20\na,35"},
                                                                     {"Trans", header + peakTimes(0.5)},
                                                                     {"Refl", header + peakTimes(1.0)}}));
        const QString merged = QString(",,Transmittance") + QString(41, ',') + "Reflectance (%)\nid,Cab" +
                               wavelengths() + wavelengths() + "\na,35" + peakTimes(0.5) + peakTimes(100.0);
        const QString modes = "id,Cab,Mode" + wavelengths() + "\na,35,transmittance" + peakTimes(0.5) +
                              "\na,35,reflectance" + peakTimes(1.0);
        for (const SampleTable& table : {readSamples(readSheets(book)), tableOf(merged), tableOf(modes)}) {
            QCOMPARE(table.samples.size(), 1U);
            VERIFY_NEAR(at550(table.samples[0]), 0.15, 1e-5);
            VERIFY_NEAR(at550(table.samples[0], Side::Transmittance), 0.075, 1e-5);
            QCOMPARE(table.samples[0].chemistry.value().chlorophyll, 35.0);
        }
        QVERIFY(
            !tableOf(header + peakTimes(1.0), "july_transmittance.csv").samples.at(0).measured.reflectance);
        const SampleTable absorbed = tableOf(
            header + acrossSpectrum([](int nm) { return QString::number(1.0 - 2.0 * greenPeak(nm)); }));
        QVERIFY(absorbed.samples.empty());
        VERIFY_SAYS(saidOf(absorbed), "absorbed");
    }

    void aHeadingMayStandOverItsParts() {
        const SampleTable table =
            tableOf("Leaf,Chlorophyll (mg/m²),,,Reflected colour,,\n,a,b,SD,R,G,B\nx,300,100,20,72,91,54\n");
        VERIFY_NEAR(table.samples.at(0).chemistry.value().chlorophyll, 40.0, 1e-9);
        QCOMPARE(table.samples[0].id, "x");
    }

    void aWideWorkbookKeepsEveryRowAndItsDates() {
        const Scratch scratch;
        const QString row =
            ",@46206" + acrossSpectrum([](int nm) { return QString::number(greenPeak(nm)); }, 1, 2500);
        const QString text = "id,date" + acrossSpectrum([](int nm) { return QString::number(nm); }, 1, 2500) +
                             "\na" + row + "\nb" + row + QString(500, ',');
        const SampleTable table =
            readSamples(readSheets(writeZip(scratch / "a.xlsx", xlsxParts({{"Leaves", text}}))));
        QCOMPARE(table.samples.size(), 2U);
        QCOMPARE(table.samples[1].date, "2026/07/03");
        VERIFY_NEAR(at550(table.samples[1]), 0.15, 1e-5);
    }

    void summaryRowsAreLeftOutButPlotsWithSuchNamesAreNot() {
        const QString leaves = "id,cab,hex\nNW,40,#485b36\nSE,41,#485b36\nMax,42,#485b36\nSD-4,43,#485b36\n";
        QCOMPARE(tableOf(leaves).samples.size(), 4U);
        const SampleTable table = tableOf(leaves + "Average,41,#485b36\nStd. dev.,9,#010101\nSE,5,#010101\n");
        QCOMPARE(table.samples.size(), 4U);
        VERIFY_SAYS(saidOf(table),
                    "leaves.csv:6: Rows that sum up others are no leaves, and are left out: 3 in all");
        QCOMPARE(tableOf("id,cab,hex\nPlot 1 mean,40,#485b36\nPlot 2 mean,41,#485b36\n").samples.size(), 2U);
    }

    void manyFaultsMakeOneSummaryForEachCause() {
        const SampleTable table =
            tableOf("id,cab,car,r,g,b\n" +
                    QString("a,40,8,0.1,0.2,0.1\nb,40,8,0.1,x,0.1\nc,40,-9999,0.1,0.2,0.1\n").repeated(300));
        QCOMPARE(table.samples.size(), 600U);
        QCOMPARE(table.warnings.size(), 1);
        VERIFY_SAYS(table.warnings[0], "leaves.csv:3:");
        VERIFY_SAYS(table.warnings[0], "300 such rows");
        QCOMPARE(table.chemistryWarnings.size(), 1);
        QCOMPARE(table.samples[1].chemistry.value().carotenoids, usualCarotenoids(40.0));
    }

    void spectrometersFilesAreReadSinglyOrByTheFolder() {
        const Scratch scratch;
        const QStringList files{scratch.write("a.asd", asdBytes(greenPeak)),
                                scratch.write("b.sig", sigBytes(greenPeak)),
                                scratch.write("c.sed", sedBytes(greenPeak, true)),
                                scratch.write("d.sed", sedBytes(greenPeak, false))};
        for (const SampleTable& table :
             {readSamples(readSheets(files)), readSamples(readSheets(scratch / "."))}) {
            QCOMPARE(table.samples.size(), 4U);
            QCOMPARE(table.samples[1].id, "b");
            for (const Sample& sample : table.samples) {
                VERIFY_NEAR(at550(sample), 0.15, 2e-4);
                VERIFY_NEAR(sample.measured.reflectance->spectrum.value()[30], 0.05, 1e-3);
            }
        }
        VERIFY_SAYS(failureOf([] { static_cast<void>(sheetFromBytes(asdBytes(greenPeak, false), "a.asd")); }),
                    "no white reference");
        VERIFY_SAYS(
            failureOf([] { static_cast<void>(sheetFromBytes(asdBytes(greenPeak).left(3000), "a.asd")); }),
            "cut short");
    }

    void realInstrumentsGiveGreenLeaves() {
        NEEDS_DATA();
        const SampleTable table = readSamples(readSheets(dataFile("instruments")));
        QCOMPARE(table.samples.size(), 3U);
        for (const Sample& sample : table.samples) {
            VERIFY_BETWEEN(at550(sample), 0.06, 0.2);
            QVERIFY(at550(sample) > 1.4 * sample.measured.reflectance->spectrum.value()[27]);
        }
    }
};

FIELDLIGHT_SUITE(LeafFilesTest)

}  // namespace fieldlight::test

#include "leaf_files_test.moc"
