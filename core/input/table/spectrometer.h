#pragma once

#include "core/input/table/sheet.h"

#include <optional>

namespace fieldlight {

/// Whether these first bytes are of an ASD, Spectra Vista (.sig) or Spectral Evolution (.sed) file.
[[nodiscard]] bool isSpectrometerFile(const QByteArray& start);

/// One leaf, named after the file: a header of whole nanometres, and a row of fractions.
[[nodiscard]] Sheet sheetFromSpectrometer(const QByteArray& bytes, const QString& source);

}  // namespace fieldlight
