#include "core/input/raster/band_samples.h"

#include "core/base/bounds.h"
#include "core/base/error.h"
#include "core/base/gdal_file.h"
#include "core/base/statistics.h"

#include <QSet>

namespace fieldlight {
namespace {

/// E is the red edge, N the near infrared, and a dash any other band. More may follow a fifth.
QStringList knownOrders(std::size_t count) {
    if (count == 3)
        return {"NRG", "RGN", "GRN"};
    if (count == 4)
        return {"BGRN", "RGBN", "GREN", "GRNE", "RGNE", "RGEN", "NRGB"};
    return {"-B-G-R-E-N", "-B-G-REN", "BGREN", "BGRNE", "RGBNE", "RGBEN", "BG-REN", "BGRE-N", "BGRE--N"};
}

/// Whether a band with no part is brighter than the near infrared. A thermal one may be: it is on a scale of
/// its own, or hardly varies.
bool passesOverBrighter(const BandSamples& samples, const BandNumbers& numbers,
                        const std::vector<int>& bands) {
    const std::vector<double> crop = samples.whereMostExceeds(numbers[Infrared], numbers[Red]);
    return std::ranges::any_of(bands, [&](int band) {
        const double share =
            crop[static_cast<std::size_t>(band)] / crop[static_cast<std::size_t>(numbers[Infrared])];
        return share > 1.1 && share < 5.0 &&
               samples.quantileOf(band, 0.9) > 1.08 * samples.quantileOf(band, 0.1);
    });
}

/// The sunlit crop's bands. NaN for one that is not there.
std::array<double, kDroneBands> spectrumOfCrop(const BandSamples& samples, const BandNumbers& numbers) {
    const std::vector<double> crop = samples.whereMostExceeds(numbers[Infrared], numbers[Red]);
    std::array<double, kDroneBands> spectrum{};
    std::ranges::transform(numbers, spectrum.begin(), [&](int number) {
        return number > 0 && number < std::ssize(crop) ? crop[static_cast<std::size_t>(number)] : NAN;
    });
    return spectrum;
}

}  // namespace

QSize sampleSizeOf(GDALDataset& raster) {
    // Whole blocks are decoded for each cell, so a large raster gets a coarser sample.
    const int side = qint64{raster.GetRasterXSize()} * raster.GetRasterYSize() > 30'000'000 ? 12 : 64;
    return {std::min(side, raster.GetRasterXSize()), std::min(side, raster.GetRasterYSize())};
}

std::vector<float> sampleOfBand(GDALDataset& raster, int band, const QString& path) {
    const QSize size = sampleSizeOf(raster);
    std::vector<float> values(static_cast<std::size_t>(size.width() * size.height()));
    GDALRasterBand& source = *raster.GetRasterBand(band);
    if (source.RasterIO(GF_Read, 0, 0, raster.GetRasterXSize(), raster.GetRasterYSize(), values.data(),
                        size.width(), size.height(), GDT_Float32, 0, 0) != CE_None)
        failAsDamaged(path);
    int declared = 0;
    const auto nodata = static_cast<float>(source.GetNoDataValue(&declared));
    std::replace_if(
        values.begin(), values.end(), [&](float value) { return declared != 0 && value == nodata; }, NAN);
    return values;
}

void failAsDamaged(const QString& path) {
    throw Error(path, Text::tr("The file is damaged or cut short (%1). Copy or download it again.")
                          .arg(GdalSession::lastMessage()));
}

bool looksLikeMask(const std::vector<float>& sample, bool tagged) {
    const float shown = std::accumulate(sample.begin(), sample.end(), 0.0F,
                                        [](float most, float value) { return std::fmax(most, value); });
    const auto between =
        std::ranges::count_if(sample, [&](float value) { return value > 0.0F && value < shown; });
    const bool isFull = shown == 255.0F || shown == 65535.0F;
    return between == 0
               ? tagged || isFull
               : tagged && (isFull || shown == 1.0F) && between <= 3 * std::ranges::count(sample, shown);
}

BandSamples::BandSamples(const std::vector<std::vector<float>>& bands, int mask) {
    for (std::size_t i = 0; !bands.empty() && i < bands[0].size(); ++i) {
        std::vector<float> cell(bands.size());
        std::ranges::transform(bands, cell.begin(), [i](const std::vector<float>& band) { return band[i]; });
        if (mask > 0 && mask <= std::ssize(cell)) {
            float& shown = cell[static_cast<std::size_t>(mask - 1)];
            shown = shown > 0.0F ? cell[0] : NAN;
        }
        if (std::ranges::all_of(cell, [](float value) { return value > -900.0F && value < 1e30F; }) &&
            std::ranges::min(cell) < std::ranges::max(cell))
            m_cells.push_back(std::move(cell));
    }
}

double BandSamples::quantileOf(int band, double share) const {
    std::vector<double> values;
    for (std::size_t i = 0; band > 0 && band <= count() && i < m_cells.size(); ++i)
        values.push_back(m_cells[i][static_cast<std::size_t>(band - 1)]);
    return quantile(values, share);
}

void BandSamples::add(float offset) {
    for (std::vector<float>& cell : m_cells) {
        for (float& value : cell)
            value += offset;
    }
}

std::vector<double> BandSamples::whereMostExceeds(int brighter, int darker) const {
    std::vector<double> medians(static_cast<std::size_t>(count() + 1), NAN);
    if (std::min(brighter, darker) < 1 || std::max(brighter, darker) > count())
        return medians;
    BandSamples most = *this;
    std::ranges::sort(most.m_cells, {}, [&](const std::vector<float>& cell) {
        return cell[static_cast<std::size_t>(darker - 1)] - cell[static_cast<std::size_t>(brighter - 1)];
    });
    most.m_cells.resize((m_cells.size() + 9) / 10);
    for (int band = 1; band <= count(); ++band)
        medians[static_cast<std::size_t>(band)] = most.quantileOf(band, 0.5);
    return medians;
}

double BandSamples::shareOfGreen(const BandNumbers& numbers) const {
    const auto green = std::ranges::count_if(m_cells, [&](const std::vector<float>& cell) {
        const auto at = [&](DroneBand band) { return cell[static_cast<std::size_t>(numbers[band] - 1)]; };
        return at(Green) > 1.02F * std::max(at(Red), at(Blue));
    });
    return static_cast<double>(green) / static_cast<double>(std::max<std::size_t>(1, m_cells.size()));
}

/// A legend has a few hundred colours at most, which are strong and far apart. A field has thousands, and
/// dull.
bool BandSamples::isColourRamp(const BandNumbers& numbers) const {
    QSet<int> colours;
    Box range;
    float saturation = 0.0F;
    for (const std::vector<float>& cell : m_cells) {
        const auto at = [&](DroneBand band) { return cell[static_cast<std::size_t>(numbers[band] - 1)]; };
        const glm::vec3 colour(at(Red), at(Green), at(Blue));
        colours << (static_cast<int>(colour.r) << 16 | static_cast<int>(colour.g) << 8 |
                    static_cast<int>(colour.b));
        range.add(colour);
        saturation +=
            1.0F - std::min({colour.r, colour.g, colour.b}) / std::max({colour.r, colour.g, colour.b});
    }
    const auto cells = static_cast<float>(m_cells.size());
    return colours.size() <= std::min(600.0F, 0.6F * cells) && saturation > 0.4F * cells &&
           glm::length(range.size()) > 150.0F && std::max(range.high.r, range.high.g) > 210.0F;
}

bool showsCrop(const BandSamples& samples, const BandNumbers& numbers) {
    const auto crop = spectrumOfCrop(samples, numbers);
    return crop[Infrared] > 0.0 && crop[Infrared] > 2.2 * crop[Red];  // Soil stays under 2.
}

/// The margins allow for bands that were not calibrated alike. A comparison with NaN is false.
bool hasCropSpectrum(const BandSamples& samples, const BandNumbers& numbers) {
    const auto crop = spectrumOfCrop(samples, numbers);
    const bool isClosed = crop[Infrared] > 5.0 * crop[Red];  // Among soil, red may be as bright as green.
    return showsCrop(samples, numbers) && !(crop[RedEdge] > 1.1 * crop[Infrared]) &&
           !(crop[Green] > crop[Infrared]) && !(crop[Blue] > crop[Infrared]) &&
           !(isClosed && (crop[Red] > 1.25 * crop[Green] || crop[Green] > 1.1 * crop[RedEdge]));
}

std::vector<BandNumbers> ordersThatFit(const BandSamples& samples, const std::vector<int>& bands) {
    std::vector<BandNumbers> found;
    for (const QString& order : bands.size() < 3 ? QStringList() : knownOrders(bands.size())) {
        if (order.size() > std::ssize(bands) || bands.back() > samples.count())
            continue;
        BandNumbers numbers{};
        for (const DroneBand band : kEachDroneBand) {
            const qsizetype at = order.indexOf(QChar("BGREN"[band]));
            numbers[band] = at < 0 ? 0 : bands[static_cast<std::size_t>(at)];
        }
        // A guess gets none of the margins that a name gets.
        const auto crop = spectrumOfCrop(samples, numbers);
        if (showsCrop(samples, numbers) && crop[Infrared] > 1.8 * crop[Green] && crop[Green] > crop[Red] &&
            !(crop[Blue] >= crop[Green]) && !(crop[RedEdge] >= crop[Infrared]) &&
            !(crop[RedEdge] < 1.2 * crop[Green]) && !passesOverBrighter(samples, numbers, bands))
            found.push_back(numbers);
    }
    // A crop is as dark in blue as in red, but soil and pale leaves are redder.
    std::ranges::stable_sort(found, {}, [&](const BandNumbers& numbers) {
        return samples.quantileOf(numbers[Blue], 0.95) > 1.05 * samples.quantileOf(numbers[Red], 0.95);
    });
    return found;
}

}  // namespace fieldlight
