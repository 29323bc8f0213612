#pragma once

#include <QStringList>

#include <functional>
#include <memory>

namespace fieldlight {

/// While it lives, nothing in this process can write over or remove the files that it lists. Files are
/// compared by identity, so links and other spellings count.
class InputGuard {
public:
    /// Listing can mean opening files, so it is put off until something that exists is about to be replaced.
    /// It is done once, in any thread.
    using Lister = std::function<QStringList()>;

    enum class Holds {
        Data,
        Scenes,  ///< A scene may be saved over these, on purpose. Nothing else may
    };

    explicit InputGuard(Lister list, Holds holds = Holds::Data);
    ~InputGuard();
    Q_DISABLE_COPY_MOVE(InputGuard)

    /// Throws if a guard lists this file. `replacement` is what would be written there.
    static void requireUnguarded(const QString& path, Holds replacement = Holds::Data);

private:
    struct Entry;
    struct Registry;
    [[nodiscard]] static Registry& registry();

    std::shared_ptr<Entry> m_entry;
};

/// Whether two names lead to one file, or would once it is written.
[[nodiscard]] bool isSameFile(const QString& first, const QString& second);

}  // namespace fieldlight
