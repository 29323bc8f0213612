#include "core/photo/working_picture.h"

#include <QPainter>

namespace fieldlight {

WorkingPicture::WorkingPicture(const Photo& photo, int longestSide)
    : scale(static_cast<double>(std::max(photo.size().width(), photo.size().height())) / longestSide) {
    const QImage smaller = photo.preview({longestSide, longestSide});
    QImage opaque(smaller.size().expandedTo({1, 1}), QImage::Format_RGB888);
    opaque.fill(Qt::white);
    QPainter(&opaque).drawImage(0, 0, smaller);
    const QSize size = (photo.size() / scale).expandedTo({8, 8});
    cv::resize(cv::Mat(opaque.height(), opaque.width(), CV_8UC3, opaque.bits(),
                       static_cast<std::size_t>(opaque.bytesPerLine())),
               rgb, {size.width(), size.height()}, 0.0, 0.0, cv::INTER_CUBIC);
}

cv::Mat1f steepnessOf(const cv::Mat3b& picture) {
    cv::Mat smooth;
    cv::Mat3f dx;
    cv::Mat3f dy;
    cv::GaussianBlur(picture, smooth, {}, 1.0);
    cv::Sobel(smooth, dx, CV_32F, 1, 0, 3, 0.125);
    cv::Sobel(smooth, dy, CV_32F, 0, 1, 3, 0.125);
    cv::Mat1f steepness(picture.size());
    std::transform(dx.begin(), dx.end(), dy.begin(), steepness.begin(),
                   [](const cv::Vec3f& x, const cv::Vec3f& y) {
                       const cv::Vec3f squares = x.mul(x) + y.mul(y);
                       return std::sqrt(std::max({squares[0], squares[1], squares[2]}));
                   });
    return steepness;
}

cv::Mat1b discOf(int radius) {
    return cv::getStructuringElement(cv::MORPH_ELLIPSE, {2 * radius + 1, 2 * radius + 1});
}

}  // namespace fieldlight
