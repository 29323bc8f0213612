#pragma once

#include "core/input/leaves/nutrient_headers.h"
#include "core/input/table/sheet.h"

#include <QMap>

namespace fieldlight {

struct NutrientValue {
    enum class Limit { None, Below, Above };

    const Element* element = nullptr;
    double value = 0.0;         ///< In the element's unit
    Limit limit = Limit::None;  ///< For "<0.5", the value is the limit
};

struct TissueSample {
    QString id;
    QString stage{};      ///< As written; empty where the report does not say
    QString part{};       ///< As written, if it is no leaf
    QString otherCrop{};  ///< As written, if it is not maize
    std::vector<NutrientValue> values{};
    /// What the report has a place for, and this sample no usable value of.
    std::vector<const Element*> unread{};
    bool hasUnusedColumns = false;   ///< One of which might be a nutrient under a name that is not known
    QMap<QString, QString> cells{};  ///< Under the report's `columns`, as written
    std::optional<double> yield{};   ///< Under its `yieldColumn`, in that column's own unit
};

/// A laboratory's analysis of leaves.
struct TissueReport {
    std::vector<TissueSample> samples;
    QStringList warnings;   ///< Each starts with the file
    QStringList columns{};  ///< The headers of all that is no nutrient and not the samples' name
    QString yieldColumn{};  ///< One of those
    QString source{};
};

/// From every sheet that holds one. Throws if none does, or if it is a soil test.
[[nodiscard]] TissueReport readTissueReport(const std::vector<Sheet>& sheets);

/// It ends the warning about columns that are not used.
[[nodiscard]] QString nutrientHeaderAdvice();

/// `FewNutrients` may be no more than a column or two of another kind of table.
enum class ReportKind { None, FewNutrients, Tissue, Soil };
[[nodiscard]] ReportKind reportKindOf(const std::vector<Sheet>& sheets);

}  // namespace fieldlight
