#include "core/scene/parameters.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"
#include "tests/support/window.h"
#include "ui/starting_scene.h"

#include <QActionGroup>
#include <QComboBox>
#include <QSettings>
#include <QTranslator>
#include <QXmlStreamReader>

namespace fieldlight::test {

/// The window speaks as its users do, and starts with their measures.
class PlainWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void noMessageNamesAnOption_data() {
        QTest::addColumn<QString>("language");
        for (const char* language : {"en", "es", "pt_BR", "zh_CN"})
            QTest::newRow(language) << language;
    }
    void noMessageNamesAnOption() {
        QFETCH(QString, language);
        const auto translator = std::make_unique<QTranslator>(QCoreApplication::instance());
        if (language != "en")
            QVERIFY(translator->load(":/translations/fieldlight_" + language) &&
                    QCoreApplication::installTranslator(translator.get()));
        const WindowWords words;
        // What app/ says is for a terminal, and the window's own words are in the other folders.
        const QString ofWindow = runProcess({"grep", "-rh", "", "core", "ui"}, {}, sourceFile({}))
                                     .output.remove(QRegularExpression(R"("\s+"|\\)"));
        QXmlStreamReader xml(contentsOf(sourceFile("translations/fieldlight_es.ts")));
        QString context;
        int checked = 0;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"name")
                context = xml.readElementText();
            const QString source =
                xml.isStartElement() && xml.name() == u"source" ? xml.readElementText() : QString();
            if (!source.contains("--") || !ofWindow.contains('"' + source + '"'))
                continue;
            const QString shown = QCoreApplication::translate(context.toUtf8(), source.toUtf8());
            QVERIFY2(!shown.contains("--"), qPrintable(shown));
            ++checked;
        }
        QVERIFY(checked > 60);
    }

    void aUsersOwnWordsAreLeftAlone() {
        const WindowWords words;
        QCOMPARE(Text::tr("\"%1\" is read as feet (--z-unit ft).").arg("a (--dem)"),
                 "\"a (--dem)\" is read as feet (My field > Terrain).");
    }

    void aNewSceneLiesWithinItsTypicalRanges() {
        const Scene scene = startingScene();
        for (const Parameter& each : parameters()) {
            const QVariant value = each.implied ? each.implied(scene) : each.get(scene);
            if (each.typical && !value.isNull())
                QVERIFY2(value.toDouble() >= each.typical->low && value.toDouble() <= each.typical->high,
                         qPrintable(each.key));
        }
    }

    void unitsAndPaperFollowTheLocaleUntilTheyAreChosen() {
        const auto measuresIn = [](const char* locale) {
            const Scene scene = withUsersMeasures({}, QLocale(locale));
            return parameter("units").textIn(scene) + ' ' + parameter("paper").textIn(scene);
        };
        QCOMPARE(measuresIn("en_US"), "us letter");
        QCOMPARE(measuresIn("es_MX"), "metric letter");
        QCOMPARE(measuresIn("pt_BR"), "metric a4");
        TestWindow window(sceneWith("view leaf"));
        window.choose("usUnits");
        window.findChild<QActionGroup*>("paperChoices")->actions().at(2)->trigger();
        QCOMPARE(measuresIn("pt_BR"), "us a3");
        window.part<QComboBox>("units").setCurrentIndex(0);
        window.document().replace(sceneWith("view leaf units us paper letter"), {});
        QCOMPARE(measuresIn("en_US"), "metric a3");
    }

    void aMessageCoversNothingOfThePicture() {
        TestWindow window(sceneWith("view leaf"));
        window.resize(1200, 700);
        for (const int lines : {1, 60}) {
            window.messages().post(MessageBar::Tone::Warning, QString("A line.\n").repeated(lines));
            awaitLayout();
            const auto inWindow = [&](const QWidget& part) {
                return QRect(part.mapTo(&window, QPoint()), part.size());
            };
            QVERIFY(window.messages().isVisible() &&
                    !inWindow(window.messages()).intersects(inWindow(window.viewport())));
            QVERIFY(window.messages().height() < 200);
        }
    }
};

FIELDLIGHT_SUITE(PlainWindowTest)

}  // namespace fieldlight::test

#include "plain_window_test.moc"
