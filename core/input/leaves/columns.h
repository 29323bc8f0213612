#pragma once

#include "core/input/leaves/sample.h"

#include <QStringList>

namespace fieldlight {

enum class Meaning {
    None,
    Id,
    Date,
    Photograph,
    ColourReference,
    Group,
    Chlorophyll,
    ChlorophyllA,
    ChlorophyllB,
    Spad,
    Carotenoids,
    Anthocyanins,
    Brown,
    DryMatter,
    SpecificArea,
    Water,
    Structure,
    Rgb,
    Lab,
    Colour,  ///< All three channels in one cell
    Band,
};

/// What one column of a sample table holds.
struct Column {
    QString header;
    Meaning meaning = Meaning::None;
    Side side = Side::Reflectance;
    int channel = 0;
    double wavelengthNm = 0.0;
    QString unit;        ///< Empty where the header states none
    double scale = 1.0;  ///< From the unit to the sliders' own, or to a fraction
    QString doubt;       ///< What the user should know about this reading

    /// In words.
    [[nodiscard]] QString reading() const;
};

/// Understands a header by itself. A lone "b" is taken as blue; see `settleColumns`.
[[nodiscard]] Column readHeader(const QString& header);

/// Sets a column's unit, written as in a header. False if it is not one of that quantity.
bool applyUnit(Column& column, const QString& unit);

/// Decides what only the neighbours can tell, and sets aside any column that repeats another.
void settleColumns(std::vector<Column>& columns);

/// Headers that `readHeader` understands, one for each meaning and usual unit.
[[nodiscard]] QStringList cleanHeaders();

}  // namespace fieldlight
