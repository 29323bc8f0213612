#pragma once

#include "core/plots/plot_status.h"
#include "ui/files/jobs.h"
#include "ui/view/viewport.h"

class QComboBox;
class QLabel;
class QPushButton;

namespace fieldlight {

class PlotComparison;
class PlotsModel;
class ResultTable;

/// Judges the scene's drone flight: the verdict, each plot's status on the map and in a table, and the
/// exports.
class PlotsPanel : public QWidget {
    Q_OBJECT

public:
    PlotsPanel(Document& document, Viewport& viewport, Jobs& jobs, QWidget* parent = nullptr);

    /// Null until a flight has been read and judged.
    [[nodiscard]] const PlotStudy* study() const { return m_study.get(); }

Q_SIGNALS:
    /// There is a new flight to show.
    void opened();

private:
    void layOut();
    void follow();
    void read(const DroneFlight::Source& source);
    void judge();
    void markOnMap();
    void selectAt(const QPointF& place);
    void showSelected();
    void openExample();
    void editSettings();
    void editBands();
    void save(const QString& filter, const QString& suggestion);

    Document& m_document;
    Viewport& m_viewport;
    Jobs& m_jobs;
    DroneFlight m_asked;
    Scene m_judgedIn;
    std::size_t m_shownFlight = 0;
    std::optional<Flight> m_flight;
    std::shared_ptr<const PlotStudy> m_study;
    std::vector<Zone> m_outlines;  ///< In world space, one for each plot
    std::weak_ptr<const Ground> m_outlinedOn;
    bool m_editing = false;  ///< The settings are open, so nothing is read yet

    QLabel* m_verdict;
    QLabel* m_remarks;
    QComboBox* m_reference;
    PlotsModel* m_model;
    ResultTable* m_table;
    PlotComparison* m_comparison;
    QList<QPushButton*> m_needStudy;
    QPushButton* m_bands = nullptr;
    QPushButton* m_asZones = nullptr;
};

}  // namespace fieldlight
