#include "core/input/leaves/photo_samples.h"

#include "core/base/error.h"
#include "core/input/leaves/colour_reference.h"

#include <QFileInfo>

namespace fieldlight {

Sample sampleOf(const PhotoMarks::Patch& patch, const PhotoSamples& photo, const LinearRgb& colour) {
    const PhotoMarks& marks = photo.marks;
    Sample sample{.id = patch.name,
                  .photograph = QFileInfo(photo.file).fileName(),
                  .colourReference =
                      !marks.chart.isEmpty() ? "chart" : (marks.greyCard.isEmpty() ? "none" : "grey-card")};
    sample.measured[marks.side] = Measurement{colour, std::nullopt};
    if (patch.chlorophyll)
        sample.chemistry = LeafTissue{.chlorophyll = *patch.chlorophyll,
                                      .carotenoids = usualCarotenoids(*patch.chlorophyll)};
    return sample;
}

PhotoSamples measurePhoto(const Photo& photo, const PhotoMarks& marks) {
    PhotoSamples result{
        .file = QFileInfo(photo.path()).absoluteFilePath(), .marks = marks, .warnings = photo.warnings()};
    const QString about = photo.path() + ": ";
    ColourReference reference;
    if (!marks.chart.isEmpty()) {
        reference = ColourReference::fromChart(photo, marks.chart);
        const QString left = about + Text::tr("After correction the chart's own patches are off by ΔE00 %1.")
                                         .arg(reference.chartDe00(), 0, 'f', 1);
        if (reference.chartDe00() > 4.0)
            result.warnings << left + ' ' + Text::tr("Light the chart evenly, with no glare.");
        else
            result.notes << left;
    } else if (!marks.greyCard.isEmpty()) {
        reference = ColourReference::fromGreyCard(photo, marks.greyCard, marks.greyReflectance);
        result.notes << about + Text::tr("A grey card corrects exposure and white balance, but not a "
                                         "camera's contrast and saturation. A colour chart does.");
    } else {
        result.warnings
            << about +
                   Text::tr("The colours are uncalibrated: they depend on the light and the "
                            "camera as much as on the leaf. Mark a grey card or a colour chart.") +
                   ' ' +
                   Text::tr(
                       "Without one, fitting gives only the ratio to a reference leaf in this photograph.");
    }
    for (PhotoMarks::Patch& patch : result.marks.patches) {
        if (patch.name.isEmpty())
            patch.name =
                QFileInfo(photo.path()).completeBaseName() + '-' + QString::number(result.samples.size() + 1);
        const std::optional<PatchColour> seen = measurePatch(photo, patch.outline);
        if (!seen)
            throw Error(photo.path(), Text::tr("The patch \"%1\" is outside the picture, which is %2 × %3, "
                                               "or is all glare. Outline it again.")
                                          .arg(patch.name, QString::number(photo.size().width()),
                                               QString::number(photo.size().height())));
        if (seen->glareShare > 0.1)
            result.notes << about +
                                Text::tr("%1% of \"%2\" is glare, and is left out.")
                                    .arg(QString::number(roundToInt(100.0 * seen->glareShare)), patch.name);
        result.samples.push_back(sampleOf(patch, result, reference.apply(seen->colour)));
    }
    return result;
}

}  // namespace fieldlight
