#pragma once

#include "core/input/values/side.h"

#include <QStringList>

namespace fieldlight {

enum class Meaning {
    None,
    Id,
    Date,
    Photograph,
    ColourReference,
    Mode,  ///< Says of each row whether it is reflectance or transmittance
    Group,
    Chlorophyll,
    ChlorophyllA,
    ChlorophyllB,
    Spad,
    Cci,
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

/// What a column of a table holds, or an attribute, or a raster's band.
struct Column {
    QString header;
    Meaning meaning = Meaning::None;
    Side side = Side::Reflectance;
    bool sideIsStated = false;
    bool isStated = false;  ///< The user has said what it holds
    int channel = 0;
    int replicate = 0;  ///< From 1, as in "SPAD 2"
    double wavelengthNm = 0.0;
    QString unit;        ///< Empty where the header states none
    double scale = 1.0;  ///< From the unit to the sliders' own, or to a fraction
    QString doubt;       ///< What the user should know about this reading

    [[nodiscard]] bool holdsColour() const { return meaning >= Meaning::Rgb; }
    /// In words.
    [[nodiscard]] QString reading() const;
    /// A value of chemistry in its slider's unit, once `scale` has been applied.
    [[nodiscard]] double amountFrom(double scaled) const;
};

/// Understands a header by itself. A lone "b" is taken as blue; see `settleColumns`.
[[nodiscard]] Column readHeader(const QString& header);

/// Sets a column's unit, written as in a header. False if it is not one of that quantity.
bool applyUnit(Column& column, const QString& unit);

/// Whether a header names a ratio, an error or a meter's own index, which is never the quantity itself.
[[nodiscard]] bool isLookAlike(const QString& header);

/// The slider that a column of chemistry sets, or an empty key.
[[nodiscard]] QString parameterKeyOf(Meaning meaning);

enum class Light { Unnamed, Reflected, Transmitted, Absorbed };

/// The one kind of light that a title, a sheet's name or a cell speaks of.
[[nodiscard]] Light lightNamedIn(const QString& text);

/// Headers that `readHeader` understands, one for each meaning and usual unit.
[[nodiscard]] QStringList cleanHeaders();

}  // namespace fieldlight
