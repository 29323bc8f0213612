#include "core/base/paths.h"
#include "tests/support/files.h"
#include "tests/support/made_files.h"
#include "tests/support/photograph.h"
#include "tests/support/suite.h"

#include <QColorSpace>
#include <QImageWriter>

namespace fieldlight::test {
namespace {

glm::dvec3 warmLamp(glm::dvec3 colour) {
    return colour * glm::dvec3(0.95, 0.7, 0.42);
}

/// A cast, channels that leak into each other, and more contrast.
glm::dvec3 phoneCamera(glm::dvec3 colour) {
    const glm::dmat3 leak{0.86, 0.08, 0.02, 0.11, 0.84, 0.1, 0.03, 0.08, 0.88};
    return glm::pow(glm::max(warmLamp(leak * colour), 0.0), glm::dvec3(1.15));
}

double worstError(const SyntheticPhoto& truth, const QString& path, const PhotoMarks& marks) {
    const PhotoSamples found = measurePhoto(Photo(path), marks);
    double worst = 0.0;
    for (std::size_t i = 0; i < truth.leaves.size(); ++i)
        worst = std::max(worst,
                         deltaE00(found.samples.at(i).measured.reflectance.value().colour, truth.leaves[i]));
    return worst;
}

}  // namespace

class PhotoTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void depthsAndColourSpacesGiveTheSameLeaf() {
        const Scratch scratch;
        const QColor leaf(70, 108, 44);
        QImage picture(64, 64, QImage::Format_RGB32);
        picture.fill(leaf);
        picture.setColorSpace(QColorSpace::SRgb);
        const auto errorOf = [&](const Photo& photo) {
            return deltaE00(LinearRgb::from(photo.select(QRectF(20, 20, 9, 9)).pixels().at(0).colour),
                            toLinearRgb(leaf));
        };
        QImage adobe = picture.convertedToColorSpace(QColorSpace::AdobeRgb);
        adobe.setColorSpace({});
        adobe.save(scratch / "a.jpg", nullptr, 100);
        QVERIFY(errorOf(Photo(scratch / "a.jpg")) > 2.0);
        QCOMPARE(runProcess({"exiv2", "-M", "set Exif.Photo.ColorSpace 65535", "-M",
                             "set Exif.Iop.InteroperabilityIndex R03", scratch / "a.jpg"})
                     .exitCode,
                 0);
        VERIFY_BETWEEN(errorOf(Photo(scratch / "a.jpg")), 0.0, 0.8);
        for (const int bits : {12, 14}) {
            const auto code = [&](int value) {
                return static_cast<quint16>(value * ((1 << bits) - 1) / 255);
            };
            QImage deep(64, 64, QImage::Format_RGBX64);
            deep.fill(QColor::fromRgba64(code(leaf.red()), code(leaf.green()), code(leaf.blue())));
            deep.save(scratch / "a.tif");
            VERIFY_BETWEEN(errorOf(Photo(scratch / "a.tif")), 0.0, 0.1);
            VERIFY_SAYS(Photo(scratch / "a.tif").warnings().join(' '), QString("read as %1-bit").arg(bits));
            QVERIFY(errorOf(Photo(scratch / "a.tif", 16)) > 10.0);
        }
        if (hasWindowsPaths())
            QSKIP("The Windows build reads HEIC, but cannot write these last two.");
        VERIFY_BETWEEN(errorOf(Photo(writeHeic(scratch / "a.heic", picture, false))), 0.0, 0.8);
        VERIFY_BETWEEN(errorOf(Photo(writeHeic(scratch / "b.heic",
                                               picture.convertedToColorSpace(QColorSpace::DisplayP3), true))),
                       0.0, 0.8);
    }
    void aChartUndoesACastAndACameraCurve() {
        const Scratch scratch;
        const SyntheticPhoto photo(phoneCamera);
        QVERIFY(photo.picture.save(scratch / "a.jpg", nullptr, 92));
        VERIFY_BETWEEN(worstError(photo, scratch / "a.jpg", photo.marks), 0.0, 2.0);
    }

    void aGreyCardUndoesACast() {
        const Scratch scratch;
        SyntheticPhoto photo(warmLamp);
        QVERIFY(photo.picture.save(scratch / "a.png"));
        photo.marks.chart.clear();
        VERIFY_BETWEEN(worstError(photo, scratch / "a.png", photo.marks), 0.0, 1.0);
        photo.marks.greyCard.clear();
        QVERIFY(worstError(photo, scratch / "a.png", photo.marks) > 6.0);
        VERIFY_SAYS(measurePhoto(Photo(scratch / "a.png"), photo.marks).warnings.join(' '), "uncalibrated");
    }

    void theProfileAndTheOrientationAreHonoured() {
        const Scratch scratch;
        const SyntheticPhoto photo{std::identity()};
        QImage sideways = photo.picture.transformed(QTransform().rotate(-90.0));
        sideways.setColorSpace(QColorSpace::SRgb);
        sideways.convertToColorSpace(QColorSpace::ProPhotoRgb);
        QVERIFY(sideways.save(scratch / "a.jpg", nullptr, 97));
        const QByteArray exifTurnRight = QByteArray::fromHex(
            "ffe1 0022 457869660000 4d4d002a00000008 0001 0112 0003 00000001 00060000 00000000");
        scratch.write("a.jpg", contentsOf(scratch / "a.jpg").insert(2, exifTurnRight));
        {
            QImageWriter writer(scratch / "a.tif");
            writer.setTransformation(QImageIOHandler::TransformationRotate90);
            QVERIFY(writer.write(sideways));
        }
        for (const QString name : {"a.jpg", "a.tif"})
            VERIFY_BETWEEN(worstError(photo, scratch / name, {photo.marks.patches}), 0.0, 1.0);
    }

    void marksThatMissAreRefused() {
        const Scratch scratch;
        const SyntheticPhoto photo(warmLamp);
        QVERIFY(photo.picture.save(scratch / "a.png"));
        const auto failure = [&](const PhotoMarks& marks) {
            return failureOf([&] { static_cast<void>(measurePhoto(Photo(scratch / "a.png"), marks)); });
        };
        VERIFY_SAYS(failure({.chart = photo.marks.chart.translated(0, 190)}), "No 24-patch");
        VERIFY_SAYS(failure({.patches = {{QRectF(900, 0, 50, 50)}}}), "outside");
    }
};

FIELDLIGHT_SUITE(PhotoTest)

}  // namespace fieldlight::test

#include "photo_test.moc"
