#pragma once

#include "ui/viewport.h"

class QMenu;

namespace fieldlight {

/// Exports pictures and figures in the background, with progress and a way to cancel.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter(Document& document, Viewport& viewport, QWidget& window);

    void addActions(QMenu& menu);

Q_SIGNALS:
    void done(const QString& message);

private:
    void exportPicture();
    void exportGeoTiff();
    void exportSheet();
    void copy(glm::ivec2 size);
    /// Empty if the user declines. Sets `toClipboard`, where that is given and the user asks for it.
    [[nodiscard]] std::optional<glm::ivec2> askForSize(const QString& title, glm::ivec2 size,
                                                       bool* toClipboard);
    /// `work` runs in the render thread, and returns what to do in the window's if it succeeds.
    void run(const std::function<std::function<void()>(Renderer&, const Progress&)>& work);
    void save(const QString& path,
              const std::function<void(Renderer&, const Worlds&, const Progress&)>& write);

    Document& m_document;
    Viewport& m_viewport;
    QWidget& m_window;
};

}  // namespace fieldlight
