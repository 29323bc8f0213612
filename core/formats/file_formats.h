#pragma once

#include <QStringList>

namespace fieldlight {

/// File formats that serve one purpose. Readers, writers and file dialogs all take them from here.
struct FileFormats {
    QString label;
    QStringList suffixes;  ///< In lower case, without the dot

    /// Whether the name ends in one of them.
    [[nodiscard]] bool match(const QString& path) const;
    /// As `*.tif`.
    [[nodiscard]] QStringList patterns() const;
    /// For a file dialog.
    [[nodiscard]] QString filter() const;
};

namespace formats {

// Read
[[nodiscard]] FileFormats tables();
[[nodiscard]] FileFormats weather();
[[nodiscard]] FileFormats spectra();
[[nodiscard]] FileFormats measuredLeaves();
[[nodiscard]] FileFormats meshes();
/// Points or triangles as lines of numbers.
[[nodiscard]] FileFormats scanTexts();
[[nodiscard]] FileFormats vectors();
/// Those that count where a folder stands for the tiles in it.
[[nodiscard]] FileFormats elevationTiles();
[[nodiscard]] FileFormats elevationRasters();
[[nodiscard]] FileFormats photographs();
[[nodiscard]] FileFormats aerialImages();
[[nodiscard]] FileFormats valueMaps();
[[nodiscard]] FileFormats sceneCarriers();

// Written
[[nodiscard]] FileFormats scenes();
[[nodiscard]] FileFormats pictures();
[[nodiscard]] FileFormats figures();
[[nodiscard]] FileFormats tiff();
[[nodiscard]] FileFormats terrainMeshes();
[[nodiscard]] FileFormats plantMeshes();

}  // namespace formats
}  // namespace fieldlight
