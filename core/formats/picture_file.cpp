#include "core/formats/picture_file.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/limits.h"
#include "core/formats/file_formats.h"
#include "core/formats/heif.h"

#include <QBuffer>
#include <QImageReader>

namespace fieldlight {

QImage readPicture(const QString& path) {
    requireReadableFile(path);
    if (isHeif(startOfFile(path, 12)))
        return readHeif(path);
    QImageReader::setAllocationLimit(static_cast<int>(8 * limits::kPicturePixels / limits::kMiB));
    QImageReader reader(path);
    reader.setDecideFormatFromContent(true);
    reader.setAutoTransform(true);
    requireWithin(path, Counted::Pixels, qint64{reader.size().width()} * reader.size().height(),
                  limits::kPicturePixels);
    QImage picture = reader.read();
    if (picture.isNull())
        throw Error(path, Text::tr("This is not a whole picture (%1). Use JPEG, PNG, TIFF, WebP or HEIC.")
                              .arg(reader.errorString()));
    return picture;
}

void requirePictureFormat(const QString& path) {
    if (!formats::pictures().match(path))
        throw Error(path, Text::tr("Pictures are written as PNG or JPEG. End the name in .png or .jpg."));
}

void savePicture(const QString& path, const QImage& picture) {
    requirePictureFormat(path);
    const bool png = path.endsWith(".png", Qt::CaseInsensitive);
    QBuffer encoded;
    if (!picture.save(&encoded, png ? "PNG" : "JPEG", png ? kQuickPngQuality : 95))
        throw Error(path, Text::tr("The picture could not be encoded. Try PNG, or a smaller size."));
    writeAtomically(path, encoded.data());
}

}  // namespace fieldlight
