#include "core/base/temporary_files.h"

#include "core/base/files.h"
#include "core/base/paths.h"

#include <QDir>
#include <QRegularExpression>
#include <QUuid>

#include <filesystem>
#include <mutex>

namespace fieldlight {
namespace {

struct TemporaryPaths {
    std::mutex mutex;
    QStringList paths;
};

TemporaryPaths& temporaryPaths() {
    static TemporaryPaths all;
    return all;
}

void removePath(const QString& path) {
    if (!QFile::remove(path) && QFileInfo(path).isDir())
        QDir(path).removeRecursively();
}

QString lockOf(const QString& part) {
    return part + ".lock";
}

/// A part of another file is known to be ours only by its lock.
void removeAbandonedParts(const QFileInfo& target) {
    static const QRegularExpression partName(R"(^(.+)\.[0-9a-f]{8}\.part$)");
    for (const QFileInfo& file : target.dir().entryInfoList({"*.part"}, QDir::Files | QDir::Hidden)) {
        const QRegularExpressionMatch name = partName.match(file.fileName());
        QLockFile lock(lockOf(file.filePath()));
        lock.setStaleLockTime(0);  // Only a lock whose process has gone is stale.
        if (name.hasMatch() && (name.captured(1) == target.fileName() || QFile::exists(lock.fileName())) &&
            lock.tryLock())
            QFile::remove(file.filePath());
    }
}

}  // namespace

TemporaryPath::TemporaryPath(QString path) : m_path(std::move(path)) {
    const std::lock_guard lock(temporaryPaths().mutex);
    temporaryPaths().paths << m_path;
}

TemporaryPath::~TemporaryPath() {
    const std::lock_guard lock(temporaryPaths().mutex);
    removePath(m_path);
    temporaryPaths().paths.removeOne(m_path);
}

void TemporaryPath::removeAll() {
    temporaryPaths().mutex.lock();
    std::ranges::for_each(temporaryPaths().paths, removePath);
}

PartFile::PartFile(const QString& target)
    : m_target(target), m_part(target + '.' + QUuid::createUuid().toString(QUuid::Id128).left(8) + ".part"),
      m_lockPath(lockOf(path())), m_lock(m_lockPath.path()) {
    requireWritablePath(target);
    removeAbandonedParts(QFileInfo(target));
    m_lock.tryLock();  // A disk with no room for it has none for the part either, which then says so.
    if (QFile file(path()); !file.open(QIODevice::NewOnly | QIODevice::WriteOnly))
        failToWrite(target, file.errorString());
}

void PartFile::commit() const {
    std::error_code failure;
    std::filesystem::rename(pathForLibraries(path()).toStdU16String(),
                            pathForLibraries(m_target).toStdU16String(), failure);
    if (failure)
        failToWrite(m_target, QString::fromStdString(failure.message()));
    removeDerivedFiles(m_target);
}

}  // namespace fieldlight
