#pragma once

#include <QFont>
#include <QString>

namespace fieldlight {

/// For pages, which are laid out in tenths of a millimetre.
[[nodiscard]] QFont fontOf(double points, bool bold = false);
/// Words are wrapped and never cut, since what is left of a number would be another number.
inline constexpr int kWrapped = Qt::TextWordWrap | Qt::TextDontClip;
/// Wrapped to this width.
[[nodiscard]] double heightOfText(const QString& text, double points, double width, bool bold = false);
/// On one line, with its middle left out if it is wider than this.
[[nodiscard]] QString elidedTo(const QString& text, const QFont& font, double width);

}  // namespace fieldlight
