#pragma once

#include <QDir>
#include <QJsonObject>

#include <functional>

namespace fieldlight {

struct FolderJob {
    /// All that decides the files' bytes. Its "job" member names the kind.
    QJsonObject settings;
    /// Every file that it will write, as file patterns.
    QStringList files;
    /// The same for a job of this kind whose record has no list, as Fieldlight 0.1 wrote them.
    std::function<QStringList(const QJsonObject& record, const QDir& folder)> filesOfUnlisted;
};

/// The folder of a long job that writes many files and can be resumed. A record in it says which job that is
/// and lists its files, so that those of two are never mixed and no other file is ever touched.
class JobFolder {
public:
    /// Makes the folder. If it has the files of another job of this kind it throws, or with `replace` removes
    /// them. It throws, and changes nothing, if a file that is not listed is in the way.
    JobFolder(const QString& path, const FolderJob& job, bool replace);

    /// Throws unless a folder could be made there. Call it before long work.
    static void requireUsable(const QString& path);

    [[nodiscard]] QString operator/(const QString& name) const { return m_folder.filePath(name); }
    /// The same, once the folders that lead to it are there.
    [[nodiscard]] QString prepared(const QString& name) const;
    /// Atomic. A file that already holds these bytes is left alone.
    void write(const QString& name, const QByteArray& bytes) const;

    /// Removes all that the job has written, for one that cannot be resumed.
    void discard() const;

private:
    void removeFiles(const QStringList& names) const;
    void saveRecords(const QList<QJsonObject>& records) const;

    QDir m_folder;
    QStringList m_files;
    QList<QJsonObject> m_others;  ///< The records of other kinds of job in this folder
    bool m_made;                  ///< The folder was not there before
};

/// As 000001, for index 0.
[[nodiscard]] QString numberedName(int index);
/// The first `count` of those, for a file pattern.
[[nodiscard]] QString numberedNames(int count);

}  // namespace fieldlight
