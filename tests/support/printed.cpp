#include "tests/support/printed.h"

#include "tests/support/files.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace fieldlight::test {

Printed::Printed(const QString& path) {
    QXmlStreamReader xml(runProcess({"pdftotext", "-bbox", "-raw", path, "-"}).output);
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        const auto number = [all = xml.attributes()](const char* name) { return all.value(name).toDouble(); };
        if (xml.name() == u"page")
            pages << QSizeF(number("width"), number("height"));
        else if (xml.name() == u"word")
            words << Word{
                xml.readElementText(),
                QRectF(QPointF(number("xMin"), number("yMin")), QPointF(number("xMax"), number("yMax"))),
                static_cast<int>(pages.size()) - 1};
    }
    if (pages.isEmpty())
        throw std::runtime_error(path.toStdString() + " is no PDF.");
    pictures = static_cast<int>(
        runProcess({"pdfimages", "-list", path}).output.count(QRegularExpression(R"(\d image )")));
    embedsItsFonts =
        !runProcess({"pdffonts", path}).output.contains(QRegularExpression(R"( no +(yes|no) +(yes|no) +\d)"));
}

QString Printed::text(int page) const {
    QStringList all;
    for (const Word& word : words)
        all << (page < 0 || word.page == page ? QStringList(word.text) : QStringList());
    return all.join(' ').simplified();
}

QString Printed::faults(double marginMm) const {
    const double margin = marginMm * 72.0 / 25.4;
    // A box has room above and below its letters.
    const auto inkOf = [](const Word& word) {
        const double spare = 0.2 * std::min(word.box.width(), word.box.height());
        return word.box.adjusted(spare, spare, -spare, -spare);
    };
    QStringList found;
    for (qsizetype i = 0; i < words.size(); ++i) {
        if (!QRectF({}, pages[words[i].page])
                 .adjusted(margin, margin, -margin, -margin)
                 .contains(inkOf(words[i])))
            found << words[i].text + " is at the edge";
        for (qsizetype k = i + 1; k < words.size() && words[k].page == words[i].page; ++k) {
            if (inkOf(words[i]).intersects(inkOf(words[k])))
                found << words[i].text + " lies on " + words[k].text;
        }
    }
    return found.mid(0, 8).join("; ");
}

}  // namespace fieldlight::test
