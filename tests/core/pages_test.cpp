#include "core/page/report.h"
#include "tests/support/files.h"
#include "tests/support/printed.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <QPainter>

namespace fieldlight::test {

/// Charts and reports, whatever they are of.
class PagesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anAxisHoldsItsValuesAndItsLabelsAreTheirTicks() {
        QVERIFY(rc::check([] {
            const double unit = std::pow(10.0, *rc::gen::inRange(-4, 4));
            const double low = unit * *rc::gen::inRange(-500, 500);
            const Interval values{low, low + unit * *rc::gen::inRange(0, 900)};
            for (const Axis& axis : {Axis::covering(values), Axis::around(values)}) {
                RC_ASSERT(axis.range.low <= values.low + 1e-3 * unit);
                RC_ASSERT(axis.range.high >= values.high - 1e-3 * unit);
                RC_ASSERT(axis.ticks.size() >= 2U);
                RC_ASSERT(axis.ticks.size() <= 9U);
                for (const Axis::Tick& tick : axis.ticks) {
                    RC_ASSERT(std::abs(QLocale().toDouble(tick.label) - tick.at) < 1e-3 * unit);
                    RC_ASSERT(tick.at >= axis.range.low - 1e-3 * unit);
                    RC_ASSERT(tick.at <= axis.range.high + 1e-3 * unit);
                }
            }
        }));
    }

    void aPointIsDrawnAtItsValue() {
        const Chart chart{
            .across = Axis::covering({0.0, 10.0}),
            .up = Axis::covering({0.0, 100.0}),
            .series = {
                {.points = QList{QPointF(2.5, 80.0)}, .colour = Qt::red, .marker = Series::Marker::Square}}};
        QImage picture(400, 400, QImage::Format_RGB32);
        picture.fill(Qt::white);
        QPainter painter(&picture);
        chart.paint(painter, {100.0, 100.0, 200.0, 200.0});
        painter.end();
        QCOMPARE(picture.pixelColor(150, 140), QColor(Qt::red));
        QCOMPARE(picture.pixelColor(155, 265), QColor(Qt::white));
    }

    void nothingIsStrandedWhereverAPageEnds() {
        const Scratch folder;
        std::vector<TableRow> rows(
            12,
            rowOf({"A name that is long enough to be wrapped, " + QString("and more ").repeated(20), "1.5"}));
        for (int above = 1700; above <= 2500; above += 160) {
            Report report({}, Paper::Letter);
            report.add(above,
                       [](QPainter& painter, const QRectF& area) { painter.drawText(area, "Before"); });
            report.addHeading("Heading");
            report.addTable({"Name", "Value"}, rows);
            report.pages().savePdf(folder / "a.pdf");
            const Printed printed(folder / "a.pdf");
            QCOMPARE(printed.sizeMm(), QSize(216, 279));
            QCOMPARE(printed.faults(8.0), "");
            QCOMPARE(printed.text().count("1.5"), 12);
            for (int page = 0; page < printed.pages.size(); ++page) {
                const QString text = printed.text(page);
                QVERIFY(text.count("1.5") != 1);
                QCOMPARE(text.contains("Name Value"), text.contains("1.5"));
                QVERIFY(!text.contains("Heading") || text.contains("1.5"));
            }
        }
    }
};

FIELDLIGHT_SUITE(PagesTest)

}  // namespace fieldlight::test

#include "pages_test.moc"
