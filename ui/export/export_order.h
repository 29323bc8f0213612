#pragma once

#include "core/formats/file_formats.h"
#include "core/jobs/exports.h"

namespace fieldlight {

enum class ExportKind { Picture, Figure, Plate, Map, Slide };

/// One export, as a value: the file, its preview and its command all come from this.
struct ExportOrder {
    ExportKind kind = ExportKind::Picture;
    Scene scene;
    glm::ivec2 pixels{1};  ///< Of a picture or a plate
    double dpi = 0.0;      ///< The same. 0 where it has no size on paper
    QString path;

    [[nodiscard]] bool isFigure() const { return kind == ExportKind::Figure || kind == ExportKind::Slide; }
    /// `path`, and those of any further slides. Throws if it cannot be made.
    [[nodiscard]] QStringList files() const;
    /// What it will be, in a sentence, with any warnings. Throws if it cannot be made.
    [[nodiscard]] QString describe() const;
    /// Throws unless `path` can take it.
    void checkPath() const;

    /// The page or picture, or all the slides together. With `widthPx`, a preview of about that width, which
    /// is never path-traced.
    [[nodiscard]] QImage draw(Renderer& renderer, const Worlds& worlds, const Progress& progress,
                              int widthPx = 0) const;
    /// Returns warnings.
    QStringList write(Renderer& renderer, const Worlds& worlds, const Progress& progress) const;

    /// The same for a shell. What flags cannot say needs a scene file, which is saved beside `path` under a
    /// name that is free, and named in `savedScene`.
    [[nodiscard]] QString command(QString& savedScene) const;
};

}  // namespace fieldlight
