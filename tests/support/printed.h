#pragma once

#include <QRectF>
#include <QStringList>

namespace fieldlight::test {

/// A PDF as Poppler reads it. Lengths are in points.
struct Printed {
    struct Word {
        QString text;
        QRectF box;
        int page = 0;

        /// In Liberation Sans, a word's box is 1.116 times as high as its font's size.
        [[nodiscard]] double points() const { return box.height() / 1.116; }
    };

    /// Throws if it is no PDF.
    explicit Printed(const QString& path);

    QList<QSizeF> pages;
    QList<Word> words;
    int pictures = 0;
    bool embedsItsFonts = true;

    [[nodiscard]] QSize sizeMm() const { return (pages.value(0) * 25.4 / 72.0).toSize(); }
    [[nodiscard]] QString text(int page = -1) const;
    /// Words that lie on each other, or nearer than this to an edge.
    [[nodiscard]] QString faults(double marginMm) const;
};

}  // namespace fieldlight::test
