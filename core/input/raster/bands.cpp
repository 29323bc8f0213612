#include "core/input/raster/bands.h"

#include "core/base/error.h"
#include "core/base/gdal_file.h"
#include "core/input/values/screening.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace fieldlight {
namespace {

using BandValues = std::span<const float>;

float normalisedDifference(BandValues v) {
    return (v[0] - v[1]) / (v[0] + v[1]);
}

struct VegetationIndex {
    QString name;
    std::vector<DroneBand> roles;
    float (*of)(BandValues);
};

/// All are ratios, so that they do not depend on how the bands are scaled.
const std::vector<VegetationIndex>& vegetationIndices() {
    static const std::vector<VegetationIndex> all{
        {.name = "NDVI", .roles = {Infrared, Red}, .of = normalisedDifference},
        {.name = "NDRE", .roles = {Infrared, RedEdge}, .of = normalisedDifference},
        {.name = "GNDVI", .roles = {Infrared, Green}, .of = normalisedDifference},
        {.name = "CIre", .roles = {Infrared, RedEdge}, .of = [](BandValues v) { return v[0] / v[1] - 1.0F; }},
        {.name = "NGRDI", .roles = {Green, Red}, .of = normalisedDifference},
        {.name = "GLI",
         .roles = {Green, Red, Blue},
         .of = [](BandValues v) { return (2.0F * v[0] - v[1] - v[2]) / (2.0F * v[0] + v[1] + v[2]); }},
        {.name = "VARI", .roles = {Green, Red, Blue}, .of = [](BandValues v) {
             return (v[0] - v[1]) / (v[0] + v[1] - v[2]);
         }}};
    return all;
}

}  // namespace

RasterBands::RasterBands(GDALDataset& raster, QString path, const QStringList& files)
    : m_path(std::move(path)), m_roles(BandRoles::of(raster, m_path, files)) {
    for (GDALRasterBand* band : raster.GetBands())
        m_bands.push_back({.name = QString::fromUtf8(band->GetDescription()).simplified(),
                           .unit = QString::fromUtf8(band->GetUnitType())});
}

int RasterBands::count() const {
    return static_cast<int>(m_bands.size()) - (m_roles.mask > 0 ? 1 : 0);
}

QStringList RasterBands::assumptions() const {
    if (m_roles.isBlind)
        return {};
    return m_roles.doubt.isEmpty() ? m_roles.assumptions : m_roles.assumptions + QStringList(m_roles.doubt);
}

QString RasterBands::nameOf(int number) const {
    QString name = m_bands[static_cast<std::size_t>(number - 1)].name;
    for (const DroneBand band : kEachDroneBand)
        name = name.isEmpty() && bandOf(band) == number ? keyOf(band).remove('_') : name;
    return name.isEmpty() ? QString::number(number) : name;
}

QStringList RasterBands::choices() const {
    QStringList names;
    for (const VegetationIndex& each : vegetationIndices()) {
        if (index(each.name) && bandCalled(each.name) == 0)
            names << each.name;
    }
    for (int number = 1; number <= std::ssize(m_bands); ++number) {
        if (number != m_roles.mask)
            names << nameOf(number);
    }
    return names;
}

int RasterBands::bandCalled(const QString& name) const {
    for (std::size_t i = 0; i < m_bands.size(); ++i) {
        if (m_bands[i].name.compare(name, Qt::CaseInsensitive) == 0)
            return static_cast<int>(i) + 1;
    }
    if (const int number = name.toInt(); number >= 1 && number <= std::ssize(m_bands))
        return number;
    const std::optional<DroneBand> band = BandName::of(name).band;
    return band ? bandOf(*band) : 0;
}

std::optional<BandFormula> RasterBands::index(const QString& name) const {
    static const QRegularExpression ofTwo(R"(^(\w*)\((.+),(.+)\)$)");
    BandFormula formula{.label = name, .bands = {}, .notes = assumptions()};
    if (const QRegularExpressionMatch match = ofTwo.match(name); match.hasMatch())
        formula = {
            .label = match.captured(1),
            .bands = {bandCalled(match.captured(2).trimmed()), bandCalled(match.captured(3).trimmed())},
            .combine = normalisedDifference};
    for (const VegetationIndex& each : vegetationIndices()) {
        if (each.name.compare(name, Qt::CaseInsensitive) != 0)
            continue;
        formula.label = each.name;
        formula.combine = each.of;
        for (const DroneBand role : each.roles)
            formula.bands.push_back(bandOf(role));
        if (m_bands.size() > kDroneBands + 1 && std::ranges::min(formula.bands) > 0) {
            QStringList used;
            for (const int number : formula.bands)
                used << nameOf(number);
            formula.notes << Text::tr("%1 is made of these bands: %2.").arg(each.name, used.join(", "));
        }
    }
    return formula.bands.empty() || std::ranges::min(formula.bands) == 0 ? std::nullopt
                                                                         : std::optional(formula);
}

