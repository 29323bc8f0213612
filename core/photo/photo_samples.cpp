#include "core/photo/photo_samples.h"

#include "core/base/error.h"
#include "core/photo/leaf_pixels.h"
#include "core/photo/tint.h"

#include <QFileInfo>

namespace fieldlight {
namespace {

/// Says what the reference is good for.
void describeReference(const ColourReference& reference, const QString& about, PhotoSamples& result) {
    const PhotoMarks& marks = result.marks;
    if (!marks.chart.isEmpty()) {
        QString left = about + Text::tr("After correction the chart's own patches are off by ΔE00 %1.")
                                   .arg(reference.chartDe00(), 0, 'f', 1);
        if (reference.chartPatches() < 24)
            left += ' ' + Text::tr("%1 of the 24 could be used.").arg(reference.chartPatches());
        if (reference.chartDe00() > 4.0)
            result.warnings << left + ' ' + Text::tr("Light the chart evenly, with no glare.");
        else
            result.notes << left;
    } else if (!marks.greyCard.isEmpty()) {
        result.notes << about + Text::tr("A grey card corrects exposure and white balance, but not a "
                                         "camera's contrast and saturation. A colour chart does.");
    } else if (marks.paperWhite) {
        result.notes
            << about +
                   Text::tr("White paper stands for a grey card. Papers differ, so the intervals are wider.");
    } else {
        result.warnings
            << about +
                   Text::tr("The colours are uncalibrated: they depend on the light and the "
                            "camera as much as on the leaf. Mark a grey card or a colour chart.") +
                   ' ' +
                   Text::tr(
                       "Without one, fitting gives only the ratio to a reference leaf in this photograph.");
    }
}

/// A meter is clipped on living tissue, and the mean of green and brown is no leaf's colour.
std::vector<Photo::Pixel> livingPixels(const Photo::Selection& leaf, const LeafPixels& corrected) {
    std::vector<Photo::Pixel> living;
    for (std::size_t i = 0; i < leaf.cells.cells().size(); ++i) {
        const std::optional<LinearRgb>& colour = corrected.colours.cells()[i];
        if (const std::optional<Photo::Pixel>& pixel = leaf.cells.cells()[i];
            pixel && colour && !Tint::of(encodeSrgb(*colour)).isDead())
            living.push_back(*pixel);
    }
    return living;
}

}  // namespace

QString PhotoMarks::colourReference() const {
    if (!chart.isEmpty())
        return "chart";
    return !greyCard.isEmpty() ? "grey-card" : (paperWhite ? "paper" : "none");
}

Sample sampleOf(const PhotoMarks::Patch& patch, const PhotoSamples& photo, const LinearRgb& colour) {
    const PhotoMarks& marks = photo.marks;
    Sample sample{.id = patch.name,
                  .photograph = QFileInfo(photo.file).fileName(),
                  .colourReference = marks.colourReference()};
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
    ColourReference reference = referenceFor(photo, marks, {});
    describeReference(reference, about, result);
    bool isPaperBurnt = false;
    for (PhotoMarks::Patch& patch : result.marks.patches) {
        if (patch.name.isEmpty())
            patch.name =
                QFileInfo(photo.path()).completeBaseName() + '-' + QString::number(result.samples.size() + 1);
        if (marks.colourReference() == "paper")
            reference = referenceFor(photo, marks, patch.outline);
        isPaperBurnt = isPaperBurnt || reference.isBurnt();
        const Photo::Selection leaf = photo.select(patch.outline);
        const LeafPixels corrected = LeafPixels::of(leaf, reference);
        const TissueShares& shares = result.shares.emplace_back(corrected.shares());
        const std::optional<PatchColour> seen =
            measurePatch(shares.green + shares.yellow > 0.2 ? livingPixels(leaf, corrected) : leaf.pixels());
        if (!seen)
            throw Error(photo.path(), Text::tr("The patch \"%1\" is outside the picture, which is %2 × %3, "
                                               "or is all glare. Outline it again.")
                                          .arg(patch.name, QString::number(photo.size().width()),
                                               QString::number(photo.size().height())));
        // Veins alone take a fifth of a whole leaf.
        if (seen->glareShare > 0.3)
            result.notes << about +
                                Text::tr("%1% of \"%2\" is glare, and is left out.")
                                    .arg(QString::number(roundToInt(100.0 * seen->glareShare)), patch.name);
        result.samples.push_back(sampleOf(patch, result, reference.apply(seen->colour)));
    }
    if (isPaperBurnt)
        result.warnings << about + Text::tr("The paper is burnt out, so the leaves may read too pale. Use a "
                                            "darker exposure, or a grey card.");
    return result;
}

}  // namespace fieldlight
