#include "ui/measure/plot_comparison.h"

#include "core/jobs/exports.h"
#include "core/plots/flight_input.h"
#include "core/plots/plot_courses.h"
#include "core/plots/plot_pictures.h"
#include "ui/controls/chart_view.h"

#include <QCoreApplication>
#include <QGridLayout>
#include <QLabel>
#include <QPointer>

namespace fieldlight {
namespace {

constexpr int kComparisonPx = 108;

/// The middle of the plot, square, and how wide that is.
std::pair<QImage, double> measuredPicture(const PlotStudy& study, std::size_t plot) {
    constexpr double kUsualM = 5.0;
    if (study.input.plots[plot].pixelsInside <= 0)
        return {{}, kUsualM};
    const DroneMap map(study.input.sourceOf(study.input.plots[plot]));
    const QRect around = pixelsAround(std::span(study.input.plots).subspan(plot, 1), map, 0.0);
    const double pixelM = std::sqrt(std::abs(glm::determinant(map.toMetres().steps * map.toMap().steps)));
    const int side =
        std::max(1, std::min({around.width(), around.height(), roundToInt(2.0 * kUsualM / pixelM)}));
    QRect middle(0, 0, side, side);
    middle.moveCenter(around.center());
    return {pictureOfMap(map, middle & map.bounds(), 4 * kComparisonPx, study, study.statuses[plot].flight),
            side * pixelM};
}

}  // namespace

PlotComparison::PlotComparison(RenderThread& thread, QWidget* parent)
    : QWidget(parent), m_thread(thread), m_caption(new QLabel), m_course(new ChartView("plotCourse")) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(3);
    m_caption->setObjectName("plotCaption");
    m_caption->setTextFormat(Qt::PlainText);
    m_caption->setWordWrap(true);
    grid->addWidget(m_caption, 0, 0, 1, 4);
    const QStringList titles{tr("Measured"), tr("Simulated"), tr("Its plant")};
    for (int i = 0; i < titles.size(); ++i) {
        auto* picture = m_pictures[static_cast<std::size_t>(i)] = new QLabel;
        picture->setObjectName(QString("plotPicture%1").arg(i));
        picture->setAccessibleName(titles[i]);
        picture->setFixedSize(i == 2 ? kComparisonPx * 6 / 5 : kComparisonPx, kComparisonPx);
        picture->setFrameShape(QFrame::StyledPanel);
        picture->setScaledContents(true);
        grid->addWidget(picture, 1, i);
        grid->addWidget(new QLabel(titles[i]), 2, i, Qt::AlignHCenter);
    }
    m_course->setAccessibleName(tr("From flight to flight"));
    grid->addWidget(m_course, 3, 0, 1, 4);
    grid->setColumnStretch(3, 1);
    m_caption->setMinimumWidth(1);
    clear();
}

void PlotComparison::clear() {
    ++*m_request;
    m_caption->setText(tr("Click a plot on the map or in the table."));
    for (QLabel* picture : m_pictures)
        picture->clear();
    m_course->hide();
}

void PlotComparison::showPicture(std::size_t slot, const QImage& picture, int request) {
    if (request == *m_request)
        m_pictures[slot]->setPixmap(QPixmap::fromImage(picture));
}

void PlotComparison::showPlot(const std::shared_ptr<const PlotStudy>& study, std::size_t plot,
                              const Scene& scene) {
    clear();
    const PlotStatus& status = study->statuses[plot];
    m_caption->setText((status.isKnown() ? tr("Plot %1: nitrogen severity %2") : tr("Plot %1: %2"))
                           .arg(study->input.plots[plot].id.simplified().left(40), severityText(status)));
    if (study->flights.size() > 1) {
        m_course->setCharts(courseCharts(*study, plot));
        m_course->show();
    }
    Scene onItsDay = scene;
    onItsDay.stage = study->flights[status.flight].stage;
    const int side = roundToInt(2 * kComparisonPx * devicePixelRatioF());
    m_thread.borrow([=, self = QPointer(this), latest = m_request,
                     request = m_request->load()](Renderer& renderer) {
        const auto deliver = [&](std::size_t slot, const QImage& picture) {
            QMetaObject::invokeMethod(QCoreApplication::instance(), [=] {
                if (self)
                    self->showPicture(slot, picture, request);
            });
        };
        if (request != *latest)
            return;
        const auto [measured, widthM] = measuredPicture(*study, plot);
        deliver(0, measured);
        if (!status.isKnown())
            return;
        Scene above = sceneOfPlot(onItsDay, status.severity, View::Overhead);
        above.camera = {.pitchDeg = -90.0F, .orthographic = true};
        above.camera->distanceM = static_cast<float>(
            0.5 * std::clamp(widthM, 0.5, 20.0) / std::tan(glm::radians(0.5 * above.camera->fieldOfViewDeg)));
        deliver(1, renderView(renderer, above, {}, {side, side}));
        Scene plate = sceneOfPlot(onItsDay, status.severity, View::Plate);
        plate.annotate = false;
        if (request == *latest)
            deliver(2, renderView(renderer, plate, {}, {side * 6 / 5, side}));
    });
}

}  // namespace fieldlight
