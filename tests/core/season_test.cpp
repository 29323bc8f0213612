#include "core/figure/captions.h"
#include "core/figure/season_table.h"
#include "core/figure/variations.h"
#include "core/intake/season_files.h"
#include "core/scene/drivers.h"
#include "core/scene/parameters.h"
#include "core/scene/presets.h"
#include "core/scene/scene_file.h"
#include "core/scene/season_status.h"
#include "core/world/green_leaves.h"
#include "core/world/lighting.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

/// Well fed, and planted on 1 May of the synthetic year unless the settings say otherwise.
Scene seasonWith(const QString& settings) {
    Scene scene = sceneWith("planted 2026-05-01 " + settings, wellFedScene());
    followSeason(scene);
    return scene;
}

std::map<int, BladeState> bladesOf(const Scene& scene) {
    static const Appearance appearance = appearanceFrom({});
    return bladeStatesOf(scene, appearance);
}

QDate anyDayOfSeason() {
    return QDate(2026, 5, 13).addDays(roundToInt(anyBetween(0.0, 125.0)));
}

QString anyPlan() {
    return QString("n-soil %1 n-rate %2 fertilise %3@%4")
        .arg(anyBetween(30, 80))
        .arg(anyBetween(0, 80))
        .arg(anyBetween(0, 200))
        .arg(anyDayOfSeason().toString(Qt::ISODate));
}

double greenLaiOn(const SeasonTable& table, QDate date) {
    return table.treatments.front().days[table.course().indexOf(date)].greenLai;
}

}  // namespace

class SeasonTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The threshold is a published one, but it was chosen with these sites in view.
    void silkingIsNearThatOfGenomesToFields() {
        NEEDS_DATA();
        double squares = 0.0;
        const QList<QStringList> sites = rowsOf(dataFile("season/g2f_2018_dates.csv"));
        for (const QStringList& site : sites) {
            Scene scene = sceneWith("planted " + site[3]);
            scene.season.plan.weatherFile = dataFile("season/g2f_2018_weather.csv#" + site[0]);
            followSeason(scene);
            squares += square(static_cast<double>(courseOf(scene)
                                                      ->dateOf(GrowthStage::kSilking)
                                                      .daysTo(QDate::fromString(site[4], Qt::ISODate))));
        }
        QCOMPARE(sites.size(), 16);
        qInfo("RMSE %.2f days", std::sqrt(squares / 16.0));
        VERIFY_BETWEEN(std::sqrt(squares / 16.0), 0.0, 4.5);
    }

    /// The front was fitted to this trial, so this holds it there and does not test it.
    void greenLeafAreaFollowsHawaii() {
        NEEDS_DATA();
        const auto tableAt = [](double kgHa) {
            Scene scene = sceneWith(
                QString("planted 1983-11-30 observed R1@1984-02-17 population 5.8 n-soil 39 n-optimum 110 "
                        "fertilise %1@1983-11-30+%1@1984-01-06+%1@1984-02-10")
                    .arg(kgHa / 3.0),
                wellFedScene());
            scene.season.plan.weatherFile = dataFile("season/trials/IBWA8302.WTH");
            followSeason(scene);
            return SeasonTable::of(scene);
        };
        const std::array dates{QDate(1984, 1, 2), QDate(1984, 2, 17), QDate(1984, 3, 7), QDate(1984, 3, 14),
                               QDate(1984, 3, 27)};
        const std::array realFed{0.93, 4.58, 3.33, 3.03, 2.51};
        const SeasonTable fed = tableAt(200.0);
        for (const auto& [kgHa, yield, real] :
             {std::tuple(0.0, 0.39, std::array{0.91, 3.24, 1.84, 1.58, 1.0}),
              {50.0, 0.79, {0.94, 4.36, 2.96, 2.78, 2.38}}}) {
            const SeasonTable table = tableAt(kgHa);
            VERIFY_NEAR(table.treatments.front().relativeYield, yield, 0.01);
            for (std::size_t i = 0; i < dates.size(); ++i)
                VERIFY_NEAR(greenLaiOn(table, dates[i]) / greenLaiOn(fed, dates[i]), real[i] / realFed[i],
                            0.12);
        }
    }

    void developmentNeverRunsBackwardAndPassesThroughWhatWasSeen() {
        QVERIFY(alwaysHolds([] {
            const QDate planted = QDate(2026, 1, 1).addDays(roundToInt(anyBetween(0, 364)));
            const int stage = roundToInt(anyBetween(0, 25));
            const QDate seen = planted.addDays(roundToInt(anyBetween(1, 150)));
            const Scene scene = seasonWith(QString("planted %1 maturity %2 observed %3@%4")
                                               .arg(planted.toString(Qt::ISODate))
                                               .arg(anyBetween(70, 140))
                                               .arg(GrowthStage::names()[stage], seen.toString(Qt::ISODate)));
            const Course& course = *courseOf(scene);
            RC_ASSERT(std::ranges::is_sorted(course.days, {},
                                             [](const CourseDay& day) { return day.stage.development(); }));
            RC_ASSERT(course.dateOf(stage) == seen);
        }));
        VERIFY_SAYS(failureOf([] { seasonWith("observed V9@2026-06-01+V6@2026-06-09"); }),
                    "V6 cannot have been seen");
        QVERIFY(courseOf(seasonWith("maturity 90"))->dateOf(25) <
                courseOf(seasonWith(""))->dateOf(25).addDays(-14));
    }

    void aLateCropMeetsTheFrostAndTheSouthIsHalfAYearOn() {
        Scene scene = seasonWith("planted 2026-07-10");
        QVERIFY(!courseOf(scene)->dateOf(GrowthStage::kBlackLayer).isValid());
        VERIFY_SAYS(seasonNotes(scene).join(' '), "frost");
        scene = sceneWith("planted 2026-10-30");
        scene.season.isSouthern = true;
        followSeason(scene);
        VERIFY_NEAR(courseOf(scene)->days.size(), static_cast<double>(courseOf(seasonWith(""))->days.size()),
                    2.0);
    }

    void moreNitrogenIsNeverPaler() {
        QVERIFY(alwaysHolds(
            [] {
                const Scene less = seasonWith(anyPlan() + " date " + anyDayOfSeason().toString(Qt::ISODate));
                Scene more = less;
                parameter("fertilise")
                    .assign(more, parameter("fertilise").textIn(less) +
                                      QString("+%1@%2")
                                          .arg(anyBetween(1, 150))
                                          .arg(anyDayOfSeason().toString(Qt::ISODate)));
                const std::map<int, BladeState> paler = bladesOf(less);
                for (const auto& [rank, blade] : bladesOf(more))
                    RC_ASSERT(blade.chlorophyll >= paler.at(rank).chlorophyll - 1e-3);
            },
            40));
    }

    void noDeadLeafTurnsGreen() {
        QVERIFY(alwaysHolds(
            [] {
                const Scene scene = seasonWith(anyPlan());
                const QDate day = scene.reading->applications.front().date;
                const std::map<int, BladeState> before = bladesOf(onDate(scene, day));
                for (const auto& [rank, blade] :
                     bladesOf(onDate(scene, day.addDays(roundToInt(anyBetween(1, 20))))))
                    RC_ASSERT(blade.dead >= (before.contains(rank) ? before.at(rank).dead : 0.0) - 1e-9);
            },
            60));
    }

    void aYoungCropLooksFedAndASideDressingGreensWhatLives() {
        const Scene starved = seasonWith("n-rate 0");
        const Course& course = *courseOf(starved);
        QVERIFY(onDate(starved, course.dateOf(5)).deficiencies == Deficiencies());
        const Scene dressed = seasonWith("fertilise 200@2026-07-01 date 2026-07-13");
        const int lowest = dressed.stage.lowestRank();
        QVERIFY(bladesOf(onDate(starved, {2026, 7, 1})).at(lowest).dead > 0.5 &&
                bladesOf(dressed).at(lowest).dead > 0.5);
        VERIFY_NEAR(bladesOf(dressed).at(kEarRank).chlorophyll,
                    bladesOf(seasonWith("date 2026-07-13")).at(kEarRank).chlorophyll, 0.01);
        QVERIFY(vigourUnder(dressed.deficiencies).height < 0.98F);
    }

    void aDayIsThePlantThatItsStageNames() {
        const Scene season = seasonWith("view plant n-rate 40");
        for (int stage = 0; stage <= GrowthStage::kBlackLayer; ++stage) {
            const Scene day = onDate(season, courseOf(season)->dateOf(stage));
            Scene named = sceneWith("view plant stage " + GrowthStage::names()[stage], wellFedScene());
            parameter(stage < GrowthStage::kSilking ? "nitrogen" : "n-rate")
                .set(named, stage < GrowthStage::kSilking ? day.deficiencies[Symptom::nitrogen] : 40.0);
            QVERIFY(day.stage == named.stage && day.deficiencies == named.deficiencies);
            QVERIFY(WorldRecipe::of(day) == WorldRecipe::of(named));
        }
    }

    void nothingJumpsAsThePlantGrows() {
        constexpr double kStep = 0.02;
        std::vector<BladeShape> before = maizeBlades(GrowthStage(0), {}, 3);
        for (int step = 1; step * kStep <= GrowthStage::kBlackLayer; ++step) {
            const GrowthStage stage(step * kStep);
            const std::vector<BladeShape> blades = maizeBlades(stage, {}, 3);
            VERIFY_NEAR(leafAreaM2(blades), leafAreaM2(before), 0.003);
            for (const BladeShape& blade : blades) {
                const auto was = std::ranges::find(before, blade.tag.rank,
                                                   [](const BladeShape& each) { return each.tag.rank; });
                if (was == before.end()) {
                    VERIFY_BETWEEN(blade.lengthM, 0.0, 0.03);
                    continue;
                }
                VERIFY_NEAR(archHeightM(blade), archHeightM(*was), 0.04);
                VERIFY_NEAR(blade.insertion, was->insertion, 0.1);
                QCOMPARE(blade.azimuth, was->azimuth);
            }
            before = blades;
        }
    }

    void aFieldIsGrownOnAnyDayAndTheSunFollowsIt() {
        const Scene season = seasonWith("field-size 20 n-rate 0");
        for (const int day : {0, 9, 12, 20, 70}) {
            const Scene scene = onDate(season, season.season.plan.planted.addDays(day));
            const std::shared_ptr<const World> world = requestFor(scene).world;
            QVERIFY(std::isfinite(world->leafAreaIndex) && world->plantHeightM > 0.0F);
            QCOMPARE(timeOf(scene, *world).date(), scene.season.date);
            QVERIFY(day > 9 || world->plantHeightM < 0.02F);
        }
    }

    void eachZoneFollowsItsOwnCourse() {
        Scene scene = seasonWith("level on field-size 30 trial strips n-rate 200 date 2026-05-25");
        addTreatment(scene, fromSliders(seasonWith("n-rate 0"), {.name = "None"}));
        followSeason(scene);
        const std::shared_ptr<const World> world = buildWorld(scene);
        const auto worstOn = [&](QDate date) {
            double worst = 0.0;
            for (const Treatment& leaves : leavesOfClasses(onDate(scene, date), *world->field))
                worst = std::max(worst, leaves.deficiencies[Symptom::nitrogen]);
            return worst;
        };
        QCOMPARE(worstOn({2026, 5, 25}), 0.0);
        VERIFY_BETWEEN(worstOn({2026, 7, 20}), 0.7, 0.72);
    }

    void theTableSaysWhenAShortageShows() {
        Scene scene = seasonWith("n-rate 200");
        addTreatment(scene, fromSliders(seasonWith("n-rate 0"), {.name = "None"}));
        const SeasonTable table = SeasonTable::of(scene);
        const TreatmentSeason& none = table.treatments.back();
        QVERIFY(!table.treatments.front().seenOnLeaf.isValid() &&
                !table.treatments.front().seenInCanopy.isValid());
        QVERIFY(table.course().dateOf(5) < none.seenOnLeaf && none.seenOnLeaf < none.seenInCanopy &&
                none.seenInCanopy < table.course().dateOf(20));
        VERIFY_NEAR(none.relativeYield, 0.56, 1e-9);
        const Scene milk = onDate(seasonWith("n-rate 0 field-size 20"), table.course().dateOf(22));
        VERIFY_NEAR(none.days[dayIndexOf(milk)].greenLai / greenLeafAreaIndex(milk, *requestFor(milk).world),
                    1.0, 0.04);
    }

    void aSceneKeepsItsSeasonAndAFigureSaysWhatItIs() {
        const Scratch folder;
        Scene scene = seasonWith("maturity 101 observed V6@2026-06-12 n-rate 30 fertilise "
                                 "60@2026-06-20+40@2026-07-02 date 2026-07-04");
        saveScene(folder / "a.fieldlight", scene);
        Scene opened = loadScene(folder / "a.fieldlight").scene;
        followSeason(opened);
        QVERIFY(opened == scene);
        scene.figure.vary = QStringList{"date=2026-06-12,2026-07-20"};
        const Captions captions = Captions::of(scene, variationsOf(scene).panels, false);
        QCOMPARE(captions.ofPanels.front(), "2026-06-12 · V6");
        VERIFY_SAYS(captions.footnote, "synthetic Corn Belt year");
        VERIFY_SAYS(captions.footnote, "60 kg N/ha on 2026-06-20");
    }

    void aRunOfDssatGivesItsLeafArea() {
        NEEDS_DATA();
        Scene scene = wellFedScene();
        scene.season.plan.cropModelFile = dataFile("season/dssat-output/PlantGro.OUT#P1");
        followSeason(scene);
        const SeasonTable table = SeasonTable::of(scene);
        for (const auto& [day, lai] :
             {std::pair(126, 0.83), {140, 2.93}, {154, 4.12}, {175, 2.62}, {196, 1.88}})
            VERIFY_NEAR(greenLaiOn(table, QDate(2013, 1, 1).addDays(day - 1)), lai, 0.3);
        scene.season.plan.cropModelFile.replace("#P1", "#12");
        VERIFY_SAYS(failureOf([&] { followSeason(scene); }), "9 (P9)");
    }

    void aRunsStressBecomesSeverity() {
        const Scratch folder;
        QByteArray run = "*RUN   1        : Low N\n@YEAR DOY DAP L#SD GSTD LAID NSTD\n";
        for (int day = 0; day < 60; ++day)
            run += QString(" 2020 %1 %2 %3 3 %4 %5\n")
                       .arg(130 + day)
                       .arg(day)
                       .arg(day / 3)
                       .arg(0.05 * day)
                       .arg(day < 30 ? 0.0 : 0.3)
                       .toLatin1();
        Scene scene = wellFedScene();
        scene.season.plan.cropModelFile = folder.write("PlantGro.OUT", run);
        followSeason(scene);
        QCOMPARE(onDate(scene, {2020, 6, 1}).deficiencies[Symptom::nitrogen], 0.0);
        VERIFY_NEAR(onDate(scene, {2020, 7, 1}).deficiencies[Symptom::nitrogen], 0.3 * kSeverityPerYieldLoss,
                    1e-6);
        scene.season.plan.cropModelFile = folder.write("cut.OUT", run.chopped(5));
        VERIFY_SAYS(failureOf([&] { followSeason(scene); }), "cut.OUT:62: NSTD");
    }
};

FIELDLIGHT_SUITE(SeasonTest)

}  // namespace fieldlight::test

#include "season_test.moc"
