#include "ui/file_dialogs.h"

#include "core/import/mesh_file.h"
#include "core/scene/open_file.h"

#include <QFileDialog>

namespace fieldlight {

QString askForFolder(QWidget* parent, const QString& title) {
    return QFileDialog::getExistingDirectory(parent, title);
}

void chooseFileFor(const Parameter& parameter, Document& document, QWidget* parent) {
    const QString meshes = Text::tr("Meshes (%1)").arg("*." + meshSuffixes().join(" *."));
    const QString shapes = Text::tr("Polygons (%1)").arg("*.geojson *.json *.shp *.zip *.gpkg *.kml *.kmz");
    const std::map<QString, std::pair<FileRole, QString>> kinds{

        {"plant", {FileRole::Plant, meshes}},
        {"canopy", {FileRole::Canopy, meshes}},
        {"boundary", {FileRole::Boundary, shapes}},
        {"zones", {FileRole::Zones, shapes}}};
    const QString rasters =
        Text::tr("Elevation rasters (%1)")
            .arg(
                "*.tif *.tiff *.asc *.hgt *.xyz *.img *.dem *.bil *.flt *.adf *.vrt *.nc *.gpkg *.png *.zip");
    if (parameter.key == "dem") {
        const QStringList tiles =
            QFileDialog::getOpenFileNames(parent, Text::tr("An elevation file, or several tiles"), {},
                                          rasters + ";;" + Text::tr("All files (*)"));
        if (!tiles.isEmpty())
            document.open(withFiles(document.scene(), tiles, FileRole::Terrain));
        return;
    }
    const auto kind = kinds.find(parameter.key);
    const QString others =
        parameter.key == "context"
            ? rasters
            : Text::tr("Pictures (%1)").arg("*.tif *.tiff *.png *.jpg *.jpeg *.jp2 *.webp");
    const QString path =
        parameter.kind == Parameter::Kind::Folder
            ? askForFolder(parent, parameter.label)
            : askForFile(parent, parameter.label, kind == kinds.end() ? others : kind->second.second);
    if (path.isEmpty())
        return;
    Scene scene = document.scene();
    if (kind == kinds.end())
        parameter.set(scene, path);
    else
        scene = withFile(scene, path, kind->second.first);
    document.open(scene);
}

QString askForFile(QWidget* parent, const QString& title, const QString& filter) {
    return QFileDialog::getOpenFileName(parent, title, {}, filter + ";;" + Text::tr("All files (*)"));
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& filter,
                       const QString& suggestion) {
    QFileDialog dialog(parent, title, {}, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog.selectFile(suggestion);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

}  // namespace fieldlight
