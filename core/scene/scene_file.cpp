#include "core/scene/scene_file.h"

#include "core/base/file_part.h"
#include "core/base/files.h"
#include "core/base/limits.h"
#include "core/base/paths.h"
#include "core/formats/file_formats.h"
#include "core/scene/parameters.h"
#include "core/scene/scene_json.h"

#include <QCryptographicHash>
#include <QDir>
#include <QImageReader>
#include <QJsonDocument>
#include <QRegularExpression>

namespace fieldlight {
namespace {

const QString kFormatName = "fieldlight-scene";

QJsonObject documentOf(const Scene& scene) {
    QJsonObject document = sceneToJson(scene);
    document["format"] = kFormatName;
    document["version"] = kSceneFormatVersion;
    return document;
}

QJsonObject documentFor(const QString& path, Scene scene) {
    const QDir folder = QFileInfo(path).absoluteDir();
    forEachFile(scene, [&](QString& file) {
        file = folder.relativeFilePath(QFileInfo(file).absoluteFilePath())
                   .replace(QRegularExpression("^$"), ".");
    });
    forEachSource(scene.leaves, [&](QString& source) {
        if (!QDir::isAbsolutePath(source) || source.startsWith(':'))
            return;
        source = folder.relativeFilePath(source);
        if (QDir::isRelativePath(source))  // One on another drive is not.
            source.prepend("./");
    });
    return documentOf(scene);
}

void requireKnownShares(const QJsonValue& value, const QString& path) {
    if (isOnUnknownShare(value.toString()))
        throw Error(path, unknownShareMessage(value.toString()));
    for (const auto& each : value.toArray())
        requireKnownShares(each, path);
    for (const auto& each : value.toObject())
        requireKnownShares(each, path);
}

bool isPng(const QString& path) {
    return QFileInfo(path).isFile() && QImageReader::imageFormat(path) == "png";
}

QByteArray textIn(const QString& path) {
    if (!isPng(path))
        return readWholeFile(path, limits::kSceneBytes);
    const QString text = QImageReader(path, "png").text(kSceneInPicture);
    if (text.isEmpty())
        throw Error(path, Text::tr("This picture carries no scene. Use a PNG as Fieldlight exported it; "
                                   "editors often remove the scene."));
    return text.toUtf8();
}

}  // namespace

void forEachFile(Scene& scene, const std::function<void(QString&)>& visitFile) {
    const auto visit = [&](QString& name) {
        FilePart named = FilePart::of(name);
        visitFile(named.file);
        name = named.file.isEmpty() ? QString() : named.name();
    };
    for (const Parameter& each : parameters()) {
        QString file = each.kind == Parameter::Kind::File || each.kind == Parameter::Kind::Folder
                           ? each.textIn(scene)
                           : QString();
        if (!file.isEmpty()) {
            visit(file);
            each.set(scene, file);
        }
    }
    for (const auto& [first, more] : {std::tie(scene.terrain.file, scene.terrain.moreTiles),
                                      std::tie(scene.mesh.plantFile, scene.mesh.morePlants),
                                      std::tie(scene.flight.source.file, scene.flight.source.moreFiles)}) {
        std::ranges::for_each(more, visit);
        more.removeAll(QString());
        if (first.isEmpty() && !more.isEmpty())
            first = more.takeFirst();
    }
    for (GroundLayer& layer : scene.cover.layers) {
        if (!layer.picture.isEmpty())
            visit(layer.picture);
    }
    if (scene.layout.drivers) {
        for (Driver& driver : *scene.layout.drivers) {
            if (!driver.source.file.isEmpty())
                visit(driver.source.file);
        }
        std::erase_if(*scene.layout.drivers, [](const Driver& driver) {
            return driver.source.kind == DriverSource::Kind::File && driver.source.file.isEmpty();
        });
    }
    for (QString& axis : scene.figure.vary) {
        const QString key = axis.section('=', 0, 0).trimmed();
        QStringList files = axis.section('=', 1).split(',', Qt::SkipEmptyParts);
        if (std::any_of(parameters().begin(), parameters().end(), [&](const Parameter& each) {
                return each.key == key &&
                       (each.kind == Parameter::Kind::File || each.kind == Parameter::Kind::Folder);
            })) {
            for (QString& file : files)
                visit(file = file.trimmed());
            files.removeAll(QString());
            axis = files.isEmpty() ? QString() : key + '=' + files.join(',');
        }
    }
    scene.figure.vary.removeAll(QString());
}

SceneOrigin SceneOrigin::of(const QString& path) {
    QCryptographicHash hash(QCryptographicHash::Sha1);
    QFile file(path);
    const bool read = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file);
    return {.path = path, .digest = read ? hash.result().toHex() : QByteArray()};
}

