out vec4 radiance;

void main() { radiance = vec4(0.55, 0.55, 0.5, 0.0); }
