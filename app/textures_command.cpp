#include "app/command.h"

namespace fieldlight {

Command texturesCommand() {
    return {
        .name = "textures",
        .usage = Text::tr("-o FOLDER"),
        .summary = Text::tr("Writes the four leaf textures, to edit and load again with --textures."),
        .options = {{{"o", "output"},
                     "FOLDER",
                     Text::tr("Where to write them. Textures that are there are never replaced.")}},
        .takes = [](const Parameter&) { return false; },
        .run =
            [](const Arguments& arguments) { writeTextures(maizeTextures(), arguments.required("output")); }};
}

}  // namespace fieldlight
