// One triangle over the whole picture: at the far plane, or at the depth in clip space that DEPTH names.
in vec2 corner;

void main() {
    forwardUniforms();
#ifdef DEPTH
    gl_Position = vec4(corner, DEPTH, 1.0);
#else
    gl_Position = vec4(corner, 1.0, 1.0);
#endif
}
