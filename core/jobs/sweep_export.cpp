#include "core/jobs/sweep_export.h"

#include "core/base/files.h"
#include "core/base/job_folder.h"
#include "core/base/json_node.h"
#include "core/base/picture.h"
#include "core/formats/picture_file.h"
#include "core/intake/scene_inputs.h"
#include "core/jobs/exports.h"
#include "core/jobs/tiling.h"
#include "core/scene/parameters.h"
#include "core/scene/picture_export.h"
#include "core/sweep/coco.h"

#include <QJsonDocument>
#include <tbb/parallel_invoke.h>

namespace fieldlight {
namespace {

/// Each has a folder of its name. The annotations are written last.
const QMap<QString, QString> kSweepProducts{
    {"images", "png"},  {"scenes", "fieldlight"}, {"organ", "png"},       {"plant", "png"}, {"leaf", "png"},
    {"symptom", "png"}, {"cause", "png"},         {"chlorophyll", "tif"}, {"depth", "tif"}, {"coco", "json"}};

QString productName(const QString& product, int index) {
    return product + '/' + numberedName(index) + '.' + kSweepProducts[product];
}

QStringList filesOfSweep(int pictures) {
    QStringList files{"manifest.json", "annotations.json"};
    for (const QString& product : kSweepProducts.keys())
        files << product + '/' + numberedNames(pictures) + '.' + kSweepProducts[product];
    return files;
}

QStringList filesInManifest(const QJsonObject& /*record*/, const QDir& folder) {
    QFile file(folder.filePath("manifest.json"));
    const QJsonDocument manifest =
        QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
    return manifest["format"] == "fieldlight-sweep"
               ? filesOfSweep(static_cast<int>(manifest["pictures"].toArray().size()))
               : QStringList();
}

QByteArray manifestOf(const Sweep& sweep) {
    QJsonArray pictures;
    for (int index = 0; index < sweep.size(); ++index) {
        QJsonObject labels;
        for (const QString& product : kSweepProducts.keys())
            labels[product] = productName(product, index);
        QJsonObject entry{{"id", index + 1},
                          {"values", sweep.valuesAt(index)},
                          {"image", labels.take("images")},
                          {"scene", labels.take("scenes")}};
        entry["labels"] = labels;
        pictures << entry;
    }
    return QJsonDocument({{"format", "fieldlight-sweep"},
                          {"synthetic", true},
                          {"width", sweep.settings().size.x},
                          {"height", sweep.settings().size.y},
                          {"organ", listOf(organNames())},
                          {"symptom", listOf(symptomNames())},
                          {"cause", listOf(causeNames())},
                          {"crowd", Instances::kCrowd},
                          {"pictures", pictures}})
        .toJson();
}

class SweepWriter {
public:
    SweepWriter(FrameSource& renderer, const JobFolder& folder, const SweepSettings& settings, Worlds worlds)
        : m_renderer(renderer), m_folder(folder), m_settings(settings), m_worlds(std::move(worlds)) {}

    [[nodiscard]] bool has(int index) const {
        return std::all_of(kSweepProducts.keyBegin(), kSweepProducts.keyEnd(), [&](const QString& product) {
            return QFileInfo(m_folder / productName(product, index)).size() > 0;
        });
    }

    void write(int index, const Scene& scene, const Progress& progress) {
        std::vector<Panel> panels{{.scene = scene}};
        buildWorlds(panels, m_worlds, progress.step({}, 0.0, 0.1));
        m_worlds = {panels[0].world};
        FrameRequest request{.world = m_worlds[0],
                             .scene = scene,
                             .size = m_settings.size,
                             .samples = m_settings.sharp ? 1 : kPictureSamples,
                             .oneSurfacePerSample = m_settings.sharp};
        if (m_settings.from)
            request.scene.camera =
                cameraInCrop(*m_settings.from, scene.mission, *request.world, m_settings.size);
        // The labels know nothing of the land, and so the picture has none.
        request.scene.scenery = false;
        request.scene.hidesLand = true;
        const Progress drawing = afterRelief(*request.world, progress.step(Text::tr("Drawing"), 0.1, 1.0));

        if (request.world != m_last.world || request.scene.camera != m_last.scene.camera ||
            differAt(Redo::Geometry, request.scene, m_last.scene)) {
            labelGeometry(index, request);
        } else {
            for (const auto& [product, bytes] : m_geometryFiles)
                m_folder.write(productName(product, index), bytes);
        }
        m_last = request;

        const QImage picture = renderPicture(m_renderer, request, drawing);
        const Grid<glm::vec4> symptoms = renderLayer(m_renderer, request, Quantity::Symptom);
        m_folder.write(productName("scenes", index), QJsonDocument(standaloneScene(request.scene)).toJson());
        QByteArray annotations;
        tbb::parallel_invoke(
            [&] { exportPicture(pathOf("images", index), picture, request.scene, PictureKind::Batch); },
            [&] { saveFloatTiff(pathOf("chlorophyll", index), symptoms, {"Cab (ug/cm2)"}); },
            [&] { saveChannel(pathOf("symptom", index), symptoms, 1); },
            [&] { saveChannel(pathOf("cause", index), symptoms, 2); },
            [&] { annotations = m_coco->document(index + 1, productName("images", index), symptoms); });
        m_folder.write(productName("coco", index), annotations);
    }

private:
    [[nodiscard]] QString pathOf(const QString& product, int index) const {
        return m_folder.prepared(productName(product, index));
    }

