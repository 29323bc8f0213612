// One vertex for each patch; see TerrainPatch.
in vec4 terrainPatch;
out vec4 vPatch;

void main() { vPatch = terrainPatch; }
