#pragma once

#include "core/sweep/labels.h"

#include <QRect>

#include <map>

namespace fieldlight {

/// One instance as COCO has it.
struct CocoShape {
    QString counts;  ///< Run lengths, column by column, in COCO's compressed text
    QRect box;
    int area = 0;
};

/// By their numbers in the mask.
[[nodiscard]] std::map<int, CocoShape> cocoShapesOf(const Grid<std::uint16_t>& mask);

/// Writes the annotations of pictures that share their geometry.
class CocoWriter {
public:
    explicit CocoWriter(Instances instances);

    [[nodiscard]] const Instances& instances() const { return m_instances; }
    /// A whole COCO file for one picture. `symptoms` is Quantity::Symptom.
    [[nodiscard]] QByteArray document(int imageId, const QString& fileName,
                                      const Grid<glm::vec4>& symptoms) const;

    /// Joins such files, one at a time. Atomic.
    static void merge(const QStringList& files, const QString& path);

private:
    Instances m_instances;
    std::map<int, CocoShape> m_plants;
    std::map<int, CocoShape> m_leaves;
};

}  // namespace fieldlight
