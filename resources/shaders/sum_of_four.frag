// The radiance of four samples of each pixel, from a picture twice as wide and high.
layout(rgba16f) readonly uniform image2D fourRadiances;

out vec4 sum;

vec4 radianceAt(int x, int y) { return imageLoad(fourRadiances, ivec2(x, y)); }

void main() {
    ivec2 first = 2 * ivec2(gl_FragCoord.xy);
#ifdef CENTRED
    // The first is at the pixel's centre, and the others are on its border, where neighbours share them.
    ivec2 before = abs(first - 1);
    ivec2 after = first + 1;
    sum = radianceAt(first.x, first.y) +
          0.5 * (radianceAt(before.x, first.y) + radianceAt(after.x, first.y) + radianceAt(first.x, before.y) + radianceAt(first.x, after.y)) +
          0.25 * (radianceAt(before.x, before.y) + radianceAt(after.x, before.y) + radianceAt(before.x, after.y) + radianceAt(after.x, after.y));
#else
    sum = radianceAt(first.x, first.y) + radianceAt(first.x + 1, first.y) + radianceAt(first.x, first.y + 1) + radianceAt(first.x + 1, first.y + 1);
#endif
}
