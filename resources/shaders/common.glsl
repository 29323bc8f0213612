// What core/base/glsl.h and maths.h give to C++, and a little more.
#define inline
#define constexpr const

const float kPiF = 3.14159265;

float saturate(float value) { return clamp(value, 0.0, 1.0); }
float square(float value) { return value * value; }
float luminance(vec3 colour) { return dot(colour, vec3(0.2126, 0.7152, 0.0722)); }

// Bilinear in full float precision, which a sampler's own filter is not. Cell centres are at whole numbers.
float interpolate(sampler2D grid, vec2 cell, vec2 texelSize) {
    vec2 corner = floor(cell);
    vec2 within = cell - corner;
    vec4 values = textureGather(grid, (corner + 1.0) * texelSize);
    vec2 rows = values.wx + (values.zy - values.wx) * within.x;
    return rows.x + (rows.y - rows.x) * within.y;
}
