#pragma once

#include "core/scene/scene.h"

#include <QJsonObject>

#include <functional>

namespace fieldlight {

/// Raise it whenever an older Fieldlight would open a new scene wrongly, and add a fixture to the tests.
inline constexpr int kSceneFormatVersion = 1;

/// The PNG text entry that holds a picture's scene.
inline constexpr const char* kSceneInPicture = "FieldlightScene";

enum class PictureKind {
    View,
    Figure,
    Batch,  ///< One of many, whose bytes must not depend on where they are written
};

struct SavedScene {
    Scene scene;
    std::optional<glm::ivec2> pictureSize;  ///< If it came from a picture
    bool isFigure = false;
    QStringList warnings;
};

/// Whether a file is a `.fieldlight` scene, or a picture that carries one.
[[nodiscard]] bool isSceneFile(const QString& path);

/// The files that it names need not exist.
[[nodiscard]] SavedScene loadScene(const QString& path);
[[nodiscard]] SavedScene sceneFromBytes(const QByteArray& bytes, const QString& path);

/// Atomic. File names are written relative to the scene's folder.
void saveScene(const QString& path, const Scene& scene);

/// The text that a picture at `path` carries. It also names that folder, since pictures are moved about.
[[nodiscard]] QString sceneTextForPicture(const QString& path, const Scene& scene, glm::ivec2 size,
                                          PictureKind kind);

/// What a scene file holds, with files by their full names, so that it can lie anywhere.
[[nodiscard]] QJsonObject standaloneScene(Scene scene);

/// Differs between scenes, and once a file that one names has changed in size.
[[nodiscard]] QString fingerprintOf(Scene scene);

/// Calls `visit` for each file or folder that the scene names.
void forEachFile(Scene& scene, const std::function<void(QString&)>& visit);

}  // namespace fieldlight
