#pragma once

#include "ui/document.h"
#include "ui/files/jobs.h"

class QMenu;

namespace fieldlight {

/// Exports the ground, the plants and the leaf textures, for other programs.
class ModelExports : public QObject {
    Q_OBJECT

public:
    ModelExports(Document& document, Jobs& jobs, QWidget& window);

    void addActions(QMenu& menu);

private:
    [[nodiscard]] double usualErrorM() const;
    void exportMesh();
    void exportTiles();
    void exportPlantModels();
    void exportTextures();

    Document& m_document;
    Jobs& m_jobs;
    QWidget& m_window;
};

}  // namespace fieldlight
