#pragma once

#include <QByteArray>
#include <QMap>
#include <QString>

namespace fieldlight::test {

/// Takes any bytes as far as the program would, and returns whether they were accepted. Only an Error may
/// refuse them.
using FuzzedReader = bool (*)(const QByteArray& bytes);

/// Each parser of our own, by the name of its folder in tests/fixtures/fuzz. Where one reads several files,
/// they come joined by kNextPart.
[[nodiscard]] const QMap<QString, FuzzedReader>& fuzzedReaders();

inline constexpr char kNextPart = '\x1E';

}  // namespace fieldlight::test
