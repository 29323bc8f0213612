#pragma once

#include "core/base/temporary_files.h"

#include <QImage>
#include <QProcess>

namespace fieldlight {

[[nodiscard]] bool isFilmName(const QString& path);

/// Writes an MP4 that phones and slides play, through the `ffmpeg` program. Nothing is left of one that is
/// not finished.
class FilmFile {
public:
    /// Throws at once if the name is wrong or `ffmpeg` is not there.
    FilmFile(const QString& path, QSize size, int framesPerSecond);
    ~FilmFile();
    Q_DISABLE_COPY_MOVE(FilmFile)

    void add(const QImage& frame);
    void finish();

private:
    [[noreturn]] void fail();

    QString m_path;
    PartFile m_part;
    QProcess m_encoder;
};

}  // namespace fieldlight
