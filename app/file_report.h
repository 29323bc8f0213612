#pragma once

#include "app/arguments.h"

#include <QJsonObject>

namespace fieldlight {

/// What `info` says of one file.
struct FileReport {
    QJsonObject json;
    QString text;
    QStringList assumptions;  ///< Those that are not among the warnings are printed with the text
    QStringList warnings;

    void add(const QString& key, const QJsonValue& value, const QString& label, const QString& words);
};

/// For polygons, maps of the land, points, imagery and pictures.
[[nodiscard]] FileReport reportOnPolygons(const QString& name, const Arguments& arguments);
[[nodiscard]] FileReport reportOnLand(const QString& name, const Arguments& arguments);
[[nodiscard]] FileReport reportOnPoints(const QString& name, const Arguments& arguments);
[[nodiscard]] FileReport reportOnImagery(const QString& name, const Arguments& arguments);
[[nodiscard]] FileReport reportOnPicture(const QString& name, const Arguments& arguments);

/// Adds the size, heights and place of the ground.
void addGround(FileReport& report, const DemFacts& dem);

}  // namespace fieldlight
