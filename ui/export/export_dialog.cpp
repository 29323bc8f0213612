#include "ui/export/export_dialog.h"

#include "core/figure/variations.h"
#include "ui/controls/parameter_controls.h"
#include "ui/controls/settings_panel.h"
#include "ui/export/export_preview.h"
#include "ui/export/export_size.h"
#include "ui/export/figure_options.h"
#include "ui/files/file_dialogs.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QDir>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QTabBar>

namespace fieldlight {
namespace {

QString suffixKey(ExportKind kind) {
    return QString("export/%1/suffix").arg(static_cast<int>(kind));
}

QString usualName(ExportKind kind) {
    const bool page = kind != ExportKind::Picture && kind != ExportKind::Plate;
    return QStringList{"field", "figure", "plate", "map", "slide"}[static_cast<int>(kind)] + '.' +
           QSettings().value(suffixKey(kind), page ? "pdf" : "png").toString();
}

/// What the scene last varied in an export of this kind, or else its treatments, or else an example.
QStringList usualVary(const Scene& scene, bool forSlides) {
    if (!scene.figure.vary.isEmpty() && (scene.figure.page == FigureSettings::Page::Slide) == forSlides)
        return scene.figure.vary;
    if (scene.treatments.size() > 1)
        return {};
    return {forSlides ? "deficiency=" + exampleValues("deficiency", scene) : "nitrogen=0, 0.3, 0.6, 0.9"};
}

}  // namespace

ExportDialog::ExportDialog(ExportKind kind, Document& document, Viewport& viewport, QWidget* parent)
    : QDialog(parent), m_document(document), m_folder(QSettings().value("export/folder").toString()),
      m_kinds(new QTabBar), m_preview(new ExportPreview(viewport.renderThread())),
      m_size(new ExportSize(viewport.pixelSize(), document.scene())),
      m_figure(new FigureOptions(document.scene(), usualVary(document.scene(), false))),
      m_slides(new FigureOptions(document.scene(), usualVary(document.scene(), true))),
      m_singlePlants(new QCheckBox(tr("Single plants, in place of the present view"))),
      m_summary(makePlainLabel("exportSummary")), m_folderLabel(makePlainLabel("exportFolder")),
      m_name(new QLineEdit) {
    setWindowTitle(tr("Export"));
    if (m_folder.isEmpty() || !QDir(m_folder).exists())
        m_folder = QDir::currentPath();
    m_kinds->setObjectName("exportKinds");
    m_kinds->setAccessibleName(tr("What to export"));
    m_kinds->setUsesScrollButtons(false);
    for (const QString& name : {tr("Picture"), tr("Figure"), tr("Plate"), tr("Map"), tr("Slide")})
        m_kinds->addTab(name);
    m_kinds->setCurrentIndex(static_cast<int>(kind));

    auto* row = new QHBoxLayout;
    row->addWidget(m_preview, 1);
    row->addLayout(makeOptions());
    auto* column = new QVBoxLayout(this);
    column->addLayout(row, 1);
    column->addWidget(makeButtons());
    m_needOrder.front()->setDefault(true);
    resize(1040, 600);

    connect(m_kinds, &QTabBar::currentChanged, this, &ExportDialog::showKind);
    connect(m_kinds, &QTabBar::tabBarClicked, m_name, qOverload<>(&QWidget::setFocus));
    connect(m_size, &ExportSize::changed, this, &ExportDialog::refresh);
    connect(m_figure, &FigureOptions::changed, this, &ExportDialog::refresh);
    connect(m_slides, &FigureOptions::changed, this, &ExportDialog::refresh);
    connect(m_singlePlants, &QCheckBox::toggled, this, &ExportDialog::refresh);
    connect(&document, &Document::changed, this, &ExportDialog::refresh);
    showKind();
    m_name->setFocus();
}

QLayout* ExportDialog::makeOptions() {
    auto* map = new SettingsPanel(m_document);
    map->addControls({"title", "paper", "units", "map-fill", "map-views", "yield-goal", "grain-price",
                      "n-price", "contours", "map-dpi"});
    m_map = map;
    m_columns = makeControl(parameter("columns"), m_document);
    auto* options = new SettingsPanel(m_document);
    for (QWidget* part : std::initializer_list<QWidget*>{m_kinds, m_size, m_figure, m_columns, m_map,
                                                         m_slideOptions = makeSlideOptions()})
        options->append(part);
    options->addGroup(Group::Engine, true, {"denoise"});
    options->setFixedWidth(
        std::max(options->minimumSizeHint().width(), 52 * fontMetrics().averageCharWidth()));

    m_name->setObjectName("exportName");
    auto* label = new QLabel(tr("File &name"));
    label->setBuddy(m_name);
    auto* browse = new QPushButton(tr("&Browse…"));

    connect(browse, &QPushButton::clicked, this, &ExportDialog::browse);
    m_folderLabel->setForegroundRole(QPalette::PlaceholderText);
    auto* column = new QVBoxLayout;
    column->addWidget(options, 1);
    for (QWidget* part :
         std::initializer_list<QWidget*>{m_summary, makeRow({label, m_name, browse}), m_folderLabel}) {
        part->setFixedWidth(options->width());
        column->addWidget(part);
    }
    return column;
}

QWidget* ExportDialog::makeSlideOptions() {
    auto* options = new SettingsPanel(m_document);
    auto* title = new QLineEdit(m_document.scene().title);
    title->setObjectName("slideTitle");
    title->setPlaceholderText(tr("As in the preview"));
    connect(title, &QLineEdit::textEdited, this, &ExportDialog::refresh);
    connect(&m_document, &Document::changed, title,
            [this, title, shown = m_document.scene().title]() mutable {
                if (std::exchange(shown, m_document.scene().title) != m_document.scene().title)
                    title->setText(shown);
            });
    m_slideTitle = title;
    auto* label = new QLabel(tr("&Title"));
    label->setBuddy(title);
    options->appendRow({label, title});
    options->append(m_slideStage = makeControl(parameter("stage"), m_document));
    options->append(m_slides);
    m_singlePlants->setObjectName("singlePlants");
    m_singlePlants->setChecked(true);
    options->append(m_singlePlants);
    options->addControls({"close-ups", "one-scale"});
    return options;
}

QWidget* ExportDialog::makeButtons() {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* save = buttons->addButton(tr("&Export"), QDialogButtonBox::AcceptRole);
    QPushButton* copy = buttons->addButton(tr("To the &clipboard"), QDialogButtonBox::ResetRole);
    QPushButton* command = buttons->addButton(tr("Copy the co&mmand"), QDialogButtonBox::ResetRole);
    command->setObjectName("copyCommand");
    command->setToolTip(tr("A line for a terminal or a script, which makes the same file."));
    m_print = buttons->addButton(tr("&Print…"), QDialogButtonBox::ActionRole);
    m_print->setObjectName("printMap");
    m_needOrder = {save, copy, command, m_print};

    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_print, &QPushButton::clicked, this, [this] {
        m_toPrinter = true;
        finish();
    });
    connect(command, &QPushButton::clicked, this, &ExportDialog::copyCommand);
    connect(copy, &QPushButton::clicked, this, [this] {
        m_toClipboard = true;
        finish();
    });
    return buttons;
}

