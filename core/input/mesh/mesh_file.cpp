#include "core/input/mesh/mesh_file.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/limits.h"
#include "core/base/paths.h"
#include "core/formats/file_formats.h"
#include "core/input/mesh/cut_out.h"
#include "core/input/mesh/gltf_check.h"
#include "core/input/mesh/gltf_quantized.h"
#include "core/input/mesh/ply_check.h"
#include "core/input/mesh/recentre.h"

#include <QDir>
#include <QFileInfo>
#include <QImage>
#include <QRegularExpression>
#include <assimp/DefaultIOSystem.h>
#include <assimp/GltfMaterial.h>
#include <assimp/Importer.hpp>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/ProgressHandler.hpp>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

namespace fieldlight {
namespace {

/// Of a name that is found inside a mesh.
bool isPlainFile(const QString& path) {
    return !isOnUnknownShare(path) && QFileInfo(path).isFile();
}

/// Empty if it is not there.
QString textureFile(const aiString& name, const QDir& folder) {
    // A mesh made on another computer may name its texture by a path that means nothing here.
    const QString path = QString::fromUtf8(name.C_Str()).replace('\\', '/');
    for (const QString& candidate : {folder.filePath(path), folder.filePath(path.section('/', -1))}) {
        if (isPlainFile(candidate))
            return candidate;
    }
    return {};
}

QImage loadTexture(const aiScene& scene, const aiString& name, const QDir& folder) {
    if (const aiTexture* embedded = scene.GetEmbeddedTexture(name.C_Str())) {
        const auto* bytes = reinterpret_cast<const uchar*>(embedded->pcData);
        const auto width = static_cast<int>(embedded->mWidth);
        return embedded->mHeight == 0
                   ? QImage::fromData(bytes, width)
                   : QImage(bytes, width, static_cast<int>(embedded->mHeight), QImage::Format_ARGB32).copy();
    }
    return QImage(textureFile(name, folder));
}

/// Empty if the material has no cut-out.
Grid<float> opacityOf(const aiScene& scene, const aiMaterial& material, const QDir& folder,
                      QStringList& warnings) {
    aiString name;
    if (material.Get(AI_MATKEY_GLTF_ALPHAMODE, name) == AI_SUCCESS && name == aiString("OPAQUE"))
        return {};
    const bool ownMap = material.GetTexture(aiTextureType_OPACITY, 0, &name) == AI_SUCCESS;
    if (!ownMap && material.GetTexture(aiTextureType_DIFFUSE, 0, &name) != AI_SUCCESS)
        return {};
    const QImage texture = loadTexture(scene, name, folder);
    if (texture.isNull())
        warnings << Text::tr("The texture \"%1\" could not be read, so any outline that it cuts is left out. "
                             "Keep it beside the mesh, as PNG.")
                        .arg(QString::fromUtf8(name.C_Str()));
    if (texture.isNull() || (!ownMap && !texture.hasAlphaChannel()))
        return {};
    const QImage pixels = texture.convertToFormat(QImage::Format_ARGB32).mirrored();
    const auto channel = [&](int (*of)(QRgb)) {
        return Grid<float>::generate(pixels.width(), pixels.height(), [&](int x, int y) {
            return static_cast<float>(of(pixels.pixel(x, y))) / 255.0F;
        });
    };
    Grid<float> alpha = channel(qAlpha);
    if (*std::min_element(alpha.cells().begin(), alpha.cells().end()) < 0.5F)
        return alpha;
    return ownMap && pixels.allGray() ? channel(qGreen) : Grid<float>();
}

/// Gathers the triangles of a node and of all below it.
class Gatherer {
public:
    Gatherer(const aiScene& scene, const QString& path, MeshFile& file) : m_scene(scene), m_file(file) {
        for (unsigned i = 0; i < scene.mNumMaterials; ++i)
            m_opacities.push_back(
                opacityOf(scene, *scene.mMaterials[i], QFileInfo(path).absoluteDir(), file.warnings));
    }

    void gather(const aiNode& node, const glm::dmat4& parent) {
        glm::dmat4 local;
        for (unsigned i = 0; i < 16; ++i)
            local[static_cast<int>(i % 4)][static_cast<int>(i / 4)] = node.mTransformation[i / 4][i % 4];
        for (unsigned i = 0; i < node.mNumMeshes; ++i)
            add(*m_scene.mMeshes[node.mMeshes[i]], parent * local, QString::fromUtf8(node.mName.C_Str()));
        for (unsigned i = 0; i < node.mNumChildren; ++i)
            gather(*node.mChildren[i], parent * local);
    }

