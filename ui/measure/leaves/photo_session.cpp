#include "ui/measure/leaves/photo_session.h"

#include "core/base/error.h"
#include "core/formats/picture_file.h"
#include "core/measure/match_sheets.h"
#include "core/measure/photo_maps.h"
#include "core/photo/meter_readings.h"
#include "core/photo/photo.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace fieldlight {
namespace {

QStringList sourcesOf(MeasuredLeaves measured) {
    QStringList files;
    forEachSource(measured, [&](const QString& file) { files << file; });
    return files;
}

}  // namespace

PhotoSession::PhotoSession(MeasuredLeaves measured, QObject* parent)
    : QObject(parent), m_measured(std::move(measured)),
      m_inputs([files = sourcesOf(m_measured)] { return files; }) {
    m_worker.setMaxThreadCount(1);
    std::ranges::transform(m_measured.photos, std::back_inserter(m_marks), &PhotoSamples::marks);
    tabulate();
    show(0);
}

PhotoSession::~PhotoSession() {
    m_closing = true;
    m_worker.waitForDone();
}

void PhotoSession::run(const std::function<std::function<void()>()>& work, bool isNeeded) {
    ++m_pending;
    m_worker.start([=, this] {
        std::function<void()> then = [] {};
        try {
            if (!m_closing || isNeeded)
                then = work();
        } catch (const Cancelled&) {
            then = [] {};
        } catch (const std::exception& error) {
            then = [this, message = messageOf(error)] { Q_EMIT told("⚠ " + message); };
        }
        QMetaObject::invokeMethod(this, [this, then] {
            then();
            if (--m_pending == 0 && std::exchange(m_isStale, false)) {
                tabulate();
                drawChlorophyll();
            }
            Q_EMIT changed();
        });
    });
}

const Photo& PhotoSession::photoAt(const QString& file, int bits) {
    if (!m_loaded || m_loaded->path() != file || m_loadedBits != bits) {
        m_loaded = std::make_shared<Photo>(file, bits);
        m_loadedBits = bits;
    }
    return *m_loaded;
}

void PhotoSession::show(qsizetype index) {
    m_shown = index;
    m_view = {};
    run([this, showing = ++m_showings, file = shown().file, bits = m_bits]() {
        if (showing != m_showings)
            throw Cancelled();
        const Photo& photo = photoAt(file, bits);
        return [=, this, view = View{photo.size(), photo.preview({3000, 3000}), {}, photo.likelyBits()}] {
            if (showing == m_showings)
                m_view = view;
        };
    });
    match();
    drawChlorophyll();
    Q_EMIT changed();
}

void PhotoSession::drawChlorophyll() {
    run([this, showing = m_showings.load(), own = shown(), bits = m_bits]() {
        if (showing != m_showings)
            throw Cancelled();
        return [=, this, layer = chlorophyllLayer(photoAt(own.file, bits), own.marks)] {
            if (showing == m_showings)
                m_view.chlorophyll = layer;
        };
    });
}

void PhotoSession::tabulate() {
    run([this, measured = m_measured]() {
        return [this, leaves = PhotographedLeaves::of(measured)] { m_leaves = leaves; };
    });
}

void PhotoSession::edit(qsizetype index, const std::function<void(PhotoMarks&)>& change) {
    const QString file = m_measured.photos[index].file;
    change(m_marks[index]);
    // Names that were only numbers are given again, so that they stay the numbers in the picture.
    const QRegularExpression numbered('^' + QRegularExpression::escape(QFileInfo(file).completeBaseName()) +
                                      R"(-\d+$)");
    for (PhotoMarks::Patch& patch : m_marks[index].patches)
        patch.name.remove(numbered);
    run([=, this, marks = m_marks[index], bits = m_bits]() -> std::function<void()> {
        try {
            return [=, this, own = measurePhoto(photoAt(file, bits), marks)] {
                m_measured.photos[index] = own;
                m_measured.photos[index].marks.blade = m_marks[index].blade;
                m_isStale = true;
            };
        } catch (const Error& error) {
            return [=, this, message = messageOf(error)] {
                m_marks[index] = m_measured.photos[index].marks;
                Q_EMIT told("⚠ " + message);
            };
        }
    });
    Q_EMIT changed();
}

void PhotoSession::toggleLeafAt(const QPointF& place) {
    const auto isThere = [place](const PhotoMarks::Patch& patch) {
        return patch.outline.containsPoint(place, Qt::OddEvenFill);
    };
    if (std::ranges::any_of(marks().patches, isThere)) {
        edit(m_shown, [&](PhotoMarks& marks) { std::erase_if(marks.patches, isThere); });
        return;
    }
    run([=, this, index = m_shown, file = shown().file, bits = m_bits]() {
        return [=, this, outline = leafAt(photoAt(file, bits), place)] {
            if (outline.isEmpty())
                Q_EMIT told("⚠ " + tr("Nothing stands out there. Outline the leaf by hand."));
            else
                edit(index, [&](PhotoMarks& marks) { marks.patches.push_back({outline}); });
        };
    });
    Q_EMIT changed();
}

void PhotoSession::editBlade(const std::function<void(BladeMarks&)>& change) {
    BladeMarks& blade = m_marks[m_shown].blade;
    BladeMarks before = blade;
    change(blade);
    m_measured.photos[m_shown].marks.blade = blade;
    before.note = blade.note;
    if (before != blade)
        match();
    Q_EMIT changed();
}

void PhotoSession::keepMatching(bool on) {
    m_matches = on;
    if (!m_view.match)
        match();
    Q_EMIT changed();
}

void PhotoSession::match() {
    m_view.match.reset();
    const int matching = ++m_matchings;
    if (!m_matches)
        return;
    run([=, this, file = shown().file, own = marks(), bits = m_bits]() {
        const Progress progress(
            [&](const QString&, double) { return matching == m_matchings && !m_closing; });
        progress.report(0.0);
        const Photo& photo = photoAt(file, bits);
        const BladeMatch found = matchBlade(photo, own, progress);
        return [=, this, sheet = found.blade ? comparisonSheet(photo, found) : QImage()] {
            if (matching == m_matchings) {
                m_view.match = found;
                m_view.sheet = sheet;
            }
        };
    });
}

void PhotoSession::setBits(int bits) {
    m_bits = bits;
    show(m_shown);
    for (qsizetype i = 0; i < m_marks.size(); ++i)
        edit(i, [](PhotoMarks&) {});
}

void PhotoSession::openReadings(const QString& path) {
    run([=, this]() {
        const std::vector<Sheet> sheets = readSheets(path);
        requireMeterReadings(sheets);
        return [=, this] {
            m_measured.setTable(sheets);
            m_isStale = true;
        };
    });
}

void PhotoSession::savePicture(const QString& path, const std::function<QImage(const Photo&)>& draw) {
    save(path, [=, this, file = shown().file, bits = m_bits] {
        fieldlight::savePicture(path, draw(photoAt(file, bits)));
    });
}

void PhotoSession::save(const QString& path, const std::function<void()>& write) {
    run(
        [=, this] {
            write();
            return [=, this] { Q_EMIT told(tr("Saved %1.").arg(path)); };
        },
        true);
}

}  // namespace fieldlight
