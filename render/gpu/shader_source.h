#pragma once

#include <QByteArray>
#include <QStringList>

namespace fieldlight::gpu {

/// The files of a program, whose suffixes name their stages, and what to define in each.
struct ProgramSource {
    QStringList files;
    QStringList defines{};  ///< Each as it would follow `#define`
};

/// One file of a program, complete: with its version, defines, uniform block and includes.
///
/// Mesa's software rasteriser takes some fifty times longer to read a uniform in a fragment shader than a
/// flat input. So where the vertex shader calls `forwardUniforms()`, the fragment shader gets the frame's
/// uniforms that way, under their own names, unless DENSE is defined.
[[nodiscard]] QByteArray assembleShader(const ProgramSource& program, const QString& file);

/// Those of the defines whose names are in the files, or in what they include.
[[nodiscard]] QStringList definesUsedBy(const QStringList& files, QStringList defines);

}  // namespace fieldlight::gpu
