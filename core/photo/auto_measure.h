#pragma once

#include "core/base/progress.h"
#include "core/photo/photo_samples.h"

namespace fieldlight {

/// Whether a plain background stands for a grey card, where there is no chart.
enum class PaperUse { Never, IfItLooksWhite, Always };

/// Finds the chart and the leaves that `marks` does not have already, and measures them. What is missing or
/// doubtful is in the warnings.
[[nodiscard]] PhotoSamples measureUnaided(const Photo& photo, PhotoMarks marks, PaperUse paper);

/// The same for many. Among several, a picture that cannot be read has that as its warning, and no leaves.
[[nodiscard]] std::vector<PhotoSamples> measureUnaided(const QStringList& pictures, const PhotoMarks& marks,
                                                       PaperUse paper, int bits, const Progress& progress);

/// Messages that start with one of these pictures and are the same for more than three become one, which
/// names them.
[[nodiscard]] QStringList onceEach(const QStringList& messages, const QStringList& pictures);

/// Puts the pictures in each folder in its place. Throws if a folder has none.
[[nodiscard]] QStringList picturesAmong(const QStringList& paths);

}  // namespace fieldlight
