#pragma once

#include "core/base/grid.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QProcessEnvironment>
#include <QTemporaryDir>

namespace fieldlight::test {

[[nodiscard]] QByteArray contentsOf(const QString& path);

/// Every file under a folder, by its path within it.
[[nodiscard]] QMap<QString, QByteArray> filesIn(const QString& folder);

/// The cells of a plain comma-separated file, without its header.
[[nodiscard]] QList<QStringList> rowsOf(const QString& path);

[[nodiscard]] Grid<float> bandOf(const QString& path, int band = 1);

/// A folder that goes when the test ends.
class Scratch {
public:
    [[nodiscard]] QString operator/(const QString& name) const { return m_folder.filePath(name); }
    /// Returns the file's path.
    QString write(const QString& name, const QByteArray& bytes) const;  // NOLINT(modernize-use-nodiscard)
    /// `transform` is GDAL's; `crs` is anything that GDAL understands, or empty.
    [[nodiscard]] QString writeRaster(const QString& name, const Grid<float>& values,
                                      std::array<double, 6> transform, const QString& crs) const;
    [[nodiscard]] QStringList names() const;

private:
    QTemporaryDir m_folder;
};

struct Outcome {
    int exitCode = -1;
    QString output;
    QString errors;

    [[nodiscard]] QJsonObject json() const;
};

/// Runs any program, in a folder if one is given.
Outcome runProcess(const QStringList& command, const QStringList& settings = {}, const QString& folder = {});

/// The built program, or the one that FIELDLIGHT_TEST_PROGRAM names: an older one, say.
[[nodiscard]] QString programUnderTest();

/// Runs that. `settings` are NAME=VALUE, where an empty value removes the variable.
Outcome runFieldlight(const QStringList& arguments, const QStringList& settings = {});

/// Runs it in a folder. The words of `command` are quoted as for a shell, with double quotes.
Outcome runIn(const Scratch& folder, const QString& command);

/// A sloping field of 48 m by 48 m in UTM zone 15N, from 500000, 4600000.
QString writeSmallDem(const Scratch& folder, const QString& name, float fallM = 2.0F);

}  // namespace fieldlight::test
