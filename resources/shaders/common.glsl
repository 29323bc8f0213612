const float PI = 3.14159265;

float saturate(float value) { return clamp(value, 0.0, 1.0); }
float square(float value) { return value * value; }
float fifthPower(float value) { return square(square(value)) * value; }
float luminance(vec3 colour) { return dot(colour, vec3(0.2126, 0.7152, 0.0722)); }

// The same as hash() in core/base/random.h.
uint hash(uint value) {
    uint state = value * 747796405u + 2891336453u;
    uint word = ((state >> ((state >> 28u) + 4u)) ^ state) * 277803737u;
    return (word >> 22u) ^ word;
}

// Four numbers from 0 to 1.
vec4 draws(uint bits) { return vec4(bits & 255u, bits >> 8u & 255u, bits >> 16u & 255u, bits >> 24u) / 255.0; }

// Bilinear in full float precision, which a sampler's own filter is not. Cell centres are at whole numbers.
float interpolate(sampler2D grid, vec2 cell, vec2 texelSize) {
    vec2 corner = floor(cell);
    vec2 within = cell - corner;
    vec4 values = textureGather(grid, (corner + 1.0) * texelSize);
    vec2 rows = values.wx + (values.zy - values.wx) * within.x;
    return rows.x + (rows.y - rows.x) * within.y;
}
