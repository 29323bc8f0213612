#include "tests/support/files.h"

#include "core/base/files.h"
#include "core/base/gdal_file.h"
#include "core/base/paths.h"

#include <QDirIterator>
#include <QJsonDocument>
#include <QTest>

namespace fieldlight::test {

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QMap<QString, QByteArray> filesIn(const QString& folder) {
    QMap<QString, QByteArray> files;
    for (QDirIterator each(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
         each.hasNext();) {
        const QString path = each.next();
        files[QDir(folder).relativeFilePath(path)] = contentsOf(path);
    }
    return files;
}

QList<QStringList> rowsOf(const QString& path) {
    QList<QStringList> rows;
    for (const QString& line : QString::fromUtf8(contentsOf(path)).split('\n', Qt::SkipEmptyParts).mid(1))
        rows << line.trimmed().split(',');
    return rows;
}

Grid<float> bandOf(const QString& path, int band) {
    const GdalSession gdal;
    const GDALDatasetUniquePtr raster = openRaster(path);
    if (!raster || band > raster->GetRasterCount())
        throw std::runtime_error("No such band in " + path.toStdString());
    Grid<float> values(raster->GetRasterXSize(), raster->GetRasterYSize());
    if (raster->GetRasterBand(band)->RasterIO(GF_Read, 0, 0, values.columns(), values.rows(),
                                              values.cells().data(), values.columns(), values.rows(),
                                              GDT_Float32, 0, 0) != CE_None)
        throw std::runtime_error("Could not read " + path.toStdString());
    return values;
}

QString Scratch::write(const QString& name, const QByteArray& bytes) const {
    QDir().mkpath(QFileInfo(*this / name).path());
    writeAtomically(*this / name, bytes);
    return *this / name;
}

QString Scratch::writeRaster(const QString& name, const Grid<float>& values, std::array<double, 6> transform,
                             const QString& crs) const {
    const GdalSession gdal;
    const GDALDatasetUniquePtr raster(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
        qUtf8Printable(*this / name), values.columns(), values.rows(), 1, GDT_Float32, nullptr));
    raster->SetGeoTransform(transform.data());
    OGRSpatialReference reference;
    if (reference.SetFromUserInput(qUtf8Printable(crs)) == OGRERR_NONE)
        raster->SetSpatialRef(&reference);
    std::vector<float> cells = values.cells();
    if (raster->GetRasterBand(1)->RasterIO(GF_Write, 0, 0, values.columns(), values.rows(), cells.data(),
                                           values.columns(), values.rows(), GDT_Float32, 0, 0) != CE_None)
        throw std::runtime_error("Could not write " + name.toStdString());
    return *this / name;
}

QStringList Scratch::names() const {
    return QDir(m_folder.path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
}

QJsonObject Outcome::json() const {
    return QJsonDocument::fromJson(output.toUtf8()).object();
}

QString programUnderTest() {
    return qEnvironmentVariable("FIELDLIGHT_TEST_PROGRAM", FIELDLIGHT_PROGRAM);
}

Outcome runFieldlight(const QStringList& arguments, const QStringList& settings) {
    return runProcess(QStringList(programUnderTest()) + arguments, settings);
}

Outcome runIn(const Scratch& folder, const QString& command) {
    return runProcess(QStringList(programUnderTest()) + QProcess::splitCommand(command), {}, folder / ".");
}

QString writeSmallDem(const Scratch& folder, const QString& name, float fallM) {
    Grid<float> heights(24, 24);
    for (int y = 0; y < heights.rows(); ++y) {
        for (int x = 0; x < heights.columns(); ++x)
            heights(x, y) = 300.0F + fallM * static_cast<float>(x * x + 9 * y) / 736.0F;
    }
    return folder.writeRaster(name, heights, {500000, 2, 0, 4600048, 0, -2}, "EPSG:32615");
}

namespace {

/// Wine starts a Linux program, but gives no pipe to it and cannot wait for it. So a script leaves the
/// outcome in files.
Outcome runOutsideWine(const QStringList& command) {
    const Scratch scratch;
    const auto quoted = [](QString word) { return '\'' + word.remove("Z:").replace('\'', R"('\'')") + "' "; };
    QString line;
    for (const QString& word : command)
        line += quoted(word);
    const QString script = scratch.write("run", QString("cd %1; %2 >out 2>err; echo $? >part; mv part code")
                                                    .arg(quoted(scratch / ""), line)
                                                    .toUtf8());
    if (!QProcess::startDetached("Z:/bin/sh", {script.mid(2)}) ||
        !QTest::qWaitFor([&] { return QFile::exists(scratch / "code"); }, 600000))
        return {};
    return {.exitCode = contentsOf(scratch / "code").trimmed().toInt(),
            .output = QString::fromUtf8(contentsOf(scratch / "out")),
            .errors = QString::fromUtf8(contentsOf(scratch / "err"))};
}

}  // namespace

Outcome runProcess(const QStringList& command, const QStringList& settings, const QString& folder) {
    if (hasWindowsPaths() && !command.front().endsWith(".exe"))
        return runOutsideWine(command);
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const QString& setting : settings) {
        if (setting.endsWith('='))
            environment.remove(setting.chopped(1));
        else
            environment.insert(setting.section('=', 0, 0), setting.section('=', 1));
    }
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
    process.start(command.front(), command.mid(1));
    const bool ended = process.waitForFinished(600000) && process.exitStatus() == QProcess::NormalExit;
    return {.exitCode = ended ? process.exitCode() : -1,
            .output = QString::fromUtf8(process.readAllStandardOutput()),
            .errors = QString::fromUtf8(process.readAllStandardError())};
}

}  // namespace fieldlight::test
