#include "ui/files/file_dialogs.h"

#include "core/base/file_formats.h"
#include "core/input/mesh/mesh_file.h"
#include "core/scene/open_file.h"
#include "ui/files/file_parts.h"

#include <QFileDialog>
#include <QMessageBox>

namespace fieldlight {

bool mayReplace(QWidget* parent, const QString& path) {
    QMessageBox box(QMessageBox::Warning, Text::tr("Replace the file?"),
                    Text::tr("%1 already exists. Do you want to replace it?").arg(QFileInfo(path).fileName()),
                    QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

QString askForFolder(QWidget* parent, const QString& title) {
    return QFileDialog::getExistingDirectory(parent, title);
}

void chooseFileFor(const Parameter& parameter, Document& document, QWidget* parent) {
    const QString meshes = formats::meshes().filter();
    const QString shapes = formats::vectors().filter();
    const std::map<QString, std::pair<FileRole, QString>> kinds{

        {"plant", {FileRole::Plant, meshes}},
        {"canopy", {FileRole::Canopy, meshes}},
        {"boundary", {FileRole::Boundary, shapes}},
        {"zones", {FileRole::Zones, shapes}}};
    const QString rasters = formats::elevationRasters().filter();
    if (parameter.key == "dem") {
        const QStringList tiles =
            QFileDialog::getOpenFileNames(parent, Text::tr("An elevation file, or several tiles"), {},
                                          rasters + ";;" + Text::tr("All files (*)"));
        if (!tiles.isEmpty())
            document.open(withFiles(document.scene(), tiles, FileRole::Terrain));
        return;
    }
    const auto kind = kinds.find(parameter.key);
    const std::map<QString, QString> filters{
        {"context", rasters},
        {"plot-outlines", shapes},
        {"flight", formats::aerialImages().filter() + ";;" + formats::tables().filter()}};
    const QString others =
        filters.contains(parameter.key) ? filters.at(parameter.key) : formats::aerialImages().filter();
    const QString path =
        parameter.kind == Parameter::Kind::Folder
            ? askForFolder(parent, parameter.label)
            : askForFile(parent, parameter.label, kind == kinds.end() ? others : kind->second.second);
    if (path.isEmpty())
        return;
    Scene scene = document.scene();
    try {
        if (kind == kinds.end())
            parameter.set(scene, path);
        else if (const QString name = askWhichPart(parent, path, kind->second.first); !name.isEmpty())
            scene = withFile(scene, name, kind->second.first);
        document.open(scene);
    } catch (const Error& error) {
        Q_EMIT document.failed(messageOf(error));
    }
}

QString askForFile(QWidget* parent, const QString& title, const QString& filter) {
    return QFileDialog::getOpenFileName(parent, title, {}, filter + ";;" + Text::tr("All files (*)"));
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& filter,
                       const QString& suggestion) {
    // Given a default suffix, Qt adds it after GNOME's dialog has asked about the name without it.
    for (QString name = suggestion;;) {
        QFileDialog dialog(parent, title, {}, filter);
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.selectFile(name);
        name = dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
        if (name.isEmpty() || !QFileInfo(name).suffix().isEmpty())
            return name;
        name += (name.endsWith('.') ? "" : ".") + QFileInfo(suggestion).suffix();
        if (!QFileInfo::exists(name) || mayReplace(parent, name))
            return name;
    }
}

}  // namespace fieldlight
