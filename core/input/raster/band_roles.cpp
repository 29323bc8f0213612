#include "core/input/raster/band_roles.h"

#include "core/base/error.h"
#include "core/base/gdal_file.h"
#include "core/input/raster/cameras.h"
#include "core/input/table/vocabulary.h"

#include <QFileInfo>

namespace fieldlight {
namespace {

constexpr int kMostSampledBands = 13;

/// In nanometres, though a file may give micrometres. 0 if it has none of the keys.
double statedNm(GDALRasterBand& band, std::initializer_list<const char*> keys) {
    for (const char* key : keys) {
        for (const char* domain : {"", "IMAGERY"}) {
            if (const char* text = band.GetMetadataItem(key, domain); text != nullptr && CPLAtof(text) > 0.0)
                return CPLAtof(text) * (CPLAtof(text) < 3.0 ? 1000.0 : 1.0);
        }
    }
    return 0.0;
}

QString metadataOf(GDALDataset& raster) {
    QStringList items;
    for (const char* domain : {"", "EXIF", "xml:XMP"}) {
        const CPLStringList list(CSLDuplicate(raster.GetMetadata(domain)));
        for (int i = 0; i < list.size(); ++i)
            items << QString::fromUtf8(list[i]);
    }
    return items.join('\n');
}

/// Works the decision out, a step at a time.
class RoleFinder {
public:
    RoleFinder(GDALDataset& raster, const QString& path, const QStringList& files, const BandChoice& choice)
        : m_raster(raster), m_path(path), m_choice(choice),
          m_isBytes(raster.GetRasterBand(1)->GetRasterDataType() == GDT_Byte) {
        readNames(files);
        sample();
        chooseAmongNamed();
        takeOffOffset();
        if (m_choice.order.isEmpty() && !m_unnamed.empty() && !(m_roles.has(Red) && m_roles.has(Infrared)))
            guessUnnamed();
        else if (m_choice.order.isEmpty())
            checkNames();
        findWavebands();
        judgeLook();
        findWhite();
        checkReflectance();
    }

    [[nodiscard]] const BandRoles& roles() const { return m_roles; }

private:
    using Holds = BandName::Holds;
    using Look = BandRoles::Look;

    [[nodiscard]] int count() const { return m_raster.GetRasterCount(); }
    [[nodiscard]] BandName& nameOf(int band) { return m_names[static_cast<std::size_t>(band - 1)]; }
    [[nodiscard]] GDALColorInterp tagOf(int band) const {
        return band <= count() ? m_raster.GetRasterBand(band)->GetColorInterpretation() : GCI_Undefined;
    }
    /// A GeoTIFF calls its first three bands so, whatever they hold.
    [[nodiscard]] bool hasDefaultTags() const {
        return tagOf(1) == GCI_RedBand && tagOf(2) == GCI_GreenBand && tagOf(3) == GCI_BlueBand;
    }
    [[nodiscard]] bool hasColours() const {
        return m_roles.has(Red) && m_roles.has(Green) && m_roles.has(Blue);
    }
    [[nodiscard]] QString orderText(const BandNumbers& numbers) const {
        return BandRoles{.numbers = numbers, .mask = m_roles.mask}.order(count()).join(',');
    }

