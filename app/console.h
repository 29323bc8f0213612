#pragma once

#include "app/arguments.h"
#include "core/figure/canopy_colour.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fieldlight {

/// Results go to standard output, and everything else to standard error.
void printResult(const QString& text);
void printJson(const QJsonObject& object);
void printError(const QString& message);
void printWarnings(const QStringList& warnings, const QString& file = {});
void printNotes(const QStringList& notes, const QString& file = {});

/// Shows a percentage, if standard error is a terminal.
[[nodiscard]] Progress consoleProgress();

[[nodiscard]] QJsonArray toJson(const glm::dvec3& vector);
[[nodiscard]] QJsonObject toJson(const CanopyColour& canopy);

/// Fills with spaces up to a width in a terminal, where a Chinese character takes two columns.
[[nodiscard]] QString padded(const QString& text, qsizetype columns);

/// A label and its value, aligned as a line of a report.
[[nodiscard]] QString reportLine(const QString& label, const QString& value);

[[nodiscard]] Option jsonOption();
[[nodiscard]] Option replaceOption();

}  // namespace fieldlight
