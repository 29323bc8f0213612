#pragma once

#include "core/measure/photographed_leaves.h"
#include "core/measure/validation.h"

#include <QByteArray>

namespace fieldlight {

/// These are CSV files with clean headers, so each can be read back as a sample table.
[[nodiscard]] QByteArray samplesCsv(const std::vector<Sample>& samples);
[[nodiscard]] QByteArray photographedCsv(const std::vector<PhotographedLeaf>& leaves);
[[nodiscard]] QByteArray validationCsv(const Validation& validation);
[[nodiscard]] QByteArray fitsCsv(const std::vector<Sample>& samples, const std::vector<PigmentFit>& fits);

}  // namespace fieldlight
