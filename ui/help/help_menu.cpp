#include "ui/help/help_menu.h"

#include "core/base/text.h"
#include "core/scene/parameters.h"
#include "render/graphics.h"
#include "ui/document.h"
#include "ui/help/manual_window.h"
#include "ui/help/system_report.h"
#include "ui/message_bar.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QGuiApplication>
#include <QLabel>
#include <QMainWindow>
#include <QMenuBar>
#include <QPushButton>
#include <QScreen>

namespace fieldlight {
namespace {

/// In English, for whoever reads it. It names the user's files without their folders.
QString diagnosticReport(const QWidget& window, const Document& document, const QString& driver,
                         const QString& lastMessage) {
    const QScreen& screen = *window.screen();
    QStringList lines =
        systemReport() + QStringList{"OpenGL: " + driver, QString("Screen: %1, %2x%3 at %4%")
                                                              .arg(QGuiApplication::platformName())
                                                              .arg(screen.size().width())
                                                              .arg(screen.size().height())
                                                              .arg(100.0 * screen.devicePixelRatio())};
    for (const Parameter& each : parameters()) {
        const bool path = each.kind == Parameter::Kind::File || each.kind == Parameter::Kind::Folder;
        if (const QString value = each.textIn(document.scene()); value != each.textIn({}))
            lines << "--" + each.key + ' ' + (path ? QFileInfo(value).fileName() : value);
    }
    if (!lastMessage.isEmpty())
        lines << "Message: " + lastMessage;
    return lines.join('\n') + '\n';
}

void showAbout(QWidget& window, const Document& document, const MessageBar& messages) {
    const QString driver = probeGraphics(*makeSurface()).driver;
    QDialog dialog(&window);
    dialog.setWindowTitle(Text::tr("About Fieldlight"));
    auto* text = new QLabel(
        QStringList{Text::tr("Fieldlight %1 shows what a maize field looks like for a given leaf chemistry.")
                        .arg(QCoreApplication::applicationVersion()),
                    Text::tr("Leaf colours follow PROSPECT-D (Féret et al. 2017), and the lighting Miao et "
                             "al. 2016. Every picture is a simulation."),
                    Text::tr("Languages other than English are machine-translated."),
                    Text::tr("OpenGL driver: %1").arg(driver)}
            .join("\n\n"));
    text->setTextFormat(Qt::PlainText);
    text->setWordWrap(true);
    text->setMinimumWidth(64 * text->fontMetrics().averageCharWidth());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* copy =
        buttons->addButton(Text::tr("Copy a &diagnostic report"), QDialogButtonBox::ActionRole);
    QObject::connect(copy, &QPushButton::clicked, &dialog, [&] {
        QGuiApplication::clipboard()->setText(diagnosticReport(window, document, driver, messages.message()));
        copy->setText(Text::tr("Copied"));
    });
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(text);
    column->addWidget(buttons);
    dialog.exec();
}

}  // namespace

void addHelpMenu(QMainWindow& window, Document& document, MessageBar& messages,
                 const std::function<QString()>& page, const std::function<void()>& offerSamples) {
    QMenu* menu = window.menuBar()->addMenu(Text::tr("&Help"));
    menu->addAction(Text::tr("&Manual"), Qt::Key_F1, &window,
                    [&window, page] {
                        auto* manual = window.findChild<ManualWindow*>();
                        (manual != nullptr ? manual : new ManualWindow(&window))->showPage(page());
                    })
        ->setObjectName("manual");
    menu->addAction(Text::tr("Start with a &sample"), &window, offerSamples)->setObjectName("offerSamples");
    menu->addAction(Text::tr("Mouse and &keys"), QKeySequence(Qt::SHIFT | Qt::Key_F1), &window, [&messages] {
        messages.post(
            MessageBar::Tone::Note,
            QStringList{
                Text::tr(
                    "Drag or use the arrow keys to orbit. Drag with the right button, or use W, A, S and D, "
                    "to pan. Turn the wheel, or use + and -, to zoom. Drop a file on the window to open it."),
                Text::tr("Click a leaf to inspect it, or press Enter for the one in the middle. F6 moves "
                         "between the view and the panels, and Escape dismisses a message."),
                Text::tr("While walking, W, A, S and D move, Shift runs, and dragging looks around.")}
                .join('\n'));
    });
    menu->addAction(Text::tr("&About Fieldlight"), &window, [&] { showAbout(window, document, messages); })
        ->setObjectName("about");
}

}  // namespace fieldlight
