#include "tests/fuzz/targets.h"

#include "core/base/error.h"
#include "core/figure/variations.h"
#include "core/input/leaves/sample_table.h"
#include "core/scene/scene_file.h"
#include "core/scene/treatments.h"

#include <QJsonDocument>

namespace fieldlight::test {

bool readAsTable(const QByteArray& bytes) {
    try {
        const SampleTable table = readSamples({sheetFromBytes(bytes, "table.csv")});
        table.requireSamples();
        for (const Sample& sample : table.samples) {
            for (const Side which : {Side::Reflectance, Side::Transmittance}) {
                const std::optional<Measurement>& side = sample.measured[which];
                if (side && !std::isfinite(glm::length(side->colour.vector())))
                    throw std::logic_error("A colour is not a number.");
            }
        }
        return !table.readings().isEmpty();
    } catch (const Error&) {
        return false;
    }
}

bool readAsScene(const QByteArray& bytes) {
    Scene scene;
    try {
        scene = sceneFromBytes(bytes, "scene.fieldlight").scene;
    } catch (const Error&) {
        return false;
    }
    // What was read can be saved, and read again.
    static_cast<void>(sceneFromBytes(QJsonDocument(standaloneScene(scene)).toJson(), "again.fieldlight"));
    static_cast<void>(WorldRecipe::of(scene));
    try {
        return scene.figure.vary.isEmpty() || !variationsOf(scene).panels.empty();
    } catch (const Error&) {
        return true;
    }
}

}  // namespace fieldlight::test

/// libFuzzer's entry. FIELDLIGHT_FUZZ says which reader to try.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const auto read =
        qgetenv("FIELDLIGHT_FUZZ") == "table" ? fieldlight::test::readAsTable : fieldlight::test::readAsScene;
    read(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