    /// Of meshes that have no triangles.
    [[nodiscard]] std::vector<glm::vec3>& loosePoints() { return m_loosePoints; }
    /// Of the meshes' first vertices, as stored.
    [[nodiscard]] double farthest() const { return m_farthest; }

private:
    void add(const aiMesh& mesh, const glm::dmat4& transform, const QString& group) {
        Surface part;
        std::vector<glm::vec2> uvs;
        for (unsigned i = 0; i < mesh.mNumVertices; ++i) {
            const glm::dvec3 point =
                transform * glm::dvec4(mesh.mVertices[i].x, mesh.mVertices[i].y, mesh.mVertices[i].z, 1.0);
            if (m_pointCount++ == 0 && std::isfinite(glm::length(point)))
                m_file.offset = point;
            part.points.emplace_back(point - m_file.offset);
            if (mesh.HasTextureCoords(0) && std::isfinite(mesh.mTextureCoords[0][i].Length()))
                uvs.emplace_back(mesh.mTextureCoords[0][i].x, mesh.mTextureCoords[0][i].y);
        }
        for (unsigned i = 0; i < mesh.mNumFaces; ++i) {
            const aiFace& face = mesh.mFaces[i];
            const auto sound = [&](unsigned index) {
                return index < mesh.mNumVertices && std::isfinite(glm::length(part.points[index]));
            };
            if (face.mNumIndices == 3 && std::all_of(face.mIndices, face.mIndices + 3, sound))
                part.triangles.emplace_back(face.mIndices[0], face.mIndices[1], face.mIndices[2]);
        }
        if (!part.triangles.empty())
            m_farthest = std::fmax(m_farthest, mesh.mVertices[0].Length() * glm::length(transform[0]));
        m_file.triangles += part.triangles.size();
        const bool cut = mesh.mMaterialIndex < m_opacities.size() &&
                         !m_opacities[mesh.mMaterialIndex].empty() && uvs.size() == part.points.size() &&
                         !part.triangles.empty();
        if (cut)
            part = cutOut(part, uvs, m_opacities[mesh.mMaterialIndex]);
        if (part.triangles.empty())
            std::ranges::copy_if(part.points, std::back_inserter(m_loosePoints),
                                 [](const glm::vec3& each) { return std::isfinite(glm::length(each)); });
        m_file.surface.append(part.with(part.triangles));
        m_file.labels.resize(m_file.surface.points.size(), static_cast<int>(m_file.labelNames.size()));
        m_file.labelNames << group + ' ' +
                                 (mesh.mMaterialIndex < m_scene.mNumMaterials
                                      ? QString::fromUtf8(
                                            m_scene.mMaterials[mesh.mMaterialIndex]->GetName().C_Str())
                                      : QString());
    }

    const aiScene& m_scene;
    MeshFile& m_file;
    std::vector<Grid<float>> m_opacities;
    std::vector<glm::vec3> m_loosePoints;
    std::size_t m_pointCount = 0;
    double m_farthest = 0.0;
};

/// Copies included.
qint64 facesUnder(const aiScene& scene, const aiNode& node, const QString& path, int depth = 1) {
    requireWithin(path, Counted::Nesting, depth, limits::kNesting);
    qint64 faces = 0;
    for (unsigned i = 0; i < node.mNumMeshes; ++i)
        faces += scene.mMeshes[node.mMeshes[i]]->mNumFaces;
    for (unsigned i = 0; i < node.mNumChildren; ++i)
        faces += facesUnder(scene, *node.mChildren[i], path, depth + 1);
    return faces;
}

/// A mesh names other files. One that is a device or a pipe would never end.
class PlainFiles : public Assimp::DefaultIOSystem {
public:
    bool Exists(const char* name) const override { return isPlainFile(QString::fromUtf8(name)); }
    Assimp::IOStream* Open(const char* name, const char* mode) override {
        const QString path = QString::fromUtf8(name);
        if (mode[0] != 'r' || !Exists(name) || QFileInfo(path).size() > limits::kMeshBytes)
            return nullptr;
        opened << path;
        if (path == replaced && !replacement.isEmpty())
            return new Assimp::MemoryIOStream(reinterpret_cast<const std::uint8_t*>(replacement.constData()),
                                              static_cast<std::size_t>(replacement.size()));
        return DefaultIOSystem::Open(qUtf8Printable(pathForLibraries(path)), mode);
    }

