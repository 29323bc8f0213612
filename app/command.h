#pragma once

#include "app/arguments.h"

namespace fieldlight {

/// What a command needs of the computer.
enum class Needs { Nothing, Fonts, OpenGl, Window };

struct Command {
    QString name;   ///< Empty for the window
    QString usage;  ///< What follows the name
    QString summary;
    Needs needs = Needs::Nothing;
    std::vector<Option> options;
    /// The scene parameters that it takes as options.
    std::function<bool(const Parameter&)> takes = [](const Parameter&) { return true; };
    int leastFiles = 0;
    int mostFiles = 0;
    bool filesMakeTheScene = true;
    /// It runs the program again, which may need the network for a remote display, and gives that up itself.
    bool runsItself = false;
    /// For a command that draws only some of its outputs: whether it needs OpenGL this time.
    bool (*draws)(const Arguments&) = nullptr;
    /// Throws UsageError for wrong usage, and Error for bad input.
    std::function<void(const Arguments&)> run;
};

[[nodiscard]] Command windowCommand();
[[nodiscard]] Command renderCommand();
[[nodiscard]] Command compareCommand();
[[nodiscard]] Command mapCommand();
[[nodiscard]] Command leafCommand();
[[nodiscard]] Command infoCommand();
[[nodiscard]] Command benchCommand();
[[nodiscard]] Command validateCommand();
[[nodiscard]] Command fitCommand();
[[nodiscard]] Command photoCommand();
[[nodiscard]] Command plotsCommand();
[[nodiscard]] Command tissueCommand();
[[nodiscard]] Command texturesCommand();
[[nodiscard]] Command makeDemCommand();
[[nodiscard]] Command meshCommand();
[[nodiscard]] Command tilesCommand();
[[nodiscard]] Command plantsCommand();
[[nodiscard]] Command surveyCommand();
[[nodiscard]] Command seasonCommand();
[[nodiscard]] Command sweepCommand();
[[nodiscard]] Command framesCommand();
[[nodiscard]] Command doctorCommand();

}  // namespace fieldlight