void ExportDialog::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QDialog::keyPressEvent(event);
    else if (focusWidget() == m_name)
        m_needOrder.front()->click();
}

ExportKind ExportDialog::kind() const {
    return static_cast<ExportKind>(m_kinds->currentIndex());
}

QString ExportDialog::path() const {
    QString name = m_name->text().trimmed().isEmpty() ? usualName(kind()) : m_name->text().trimmed();
    if (name.startsWith("~/"))
        name.replace(0, 1, QDir::homePath());
    if (QFileInfo(name).suffix().isEmpty())
        name += (name.endsWith('.') ? "" : ".") + QFileInfo(usualName(kind())).suffix();
    return QDir::cleanPath(QDir(m_folder).absoluteFilePath(name));
}

ExportOrder ExportDialog::order() const {
    ExportOrder order{
        .kind = kind(), .scene = m_document.scene(), .path = m_toClipboard ? QString() : path()};
    m_size->applyTo(order);
    if (order.isFigure()) {
        order.scene.figure.vary = (order.kind == ExportKind::Slide ? m_slides : m_figure)->vary();
        order.scene.figure.guide = FigureSettings().guide;
        order.scene.figure.page =
            order.kind == ExportKind::Slide ? FigureSettings::Page::Slide : FigureSettings().page;
    }
    if (order.kind == ExportKind::Slide) {
        order.scene.title = m_slideTitle->text().trimmed();
        order.scene.figure.dpi = Slides::kUsualDpi;
        order.scene.figure.columns.reset();
        if (m_singlePlants->isChecked() && variesSinglePlants(order.scene) &&
            order.scene.view != View::Plant) {
            order.scene.view = View::Plant;
            order.scene.camera.reset();
        }
    }
    if (order.kind == ExportKind::Plate) {
        order.scene.view = View::Plate;
        order.scene.camera.reset();
    }
    return order;
}

