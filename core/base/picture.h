#pragma once

#include "core/base/maths.h"

#include <QImage>
#include <tbb/parallel_for.h>

namespace fieldlight {

/// Fills a new picture from `pixelAt(x, y)`, on all cores. That gives one pixel as the format stores it.
template <typename Function>
[[nodiscard]] QImage pictureOf(glm::ivec2 size, QImage::Format format, const Function& pixelAt) {
    QImage picture(size.x, size.y, format);
    if (picture.isNull())
        throw std::bad_alloc();
    uchar* const bytes = picture.bits();
    tbb::parallel_for(0, size.y, [&](int y) {
        auto* row = reinterpret_cast<decltype(pixelAt(0, 0))*>(bytes + y * picture.bytesPerLine());
        for (int x = 0; x < size.x; ++x)
            row[x] = pixelAt(x, y);
    });
    return picture;
}

}  // namespace fieldlight
