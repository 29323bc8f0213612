// The leaves of the plant at a sample: those on the sliders, or those of its class.

struct Leaves {
    vec4 pigments;  // Chlorophyll, carotenoids, brown pigment, anthocyanins
    vec4 tissue;    // Dry matter, water, structure N, leaf-to-leaf variation
    vec4 lack0;     // Nitrogen, phosphorus, potassium, magnesium
    vec4 lack1;     // Sulfur, zinc, iron, manganese
    vec4 lack2;     // Boron, senescence; roughness along the veins and across them
};

#ifdef ZONED
uniform sampler2D classLeaves;  // A row for each class

Leaves leavesOf(int row) {
    return Leaves(texelFetch(classLeaves, ivec2(0, row), 0), texelFetch(classLeaves, ivec2(1, row), 0),
                  texelFetch(classLeaves, ivec2(2, row), 0), texelFetch(classLeaves, ivec2(3, row), 0),
                  texelFetch(classLeaves, ivec2(4, row), 0));
}
#else
Leaves leavesOf(int row) { return Leaves(uLeaves0, uLeaves1, uLeaves2, uLeaves3, uLeaves4); }
#endif
