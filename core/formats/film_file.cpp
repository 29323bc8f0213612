#include "core/formats/film_file.h"

#include "core/base/error.h"
#include "core/base/files.h"

#include <QFileInfo>

namespace fieldlight {
namespace {

QString checkedFilmPath(const QString& path) {
    if (!isFilmName(path))
        throw Error(path, Text::tr("A film is written as MP4. End the name in .mp4."));
    requireWritablePath(path);
    return path;
}

}  // namespace

bool isFilmName(const QString& path) {
    return path.endsWith(".mp4", Qt::CaseInsensitive);
}

FilmFile::FilmFile(const QString& path, QSize size, int framesPerSecond)
    : m_path(checkedFilmPath(path)), m_part(path) {
    // Players need H.264 with halved colour, and so even sides. Some stutter below 24 frames a second, so
    // frames are repeated.
    m_encoder.start("ffmpeg", QString("-v error -y -f rawvideo -pix_fmt rgb0 -s %1x%2 -r %3 -i - "
                                      "-vf pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709 -r 24 "
                                      "-c:v libx264 -preset veryfast -crf 20 "
                                      "-pix_fmt yuv420p -colorspace bt709 -color_primaries bt709 -color_trc "
                                      "iec61966-2-1 -movflags +faststart -f mp4")
                                      .arg(size.width())
                                      .arg(size.height())
                                      .arg(framesPerSecond)
                                      .split(' ')
                                  << "file:" + QFileInfo(m_part.path()).absoluteFilePath());
    if (!m_encoder.waitForStarted(-1))
        throw Error(path, Text::tr("Films are made by the program ffmpeg, which is not installed. On Debian "
                                   "and Ubuntu, install the package ffmpeg. On Windows, copy ffmpeg.exe into "
                                   "Fieldlight's folder bin."));
}

FilmFile::~FilmFile() {
    m_encoder.kill();
    m_encoder.waitForFinished(-1);
}

void FilmFile::add(const QImage& frame) {
    const QImage pixels = frame.convertToFormat(QImage::Format_RGBX8888);
    m_encoder.write(reinterpret_cast<const char*>(pixels.constBits()), pixels.sizeInBytes());
    while (m_encoder.bytesToWrite() > 0 && m_encoder.waitForBytesWritten(-1)) {
    }
    if (m_encoder.bytesToWrite() > 0 || m_encoder.state() != QProcess::Running)
        fail();
}

void FilmFile::finish() {
    m_encoder.closeWriteChannel();
    m_encoder.waitForFinished(-1);
    // It can end with 0 though its last write failed, so any word from it counts as a failure.
    m_encoder.setReadChannel(QProcess::StandardError);
    if (m_encoder.exitStatus() != QProcess::NormalExit || m_encoder.exitCode() != 0 ||
        m_encoder.bytesAvailable() > 0)
        fail();
    m_part.commit();
}

void FilmFile::fail() {
    m_encoder.closeWriteChannel();
    m_encoder.waitForFinished(-1);
    const QString said = QString::fromLocal8Bit(m_encoder.readAllStandardError())
                             .trimmed()
                             .section('\n', 0, 0)
                             .section(": ", -1);
    failToWrite(m_path, "ffmpeg: " + (said.isEmpty() ? m_encoder.errorString() : said));
}

}  // namespace fieldlight
