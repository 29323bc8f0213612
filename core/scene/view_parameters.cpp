#include "core/scene/parameter_table.h"
#include "core/sky/sun.h"

namespace fieldlight {
namespace {

void addLight(ParameterTable& table) {
    table.section(Group::Light, Redo::Sun, {needs::outdoors()});
    Parameter& time =
        table
            .plain<&Scene::time>({"time", Text::tr("Date and time"),
                                  Text::tr("Places the sun. With no UTC offset it is solar time at the "
                                           "field. The default is a summer morning.")},
                                 Parameter::Kind::Text)
            .onlyWith(needs::sunByTime());
    time.unit = "2026-07-15T10:00-05:00";
    time.set = [example = time.unit](Scene& scene, const QVariant& value) {
        if (!value.toString().isEmpty() && !parseTime(value.toString(), {}).isValid())
            throw BadValue(
                Text::tr("\"%1\" is not a date and time. Write it like %2.").arg(value.toString(), example));
        scene.time = value.toString();
    };
    table.number<&Scene::sunAzimuthDeg>({"sun-azimuth", Text::tr("Sun direction"),
                                         Text::tr("Clockwise from north, in place of what the time gives.")},
                                        "°", {0, 360}, 0);
    table.number<&Scene::sunElevationDeg>({"sun-elevation", Text::tr("Sun height"),
                                           Text::tr("Above the horizon, in place of what the time gives.")},
                                          "°", {-10, 90}, 0);
    table.section(Group::Light, Redo::Shade);
    table.choice<&Scene::light>({"light", Text::tr("Light from"), Text::tr("Which sources light the scene.")},
                                {"both", "sun", "sky"},
                                {Text::tr("Sun and sky"), Text::tr("Sun only"), Text::tr("Sky only")});
    table
        .choice<&Scene::sky>(
            {"sky", Text::tr("Sky"), Text::tr("Haze softens the shadows, and cloud removes them.")},
            {"clear", "hazy", "overcast"}, {Text::tr("Clear"), Text::tr("Hazy"), Text::tr("Overcast")})
        .onlyWith(needs::outdoors());
    table
        .number<&Scene::haze>({"haze", Text::tr("Haze"),
                               Text::tr("Aerosol optical depth at 550 nm, in place of what the sky gives.")},
                              {}, {0, 1}, 2, Interval{0.03, 0.3})
        .onlyWith(needs::outdoors());
    table.choice<&Scene::lighting>({"lighting", Text::tr("Light in the canopy"),
                                    Text::tr("The paper (Miao et al. 2016) has the sun and reflected sky "
                                             "light alone, with none from other leaves or the soil.")},
                                   {"full", "paper"}, {Text::tr("All of it"), Text::tr("As in the paper")});
}

void addStand(ParameterTable& table) {
    Parameter& stand = table
                           .add({"stand", Text::tr("Stand at"),
                                 Text::tr("A place for the roadside view, in the field's own coordinates. "
                                          "Without one, it is at the field's edge.")},
                                Parameter::Kind::Text)
                           .onlyWith(needs::roadside());
    stand.unit = "X,Y";
    stand.get = [](const Scene& scene) {
        const auto text = [](double value) {
            return QString::number(value, 'f', QLocale::FloatingPointShortest);
        };
        return scene.stand ? text(scene.stand->x) + ',' + text(scene.stand->y) : QString();
    };
    stand.set = [](Scene& scene, const QVariant& value) {
        const QStringList parts = value.toString().split(',');
        std::array<bool, 2> areNumbers{};
        const glm::dvec2 place{parts[0].toDouble(areNumbers.data()), parts.value(1).toDouble(&areNumbers[1])};
        if (!value.toString().isEmpty() &&
            (parts.size() != 2 || !areNumbers[0] || !areNumbers[1] || !std::isfinite(place.x + place.y)))
            throw BadValue(Text::tr("\"%1\" is not a place. Give east and then north, like 437900,4641300.")
                               .arg(value.toString()));
        scene.stand = areNumbers[0] ? std::optional(place) : std::nullopt;
    };
}

void addView(ParameterTable& table) {
    table.section(Group::View, Redo::Geometry);
    table.choice<&Scene::view>({"view", Text::tr("View"), Text::tr("A named camera.")},
                               {"leaf", "plant", "row", "plot", "field", "overhead", "plate", "roadside"},
                               {Text::tr("Leaf"), Text::tr("Plant"), Text::tr("Row"), Text::tr("Plot"),
                                Text::tr("Field"), Text::tr("Overhead"), Text::tr("Plate"),
                                Text::tr("Roadside")});
    addStand(table);
    table
        .choice<&Scene::background>(
            {"background", Text::tr("Background"),
             Text::tr("Behind a plate, a plant or a leaf. Automatic is white, soil and dark grey.")},
            {"auto", "soil", "white", "black"},
            {Text::tr("Automatic"), Text::tr("Soil"), Text::tr("White"), Text::tr("Black")})
        .onlyWith(needs::specimen());
    table.choice<&Scene::quality>(
        {"quality", Text::tr("Quality"),
         Text::tr(
             "How far out plants keep their detail. Automatic is the best where there is a graphics card.")},
        {"auto", "fast", "balanced", "best"},
        {Text::tr("Automatic"), Text::tr("Fast"), Text::tr("Balanced"), Text::tr("Best")});
    table.plain<&Scene::wireframe>({"wireframe", Text::tr("Wireframe"),
                                    Text::tr("Shows the triangles of the ground and of the near plants.")},
                                   Parameter::Kind::Flag);
    table.section(Group::View, Redo::World);
    table
        .number<&Scene::rank>({"rank", Text::tr("Leaf rank"),
                               Text::tr("The blade in the leaf view; 1 is the lowest. If not given, one "
                                        "that shows the deficiency well.")},
                              {}, {1, PartTag::kHighestRank}, 0)
        .onlyWith(needs::leafView());
    table.section(Group::View, Redo::Sun);
    table
        .choice<&Scene::leafLight>(
            {"leaf-light", Text::tr("Leaf lit from"), Text::tr("In the leaf and plate views.")},
            {"front", "back"}, {Text::tr("The front"), Text::tr("Behind")})
        .onlyWith(needs::laidFlat());
    table.section(Group::View, Redo::Display);
    table.choice<&Scene::display>({"display", Text::tr("Display"),
                                   Text::tr("Photo has a camera's contrast and saturation. Colorimetric has "
                                            "a fixed exposure and the plain sRGB curve.")},
                                  {"photo", "colorimetric"}, {Text::tr("Photo"), Text::tr("Colorimetric")});
    table
        .number<&Scene::exposureEv>(
            {"exposure", Text::tr("Exposure"),
             Text::tr("Brightens or darkens the photo display. Each step doubles the light.")},
            Text::tr("EV"), {-4, 6}, 1)
        .onlyWith(needs::photoDisplay());
    table.plain<&Scene::scaleBar>(
        {"scale-bar", Text::tr("Scale bar and north arrow"),
         Text::tr("In the views where they make sense. Comparison sheets always have them.")},
        Parameter::Kind::Flag);
    table.choice<&Scene::units>(
        {"units", Text::tr("Units"),
         Text::tr("Of the window, captions, legends and maps. Files, JSON and options stay metric.")},
        {"metric", "us"}, {Text::tr("Metric"), Text::tr("US (lb/ac, acres, inches)")});
    table.plain<&Scene::lensFlare>(
        {"flare", Text::tr("Lens flare"), Text::tr("Glare and ghosts when the sun is in the picture.")},
        Parameter::Kind::Flag);
}

void addEngine(ParameterTable& table) {
    table.section(Group::Engine, Redo::Display);
    table.choice<&Scene::engine>(
        {"engine", Text::tr("Drawn by"),
         Text::tr("Path tracing follows every bounce of light. It takes most of a minute for a picture.")},
        {"realtime", "trace"}, {Text::tr("Real time"), Text::tr("Path tracing (high quality)")});
    table
        .number<&Scene::trace, &TraceSettings::samples>(
            {"samples", Text::tr("Samples"),
             Text::tr("Traced paths for each pixel. Four times as many halve the noise.")},
            {}, {1, 4096}, 0)
        .onlyWith(needs::tracing());
    table
        .plain<&Scene::trace, &TraceSettings::denoise>(
            {"denoise", Text::tr("Smooth the noise"),
             Text::tr("Of a traced picture. Without it, each pixel is the mean of its own paths.")},
            Parameter::Kind::Flag)
        .onlyWith(needs::tracing());
}

void addMap(ParameterTable& table) {
    table.section(Group::Map, Redo::Display);
    table
        .plain<&Scene::title>(
            {"title", Text::tr("Title"),
             Text::tr("Of a map or a slide. Without one, it is named after what it shows.")},
            Parameter::Kind::Text)
        .unit = Text::tr("North field");
    table.choice<&Scene::paper>({"paper", Text::tr("Paper"), Text::tr("Of maps, guides and reports.")},
                                {"a4", "letter", "a3"}, {"A4", Text::tr("US Letter"), "A3"});
    table.number<&Scene::map, &MapSettings::dpi>({"map-dpi", Text::tr("Resolution"), Text::tr("Of the map.")},
                                                 Text::tr("dpi"), {30, 600}, 0);
    table.choice<&Scene::map, &MapSettings::fill>(
        {"map-fill", Text::tr("Fill zones with"),
         Text::tr("Automatic is distinct colours where a few zones differ, and otherwise the crop.")},
        {"auto", "zones", "crop"},
        {Text::tr("Automatic"), Text::tr("Distinct colours"), Text::tr("The crop's own look")});
    table.plain<&Scene::map, &MapSettings::withViews>(
        {"map-views", Text::tr("With the roadside and plates"),
         Text::tr("An upright page, with the view from the road and a plate for each zone below the map.")},
        Parameter::Kind::Flag);
    table
        .number<&Scene::map, &MapSettings::yieldGoalTHa>(
            {"yield-goal", Text::tr("Yield goal"),
             Text::tr("What a well-fed crop yields here. With it, the map gives each zone's yield.")},
            Text::tr("t/ha"), {0.5, 40}, 1)
        .us = UsUnit::bushelsPerAcre();
    table
        .number<&Scene::map, &MapSettings::grainPrice>(
            {"grain-price", Text::tr("Grain price"),
             Text::tr("Of a tonne, in your own money. With both prices, the map gives each zone's margin.")},
            Text::tr("per t"), {0, 1e7}, 2)
        .onlyWith(needs::yieldGoal())
        .us = UsUnit{
        .name = Text::tr("per bu"), .metric = 1000.0 / kKgPerBushel, .decimals = 2, .spellings = {"/bu"}};
    table
        .number<&Scene::map, &MapSettings::nitrogenPrice>(
            {"n-price", Text::tr("Nitrogen price"), Text::tr("Of a kilogram of N, in the same money.")},
            Text::tr("per kg"), {0, 1e5}, 2)
        .onlyWith(needs::yieldGoal())
        .us =
        UsUnit{.name = Text::tr("per lb"), .metric = 1.0 / kKgPerPound, .decimals = 2, .spellings = {"/lb"}};
}

void addComparison(ParameterTable& table) {
    table.section(Group::Comparison, Redo::Display);
    table
        .choice<&Scene::comparison, &Comparison::layout>(
            {"layout", Text::tr("Show"),
             Text::tr("Sets treatments beside each other, with one camera and one light.")},
            {"single", "side-by-side", "grid", "wipe"},
            {Text::tr("One picture"), Text::tr("Side by side"), Text::tr("2 × 2"), Text::tr("Wipe")})
        .onlyWith(needs::twoTreatments());
    table
        .number<&Scene::comparison, &Comparison::wipePercent>(
            {"wipe", Text::tr("Wipe at"),
             Text::tr("Where the two pictures meet. In the window, drag the line.")},
            "%", {0, 100}, 1)
        .onlyWith(needs::wipe());
    table
        .plain<&Scene::comparison, &Comparison::difference>(
            {"difference", Text::tr("Difference (ΔE00)"),
             Text::tr(
                 "Shows how far each pixel is from the first treatment's. Switch stunting off to compare "
                 "leaf with leaf.")},
            Parameter::Kind::Flag)
        .onlyWith(needs::comparison());
}

void addFigure(ParameterTable& table) {
    table.section(Group::Figure, Redo::Display);
    table.choice<&Scene::figure, &FigureSettings::page>(
        {"page", Text::tr("Page"),
         Text::tr("A sheet is as high as its panels need, and slides are 16:9. Automatic is a sheet, or for "
                  "a guide's PDF, paper.")},
        {"auto", "sheet", "slide"}, {Text::tr("Automatic"), Text::tr("Sheet"), Text::tr("Slide")});
    table.plain<&Scene::figure, &FigureSettings::oneScale>(
        {"one-scale", Text::tr("All plants at one scale"),
         Text::tr("On slides, so that their sizes can be compared. Otherwise each fills its panel.")},
        Parameter::Kind::Flag);
    table.plain<&Scene::figure, &FigureSettings::closeUps>(
        {"close-ups", Text::tr("Close-ups of the leaves"),
         Text::tr("On slides, each plant has the leaf that shows its sign beside it.")},
        Parameter::Kind::Flag);
    table.number<&Scene::figure, &FigureSettings::widthMm>(
        {"width", Text::tr("Width"),
         Text::tr("Of a comparison sheet. Journals' columns are about 85 mm, and their pages 180 mm.")},
        Text::tr("mm"), {30, 1200}, 0);
    table.number<&Scene::figure, &FigureSettings::dpi>(
        {"dpi", Text::tr("Resolution"), Text::tr("Of a comparison sheet.")}, Text::tr("dpi"), {30, 1200}, 0);
    table.number<&Scene::figure, &FigureSettings::columns>(
        {"columns", Text::tr("Columns"), Text::tr("Of a sheet that varies one thing.")}, {}, {1, 12}, 0);
    Parameter& guide = table.plain<&Scene::figure, &FigureSettings::guide>(
        {"guide", Text::tr("Guide"),
         Text::tr("Makes the sheet a page that shows this disorder beside its look-alikes.")},
        Parameter::Kind::Choice);
    guide.choices = {"none"};
    guide.choiceLabels = {Text::tr("None")};
    for (const SymptomFacts& facts : symptoms()) {
        if (!facts.guide.lookAlikes.isEmpty()) {
            guide.choices << facts.key;
            guide.choiceLabels << facts.fullName();
        }
    }
}

}  // namespace

void addViewParameters(ParameterTable& table) {
    addLight(table);
    addView(table);
    addEngine(table);
    addComparison(table);
    addFigure(table);
    addMap(table);
}

}  // namespace fieldlight
