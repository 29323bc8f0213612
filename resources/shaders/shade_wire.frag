out vec4 radiance;

void main() { radiance = vec4(0.3, 0.32, 0.4, 0.0); }
