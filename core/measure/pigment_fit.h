#pragma once

#include "core/base/progress.h"
#include "core/input/leaves/sample.h"
#include "core/optics/calibration.h"
#include "core/scene/parameter.h"

namespace fieldlight {

/// The leaf that best explains a measurement. Intervals are meant to hold the true value nine times in ten.
struct PigmentFit {
    LeafTissue tissue;
    Interval chlorophyll;
    /// Empty where the data cannot tell; the value in `tissue` is then an assumption.
    std::optional<Interval> carotenoids;
    std::optional<Interval> structure;
    double misfitDe00 = 0.0;  ///< Between the fitted leaf and the measurement, as the mean of the sides
    QString problem;          ///< Set if no leaf can have this colour
    double gloss = 0.0;       ///< What the measured surface reflects beyond the model's
    bool confident =
        true;  ///< False for a photograph with no grey card or chart. The interval is then the whole range
    bool calibrated = false;      ///< Chlorophyll and its interval were learnt from lab values
    std::optional<double> ratio;  ///< Of its chlorophyll to the reference leaf's

    /// Its chlorophyll and interval, or why there are none.
    [[nodiscard]] QString describeChlorophyll() const;
};

/// Uses spectra where there are any, and never the sample's chemistry.
[[nodiscard]] PigmentFit fitPigments(const PerSide<std::optional<Measurement>>& measured,
                                     const ColourModel& model = {});

/// On all cores.
[[nodiscard]] std::vector<PigmentFit>
fitPigments(const std::vector<Sample>& samples, const ColourModel& model = {}, const Progress& progress = {});

/// Fitted chlorophyll against the lab's, over the samples that have both.
struct FitScore {
    int samples = 0;
    double rmse = 0.0;
    double bias = 0.0;
    double coverage = 0.0;  ///< The share of lab values inside their intervals

    [[nodiscard]] QString describe() const;
};

/// "41.2 (35.0–47.4)", or a dash where there is no interval.
[[nodiscard]] QString describeEstimate(double value, const std::optional<Interval>& interval, int decimals);

[[nodiscard]] FitScore scoreFits(const std::vector<Sample>& samples, const std::vector<PigmentFit>& fits);

}  // namespace fieldlight
