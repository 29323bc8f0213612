#include "ui/file_dialogs.h"

#include "core/import/mesh_file.h"
#include "core/scene/open_file.h"

#include <QFileDialog>

namespace fieldlight {

QString askForFolder(QWidget* parent, const QString& title) {
    return QFileDialog::getExistingDirectory(parent, title);
}

void chooseFileFor(const Parameter& parameter, Document& document, QWidget* parent) {
    if (parameter.kind == Parameter::Kind::Folder) {
        const QString folder = askForFolder(parent, parameter.label);
        if (folder.isEmpty())
            return;
        Scene scene = document.scene();
        parameter.set(scene, folder);
        document.open(scene);
        return;
    }
    const bool terrain = parameter.group == Group::Terrain;
    const QString filter = terrain ? Text::tr("Elevation rasters (%1)")
                                         .arg("*.tif *.tiff *.asc *.hgt *.xyz *.img *.dem *.bil *.flt *.adf "
                                              "*.vrt *.nc *.gpkg *.png *.zip")
                                   : Text::tr("Meshes (%1)").arg("*." + meshSuffixes().join(" *."));
    const QString path = askForFile(parent, parameter.label, filter);
    if (!path.isEmpty())
        document.open(withFile(document.scene(), path,
                               terrain ? FileRole::Terrain
                                       : (parameter.key == "canopy" ? FileRole::Canopy : FileRole::Plant)));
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
