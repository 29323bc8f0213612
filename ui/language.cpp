#include "ui/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace fieldlight {

const std::vector<Language>& languages() {
    static const std::vector<Language> all{
        {"en", "English"}, {"es", "Español"}, {"pt_BR", "Português (Brasil)"}, {"zh_CN", "简体中文"}};
    return all;
}

QString languageAmong(const QStringList& locales) {
    for (const QString& name : locales) {
        for (const Language& language : languages()) {
            if (QLocale(language.code).language() == QLocale(name).language())
                return language.code;
        }
    }
    return languages().front().code;
}

QString savedLanguage() {
    return QSettings().value("language").toString();
}

void saveLanguage(const QString& code) {
    QSettings().setValue("language", code);
}

void useLanguage(const QString& code) {
    for (const QString& file : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + code,
                                ":/translations/fieldlight_" + code}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

}  // namespace fieldlight
