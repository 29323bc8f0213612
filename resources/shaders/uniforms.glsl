// What every pass may read about the frame. The loader makes a uniform block of these, and C++ sets them by name.
// Keep to one vec4 a line.

vec4 uEye;         // xyz; w: the width of a pixel at depth 0, m
vec4 uForward;     // xyz; w: what a metre of depth adds to that
vec4 uRight;       // xyz, as long as the aspect ratio; w: half the height seen at depth 0, m
vec4 uUp;          // xyz; w: what a metre of depth adds to that
vec4 uScreen;      // From gl_FragCoord to -1..1, jitter included: scale, offset
vec4 uTile;        // The part of the picture that is drawn: its lower left pixel, and its size
vec4 uSample;      // Its number; the depth where meshes end, in m and in clip space; 1 / samples so far

vec4 uGrain;       // The largest pixel that a sample stands for, m; the depth beyond which that counts, in m and (w)
                   // in clip space; z: how much further each step of a ray through the canopy volume leaps

vec4 uTerrainGrid; // From the map to height cells: scale, offset
vec4 uTerrain;     // Datum, m; ground layers; 1 / columns; 1 / rows
vec4 uHeightGrid;  // From the map to the cells of the heights under the crop: scale, offset
vec4 uHeights;     // 1 / their columns; 1 / their rows
vec4 uMap;         // ColourRamp::range; the contour interval, m; 1 / the vertical exaggeration
vec4 uCropGrid;    // From the map to the crop's distance cells: scale, offset
vec4 uCrop;        // Cell size, m; headland, m; 1 / columns; 1 / rows
vec4 uField;       // From the map to the cells of the field map: scale, offset
vec4 uAerial;      // From the map to the aerial image: scale, offset
vec4 uPicturesPerM;// GroundCover::picturesPerM
vec4 uRows;        // Across the rows, on the map; spacing, m; crop rows in the canopy volume
vec4 uVoxel;       // Size across, up and along, m; layers
vec4 uProfile;     // CanopyVolume::profileM
vec4 uCanopy;      // Leaf area index; plant height, m; SSAO radius, m; the share of their quads that ground patches have
vec4 uSoil;        // Its colour; w: the height over which ground layers blend, m

vec4 uSpecimen;    // Where a single plant stands on the map; z: 1 / its height, or 0; w: 1 for a whole stand
vec4 uNumbered;    // x: 1 while plants carry serial numbers in place of their seeds and classes
vec4 uToSun;       // xyz
vec4 uSunBearing;  // xy: the level direction to the sun; z: 0 for the paper's lighting, or 1; w: 1 if the disc shows
vec4 uSun;         // Irradiance / π on a surface that faces it
vec4 uSky0;        // uSky0 to uSky5: Daylight::irradiance
vec4 uSky1;
vec4 uSky2;
vec4 uSky3;
vec4 uSky4;
vec4 uSky5;
vec4 uHaze;        // Extinction along a line of sight, 1/m

vec4 uLightRight;  // The axes that all shadow maps share; w: the share of a map's side that is in use
vec4 uLightUp;     // w: 1 / texels of the whole side
vec4 uCascade0;    // From the eye, along the light's axes, to the map's corner; w: 1 / its width
vec4 uCascade1;
vec4 uCascade2;
vec4 uCascade3;    // The terrain's
vec4 uCascadeDepth;// 1 / the depth of each
vec4 uCascadeEnd;  // xy: the depths where the first two end

vec4 uLeaves0;     // uLeaves0 to uLeaves4: the members of Leaves
vec4 uLeaves1;
vec4 uLeaves2;
vec4 uLeaves3;
vec4 uLeaves4;
vec4 uPalette;     // The size of a tile; z: the depth in clip space from which it is fine enough
vec4 uPigmentScale;// Appearance::pigmentScale
vec4 uDisplay;     // Exposure; 1 for the photo curve; the share of the sun in sight, or -1 to look
vec4 uSunOnScreen; // xy, -1..1; z: 1 if it is ahead; w: aspect ratio
