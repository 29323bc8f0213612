#include "core/figure/figure.h"
#include "core/figure/map_sheet.h"
#include "core/figure/variations.h"
#include "core/scene/parameters.h"
#include "core/scene/presets.h"
#include "core/scene/scene_file.h"
#include "core/scene/treatments.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

#include <set>

namespace fieldlight::test {
namespace {

using Amounts = QMultiMap<QString, double>;

/// How each value is written, with its number as the group.
const QMap<QString, QString> kWritten{{"potassium", R"(Potassium deficiency ([\d.]*\d))"},
                                      {"zinc", R"(Zinc deficiency ([\d.]*\d))"},
                                      {"nitrogen", R"(Nitrogen deficiency ([\d.]*\d))"},
                                      {"n-rate", R"((?<!beyond )\b([\d.]+) kg N/ha)"},
                                      {"leaf-n", R"(Leaf N ([\d.]+)%)"},
                                      {"cab", R"(Chlorophyll ([\d.]*\d))"},
                                      {"brown", R"(Brown pigment ([\d.]*\d))"},
                                      {"structure", R"(Leaf structure \(N\) ([\d.]*\d))"}};

Amounts amountsIn(const QString& text) {
    Amounts found;
    for (const QString& key : kWritten.keys()) {
        for (const QRegularExpressionMatch& match :
             QRegularExpression(kWritten[key]).globalMatch(text.simplified()))
            found.insert(key, match.captured(1).toDouble());
    }
    return found;
}

bool holds(const Amounts& amounts, const QString& key, double value) {
    return std::ranges::any_of(amounts.values(key),
                               [&](double each) { return std::abs(each - value) < 0.006 + 0.005 * value; });
}

/// What some treatments have in them, and which of that a well-fed plant lacks.
struct DrawnAmounts {
    Amounts all;
    Amounts unhealthy;

    void add(const Treatment& treatment, const Scene& scene) {
        const Scene leaves = sceneOf(treatment, scene);
        for (const QString& key : kWritten.keys()) {
            const QVariant value = parameter(key).get(leaves);
            if (parameter(key).implied)
                all.insert(key, parameter(key).implied(leaves));
            if (value.isNull())
                continue;
            all.insert(key, value.toDouble());
            // A reading stands for the severity that it gives.
            if (value != parameter(key).get(wellFedScene()) && !(key == "nitrogen" && treatment.reading))
                unhealthy.insert(key, value.toDouble());
        }
    }

    /// Adds the treatments that a world's classes give to some of its crop.
    void add(const Panel& panel) {
        const std::vector<Treatment> treatments = treatmentsOf(panel.scene);
        const FieldMap* field = panel.world->field.get();
        std::set<int> used{-1};
        if (field != nullptr) {
            used.clear();
            for (const std::uint16_t each : field->classAt.cells())
                used.insert(field->classes[each].treatment);
        }
        for (const int index : used)
            add(treatments[static_cast<std::size_t>(index < 0 ? panel.scene.edited : index)], panel.scene);
    }

