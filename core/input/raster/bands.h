#pragma once

#include <QStringList>

#include <functional>
#include <optional>
#include <span>
#include <vector>

class GDALDataset;

namespace fieldlight {

/// One value for each cell, made from a raster's bands.
struct BandFormula {
    QString label;
    std::vector<int> bands;  ///< From 1
    std::function<float(std::span<const float>)> combine = [](std::span<const float> values) {
        return values[0];
    };
    QStringList notes{};
};

/// What a raster's bands are, by their names, wavelengths and colour interpretation.
class RasterBands {
public:
    enum class Role { Other, Blue, Green, Red, RedEdge, NearInfrared, Alpha };
    enum class Look {
        Values,      ///< One band, a grey picture, or bands that are not known
        Colours,     ///< Red, green and blue alone
        ColourRamp,  ///< A picture of values, in the colours of a legend
        Spectral,    ///< It has a band beyond the red, or an index
    };

    RasterBands(GDALDataset& raster, QString path);

    [[nodiscard]] Look look() const { return m_look; }
    /// From 1, or 0 if there is none.
    [[nodiscard]] int bandOf(Role role) const;
    /// Without an alpha band.
    [[nodiscard]] int count() const;
    /// Each band's name or number, and the indices that can be made.
    [[nodiscard]] QStringList choices() const;
    /// For a band's name or number, an index, or "ND(5,3)". With none, the likeliest. Throws if there is no
    /// such.
    [[nodiscard]] BandFormula formula(const QString& choice) const;
    /// Red, green and blue, or one band to be shown as grey.
    [[nodiscard]] BandFormula picture() const;
    /// How bands with no names were told apart.
    [[nodiscard]] const QStringList& assumptions() const { return m_assumptions; }

private:
    struct Band {
        QString name;
        QString unit;
        Role role = Role::Other;
        std::vector<float> sample{};  ///< Of cells all over it; NaN where there are no data
    };

    void tellUnnamedApart();
    [[nodiscard]] Look judgeLook(bool eightBit) const;
    [[nodiscard]] BandFormula single(int number) const;
    [[nodiscard]] BandFormula likeliest() const;
    [[nodiscard]] int bandCalled(const QString& name) const;
    [[nodiscard]] std::optional<BandFormula> index(const QString& name) const;

    QString m_path;
    std::vector<Band> m_bands;
    bool m_palette = false;
    Look m_look = Look::Values;
    QStringList m_assumptions;
};

/// Whether the text names a vegetation index, or chlorophyll.
[[nodiscard]] bool namesAnIndex(const QString& text);

/// Cells from all over a band, with NaN where it declares no data. Throws if they cannot be read.
[[nodiscard]] std::vector<float> sampleOfBand(GDALDataset& raster, int band, const QString& path);

[[noreturn]] void failAsDamaged(const QString& path);

}  // namespace fieldlight
