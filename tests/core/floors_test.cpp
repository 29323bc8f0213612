#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace fieldlight::test {

class FloorsTest : public QObject {
    Q_OBJECT

    /// What the check says of a small tree with one more include.
    [[nodiscard]] static Outcome checkWith(const QString& file, const QByteArray& included) {
        const Scratch tree;
        tree.write("core/floors.txt", contentsOf(sourceFile("core/floors.txt")));
        for (const QString folder : {"app", "ui", "render", "core/world", "core/scene"})
            tree.write(folder + "/a.h", "#include \"core/scene/b.h\"\n");
        tree.write(file, "#include \"" + included + "\"\n");
        return runProcess({sourceFile("scripts/check-floors"), tree / "."});
    }

private Q_SLOTS:
    void includesMayRunDown() { QCOMPARE(checkWith("core/scene/b.h", "core/base/c.h").exitCode, 0); }

    void anyOtherIsRejected() {
        VERIFY_SAYS(checkWith("core/scene/b.h", "core/world/a.h").errors, "core/scene/b.h:1: core/world/a.h");
        QCOMPARE(checkWith("core/sky/b.h", "core/field/a.h").exitCode, 1);
        QCOMPARE(checkWith("core/new/b.h", "core/base/a.h").exitCode, 1);
        QCOMPARE(checkWith("render/gpu/b.h", "ui/a.h").exitCode, 1);
        QCOMPARE(checkWith("core/scene/b.h", "core/scene/a.h").exitCode, 1);
    }
};

FIELDLIGHT_SUITE(FloorsTest)

}  // namespace fieldlight::test

#include "floors_test.moc"
