#include "core/scouting/vehicle_models.h"
#include "core/terrain/dem/sample_terrain.h"
#include "tests/support/drawing.h"
#include "tests/support/farm_folder.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QRegularExpression>

namespace fieldlight::test {

/// Draws scenes that between them use every shader and each of its options. CTest runs it on `tests/card`,
/// which keeps the programs.
class ShaderVariantsTest : public QObject {
    Q_OBJECT

    Scratch m_log;
    FarmFolder m_farm;
    QMap<QString, QByteArray> m_shaders;

    static void draw(FrameRequest request, bool inEveryWay = false) {
        request.size = {48, 32};
        request.samples = inEveryWay ? kPictureSamples : 1;
        static_cast<void>(renderer().render(request));
        if (!inEveryWay)
            return;
        renderer().rest();
        static_cast<void>(renderer().preview());
        request.detail = request.detail.reduced(1);
        renderer().request(request);
        static_cast<void>(renderer().preview());
    }

    /// A pond, zones, and every picture that the ground can have.
    [[nodiscard]] Scene busiestGround() const {
        Grid<float> heights = Grid<float>::generate(200, 200, [](int x, int y) {
            return 300.0F + std::max(1.5F, 0.05F * glm::distance(glm::vec2(x, y), glm::vec2(100.0F)));
        });
        const std::array<double, 6> place{500000, 2, 0, 4600400, 0, -2};
        Scene scene = sceneWith("view field trial strips contours 1");
        scene.terrain.file = m_farm.writeRaster("pond.tif", heights, place, "EPSG:32615");
        std::ranges::fill(heights.cells(), 120.0F);
        scene.cover.aerialFile = m_farm.writeRaster("aerial.tif", heights, place, "EPSG:32615");
        scene.cover.soilPicture = m_farm / "photo.png";
        for (int i = 0; i < kMostGroundPictures; ++i) {
            m_farm.writePicture(QString("%1.png").arg(i), QColor(60 + 20 * i, 90, 50));
            scene.cover.layers.push_back({.picture = m_farm / QString("%1.png").arg(i)});
        }
        return scene;
    }

private Q_SLOTS:
    void initTestCase() {
        if (!qgetenv("LD_PRELOAD").contains("stand_in_card"))
            QSKIP("It needs the stand-in card: run it with scripts/test -R shader_variants.");
        qputenv("CARD_LOG", QFile::encodeName(m_log / "."));
        FrameRequest row = requestFor(sceneWith("view row stage V14 nitrogen 0.5"));
        row.detail.voxelPx = 0.1F;  // So that so small a picture has meshes.
        draw(row, true);
        for (int quantity = 0; quantity <= static_cast<int>(Quantity::Symptom); ++quantity)
            static_cast<void>(layerOf(row, static_cast<Quantity>(quantity)));
        FrameRequest plot = requestFor(sceneWith("stage V14 nitrogen 0.5"), {48, 32}, 4);
        plot.detail = row.detail;
        static_cast<void>(renderer().render(plot));
        row.props = propsOf({Vehicle()});
        draw(row);
        for (const char* settings : {"view leaf model plate", "view leaf model miao flare on",
                                     "view roadside stand 0,0 stage V3", "view plant stage V3 wireframe on",
                                     "view field ground-colour elevation", "view field ground-colour slope",
                                     "view field ground-colour wetness", "view field ground-colour aerial"})
            draw(requestFor(sceneWith(settings)));
        draw(requestFor(sceneWith("view leaf", {.calibration = Calibration()})));
        const FrameRequest busiest = requestFor(busiestGround());
        QVERIFY(!busiest.world->ground->water.empty());
        draw(busiest, true);

        Scene large = sceneWith("view field stage V2 field-size 50");
        writeSyntheticDem(large.terrain.file = m_farm / "large.tif", 2200, true);
        draw(wholeDemRequest(large));
        large.terrain.file = m_farm.writeRaster("planet.tif", Grid<float>(72, 36, 100.0F),
                                                {-180, 5, 0, 90, 0, -5}, "EPSG:4326");
        draw(requestFor(large));
        m_shaders = filesIn(m_log / ".");
        m_shaders.removeIf([](const auto& file) { return file.key().endsWith(".txt"); });
    }

    void theyKeepWithinWhatOpenGlPromises() {
        QCOMPARE(QString(contentsOf(m_log / "over.txt")), QString());
        for (const QByteArray& source : std::as_const(m_shaders))
            VERIFY_BETWEEN(QString(source).count(QRegularExpression(R"(\n(flat )?out )")), 0, 15);  // Vectors
    }

    void theReferenceCompilerTakesThemAll() {
        QMap<QString, QStringList> programs;
        for (const QString& name : m_shaders.keys())
            programs[name.section('.', 0, 0)] << m_log / name;
        QVERIFY(programs.size() > 60);
        for (const QStringList& files : std::as_const(programs)) {
            const Outcome outcome = runProcess(QStringList{"glslangValidator", "-l"} + files);
            QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.output));
        }
    }

    void noShaderOrOptionWasLeftOut() {
        const QString compiled = QByteArrayList(m_shaders.values()).join();
        const QRegularExpression option(R"((?:#ifn?def |defined\()(\w+))");
        QStringList missed;
        for (const QFileInfo& file : QDir(sourceFile("resources/shaders")).entryInfoList(QDir::Files)) {
            const QString text = QString(contentsOf(file.filePath())).remove(QRegularExpression("//.*"));
            const QString entry =
                text.mid(text.lastIndexOf("void main"))
                    .trimmed()
                    .replace("imageLoad(", "loadTexel(")
                    .replace(QRegularExpression(R"(imageSize\((\w+)\))"), R"(textureSize(\1, 0))");
            if (file.suffix() != "glsl" && !compiled.contains(entry))
                missed << file.fileName();
            for (const QRegularExpressionMatch& match : option.globalMatch(text)) {
                if (!compiled.contains(QRegularExpression("#define " + match.captured(1) + "\\b")))
                    missed << match.captured(1);
            }
        }
        QVERIFY2(missed.isEmpty(), qPrintable("Add a scene that uses: " + missed.join(", ")));
    }
};

FIELDLIGHT_SUITE(ShaderVariantsTest)

}  // namespace fieldlight::test

#include "shader_variants_test.moc"
