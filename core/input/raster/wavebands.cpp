#include "core/input/raster/wavebands.h"

#include "core/base/error.h"
#include "core/input/table/vocabulary.h"

namespace fieldlight {

QString keyOf(DroneBand band) {
    return std::array{"blue", "green", "red", "red_edge", "nir"}[band];
}

QString labelOf(DroneBand band) {
    return std::array{Text::tr("Blue"), Text::tr("Green"), Text::tr("Red"), Text::tr("Red edge"),
                      Text::tr("Near infrared")}[band];
}

QString Waveband::text() const {
    return (widthNm > 0.0 ? QString("%L1 ± %L2").arg(centreNm).arg(0.5 * widthNm)
                          : QString("%L1").arg(centreNm)) +
           " nm";
}

std::optional<DroneBand> droneBandAt(double nm) {
    constexpr std::array<std::pair<double, double>, kDroneBands> kRanges{
        {{440, 510}, {530, 585}, {620, 690}, {700, 750}, {760, 920}}};
    for (const DroneBand band : kEachDroneBand) {
        if (nm >= kRanges[band].first && nm <= kRanges[band].second)
            return band;
    }
    return std::nullopt;
}

BandName BandName::of(const QString& name) {
    static const QRegularExpression gaps("[^a-z0-9.]+");
    static const QRegularExpression wavelength(R"((?<![\d.])[4-9]\d\d(\.\d+)?(?!\d))");
    const QString words = name.toLower().replace(gaps, " ").trimmed();
    for (const auto& [holds, key] : {std::pair(Holds::Ndre, "band.ndre"),
                                     {Holds::Ndvi, "band.ndvi"},
                                     {Holds::OtherIndex, "band.index"},
                                     {Holds::Mask, "band.alpha"}}) {
        if (words.contains(wordsFor(key)))
            return {.holds = holds};
    }
    const double nm = wavelength.match(words).captured().toDouble();
    if (droneBandAt(nm))
        return {.holds = Holds::Light, .band = droneBandAt(nm), .waveband = {.centreNm = nm}};
    for (const auto& [band, key] : {std::pair(RedEdge, "band.red-edge"),
                                    {Infrared, "band.infrared"},
                                    {Red, "band.red"},
                                    {Green, "band.green"},
                                    {Blue, "band.blue"}}) {
        if (words.contains(wordsFor(key)))
            return {.holds = Holds::Light, .band = band};
    }
    return nm > 0.0 ? BandName{.holds = Holds::Light, .waveband = {.centreNm = nm}} : BandName();
}

std::vector<BandName> parseBandOrder(const QString& text) {
    std::vector<BandName> order;
    for (const QString& name : text.split(',', Qt::SkipEmptyParts)) {
        const BandName named = BandName::of(name.toLower().remove(wordsFor("means.filler")));
        const bool again = named.band && std::ranges::count(order, named.band, &BandName::band) > 0;
        if (again || (named.holds == BandName::Holds::Unknown && name.trimmed() != "-"))
            throw Error(Text::tr("\"%1\" is not the next band. Write them in the file's order, like "
                                 "blue,green,red,rededge,nir, with - for any other.")
                            .arg(name));
        order.push_back(named);
    }
    return order;
}

}  // namespace fieldlight
