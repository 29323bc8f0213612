// The land that is made up: neighbouring parcels, the field's verge, ditch and track, and the marks of
// farming underfoot. Roads are drawn here too, though they come from a file. It is part of `ground_rules.h`.

/// What has been read of the textures at a place.
struct GroundGrain {
    vec4 broad;
    vec4 close;
    vec4 cover;
    float clods;
    vec3 soil;  ///< Its colour
};

/// From 0 to 1, for whole numbers. Floats hold every step exactly, so all drivers agree.
inline float parcelHash(vec2 cell, float salt) {
    vec2 within = cell - 83.0F * floor((cell + 0.5F) / 83.0F);
    float first = (34.0F * within.x + 1.0F) * within.x + within.y + salt;
    first -= 289.0F * floor((first + 0.5F) / 289.0F);
    float second = (34.0F * first + 10.0F) * first;
    return (second - 289.0F * floor((second + 0.5F) / 289.0F)) / 289.0F;
}

/// 1 within `reach` of zero, and 0 from `soft` beyond that.
inline float nearZero(float value, float reach, float soft) {
    return 1.0F - smoothstep(reach, reach + soft, abs(value));
}

/// Each cell of the grid is cut in four, and some of the four stay joined. Gives the parcel's kind, from 0 to
/// 1; its tone; whether it is worked north to south; and the distance to its edge.
inline vec4 parcelAt(vec2 place, vec4 grid) {
    vec2 size = vec2(grid.z, grid.w);
    vec2 cells = (place - vec2(grid)) / size;
    vec2 cell = floor(cells);
    vec2 within = cells - cell;
    float first = parcelHash(cell, 0.0F);
    float cutX = 0.3F + 0.4F * first;
    float east = step(cutX, within.x);
    float cutY = 0.2F + 1.1F * fract(7.0F * first + 0.47F * east);
    float kind = parcelHash(2.0F * cell + vec2(east, step(cutY, within.y)), 57.0F);
    vec2 toEdge = min(min(within, 1.0F - within), abs(within - vec2(cutX, cutY))) * size;
    return vec4(kind, fract(17.0F * kind), step(0.5F, fract(7.0F * kind)), min(toEdge.x, toEdge.y));
}

/// Beans, lucerne, pasture, hay, stubble or fallow. None is maize, so none can pass for the crop.
inline vec3 parcelColour(float kind, vec3 pasture, vec3 soil) {
    vec3 colour = mix(vec3(0.036F, 0.078F, 0.026F), vec3(0.052F, 0.098F, 0.024F), step(0.3F, kind));
    colour = mix(colour, pasture, step(0.48F, kind));
    colour = mix(colour, vec3(0.115F, 0.13F, 0.045F), step(0.62F, kind));
    colour = mix(colour, vec3(0.19F, 0.155F, 0.075F), step(0.77F, kind));
    return mix(colour, 0.8F * soil + vec3(0.035F, 0.03F, 0.012F), step(0.92F, kind));
}

/// In place of grass that is not steep.
inline vec3 farmland(GroundPoint at, GroundGrain grain, vec3 wild) {
    vec4 parcel = parcelAt(at.place, at.parcels);
    // Corners that the field leaves of its own rectangle are one parcel, so that it does not cut across
    // others.
    vec2 fromBox = abs(at.place - vec2(at.cropBox)) - vec2(at.cropBox.z, at.cropBox.w) - 4.0F;
    float beyondBox = max(fromBox.x, fromBox.y);
    parcel = mix(vec4(0.5F, 0.3F, 0.0F, min(-beyondBox, at.cropDistance)),
                 vec4(vec3(parcel), min(parcel.w, beyondBox)), step(0.0F, beyondBox));
    vec2 worked = mix(at.place, vec2(at.place.y, at.place.x), parcel.z);  // Along the passes, and across them
    // The textures are far finer than a pixel from the air, so one is read again at a larger scale.
    float mottle = soilAt(turnedBy(at.place, 1.0F) * 0.0047F).x - 0.5F;
    float blur = 0.2F + 0.25F * at.pixelSize;
    // A machine works round the edge first, and then up and down.
    float isBody = step(16.0F, parcel.w);
    float across = mix(parcel.w, worked.y, isBody);
    float passM = 3.2F + 2.6F * parcel.y;
    float along = mix(worked.x + worked.y, worked.x, isBody);
    float swaths =
        strips(vec2(across / passM, along / 70.0F)) * (1.0F - smoothstep(0.8F, 1.6F, at.pixelSize / passM));
    // Drill rows and tufts keep it sharp from the air.
    float drills = strips(vec2(1.1F * across, 0.07F * along)) * (1.0F - smoothstep(1.2F, 3.0F, at.pixelSize));
    float tuftM = exp2(floor(log2(max(1.3F * at.pixelSize, 0.004F))));
    float tufts = drawOfCell(floor(turnedBy(at.place, 1.0F) / tuftM)) / (1.0F + 0.5F * at.pixelSize);
    float wheels = nearZero(abs(fract(across / 27.0F + 0.2F) - 0.5F) * 27.0F - 1.0F, 0.2F, 0.15F) *
                   step(0.35F, parcel.y);
    float lines = 0.07F * swaths + (0.17F * drills + 0.42F * tufts) * smoothstep(0.02F, 0.15F, at.pixelSize) -
                  0.3F * wheels;
    vec3 rough = wild * (1.0F + 0.6F * tufts + 0.9F * mottle * smoothstep(0.03F, 0.3F, at.pixelSize));
    vec3 sown = parcelColour(parcel.x, at.layerColour * vec3(1.05F, 0.95F, 1.0F), grain.soil) *
                (0.8F + 0.3F * parcel.y) *
                (1.0F + lines + 0.35F * mottle + grain.broad.z * vec3(0.6F, 0.35F, 0.3F)) *
                (0.4F + 1.2F * grain.cover.x);

    // What is left unsown within a field that follows the terrain, such as a waterway, stays grass.
    vec2 inBox = (at.place - vec2(at.cropBox)) / vec2(at.cropBox.z, at.cropBox.w);
    float enclosed =
        at.followsTerrain * step(0.5F, at.measured) * step(max(abs(inBox.x), abs(inBox.y)), 0.99F);
    float open = (1.0F - enclosed) * smoothstep(0.5F, 0.55F, at.pattern.x + 0.3F * mottle) *
                 (1.0F - smoothstep(0.3F, 0.31F, at.steepness + 0.05F * mottle)) *
                 (1.0F - smoothstep(0.0F, 0.1F, at.water));
    // The ditch and the track run along the field's south and east sides.
    float side = open * smoothstep(-0.5F, 0.1F, inBox.x + inBox.y);
    float ragged = 3.0F * mottle + 1.5F * grain.close.w;
    float margin = max(nearZero(parcel.w + ragged, 1.6F, blur),
                       nearZero(at.cropDistance + 0.4F * ragged, 5.0F + 5.0F * min(1.0F, 4.0F * side), blur));
    vec3 land =
        mix(sown, rough * mix(0.62F, 0.95F, smoothstep(0.0F, 3.0F, parcel.w)), max(margin, 1.0F - open));

    float away = at.cropDistance + 0.3F * grain.close.z + 0.35F * (grain.cover.x - 0.5F);
    land = land * mix(vec3(1.0F), vec3(0.55F, 0.64F, 0.6F), side * nearZero(away - 3.6F, 0.35F, 0.3F + blur));
    vec3 dust = (0.7F * grain.soil + vec3(0.045F, 0.04F, 0.026F)) * (0.2F + 1.6F * grain.clods) *
                (0.4F + 1.2F * grain.cover.z) * (1.0F + 0.7F * grain.close.y + mottle + 0.35F * tufts);
    return mix(land, dust, side * nearZero(abs(away - 6.7F) - 0.85F, 0.22F, 0.5F * blur));
}