void ExportDialog::showKind() {
    m_size->setHidden(kind() == ExportKind::Map || kind() == ExportKind::Slide);
    m_slideOptions->setHidden(kind() != ExportKind::Slide);
    m_figure->setHidden(kind() != ExportKind::Figure);
    m_columns->setHidden(kind() != ExportKind::Figure);
    m_map->setHidden(kind() != ExportKind::Map);
    m_print->setHidden(kind() != ExportKind::Map);
    m_name->setText(usualName(kind()));
    m_name->selectAll();
    m_size->setKind(kind());
}

void ExportDialog::refresh() {
    const bool atHome = (m_folder + '/').startsWith(QDir::homePath() + '/');
    const QString folder = atHome ? '~' + m_folder.mid(QDir::homePath().size()) : m_folder;
    m_folderLabel->setText(fontMetrics().elidedText(tr("In %1").arg(QDir::toNativeSeparators(folder)),
                                                    Qt::ElideMiddle, m_folderLabel->width() - 4));
    bool possible = true;
    try {
        const ExportOrder wanted = order();
        m_slideStage->setHidden(
            wanted.scene.figure.vary.join(' ').contains(QRegularExpression("\\b(stage|date)=")));
        m_singlePlants->setEnabled(variesSinglePlants(wanted.scene));
        m_summary->setText(wanted.describe() + (wanted.scene.isTraced()
                                                    ? ' ' + tr("The preview is not path-traced.")
                                                    : QString()));
        m_preview->draw(wanted, m_document.worlds());
    } catch (const Error& error) {
        possible = false;
        m_summary->clear();
        m_preview->say(messageOf(error));
    }
    for (QPushButton* button : m_needOrder)
        button->setEnabled(possible);
}

void ExportDialog::browse() {
    const QString filter =
        kind() == ExportKind::Map
            ? tr("PDF (*.pdf)")
            : (kind() == ExportKind::Figure || kind() == ExportKind::Slide ? formats::figures()
                                                                           : formats::pictures())
                  .filter();
    const QString chosen = askWhereToSave(this, tr("Export as"), filter, path());
    if (chosen.isEmpty())
        return;
    m_confirmed = QDir::cleanPath(chosen);
    m_folder = QFileInfo(chosen).absolutePath();
    m_name->setText(QFileInfo(chosen).fileName());
    accept();
}

void ExportDialog::copyCommand() {
    try {
        QString saved;
        QGuiApplication::clipboard()->setText(order().command(saved));
        m_summary->setText(tr("The command is on the clipboard.") +
                           (saved.isEmpty() ? QString()
                                            : ' ' + tr("It needs the scene, which is now saved as %1.")
                                                        .arg(QFileInfo(saved).fileName())));
    } catch (const Error& error) {
        m_summary->setText("⚠ " + messageOf(error));
    }
}

void ExportDialog::accept() {
    try {
        order().checkPath();
        std::ignore = order().describe();
    } catch (const Error& error) {
        m_summary->setText("⚠ " + messageOf(error));
        return;
    }
    for (const QString& file : order().files()) {
        if (file != m_confirmed && QFileInfo::exists(file) && !mayReplace(this, file))
            return;
    }
    QSettings().setValue("export/folder", QFileInfo(path()).absolutePath());
    if (const QString suffix = QFileInfo(path()).suffix().toLower();
        order().isFigure() || formats::pictures().match(path()))
        QSettings().setValue(suffixKey(kind()), suffix);
    finish();
}

void ExportDialog::finish() {
    m_size->remember();
    if (const ExportOrder made = order(); made.isFigure())
        m_document.change([&](Scene& scene) {
            std::tie(scene.figure, scene.title) = std::tie(made.scene.figure, made.scene.title);
        });
    m_preview->say({});
    QDialog::accept();
}

}  // namespace fieldlight
