#include "render/self_test.h"

#include "core/scene/parameters.h"
#include "core/trace/tracer.h"

#include <QPainter>

namespace fieldlight {
namespace {

constexpr glm::ivec2 kFrameSize{96, 64};
/// The two engines' light is within ΔE00 2 (docs/developers/checks.md); the rest allows for the noise of so
/// few pixels.
constexpr double kMostDe00 = 4.0;

struct TestFrame {
    QString settings;  ///< Each as KEY=VALUE
    bool isPreview = false;
};

/// The mean colours of the upper and the lower half.
std::array<LinearRgb, 2> halvesOf(const QImage& picture) {
    std::array<glm::dvec3, 2> sums{};
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x)
            sums[2 * y < picture.height() ? 0 : 1] += toLinearRgb(picture.pixelColor(x, y)).vector();
    }
    const double count = 0.5 * picture.width() * picture.height();
    return {LinearRgb::from(sums[0] / count), LinearRgb::from(sums[1] / count)};
}

}  // namespace

SelfTest SelfTest::run(Renderer& renderer) {
    // Between them they use every pass. A fault may show only in a later frame, or only while a slider moves.
    const std::array<TestFrame, 6> frames{{{"view=leaf cab=15"},
                                           {"view=leaf cab=60"},
                                           {"view=plant stage=V6 potassium=0.8"},
                                           {"view=row stage=V6 cab=55"},
                                           {"view=row stage=V6 cab=20", true},
                                           {"view=overhead stage=V6 cab=35"}}};
    SelfTest test{.sheet = QImage(kFrameSize.x * static_cast<int>(frames.size()), 2 * kFrameSize.y,
                                  QImage::Format_RGB32)};
    QPainter painter(&test.sheet);
    FrameRequest request{.size = kFrameSize};
    for (const TestFrame& frame : frames) {
        request.scene = {.limits = {.largestSideM = 40.0},
                         .variation = false,
                         .terrain = {.level = true},
                         .relief = 0.0,
                         .trace = {.samples = 4}};
        for (const QString& setting : frame.settings.split(' '))
            parameter(setting.section('=', 0, 0)).assign(request.scene, setting.section('=', 1));
        if (!request.world || request.world->recipe != WorldRecipe::of(request.scene))
            request.world = buildWorld(request.scene, request.world.get());
        request.detail = renderer.fullDetail(request);
        renderer.request(request);
        const QImage drawn = frame.isPreview ? renderer.preview() : renderer.render(request);
        const QImage traced = Tracer(*request.world, request.scene, kFrameSize).picture();
        painter.drawImage(test.frames * kFrameSize.x, 0, drawn);
        painter.drawImage(test.frames++ * kFrameSize.x, kFrameSize.y, traced);

        const auto ours = halvesOf(drawn);
        const auto right = halvesOf(traced);
        const double apart = std::max(deltaE00(ours[0], right[0]), deltaE00(ours[1], right[1]));
        test.worstDe00 = std::max(test.worstDe00, apart);
        if (apart > kMostDe00)
            test.problems << QString("The colours of frame %1 (%2) are off by ΔE00 %3.")
                                 .arg(test.frames)
                                 .arg(frame.settings)
                                 .arg(apart, 0, 'f', 1);
    }
    painter.end();
    return test;
}

}  // namespace fieldlight