    static void saveMask(const QString& path, QImage mask) {
        mask.setText("Source", "Synthetic");
        savePicture(path, mask);
    }
    static void saveChannel(const QString& path, const Grid<glm::vec4>& layer, int channel) {
        saveMask(path, pictureOf(layer.size(), QImage::Format_Grayscale8,
                                 [&](int x, int y) { return static_cast<uchar>(layer(x, y)[channel]); }));
    }
    static void saveNumbers(const QString& path, const Grid<std::uint16_t>& numbers) {
        saveMask(path, pictureOf(numbers.size(), QImage::Format_Grayscale16,
                                 [&](int x, int y) { return numbers(x, y); }));
    }

    /// Writes the labels that no leaf value changes, and keeps them for the pictures that follow.
    void labelGeometry(int index, const FrameRequest& request) {
        const Grid<glm::vec4> identity = renderLayer(m_renderer, request, Quantity::Identity);
        const Instances& instances =
            m_coco.emplace(Instances(identity, renderOwners(m_renderer, request))).instances();
        tbb::parallel_invoke([&] { saveFloatTiff(pathOf("depth", index), identity, {"Depth (m)"}); },
                             [&] { saveChannel(pathOf("organ", index), identity, 1); },
                             [&] { saveNumbers(pathOf("plant", index), instances.plantAt); },
                             [&] { saveNumbers(pathOf("leaf", index), instances.leafAt); });
        for (const char* product : {"depth", "organ", "plant", "leaf"})
            m_geometryFiles[product] = readWholeFile(pathOf(product, index));
    }

    FrameSource& m_renderer;
    const JobFolder& m_folder;
    const SweepSettings& m_settings;
    Worlds m_worlds;
    FrameRequest m_last;
    std::optional<CocoWriter> m_coco;
    std::map<QString, QByteArray> m_geometryFiles;
};

}  // namespace

SweepSummary exportSweep(FrameSource& renderer, const QString& path, const Sweep& sweep, const Worlds& worlds,
                         const Progress& progress) {
    const InputGuard guard([&sweep] { return inputFilesOf(sweep.inputs()); });
    const JobFolder folder(
        path,
        {.settings = sweep.job(), .files = filesOfSweep(sweep.size()), .filesOfUnlisted = filesInManifest},
        sweep.settings().replace);
    folder.write("manifest.json", manifestOf(sweep));
    const auto [first, end] = sweep.shardRange();

    SweepWriter writer(renderer, folder, sweep.settings(), worlds);
    SweepSummary summary;
    for (int index = first; index < end; ++index) {
        const bool finished = writer.has(index);
        const double count = end - first;
        if (!finished)
            writer.write(index, sweep.sceneAt(index),
                         progress.step({}, (index - first) / count, (index + 1 - first) / count));
        ++(finished ? summary.skipped : summary.drawn);
    }

    // Whichever shard ends last finds everything there.
    QStringList parts;
    for (int index = 0; index < sweep.size() && writer.has(index); ++index)
        parts << folder / productName("coco", index);
    summary.complete = parts.size() == sweep.size();
    if (summary.complete && (summary.drawn > 0 || !QFileInfo::exists(folder / "annotations.json")))
        CocoWriter::merge(parts, folder / "annotations.json");
    return summary;
}

}  // namespace fieldlight
