#pragma once

#include "core/input/raster/wavebands.h"

#include <QSize>

class GDALDataset;

namespace fieldlight {

/// The number of the band that holds each DroneBand, from 1, or 0.
using BandNumbers = std::array<int, kDroneBands>;

/// How many cells across and down give a fair idea of a raster, quickly.
[[nodiscard]] QSize sampleSizeOf(GDALDataset& raster);

/// Cells from all over a band, with NaN where it declares no data. Throws if they cannot be read.
[[nodiscard]] std::vector<float> sampleOfBand(GDALDataset& raster, int band, const QString& path);

[[noreturn]] void failAsDamaged(const QString& path);

/// Whether a band's cells are all either hidden or shown. One that is `tagged` as a mask may have a soft
/// edge.
[[nodiscard]] bool looksLikeMask(const std::vector<float>& sample, bool tagged);

/// The same cells of a raster's bands, and what they say of those bands. Bands count from 1.
class BandSamples {
public:
    BandSamples() = default;
    /// `mask` is a band's number, or 0. Cells that are hidden, blank or grey in all bands are left out.
    BandSamples(const std::vector<std::vector<float>>& bands, int mask);

    [[nodiscard]] int count() const { return m_cells.empty() ? 0 : static_cast<int>(m_cells[0].size()); }
    /// Zero for a band that was not sampled.
    [[nodiscard]] double quantileOf(int band, double share) const;
    void add(float offset);

    /// Each band's median over the tenth of the cells where one band most exceeds another. For near infrared
    /// and red, that is the sunlit crop. It is indexed by the band's number.
    [[nodiscard]] std::vector<double> whereMostExceeds(int brighter, int darker) const;
    /// The share of the cells in which green is the brightest of the three colours.
    [[nodiscard]] double shareOfGreen(const BandNumbers& numbers) const;
    /// Whether these bytes are a picture of values, in the colours of a legend.
    [[nodiscard]] bool isColourRamp(const BandNumbers& numbers) const;

private:
    std::vector<std::vector<float>> m_cells;  ///< Each has a value for every band
};

/// Whether there is a crop, if red and near infrared are these bands.
[[nodiscard]] bool showsCrop(const BandSamples& samples, const BandNumbers& numbers);

/// Whether that crop has a crop's spectrum: near infrared is the brightest, and red is darker than green.
[[nodiscard]] bool hasCropSpectrum(const BandSamples& samples, const BandNumbers& numbers);

/// Of the orders in which cameras and programs write these bands, those that give a crop's spectrum. The
/// likeliest is first.
[[nodiscard]] std::vector<BandNumbers> ordersThatFit(const BandSamples& samples,
                                                     const std::vector<int>& bands);

}  // namespace fieldlight
