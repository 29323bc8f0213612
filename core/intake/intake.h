#pragma once

#include "core/input/leaves/tissue_report.h"
#include "core/intake/file_parts.h"
#include "core/scene/scene_file.h"

namespace fieldlight {

/// A file that the user has handed over, or several that fill one role together: tiles, spectra, photographs,
/// or a drone map and its plots.
struct Arrival {
    Use role = Use::Terrain;
    QStringList paths;                     ///< Each may be FILE#PART
    std::optional<FileIdentity> identity;  ///< Of the first. Empty if it is damaged or of no known kind
    DroneFlight::Source flight;            ///< The scene may have had one of its two files already

    /// What `readContent` has found, as the role needs it. Terrain, meshes and shapes are read into the
    /// world.
    PartChoice choice;
    std::vector<Sheet> sheets;
    TissueReport report;
    std::vector<PhotoSamples> photos;  ///< With the leaves and the chart that were found in each
    QString problem;                   ///< Why it could not be read

    /// Tells the user what it was taken for.
    [[nodiscard]] QString note() const;
    /// Whether `withArrival` puts it in the scene. The others are shown in a panel of the window.
    [[nodiscard]] bool isForScene() const;
};

/// The roles that a picture can be drawn from, and those with the ones that need the window.
[[nodiscard]] QList<Use> rolesInPictures();
[[nodiscard]] QList<Use> allRoles();

/// Finds what each file is, and its role among `roles`. A file that suits none gets the first, whose reader
/// will say what is wrong. Hold `keepReadings()` meanwhile, so that no file is parsed twice.
[[nodiscard]] std::vector<Arrival> takeIn(const QStringList& paths, const Scene& scene,
                                          const QList<Use>& roles, const Progress& progress = {});

/// Sets `problem` where it would throw an Error.
void readContent(Arrival& arrival, const Progress& progress = {});

/// Units and axes that were set for the file that it replaces are forgotten.
[[nodiscard]] Scene withArrival(Scene scene, const Arrival& arrival);

/// `loadScene`, unless `readContent` has just done that.
[[nodiscard]] SavedScene readScene(const QString& path);

/// Throws if the table has no sample. If its file is of another kind, the message says what it is for.
void requireLeaves(const SampleTable& table);

}  // namespace fieldlight
