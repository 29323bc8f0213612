#pragma once

#include "core/base/text.h"

#include <stdexcept>

namespace fieldlight {

/// Bad input or a failed job. The message is for the user: it names the file, the cause and the way out.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    Error(const QString& file, const QString& message) : Error(file + QStringLiteral(": ") + message) {}
};

/// What to tell the user about any exception.
[[nodiscard]] inline QString messageOf(const std::exception& error) {
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr)
        return Text::tr(
            "There is not enough memory. Close other programs, or use a smaller file or picture.");
    return QString::fromUtf8(error.what());
}

}  // namespace fieldlight
