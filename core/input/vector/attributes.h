#pragma once

#include "core/input/vector/zone.h"

#include <optional>

class OGRFeature;
class OGRLayer;

namespace fieldlight {

/// Reads a layer's attributes. Their text keeps its bytes until all of it is there to judge the encoding by.
class AttributeReader {
public:
    explicit AttributeReader(OGRLayer& layer);

    [[nodiscard]] QVariantMap read(const OGRFeature& feature) const;
    /// Returns what had to be guessed.
    [[nodiscard]] QStringList decode(std::vector<Zone>& features) const;

private:
    [[nodiscard]] QString bytesOf(const char* text) const;

    bool m_recodedAsLatin1 = false;
    QStringList m_names;
};

/// The names and values in a KML description: an HTML table, as a desktop GIS writes it, or lines of "name:
/// value".
[[nodiscard]] QVariantMap attributesInDescription(const QString& html);

/// The number in an attribute, which may have been stored as text.
[[nodiscard]] std::optional<double> numberOf(const QVariant& attribute);

/// The attributes in which most features that have a value have a number.
[[nodiscard]] QStringList numericAttributes(const std::vector<Zone>& features);

}  // namespace fieldlight
