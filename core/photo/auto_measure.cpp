#include "core/photo/auto_measure.h"

#include "core/base/error.h"
#include "core/photo/chart_finder.h"
#include "core/photo/leaf_finder.h"
#include "core/photo/photo.h"

#include <QFileInfo>
#include <QMap>

namespace fieldlight {

PhotoSamples measureUnaided(const Photo& photo, PhotoMarks marks, PaperUse paper) {
    if (marks.chart.isEmpty() && marks.greyCard.isEmpty() && marks.side == Side::Reflectance)
        marks.chart = findChart(photo);
    const FoundLeaves found = findLeaves(photo, marks.chart);
    for (const QPolygonF& outline : found.outlines)
        marks.patches.push_back({outline});
    marks.paperWhite = paper == PaperUse::Always ? found.isBackgroundPlain
                                                 : paper == PaperUse::IfItLooksWhite && found.looksLikePaper;
    const QString about = photo.path() + ": ";
    QStringList warnings;
    PhotoSamples result;
    try {
        result = measurePhoto(photo, marks);
    } catch (const Error& error) {  // The leaves and their shares need no reference.
        warnings << messageOf(error);
        marks.chart.clear();
        marks.paperWhite = false;
        result = measurePhoto(photo, marks);
    }
    if (marks.patches.empty()) {
        result.notes.clear();
        result.warnings = photo.warnings();
        warnings << about +
                        Text::tr(
                            "No leaf was found. Lay leaves apart on a plain background, or outline them.");
    } else if (!found.isBackgroundPlain) {
        warnings << about + Text::tr("The background is not plain, so it cannot stand for a card, and only "
                                     "the leaf in the middle was looked for. Check its outline.");
    } else if (found.looksLikePaper && marks.colourReference() == "none" && paper == PaperUse::Never) {
        result.notes << about +
                            Text::tr(
                                "If the background is white paper, it can stand for a card (--paper-white).");
    }
    if (found.leftOut > 0)
        result.notes
            << about +
                   Text::tr("Things that were left out, as too small for a leaf or not shaped like one: %1.")
                       .arg(found.leftOut);
    result.warnings = warnings + result.warnings;
    return result;
}

std::vector<PhotoSamples> measureUnaided(const QStringList& pictures, const PhotoMarks& marks, PaperUse paper,
                                         int bits, const Progress& progress) {
    // Each holds its whole picture in memory.
    constexpr qsizetype kAtOnce = 4;
    std::vector<PhotoSamples> results(static_cast<std::size_t>(pictures.size()));
    for (qsizetype first = 0; first < pictures.size(); first += kAtOnce) {
        progress.report(static_cast<double>(first) / static_cast<double>(pictures.size()));
        tbb::parallel_for(first, std::min(first + kAtOnce, pictures.size()), [&](qsizetype i) {
            PhotoSamples& result = results[static_cast<std::size_t>(i)];
            try {
                result = measureUnaided(Photo(pictures[i], bits), marks, paper);
            } catch (const Error& error) {
                if (pictures.size() == 1)
                    throw;
                result = {.file = QFileInfo(pictures[i]).absoluteFilePath(), .warnings = {messageOf(error)}};
            }
        });
    }
    return results;
}

QStringList onceEach(const QStringList& messages, const QStringList& pictures) {
    constexpr qsizetype kMostApart = 3;
    QMap<QString, QStringList> picturesSaying;
    const auto textOf = [&](const QString& message) {
        return pictures.contains(message.section(": ", 0, 0)) ? message.section(": ", 1) : QString();
    };
    for (const QString& message : messages)
        picturesSaying[textOf(message)] << QFileInfo(message.section(": ", 0, 0)).fileName();
    QStringList fewer;
    for (const QString& message : messages) {
        const QString text = textOf(message);
        const QStringList& own = picturesSaying[text];
        fewer << (text.isEmpty() || own.size() <= kMostApart
                      ? message
                      : (own.size() == pictures.size() ? Text::tr("All pictures") : own.join(", ")) + ": " +
                            text);
    }
    fewer.removeDuplicates();
    return fewer;
}

QStringList picturesAmong(const QStringList& paths) {
    QStringList pictures;
    for (const QString& path : paths) {
        const QStringList own = QFileInfo(path).isDir() ? picturesIn(path) : QStringList(path);
        if (own.isEmpty())
            throw Error(path, Text::tr("This folder has no JPEG, PNG, TIFF, WebP or HEIC picture. Choose the "
                                       "folder that holds them."));
        pictures << own;
    }
    return pictures;
}

}  // namespace fieldlight
