#pragma once

#include <QScopedValueRollback>
#include <QString>

#include <array>

namespace fieldlight {

/// Plain letters, so that a `thread_local` one needs no destructor. See per_thread.h.
using EncodingName = std::array<char, 64>;

/// While this lives, its thread takes text that is not Unicode to be in this encoding. An empty name leaves
/// it to be detected.
[[nodiscard]] QScopedValueRollback<EncodingName> stateEncoding(const QString& name);
[[nodiscard]] QString statedEncoding();
[[nodiscard]] bool isKnownEncoding(const QString& name);

/// The stated or the likeliest encoding of text that is not Unicode.
[[nodiscard]] QByteArray legacyEncodingOf(const QByteArray& bytes);

/// Tells the user of a guess. Empty if the encoding was stated.
[[nodiscard]] QStringList notesOnEncoding(const QByteArray& encoding);

}  // namespace fieldlight
