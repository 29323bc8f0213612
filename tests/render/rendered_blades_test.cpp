#include "core/measure/blade_match.h"
#include "core/photo/leaf_finder.h"
#include "core/photo/midrib.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/photograph.h"
#include "tests/support/suite.h"

namespace fieldlight::test {

/// This checks the code, and not the model: the same rules draw the blades and match them.
class RenderedBladesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theDeficiencyAndItsSeverityComeBack() {
        const Scratch scratch;
        const auto pictureOf = [](const QString& settings) {
            return renderer().render(requestFor(sceneWith("view leaf " + settings), {1200, 300}, 4));
        };
        int cases = 0;
        int named = 0;
        int graded = 0;
        for (const SymptomFacts& facts : symptoms()) {
            for (int step = 0; step < 4 && !facts.guide.sign.isEmpty(); ++step, ++cases) {
                const double severity = 0.56 + 0.1 * step;
                const QString leaf = QString("%1 %2%3").arg(facts.key).arg(severity).arg(
                    facts.symptom == Symptom::nitrogen ? " rank 7" : "");
                const QString background = QStringList{"white", "black", "soil"}[cases % 3];
                const QImage picture = pictureOf(leaf + " background " + background);
                const Retake retake(picture.size(), static_cast<std::uint32_t>(cases) + 3000);
                PhotoMarks marks{
                    .blade = {.age = facts.diagnosticYouth < kEarLeafYouth ? LeafAge::Old : LeafAge::Young}};
                if (background == "soil") {  // There the user drags along the midrib.
                    QVERIFY(pictureOf(leaf + " background white").save(scratch / "plain.bmp"));
                    for (const QPointF& point :
                         midribOf(findLeaves(Photo(scratch / "plain.bmp")).outlines.at(0)))
                        marks.blade.midrib << retake.moved(point);
                }
                QVERIFY(retake.of(picture).save(scratch / "a.jpg", nullptr, 92));
                const BladeMatch match = matchBlade(Photo(scratch / "a.jpg"), marks);
                const bool isNamed = !match.matches.empty() && match.matches[0].symptom == facts.symptom;
                const bool isGraded = isNamed && std::abs(match.matches[0].severity - severity) < 0.1501;
                named += isNamed ? 1 : 0;
                graded += isGraded ? 1 : 0;
                if (!isGraded)
                    qInfo("%s on %s: %s", qPrintable(leaf), qPrintable(background),
                          qPrintable(match.matches.empty() ? match.verdict() : match.matches[0].describe()));
            }
        }
        qInfo("Of %d, %d were named, and %d were within 0.15 too", cases, named, graded);
        VERIFY_BETWEEN(named, 0.9 * cases, cases);
        VERIFY_BETWEEN(graded, 0.9 * cases, cases);
    }
};

FIELDLIGHT_SUITE(RenderedBladesTest)

}  // namespace fieldlight::test

#include "rendered_blades_test.moc"
