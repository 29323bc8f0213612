#pragma once

namespace fieldlight {

class Viewport;

/// Shows the rank, pigments and colours of whatever leaf is clicked in this view.
void addPickCard(Viewport& viewport);

}  // namespace fieldlight