    void readNames(const QStringList& files) {
        QStringList names;
        for (GDALRasterBand* band : m_raster.GetBands())
            names << QString::fromUtf8(band->GetDescription()).simplified();
        for (const BandCamera* each :
             {cameraOf(m_choice), cameraWithBands(names), cameraNamedIn(metadataOf(m_raster)),
              cameraNamedIn((files + QStringList(QFileInfo(m_path).fileName())).join('\n'))})
            m_camera = m_camera == nullptr ? each : m_camera;
        for (int number = 1; number <= count(); ++number) {
            const QString& text = names[number - 1];
            BandName& name = m_names.emplace_back(BandName::of(text));
            GDALRasterBand& band = *m_raster.GetRasterBand(number);
            const Waveband stated{
                .centreNm = statedNm(band, {"wavelength", "CentralWavelength", "CENTRAL_WAVELENGTH_UM"}),
                .widthNm = statedNm(band, {"fwhm", "WavelengthFWHM", "bandwidth", "FWHM_UM"})};
            const std::optional<Waveband> known = stated.centreNm > 0.0 ? stated
                                                  : m_camera != nullptr ? m_camera->bandCalled(text)
                                                                        : std::nullopt;
            if (known && !name.isIndex() && name.holds != Holds::Mask)
                name = {.holds = Holds::Light, .band = droneBandAt(known->centreNm), .waveband = *known};
            if (name.holds == Holds::Unknown && !hasDefaultTags() && tagOf(number) >= GCI_RedBand &&
                tagOf(number) <= GCI_BlueBand)
                name = {.holds = Holds::Light,
                        .band = std::array{Red, Green, Blue}[tagOf(number) - GCI_RedBand]};
            if (name.holds == Holds::Unknown &&
                (text.contains(wordsFor("band.no-name")) || (hasDefaultTags() && number <= 3)))
                m_unnamed.push_back(number);
        }
    }

    void sample() {
        std::vector<std::vector<float>> bands;
        for (int number = 1; count() > 1 && number <= std::min(count(), kMostSampledBands); ++number)
            bands.push_back(sampleOfBand(m_raster, number, m_path));
        for (int number = 2; number <= count(); ++number) {
            const bool tagged = tagOf(number) == GCI_AlphaBand;
            const bool looksSo = number > std::ssize(bands)
                                     ? tagged
                                     : (tagged || (number == count() && number != 3)) &&
                                           looksLikeMask(bands[static_cast<std::size_t>(number - 1)], tagged);
            if (nameOf(number).holds == Holds::Mask || (nameOf(number).holds == Holds::Unknown && looksSo))
                m_roles.mask = number;
        }
        if (!m_choice.order.isEmpty())
            takeOrder();
        std::erase(m_unnamed, m_roles.mask);
        m_samples = BandSamples(bands, m_roles.mask);
        // One unnamed band is known by its file.
        if (const BandName file = BandName::of(QFileInfo(m_path).completeBaseName());
            count() - (m_roles.mask > 0 ? 1 : 0) == 1 && nameOf(1).holds == Holds::Unknown && file.isIndex())
            m_indexByFile = file.holds;
    }

    void takeOrder() {
        std::vector<BandName> order = parseBandOrder(m_choice.order);
        while (std::ssize(order) > count() && !order.back().band)
            order.pop_back();
        if (std::ssize(order) > count())
            throw Error(m_path,
                        Text::tr("It has only %1 bands. Correct their order (--band-order).").arg(count()));
        order.resize(m_names.size());
        for (int number = 1; number <= count(); ++number) {
            BandName& given = order[static_cast<std::size_t>(number - 1)];
            if (given.band == nameOf(number).band && given.waveband.centreNm == 0.0)
                given.waveband = nameOf(number).waveband;
            if (given.holds == Holds::Mask)
                m_roles.mask = number;
            else if (given.holds != Holds::Unknown && m_roles.mask == number)
                m_roles.mask = 0;
        }
        m_names = order;
    }

    /// Of several like bands, the one that is nearest to the usual wavelength. A plain name counts as that.
    void chooseAmongNamed() {
        const auto distance = [&](int number, DroneBand band) {
            const double nm = nameOf(number).waveband.centreNm;
            return nm > 0.0 ? std::abs(nm - kUsualWavebands[band].centreNm) : 0.0;
        };
        for (int number = count(); number >= 1; --number) {
            const Holds holds =
                number == 1 && m_indexByFile != Holds::Unknown ? m_indexByFile : nameOf(number).holds;
            m_roles.ndvi = holds == Holds::Ndvi ? number : m_roles.ndvi;
            m_roles.ndre = holds == Holds::Ndre ? number : m_roles.ndre;
            if (const std::optional<DroneBand> band = nameOf(number).band;
                band &&
                (!m_roles.has(*band) || distance(number, *band) <= distance(m_roles.numbers[*band], *band)))
                m_roles.numbers[*band] = number;
        }
    }

