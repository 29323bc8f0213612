#include "core/input/raster/cameras.h"

#include "core/input/table/vocabulary.h"

#include <cmath>

namespace fieldlight {
namespace {

/// "B02" is "b2", and "Green_I" is "greeni".
QString plainBandName(const QString& name) {
    static const QRegularExpression padding(R"([^a-z0-9]|(?<=b)0(?=\d))");
    return name.toLower().remove(padding);
}

const BandCamera* cameraWithKey(const char* key) {
    return &*std::ranges::find(bandCameras(), key, &BandCamera::key);
}

}  // namespace

/// The makers' nominal centres and widths. Sentinel-2's are those of its first satellite.
const std::vector<BandCamera>& bandCameras() {
    const auto unnamed = [](std::initializer_list<Waveband> wavebands) {
        std::vector<BandCamera::Band> bands;
        for (const Waveband& each : wavebands)
            bands.push_back({.name = {}, .waveband = each});
        return bands;
    };
    static const std::vector<BandCamera> all{
        {"micasense", "MicaSense RedEdge, Altum",
         unnamed({{444, 28},
                  {475, 32},
                  {531, 14},
                  {560, 27},
                  {650, 16},
                  {668, 14},
                  {705, 10},
                  {717, 12},
                  {740, 18},
                  {842, 57}})},
        {"dji-m3m", "DJI Mavic 3M", unnamed({{560, 32}, {650, 32}, {730, 32}, {860, 52}})},
        {"dji-p4m", "DJI P4 Multispectral", unnamed({{450, 32}, {560, 32}, {650, 32}, {730, 32}, {840, 52}})},
        {"sentera-6x", "Sentera 6X", unnamed({{475, 30}, {550, 20}, {670, 30}, {715, 10}, {840, 20}})},
        {"parrot-sequoia", "Parrot Sequoia", unnamed({{550, 40}, {660, 40}, {735, 10}, {790, 40}})},
        {"sentinel-2",
         "Sentinel-2",
         {{"b1", {443, 21}},
          {"b2", {492, 66}},
          {"b3", {560, 36}},
          {"b4", {665, 31}},
          {"b5", {704, 15}},
          {"b6", {740, 15}},
          {"b7", {783, 20}},
          {"b8", {833, 106}},
          {"b8a", {865, 21}},
          {"b9", {945, 20}},
          {"b10", {1374, 31}},
          {"b11", {1614, 91}},
          {"b12", {2202, 175}}}},
        {"planetscope",
         "PlanetScope SuperDove",
         {{"coastalblue", {443, 20}},
          {"", {490, 50}},
          {"greeni", {531, 36}},
          {"", {565, 36}},
          {"yellow", {610, 20}},
          {"", {665, 31}},
          {"", {705, 15}},
          {"", {865, 40}}}}};
    return all;
}

std::optional<Waveband> BandCamera::bandCalled(const QString& name) const {
    const QString plain = plainBandName(name.section(',', 0, 0));
    const auto found = std::ranges::find(bands, plain, &Band::name);
    return plain.isEmpty() || found == bands.end() ? std::nullopt : std::optional(found->waveband);
}

std::optional<Waveband> BandCamera::bandNear(DroneBand band, double nm) const {
    std::optional<Waveband> nearest;
    for (const Band& each : bands) {
        if (droneBandAt(each.waveband.centreNm) == band &&
            (!nearest || std::abs(each.waveband.centreNm - nm) < std::abs(nearest->centreNm - nm)))
            nearest = each.waveband;
    }
    return nearest;
}

const BandCamera* cameraOf(const BandChoice& choice) {
    return choice.camera > 0 ? &bandCameras()[static_cast<std::size_t>(choice.camera - 1)] : nullptr;
}

const BandCamera* cameraNamedIn(const QString& text) {
    const auto found = std::ranges::find_if(bandCameras(), [&](const BandCamera& camera) {
        return text.contains(wordsFor(("camera." + camera.key).toStdString()));
    });
    return found == bandCameras().end() ? nullptr : &*found;
}

const BandCamera* cameraWithBands(const QStringList& names) {
    QStringList plain;
    for (const QString& name : names)
        plain << plainBandName(name.section(',', 0, 0));
    // Many programs number any camera's bands from B1 on, and leave no gap.
    bool onlyCounted = true;
    for (qsizetype i = 1; i <= plain.size(); ++i)
        onlyCounted = onlyCounted && plain.contains('b' + QString::number(i));
    if (plain.contains("b4") && (plain.contains("b8a") || (plain.contains("b8") && !onlyCounted)))
        return cameraWithKey("sentinel-2");
    if (plain.contains("greeni"))
        return cameraWithKey("planetscope");
    return plain.contains("blue444") ? cameraWithKey("micasense") : nullptr;
}

Waveband wavebandOf(DroneBand band, Waveband stated, const BandCamera* camera, bool hasNamed) {
    constexpr double kSameBandNm = 6.0;  // A maker's models differ by a few.
    const std::optional<Waveband> own =
        camera == nullptr ? std::nullopt
                          : camera->bandNear(band, stated.centreNm > 0.0 ? stated.centreNm
                                                                         : kUsualWavebands[band].centreNm);
    if (own && std::abs(own->centreNm - stated.centreNm) <= kSameBandNm)
        return {.centreNm = stated.centreNm, .widthNm = stated.widthNm > 0.0 ? stated.widthNm : own->widthNm};
    return own && (hasNamed || stated.centreNm == 0.0) ? *own : stated;
}

}  // namespace fieldlight
