#pragma once

#include "core/measure/blade_match.h"

#include <QImage>

namespace fieldlight {

/// The photographed blade over its best matches, each at three severities with its sign and its test.
[[nodiscard]] QImage comparisonSheet(const Photo& photo, const BladeMatch& match);

/// One picture for a phone, of the best match alone. Only pixels are taken from the photograph, so none of
/// its metadata are in it.
[[nodiscard]] QImage replyPicture(const Photo& photo, const BladeMatch& match, const QString& note);

}  // namespace fieldlight
