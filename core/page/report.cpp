#include "core/page/report.h"

#include "core/base/text.h"
#include "core/page/page_text.h"

#include <QFileInfo>
#include <QPainter>

#include <numeric>

namespace fieldlight {
namespace {

constexpr double kPaperMargin = 150.0;
constexpr double kEdgeOfSheet = 10.0;

struct TableColumns {
    double points = 8.0;
    bool asText = false;
    std::vector<double> widths{};

    [[nodiscard]] double padding() const { return 1.5 * points; }
    [[nodiscard]] bool wraps(std::size_t column, bool isHead) const {
        return isHead || asText || column == 0;
    }

    /// Each has room for its cells and for the longest word of its head. Those that are too wide share what
    /// is left.
    void fit(const QStringList& heads, const std::vector<TableRow>& rows, double room) {
        const QFontMetricsF metrics(fontOf(points, true));
        widths.assign(rows.empty() ? static_cast<std::size_t>(heads.size()) : rows.front().size(), 0.0);
        std::vector<double> wanted = widths;
        for (std::size_t i = 0; i < widths.size(); ++i) {
            const QString head = heads.value(static_cast<qsizetype>(i));
            for (const TableRow& row : rows)
                widths[i] = std::max(widths[i], metrics.horizontalAdvance(row[i].text));
            wanted[i] = std::max(widths[i], metrics.horizontalAdvance(head)) + 3.0 * padding();
            widths[i] =
                std::max(widths[i], metrics.boundingRect({0.0, 0.0, 1.0, 1e4}, kWrapped, head).width()) +
                2.0 * padding();
        }
        const auto sumOf = [](const std::vector<double>& all) { return std::reduce(all.begin(), all.end()); };
        for (double most = std::ranges::max(widths); sumOf(widths) > room; most *= 0.97) {
            for (double& each : widths)
                each = std::min(each, most);
        }
        const double share = std::clamp((room - sumOf(widths)) / (sumOf(wanted) - sumOf(widths)), 0.0, 1.0);
        for (std::size_t i = 0; i < widths.size(); ++i)
            widths[i] += share * (wanted[i] - widths[i]);
        const double stretch = std::min(1.6, room / sumOf(widths));
        for (double& each : widths)
            each *= stretch;
    }

    [[nodiscard]] double heightOf(const TableRow& row, bool isHead) const {
        double height = heightOfText("M", points, 1e4);
        for (std::size_t i = 0; i < row.size(); ++i) {
            if (wraps(i, isHead))
                height =
                    std::max(height, heightOfText(row[i].text, points, widths[i] - padding(), row[i].isBold));
        }
        return height + points;
    }

    void paint(QPainter& painter, const TableRow& row, const QRectF& area, bool isHead) const {
        QRectF cell(area.topLeft(), QSizeF(0.0, area.height()));
        for (std::size_t i = 0; i < row.size(); ++i) {
            cell = {cell.topRight(), QSizeF(widths[i], area.height())};
            if (row[i].fill.isValid())
                painter.fillRect(cell.adjusted(2.0, 2.0, -2.0, -2.0), row[i].fill);
            painter.setFont(fontOf(points, row[i].isBold));
            painter.save();
            painter.setClipRect(cell, Qt::IntersectClip);
            painter.drawText(cell.adjusted(0.0, 0.0, -padding(), 0.0),
                             kWrapped | Qt::AlignVCenter |
                                 (i == 0 || asText ? Qt::AlignLeft : Qt::AlignRight),
                             row[i].text);
            painter.restore();
        }
        if (isHead)
            painter.fillRect(QRectF(area.left(), area.bottom() - 1.5, cell.right() - area.left(), 1.5),
                             Qt::black);
    }
};

}  // namespace

TableRow rowOf(const QStringList& texts, bool isBold) {
    TableRow row;
    row.reserve(static_cast<std::size_t>(texts.size()));
    for (const QString& text : texts)
        row.push_back({.text = text.simplified(), .isBold = isBold});
    return row;
}

Report::Report(const QString& title, Paper paper)
    : m_title(title), m_paper(sizeOf(paper)),
      m_area(QRectF({}, *m_paper).adjusted(kPaperMargin, kPaperMargin, -kPaperMargin, -kPaperMargin)) {}

Report::Report(const QString& title, double sheetWidth)
    : m_title(title), m_area(kEdgeOfSheet, kEdgeOfSheet, sheetWidth - 2.0 * kEdgeOfSheet, 1e9) {}

double Report::heightLeft() const {
    return m_area.height() - std::transform_reduce(m_blocks.begin(), m_blocks.end(), 0.0, std::plus(),
                                                   std::mem_fn(&Block::height));
}

void Report::add(double height, const Paint& paint, bool staysWithNext) {
    m_blocks.push_back({.height = height, .paint = paint, .staysWithNext = staysWithNext});
}

void Report::addSpace(double height) {
    add(height, {});
}

void Report::addText(const QString& text, double points, bool bold) {
    if (text.isEmpty())
        return;
    add(heightOfText(text, points, width(), bold) + 1.5 * points, [=](QPainter& painter, const QRectF& area) {
        painter.setFont(fontOf(points, bold));
        painter.drawText(area, kWrapped, text);
    });
}

void Report::addHeading(const QString& text, double points) {
    addSpace(m_blocks.empty() ? 0.0 : 3.0 * points);
    addText(text, points, true);
    m_blocks.back().staysWithNext = true;
}

void Report::addLead(const QString& text) {
    addText(text, 8.0);
    m_blocks.back().staysWithNext = true;
}

void Report::addNotes(const QStringList& notes, const QString& file, qsizetype most) {
    for (qsizetype i = 0; i < std::min(most, notes.size()); ++i) {
        if (i > 0 && notes.size() <= 15)  // A few are kept together.
            m_blocks.back().staysWithNext = true;
        addText(QString(notes[i]).remove(file + ": ").replace(file, QFileInfo(file).fileName()), 7.0);
    }
    if (notes.size() > most)
        addText(Text::tr("Further notes, for which there is no room here: %1.").arg(notes.size() - most),
                7.0);
}

void Report::addTable(const QStringList& heads, const std::vector<TableRow>& rows, double points,
                      bool asText) {
    TableColumns columns{.points = points, .asText = asText};
    columns.fit(heads, rows, width());
    const auto addRow = [&](const TableRow& row, bool isHead, bool staysWithNext) {
        add(
            columns.heightOf(row, isHead),
            [=](QPainter& painter, const QRectF& area) { columns.paint(painter, row, area, isHead); },
            staysWithNext);
    };
    const std::size_t first = m_blocks.size();
    addRow(rowOf(heads, true), true, !rows.empty());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        // A short table is kept whole, and no row of a long one is left alone on a page.
        addRow(rows[i], false, i + 1 < rows.size() && (rows.size() <= 8 || i == 0 || i + 2 == rows.size()));
        m_blocks.back().heads = first;
    }
    addSpace(2.0 * points);
}

