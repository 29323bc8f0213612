#pragma once

#include <QDir>
#include <QJsonObject>
#include <QSet>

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

    /// Removes what a killed run left half written in a folder: files that start with one of these names and
    /// go on.
    void removeUnfinished(const QString& folder, const QSet<QString>& names) const;
    /// Removes all that the job has written, for one that cannot be resumed.
    void discard() const;

private:
    QDir m_folder;
    QStringList m_products;
};

/// As 000001, for index 0.
[[nodiscard]] QString numberedName(int index);

}  // namespace fieldlight
