#include "render/gpu/shader_files.h"

#include "core/base/per_thread.h"

#include <QFile>
#include <QRegularExpression>

#include <map>
#include <stdexcept>

namespace fieldlight::gpu {
namespace {

const QStringList& linesOfShader(const QString& name) {
    struct Known {
        std::map<QString, QStringList> lines;
    };
    QStringList& lines = perThread<Known>().lines[name];
    if (!lines.isEmpty())
        return lines;
    static const QRegularExpression notGlsl(
        R"(//.*|^#pragma once|^namespace .*|^\}  // namespace.*|^#ifdef __cplusplus[\s\S]*?^#endif)",
        QRegularExpression::MultilineOption);
    QFile file(":/shaders/" + name);
    if (!file.open(QIODevice::ReadOnly))
        throw std::logic_error("There is no shader called " + name.toStdString());
    return lines = QString::fromUtf8(file.readAll())
                       .remove(notGlsl)
                       .replace("core/base/glsl.h", "common.glsl")
                       .split('\n');
}

QString withIncludes(const QString& name, QStringList& included) {
    included << name;
    QString text;
    for (const QString& line : linesOfShader(name)) {
        if (!line.startsWith("#include"))
            text += line + '\n';
        else if (const QString wanted = line.section('"', 1, 1); !included.contains(wanted))
            text += withIncludes(wanted, included);
    }
    return text;
}

}  // namespace

QString shaderText(const QString& name) {
    QStringList included;
    return withIncludes(name, included);
}

}  // namespace fieldlight::gpu
