#pragma once

#include "core/base/error.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QJsonValue>

#include <functional>
#include <vector>

namespace fieldlight {

/// A value in a JSON file that knows where it is, so that asking it for the wrong type gives a clear Error.
class JsonNode {
public:
    /// Throws if the text is not a JSON object.
    [[nodiscard]] static JsonNode parse(const QByteArray& bytes, const QString& source);

    /// Absent and null members are alike.
    [[nodiscard]] JsonNode operator[](const QString& key) const;
    explicit operator bool() const { return !m_value.isUndefined() && !m_value.isNull(); }

    [[nodiscard]] const QJsonValue& value() const { return m_value; }
    /// An absent object or list is an empty one.
    [[nodiscard]] QStringList keys() const;
    [[nodiscard]] std::vector<JsonNode> items(std::size_t most = SIZE_MAX) const;
    [[nodiscard]] QString text() const;
    [[nodiscard]] QString textOr(const QString& absent) const { return *this ? text() : absent; }
    [[nodiscard]] bool flag() const;
    [[nodiscard]] double number(double low = -1e12, double high = 1e12) const;
    [[nodiscard]] std::vector<double> numbers(std::size_t count) const;
    /// The place of this text among the choices.
    [[nodiscard]] int oneOf(const QStringList& choices) const;

    [[noreturn]] void fail(const QString& cause) const;

private:
    JsonNode(QJsonValue value, QString source, QString place)
        : m_value(std::move(value)), m_source(std::move(source)), m_place(std::move(place)) {}
    void expect(bool holds, const QString& kind) const;

    QJsonValue m_value;
    QString m_source;
    QString m_place;
};

template <typename Range, typename Convert = std::identity>
[[nodiscard]] QJsonArray listOf(const Range& items, const Convert& convert = {}) {
    QJsonArray list;
    for (const auto& item : items)
        list << convert(item);
    return list;
}

}  // namespace fieldlight
