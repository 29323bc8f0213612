#pragma once

#include "core/scouting/geotag.h"
#include "core/scouting/mosaic.h"

namespace fieldlight {

/// One picture of a survey.
struct SurveyPicture {
    QString file;
    QString vehicle;
    double timeS = 0.0;
    Geotag tag;
};

[[nodiscard]] QByteArray posesTable(const std::vector<SurveyPicture>& pictures);
[[nodiscard]] QByteArray zonesTable(const std::vector<ZoneReading>& readings);

}  // namespace fieldlight
