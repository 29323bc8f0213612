#pragma once

#include <QDir>
#include <QJsonObject>

namespace fieldlight {

/// The folder of a long job that writes many files and can be resumed. A small file in it says which job that
/// is, so that the files of two are never mixed.
class JobFolder {
public:
    /// Makes the folder. `products` are patterns for the files and folders that such a job writes there. If
    /// there are any from another job it throws, or with `replace` removes them.
    JobFolder(const QString& path, const QJsonObject& job, const QStringList& products, bool replace);

    /// Throws unless a folder could be made there. Call it before long work.
    static void requireUsable(const QString& path);

    [[nodiscard]] QString operator/(const QString& name) const { return m_folder.filePath(name); }
    /// The same, once the folders that lead to it are there.
    [[nodiscard]] QString prepared(const QString& name) const;
    /// Atomic.
    void write(const QString& name, const QByteArray& bytes) const;

private:
    QDir m_folder;
};

}  // namespace fieldlight
