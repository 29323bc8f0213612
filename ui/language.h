#pragma once

#include <QStringList>

#include <vector>

namespace fieldlight {

struct Language {
    QString code;
    QString name;  ///< In itself
};

/// English first.
[[nodiscard]] const std::vector<Language>& languages();

/// The first of them among these locale names, as "pt-PT" or "zh_CN", or else English.
[[nodiscard]] QString languageAmong(const QStringList& locales);

/// As chosen in the menu. Empty follows the system.
[[nodiscard]] QString savedLanguage();
void saveLanguage(const QString& code);

/// For as long as the application object lives. Tables of labels are made once, so call it before their first
/// use.
void useLanguage(const QString& code);

}  // namespace fieldlight