    [[nodiscard]] std::string faultsOf(const QString& text, bool checksContradictions = true) const {
        const Amounts said = amountsIn(text);
        QStringList faults;
        for (auto each = unhealthy.begin(); each != unhealthy.end(); ++each) {
            if (!holds(said, each.key(), each.value()))
                faults << QString("%1=%2 is not said").arg(each.key()).arg(each.value());
        }
        for (auto each = said.begin(); each != said.end() && checksContradictions; ++each) {
            if (!holds(all, each.key(), each.value()))
                faults << QString("%1=%2 is not drawn").arg(each.key()).arg(each.value());
        }
        return faults.isEmpty() ? std::string() : (faults.join(", ") + " in: " + text).toStdString();
    }
};

int anyBelow(std::size_t count) {
    return *rc::gen::resize(100, rc::gen::inRange(0, static_cast<int>(count)));
}

QString anyKey() {
    return kWritten.keys()[anyBelow(static_cast<std::size_t>(kWritten.size()))];
}

/// Never that of a healthy leaf, and for nitrogen one that the model can draw.
QString anyValueOf(const QString& key) {
    const QMap<QString, double> steps{{"n-rate", 21.0}, {"leaf-n", 0.1}, {"cab", 7.0}};
    const double start = key == "leaf-n" ? 2.0 : (key == "structure" ? 1.6 : 0.0);
    return QString::number(start + steps.value(key, 0.1) * (1 + anyBelow(9)));
}

/// As the window's controls make them.
void editAtRandom(Scene& scene) {
    const int some = anyBelow(treatmentsOf(scene).size());
    const QString key = anyKey();
    switch (anyBelow(9)) {
    case 0: {
        const Preset preset = presetNamed(anyBelow(2) == 0 ? "potassium" : "nitrogen").on(wellFedTissue());
        addTreatment(scene, {.name = preset.label,
                             .tissue = preset.tissue,
                             .deficiencies = preset.deficiencies,
                             .isUnnamed = true});
        break;
    }
    case 1: addSeries(key, {anyValueOf(key), anyValueOf(key)}, scene); break;
    case 2:
        renameTreatment(scene, some, QStringList{"", "Low", "West strip", "Potassium"}[anyBelow(4)]);
        break;
    case 3:
        setTreatments(scene, treatmentsOf(scene), some);
        scene.treatments[static_cast<std::size_t>(some)].compared = anyBelow(3) > 0;
        break;
    case 4:
        if (scene.treatments.size() > 1)
            removeTreatment(scene, some);
        break;
    case 5:
    case 6: {
        // Side by side, and longer than the field.
        const auto place = static_cast<double>(scene.layout.drawnZones.size());
        const QString name = "Zone " + QString(QChar('A' + static_cast<int>(place)));
        if (place < 4.0) {
            scene.layout.drawnZones.push_back({name, {QRectF(-18.0 + 7.0 * place, -40.0, 6.0, 80.0)}});
            scene.layout.treatmentOfZone[name] = treatmentNames(scene)[some];
        }
        break;
    }
    default: parameter(key).assign(scene, anyValueOf(key));
    }
}

QString wordsInPdf(const QString& path) {
    return runProcess({"pdftotext", "-raw", path, "-"}).output;
}

QImage blankPicture() {
    QImage picture(8, 8, QImage::Format_RGB32);
    picture.fill(Qt::darkGreen);
    return picture;
}

Scene smallField() {
    return sceneWith("level on field-size 40 stage V2 stunting off withering off variation off",
                     wellFedScene());
}

}  // namespace

class WordsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void exportsSayAllThatIsDrawnAndNothingElse() {
        const Scratch folder;
        Worlds known{buildWorld(smallField())};
        QVERIFY(alwaysHolds(
            [&] {
                Scene scene = smallField();
                for (int edits = 3 + anyBelow(9); edits > 0; --edits)
                    editAtRandom(scene);
                saveScene(folder / "a.fieldlight", scene);
                scene = loadScene(folder / "a.fieldlight").scene;
                scene.view = anyBelow(2) == 0 ? View::Row : View::Overhead;
                if (const QString key = anyKey();
                    anyBelow(2) == 0 || std::ranges::count_if(treatmentsOf(scene), &Treatment::compared) < 2)
                    scene.figure.vary = QStringList{key + '=' + anyValueOf(key) + ',' + anyValueOf(key),
                                                    "row-spacing=0.5,0.76"}
                                            .first(1 + anyBelow(2));

                Figure figure(scene);
                figure.build(known);
                figure.save(folder / "figure.pdf", std::vector(figure.panels().size(), blankPicture()));
                DrawnAmounts inFigure;
                for (const Panel& panel : figure.panels()) {
                    inFigure.add(panel);
                    DrawnAmounts own;
                    own.add(panel);
                    const qsizetype index = &panel - figure.panels().data();
                    const QString caption = figure.captions().ofPanels[index];
                    if (index > 0 || !figure.hasOverview())
                        RC_ASSERT(own.faultsOf(caption + ' ' + figure.captions().footnote,
                                               !figure.hasOverview()) == "");
                }
                RC_ASSERT(inFigure.faultsOf(wordsInPdf(folder / "figure.pdf")) == "");

                const Scene above = MapSheet::sceneFor(scene);
                const MapSheet map(above, buildWorld(above, known.front().get()), above.map.dpi);
                map.pages({blankPicture().scaled(map.panel().area.size())}).savePdf(folder / "map.pdf");
                DrawnAmounts onMap;
                onMap.add(map.panel());
                RC_ASSERT(onMap.faultsOf(wordsInPdf(folder / "map.pdf")) == "");
            },
            40));
    }

    void aMadeUpNameFollowsItsValuesAndATypedOneStays() {
        Scene scene = sceneWith("units us", wellFedScene());
        addSeries("n-rate", {"200", "120lb/ac"}, scene);
        scene.layout.treatmentOfZone["East"] = treatmentNames(scene)[1];
        setTreatments(scene, treatmentsOf(scene), 1);
        parameter("n-rate").assign(scene, "40lb/ac");
        QCOMPARE(treatmentLabels(scene), QStringList({"200 lb N/ac", "40 lb N/ac"}));
        renameTreatment(scene, 1, "200 lb N/ac");
        QCOMPARE(treatmentLabels(scene), QStringList({"200 lb N/ac", "200 lb N/ac (40 lb N/ac)"}));
        renameTreatment(scene, 1, {});
        QCOMPARE(treatmentLabels(scene)[1], "40 lb N/ac");
        QCOMPARE(scene.layout.treatmentOfZone["East"], treatmentNames(scene)[1]);
    }

