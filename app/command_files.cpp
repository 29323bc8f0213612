#include "app/command_files.h"

#include "app/console.h"
#include "core/base/files.h"
#include "core/intake/scene_inputs.h"
#include "core/scene/parameters.h"
#include "ui/platform/platform.h"

#include <QFileInfo>

namespace fieldlight {
namespace {

const QStringList kSceneFileOptions{"scene", "save-scene", "keep-in"};

QStringList filesNamedIn(const Arguments& arguments) {
    QStringList files = arguments.files();
    for (const QString& option : kSceneFileOptions)
        files << (arguments.has(option) ? arguments.values(option) : QStringList());
    return files;
}

QStringList dataFilesOf(const Arguments& arguments) {
    Scene scene = arguments.scene();
    if (arguments.has("vary"))
        scene.figure.vary << arguments.values("vary");
    QStringList files = inputFilesOf(scene);
    for (const QString& file : filesNamedIn(arguments)) {
        if (!isSceneFile(file))
            files << filesReadWith(file);
        else if (QFileInfo::exists(file))
            files << inputFilesOf(loadScene(file).scene);
    }
    if (arguments.files().contains("-"))
        files << standardInputFile();  // The shell may have opened a file as that.
    return files;
}

}  // namespace

CommandInputs::CommandInputs(const Arguments& arguments)
    : m_data([&arguments] { return dataFilesOf(arguments); }),
      m_scenes(
          [&arguments] {
              QStringList files = filesNamedIn(arguments);
              files.removeIf(std::not_fn(isSceneFile));
              return files;
          },
          InputGuard::Holds::Scenes) {}

void requireOutputs(const Arguments& arguments, const QStringList& options) {
    QStringList earlier;
    for (const QString& option : options) {
        if (!arguments.has(option))
            continue;
        const QString path = arguments.required(option);
        const bool scene = kSceneFileOptions.contains(option);
        if (scene)
            requireSceneName(path);
        requireWritablePath(path, scene ? InputGuard::Holds::Scenes : InputGuard::Holds::Data);
        for (const QString& other : earlier) {
            if (isSameFile(path, arguments.value(other)) && !(scene && kSceneFileOptions.contains(other)))
                throw Error(path, Text::tr("--%1 and --%2 would both write this file. Give each its own.")
                                      .arg(other, option));
        }
        earlier << option;
    }
}

void applyGivenSettings(const Arguments& arguments, Scene& scene) {
    for (const Parameter& each : parameters()) {
        if (arguments.gives(each))
            each.set(scene, each.get(arguments.scene()));
    }
}

void updateSceneFile(const QString& path, const std::function<void(Scene&)>& change) {
    SavedScene saved = QFileInfo::exists(path) ? loadScene(path) : SavedScene();
    printWarnings(saved.warnings);
    change(saved.scene);
    saveScene(path, saved.scene);
}

}  // namespace fieldlight