inline vec3 withRoads(GroundPoint at, GroundGrain grain, vec3 land) {
    vec2 road = roadsAt(at.place);
    float beyond =
        16.0F * (road.x - 0.5F) + 0.25F * (grain.cover.x - 0.5F) + 0.3F * grain.close.z * (1.0F - road.y);
    float soft = 0.1F + 0.3F * at.pixelSize;
    vec3 verge = at.layerColour * 2.0F * grain.cover.x * (1.0F + 0.8F * grain.close.y) *
                 (1.15F - 0.4F * nearZero(beyond - 3.2F, 0.3F, 1.2F));
    vec3 gravel = vec3(0.24F, 0.21F, 0.165F) * (0.6F + 0.8F * grain.clods) * (1.0F + 0.4F * grain.close.y);
    vec3 asphalt =
        vec3(0.115F, 0.113F, 0.112F) * (0.85F + 0.3F * grain.clods) * (1.0F + 0.25F * grain.close.y);
    land = mix(land, verge, 1.0F - smoothstep(5.0F, 5.6F, beyond + 2.0F * grain.close.w));
    land = mix(land, gravel, 1.0F - smoothstep(-soft, soft, beyond - 0.7F * road.y));
    return mix(land, asphalt, road.y * (1.0F - smoothstep(-soft, soft, beyond)));
}

/// Clods as large as a fist, last year's stalks and husks, and the planter's slot between its wheels' prints.
inline GroundLook underfoot(GroundPoint at, GroundGrain grain, GroundLook tilth, float share) {
    vec4 large = soilAt(turnedBy(at.place, -1.0F) * 0.137F);
    float fromRow = abs(fract(dot(at.place, at.acrossRows) / at.rowSpacing) - 0.5F) * at.rowSpacing +
                    0.03F * grain.close.z;
    float sown =
        (1.0F - smoothstep(0.6F, 1.4F, at.cropDistance)) * (1.0F - smoothstep(0.03F, 0.15F, at.pixelSize));
    float pressed = sown * nearZero(fromRow, 0.08F, 0.04F);
    float slot = sown * nearZero(fromRow, 0.004F, 0.018F);
    // The planter sweeps the residue off its row.
    float residue = clamp(1.0F + 2.5F * grain.close.y, 0.3F, 1.0F) * grain.cover.w * (1.0F - 0.85F * pressed);
    vec3 albedo = tilth.albedo * mix(0.2F + 1.55F * large.x, 1.04F, pressed) * (1.0F - 0.4F * slot);
    vec2 slope = (0.75F * tilth.slope + 1.3F * turnedBy(vec2(large.y, large.z) - 0.5F, 1.0F)) *
                 (1.0F - 0.6F * pressed);
    GroundLook look = {mix(tilth.albedo,
                           mix(albedo, vec3(0.33F, 0.27F, 0.18F) * (0.6F + 0.8F * grain.clods), residue),
                           share),
                       mix(tilth.slope, slope * (1.0F - 0.7F * residue), share)};
    return look;
}
