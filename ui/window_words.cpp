#include "ui/window_words.h"

#include "core/scene/parameters.h"

#include <QRegularExpression>

#include <cstring>

namespace fieldlight {

WindowWords::WindowWords()
    : m_languages(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly)) {
    const auto label = [](const char* context, const char* text) {
        return QCoreApplication::translate(context, text).remove(u'…');
    };
    const QString explore = label("fieldlight::ExploreWorkspace", "Explore") + " > ";
    const QString field = label("fieldlight::FieldWorkspace", "My field") + " > ";
    for (const Parameter& each : parameters()) {
        if (each.group == Group::Terrain && each.kind != Parameter::Kind::File)
            m_places[each.key] = field + groupTitle(each.group);
        else if (each.group == Group::Light || (each.group == Group::Season && each.key != "planted"))
            m_places[each.key] = explore + groupTitle(each.group);
        else if (each.group == Group::Plots && each.key != "reference")
            m_places[each.key] =
                label("fieldlight::PlotsPanel",
                      each.key == "band-order" || each.key == "camera" ? "Bands…" : "Files…");
    }
    m_places["encoding"] = field + label("fieldlight::FieldWorkspace", "Zones");
    m_places["show-scan"] = m_places["model"] =
        explore + label("fieldlight::ExploreWorkspace", "More settings");
    m_places["column"] = m_places["sheet"] = m_places["rgb-space"] =
        label("fieldlight::ValidationPanel", "Columns");
    m_places["calibrate"] = label("fieldlight::ValidationPanel", "More") + " > " +
                            label("fieldlight::ValidationPanel", "Calibrate fits");
    QCoreApplication::installTranslator(this);
}

QString WindowWords::translate(const char* context, const char* source, const char* disambiguation,
                               int count) const {
    static const QRegularExpression option(
        R"(( ?)([(（])(?:(?:photo )?--([a-z-]+)[^)）]*|validate[,，、] ?fit|photo|tissue|plots)([)）]))");
    if (std::strchr(source, '(') == nullptr || !QString::fromUtf8(source).contains(option))
        return {};
    QString text = QString::fromUtf8(source);
    for (const QTranslator* language : m_languages) {
        if (const QString translated = language->translate(context, source, disambiguation, count);
            !translated.isEmpty())
            text = translated;
    }
    for (QRegularExpressionMatch found; text.contains(option, &found);) {
        const QString place = m_places.value(found.captured(3));
        text.replace(found.capturedStart(), found.capturedLength(),
                     place.isEmpty() ? QString()
                                     : found.captured(1) + found.captured(2) + place + found.captured(4));
    }
    return text;
}

}  // namespace fieldlight
