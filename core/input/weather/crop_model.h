#pragma once

#include <QDate>
#include <QStringList>

#include <vector>

namespace fieldlight {

/// One day of a DSSAT run.
struct ModelledDay {
    QDate date;
    double leafTips = 0.0;  ///< L#SD
    int phase = 0;          ///< GSTD: CERES-Maize's 4 starts at silking
    double leafAreaIndex = 0.0;
    double nitrogenStress = 0.0;  ///< NSTD: 0 for none
};

struct CropModelRun {
    QString source;
    QDate planted;
    std::vector<ModelledDay> days;  ///< In order, and at least two
    QStringList notes;
};

/// By the first bytes of a file.
[[nodiscard]] bool isCropModel(const QByteArray& start);

/// The numbers of the runs in DSSAT's PlantGro.OUT.
[[nodiscard]] QStringList runsInCropModel(const QString& path);

/// `name` is FILE, for its first run, or FILE#RUN, by the run's number or name.
[[nodiscard]] CropModelRun readCropModel(const QString& name);

}  // namespace fieldlight
