#pragma once

#include <QFont>
#include <QString>

namespace fieldlight {

/// For pages, which are laid out in tenths of a millimetre.
[[nodiscard]] QFont fontOf(double points, bool bold = false);
/// Wrapped to this width.
[[nodiscard]] double heightOfText(const QString& text, double points, double width);

}  // namespace fieldlight
