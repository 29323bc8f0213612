#pragma once

#include "core/scene/scene.h"
#include "ui/controls/range_slider.h"

namespace fieldlight {

/// The days of a season, with its stages above them. Under them are its months, its applications of nitrogen,
/// and today.
class SeasonSlider : public RangeSlider {
    Q_OBJECT

public:
    explicit SeasonSlider(QWidget* parent = nullptr);

    /// The scene must have a course.
    void showSeason(const Scene& scene);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] double xOf(QDate date) const;

    std::shared_ptr<const Course> m_course;
    std::vector<Application> m_applications;
};

}  // namespace fieldlight
