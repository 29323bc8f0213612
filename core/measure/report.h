#pragma once

#include "core/input/leaves/sample_table.h"
#include "core/measure/validation.h"

class QTextDocument;

namespace fieldlight {

/// Returns rich text with the overall errors and the plots, and gives `document` the pictures that it names.
[[nodiscard]] QString summaryHtml(const Validation& validation, QTextDocument& document, int plotWidth);

/// The summary, how the table was read, and every sample. Atomic.
void saveReport(const QString& path, const Validation& validation, const SampleTable& table);

}  // namespace fieldlight
