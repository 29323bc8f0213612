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

}  // namespace

std::optional<CanopyResponse> CanopyResponse::at(GrowthStage stage) {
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
                mixedBands(kTracedCanopies[row + step].bands, kTracedCanopies[row + kSteps + 1 + step].bands,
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