bool SceneOrigin::hasChanged() const {
    return QFileInfo::exists(path) && of(path).digest != digest;
}

SavedScene loadScene(const QString& path) {
    return readAs(Use::Scene, {path}, [&] { return sceneFromBytes(textIn(path), path); });
}

SavedScene sceneFromBytes(const QByteArray& bytes, const QString& path) {
    const JsonNode root = JsonNode::parse(bytes, path);
    if (root["format"].value() == kFormatName && !root["version"].value().isDouble())
        root["version"].fail(
            Text::tr("This should be %1. Correct it in a text editor.").arg(Text::tr("a number")));
    for (const QString& key : root["format"] ? QStringList() : root.keys()) {
        if (key.trimmed().compare("format", Qt::CaseInsensitive) == 0)
            root[key].fail(Text::tr(
                "The names in a scene are written in small letters. Correct them in a text editor."));
    }
    const double version = root["version"].value().toDouble();
    if (version > kSceneFormatVersion)
        throw Error(path,
                    Text::tr("A newer Fieldlight saved this scene, in format version %1; this one reads up "
                             "to version %2. Update Fieldlight to open it. The file is unchanged.")
                        .arg(version)
                        .arg(kSceneFormatVersion));
    if (root["format"].value() != kFormatName || version < 1.0 || version != std::floor(version))
        throw Error(
            path,
            Text::tr("This is not a Fieldlight scene. Choose a .fieldlight file that Fieldlight saved."));

    if (hasWindowsPaths())
        requireKnownShares(root.value(), path);
    QStringList unknown = root.keys();
    unknown.removeIf([known = documentFor(path, {}).keys() << "picture"](const QString& key) {
        return known.contains(key);
    });
    SavedScene saved{sceneFromJson(root, unknown)};
    if (!unknown.isEmpty())
        saved.warnings
            << path + ": " +
                   Text::tr("These are not understood, and are left out: %1.").arg(unknown.join(", "));

    const JsonNode picture = root["picture"];
    saved.isFigure = picture && picture["figure"].flag();
    if (picture)
        saved.pictureSize = {picture["width"].number(1.0, 1e5), picture["height"].number(1.0, 1e5)};
    forEachFile(saved.scene, [&](QString& file) {
        const QString beside = QDir::cleanPath(QFileInfo(path).absoluteDir().absoluteFilePath(file));
        const QString original =
            picture ? QDir::cleanPath(QDir(picture["folder"].text()).absoluteFilePath(file)) : beside;
        file = QFileInfo::exists(beside) || !QFileInfo::exists(original) ? beside : original;
    });
    forEachSource(saved.scene.leaves, [&](QString& source) {
        if (source.startsWith("./"))
            source = QDir::cleanPath(QFileInfo(path).absoluteDir().absoluteFilePath(source));
    });
    return saved;
}

void requireSceneName(const QString& path) {
    if (!formats::scenes().match(path))
        throw Error(path, Text::tr("Scenes are saved as .fieldlight files. End the name so."));
}

QString freeSceneName(const QString& beside) {
    const QFileInfo file(beside);
    QString name;
    for (int number = 1; name.isEmpty() || QFileInfo::exists(name); ++number)
        name = file.dir().filePath(file.completeBaseName() +
                                   (number > 1 ? QString("-%1").arg(number) : QString()) + ".fieldlight");
    return name;
}

void saveScene(const QString& path, const Scene& scene) {
    requireSceneName(path);
    const QByteArray bytes = QJsonDocument(documentFor(path, scene)).toJson();
    if (bytes.size() > limits::kSceneBytes)
        throw Error(path, Text::tr("The scene would be larger than %1 MiB, the limit. Clear its measured "
                                   "leaves, or open a smaller table of them.")
                              .arg(limits::kSceneBytes / limits::kMiB));
    writeAtomically(path, bytes, InputGuard::Holds::Scenes);
}

QJsonObject standaloneScene(Scene scene) {
    scene.leaves = {};
    forEachFile(scene, [](QString& file) { file = QFileInfo(file).absoluteFilePath(); });
    return documentOf(scene);
}

QString sceneTextForPicture(const QString& path, Scene scene, glm::ivec2 size, PictureKind kind) {
    scene.leaves = {};
    const bool batch = kind == PictureKind::Batch;
    QJsonObject document = batch ? standaloneScene(scene) : documentFor(path, scene);
    document["picture"] = QJsonObject{{"width", size.x},
                                      {"height", size.y},
                                      {"figure", kind == PictureKind::Figure},
                                      {"folder", batch ? QString() : QFileInfo(path).absolutePath()}};
    // Qt folds runs of spaces in a picture's text, so each is escaped.
    return QString::fromUtf8(QJsonDocument(document).toJson(QJsonDocument::Compact)).replace(' ', "\\u0020");
}

}  // namespace fieldlight
