#pragma once

#include <QString>
#include <QStringConverter>

#include <optional>

namespace fieldlight {

/// Empty for bytes that are no Unicode text.
[[nodiscard]] std::optional<QStringConverter::Encoding> unicodeEncodingOf(const QByteArray& bytes);

/// The likeliest code page of text that is not Unicode, by iconv's name for it.
[[nodiscard]] QByteArray legacyEncodingOf(const QByteArray& bytes);

[[nodiscard]] QString decodeLegacy(const QByteArray& bytes, const QByteArray& encoding);

/// Tells the user of the guess.
[[nodiscard]] QString noteOnEncoding(const QByteArray& encoding);

}  // namespace fieldlight
