#pragma once

#include "core/input/raster/band_roles.h"

#include <functional>
#include <optional>
#include <span>
#include <vector>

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

/// The values and the pictures that can be made from a raster's bands.
class RasterBands {
public:
    /// `files` are the names of those that it was stacked from.
    RasterBands(GDALDataset& raster, QString path, const QStringList& files = {});

    [[nodiscard]] const BandRoles& roles() const { return m_roles; }
    /// Without an alpha band.
    [[nodiscard]] int count() const;
    /// Each band's name or number, and the indices that can be made.
    [[nodiscard]] QStringList choices() const;
    /// For a band's name or number, an index, or "ND(5,3)". With none, the likeliest. Throws if there is no
    /// such.
    [[nodiscard]] BandFormula formula(const QString& choice) const;
    /// Red, green and blue, or one band to be shown as grey.
    [[nodiscard]] BandFormula picture() const;
    /// How its bands were told apart, and what is in doubt.
    [[nodiscard]] QStringList assumptions() const;

private:
    struct Band {
        QString name;
        QString unit;
    };

    /// From 1, or 0 if there is none.
    [[nodiscard]] int bandOf(DroneBand band) const { return m_roles.isBlind ? 0 : m_roles.numbers[band]; }
    /// Its own name, or else its part's, or else its number.
    [[nodiscard]] QString nameOf(int number) const;
    [[nodiscard]] BandFormula single(int number) const;
    [[nodiscard]] BandFormula likeliest() const;
    [[nodiscard]] int bandCalled(const QString& name) const;
    [[nodiscard]] std::optional<BandFormula> index(const QString& name) const;

    QString m_path;
    std::vector<Band> m_bands;
    BandRoles m_roles;
};

}  // namespace fieldlight
