#include "core/base/statistics.h"
#include "core/frame/frame_plan.h"
#include "core/world/views.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLExtraFunctions>
#include <set>

namespace fieldlight::test {
namespace {

/// Qt3D keeps its context to itself, but has to show it to the surface that it draws on.
class WatchedSurface : public QOffscreenSurface {
public:
    mutable QOpenGLContext* context = nullptr;

    [[nodiscard]] SurfaceType surfaceType() const override {
        if (QOpenGLContext::currentContext() != nullptr)
            context = QOpenGLContext::currentContext();
        return QOffscreenSurface::surfaceType();
    }
};

/// Asks the driver how many triangles the ground's pass makes.
class TriangleCounter {
public:
    TriangleCounter() {
        m_surface->create();
        m_renderer.emplace(m_surface);
    }

    double count(const FrameRequest& request) {
        if (!std::exchange(m_started, true))
            static_cast<void>(m_renderer->render(requestFor(sceneWith("view leaf"), {16, 16})));
        GLuint query = 0;
        inContext([&](QOpenGLExtraFunctions& gl) {
            gl.glGenQueries(1, &query);
            gl.glBeginQuery(GL_PRIMITIVES_GENERATED, query);
        });
        double triangles = 0.0;
        m_renderer->timePasses([&](const QString& pass, double) {
            inContext([&](QOpenGLExtraFunctions& gl) {
                GLuint made = 0;
                gl.glEndQuery(GL_PRIMITIVES_GENERATED);
                gl.glGetQueryObjectuiv(query, GL_QUERY_RESULT, &made);
                triangles += pass == "ground" ? made : 0;
                gl.glBeginQuery(GL_PRIMITIVES_GENERATED, query);
            });
        });
        m_renderer->request(request);
        static_cast<void>(m_renderer->inspect(Quantity::Identity, {0, 0, 1, 1}));
        m_renderer->timePasses({});
        inContext([](QOpenGLExtraFunctions& gl) { gl.glEndQuery(GL_PRIMITIVES_GENERATED); });
        return triangles;
    }

private:
    void inContext(const std::function<void(QOpenGLExtraFunctions&)>& act) {
        QOpenGLContext& context = *m_surface->context;
        context.makeCurrent(m_surface.get());
        act(*context.extraFunctions());
        context.doneCurrent();
    }

    std::shared_ptr<WatchedSurface> m_surface = std::make_shared<WatchedSurface>();
    std::optional<Renderer> m_renderer;
    bool m_started = false;
};

FrameRequest bareLand(const QString& dem, const QString& settings, glm::ivec2 size) {
    Scene scene = sceneWith("stage V2 field-size 50 view field ground-colour elevation " + settings);
    scene.terrain.file = dataFile(dem);
    return requestFor(scene, size);
}

/// From high over the whole to low over a corner, and looking down so steeply that no sky shows.
CameraPose inFlight(const World& world, float share) {
    const glm::vec2 place =
        world.terrain().extentM() * glm::mix(glm::vec2(-0.1F, 0.1F), glm::vec2(0.36F, -0.3F), share);
    return {.target = world.terrain().groundAt(place),
            .headingDeg = 40.0F + 200.0F * share,
            .pitchDeg = -70.0F + 35.0F * share,
            .distanceM = world.terrain().extentM().x * std::pow(0.03F, share)};
}

}  // namespace

class TessellationTest : public QObject {
    Q_OBJECT

    static void addDems() {
        QTest::addColumn<QString>("dem");
        QTest::addColumn<QString>("settings");
        QTest::newRow("Iowa") << "dem/iowa_field_1m.tif"
                              << "";
        QTest::newRow("Puget Sound") << "dem/puget_sound_1k.png"
                                     << "z-unit 0.1 cell-size 160";
    }

private Q_SLOTS:
    void levelsSaveTrianglesAndLeaveNoCrack_data() { addDems(); }
    void levelsSaveTrianglesAndLeaveNoCrack() {
        NEEDS_DATA();
        QFETCH(const QString, dem);
        QFETCH(const QString, settings);
        TriangleCounter counter;
        FrameRequest request = bareLand(dem, settings, {1280, 720});
        glm::dvec2 triangles(0.0);
        std::set<int> strides;
        for (int step = 0; step <= 4; ++step) {
            request.scene.camera = inFlight(*request.world, 0.25F * static_cast<float>(step));
            FrameRequest even = request;
            even.detail.oneTerrainLevel = true;
            triangles += glm::dvec2(counter.count(request), counter.count(even));
            for (const TerrainPatch& patch :
                 planFrame(*request.world, request.scene, request.size, {}).patches)
                strides.insert(patch.grid.stride());
            const Grid<glm::vec4> seen = layerOf(request, Quantity::Identity);
            QCOMPARE(std::ranges::count(seen.cells(), 0.0F, &glm::vec4::y), 0);
        }
        qInfo("%.0f triangles, and %.0f with one level: %.1f%% fewer", triangles.x, triangles.y,
              100.0 - 100.0 * triangles.x / triangles.y);
        QVERIFY(strides.size() >= 3);
        VERIFY_BETWEEN(triangles.x / triangles.y, 0.05, 0.7);
    }

    /// A falling error does to the ground what coming closer does, while each pixel stays where it is.
    void gridsFadeIntoEachOther_data() { addDems(); }
    void gridsFadeIntoEachOther() {
        NEEDS_DATA();
        QFETCH(const QString, dem);
        QFETCH(const QString, settings);
        FrameRequest request = bareLand(dem, settings + " exaggeration 3", {240, 135});
        request.scene.camera = inFlight(*request.world, 0.3F);
        const Camera camera = Camera::from(*request.scene.camera, request.size);
        const Terrain& terrain = request.world->terrain();
        std::vector<float> offPx(static_cast<std::size_t>(request.size.x * request.size.y));
        double worst = 0.0;
        for (int step = 0; step < 70; ++step) {
            request.scene.terrainErrorPx = 6.0 * std::pow(0.985, step);
            const Grid<glm::vec4> seen = layerOf(request, Quantity::Identity);
            std::vector<double> movesPx;
            for (std::size_t i = 0; i < offPx.size(); ++i) {
                const glm::vec2 pixel = glm::vec2(i % 240, i / 240) + 0.5F;
                const glm::vec2 screen =
                    (2.0F * pixel / glm::vec2(request.size) - 1.0F) * glm::vec2(1.0F, -1.0F);
                const float off =
                    0.5F *
                    (camera.project(terrain.groundAt(onMap(camera.pointAt(screen, seen.cells()[i].x)))) -
                     screen)
                        .y *
                    static_cast<float>(request.size.y);
                movesPx.push_back(std::abs(off - std::exchange(offPx[i], off)));
            }
            if (step > 0)  // A few pixels on outlines change from one hill to another.
                worst = std::max(worst, quantile(movesPx, 0.999) / request.scene.terrainErrorPx);
        }
        qInfo("the ground moves by %.2f of the error at most", worst);
        VERIFY_BETWEEN(worst, 0.001, 0.25);
    }
};

FIELDLIGHT_SUITE(TessellationTest)

}  // namespace fieldlight::test

#include "tessellation_test.moc"
