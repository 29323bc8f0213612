#include "core/input/mesh/gltf_quantized.h"

#include "core/base/error.h"
#include "core/base/limits.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMap>
#include <QUrl>
#include <QtEndian>
#include <glm/glm.hpp>

namespace fieldlight {
namespace {

enum GltfComponent { GltfByte = 5120, GltfUnsignedByte, GltfShort, GltfUnsignedShort, GltfFloat = 5126 };

QJsonObject objectAt(const QJsonValue& list, const QJsonValue& index) {
    return list.toArray().at(index.toInt(-1)).toObject();
}

class Dequantizer {
public:
    Dequantizer(QJsonObject document, QByteArray binary,
                const std::function<QByteArray(const QString&)>& beside, const QString& source)
        : m_document(std::move(document)), m_binary(std::move(binary)), m_beside(beside), m_source(source),
          m_accessors(m_document["accessors"].toArray()), m_views(m_document["bufferViews"].toArray()) {}

    QJsonObject convert() {
        QJsonArray meshes = m_document["meshes"].toArray();
        for (auto&& entry : meshes) {
            QJsonObject mesh = entry.toObject();
            QJsonArray primitives = mesh["primitives"].toArray();
            for (auto&& primitive : primitives)
                primitive = withFloats(primitive.toObject());
            mesh["primitives"] = primitives;
            entry = mesh;
        }
        QJsonArray buffers = m_document["buffers"].toArray();
        buffers << QJsonObject{
            {"byteLength", m_floats.size()},
            {"uri", "data:application/octet-stream;base64," + QString::fromLatin1(m_floats.toBase64())}};
        for (const auto& [key, value] : {std::pair("meshes", meshes),
                                         {"buffers", buffers},
                                         {"accessors", m_accessors},
                                         {"bufferViews", m_views}})
            m_document[key] = value;
        m_document.remove("extensionsRequired");
        return m_document;
    }

private:
    /// Normals are made again from the shape, so nothing else is kept.
    QJsonObject withFloats(QJsonObject primitive) {
        const QJsonObject attributes = primitive["attributes"].toObject();
        const QJsonValue material = objectAt(m_document.value("materials"), primitive.value("material"));
        const QJsonValue transform =
            material["pbrMetallicRoughness"]["baseColorTexture"]["extensions"]["KHR_texture_transform"];
        QJsonObject kept{{"POSITION", floatsOf(attributes["POSITION"], 3, {})}};
        if (attributes.contains("TEXCOORD_0"))
            kept["TEXCOORD_0"] = floatsOf(attributes["TEXCOORD_0"], 2, transform);
        primitive["attributes"] = kept;
        primitive.remove("targets");
        return primitive;
    }

    const QByteArray& bufferAt(const QJsonValue& index) {
        const QString uri = objectAt(m_document["buffers"], index)["uri"].toString();
        if (!uri.isEmpty() && !m_buffers.contains(uri))
            m_buffers[uri] = uri.startsWith("data:") ? QByteArray::fromBase64(uri.section(',', 1).toLatin1())
                                                     : m_beside(QUrl::fromPercentEncoding(uri.toUtf8()));
        return uri.isEmpty() ? m_binary : m_buffers[uri];
    }

