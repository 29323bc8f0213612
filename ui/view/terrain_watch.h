#pragma once

#include "ui/view/viewport.h"

namespace fieldlight {

/// Follows a paged DEM, whose reading goes on after it has opened.
class TerrainWatch : public QObject {
    Q_OBJECT

public:
    TerrainWatch(Document& document, Viewport& viewport);

Q_SIGNALS:
    /// Empty once the relief is measured.
    void statusChanged(const QString& status);
    void warned(const QString& message);

private:
    void look();

    Document& m_document;
    Viewport& m_viewport;
    QTimer m_timer;
    bool m_measuring = false;
    QStringList m_told;
};

}  // namespace fieldlight
