#include "core/input/flight/drone_map.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/gdal_file.h"
#include "core/base/lon_lat.h"
#include "core/base/reproject.h"
#include "core/base/statistics.h"
#include "core/input/raster/bands.h"

#include <span>

namespace fieldlight {

DroneMap::DroneMap(const QString& path, const QString& bandOrder) : m_path(path) {
    requireReadableFile(path);
    const GdalSession gdal;
    m_raster = openRaster(path);
    if (!m_raster || m_raster->GetRasterCount() == 0)
        throw Error(path, Text::tr("This is no map that can be read. Export the orthomosaic as a GeoTIFF."));
    requireUsableSize(*m_raster, path);
    findBands(bandOrder);
    findPlace();
}

DroneMap::~DroneMap() = default;

std::unique_ptr<DroneMap> DroneMap::reopened() const {
    const GdalSession gdal;
    std::unique_ptr<DroneMap> other(new DroneMap);
    other->m_raster = openRaster(m_path);
    if (!other->m_raster)
        failAsDamaged(m_path);
    std::tie(other->m_path, other->m_numbers, other->m_alpha) = std::tie(m_path, m_numbers, m_alpha);
    return other;
}

QRect DroneMap::bounds() const {
    return {0, 0, m_raster->GetRasterXSize(), m_raster->GetRasterYSize()};
}

QSize DroneMap::blockSize() const {
    QSize size;
    m_raster->GetRasterBand(1)->GetBlockSize(&size.rwidth(), &size.rheight());
    return size;
}

void DroneMap::findBands(const QString& bandOrder) {
    using Role = RasterBands::Role;
    const RasterBands bands(*m_raster, m_path);
    m_alpha = bands.bandOf(Role::Alpha);
    if (!bandOrder.isEmpty()) {
        m_numbers = parseBandOrder(bandOrder);
        m_alpha = std::ranges::count(m_numbers, m_alpha) > 0 ? 0 : m_alpha;
    } else if (bands.look() != RasterBands::Look::ColourRamp) {
        std::ranges::transform(
            std::array{Role::Blue, Role::Green, Role::Red, Role::RedEdge, Role::NearInfrared},
            m_numbers.begin(), [&](Role role) { return bands.bandOf(role); });
        m_assumptions = bands.assumptions();
        if (std::ranges::max(m_numbers) == 0 && bands.count() >= 3 && bands.count() <= 6)
            guessUnnamedBands();
    }
    if (std::ranges::max(m_numbers) > m_raster->GetRasterCount())
        throw Error(m_path, Text::tr("It has only %1 bands. Correct their order (--band-order).")
                                .arg(m_raster->GetRasterCount()));
    if (!has(Red) || !(has(Infrared) || (has(Green) && has(Blue))))
        throw Error(
            m_path,
            Text::tr("Plots need a map with red and near infrared, or with red, green and blue, and not an "
                     "index or a picture of one. If it has them, give their order (--band-order)."));
    m_isEncoded = !has(Infrared) && m_raster->GetRasterBand(m_numbers[Red])->GetRasterDataType() == GDT_Byte;
}

/// Cameras keep their bands in the order of the spectrum, except that some end with the red edge.
void DroneMap::guessUnnamedBands() {
    const int count = m_raster->GetRasterCount() - (m_alpha > 0 ? 1 : 0);
    std::vector<double> medians{0.0};
    for (int band = 1; band <= std::min(count, 5); ++band) {
        std::vector<double> values;
        std::ranges::copy_if(sampleOfBand(*m_raster, band, m_path), std::back_inserter(values),
                             [](float value) { return value > 0.0F; });
        medians.push_back(quantile(values, 0.5));
    }
    if (count == 3)
        m_numbers = {3, 2, 1, 0, 0};
    else if (count == 4 && medians[3] < 1.6 * medians[2])
        m_numbers = {1, 2, 3, 0, 4};
    else
        m_numbers = count == 4 ? std::array{0, 1, 2, 3, 4} : std::array{1, 2, 3, 4, 5};
    if (has(RedEdge) && medians[static_cast<std::size_t>(m_numbers[RedEdge])] >
                            medians[static_cast<std::size_t>(m_numbers[Infrared])])
        std::swap(m_numbers[RedEdge], m_numbers[Infrared]);
    QStringList names(std::min(count, 5));
    for (std::size_t band = 0; band < kDroneBands; ++band) {
        if (m_numbers[band] > 0)
            names[m_numbers[band] - 1] = keyOf(static_cast<DroneBand>(band));
    }
    m_assumptions << Text::tr("Its bands have no names, and are taken as %1. If that is wrong, give their "
                              "order (--band-order).")
                         .arg(names.join(", "));
}

void DroneMap::findPlace() {
    std::array<double, 6> steps{0.0, 1.0, 0.0, 0.0, 0.0, 1.0};
    m_raster->GetGeoTransform(steps.data());
    m_toMap = {.steps = {steps[1], steps[4], steps[2], steps[5]}, .origin = {steps[0], steps[3]}};
    m_crsWkt = wktOf(m_raster->GetSpatialRef());
    if (!std::isnormal(glm::determinant(m_toMap.steps)))
        throw Error(m_path, Text::tr("Its pixels have no size. Export it again, with its coordinates."));

    const QPointF middle = m_toMap.map(QRectF(bounds()).center());
    const double step = 100.0 * std::sqrt(std::abs(glm::determinant(m_toMap.steps)));
    std::vector<glm::dvec2> points{
        {middle.x(), middle.y()}, {middle.x() + step, middle.y()}, {middle.x(), middle.y() + step}};
    glm::dmat2 scale(1.0);
    if (!m_crsWkt.isEmpty()) {
        reproject(points, m_crsWkt, kLonLat);
        constexpr double kMetresPerDegree = 111195.0;
        const glm::dvec2 perDegree = kMetresPerDegree * glm::dvec2(std::cos(glm::radians(points[0].y)), 1.0);
        const glm::dvec2 metres(glm::length((points[1] - points[0]) * perDegree) / step,
                                glm::length((points[2] - points[0]) * perDegree) / step);
        // A grid in metres is taken at its word, as a GIS's own buffer takes it.
        if (std::isnormal(metres.x * metres.y) && glm::length(metres - 1.0) > 0.02)
            scale = {metres.x, 0.0, 0.0, metres.y};
    }
    m_toMetres = {.steps = scale, .origin = -(scale * glm::dvec2(middle.x(), middle.y()))};
}

void DroneMap::read(Window& window) const {
    const GdalSession gdal;
    const QRect& area = window.area;
    const auto cells =
        static_cast<std::size_t>(window.size.width()) * static_cast<std::size_t>(window.size.height());
    window.values.resize(kDroneBands * cells);
    // Bands that follow each other are read in one go, so that interleaved blocks are decoded once.
    std::array<int, kDroneBands> numbers = m_numbers;
    for (std::size_t first = 0, end = 0; first < kDroneBands; first = std::max(end, first + 1)) {
        end =
            static_cast<std::size_t>(std::find(numbers.begin() + first, numbers.end(), 0) - numbers.begin());
        float* to = window.values.data() + first * cells;
        if (end == first)
            std::fill_n(to, cells, 0.0F);
        else if (m_raster->RasterIO(GF_Read, area.x(), area.y(), area.width(), area.height(), to,
                                    window.size.width(), window.size.height(), GDT_Float32,
                                    static_cast<int>(end - first), numbers.data() + first, 0, 0,
                                    0) != CE_None)
            failAsDamaged(m_path);
    }
    markMissing(window);
    for (std::size_t band = 0; band < kDroneBands; ++band) {
        GDALRasterBand* source = m_numbers[band] > 0 ? m_raster->GetRasterBand(m_numbers[band]) : nullptr;
        if (source == nullptr || (source->GetScale() == 1.0 && source->GetOffset() == 0.0))
            continue;
        const glm::vec2 line(source->GetScale(), source->GetOffset());
        for (float& value : std::span(window.values).subspan(band * cells, cells))
            value = value * line.x + line.y;
    }
    m_raster->FlushCache();
}

/// As declared, and also a border of black or of white, and the markers that programs forget to declare.
void DroneMap::markMissing(Window& window) const {
    const std::size_t cells = window.values.size() / kDroneBands;
    GDALRasterBand& red = *m_raster->GetRasterBand(m_numbers[Red]);
    int declared = 0;
    const auto value = static_cast<float>(red.GetNoDataValue(&declared));
    const float nodata = declared != 0 ? value : NAN;
    const float white = red.GetRasterDataType() == GDT_Byte ? 255.0F : 65535.0F;
    const float* reds = window.row(Red, 0);
    const float* others = window.row(has(Infrared) ? Infrared : Blue, 0);
    const float* edges = window.row(has(RedEdge) ? RedEdge : Red, 0);
    float* greens = window.values.data() + Green * cells;
    // In a picture a deep shadow may have no red or no blue, so there a marker counts only in all bands.
    const bool inAny = has(Infrared);
    for (std::size_t i = 0; i < cells; ++i) {
        const bool alike = reds[i] == others[i] && (inAny || reds[i] == greens[i]);
        const bool marked = inAny ? reds[i] == nodata || others[i] == nodata || edges[i] == nodata
                                  : alike && reds[i] == nodata;
        const float sum = reds[i] + others[i] + edges[i] + greens[i];
        greens[i] =
            marked || (alike && (reds[i] == 0.0F || reds[i] == white)) || !(sum > -900.0F && sum < 1e30F)
                ? NAN
                : greens[i];
    }
    if (m_alpha == 0 && red.GetMaskFlags() != GMF_PER_DATASET)
        return;
    std::vector<std::uint8_t> mask(cells);
    if ((m_alpha > 0 ? m_raster->GetRasterBand(m_alpha) : red.GetMaskBand())
            ->RasterIO(GF_Read, window.area.x(), window.area.y(), window.area.width(), window.area.height(),
                       mask.data(), window.size.width(), window.size.height(), GDT_Byte, 0, 0) != CE_None)
        failAsDamaged(m_path);
    for (std::size_t i = 0; i < cells; ++i)
        greens[i] = mask[i] == 0 ? NAN : greens[i];
}

}  // namespace fieldlight
