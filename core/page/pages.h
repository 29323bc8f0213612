#pragma once

#include "core/base/units.h"

#include <QImage>

#include <functional>

class QPagedPaintDevice;

namespace fieldlight {

/// Pages are laid out in tenths of a millimetre.
inline constexpr double kPageUnitsPerInch = 254.0;

/// Upright, in those units.
[[nodiscard]] QSizeF sizeOf(Paper paper);

/// What is printed, as it is drawn for a file and for the window alike.
struct Pages {
    QString title;
    QSizeF size;
    int count = 1;
    std::function<void(QPainter&, int page)> paint;

    /// Text stays text, and lines stay vectors. Atomic.
    void savePdf(const QString& path) const;
    /// At full size, or smaller if the paper is.
    void print(QPagedPaintDevice& device) const;
    [[nodiscard]] QImage picture(double dpi, int page = 0) const;
};

/// Throws unless `path` ends in .pdf.
void requirePdfName(const QString& path);

}  // namespace fieldlight
