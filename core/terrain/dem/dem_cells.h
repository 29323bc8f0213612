#pragma once

#include "core/terrain/dem/georeference.h"

namespace fieldlight {

/// Which DEM to export, and what the user says about it.
struct DemSource {
    QStringList files;  ///< None for the sample field
    DemOptions options{};
    QString crs{};
};

/// A DEM's own cells, in its own order and never resampled. They are read as they are asked for.
class DemCells {
public:
    explicit DemCells(const DemSource& source, const Progress& progress = {});

    [[nodiscard]] const QString& label() const { return m_label; }
    [[nodiscard]] const Georeference& place() const { return m_place; }
    [[nodiscard]] const QStringList& warnings() const { return m_warnings; }
    [[nodiscard]] glm::ivec2 size() const { return m_size; }
    [[nodiscard]] glm::dvec2 cellM() const {
        return {glm::length(m_place.stepM[0]), glm::length(m_place.stepM[1])};
    }
    /// Whether its last column adjoins its first.
    [[nodiscard]] bool wraps() const { return m_place.globe && m_place.globe->wraps(m_size.x); }

    /// In metres, with NaN in gaps and beyond the edge. Any thread may ask. Throws if the file cannot be
    /// read.
    [[nodiscard]] Grid<float> read(glm::ivec2 corner, glm::ivec2 size) const;
    /// Goes through all of it, in pieces that suit the file.
    void forEachPiece(const Progress& progress,
                      const std::function<void(glm::ivec2 corner, const Grid<float>&)>& visit) const;

    /// Lets the whole program keep no more of its decoded files than a sweep over a DEM needs.
    static void keepLittleInMemory(const DemCells* dem = nullptr);

    /// Throws the Error for a DEM with too few cells that have data.
    [[noreturn]] void failAsEmpty() const;

private:
    void open(const DemSource& source, const Progress& progress);

    QString m_label;
    Georeference m_place;
    QStringList m_warnings;
    glm::ivec2 m_size{0};
    bool m_inStrips = false;  ///< Whether reading a window may mean decoding whole rows
    std::shared_ptr<const DemWindows> m_windows;
    Grid<float> m_sample;
};

}  // namespace fieldlight
