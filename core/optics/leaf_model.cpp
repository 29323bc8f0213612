#include "core/optics/leaf_model.h"

namespace fieldlight {
namespace {

struct Layer {
    double reflectance;
    double transmittance;
};

/// Share of diffuse light that crosses a plate of absorption k (Allen et al. 1969).
double plateTransmission(double k) {
    // Fitting calls this millions of times, so it is tabulated over the root of k, to within 1e-6.
    constexpr double kStepsPerRoot = 1000.0;
    static const std::vector<double> table = [] {
        std::vector<double> values(6000, 1.0);
        for (std::size_t i = 1; i < values.size(); ++i) {
            const double at = square(static_cast<double>(i) / kStepsPerRoot);
            values[i] = (1.0 - at) * std::exp(-at) - at * at * std::expint(-at);
        }
        return values;
    }();
    const double place = kStepsPerRoot * std::sqrt(std::max(k, 0.0));
    if (!(place < static_cast<double>(table.size() - 1)))
        return 0.0;
    const auto below = static_cast<std::size_t>(place);
    return glm::mix(table[below], table[below + 1], glm::fract(place));
}

/// One plate, of whose incident light the share `entering` passes the first surface.
Layer plateAllen(const LeafBand& band, double transmission, double entering) {
    const double leaving = band.enteringDiffuse / square(band.constants.refractiveIndex);
    const double bounce = (1.0 - leaving) * transmission;
    const double through = entering * transmission * leaving / (1.0 - bounce * bounce);
    return {1.0 - entering + bounce * through, through};
}

/// A pile of `count` equal plates; the count need not be whole (Stokes 1862).
Layer pileStokes(const Layer& plate, double count) {
    const double r = plate.reflectance;
    const double t = plate.transmittance;
    if (r + t > 1.0 - 1e-9) {  // With no absorption the general form is 0/0.
        const double through = t / (t + (1.0 - t) * count);
        return {1.0 - through, through};
    }
    const double root = std::sqrt((1.0 + r + t) * (1.0 + r - t) * (1.0 - r + t) * (1.0 - r - t));
    const double a = (1.0 + r * r - t * t + root) / (2.0 * r);
    // The reciprocal of Stokes's b, which unlike b stays finite for an opaque plate.
    const double fade = std::pow(2.0 * t / (1.0 - r * r + t * t + root), count);
    const double denominator = a * a - fade * fade;
    return {a * (1.0 - fade * fade) / denominator, fade * (a * a - 1.0) / denominator};
}

Layer prospectFeret(const LeafBand& band, double k, double structure) {
    const double transmission = plateTransmission(k);
    const Layer top = plateAllen(band, transmission, band.entering);
    const Layer inner = plateAllen(band, transmission, band.enteringDiffuse);
    const Layer rest = pileStokes(inner, structure - 1.0);
    const double down = top.transmittance / (1.0 - rest.reflectance * inner.reflectance);
    return {top.reflectance + down * rest.reflectance * inner.transmittance, down * rest.transmittance};
}

constexpr double kMiaoSurface = 0.031;

Layer fittedPlateMiao(double k) {
    double theta = 0.01;
    if (k <= 1.0)
        theta = 0.951 * std::exp(-1.463 * k);
    else if (k <= 3.0)
        theta = 0.743 * std::exp(-1.25 * k);
    const double theta2 = theta * theta;
    return {(kMiaoSurface + 0.240 * theta2) / (1.0 - 0.296 * theta2), 0.44 * theta / (1.0 - 0.001 * theta2)};
}

std::vector<LeafBand> makeBands(LeafModel model) {
    std::vector<LeafBand> bands;
    const auto add = [&](int nm, const LeafConstants& constants, double coneDeg) {
        const double n = constants.refractiveIndex;
        const double entering =
            model == LeafModel::Miao ? 1.0 - kMiaoSurface : meanTransmissivity(coneDeg, n);
        bands.push_back({.wavelengthNm = nm,
                         .constants = constants,
                         .entering = entering,
                         .enteringDiffuse = meanTransmissivity(90.0, n)});
    };
    if (model == LeafModel::ProspectD) {
        for (int i = 0; i < kWavelengthCount; ++i)
            add(wavelengthNm(i), kProspectConstants[i], 40.0);
    } else {
        for (int i = 0; i < 3; ++i)
            add(kPaperWavelengthsNm[i], model == LeafModel::Plate ? kPlateConstants[i] : kMiaoConstants[i],
                0.0);
    }
    return bands;
}

}  // namespace

double meanTransmissivity(double coneDeg, double refractiveIndex) {
    // The midpoint rule over the cosine, weighted by projected solid angle; good to 1e-6.
    constexpr int kSteps = 1000;
    const double lowest = std::cos(glm::radians(coneDeg));
    double sum = 0.0;
    double weights = 0.0;
    for (int step = 0; step < kSteps; ++step) {
        const double cosine = glm::mix(lowest, 1.0, (step + 0.5) / kSteps);
        sum += cosine * (1.0 - rules::fresnelDielectric(static_cast<float>(cosine),
                                                        static_cast<float>(refractiveIndex)));
        weights += cosine;
    }
    return sum / weights;
}

const std::vector<LeafBand>& leafBands(LeafModel model) {
    static const std::array all{makeBands(LeafModel::ProspectD), makeBands(LeafModel::Plate),
                                makeBands(LeafModel::Miao)};
    return all[static_cast<std::size_t>(model)];
}

BandOptics bandOptics(LeafModel model, const LeafBand& band, const LeafTissue& tissue) {
    const LeafConstants& c = band.constants;
    const double k = (c.chlorophyll * tissue.chlorophyll + c.carotenoids * tissue.carotenoids +
                      c.anthocyanins * tissue.anthocyanins + c.brown * tissue.brown + c.water * tissue.water +
                      c.dryMatter * tissue.dryMatter) /
                     tissue.structure;
    Layer leaf{};
    switch (model) {
    case LeafModel::ProspectD: leaf = prospectFeret(band, k, tissue.structure); break;
    case LeafModel::Plate: leaf = plateAllen(band, plateTransmission(k), band.entering); break;
    case LeafModel::Miao: leaf = fittedPlateMiao(k); break;
    }
    return {.wavelengthNm = band.wavelengthNm,
            .reflectance = leaf.reflectance,
            .transmittance = leaf.transmittance};
}

LeafOptics leafOptics(LeafModel model, const LeafTissue& tissue) {
    LeafOptics optics;
    optics.bands.reserve(leafBands(model).size());
    Spectrum reflectance{};
    Spectrum transmittance{};
    Spectrum surface{};
    for (const LeafBand& band : leafBands(model)) {
        const std::size_t i = optics.bands.size();
        optics.bands.push_back(bandOptics(model, band, tissue));
        reflectance[i] = optics.bands[i].reflectance;
        transmittance[i] = optics.bands[i].transmittance;
        surface[i] = 1.0 - band.entering;
    }
    const auto colourOf = [model](const Spectrum& values) {
        return model == LeafModel::ProspectD ? toLinearRgb(values)
                                             : LinearRgb{values[0], values[1], values[2]};
    };
    optics.reflectance = colourOf(reflectance);
    optics.transmittance = colourOf(transmittance);
    optics.surface = colourOf(surface);
    return optics;
}

}  // namespace fieldlight
