#pragma once

#include "core/input/leaves/sample_table.h"
#include "core/input/table/numbers.h"
#include "core/input/table/tally.h"

namespace fieldlight {

/// Reads the rows under a header, once the columns' meanings and units are settled.
class SampleRows {
public:
    SampleRows(const std::vector<Column>& columns, const NumberReader& numbers, const TableOptions& options);

    /// Both throw an Error that says what is wrong with the row.
    [[nodiscard]] Sample coloursOf(const SheetRow& row) const;
    [[nodiscard]] std::optional<LeafTissue> chemistryOf(const SheetRow& row, Tally& markers) const;
    /// A sample with its texts alone.
    [[nodiscard]] Sample namesOf(const SheetRow& row) const;

private:
    [[nodiscard]] std::optional<double> numberIn(const SheetRow& row, std::size_t column) const;
    [[nodiscard]] std::optional<Measurement> spectrumIn(const SheetRow& row, Side side) const;
    [[nodiscard]] std::optional<Measurement> channelsIn(const SheetRow& row, Side side,
                                                        Meaning meaning) const;
    [[nodiscard]] std::optional<Measurement> colourIn(const SheetRow& row, Side side) const;

    const std::vector<Column>& m_columns;
    const NumberReader& m_numbers;
    const TableOptions& m_options;
};

/// "#4a5b36", or three numbers of 0 to 255, as fractions that are still encoded.
[[nodiscard]] std::optional<glm::dvec3> parseColourCell(const QString& cell);

/// Whether a column's RGB values are encoded as sRGB.
[[nodiscard]] bool isSrgb(const Column& column, RgbSpace space);

/// Whether the model knows the column's wavelength.
[[nodiscard]] inline bool isUsedBand(const Column& column) {
    return column.meaning == Meaning::Band && column.wavelengthNm >= 395.0 && column.wavelengthNm <= 860.0;
}

}  // namespace fieldlight
