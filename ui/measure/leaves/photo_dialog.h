#pragma once

#include "ui/document.h"
#include "ui/measure/leaves/photo_session.h"

#include <QDialog>

namespace fieldlight {

/// Shows what was found in photographs, lets the user correct it, and matches a blade. It changes the
/// document only when it is accepted.
class PhotoDialog : public QDialog {
    Q_OBJECT

public:
    PhotoDialog(const QList<PhotoSamples>& photos, Document& document, QWidget* parent = nullptr);

    [[nodiscard]] const PhotoSession& session() const { return m_session; }
    [[nodiscard]] bool hasAddedSamples() const { return m_hasAddedSamples; }

private:
    [[nodiscard]] QWidget* makePictureRow();
    void addSamples();

    Document& m_document;
    PhotoSession m_session;
    bool m_hasAddedSamples = false;
};

}  // namespace fieldlight
