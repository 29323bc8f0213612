#pragma once

#include "ui/view/card.h"
#include "ui/workspace.h"

namespace fieldlight {

/// Offers each workspace's job with a sample, over the picture. It goes once the user does anything.
class WelcomeCard : public Card {
    Q_OBJECT

public:
    WelcomeCard(const Studio& studio, const std::vector<Workspace*>& workspaces);

    /// Shows it, unless the user has closed it for good.
    void greet();
};

}  // namespace fieldlight
