#include "core/trace/band_layers.h"

#include "core/scene/parameter.h"

namespace fieldlight {
namespace {

constexpr double kRedNm = 668.0;
constexpr double kRedEdgeNm = 717.0;
constexpr double kInfraredNm = 840.0;

}  // namespace

std::vector<double> droneBandsNm() {
    return {475.0, 560.0, kRedNm, kRedEdgeNm, kInfraredNm};
}

std::vector<double> parseBands(const QString& text) {
    if (text.trimmed() == "drone")
        return droneBandsNm();
    std::vector<double> bands;
    if (text.trimmed() == "all") {
        for (int i = 0; i < kWavelengthCount; ++i)
            bands.push_back(wavelengthNm(i));
        return bands;
    }
    for (const QString& part : text.split(',')) {
        bands.push_back(part.toDouble());
        if (!(bands.back() >= wavelengthNm(0) && bands.back() <= wavelengthNm(kWavelengthCount - 1)))
            throw BadValue(Text::tr("\"%1\" is not a wavelength from %2 to %3 nm. Write the bands like "
                                    "550,670,800, or as drone or all.")
                               .arg(part.trimmed(), QString::number(wavelengthNm(0)),
                                    QString::number(wavelengthNm(kWavelengthCount - 1))));
    }
    return bands;
}

void requireSpectralModel(const Scene& scene) {
    if (scene.model != LeafModel::ProspectD)
        throw Error(Text::tr("Only PROSPECT-D has a spectrum. Choose that leaf model (--model prospect-d) "
                             "for bands, NDVI and NDRE."));
}

NamedBands traceBands(const Tracer& tracer, BandLayer layer, const std::vector<double>& wavelengthsNm,
                      const Progress& progress) {
    if (layer == BandLayer::Bands) {
        QStringList names;
        for (const double nm : wavelengthsNm)
            names << QString("%1 nm").arg(nm);
        return {names, tracer.reflectance(wavelengthsNm, progress)};
    }
    std::vector<Grid<float>> bands =
        tracer.reflectance({layer == BandLayer::Ndvi ? kRedNm : kRedEdgeNm, kInfraredNm}, progress);
    std::ranges::transform(
        bands[0].cells(), bands[1].cells(), bands[0].cells().begin(),
        [](float absorbed, float infrared) { return (infrared - absorbed) / (infrared + absorbed); });
    bands.pop_back();
    return {{layer == BandLayer::Ndvi ? "NDVI" : "NDRE"}, std::move(bands)};
}

double meanOfBand(const Grid<float>& band) {
    glm::dvec2 sum(0.0);
    for (const float value : band.cells())
        sum += std::isnan(value) ? glm::dvec2(0.0) : glm::dvec2(value, 1.0);
    return sum.x / sum.y;
}

}  // namespace fieldlight
