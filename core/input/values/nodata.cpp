#include "core/input/values/nodata.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace fieldlight {

void UndeclaredNodata::observe(double value) {
    if (isAbsurd(value) || (value > m_lowest && value < m_highest))
        return;
    const auto* usual = std::find(kUsual.begin(), kUsual.end(), value);
    if (usual != kUsual.end()) {
        m_seen[static_cast<std::size_t>(usual - kUsual.begin())] = true;
    } else {
        m_lowest = std::min(m_lowest, value);
        m_highest = std::max(m_highest, value);
    }
}

bool UndeclaredNodata::isUsualMarker(double value) {
    const double whole = std::trunc(value);  // As in -999.9
    return value != 0.0 && whole != 0.0 &&
           (std::find(kUsual.begin(), kUsual.end(), whole) != kUsual.end() || whole == -99.0 ||
            whole == 999.0 || isAbsurd(value));
}

QString UndeclaredNodata::warningAbout(double marker) {
    return Text::tr("Cells hold %1, which the file does not declare as nodata. They are treated as nodata. "
                    "Declare it in the file to silence this.")
        .arg(marker);
}

std::vector<double> UndeclaredNodata::markers() const {
    const bool hasHeights = m_lowest <= m_highest;
    const double gap = hasHeights ? std::max(50.0, 0.02 * (m_highest - m_lowest)) : 0.0;
    std::vector<double> found;
    for (std::size_t i = 0; i < kUsual.size(); ++i) {
        const double value = kUsual[i];
        // With nothing else in the file, zeros are level ground.
        const bool apart = hasHeights ? value < m_lowest - gap || value > m_highest + gap : value != 0.0;
        if (m_seen[i] && apart)
            found.push_back(value);
    }
    return found;
}

}  // namespace fieldlight