void Report::addCharts(const std::vector<Chart>& charts, int columns, double rowHeight, double points) {
    // All have the frame of the one whose labels need the most room.
    QRectF frame(0.0, 0.0, width() / columns - points, rowHeight - points);
    for (const QRectF cell = frame; Chart chart : charts) {
        chart.isSquare = false;
        frame &= chart.frameIn(cell, fontOf(points));
    }
    if (const double side = std::min(frame.width(), frame.height()); charts.front().isSquare) {
        rowHeight -= frame.height() - side;
        frame.setSize({side, side});
    }
    for (auto first = charts.begin(); first != charts.end();) {
        const auto end = first + std::min<std::ptrdiff_t>(columns, charts.end() - first);
        add(
            rowHeight,
            [=, row = std::vector(first, end)](QPainter& painter, const QRectF& area) {
                painter.setFont(fontOf(points));
                for (std::size_t i = 0; i < row.size(); ++i)
                    row[i].paint(painter, frame.translated(
                                              area.topLeft() +
                                              QPointF(static_cast<double>(i) * area.width() / columns, 0.0)));
            },
            end == charts.end());
        first = end;
    }
    if (charts.front().isSquare) {
        addSpace(points);
        return;
    }
    add(heightOfKey(charts.front().series, fontOf(points), width()) + 2.0 * points,
        [=, series = charts.front().series](QPainter& painter, const QRectF& area) {
            painter.setFont(fontOf(points));
            paintKey(painter, series, area);
        });
}

Pages Report::pages() const {
    using Placed = std::vector<std::pair<Paint, QRectF>>;
    std::vector<Placed> placed(1);
    double top = m_area.top();
    const auto place = [&](const Block& block) {
        if (block.paint)
            placed.back().emplace_back(block.paint, QRectF(m_area.left(), top, width(), block.height));
        top += block.height;
    };
    for (std::size_t i = 0; i < m_blocks.size(); ++i) {
        double together = m_blocks[i].height;
        for (std::size_t k = i; m_blocks[k].staysWithNext && k + 1 < m_blocks.size(); ++k)
            together += m_blocks[k + 1].height;
        if (m_blocks[i].paint && top + together > m_area.bottom() && !placed.back().empty() &&
            (!m_blocks[i - 1].staysWithNext || top + m_blocks[i].height > m_area.bottom())) {
            placed.emplace_back();
            top = m_area.top();
            if (const std::optional<std::size_t> heads = m_blocks[i].heads)
                place(m_blocks[*heads]);
        }
        place(m_blocks[i]);
    }
    return {.title = m_title,
            .size = m_paper.value_or(QSizeF(m_area.right() + kEdgeOfSheet, top + kEdgeOfSheet)),
            .count = static_cast<int>(placed.size()),
            .paint = [placed, area = m_area](QPainter& painter, int page) {
                painter.setPen(Qt::black);
                painter.setFont(fontOf(8.0));
                for (const auto& [paint, room] : placed[static_cast<std::size_t>(page)]) {
                    painter.save();
                    paint(painter, room);
                    painter.restore();
                }
                if (placed.size() > 1)
                    painter.drawText(QRectF(area.left(), area.bottom() + 20.0, area.width(), 40.0),
                                     Qt::AlignRight, QString("%1 / %2").arg(page + 1).arg(placed.size()));
            }};
}

}  // namespace fieldlight
