#pragma once

namespace fieldlight {

enum class Theme { System, Light, Dark };

[[nodiscard]] Theme savedTheme();
void saveTheme(Theme theme);

void useTheme(Theme theme);

}  // namespace fieldlight