    /// A crop reflects far less than a tenth of red light, so with 1,000 for a tenth some cells must be
    /// darker.
    void takeOffOffset() {
        constexpr float kOffset = 1000.0F;
        GDALRasterBand& first = *m_raster.GetRasterBand(1);
        const int red = m_roles.numbers[Red];
        if (m_camera == nullptr || !m_camera->addsOffset() || first.GetOffset() != 0.0 ||
            first.GetScale() != 1.0 || m_samples.quantileOf(red > 0 ? red : 1, 0.01) < kOffset)
            return;
        m_roles.offset = -kOffset;
        m_samples.add(-kOffset);
        m_roles.assumptions << Text::tr(
            "No pixel's red is darker than 1000, so the offset of 1000 that Sentinel-2's "
            "products have had since 2022 is taken off.");
    }

    /// Those that fit, and agree with such names as there are.
    [[nodiscard]] std::vector<BandNumbers> possibleOrders() const {
        std::vector<BandNumbers> orders = ordersThatFit(m_samples, lightBands());
        std::erase_if(orders, [&](const BandNumbers& order) {
            return std::ranges::any_of(kEachDroneBand, [&](DroneBand band) {
                return m_roles.has(band) && order[band] != m_roles.numbers[band];
            });
        });
        return orders;
    }

    [[nodiscard]] std::vector<int> lightBands() const {
        std::vector<int> bands(m_names.size());
        std::iota(bands.begin(), bands.end(), 1);
        std::erase_if(bands, [&](int number) {
            return number == m_roles.mask || m_names[static_cast<std::size_t>(number - 1)].isIndex();
        });
        return bands;
    }

    void guessUnnamed() {
        const std::size_t bands = lightBands().size();
        if (bands < 3 || (bands == 3 && m_unnamed.size() < 3))
            return;
        const BandNumbers colours{3, 2, 1, 0, 0};
        std::array<double, 6> place{};
        const bool mayBeSpectral = bands > 3 || (m_raster.GetGeoTransform(place.data()) == CE_None &&
                                                 m_samples.shareOfGreen(colours) < 0.02 &&
                                                 !(m_isBytes && m_samples.isColourRamp(colours)));
        const std::vector<BandNumbers> orders = mayBeSpectral ? possibleOrders() : std::vector<BandNumbers>();
        if (!orders.empty())
            takeFitting(orders);
        else if (bands == 3)
            takeAsColours();
        else
            followTheSpectrum();
    }

    void takeFitting(const std::vector<BandNumbers>& orders) {
        const auto agreesWithTags = [](const BandNumbers& order) {
            return order[Red] == 1 && order[Blue] == 3;
        };
        BandNumbers best = orders.front();
        // Where the pixels cannot tell red from blue, the tags do.
        if (const auto tagged = std::ranges::find_if(orders, agreesWithTags);
            hasDefaultTags() && tagged != orders.end() &&
            m_samples.quantileOf(3, 0.95) <= 1.05 * m_samples.quantileOf(1, 0.95))
            best = *tagged;
        m_roles.numbers = best;
        m_roles.assumptions
            << (hasDefaultTags() &&
                        (!agreesWithTags(best) || (tagOf(4) == GCI_AlphaBand && m_roles.mask != 4))
                    ? Text::tr("Its bands are tagged as a colour picture's, but a crop would not look so. By "
                               "their "
                               "pixels they are %1. If that is wrong, give their order (--band-order).")
                    : Text::tr("Some of its bands have no names. By their pixels they are %1. If that is "
                               "wrong, give "
                               "their order (--band-order)."))
                   .arg(orderText(best));
        for (const BandNumbers& other : orders) {
            const auto differs = [&](DroneBand band) {
                const double ratio =
                    m_samples.quantileOf(other[band], 0.5) / m_samples.quantileOf(best[band], 0.5);
                return other[band] != best[band] && !(std::abs(ratio - 1.0) < 0.1);
            };
            if (differs(Infrared) || differs(RedEdge) || differs(Green))
                m_roles.doubt =
                    Text::tr("Its bands could be %1, or %2.").arg(orderText(best), orderText(other));
        }
    }

