#include "core/page/pages.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/maths.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace fieldlight {
namespace {

void paintPage(QPainter& painter, const Pages& pages, int page, double dpi) {
    painter.save();
    painter.setRenderHints(QPainter::SmoothPixmapTransform | QPainter::TextAntialiasing);
    painter.scale(dpi / kPageUnitsPerInch, dpi / kPageUnitsPerInch);
    pages.paint(painter, page);
    painter.restore();
}

}  // namespace

QSizeF sizeOf(Paper paper) {
    constexpr std::array kSizes{QSizeF(2100.0, 2970.0), QSizeF(2159.0, 2794.0), QSizeF(2970.0, 4200.0)};
    return kSizes.at(static_cast<std::size_t>(paper));
}

void requirePdfName(const QString& path) {
    if (!path.endsWith(".pdf", Qt::CaseInsensitive))
        throw Error(path, Text::tr("This is written as a PDF. End the name in .pdf."));
}

void Pages::savePdf(const QString& path) const {
    constexpr int kScreenDpi = 96;  // So that text is laid out as it is there.
    requirePdfName(path);
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setCreator("Fieldlight");
    writer.setTitle(title);
    writer.setResolution(kScreenDpi);
    writer.setPageLayout(
        {QPageSize(0.1 * size, QPageSize::Millimeter, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
    print(writer);
    writeAtomically(path, bytes.data());
}

void Pages::print(QPagedPaintDevice& device) const {
    QPainter painter;
    if (!painter.begin(&device))
        throw Error(Text::tr("The printer did not take the page. Check that it is on, or export a PDF."));
    painter.setRenderHint(QPainter::LosslessImageRendering);
    const QSizeF paper = 10.0 * device.pageLayout().fullRect(QPageLayout::Millimeter).size();
    const double fit = std::min(paper.width() / size.width(), paper.height() / size.height());
    for (int page = 0; page < count; ++page) {
        if (page > 0)
            device.newPage();
        paintPage(painter, *this, page, device.logicalDpiX() * (fit < 0.99 ? fit : 1.0));
    }
}

QImage Pages::picture(double dpi, int page) const {
    QImage sheet((size * (dpi / kPageUnitsPerInch)).toSize(), QImage::Format_RGB32);
    sheet.fill(Qt::white);
    QPainter painter(&sheet);
    paintPage(painter, *this, page, dpi);
    painter.end();
    sheet.setDotsPerMeterX(roundToInt(dpi / kMetresPerInch));
    sheet.setDotsPerMeterY(sheet.dotsPerMeterX());
    return sheet;
}

}  // namespace fieldlight
