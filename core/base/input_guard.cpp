#include "core/base/input_guard.h"

#include "core/base/error.h"
#include "core/base/paths.h"

#include <QDir>
#include <QFileInfo>

#include <filesystem>
#include <mutex>

namespace fieldlight {

struct InputGuard::Entry {
    Lister list;
    Holds holds = Holds::Data;
    std::once_flag listed;
    QStringList files;
};

struct InputGuard::Registry {
    std::mutex mutex;
    std::vector<std::shared_ptr<Entry>> entries;
};

InputGuard::Registry& InputGuard::registry() {
    static Registry all;
    return all;
}

InputGuard::InputGuard(Lister list, Holds holds) : m_entry(std::make_shared<Entry>()) {
    m_entry->list = std::move(list);
    m_entry->holds = holds;
    const std::lock_guard lock(registry().mutex);
    registry().entries.push_back(m_entry);
}

InputGuard::~InputGuard() {
    const std::lock_guard lock(registry().mutex);
    std::erase(registry().entries, m_entry);
}

void InputGuard::requireUnguarded(const QString& path, Holds replacement) {
    if (!QFileInfo::exists(path))
        return;
    std::unique_lock lock(registry().mutex);
    const std::vector<std::shared_ptr<Entry>> entries = registry().entries;
    lock.unlock();
    for (const std::shared_ptr<Entry>& entry : entries) {
        if (entry->holds == Holds::Scenes && replacement == Holds::Scenes)
            continue;
        std::call_once(entry->listed, [&] { entry->files = entry->list(); });
        for (const QString& input : std::as_const(entry->files)) {
            if (isSameFile(input, path))
                throw Error(path,
                            Text::tr("This would replace %1, which is being read. Write somewhere else.")
                                .arg(QDir::toNativeSeparators(input)));
        }
    }
}

bool isSameFile(const QString& first, const QString& second) {
    namespace fs = std::filesystem;
    const fs::path one = QFileInfo(first).filesystemFilePath();
    const fs::path other = QFileInfo(second).filesystemFilePath();
    std::error_code failure;
    // Only the standard library sees through hard links, and on Windows only Qt takes long paths.
    if (QFileInfo::exists(first) || QFileInfo::exists(second))
        return fs::equivalent(one, other, failure) ||
               (hasWindowsPaths() && QFileInfo(first) == QFileInfo(second));
    const fs::path resolved = fs::weakly_canonical(fs::absolute(one, failure), failure);
    return !resolved.empty() && resolved == fs::weakly_canonical(fs::absolute(other, failure), failure);
}

}  // namespace fieldlight
