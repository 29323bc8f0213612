#include "core/input/flight/drone_map.h"

#include "core/base/error.h"
#include "core/base/gdal_file.h"
#include "core/base/lon_lat.h"
#include "core/base/reproject.h"
#include "core/base/statistics.h"
#include "core/input/raster/map_files.h"

#include <span>

namespace fieldlight {
namespace {

/// Where a picture's greenness falls into two groups, the value that best parts soil from crop (Otsu 1979).
/// Otherwise all that is greener than red is crop.
float splitOfGreenness(std::vector<double> values) {
    std::ranges::sort(values);
    const double middle = mean(values);
    const auto count = static_cast<double>(values.size());
    const double variance = std::transform_reduce(values.begin(), values.end(), 0.0, std::plus(),
                                                  [&](double value) { return square(value - middle); }) /
                            count;
    // Any cut of one bell curve explains 64% of its variance at most.
    double best = 0.75 * variance;
    double split = 0.0;
    double sum = 0.0;
    for (std::size_t i = 1; i < values.size(); ++i) {
        sum += values[i - 1];
        const double share = static_cast<double>(i) / count;
        const double low = sum / static_cast<double>(i);
        const double high = (middle - share * low) / (1.0 - share);
        if (const double between = share * (1.0 - share) * square(high - low); between > best) {
            best = between;
            split = low < 0.4 * high ? 0.5 * (low + high) : 0.0;  // Or else both groups are crop.
        }
    }
    return static_cast<float>(std::max(0.0, split));
}

MapFiles filesOf(const FlightSource& source) {
    const std::vector<MapFiles> maps = mapsAmong(source.files);
    return maps[std::min(source.map, maps.size() - 1)];
}

}  // namespace

DroneMap::DroneMap(const MapFiles& files, const BandChoice& choice)
    : m_path(files.path), m_files(std::make_shared<const MapFiles>(files)) {
    const GdalSession gdal;
    open();
    findBands(choice);
    findPlace();
    findCrop();
}

DroneMap::DroneMap(const FlightSource& source) : DroneMap(filesOf(source), source.choice) {}

DroneMap::~DroneMap() = default;

std::unique_ptr<DroneMap> DroneMap::reopened() const {
    const GdalSession gdal;
    std::unique_ptr<DroneMap> other(new DroneMap(*this));
    other->open();
    return other;
}

void DroneMap::open() {
    m_raster = m_files->open();
    m_stacked.clear();
    for (const QString& member : m_files->members.size() > 1 ? m_files->members : QStringList())
        m_stacked.push_back(MapFiles{.path = m_path, .members = {member}}.open());
    if (std::ranges::any_of(m_stacked, [this](const std::shared_ptr<GDALDataset>& file) {
            return QSize(file->GetRasterXSize(), file->GetRasterYSize()) != bounds().size() ||
                   (file->GetRasterBand(1)->GetMaskFlags() & GMF_PER_DATASET) != 0;
        }))
        m_stacked.clear();
}

QSize DroneMap::blockSize() const {
    QSize size;
    (m_stacked.empty() ? m_raster : m_stacked[0])
        ->GetRasterBand(1)
        ->GetBlockSize(&size.rwidth(), &size.rheight());
    return size;
}

QRect DroneMap::bounds() const {
    return {0, 0, m_raster->GetRasterXSize(), m_raster->GetRasterYSize()};
}

void DroneMap::findBands(const BandChoice& choice) {
    m_roles = BandRoles::of(*m_raster, m_path, m_files->fileNames(), choice);
    if (m_roles.look == BandRoles::Look::ColourRamp && choice.order.isEmpty())
        throw Error(m_path,
                    Text::tr("This is a colour picture of an index, and its values cannot be read from the "
                             "colours. Export the index itself, as a GeoTIFF with one band."));
    m_numbers = m_roles.numbers;
    if (has(Infrared) && (has(Red) || has(RedEdge))) {
        m_dark = has(Red) ? Red : RedEdge;
    } else if (m_roles.ndvi + m_roles.ndre > 0) {
        m_isIndex = true;
        m_roles.whiteOfCodes = 0.0F;
        m_numbers = {0, 0, m_roles.ndvi, m_roles.ndre, 0};
        m_bright = m_dark = has(Red) ? Red : RedEdge;
        findIndexScale();
    } else if (has(Red) && has(Green) && has(Blue)) {
        m_bright = Green;
    } else {
        throw Error(
            m_path,
            Text::tr("Plots need a map with red and near infrared, a colour picture, or a map of NDRE "
                     "or NDVI. If each band has a file of its own, give them all. If it has such "
                     "bands, say which they are (--band-order)."));
    }
}

/// Whole numbers are usually the index times 10,000. Bytes have been stretched, by a rule that is not kept.
void DroneMap::findIndexScale() {
    GDALRasterBand& band = *m_raster->GetRasterBand(m_numbers[m_dark]);
    std::vector<double> values;
    std::ranges::copy_if(sampleOfBand(*m_raster, m_numbers[m_dark], m_path), std::back_inserter(values),
                         [](float value) { return value > 0.0F && value < 32767.0F; });
    const double high = quantile(values, 0.9) * band.GetScale() + band.GetOffset();
    if (high > 1.0 && (high <= 255.0 || high > 10000.0))
        throw Error(m_path,
                    Text::tr("Its index reaches %L1, so it has been stretched, and its true values are lost. "
                             "Export it with values from -1 to 1.")
                        .arg(high));
    if (high > 1.0) {
        m_indexScale = 1e-4F;
        m_roles.assumptions
            << Text::tr("Its index reaches %L1, and is taken to be multiplied by 10,000.").arg(high);
    }
}

/// NDVI means the same on any calibrated map. Other greenness depends on the camera, so the map itself tells.
void DroneMap::findCrop() {
    if (m_dark == Red && m_bright != Green)
        return;
    Window window{.area = bounds(), .size = sampleSizeOf(*m_raster), .values = {}};
    readBands(window);
    std::vector<double> values;
    for (std::size_t i = 0; i < window.values.size() / (kDroneBands + 1); ++i) {
        if (const float value = greennessAt(window, i) + window.row(Window::kCrop, 0)[i];
            std::isfinite(value))
            values.push_back(value);
    }
    // Soil's NDRE is at most a third of a closed crop's.
    m_cropAbove =
        m_bright == Green ? splitOfGreenness(values) : static_cast<float>(0.3 * quantile(values, 0.9));
}

QStringList DroneMap::notes() const {
    QStringList used;
    for (const DroneBand band : kEachDroneBand) {
        if (!has(band))
            continue;
        const QString name =
            QString::fromUtf8(m_raster->GetRasterBand(m_numbers[band])->GetDescription()).simplified();
        used << Text::tr("%1 is band %2")
                        .arg(m_isIndex ? (band == Red ? "NDVI" : "NDRE") : labelOf(band),
                             QString::number(m_numbers[band]) +
                                 (name.isEmpty() ? name : " \"" + name.left(40) + '"')) +
                    (m_roles.wavebands[band].centreNm > 0.0 ? ", " + m_roles.wavebands[band].text()
                                                            : QString());
    }
    QStringList notes(used.join("; ") + '.');
    if (!m_roles.camera.isEmpty())
        notes << Text::tr("The camera is %1.").arg(m_roles.camera);
    if (m_bright == Green)
        notes << (isEncoded() ? Text::tr("Its values are a picture's sRGB codes, with %L1 for white.")
                                    .arg(m_roles.whiteOfCodes)
                              : Text::tr("Its values are taken to be in proportion to reflectance."));
    if (m_cropAbove != kCropNdvi)
        notes << Text::tr("By the map's own values, crop is where %1 is above %L2.")
                     .arg(m_bright == Green ? Text::tr("(green − red) ÷ (green + red)") : "NDRE")
                     .arg(m_cropAbove, 0, 'f', 2);
    return notes;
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

float DroneMap::greennessAt(const Window& window, std::size_t cell) const {
    const float bright = window.row(m_bright, 0)[cell];
    const float dark = window.row(m_dark, 0)[cell];
    return m_isIndex ? bright : (bright - dark) / (bright + dark);
}

void DroneMap::read(Window& window) const {
    readBands(window);
    const std::size_t cells = window.values.size() / (kDroneBands + 1);
    const float* brights = window.row(m_bright, 0);
    const float* blues = window.row(Blue, 0);
    float* crop = window.values.data() + Window::kCrop * cells;
    for (std::size_t i = 0; i < cells; ++i) {
        const bool isCrop =
            greennessAt(window, i) > m_cropAbove && (m_bright != Green || brights[i] > blues[i]);
        crop[i] += isCrop ? (m_isIndex ? 1.0F : brights[i]) : 0.0F;
    }
}

void DroneMap::readBands(Window& window) const {
    const GdalSession gdal;
    const QRect& area = window.area;
    const auto cells =
        static_cast<std::size_t>(window.size.width()) * static_cast<std::size_t>(window.size.height());
    window.values.resize((kDroneBands + 1) * cells);
    // Bands that follow each other are read in one go, so that interleaved blocks are decoded once.
    BandNumbers numbers = m_numbers;
    for (std::size_t first = 0, end = 0; first < kDroneBands; first = std::max(end, first + 1)) {
        end =
            static_cast<std::size_t>(std::find(numbers.begin() + first, numbers.end(), 0) - numbers.begin());
        float* to = window.values.data() + first * cells;
        if (end == first) {
            std::fill_n(to, cells, 0.0F);
            continue;
        }
        GDALDataset& file =
            m_stacked.empty() ? *m_raster : *m_stacked[static_cast<std::size_t>(numbers[first] - 1)];
        if (!m_stacked.empty())
            std::tie(end, numbers[first]) = std::pair(first + 1, 1);
        if (file.RasterIO(GF_Read, area.x(), area.y(), area.width(), area.height(), to, window.size.width(),
                          window.size.height(), GDT_Float32, static_cast<int>(end - first),
                          numbers.data() + first, 0, 0, 0) != CE_None)
            failAsDamaged(m_path);
        file.FlushCache();
    }
    markMissing(window);
    const float scale = isEncoded() ? 255.0F / m_roles.whiteOfCodes : m_indexScale;
    for (const DroneBand band : kEachDroneBand) {
        GDALRasterBand* source = has(band) ? m_raster->GetRasterBand(m_numbers[band]) : nullptr;
        const glm::vec2 line =
            source == nullptr ? glm::vec2(1.0F, 0.0F)
                              : scale * glm::vec2(source->GetScale(), source->GetOffset() + m_roles.offset);
        if (line == glm::vec2(1.0F, 0.0F))
            continue;
        for (float& value : std::span(window.values).subspan(band * cells, cells))
            value = value * line.x + line.y;
    }
    m_raster->FlushCache();
}

/// As declared, and also a border of black or of white, and the markers that programs forget to declare.
void DroneMap::markMissing(Window& window) const {
    const std::size_t cells = window.values.size() / (kDroneBands + 1);
    GDALRasterBand& red = *m_raster->GetRasterBand(m_numbers[m_dark]);
    int declared = 0;
    const auto value = static_cast<float>(red.GetNoDataValue(&declared));
    const float nodata = declared != 0 ? value : NAN;
    const float white = isEncoded()                           ? m_roles.whiteOfCodes
                        : red.GetRasterDataType() == GDT_Byte ? 255.0F
                                                              : 65535.0F;
    const float* reds = window.row(m_dark, 0);
    const float* others = window.row(m_bright == Green ? Blue : m_bright, 0);
    const float* edges = window.row(has(RedEdge) ? RedEdge : m_dark, 0);
    const float* greens = window.row(Green, 0);
    float* crop = window.values.data() + Window::kCrop * cells;
    // In a picture a deep shadow may have no red or no blue, so there a marker counts only in all bands.
    const bool inAny = m_bright != Green;
    for (std::size_t i = 0; i < cells; ++i) {
        const bool alike = reds[i] == others[i] && (inAny || reds[i] == greens[i]);
        const bool marked = inAny ? reds[i] == nodata || others[i] == nodata || edges[i] == nodata
                                  : alike && reds[i] == nodata;
        const float sum = reds[i] + others[i] + edges[i] + greens[i];
        crop[i] =
            marked || (alike && (reds[i] == 0.0F || reds[i] == white)) || !(sum > -900.0F && sum < 1e30F)
                ? NAN
                : 0.0F;
    }
    if (m_roles.mask == 0 && red.GetMaskFlags() != GMF_PER_DATASET)
        return;
    std::vector<std::uint8_t> mask(cells);
    if ((m_roles.mask > 0 ? m_raster->GetRasterBand(m_roles.mask) : red.GetMaskBand())
            ->RasterIO(GF_Read, window.area.x(), window.area.y(), window.area.width(), window.area.height(),
                       mask.data(), window.size.width(), window.size.height(), GDT_Byte, 0, 0) != CE_None)
        failAsDamaged(m_path);
    for (std::size_t i = 0; i < cells; ++i)
        crop[i] = mask[i] == 0 ? NAN : crop[i];
}

}  // namespace fieldlight
