#include "ui/files/scene_files.h"

#include "core/base/error.h"
#include "core/formats/file_formats.h"
#include "core/intake/intake.h"
#include "core/scene/scene_file.h"
#include "ui/files/file_dialogs.h"
#include "ui/starting_scene.h"

#include <QDir>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace fieldlight {
namespace {

constexpr const char* kRecentKey = "recentScenes";

/// The samples' treatments are our words, and not the user's. Those of the gallery are the presets' labels.
void translateSample(Scene& scene) {
    [[maybe_unused]] constexpr std::array kRates{QT_TRANSLATE_NOOP("fieldlight::Text", "Full rate"),
                                                 QT_TRANSLATE_NOOP("fieldlight::Text", "Two-thirds rate"),
                                                 QT_TRANSLATE_NOOP("fieldlight::Text", "One-third rate"),
                                                 QT_TRANSLATE_NOOP("fieldlight::Text", "Half rate"),
                                                 QT_TRANSLATE_NOOP("fieldlight::Text", "Late side-dressing"),
                                                 QT_TRANSLATE_NOOP("fieldlight::Text", "No nitrogen")};
    for (Treatment& treatment : scene.treatments)
        treatment.name = Text::tr(qUtf8Printable(treatment.name));
}

/// Where the file is now, or an empty name to do without it. None if the user gives up.
std::optional<QString> askAboutMissing(QWidget& window, const QString& file, bool isFolder) {
    QMessageBox box(
        QMessageBox::Question, SceneFiles::tr("A file has moved"),
        SceneFiles::tr("The scene needs %1, which is not there.").arg(QDir::toNativeSeparators(file)),
        QMessageBox::Cancel, &window);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* locate = box.addButton(SceneFiles::tr("&Locate…"), QMessageBox::AcceptRole);
    const QPushButton* without =
        box.addButton(SceneFiles::tr("&Open without it"), QMessageBox::DestructiveRole);
    const QString title = SceneFiles::tr("Locate %1").arg(QFileInfo(file).fileName());
    const QString filter = SceneFiles::tr("The same kind (*.%1)").arg(QFileInfo(file).suffix());
    for (box.exec(); box.clickedButton() == locate; box.exec()) {
        if (QString found = isFolder ? askForFolder(&window, title) : askForFile(&window, title, filter);
            !found.isEmpty())
            return found;
    }
    return box.clickedButton() == without ? std::optional(QString()) : std::nullopt;
}

}  // namespace

SceneFiles::SceneFiles(Document& document, QWidget& window)
    : QObject(&window), m_document(document), m_window(window) {
    connect(&document, &Document::fileChanged, this, &SceneFiles::remember);
}

