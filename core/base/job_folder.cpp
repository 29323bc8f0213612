#include "core/base/job_folder.h"

#include "core/base/error.h"
#include "core/base/files.h"

#include <QJsonDocument>

namespace fieldlight {
namespace {

constexpr const char* kJobRecord = "fieldlight-job.json";

bool removeProduct(const QFileInfo& product) {
    return product.isDir() && !product.isSymLink() ? QDir(product.filePath()).removeRecursively()
                                                   : QFile::remove(product.filePath());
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

JobFolder::JobFolder(const QString& path, const QJsonObject& job, const QStringList& products, bool replace)
    : m_folder(path), m_products(products) {
    requireUsable(path);

    const QByteArray wanted = QJsonDocument(job).toJson();
    // The files are listed first: a job that has just started elsewhere writes its record before any of them.
    const QFileInfoList found = m_folder.entryInfoList(products, QDir::AllEntries | QDir::NoDotAndDotDot);
    QFile file(*this / kJobRecord);
    const bool recorded = file.open(QIODevice::ReadOnly);
    if (recorded && file.readAll() == wanted)
        return;
    file.close();
    if (!found.isEmpty() && !recorded)
        throw Error(path, Text::tr("It holds \"%1\", which Fieldlight did not write. Choose another folder.")
                              .arg(found.front().fileName()));
    if (!found.isEmpty() && !replace)
        throw Error(path, Text::tr("It holds the files of a job with other inputs or settings. Choose "
                                   "another folder, or have them replaced (--replace)."));
    for (const QFileInfo& old : found) {
        if (!removeProduct(old))
            throw Error(old.filePath(), Text::tr("It could not be removed. Choose another folder."));
    }
    write(kJobRecord, wanted);
}

QString JobFolder::prepared(const QString& name) const {
    QString path = *this / name;
    QDir().mkpath(QFileInfo(path).path());
    return path;
}

void JobFolder::write(const QString& name, const QByteArray& bytes) const {
    writeAtomically(prepared(name), bytes);
}

void JobFolder::removeUnfinished(const QString& folder, const QSet<QString>& names) const {
    QDir within(*this / folder);
    for (const QString& name : within.entryList({"*.*.??????"}, QDir::Files)) {
        if (names.contains(name.section('.', 0, 0)))
            within.remove(name);
    }
}

void JobFolder::discard() const {
    std::ranges::for_each(
        m_folder.entryInfoList(m_products + QStringList(kJobRecord), QDir::AllEntries | QDir::NoDotAndDotDot),
        removeProduct);
    QDir().rmdir(m_folder.path());
}

QString numberedName(int index) {
    return QString("%1").arg(index + 1, 6, 10, QChar('0'));
}

}  // namespace fieldlight
