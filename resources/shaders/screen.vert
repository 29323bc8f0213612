// One triangle over the whole picture: at the far plane, or where the meshes end.
in vec2 corner;

void main() {
    forwardUniforms();
#ifdef AT_MESH_DEPTH
    gl_Position = vec4(corner, uSample.z, 1.0);
#else
    gl_Position = vec4(corner, 1.0, 1.0);
#endif
}
