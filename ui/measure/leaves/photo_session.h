#pragma once

#include "core/base/input_guard.h"
#include "core/measure/blade_match.h"
#include "core/measure/photographed_leaves.h"

#include <QImage>
#include <QThreadPool>

namespace fieldlight {

/// The photographs that the user is looking at, and all that is worked out from them. The work is done in
/// order, away from the window's thread.
class PhotoSession : public QObject {
    Q_OBJECT

public:
    /// Of the one that is shown.
    struct View {
        QSize size;
        QImage preview;
        QImage chlorophyll;
        int likelyBits = 0;
        std::optional<BladeMatch> match;
        QImage sheet;
    };

    /// It has at least one photograph.
    explicit PhotoSession(MeasuredLeaves measured, QObject* parent = nullptr);
    ~PhotoSession() override;

    [[nodiscard]] const MeasuredLeaves& measured() const { return m_measured; }
    [[nodiscard]] const PhotographedLeaves& leaves() const { return m_leaves; }
    [[nodiscard]] qsizetype shownIndex() const { return m_shown; }
    [[nodiscard]] const PhotoSamples& shown() const { return m_measured.photos[m_shown]; }
    /// Those of the shown one. They may be ahead of what has been measured.
    [[nodiscard]] const PhotoMarks& marks() const { return m_marks[m_shown]; }
    [[nodiscard]] const View& view() const { return m_view; }
    [[nodiscard]] bool isBusy() const { return m_pending > 0; }

    void show(qsizetype index);
    void edit(qsizetype index, const std::function<void(PhotoMarks&)>& change);
    /// Removes the leaf at this place, or adds one.
    void toggleLeafAt(const QPointF& place);
    void editBlade(const std::function<void(BladeMarks&)>& change);
    /// Matches the shown blade now, and whenever it changes.
    void keepMatching(bool on);
    void setBits(int bits);
    void openReadings(const QString& path);
    /// Both say how that went.
    void save(const QString& path, const std::function<void()>& write);
    void savePicture(const QString& path, const std::function<QImage(const Photo&)>& draw);

Q_SIGNALS:
    void changed();
    void told(const QString& message);

private:
    /// The work returns what to do in the window's thread. Unless it is needed, it is dropped on closing.
    void run(const std::function<std::function<void()>()>& work, bool isNeeded = false);
    /// In the worker's thread alone.
    [[nodiscard]] const Photo& photoAt(const QString& file, int bits);

    void drawChlorophyll();
    void tabulate();
    void match();

    MeasuredLeaves m_measured;
    QList<PhotoMarks> m_marks;
    PhotographedLeaves m_leaves;
    bool m_isStale = false;
    qsizetype m_shown = 0;
    View m_view;
    int m_bits = 0;
    bool m_matches = false;
    int m_pending = 0;
    InputGuard m_inputs;

    std::shared_ptr<const Photo> m_loaded;
    int m_loadedBits = 0;
    /// Work for an earlier picture, or an earlier blade, stops once these have moved on.
    std::atomic<int> m_showings = 0;
    std::atomic<int> m_matchings = 0;
    std::atomic<bool> m_closing = false;
    QThreadPool m_worker;
};

}  // namespace fieldlight
