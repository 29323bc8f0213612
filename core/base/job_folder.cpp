#include "core/base/job_folder.h"

#include "core/base/error.h"
#include "core/base/file_pattern.h"
#include "core/base/files.h"
#include "core/base/json_node.h"

#include <QJsonDocument>
#include <QSet>

namespace fieldlight {
namespace {

constexpr const char* kJobRecord = "fieldlight-job.json";
constexpr int kNameDigits = 6;

[[noreturn]] void failAsNotOurs(const QString& folder, const QString& name) {
    throw Error(
        folder,
        Text::tr("It holds \"%1\", which Fieldlight did not write. Choose another folder.").arg(name));
}

/// The latest job's comes first.
QList<QJsonObject> recordsIn(const QDir& folder) {
    if (!folder.exists(kJobRecord))
        return {};
    QJsonObject latest = QJsonDocument::fromJson(readWholeFile(folder.filePath(kJobRecord))).object();
    if (!latest["job"].isString())
        failAsNotOurs(folder.path(), kJobRecord);
    const QJsonArray others = latest.take("others").toArray();
    QList<QJsonObject> records{latest};
    for (const auto& other : others)
        records << other.toObject();
    return records;
}

/// What the patterns start with: the files and folders at the top.
QStringList topsOf(QStringList patterns) {
    for (QString& pattern : patterns)
        pattern = pattern.section('/', 0, 0);
    return patterns;
}

}  // namespace

void JobFolder::requireUsable(const QString& path) {
    QFileInfo existing(QDir(path).absolutePath());
    while (!existing.exists() && !existing.isRoot())
        existing = QFileInfo(existing.absolutePath());
    if (!existing.isDir())
        throw Error(existing.filePath(), Text::tr("This is a file. Give the name of a folder to write in."));
    if (!existing.isWritable())
        throw Error(path, Text::tr("You may not write in this folder. Choose another."));
}

JobFolder::JobFolder(const QString& path, const FolderJob& job, bool replace)
    : m_folder(path), m_files(job.files), m_made(!m_folder.exists()) {
    requireUsable(path);
    QJsonObject wanted = job.settings;
    wanted["program"] = QCoreApplication::applicationVersion();
    wanted["files"] = listOf(job.files);

    // The files are listed first: a job that has just started elsewhere writes its record before any of them.
    const QStringList tops = filesMatching(m_folder, topsOf(job.files), Links::Follow);
    m_others = recordsIn(m_folder);
    if (m_others.isEmpty() && !tops.isEmpty())
        failAsNotOurs(path, tops.front());
    if (m_others.removeOne(wanted))
        return;

    QStringList old;
    const auto earlier = std::ranges::find(m_others, wanted.value("job"),
                                           [](const QJsonObject& record) { return record.value("job"); });
    if (earlier != m_others.end()) {
        old = filesMatching(m_folder,
                            earlier->contains("files") ? earlier->value("files").toVariant().toStringList()
                                                       : job.filesOfUnlisted(*earlier, m_folder),
                            Links::Skip);
        old.removeIf([this](const QString& name) { return !QFileInfo(*this / name).isFile(); });
        m_others.erase(earlier);
    }
    const QSet<QString> ours(old.begin(), old.end());
    for (const QString& name : filesMatching(m_folder, job.files, Links::Follow)) {
        if (ours.contains(name))
            continue;
        if (recordsIn(m_folder).contains(wanted))  // Another shard got here first.
            return;
        failAsNotOurs(path, name);
    }
    if (!old.isEmpty() && !replace)
        throw Error(path, Text::tr("It holds the files of a job with other inputs or settings. Choose "
                                   "another folder, or have them replaced (--replace)."));
    removeFiles(old);
    saveRecords(QList{wanted} + m_others);
}

void JobFolder::saveRecords(const QList<QJsonObject>& records) const {
    QJsonObject latest = records.front();
    if (records.size() > 1)
        latest["others"] = listOf(records.mid(1));
    write(kJobRecord, QJsonDocument(latest).toJson());
}

void JobFolder::removeFiles(const QStringList& names) const {
    for (const QString& name : names)
        requireWritablePath(*this / name);
    for (const QString& name : names) {
        if (!QFile::remove(*this / name))
            throw Error(*this / name, Text::tr("It could not be removed. Choose another folder."));
        // Only a folder that this leaves empty goes.
        for (QString parent = name.section('/', 0, -2); !parent.isEmpty() && m_folder.rmdir(parent);)
            parent = parent.section('/', 0, -2);
    }
}

QString JobFolder::prepared(const QString& name) const {
    QString path = *this / name;
    // On Windows this can fail while another thread is making one of the same folders.
    constexpr int kTries = 4;
    for (int tries = 0; tries < kTries && !QDir().mkpath(QFileInfo(path).path());)
        ++tries;
    return path;
}

void JobFolder::write(const QString& name, const QByteArray& bytes) const {
    const QString path = prepared(name);
    if (!QFileInfo::exists(path) || QFileInfo(path).size() != bytes.size() ||
        startOfFile(path, bytes.size()) != bytes)
        writeAtomically(path, bytes);
}

void JobFolder::discard() const {
    removeFiles(filesMatching(m_folder, m_files, Links::Skip));
    if (m_others.isEmpty())
        QFile::remove(*this / kJobRecord);
    else
        saveRecords(m_others);
    if (m_made)
        QDir().rmdir(m_folder.path());
}

QString numberedName(int index) {
    return QString("%1").arg(index + 1, kNameDigits, 10, QChar('0'));
}

QString numberedNames(int count) {
    return numberRange(1, count, kNameDigits);
}

}  // namespace fieldlight
