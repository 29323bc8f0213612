#pragma once

#include "core/field/layout.h"

namespace fieldlight {

/// What the zones' attributes drive until the user says otherwise.
struct Suggestions {
    std::vector<Driver> drivers;
    QStringList declined;  ///< Why an attribute that looks as if it should is not used
};

/// `drivable` holds the keys of parameters. The name of the zones' file may say what their rate is of.
[[nodiscard]] Suggestions suggestDrivers(const std::vector<Zone>& zones, const QStringList& drivable,
                                         const QString& file = {});

/// The text of an attribute that is headed as a unit, or nothing.
[[nodiscard]] QString unitStatedIn(const std::vector<Zone>& zones);

/// The parameter that an attribute's name suggests, or an empty key.
[[nodiscard]] QString parameterSuggestedBy(const QString& attribute, const QStringList& drivable);

/// Whether an attribute is written as the parameter's own key, or says that it is a severity. A soil test is
/// headed "Zinc" too, and there more is better.
[[nodiscard]] bool namesParameter(const QString& attribute, const QString& key);

}  // namespace fieldlight
