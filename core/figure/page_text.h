#pragma once

#include <QFont>
#include <QPen>
#include <QString>

namespace fieldlight {

/// For pages, which are laid out in tenths of a millimetre.
[[nodiscard]] QFont fontOf(double points, bool bold = false);
/// For the curves of a chart: Okabe and Ito's colours, which stay apart for most colour-blind readers. Dashes
/// do the rest.
[[nodiscard]] QPen penOfSeries(std::size_t index, double width);
/// Wrapped to this width.
[[nodiscard]] double heightOfText(const QString& text, double points, double width);

}  // namespace fieldlight