    void takeAsColours() {
        m_roles.numbers = {3, 2, 1, 0, 0};
        if (hasDefaultTags() || m_isBytes)
            return;
        m_roles.couldBeHeights = true;
        m_roles.isBlind =
            m_samples.shareOfGreen(m_roles.numbers) < 0.05 || m_samples.quantileOf(2, 0.01) < 0.0;
        if (!m_roles.isBlind)
            m_roles.assumptions << Text::tr(
                "Its three bands have no names, and are taken as red, green and blue.");
        if (m_samples.quantileOf(3, 0.95) > 1.1 * m_samples.quantileOf(1, 0.95))
            m_roles.doubt = Text::tr("Its bands could be %1, or %2.").arg("red,green,blue", "blue,green,red");
    }

    /// No crop tells. After red, green and blue come one or two more, of which near infrared is the brighter.
    void followTheSpectrum() {
        const bool fromTags = hasDefaultTags() && m_unnamed.size() == lightBands().size();
        m_roles.isBlind = !fromTags && m_unnamed.size() == lightBands().size();
        if (fromTags || m_roles.isBlind) {
            m_roles.numbers = fromTags ? BandNumbers{3, 2, 1, 0, 0} : BandNumbers{1, 2, 3, 0, 0};
            m_unnamed.erase(m_unnamed.begin(), m_unnamed.begin() + 3);
        }
        if (!hasColours())
            return;
        m_unnamed.resize(std::min<std::size_t>(m_unnamed.size(), m_roles.has(RedEdge) ? 1 : 2));
        std::ranges::sort(m_unnamed, {}, [&](int number) { return m_samples.quantileOf(number, 0.5); });
        m_roles.numbers[Infrared] = m_unnamed.back();
        if (m_unnamed.size() == 2)
            m_roles.numbers[RedEdge] = m_unnamed.front();
        m_roles.doubt =
            Text::tr("Some of its bands have no names, and no usual order makes it look like a crop. They "
                     "are taken as %1.")
                .arg(orderText(m_roles.numbers));
    }

    void checkNames() {
        if (!m_roles.has(Red) || !m_roles.has(Infrared) || hasCropSpectrum(m_samples, m_roles.numbers))
            return;
        const std::vector<BandNumbers> orders = ordersThatFit(m_samples, lightBands());
        BandNumbers swapped = m_roles.numbers;
        std::swap(swapped[Red], swapped[Infrared]);
        if (orders.empty() && !showsCrop(m_samples, m_roles.numbers) && !showsCrop(m_samples, swapped))
            return;  // Bare soil says nothing either way.
        m_roles.doubt =
            Text::tr("Its bands are named %1, but a crop is brightest in the near infrared, and darker in "
                     "red than in green.")
                .arg(orderText(m_roles.numbers));
        if (!orders.empty())
            m_roles.doubt += ' ' + Text::tr("By their pixels they are %1.").arg(orderText(orders.front()));
    }

    void findWavebands() {
        // A colour picture from a drone that also has a multispectral camera is not of that camera's bands.
        if (!m_roles.has(Infrared) && m_roles.ndvi + m_roles.ndre == 0 && m_choice.camera == 0 && m_isBytes)
            m_camera = nullptr;
        m_roles.camera = m_camera == nullptr ? QString() : m_camera->label;
        for (const DroneBand band : kEachDroneBand)
            m_roles.wavebands[band] =
                wavebandOf(band, m_roles.has(band) ? nameOf(m_roles.numbers[band]).waveband : Waveband(),
                           m_camera, m_choice.camera > 0);
    }

