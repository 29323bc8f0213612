#pragma once

#include <QTest>

#include <functional>

namespace fieldlight::test {

bool registerSuite(const char* sourceFile, std::function<QObject*()> make);

/// A file of the third-party test data, which lie in ../shared/data or where FIELDLIGHT_DATA says.
[[nodiscard]] QString dataFile(const QString& name);

/// A file of this project.
[[nodiscard]] QString sourceFile(const QString& name);

/// The message of the exception that `work` throws, or an empty string.
[[nodiscard]] QString failureOf(const std::function<void()>& work);

}  // namespace fieldlight::test

/// The suite is named after its file, without `_test.cpp`.
#define FIELDLIGHT_SUITE(Class)                                                                              \
    const bool kRegistered##Class = fieldlight::test::registerSuite(__FILE__, [] { return new (Class); });

#define NEEDS_DATA()                                                                                         \
    if (!QFile::exists(fieldlight::test::dataFile("SOURCES.md")))                                            \
    QSKIP("The third-party test data are not here.")

#define VERIFY_BETWEEN(value, low, high)                                                                     \
    do {                                                                                                     \
        const auto measured = static_cast<double>(value);                                                    \
        QVERIFY2(measured >= (low) && measured <= (high),                                                    \
                 qPrintable(                                                                                 \
                     QString("%1 is %2, not from %3 to %4").arg(#value).arg(measured).arg(low).arg(high)));  \
    } while (false)

#define VERIFY_NEAR(value, expected, tolerance)                                                              \
    VERIFY_BETWEEN(value, (expected) - (tolerance), (expected) + (tolerance))

#define VERIFY_SAYS(text, part)                                                                              \
    do {                                                                                                     \
        const QString& said = (text);                                                                        \
        QVERIFY2(said.contains(part), qPrintable('"' + said + "\" lacks \"" + (part) + '"'));                \
    } while (false)
