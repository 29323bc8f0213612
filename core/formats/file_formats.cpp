#include "core/formats/file_formats.h"

#include "core/base/text.h"

#include <QFileInfo>

namespace fieldlight {

bool FileFormats::match(const QString& path) const {
    return suffixes.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

QStringList FileFormats::patterns() const {
    return ("*." + suffixes.join(" *.")).split(' ');
}

QString FileFormats::filter() const {
    return label + " (" + patterns().join(' ') + ')';
}

namespace formats {

FileFormats tables() {
    return {Text::tr("Tables"), {"csv", "tsv", "tab", "txt", "xlsx", "xlsm", "xls", "ods"}};
}

FileFormats weather() {
    return {Text::tr("Weather"), tables().suffixes + QStringList{"wth", "WTH", "met"}};
}

FileFormats spectra() {
    return {Text::tr("Spectra"), {"asd", "sig", "sed"}};
}

FileFormats measuredLeaves() {
    return {Text::tr("Tables and spectra"), tables().suffixes + spectra().suffixes << "zip"};
}

FileFormats meshes() {
    return {Text::tr("Meshes"),
            {"obj", "ply", "stl", "gltf", "glb", "fbx", "dae", "3ds", "off", "x3d", "3mf"}};
}

FileFormats scanTexts() {
    return {Text::tr("Scans as text"), {"txt", "xyz", "pts", "asc", "csv"}};
}

FileFormats vectors() {
    return {Text::tr("Polygons"),
            {"geojson", "json", "shp", "gpkg", "kml", "kmz", "fgb", "gpx", "zip", "xml"}};
}

FileFormats elevationTiles() {
    return {Text::tr("Elevation rasters"),
            tiff().suffixes + QStringList{"img", "asc", "hgt", "dem", "bil", "flt"}};
}

FileFormats elevationRasters() {
    return {Text::tr("Elevation rasters and points"),
            elevationTiles().suffixes +
                QStringList{"xyz", "adf", "vrt", "nc", "gpkg", "png", "zip", "las", "csv", "txt", "shp"}};
}

FileFormats photographs() {
    return {pictures().label, pictures().suffixes + tiff().suffixes + QStringList{"webp", "heic", "heif"}};
}

FileFormats aerialImages() {
    return {pictures().label, photographs().suffixes << "jp2"};
}

FileFormats valueMaps() {
    return {Text::tr("Rasters and points"),
            elevationTiles().suffixes + tables().suffixes + vectors().suffixes};
}

FileFormats sceneCarriers() {
    return {Text::tr("Scenes and exported pictures"), scenes().suffixes << "png"};
}

FileFormats scenes() {
    return {Text::tr("Scenes"), {"fieldlight"}};
}

FileFormats pictures() {
    return {Text::tr("Pictures"), {"png", "jpg", "jpeg"}};
}

FileFormats figures() {
    return {Text::tr("Figures"), QStringList("pdf") + pictures().suffixes};
}

FileFormats tiff() {
    return {"TIFF", {"tif", "tiff"}};
}

FileFormats terrainMeshes() {
    return {meshes().label, {"ply", "obj", "glb"}};
}

FileFormats plantMeshes() {
    return {meshes().label, {"glb"}};
}

}  // namespace formats
}  // namespace fieldlight
