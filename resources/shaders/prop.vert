uniform mat4 toClip;  // From the viewpoint
uniform vec3 viewpoint;

in vec3 position;  // From the eye
in vec3 normal;
in vec3 albedo;
out vec3 vOffset;
out vec3 vNormal;
flat out vec3 vAlbedo;

void main() {
    vOffset = position;
    vNormal = normal;
    vAlbedo = albedo;
    gl_Position = toClip * vec4(position + (uEye - viewpoint), 1.0);
}
