#include "core/plots/canopy_response.h"

#include "core/plots/canopy_table.h"

namespace fieldlight {
namespace {

BandMeans mixedBands(const BandMeans& from, const BandMeans& to, double share) {
    BandMeans bands{};
    std::ranges::transform(from, to, bands.begin(),
                           [share](double a, double b) { return a * std::pow(b / a, share); });
    return bands;
}

/// Beyond the table's ends a canopy's spectrum is flat.
double reflectanceAt(const TracedCanopy& canopy, double nm) {
    const auto above = static_cast<std::size_t>(
        std::lower_bound(kTracedNm.begin() + 1, kTracedNm.end() - 1, nm) - kTracedNm.begin());
    const double share =
        std::clamp((nm - kTracedNm[above - 1]) / (kTracedNm[above] - kTracedNm[above - 1]), 0.0, 1.0);
    return canopy.spectrum[above - 1] * std::pow(canopy.spectrum[above] / canopy.spectrum[above - 1], share);
}

/// A camera's filters are nearly flat across their width.
BandMeans seenIn(const Wavebands& bands, const TracedCanopy& canopy) {
    constexpr int kAcrossBand = 9;
    BandMeans means{};
    for (const DroneBand band : kEachDroneBand) {
        for (int i = 0; i < kAcrossBand; ++i)
            means[band] += reflectanceAt(canopy, bands[band].centreNm +
                                                     bands[band].widthNm * ((i + 0.5) / kAcrossBand - 0.5)) /
                           kAcrossBand;
    }
    return means;
}

}  // namespace

std::optional<CanopyResponse> CanopyResponse::at(GrowthStage stage, const Wavebands& bands) {
    const auto indexAt = [](std::size_t row) {
        return GrowthStage::names().indexOf(kTracedCanopies[row].stage);
    };
    for (std::size_t row = 0; row + kSteps + 1 < kTracedCanopies.size(); row += kSteps + 1) {
        const qsizetype early = indexAt(row);
        const qsizetype late = indexAt(row + kSteps + 1);
        if (stage.index() < early || stage.index() > late)
            continue;
        CanopyResponse response;
        for (std::size_t step = 0; step <= kSteps; ++step)
            response.m_bands[step] =
                mixedBands(seenIn(bands, kTracedCanopies[row + step]),
                           seenIn(bands, kTracedCanopies[row + kSteps + 1 + step]),
                           static_cast<double>(stage.index() - early) / static_cast<double>(late - early));
        return response;
    }
    return std::nullopt;
}

BandMeans CanopyResponse::bandsAt(double severity) const {
    const double place = std::clamp(severity, 0.0, 1.0) * kSteps;
    const auto below = std::min(static_cast<std::size_t>(place), kSteps - 1);
    return mixedBands(m_bands[below], m_bands[below + 1], place - static_cast<double>(below));
}

}  // namespace fieldlight