    void judgeLook() {
        const GDALColorTable* palette = m_isBytes ? m_raster.GetRasterBand(1)->GetColorTable() : nullptr;
        for (int i = 0; palette != nullptr && i < palette->GetColorEntryCount(); ++i) {
            const GDALColorEntry& entry = *palette->GetColorEntry(i);
            m_roles.hasPalette = m_roles.hasPalette || entry.c1 != entry.c2 || entry.c2 != entry.c3;
        }
        const bool isSampled = std::ranges::max(m_roles.numbers) <= m_samples.count();
        if (m_roles.isBlind)
            m_roles.look = Look::Values;
        else if (m_roles.has(Infrared) || m_roles.has(RedEdge) ||
                 std::ranges::any_of(m_names, &BandName::isIndex))
            m_roles.look = Look::Spectral;
        else if (hasColours() && isSampled)
            m_roles.look =
                m_isBytes && m_samples.isColourRamp(m_roles.numbers) ? Look::ColourRamp : Look::Colours;
        else
            m_roles.look = m_roles.hasPalette ? Look::Colours : Look::Values;
        m_roles.couldBeHeights = m_roles.couldBeHeights || m_roles.look == Look::Values ||
                                 (m_unnamed.size() == lightBands().size() && !hasDefaultTags() &&
                                  !m_isBytes && m_unnamed.size() > 1);
    }

    /// Leaves reflect under 15% of green light, but in a picture's codes sunlit ones reach a quarter of
    /// white.
    void findWhite() {
        constexpr double kLeastGreenCode = 0.19;
        if (m_roles.has(Infrared) || (!m_isBytes && !hasColours()))
            return;
        double brightest = 0.0;
        for (const DroneBand band : {Blue, Green, Red})
            brightest = std::max(brightest, m_samples.quantileOf(m_roles.numbers[band], 0.999));
        const float white = m_isBytes || (brightest > 1.5 && brightest < 300.0) ? 255.0F
                            : brightest > 1.5                                   ? 65535.0F
                                                                                : 1.0F;
        const int green = m_roles.numbers[Green];
        const std::vector<double> leaves = m_samples.whereMostExceeds(green, m_roles.numbers[Red]);
        if (m_isBytes || (m_raster.GetRasterBand(green)->GetScale() == 1.0 && green < std::ssize(leaves) &&
                          leaves[static_cast<std::size_t>(green)] > kLeastGreenCode * white))
            m_roles.whiteOfCodes = white;
    }

    void checkReflectance() {
        for (const DroneBand band : kEachDroneBand) {
            const int number = m_roles.numbers[band];
            if (number == 0 || m_roles.look == Look::Values || m_roles.whiteOfCodes > 0.0F)
                continue;
            GDALRasterBand& source = *m_raster.GetRasterBand(number);
            const auto at = [&](double share) {
                return m_samples.quantileOf(number, share) * source.GetScale() + source.GetOffset();
            };
            // Far above 1 are percentages or a camera's counts, which only scale the ratios.
            if (at(0.05) < 0.0 || (at(0.95) > 1.1 && at(0.5) < 2.0 && band == Infrared)) {
                m_roles.assumptions
                    << Text::tr("Band %1 has reflectance from %L2 to %L3, and no surface lies outside 0 "
                                "to 1. Check the flight's calibration before trusting its numbers.")
                           .arg(number)
                           .arg(at(0.05), 0, 'g', 2)
                           .arg(at(0.95), 0, 'g', 3);
                return;
            }
        }
    }

    GDALDataset& m_raster;
    const QString& m_path;
    const BandChoice& m_choice;
    bool m_isBytes;
    const BandCamera* m_camera = nullptr;
    std::vector<BandName> m_names;
    std::vector<int> m_unnamed;
    Holds m_indexByFile = Holds::Unknown;
    BandSamples m_samples;
    BandRoles m_roles;
};

}  // namespace

BandRoles BandRoles::of(GDALDataset& raster, const QString& path, const QStringList& names,
                        const BandChoice& choice) {
    return RoleFinder(raster, path, names, choice).roles();
}

QStringList BandRoles::order(int count) const {
    QStringList words(count, "-");
    const auto name = [&](int number, const QString& word) {
        if (number > 0)
            words[number - 1] = word;
    };
    for (const DroneBand band : kEachDroneBand)
        name(numbers[band], keyOf(band).remove('_'));
    name(ndvi, "ndvi");
    name(ndre, "ndre");
    name(mask, "mask");
    return words;
}

}  // namespace fieldlight