    void aCaptionSaysNothingTwice() {
        Scene scene = wellFedScene();
        addTreatment(scene, {.name = "Nitrogen deficiency", .tissue = wellFedTissue()});
        parameter("nitrogen").assign(scene, "0.7");
        QCOMPARE(Figure(scene).captions().ofPanels, QStringList({"Control", "Nitrogen deficiency 0.7"}));
        scene.figure.vary = {"preset=healthy,potassium"};
        QVERIFY(QRegularExpression(R"(^Potassium deficiency 0\.\d+$)")
                    .match(Figure(scene).captions().ofPanels[1])
                    .hasMatch());
    }

    void aFigureStatesEverySettingThatItsPanelsShare() {
        Scene scene = sceneWith("potassium 0.8 population 5 sky overcast leaf-angle 60 stunting off");
        scene.figure.vary = {"n-rate=200,50"};
        for (const char* shared :
             {"Potassium deficiency 0.8", "Population 5", "Overcast", "angle 60", "stunt the plant: off"})
            VERIFY_SAYS(Figure(scene).captions().footnote, shared);
    }

    void aNameFromRightToLeftDoesNotTurnItsCaption() {
        Scene scene = sceneWith("view leaf");
        addTreatment(scene, {.name = "حقل"});
        parameter("nitrogen").assign(scene, "0.4");
        const QString caption = Figure(scene).captions().ofPanels[1];
        VERIFY_SAYS(caption, "حقل");
        QVERIFY(!caption.isRightToLeft());
    }

    void zonesThatOverhangOrOverlapAddUpToTheField() {
        Scene scene = smallField();
        scene.layout.drawnBoundary = QRectF(-50.0, -30.0, 100.0, 60.0);
        scene.layout.drawnZones = {{"West", {QRectF(-70.0, -40.0, 75.0, 80.0)}},
                                   {"East", {QRectF(0.0, -35.0, 53.0, 70.0)}},
                                   {"Plot", {QRectF(10.0, 0.0, 3.1, 7.0)}}};
        const std::vector<double> areas = sownAreas(*buildWorld(scene));
        VERIFY_NEAR(areas[0], 3000.0, 15.0);
        VERIFY_NEAR(areas[1], 3000.0 - 21.7, 15.0);
        VERIFY_NEAR(areas[2], 21.7, 1e-6);
        QCOMPARE(areas[3], 0.0);
    }

    void namesThatTheSecondReleaseMadeUpFollowTheirValues() {
        for (const QString name : {"saved-by-0.2.fieldlight", "exported-by-0.2.png"}) {
            const SavedScene saved = loadScene(sourceFile("tests/fixtures/" + name));
            QCOMPARE(saved.warnings, QStringList());
            const QStringList titles = treatmentTitles(saved.scene);
            QVERIFY(titles.contains("Low N") && titles.join(' ').contains("40 kg N/ha") &&
                    !titles.join(' ').contains("120"));
            QCOMPARE(findTreatment(saved.scene, "120 kg N/ha"),
                     titles.size() - 1);  // As a script may name it
        }
    }

    void oneLeafNitrogenHasOneSpad() {
        const Scratch folder;
        const auto earLeaf = [&](const QString& options) {
            return runIn(folder, "leaf --json " + options).json()["ear_leaf"].toObject();
        };
        const double spad = earLeaf("--leaf-n 2.05")["spad"].toDouble();
        VERIFY_NEAR(earLeaf(QString("--spad %1").arg(spad))["nitrogen_pct"].toDouble(), 2.05, 0.05);
        folder.write("lab.csv", "Sample,N %,K %,Zn ppm\nA,2.05,2,30\n");
        runIn(folder, "tissue lab.csv --save-scene t.fieldlight");
        VERIFY_NEAR(earLeaf("t.fieldlight")["spad"].toDouble(), spad, 0.3);
        VERIFY_SAYS(runIn(folder, "leaf --leaf-n 2.05 --cab 45").errors, "--preset well-fed");
    }

    void aLimitIsNamedWithTheOptionThatPassesIt() {
        const Scratch folder;
        VERIFY_SAYS(runIn(folder, "sweep --vary nitrogen=0..1/100001 -o d").errors.remove(','),
                    "at most 100000");
        VERIFY_SAYS(runFieldlight({"plots", sourceFile("samples/synthetic-flight.tif"), "--corners",
                                   "0,0 9,0 9,9 0,9", "--rows", "5000", "--ranges", "5000"})
                        .errors,
                    "--rows and --ranges");
    }
};

FIELDLIGHT_SUITE(WordsTest)

}  // namespace fieldlight::test

#include "words_test.moc"
