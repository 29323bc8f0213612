#include "render/gpu/shader_source.h"

#include <QFile>
#include <QRegularExpression>

#include <stdexcept>

namespace fieldlight::gpu {
namespace {

/// Leaves room for a shader's own outputs within the 32 vectors that drivers offer.
constexpr int kMostForwarded = 28;

QString readShaderFile(const QString& name) {
    QFile file(":/shaders/" + name);
    if (!file.open(QIODevice::ReadOnly))
        throw std::logic_error("There is no shader called " + name.toStdString());
    return QString::fromUtf8(file.readAll());
}

/// Each file is included once. Comments go, as some drivers refuse any letter outside ASCII even there.
QString withIncludes(const QString& name, QStringList& included) {
    static const QRegularExpression include("^#include \"(.+)\"");
    included << name;
    QString text;
    for (const QString& line : readShaderFile(name).split('\n')) {
        const QString wanted = include.match(line).captured(1);
        if (wanted.isEmpty())
            text += line.section("//", 0, 0) + '\n';
        else if (!included.contains(wanted))
            text += withIncludes(wanted, included);
    }
    return text;
}

QString withIncludes(const QString& name) {
    QStringList included;
    return withIncludes(name, included);
}

QStringList forwardedUniforms(const ProgramSource& program) {
    const bool forwards = std::any_of(program.files.begin(), program.files.end(), [](const QString& file) {
        return withIncludes(file).contains("forwardUniforms");
    });
    // Each triangle carries a copy of them, which costs more than it saves where triangles are as small as
    // pixels.
    if (!forwards || program.defines.contains("DENSE"))
        return {};
    const QString fragment = withIncludes(program.files.back());
    QStringList used;
    for (const QString& name : uniformNames()) {
        if (fragment.contains(QRegularExpression("\\b" + name + "\\b")))
            used << name;
    }
    return used.mid(0, kMostForwarded);
}

}  // namespace

const QStringList& uniformNames() {
    static const QStringList names = [] {
        QStringList found;
        for (const QRegularExpressionMatch& match :
             QRegularExpression("vec4 (\\w+);").globalMatch(withIncludes("uniforms.glsl")))
            found << match.captured(1);
        return found;
    }();
    return names;
}

QStringList definesUsedBy(const QStringList& files, QStringList defines) {
    QString text;
    for (const QString& file : files)
        text += withIncludes(file);
    defines.removeIf([&](const QString& define) { return !text.contains(define.section(' ', 0, 0)); });
    return defines;
}

QByteArray assembleShader(const ProgramSource& program, const QString& file) {
    QString text = "#version 430 core\n";
    for (const QString& define : program.defines)
        text += "#define " + define + '\n';
    text += "layout(std140) uniform Frame { vec4 " + uniformNames().join(", ") + "; };\n";

    // The stage before the fragment shader forwards.
    const bool sends = program.files.indexOf(file) == program.files.size() - 2;
    QString copies;
    for (const QString& name : forwardedUniforms(program)) {
        if (sends)
            text += QString("flat out vec4 %1_;\n").arg(name);
        else if (file.endsWith(".frag"))
            text += QString("flat in vec4 %1_;\n#define %1 %1_\n").arg(name);
        copies += QString("%1_ = %1; ").arg(name);
    }
    if (sends)
        text += "void forwardUniforms() { " + copies + "}\n";
    return (text + withIncludes(file)).toUtf8();
}

}  // namespace fieldlight::gpu
