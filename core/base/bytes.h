#pragma once

#include <QByteArray>

#include <bit>

namespace fieldlight {

static_assert(std::endian::native == std::endian::little,
              "The binary formats are written as they lie in memory.");

template <typename... Values>
void appendBytes(QByteArray& bytes, const Values&... values) {
    (bytes.append(reinterpret_cast<const char*>(&values), sizeof(values)), ...);
}

}  // namespace fieldlight
