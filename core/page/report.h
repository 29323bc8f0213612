#pragma once

#include "core/page/chart.h"
#include "core/page/pages.h"

namespace fieldlight {

struct TableCell {
    QString text{};
    QColor fill{};
    bool isBold = false;
};
using TableRow = std::vector<TableCell>;

[[nodiscard]] TableRow rowOf(const QStringList& texts, bool isBold = false);

/// Text, tables and charts, one below the other, in the units of a page.
class Report {
public:
    using Paint = std::function<void(QPainter&, const QRectF&)>;

    /// On as many numbered pages as it needs.
    Report(const QString& title, Paper paper);
    /// On one sheet of this width, which is as high as it needs and has hardly any margin.
    Report(const QString& title, double sheetWidth);

    [[nodiscard]] double width() const { return m_area.width(); }
    /// What a first page still has room for.
    [[nodiscard]] double heightLeft() const;

    /// It is kept on one page. The painter has black ink and 8-point text.
    void add(double height, const Paint& paint, bool staysWithNext = false);
    void addSpace(double height);
    void addText(const QString& text, double points, bool bold = false);
    /// It stays with what follows it.
    void addHeading(const QString& text, double points = 10.0);
    /// A line or two of 8 points, which stay with what follows them.
    void addLead(const QString& text);
    /// In small print, with `file` called by its name alone. Past the `most`, it says how many are left out.
    void addNotes(const QStringList& notes, const QString& file, qsizetype most);
    /// The first column is set to the left and the others to the right, unless all are `asText`. The heads
    /// are wrapped, and repeated on each page.
    void addTable(const QStringList& heads, const std::vector<TableRow>& rows, double points = 8.0,
                  bool asText = false);
    /// In rows of `columns`, over the key of the first, unless that holds its own.
    void addCharts(const std::vector<Chart>& charts, int columns, double rowHeight, double points = 7.0);

    [[nodiscard]] Pages pages() const;

private:
    struct Block {
        double height = 0.0;
        Paint paint;
        bool staysWithNext = false;
        std::optional<std::size_t> heads{};  ///< The block that goes above it at the top of a page
    };

    QString m_title;
    std::optional<QSizeF> m_paper;
    QRectF m_area;
    std::vector<Block> m_blocks;
};

}  // namespace fieldlight