    QJsonValue floatsOf(const QJsonValue& index, int width, const QJsonValue& transform) {
        const QJsonObject accessor = m_accessors.at(index.toInt(-1)).toObject();
        const int type = accessor["componentType"].toInt();
        if (type == GltfFloat)
            return index;
        const QJsonObject view = m_views.at(accessor["bufferView"].toInt(-1)).toObject();
        const QByteArray& bytes = bufferAt(view["buffer"]);
        const qint64 size = type >= GltfShort ? 2 : 1;
        const qint64 stride = view["byteStride"].toInt(static_cast<int>(size) * width);
        const qint64 first = qint64{view["byteOffset"].toInt()} + accessor["byteOffset"].toInt();
        const qint64 count = accessor["count"].toInt();
        if (type < GltfByte || type > GltfUnsignedShort || first < 0 || stride < size * width || count < 1 ||
            first + stride * (count - 1) + size * width > bytes.size())
            throw Error(
                m_source,
                Text::tr(
                    "The mesh is cut short: it holds less than its header says. Copy or download it again."));
        requireWithin(m_source, Counted::Bytes, m_floats.size() + 4 * count * width, limits::kMeshBytes / 4);
        const double top =
            accessor["normalized"].toBool()
                ? std::array{127.0, 255.0, 32767.0, 65535.0}[static_cast<std::size_t>(type - GltfByte)]
                : 1.0;
        const glm::dvec3 scale(transform["scale"][0].toDouble(1.0), transform["scale"][1].toDouble(1.0), 1.0);
        const glm::dvec3 offset(transform["offset"][0].toDouble(), transform["offset"][1].toDouble(), 0.0);
        m_views << QJsonObject{{"buffer", m_document["buffers"].toArray().size()},
                               {"byteOffset", m_floats.size()},
                               {"byteLength", 4 * count * width}};
        for (qint64 i = 0; i < count * width; ++i) {
            const auto axis = static_cast<int>(i % width);
            const char* at = bytes.constData() + first + stride * (i / width) + size * axis;
            const int stored =
                size == 2 ? (type == GltfShort ? int{qFromLittleEndian<qint16>(at)}
                                               : int{qFromLittleEndian<quint16>(at)})
                          : (type == GltfByte ? int{static_cast<qint8>(*at)} : int{static_cast<quint8>(*at)});
            std::array<char, 4> encoded{};
            qToLittleEndian(static_cast<float>(stored / top * scale[axis] + offset[axis]), encoded.data());
            m_floats.append(encoded.data(), encoded.size());
        }
        m_accessors[index.toInt()] = QJsonObject{{"bufferView", m_views.size() - 1},
                                                 {"componentType", GltfFloat},
                                                 {"count", count},
                                                 {"type", width == 3 ? "VEC3" : "VEC2"}};
        return index;
    }

    QJsonObject m_document;
    QByteArray m_binary;
    const std::function<QByteArray(const QString&)>& m_beside;
    const QString& m_source;
    QJsonArray m_accessors;
    QJsonArray m_views;
    QMap<QString, QByteArray> m_buffers;
    QByteArray m_floats;
};

}  // namespace

QByteArray dequantizedGltf(const QByteArray& bytes, const std::function<QByteArray(const QString&)>& beside,
                           const QString& source) {
    constexpr qsizetype kJsonStart = 20;  // After the header of a GLB, and that of its first chunk
    const bool binary = bytes.size() >= kJsonStart && bytes.startsWith("glTF");
    const QByteArray json =
        binary ? bytes.mid(kJsonStart, qFromLittleEndian<quint32>(bytes.constData() + 12)) : bytes;
    const QJsonObject document = QJsonDocument::fromJson(json).object();
    const QJsonArray required = document["extensionsRequired"].toArray();
    for (const char* packed : {"EXT_meshopt_compression", "KHR_meshopt_compression"}) {
        if (required.contains(packed))
            throw Error(
                source,
                Text::tr("The mesh is compressed with %1. Export it again without compression.").arg(packed));
    }
    if (!required.contains("KHR_mesh_quantization") &&
        !document["extensionsUsed"].toArray().contains("KHR_mesh_quantization"))
        return {};
    const QByteArray rest = binary ? bytes.mid(kJsonStart + json.size()) : QByteArray();
    QByteArray converted = QJsonDocument(Dequantizer(document, rest.mid(8), beside, source).convert())
                               .toJson(QJsonDocument::Compact);
    if (!binary)
        return converted;
    converted += QByteArray((4 - converted.size() % 4) % 4, ' ');
    QByteArray whole = bytes.left(kJsonStart) + converted + rest;
    qToLittleEndian(static_cast<quint32>(whole.size()), whole.data() + 8);
    qToLittleEndian(static_cast<quint32>(converted.size()), whole.data() + 12);
    return whole;
}

}  // namespace fieldlight
