// Takes one sample of the plants out of a picture that has four for each pixel.
// What lies past the meshes' end gets the depth of the sky, and so is drawn over.
uniform usampler2D fourSamples;
uniform sampler2D fourDepths;

out uvec4 words;

void main() {
    // The first four are the pixel's centre and three points on its border, which balance about it.
    ivec2 corner = ivec2(uSampleNumber, 0.5 * uSampleNumber) & 1;
    bool opposite = (int(uSampleNumber) & 4) == 0 && corner.x != corner.y;
    ivec2 texel = abs(2 * ivec2(gl_FragCoord.xy) + (opposite ? -corner : corner));
    float depth = texelFetch(fourDepths, texel, 0).r;
    words = texelFetch(fourSamples, texel, 0);
    gl_FragDepth = depth < 0.5 + 0.5 * uMeshDepthInClip ? depth : 1.0;
}
