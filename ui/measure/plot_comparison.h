#pragma once

#include "core/plots/plot_status.h"
#include "ui/view/render_thread.h"

#include <QWidget>

class QLabel;

namespace fieldlight {

class ChartView;

/// One real plot, beside the simulated one and the plate of its plant, over its course through the flights.
class PlotComparison : public QWidget {
    Q_OBJECT

public:
    explicit PlotComparison(RenderThread& thread, QWidget* parent = nullptr);

    void showPlot(const std::shared_ptr<const PlotStudy>& study, std::size_t plot, const Scene& scene);
    void clear();

private:
    void showPicture(std::size_t slot, const QImage& picture, int request);

    RenderThread& m_thread;
    QLabel* m_caption;
    ChartView* m_course;
    std::array<QLabel*, 3> m_pictures{};
    /// The latest. The render thread skips any other.
    std::shared_ptr<std::atomic<int>> m_request = std::make_shared<std::atomic<int>>(0);
};

}  // namespace fieldlight