void SceneFiles::addActions(QMenu& menu) {
    menu.addAction(tr("&New"), QKeySequence::New, this,
                   [this] {
                       if (mayDiscard())
                           m_document.replace(startingScene(), {});
                   })
        ->setObjectName("new");
    menu.addAction(tr("&Open scene…"), QKeySequence::Open, this,
                   [this] {
                       if (const QString path =
                               askForFile(&m_window, tr("Open scene"), formats::sceneCarriers().filter());
                           !path.isEmpty())
                           open(path);
                   })
        ->setObjectName("openScene");
    QMenu* recent = menu.addMenu(tr("Open &recent"));
    recent->setObjectName("recent");
    connect(&menu, &QMenu::aboutToShow, recent, [this, recent] {
        recent->clear();
        for (const QString& path : QSettings().value(kRecentKey).toStringList())
            recent->addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this,
                              [this, path] { open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* samples = menu.addMenu(tr("Sa&mples"));
    for (const auto& [text, name] : {std::pair(tr("&Wet hollows"), "wet-hollows"),
                                     {tr("&Nitrogen strip trial"), "nitrogen-strip-trial"},
                                     {tr("Side-&dressing through a season"), "side-dressing"},
                                     {tr("&Symptom gallery"), "symptom-gallery"}})
        samples
            ->addAction(text, this,
                        [this, path = QString(":/samples/%1.fieldlight").arg(name)] { open(path); })
            ->setObjectName(name);
    menu.addAction(tr("&Save"), QKeySequence::Save, this, [this] { save(); })->setObjectName("save");
    menu.addAction(tr("Save &as…"), tr("Ctrl+Shift+S"), this,
                   [this] { saveAs(askForName(m_document.path())); });
}

bool SceneFiles::open(const QString& path) {
    return load(path, [this] { return mayDiscard(); });
}

bool SceneFiles::load(const QString& path, const std::function<bool()>& mayReplace) {
    try {
        SavedScene saved = readScene(path);
        const bool isSample = path.startsWith(':');
        if (isSample) {
            translateSample(saved.scene);
            saved.scene = withUsersMeasures(saved.scene);
        }
        const Scene asSaved = saved.scene;
        if (!relocate(saved.scene) || !mayReplace())
            return false;
        // A picture or a sample is a starting point, and is never saved over.
        m_document.replace(saved.scene, saved.pictureSize || isSample ? SceneOrigin() : SceneOrigin::of(path),
                           saved.scene != asSaved);
        if (!saved.warnings.isEmpty())
            Q_EMIT warned(saved.warnings.join('\n'));
        return true;
    } catch (const std::exception& error) {
        Q_EMIT failed(messageOf(error));
        return false;
    }
}

bool SceneFiles::relocate(Scene& scene) {
    const QString dem = scene.terrain.file;
    bool wanted = true;
    QStringList folders;  // Files that moved together are found together.
    QStringList leftOut;
    forEachFile(scene, [&](QString& file) {
        for (const QString& folder : folders) {
            if (!QFileInfo::exists(file) && QDir(folder).exists(QFileInfo(file).fileName()))
                file = QDir(folder).filePath(QFileInfo(file).fileName());
        }
        if (!wanted || QFileInfo::exists(file))
            return;
        const std::optional<QString> found =
            leftOut.contains(file) ? QString()
                                   : askAboutMissing(m_window, file, file == scene.textures.folder);
        wanted = found.has_value();
        if (found == QString())
            leftOut << file;
        else if (found)
            folders << QFileInfo(*found).absolutePath();
        file = found.value_or(file);
    });
    if (wanted && leftOut.contains(dem))
        scene.camera.reset();  // It could be under the ground that stands in.
    return wanted;
}

bool SceneFiles::mayDiscard() {
    if (!m_document.isModified())
        return true;
    const QMessageBox::StandardButton answer = QMessageBox::warning(
        &m_window, tr("Unsaved changes"), tr("Save the changes to this scene?"),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool SceneFiles::saveOverChanges() {
    const QString path = m_document.path();
    QMessageBox box(QMessageBox::Warning, tr("The file has changed"),
                    tr("Something else has changed %1 since it was opened here. Overwriting it loses those "
                       "changes, and reloading it loses yours.")
                        .arg(QDir::toNativeSeparators(path)),
                    QMessageBox::Cancel, &m_window);
    box.setTextFormat(Qt::PlainText);
    QPushButton* elsewhere = box.addButton(tr("Save &as…"), QMessageBox::AcceptRole);
    const QPushButton* overwrite = box.addButton(tr("&Overwrite"), QMessageBox::DestructiveRole);
    const QPushButton* reload = box.addButton(tr("&Reload"), QMessageBox::DestructiveRole);
    box.setDefaultButton(elsewhere);
    box.exec();
    if (box.clickedButton() == reload)
        load(path, [] { return true; });
    if (box.clickedButton() == elsewhere)
        return saveAs(askForName(freeSceneName(path)));
    return box.clickedButton() == overwrite && saveAs(path);
}

bool SceneFiles::save() {
    return m_document.origin().hasChanged()
               ? saveOverChanges()
               : saveAs(m_document.path().isEmpty() ? askForName({}) : m_document.path());
}

QString SceneFiles::askForName(const QString& suggestion) {
    return askWhereToSave(&m_window, tr("Save scene"), formats::scenes().filter(),
                          suggestion.isEmpty() ? "field.fieldlight" : suggestion);
}

bool SceneFiles::saveAs(const QString& path) {
    try {
        if (!path.isEmpty())
            m_document.save(path);
        return !path.isEmpty();
    } catch (const Error& error) {
        Q_EMIT failed(messageOf(error));
        return false;
    }
}

void SceneFiles::remember() {
    if (m_document.path().isEmpty())
        return;
    QStringList paths = QSettings().value(kRecentKey).toStringList();
    paths.prepend(QFileInfo(m_document.path()).absoluteFilePath());
    paths.removeDuplicates();
    QSettings().setValue(kRecentKey, paths.mid(0, 10));
}

}  // namespace fieldlight
