// One vertex for each patch: its row of the vertex texture, the width of its quads in metres, and its GridLevel and
// blend.
in vec4 terrainPatch;
out vec4 vPatch;

void main() { vPatch = terrainPatch; }
