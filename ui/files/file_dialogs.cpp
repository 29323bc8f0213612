#include "ui/files/file_dialogs.h"

#include "core/base/paths.h"
#include "core/formats/file_formats.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>

namespace fieldlight {

namespace {

QString chosenByUser(const QString& path) {
    trustShareOf(path);
    return path;
}

}  // namespace

bool mayReplace(QWidget* parent, const QString& path) {
    QMessageBox box(QMessageBox::Warning, Text::tr("Replace the file?"),
                    Text::tr("%1 already exists. Do you want to replace it?").arg(QFileInfo(path).fileName()),
                    QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

QString askForFolder(QWidget* parent, const QString& title) {
    return chosenByUser(QFileDialog::getExistingDirectory(parent, title));
}

void chooseFileFor(const Parameter& parameter, Document& document, QWidget* parent) {
    const QString rasters = formats::elevationRasters().filter();
    const QString shapes = formats::vectors().filter();
    const QString images = formats::aerialImages().filter();
    if (parameter.key == "dem") {
        Q_EMIT document.filesChosen(
            askForFiles(parent, Text::tr("An elevation file, or several tiles"), rasters), Use::Terrain);
        return;
    }
    const QMap<QString, std::pair<QString, std::optional<Use>>> kinds{
        {"plant",
         {FileFormats{Text::tr("Meshes and scans"),
                      formats::meshes().suffixes + formats::scanTexts().suffixes}
              .filter(),
          Use::Plant}},
        {"blades", {formats::tables().filter(), Use::Plant}},
        {"canopy", {formats::meshes().filter(), Use::Canopy}},
        {"boundary", {shapes, Use::Boundary}},
        {"zones", {shapes, Use::Zones}},
        {"features", {"OpenStreetMap (*.osm *.pbf);;" + shapes, Use::Features}},
        {"weather", {formats::weather().filter(), Use::Weather}},
        {"crop-model", {"DSSAT (*.OUT *.out)", Use::CropModel}},
        {"context", {rasters, {}}},
        {"plot-outlines", {shapes, {}}},
        {"flight", {images + ";;" + formats::tables().filter(), {}}}};
    const auto [filter, role] = kinds.value(parameter.key, {images, {}});
    const QString path = parameter.kind == Parameter::Kind::Folder
                             ? askForFolder(parent, parameter.label)
                             : askForFile(parent, parameter.label, filter);
    if (!path.isEmpty() && role) {
        Q_EMIT document.filesChosen({path}, *role);
    } else if (!path.isEmpty()) {
        Scene scene = document.scene();
        parameter.set(scene, path);
        document.open(scene);
    }
}

QString askForFile(QWidget* parent, const QString& title, const QString& filter) {
    return chosenByUser(
        QFileDialog::getOpenFileName(parent, title, {}, filter + ";;" + Text::tr("All files (*)")));
}

QStringList askForFiles(QWidget* parent, const QString& title, const QString& filter) {
    QStringList paths = QFileDialog::getOpenFileNames(
        parent, title, {}, filter.isEmpty() ? filter : filter + ";;" + Text::tr("All files (*)"));
    std::ranges::for_each(paths, trustShareOf);
    return paths;
}

QString askWhereToExport(QWidget* parent, const QString& title, const QString& filter, const QString& name) {
    QString path = askWhereToSave(parent, title, filter,
                                  QDir(QSettings().value("export/folder").toString()).absoluteFilePath(name));
    if (!path.isEmpty())
        QSettings().setValue("export/folder", QFileInfo(path).absolutePath());
    return path;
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
