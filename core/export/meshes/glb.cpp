#include "core/export/meshes/glb.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/maths.h"
#include "core/formats/picture_file.h"

#include <QBuffer>
#include <assimp/Exporter.hpp>
#include <assimp/scene.h>

#include <cstring>

namespace fieldlight {
namespace {

/// An array that an Assimp structure will own.
template <typename Item, typename Range, typename Convert>
Item* assimpArray(const Range& items, const Convert& convert) {
    auto* array = new Item[items.size()];
    std::ranges::transform(items, array, convert);
    return array;
}

std::vector<glm::vec3> smoothNormals(const GlbMesh& mesh) {
    std::vector<glm::vec3> normals(mesh.positions.size(), glm::vec3(0.0F));
    for (const glm::uvec3& corners : mesh.triangles) {
        const glm::vec3 area = glm::cross(mesh.positions[corners.y] - mesh.positions[corners.x],
                                          mesh.positions[corners.z] - mesh.positions[corners.x]);
        for (int i = 0; i < 3; ++i)
            normals[corners[i]] += area;
    }
    return normals;
}

aiMesh* toAssimp(const GlbMesh& mesh, unsigned material) {
    const auto vector = [](const glm::vec3& each) { return aiVector3D(each.x, each.y, each.z); };
    auto* made = new aiMesh;
    made->mName = mesh.name.toStdString();
    made->mMaterialIndex = material;
    made->mPrimitiveTypes = aiPrimitiveType_TRIANGLE;
    made->mNumVertices = static_cast<unsigned>(mesh.positions.size());
    made->mVertices = assimpArray<aiVector3D>(mesh.positions, vector);
    made->mNormals =
        assimpArray<aiVector3D>(mesh.normals.empty() ? smoothNormals(mesh) : mesh.normals,
                                [&](const glm::vec3& each) { return vector(unitOr(each, kUp)); });
    if (!mesh.texels.empty()) {
        made->mNumUVComponents[0] = 2;
        made->mTextureCoords[0] = assimpArray<aiVector3D>(
            mesh.texels, [](const glm::vec2& each) { return aiVector3D(each.x, 1.0F - each.y, 0.0F); });
    }
    made->mFaces = new aiFace[mesh.triangles.size()];
    for (const glm::uvec3& corners : mesh.triangles) {
        aiFace& face = made->mFaces[made->mNumFaces++];
        face.mNumIndices = 3;
        face.mIndices = new unsigned[3]{corners.x, corners.y, corners.z};
    }
    return made;
}

aiMaterial* materialOf(const GlbMesh& mesh, aiScene& scene) {
    auto* material = new aiMaterial;
    const aiString name(mesh.name.toStdString());
    const aiColor4D colour(mesh.colour.r, mesh.colour.g, mesh.colour.b, 1.0F);
    const float metallic = 0.0F;
    const int twoSided = 1;
    material->AddProperty(&name, AI_MATKEY_NAME);
    material->AddProperty(&colour, 1, AI_MATKEY_BASE_COLOR);
    material->AddProperty(&metallic, 1, AI_MATKEY_METALLIC_FACTOR);
    material->AddProperty(&mesh.roughness, 1, AI_MATKEY_ROUGHNESS_FACTOR);
    material->AddProperty(&twoSided, 1, AI_MATKEY_TWOSIDED);
    if (mesh.picture.isNull())
        return material;
    QBuffer png;
    mesh.picture.save(&png, "PNG", kQuickPngQuality);
    const aiString reference('*' + std::to_string(scene.mNumTextures));
    material->AddProperty(&reference, AI_MATKEY_TEXTURE(aiTextureType_BASE_COLOR, 0));
    aiTexture& texture = *(scene.mTextures[scene.mNumTextures++] = new aiTexture);
    texture.mWidth = static_cast<unsigned>(png.size());
    texture.pcData = new aiTexel[texture.mWidth / sizeof(aiTexel) + 1];
    std::memcpy(texture.pcData, png.data().constData(), texture.mWidth);
    std::memcpy(texture.achFormatHint, "png", 4);
    return material;
}

}  // namespace

void saveGlb(const QString& path, const QString& title, const std::vector<GlbMesh>& meshes) {
    aiScene scene;
    scene.mFlags = AI_SCENE_FLAGS_NON_VERBOSE_FORMAT;
    scene.mRootNode = new aiNode(title.toStdString());
    scene.mMeshes = new aiMesh*[meshes.size()];
    scene.mMaterials = new aiMaterial*[meshes.size()];
    scene.mTextures = new aiTexture*[meshes.size()];
    std::vector<aiNode*> nodes;
    for (const GlbMesh& mesh : meshes) {
        const unsigned index = scene.mNumMeshes++;
        scene.mMeshes[index] = toAssimp(mesh, index);
        scene.mMaterials[scene.mNumMaterials++] = materialOf(mesh, scene);
        for (const glm::mat4& placement : mesh.placements) {
            aiNode& node = *nodes.emplace_back(
                new aiNode(QString("%1 #%2").arg(mesh.name).arg(nodes.size() + 1).toStdString()));
            for (int i = 0; i < 16; ++i)
                node.mTransformation[i / 4][i % 4] = placement[i % 4][i / 4];
            node.mNumMeshes = 1;
            node.mMeshes = new unsigned[1]{index};
        }
    }
    scene.mRootNode->addChildren(static_cast<unsigned>(nodes.size()), nodes.data());
    Assimp::Exporter exporter;
    const aiExportDataBlob* blob = exporter.ExportToBlob(&scene, "glb2");
    if (blob == nullptr)
        throw Error(path, Text::tr("The mesh could not be encoded (%1). Try a smaller one.")
                              .arg(exporter.GetErrorString()));
    writeAtomically(path, QByteArray::fromRawData(static_cast<const char*>(blob->data),
                                                  static_cast<qsizetype>(blob->size)));
}

}  // namespace fieldlight
