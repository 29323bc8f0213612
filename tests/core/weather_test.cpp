#include "core/input/file_kind.h"
#include "core/input/weather/weather.h"
#include "core/season/degree_days.h"
#include "core/season/development.h"
#include "tests/support/files.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace fieldlight::test {
namespace {

const QDate kSown(2021, 5, 1);

/// Forty days from the day before planting. Each line is `row` of the date, its maximum and its minimum, in
/// °C.
QByteArray daysAs(const std::function<QString(QDate, double, double)>& row) {
    QStringList lines;
    for (int day = 0; day < 40; ++day)
        lines << row(kSown.addDays(day - 1), 20 + day % 7, 5 + day % 5);
    return lines.join('\n').toUtf8() + '\n';
}

QByteArray plainDays() {
    return "Date,Tmax (C),Tmin (C)\n" + daysAs([](QDate date, double high, double low) {
               return QString("%1,%2,%3").arg(date.toString(Qt::ISODate)).arg(high).arg(low);
           });
}

Course courseWith(const QByteArray& text, QDate planted = kSown) {
    const Scratch folder;
    const Weather weather = readWeather(folder.write("w.csv", text));
    SeasonPlan plan;
    plan.planted = planted;
    return developCrop(plan, &weather, false);
}

double fahrenheit(double celsius) {
    return 32.0 + 1.8 * celsius;
}

}  // namespace

class WeatherTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyLayoutGivesTheSameDays_data() {
        QTest::addColumn<QByteArray>("text");
        // %1 is the date, %2 the maximum, %3 the minimum, and %4 the day of the year.
        const auto add = [](const char* name, const QByteArray& head, const QString& row, const QString& date,
                            double (*unit)(double) = nullptr) {
            QTest::newRow(name) << head + daysAs([&](QDate day, double high, double low) {
                                       return QString(row)
                                           .replace("%1", QLocale::c().toString(day, date))
                                           .replace("%2",
                                                    QString::number(unit != nullptr ? unit(high) : high))
                                           .replace("%3", QString::number(unit != nullptr ? unit(low) : low))
                                           .replace("%4",
                                                    QString("%1").arg(day.dayOfYear(), 3, 10, QChar('0')));
                                   });
        };
        add("POWER",
            "-BEGIN HEADER-\nT2M_MAX  Temperature at 2 Meters Maximum (C)\n-END "
            "HEADER-\nYEAR,MO,DY,T2M,T2M_MIN,T2M_MAX\n",
            "%1,14,%3,%2", "yyyy,M,d");
        add("Daymet", "Latitude: 36.0  Longitude: -84.2\n\nyear,yday,dayl (s),tmax (deg c),tmin (deg c)\n",
            "%1.0,%4.0,34560.0,%2,%3", "yyyy");
        add("NOAA", "STATION,LATITUDE,LONGITUDE,DATE,TMAX,TMAX_ATTRIBUTES,TMIN\n",
            R"(US1,42.0,-93.6,"%1","%2",",,7","%3")", "yyyy-MM-dd", fahrenheit);
        add("NOAA in tenths", "STATION,DATE,TMAX,TMIN\n", "US1,%1,%2,%3", "yyyyMMdd",
            [](double celsius) { return 10.0 * celsius; });
        add("mesonet", "station,day,max_dewpoint_f,max_temp_f,min_temp_f\n", "AMW,%1,50,%2,%3", "yyyy-MM-dd",
            fahrenheit);
        add("row of units", "Year,Month,Day,Max Temp,Min Temp\n,,,Degrees F,Degrees F\n", "%1,%2,%3",
            "yyyy,M,d", fahrenheit);
        add("DSSAT",
            "*WEATHER\n@ INSI LAT LONG\n  AMES 42.0 -93.6\n@DATE  SRAD  TMAX  TMIN  RAIN\n! A remark of "
            "2021\n",
            "%1%4  15.5  %2  %3E  0.0", "yy");
        add("DSSAT with whole years", "*WEATHER\n@  DATE  SRAD  TMAX  TMIN\n", "%1%4  15.5  %2  %3", "yyyy");
        add("APSIM",
            "[weather.met.weather]\nlatitude = 42.03\nyear day radn maxt mint rain\n() () (MJ/m^2) (oC) (oC) "
            "(mm)\n",
            "%1 %4 4 %2 %3 0", "yyyy");
        add("month first", "Our farm\n\nDate\tHigh\tLow\n", "%1\t%2\t%3", "M/d/yy", fahrenheit);
        add("day first", "Fecha;Tmáx (°C);Tmín (°C)\n", "%1 00:00;%2,0;%3,0", "dd.MM.yyyy");
        add("named months", "DATE,MAXIMUM,MINIMUM\n", "%1,%2,%3", "d-MMM-yy");
    }
    void everyLayoutGivesTheSameDays() {
        QFETCH(QByteArray, text);
        const Scratch folder;
        const QString path = folder.write("weather.txt", text);
        QVERIFY(identify(path).value().uses == QList{Use::Weather});
        const Weather weather = readWeather(path);
        QCOMPARE(weather.days.size(), 40);
        QCOMPARE(weather.days.begin()->first, kSown.addDays(-1));
        VERIFY_NEAR(weather.days.at(kSown.addDays(12)).highC, 26.0, 1e-9);
        VERIFY_NEAR(weather.days.at(kSown.addDays(12)).lowC, 8.0, 1e-9);
    }

    void degreeDaysHoldBothTemperaturesToTenToThirty() {
        QCOMPARE(growingDegrees({.highC = 26.0, .lowC = 14.0}), 10.0);
        QCOMPARE(growingDegrees({.highC = 38.0, .lowC = 4.0}), 10.0);
        QCOMPARE(growingDegrees({.highC = 9.0, .lowC = -3.0}), 0.0);
    }

    void fahrenheitAndCelsiusAgree() {
        QVERIFY(alwaysHolds(
            [] {
                const double warmer = anyBetween(-2.0, 12.0);
                const auto in = [&](const QByteArray& header, double (*unit)(double)) {
                    return courseWith(header + daysAs([&](QDate date, double high, double low) {
                                          return QString("%1,%2,%3")
                                              .arg(date.toString(Qt::ISODate))
                                              .arg(unit(high + warmer), 0, 'g', 12)
                                              .arg(unit(low + warmer), 0, 'g', 12);
                                      }));
                };
                const Course metric = in("date,tmax,tmin\n", [](double celsius) { return celsius; });
                const Course us = in("date,tmax,tmin\n", fahrenheit);
                RC_ASSERT(metric.days.size() == us.days.size());
                for (std::size_t i = 0; i < us.days.size(); ++i)
                    RC_ASSERT(std::abs(metric.days[i].stage.development() - us.days[i].stage.development()) <
                              1e-4F);
            },
            20));
    }

    void aShortGapIsFilledAndNamedAndTheEndIsSynthetic() {
        const Course whole = courseWith(plainDays());
        const Course gapped = courseWith(plainDays().replace("2021-05-02,22,7", "2021-05-02,-999,"));
        QCOMPARE(gapped.days[1].degreeDaysC, whole.days[1].degreeDaysC);
        VERIFY_SAYS(gapped.notes.join(' '), "2021-05-02");
        QCOMPARE(whole.notes, QStringList());
        QCOMPARE(whole.syntheticFrom, kSown.addDays(39));
    }

    void aBadFileGetsItsLineAndCause_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const auto with = [](const char* row) { return plainDays().replace("2021-05-02,22,7", row); };
        QTest::newRow("word") << with("2021-05-02,warm,7") << "w.csv:4: A temperature is not a number";
        QTest::newRow("swapped") << with("2021-05-02,7,22") << "w.csv:4: The minimum is above";
        QTest::newRow("too hot") << with("2021-05-02,72,7") << "w.csv:4: No weather has 72 °C";
        QTest::newRow("date") << with("2021-05-32,22,7") << "w.csv:4: Its date cannot be read";
        QTest::newRow("again") << plainDays() + "2021-05-02,25,7\n"
                               << "w.csv:42: 2021-05-02 is there twice";
        QTest::newRow("long gap")
            << QString(plainDays()).remove(QRegularExpression("2021-05-1.*\n")).toUtf8()
            << "w.csv:11: After this line it has no temperatures from 2021-05-10 to 2021-05-19";
        QTest::newRow("another year") << plainDays().replace("2021", "2022") << "It runs from 2022-04-30";
        QTest::newRow("no minimum") << plainDays().replace("Tmin", "Rain") << "no header with a date";
        QTest::newRow("either way") << QByteArray("date,tmax,tmin\n05/06/2021,20,10\n")
                                    << "the day or the month first";
        QTest::newRow("two sites") << QByteArray(
                                          "site,date,tmax,tmin\nA,2021-05-01,20,10\nB,2021-05-01,21,10\n")
                                   << "several places: A, B";
    }
    void aBadFileGetsItsLineAndCause() {
        QFETCH(QByteArray, text);
        QFETCH(QString, message);
        VERIFY_SAYS(failureOf([&] { courseWith(text); }), message);
    }

    void aFaultOutsideTheSeasonDoesNotMatter() {
        QCOMPARE(failureOf([] {
                     courseWith(plainDays().replace("2021-05-02,22,7", "2021-05-02,7,22"), kSown.addDays(9));
                 }),
                 "");
    }

    void realFilesAreRead() {
        NEEDS_DATA();
        for (const auto& [name, date, highC] : {std::tuple("weather/Ames.met", QDate(2000, 1, 2), 2.674),
                                                {"weather/daymet.csv", {2000, 1, 2}, 18.5},
                                                {"weather/noaa_ghcn.csv", {2021, 1, 2}, 35.0 / 1.8},
                                                {"weather/nasa_power_one_day.csv", {1983, 1, 1}, -22.7},
                                                {"trials/IBWA8302.WTH", {1983, 11, 23}, 30.0},
                                                {"trials/SIAZ9501.WTH", {1995, 1, 2}, 9.1},
                                                {"g2f_2018_weather.csv#DEH1", {2018, 3, 4}, 7.7}})
            VERIFY_NEAR(readWeather(dataFile("season/") + name).days.at(date).highC, highC, 1e-9);
        QCOMPARE(readWeather(dataFile("season/weather/nasa_power_one_day.csv")).latitudeDeg, -89.5);
        QCOMPARE(readWeather(dataFile("season/trials/GHWA0401.WTH")).latitudeDeg, 10.02);
    }
};

FIELDLIGHT_SUITE(WeatherTest)

}  // namespace fieldlight::test

#include "weather_test.moc"
