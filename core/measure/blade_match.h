#pragma once

#include "core/base/progress.h"
#include "core/photo/photo_samples.h"
#include "core/photo/unrolled_blade.h"
#include "core/plant/symptom.h"

namespace fieldlight {

struct SymptomMatch {
    Symptom symptom{};
    double severity = 0.0;
    /// The share of the blade's difference from a healthy one that the simulated blade explains.
    double score = 0.0;
    glm::vec2 span{0.0F, 1.0F};  ///< The part of the simulated blade, from its collar to its tip

    [[nodiscard]] QString describe() const;
};

/// What a photographed blade resembles. It is never a diagnosis.
struct BladeMatch {
    enum class Finding { NoBlade, Resembles, Healthy, Spots, AllDead, NothingFits };

    Finding finding = Finding::NoBlade;
    std::optional<UnrolledBlade> blade;
    QPolygonF midrib;                   ///< As it was marked or found
    glm::vec2 span{0.0F, 1.0F};         ///< The part of a whole blade that it is taken to be
    std::vector<SymptomMatch> matches;  ///< The best three, in order. Empty unless it resembles any
    QStringList notes;                  ///< What was assumed

    [[nodiscard]] QString verdict() const;
};

[[nodiscard]] QString severityInWords(double severity);

[[nodiscard]] BladeMatch matchBlade(const UnrolledBlade& blade, const BladeMarks& marks,
                                    const Progress& progress = {});

/// Cuts the blade out first. With no midrib in the marks it takes the largest leaf on a plain background.
[[nodiscard]] BladeMatch matchBlade(const Photo& photo, const PhotoMarks& marks,
                                    const Progress& progress = {});

}  // namespace fieldlight
