#pragma once

#include "ui/document.h"

#include <QLockFile>
#include <QTimer>

class QWidget;

namespace fieldlight {

class SceneFiles;

/// Keeps a copy of unsaved changes in the user's data folder, and removes it when the window closes in good
/// order.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Document& document);
    ~Recovery() override;

    /// If a Fieldlight that is no longer running left a copy, asks whether to open it.
    void offer(QWidget& window, SceneFiles& files);

private:
    void keepCopy();

    Document& m_document;
    QString m_copy;
    QLockFile m_lock;
    QTimer m_delay;
};

}  // namespace fieldlight
