#include "core/input/table/encoding.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <QStringDecoder>
#include <uchardet.h>

namespace fieldlight {
namespace {

thread_local EncodingName encodingOfThread{};

}  // namespace

QScopedValueRollback<EncodingName> stateEncoding(const QString& name) {
    EncodingName stated{};
    qstrncpy(stated.data(), name.toLatin1().constData(), stated.size());
    return QScopedValueRollback(encodingOfThread, stated);
}

QString statedEncoding() {
    return QString::fromLatin1(encodingOfThread.data());
}

bool isKnownEncoding(const QString& name) {
    return QStringDecoder(qPrintable(name)).isValid();
}

QByteArray legacyEncodingOf(const QByteArray& bytes) {
    if (!statedEncoding().isEmpty())
        return statedEncoding().toLatin1();
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.constData(), static_cast<std::size_t>(bytes.size()));
    uchardet_data_end(detector.get());
    const QByteArray guess = uchardet_get_charset(detector.get());
    // Released versions read headers that are too short for the detector. It takes 叶绿素 for UTF-8, and
    // µmol/m² for IBM852. So text is Chinese if all of it fits GB 2312, and Western if no three accents stand
    // together.
    static const QRegularExpression chinese(R"((?<![a-z])(?:[\xA1-\xA3\xB0-\xF7][\xA1-\xFE])++(?![a-z]{2}))");
    static const QRegularExpression accent(R"([\x80-\xFF])");
    static const QRegularExpression threeAccents(R"([\x80-\xFF]{3})");
    const QString text = QString::fromLatin1(bytes);
    if (!guess.startsWith("EUC") && !QString(text).remove(chinese).contains(accent))
        return "GB18030";
    const bool isShort = !text.contains(threeAccents) && guess != "UTF-8" && guess != "SHIFT_JIS";
    return isShort || guess == "ISO-8859-1" || guess.isEmpty() || !isKnownEncoding(guess) ? "WINDOWS-1252"
                                                                                          : guess;
}

QStringList notesOnEncoding(const QByteArray& encoding) {
    return statedEncoding().isEmpty()
               ? QStringList(
                     Text::tr(
                         "The text is read as %1. If names look wrong, name the right encoding (--encoding).")
                         .arg(QString::fromLatin1(encoding)))
               : QStringList();
}

}  // namespace fieldlight
