#pragma once

#include "core/input/leaves/nutrient_headers.h"
#include "core/input/table/sheet.h"

namespace fieldlight {

struct NutrientValue {
    enum class Limit { None, Below, Above };

    const Element* element = nullptr;
    double value = 0.0;         ///< In the element's unit
    Limit limit = Limit::None;  ///< For "<0.5", the value is the limit
};

struct TissueSample {
    QString id;
    QString stage;  ///< As written; empty where the report does not say
    std::vector<NutrientValue> values;
};

/// A laboratory's analysis of leaves.
struct TissueReport {
    std::vector<TissueSample> samples;
    QStringList warnings;  ///< Each starts with the file
};

/// From every sheet that holds one. Throws if none does.
[[nodiscard]] TissueReport readTissueReport(const std::vector<Sheet>& sheets);

/// Whether a sheet has values of three nutrients or more.
[[nodiscard]] bool isTissueReport(const std::vector<Sheet>& sheets);

}  // namespace fieldlight
