#pragma once

#include "core/input/leaves/sample_table.h"
#include "core/photo/photo_samples.h"

#include <functional>

namespace fieldlight {

/// How pigments are to be estimated from them.
struct FitOptions {
    bool calibrate = false;  ///< Learn from the rows that have lab values
    QString reference;       ///< The sample to give ratios to

    bool operator==(const FitOptions&) const = default;
};

/// The user's own leaves. The scene holds their values, so it does not need the files that they came from.
struct MeasuredLeaves {
    QList<Sheet> sheets;   ///< Of one table, as its cells were read
    TableOptions reading;  ///< What the user has said of its columns
    QList<PhotoSamples> photos;
    FitOptions fitting;

    [[nodiscard]] bool isEmpty() const { return sheets.isEmpty() && photos.isEmpty(); }
    /// In place of the one that is there.
    void setTable(const std::vector<Sheet>& table, const TableOptions& options = {});
    /// In place of what it has of the same file.
    void setPhoto(const PhotoSamples& photo);
    /// The table's rows, and then the photographs' leaves. A table of meter readings has no rows of its own,
    /// and gives those leaves their chlorophyll. Throws if the options do not fit the table.
    [[nodiscard]] SampleTable samples() const;

    bool operator==(const MeasuredLeaves&) const = default;
};

/// Calls `visit` for the name of each table and photograph. Pasted cells have one that is no path.
void forEachSource(MeasuredLeaves& leaves, const std::function<void(QString&)>& visit);

}  // namespace fieldlight
