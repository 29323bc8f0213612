#pragma once

#include <QHash>
#include <QTranslator>

namespace fieldlight {

/// Messages name a command-line option in brackets, as "(--z-unit ft)". While this exists, they name the
/// control instead, or nothing. It works on the wording before any user's text is put into it.
class WindowWords : public QTranslator {
public:
    WindowWords();

    [[nodiscard]] bool isEmpty() const override { return false; }
    [[nodiscard]] QString translate(const char* context, const char* source, const char* disambiguation,
                                    int count) const override;

private:
    QList<QTranslator*> m_languages;
    QHash<QString, QString> m_places;  ///< By the option's name
};

}  // namespace fieldlight