BandFormula RasterBands::single(int number) const {
    const Band& band = m_bands[static_cast<std::size_t>(number - 1)];
    QString label = band.name.isEmpty() ? QFileInfo(m_path).completeBaseName() : band.name;
    if (band.name.isEmpty() && count() > 1 && m_roles.look != BandRoles::Look::Values)
        label += ' ' + nameOf(number);
    return {.label = band.unit.isEmpty() || label.contains('(') ? label : label + " (" + band.unit + ')',
            .bands = {number}};
}

BandFormula RasterBands::likeliest() const {
    const QString others =
        Text::tr("To choose, write FILE#BAND with one of: %1.").arg(choices().mid(0, 20).join(", "));
    BandFormula formula = single(1);
    const auto chlorophyll = std::find_if(m_bands.begin(), m_bands.end(), [](const Band& band) {
        return parameterKeyOf(readMapHeader(band.name).meaning) == "cab";
    });
    if (count() == 1 || (m_roles.look == BandRoles::Look::Values && bandOf(Red) > 0))
        return formula;
    if (chlorophyll != m_bands.end())
        formula = single(static_cast<int>(chlorophyll - m_bands.begin()) + 1);
    else if (bandCalled("NDVI") > 0 || index("NDVI"))
        formula = this->formula("NDVI");
    else if (m_roles.look != BandRoles::Look::Values || count() > 2)
        throw Error(m_path,
                    Text::tr("It has %1 bands, and does not say which holds the values.").arg(count()) + ' ' +
                        others +
                        (m_roles.look == BandRoles::Look::Values
                             ? ' ' + Text::tr("For the NDVI of bands 5 and 3, write FILE#NDVI(5,3).")
                             : QString()));
    formula.notes
        << Text::tr("Of its %1 bands, \"%2\" is used.").arg(QString::number(count()), formula.label) + ' ' +
               others;
    return formula;
}

BandFormula RasterBands::formula(const QString& choice) const {
    if (m_roles.look == BandRoles::Look::ColourRamp && choice.toInt() == 0)
        throw Error(m_path,
                    Text::tr("This is a colour picture of an index, and its values cannot be read from the "
                             "colours. Export the index itself, as a GeoTIFF with one band."));
    if (choice.isEmpty()) {
        BandFormula found = likeliest();
        if (m_roles.hasPalette)
            found.notes << Text::tr("It is a colour picture with a palette. The palette's numbers are used, "
                                    "and may not rise with the values.");
        return found;
    }
    if (const int number = bandCalled(choice); number > 0 && !choice.contains(','))
        return single(number);
    if (const std::optional<BandFormula> found = index(choice))
        return *found;
    if (count() == 1 && m_bands[0].name.isEmpty()) {
        BandFormula only = single(1);
        only.label = choice;
        only.notes << Text::tr("Its one band has no name, and is taken to be \"%1\".").arg(choice);
        if (choice.toInt() == 0)
            return only;
    }
    throw Error(m_path, Text::tr("It has no band \"%1\", nor the bands to make that of. Choose one of: %2.")
                                .arg(choice, choices().mid(0, 20).join(", ")) +
                            ' ' + Text::tr("For the NDVI of bands 5 and 3, write FILE#NDVI(5,3)."));
}

BandFormula RasterBands::picture() const {
    BandFormula formula{.bands = {bandOf(Red), bandOf(Green), bandOf(Blue)}};
    if (formula.bands[0] > 0 && formula.bands[1] > 0 && formula.bands[2] == 0) {
        formula.bands[2] = formula.bands[0];
        formula.notes << Text::tr("It has no blue band, so the red one stands in for it.");
    } else if (std::ranges::min(formula.bands) == 0) {
        formula.bands = count() >= 3 ? std::vector{1, 2, 3} : std::vector{1};
        if (count() >= 3)
            formula.notes << Text::tr(
                "Its bands are not named red, green and blue, so the first three are shown as those.");
    }
    return formula;
}

}  // namespace fieldlight
