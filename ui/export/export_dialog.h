#pragma once

#include "ui/export/export_order.h"
#include "ui/view/viewport.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QTabBar;

namespace fieldlight {

class ExportPreview;
class ExportSize;
class FigureOptions;

/// Asks what to export, how large and where to, beside a preview of it.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(ExportKind kind, Document& document, Viewport& viewport, QWidget* parent);

    /// Its path is empty if it is for the clipboard. Throws if the choices make no sense.
    [[nodiscard]] ExportOrder order() const;
    [[nodiscard]] bool isForPrinter() const { return m_toPrinter; }
    void accept() override;

protected:
    /// Enter in another box takes its value, and only in the file's name does it export.
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] ExportKind kind() const;
    [[nodiscard]] QString path() const;
    [[nodiscard]] QLayout* makeOptions();
    [[nodiscard]] QWidget* makeSlideOptions();
    [[nodiscard]] QWidget* makeButtons();
    void showKind();
    void refresh();
    void browse();
    void copyCommand();
    void finish();

    Document& m_document;
    QString m_folder;
    QString m_confirmed;  ///< A file that the user has agreed to replace
    bool m_toClipboard = false;
    bool m_toPrinter = false;
    QPushButton* m_print = nullptr;
    QTabBar* m_kinds;
    ExportPreview* m_preview;
    ExportSize* m_size;
    FigureOptions* m_figure;
    FigureOptions* m_slides;
    QWidget* m_slideOptions = nullptr;
    QCheckBox* m_singlePlants;
    QWidget* m_slideStage = nullptr;
    QLineEdit* m_slideTitle = nullptr;
    QWidget* m_columns = nullptr;
    QWidget* m_map = nullptr;
    QLabel* m_summary;
    QLabel* m_folderLabel;
    QLineEdit* m_name;
    QList<QPushButton*> m_needOrder;
};

}  // namespace fieldlight
