#include "tests/support/drawing.h"

#include "core/scene/parameters.h"
#include "core/world/views.h"
#include "render/graphics.h"

namespace fieldlight::test {
namespace {

std::unique_ptr<Renderer> sharedRenderer;

glm::dvec3 channelsOf(QRgb pixel) {
    return {qRed(pixel), qGreen(pixel), qBlue(pixel)};
}

}  // namespace

Scene sceneWith(const QString& settings, Scene scene) {
    const QStringList words = settings.split(' ', Qt::SkipEmptyParts);
    for (qsizetype i = 0; i < words.size(); i += 2)
        parameter(words[i]).assign(scene, words.at(i + 1));
    return scene;
}

Renderer& renderer() {
    if (!sharedRenderer)
        sharedRenderer = std::make_unique<Renderer>(makeSurface());
    return *sharedRenderer;
}

void releaseRenderer() {
    sharedRenderer.reset();
}

FrameRequest requestFor(const Scene& scene, glm::ivec2 size, int samples) {
    static std::shared_ptr<const World> last;
    if (!last || last->recipe != WorldRecipe::of(scene))
        last = buildWorld(scene, last.get());
    return {.world = last, .scene = scene, .size = size, .samples = samples};
}

FrameRequest wholeDemRequest(const Scene& scene, glm::ivec2 size) {
    FrameRequest request = requestFor(scene, size);
    request.scene.camera = poseOf(sceneWith("ground-colour slope", scene), *request.world,
                                  static_cast<float>(size.x) / static_cast<float>(size.y));
    return request;
}

Grid<glm::vec4> layerOf(const FrameRequest& request, Quantity quantity) {
    renderer().request(request);
    return renderer().inspect(quantity);
}

LinearRgb meanRadiance(const Grid<glm::vec4>& radiance) {
    glm::dvec3 sum(0.0);
    for (const glm::vec4& pixel : radiance.cells())
        sum += glm::dvec3(pixel);
    return LinearRgb::from(sum / static_cast<double>(radiance.cells().size()));
}

glm::dvec3 meanPixel(const QImage& picture) {
    glm::dvec3 sum(0.0);
    for (int i = 0; i < picture.width() * picture.height(); ++i)
        sum += channelsOf(picture.pixel(i % picture.width(), i / picture.width()));
    return sum / static_cast<double>(picture.width() * picture.height());
}

double difference(const QImage& first, const QImage& second) {
    if (first.size() != second.size())
        return 255.0;
    double sum = 0.0;
    for (int i = 0; i < first.width() * first.height(); ++i) {
        const QPoint at(i % first.width(), i / first.width());
        sum +=
            glm::dot(glm::abs(channelsOf(first.pixel(at)) - channelsOf(second.pixel(at))), glm::dvec3(1.0));
    }
    return sum / (3.0 * first.width() * first.height());
}

double leafyFraction(const QImage& picture) {
    int leafy = 0;
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            const QColor colour = picture.pixelColor(x, y);
            leafy += colour.hsvHue() >= 50 && colour.hsvHue() <= 140 && colour.hsvSaturation() > 50 ? 1 : 0;
        }
    }
    return 1.0 * leafy / picture.width() / picture.height();
}

}  // namespace fieldlight::test
