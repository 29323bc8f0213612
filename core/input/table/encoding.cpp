#include "core/input/table/encoding.h"

#include "core/base/gdal_file.h"
#include "core/base/text.h"

#include <QRegularExpression>
#include <uchardet.h>

namespace fieldlight {
namespace {

/// Whether all that is not ASCII is pairs of bytes from GB 2312, and no part of a Latin word.
bool couldBeChinese(const QByteArray& bytes) {
    static const QRegularExpression words(R"((?<![a-z])(?:[\xA1-\xA3\xB0-\xF7][\xA1-\xFE])++(?![a-z]{2}))");
    static const QRegularExpression rest(R"([\x80-\xFF])");
    return !QString::fromLatin1(bytes).remove(words).contains(rest);
}

}  // namespace

std::optional<QStringConverter::Encoding> unicodeEncodingOf(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    // In UTF-16 a table's digits and separators make every other byte zero.
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < bytes.size(); ++i)
        zeros[static_cast<std::size_t>(i % 2)] += bytes[i] == '\0' ? 1 : 0;
    if (4 * std::abs(zeros[0] - zeros[1]) > bytes.size())
        return zeros[0] > zeros[1] ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    return bytes.isValidUtf8() ? std::optional(QStringConverter::Utf8) : std::nullopt;
}

/// A table has few letters to guess from, so a guess that is not sure to be right gives way to the commonest.
QByteArray legacyEncodingOf(const QByteArray& bytes) {
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.constData(), static_cast<std::size_t>(bytes.size()));
    uchardet_data_end(detector.get());
    QByteArray guess = uchardet_get_charset(detector.get());
    const auto high = [](char byte) { return (byte & 0x80) != 0; };
    if (couldBeChinese(bytes) && guess != "EUC-KR" && guess != "EUC-JP")
        return "GB18030";
    // Western languages have two accents together at most, as in "ção".
    const bool inWords = std::search_n(bytes.begin(), bytes.end(), 3, true,
                                       [&](char byte, bool) { return high(byte); }) != bytes.end();
    if (guess.isEmpty() || guess == "ISO-8859-1" || (!inWords && guess != "UTF-8" && guess != "SHIFT_JIS"))
        return "WINDOWS-1252";
    // A few Chinese words can pass for damaged UTF-8.
    const bool mostlyBroken = 8 * QString::fromUtf8(bytes).count(QChar::ReplacementCharacter) >
                              std::count_if(bytes.begin(), bytes.end(), high);
    if (guess == "UTF-8" && mostlyBroken)
        return inWords ? "GB18030" : "WINDOWS-1252";
    return guess;
}

QString decodeLegacy(const QByteArray& bytes, const QByteArray& encoding) {
    const GdalSession gdal;
    const std::unique_ptr<char, void (*)(void*)> recoded(
        CPLRecode(bytes.constData(), encoding.constData(), CPL_ENC_UTF8), VSIFree);
    return QString::fromUtf8(recoded.get());
}

QString noteOnEncoding(const QByteArray& encoding) {
    return Text::tr("The text is read as %1. If names look wrong, save the file as UTF-8.")
        .arg(QString::fromLatin1(encoding));
}

}  // namespace fieldlight
