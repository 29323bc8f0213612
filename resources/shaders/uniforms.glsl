// What every pass may read about the frame. These lines are the members of gpu::Uniforms too, and the loader makes
// each of them a name in GLSL. The types are float, Flag, vec2, vec3 and vec4, and arrays of those.

// The camera
vec3 uEye;
vec3 uForward;
vec3 uRight;  // As long as the aspect ratio
vec3 uUp;
float uPixelAtEyeM;       // The width of a pixel at depth 0
float uPixelPerDepth;     // What a metre of depth adds to that
float uHalfHeightAtEyeM;  // Half the height that is seen at depth 0
float uSpread;            // What a metre of depth adds to that
vec2 uScreenScale;        // From gl_FragCoord to -1..1, jitter included
vec2 uScreenOffset;
vec2 uTileCorner;  // The lower left pixel of the part of the picture that is drawn
vec2 uGridSize;    // The size of that part, in samples

// The samples that are drawn together
float uSampleNumber;  // Of the first
float uSide;          // SampleSet::side
float uPerSample;  // 1 / the samples so far
float uMeshDepthM;  // Where meshes end
float uMeshDepthInClip;
vec2 uGrainM;        // The largest pixel that the first stands for, and what each further one adds
float uBlendDepthM;  // Beyond this the crop's mean look is blended in
float uBlendDepthInClip;

// The land. A scale and an offset lead from the map to a grid's cells, and a texel is 1 / its columns and rows.
vec2 uTerrainScale;
vec2 uTerrainOffset;
vec2 uTerrainTexel;
vec2 uHeightsScale;  // The heights under the crop
vec2 uHeightsOffset;
vec2 uHeightsTexel;
vec2 uCropScale;  // The distances to the crop
vec2 uCropOffset;
vec2 uCropTexel;
vec2 uFieldScale;  // The FieldMap
vec2 uFieldOffset;
vec2 uAerialScale;  // To 0..1 over the aerial image
vec2 uAerialOffset;
vec2 uRoadsScale;  // To 0..1 over Landmarks::roadMap
vec2 uRoadsOffset;
vec4 uParcels;  // These three are as in GroundPoint
vec4 uCropBox;
Flag uFollowsTerrain;
float uCropCellM;
float uHeadlandM;
float uDatumM;
float uPerExaggeration;
float uGroundLayers;
float uLayerBlendM;  // The height over which they blend
vec4 uPicturesPerM;  // GroundCover::picturesPerM
vec3 uSoil;
float uRampLow;  // ColourRamp::range
float uRampHigh;
float uContourIntervalM;

// The plants
vec2 uAcrossRows;  // On the map
float uRowSpacingM;
float uLeafAreaIndex;
float uPlantHeightM;
vec4 uLeafProfileM;  // CanopyVolume::profileM
vec3 uVoxelM;        // Across the rows, up, and along them
float uVolumeLayers;
float uVolumeRows;  // The crop rows in one period of the canopy volume
Flag uIsWholeStand;   // One ready-made mesh
Flag uNumbersPlants;  // Plants carry serial numbers in place of their seeds and classes

// The light
vec3 uToSun;
vec2 uSunBearing;  // The level direction to the sun
vec3 uSun;         // Irradiance / π on a surface that faces it
vec3 uSky[6];      // Daylight::irradiance
vec3 uHazePerM;    // Extinction along a line of sight
Flag uHasFullLighting;  // Not the paper's
Flag uShowsSunDisc;
Flag uHasBackdrop;  // In place of the sky
float uBackdrop;    // Its grey, as displayed
float uOcclusionRadiusM;

// The shadow maps: three for plants, and then the hills'
vec3 uLightRight;  // The axes that they all have
vec3 uLightUp;
float uShadowTexel;      // 1 / the texels along the side of a map of plants
float uHillTexel;
vec3 uCascadeCorner[4];  // From the eye, along the light's axes
float uCascadePerWidth[4];
float uCascadePerDepth[4];
float uHillLift;  // 0 where that map holds no ground
float uCascadeEndM[2];  // The depths where the first two end

// The leaves, where there are no zones: the members of Leaves
vec4 uPigments;
vec3 uMatter;
vec2 uRoughness;
float uSeverities[SYMPTOM_COUNT];
vec2 uWithdrawal;
vec3 uPigmentScale;  // Appearance::pigmentScale
float uLeafToLeaf;   // Appearance::leafToLeaf
float uBloom;        // Finish::bloom
vec2 uPaletteTile;   // In texels
float uPaletteDepthInClip;  // From here on that is fine enough

// The display
float uExposure;
Flag uHasPhotoCurve;
Flag uIsSunAhead;
vec2 uSunOnScreen;  // -1..1
float uAspect;
Flag uKnowsSunShare;  // Otherwise the lens flare looks for the sun
float uSunShare;      // How much of its disc is in sight

// Only the field and overhead views read these. They come last, as the last are read most slowly.
vec4 uToVigour;   // SignedMap::toTexture
vec3 uPerVigour;  // CropTables::perVigour
vec4 uToRelief;
float uReliefStops;

// The props' shadow map, which is a cube
vec3 uPropCorner;
float uPropPerWidth;
float uPropTexelM;
