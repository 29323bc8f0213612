#include "core/measure/photographed_leaves.h"

#include "core/photo/meter_readings.h"

namespace fieldlight {

PhotographedLeaves PhotographedLeaves::of(MeasuredLeaves measured) {
    if (!isMeterReadings({measured.sheets.begin(), measured.sheets.end()}))
        measured.sheets.clear();
    const SampleTable table = measured.samples();
    const std::vector<PigmentFit> fits = fitPigments(table.samples);
    PhotographedLeaves result{.notes = table.notes, .warnings = table.warnings};
    for (qsizetype photo = 0; photo < measured.photos.size(); ++photo) {
        const PhotoSamples& own = measured.photos[photo];
        for (std::size_t patch = 0; patch < own.samples.size(); ++patch) {
            const std::size_t row = result.leaves.size();
            result.leaves.push_back(
                {photo, patch, table.samples[row], OutlineSize::of(own.marks.patches[patch].outline),
                 patch < own.shares.size() ? std::optional(own.shares[patch]) : std::nullopt, fits[row]});
            if (fits[row].confident && !fits[row].problem.isEmpty())
                result.warnings << own.file + ": " + table.samples[row].id + ": " + fits[row].problem;
        }
    }
    return result;
}

}  // namespace fieldlight
