#pragma once

#include "core/page/pages.h"

#include <QWidget>

namespace fieldlight {

/// The first of some pages, as it would print, and as wide as there is room for.
class PageView : public QWidget {
public:
    explicit PageView(QWidget* parent = nullptr);

    void setPages(Pages pages);
    [[nodiscard]] int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] double scaleAt(int width) const;

    Pages m_pages;
};

}  // namespace fieldlight