    QStringList opened;
    QString replaced;  ///< This file reads as `replacement`, if there is one
    QByteArray replacement;
};

/// The file as Assimp can read it rightly. Its bytes are empty where that is as it stands.
RecentredMesh preparedMesh(const QString& path) {
    const QByteArray start = startOfFile(path, 64).trimmed();
    if (start.startsWith("glTF") || start.startsWith('{'))
        return {.bytes = dequantizedGltf(
                    readWholeFile(path),
                    [&](const QString& name) {
                        if (isOnUnknownShare(name))
                            throw Error(path, unknownShareMessage(name));
                        return readWholeFile(QFileInfo(path).dir().filePath(name), limits::kMeshBytes);
                    },
                    path)};
    QFile file(path);
    return (file.open(QIODevice::ReadOnly) ? recentred(file) : std::nullopt).value_or(RecentredMesh());
}

class ProgressRelay : public Assimp::ProgressHandler {
public:
    explicit ProgressRelay(const Progress& progress) : m_progress(progress) {}
    bool Update(float share) override {
        m_progress.report(saturate(share));
        return true;
    }

private:
    const Progress& m_progress;
};

/// Assimp reads a text STL as far as it goes. Some programs leave out its last line, but none ends within a
/// facet.
void requireWholeTextStl(const QString& path) {
    static const QRegularExpression start(R"(\A\s*solid\b[^\n]*\s+facet\s)");
    static const QRegularExpression end(R"(endsolid|endfacet\s*\z)",
                                        QRegularExpression::CaseInsensitiveOption);
    QFile file(path);
    if (QString::fromLatin1(startOfFile(path, 1024)).contains(start) && file.open(QIODevice::ReadOnly) &&
        file.seek(std::max<qint64>(0, file.size() - 1024)) &&
        !QString::fromLatin1(file.readAll()).contains(end))
        throw Error(path,
                    Text::tr("The mesh is cut short: it ends within a triangle. Copy or download it again."));
}

/// Throws for the files that would crash Assimp or fill the memory.
void requireSafeMesh(const QString& path) {
    requireReadableFile(path);
    requireWithin(path, Counted::Bytes, QFileInfo(path).size(), limits::kMeshBytes);
    requireWholePly(path);
    requireWholeTextStl(path);
    requireShallowGltf(path);
}

}  // namespace

QStringList filesOfMesh(const QString& path) {
    try {
        requireSafeMesh(path);
    } catch (const Error&) {
        return {path};
    }
    Assimp::Importer importer;
    auto* reader = new PlainFiles;  // The importer owns it.
    importer.SetIOHandler(reader);
    const aiScene* scene = importer.ReadFile(path.toUtf8().constData(), 0);
    QStringList files = QStringList(path) + reader->opened;
    for (unsigned material = 0; scene != nullptr && material < scene->mNumMaterials; ++material) {
        for (unsigned type = 0; type <= AI_TEXTURE_TYPE_MAX; ++type) {
            if (aiString name; scene->mMaterials[material]->GetTexture(static_cast<aiTextureType>(type), 0,
                                                                       &name) == AI_SUCCESS)
                files << textureFile(name, QFileInfo(path).absoluteDir());
        }
    }
    files.removeAll(QString());
    files.removeDuplicates();
    return files;
}

MeshFile readMeshFile(const QString& path, const Progress& progress) {
    requireSafeMesh(path);
    Assimp::Importer importer;
    const RecentredMesh prepared = preparedMesh(path);
    auto* reader = new PlainFiles;
    reader->replaced = path;
    reader->replacement = prepared.bytes;
    importer.SetIOHandler(reader);
    importer.SetProgressHandler(new ProgressRelay(progress));  // The importer owns both.
    // Validation would refuse a point cloud before we could say that it is one, so faces are checked here.
    const aiScene* scene = importer.ReadFile(path.toUtf8().constData(), 0);
    progress.report(1.0);  // Assimp swallows the exception that cancels; this throws it again.
    const bool hasFaces =
        scene != nullptr && std::any_of(scene->mMeshes, scene->mMeshes + scene->mNumMeshes,
                                        [](const aiMesh* mesh) { return mesh->mNumFaces > 0; });
    if (hasFaces)
        scene = importer.ApplyPostProcessing(aiProcess_Triangulate);
    if (scene == nullptr || scene->mRootNode == nullptr) {
        const QString advice = Text::tr("Use a whole OBJ, PLY, STL, glTF, GLB, FBX or DAE file.");
        if (!formats::meshes().match(path))
            throw Error(path, Text::tr("This is not a 3D mesh.") + ' ' + advice);
        throw Error(path, Text::tr("The mesh is damaged or cut short (%1).")
                                  .arg(QString::fromUtf8(importer.GetErrorString()).simplified().left(160)) +
                              ' ' + advice);
    }
    requireWithin(path, Counted::Triangles, facesUnder(*scene, *scene->mRootNode, path),
                  limits::kMeshTriangles);
    MeshFile file;
    Gatherer gatherer(*scene, path, file);
    gatherer.gather(*scene->mRootNode, glm::dmat4(1.0));
    if (file.triangles == 0 && !gatherer.loosePoints().empty()) {
        file.surface.points = std::move(gatherer.loosePoints());
        file.labels.clear();
        file.labelNames.clear();
        file.isScan = true;
        file.warnings << Text::tr("It has points and no faces, so it is read as a scan. If it should have "
                                  "faces, the file is cut short.");
    } else if (!(file.surface.area() > 0.0F))
        throw Error(path,
                    Text::tr("The file has no visible surface. Export the plant again, as a triangle mesh."));
    const double grain = gatherer.farthest() * std::numeric_limits<float>::epsilon();
    if (grain > 0.003 * glm::length(file.surface.bounds().size()))
        file.warnings << Text::tr(
                             "The mesh lies so far from its origin that its coordinates are rounded to about "
                             "%1 units, which spoils its shape. Export it as OBJ, or move it to the origin.")
                             .arg(grain, 0, 'g', 1);
    file.offset += prepared.offset;
    file.warnings.removeDuplicates();
    return file;
}

}  // namespace fieldlight
