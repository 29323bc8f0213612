#pragma once

#include <QByteArray>

namespace fieldlight::test {

/// Each takes any bytes as far as the program would, and returns whether they were accepted. Only an Error
/// may refuse them.
bool readAsTable(const QByteArray& bytes);
bool readAsScene(const QByteArray& bytes);

}  // namespace fieldlight::test
