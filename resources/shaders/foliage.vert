// A LeafBall, as a triangle that faces the camera.
uniform mat4 toClip;  // From the viewpoint
uniform vec3 viewpoint;

in vec3 position;  // Its middle, from the eye
in vec3 normal;    // Where the corner is, in radii, and then the radius
in vec3 albedo;
out vec2 vAcross;  // In radii
flat out vec4 vBall;
flat out vec3 vAlbedo;

void main() {
    forwardUniforms();
    vec3 right = normalize(vec3(toClip[0].x, toClip[1].x, toClip[2].x));
    vec3 up = normalize(vec3(toClip[0].y, toClip[1].y, toClip[2].y));
    vec3 ahead = normalize(vec3(toClip[0].z, toClip[1].z, toClip[2].z));
    right = normalize(right - ahead * dot(right, ahead));  // A tile's frustum is skewed.
    up = normalize(up - ahead * dot(up, ahead));
    vAcross = normal.xy;
    vBall = vec4(position, normal.z);
    vAlbedo = albedo;
    gl_Position = toClip * vec4(position + (uEye - viewpoint) + normal.z * (normal.x * right + normal.y * up), 1.0);
}
