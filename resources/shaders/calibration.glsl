// As corrected() in core/optics/calibration.cpp. The loader defines the two corrections.

vec3 calibrated(vec3 colour, mat4x3 correction) {
    // Linear sRGB to XYZ over the white's, and the compressed values to L*a*b* with L* + 16.
    const mat3 TO_XYZ = mat3(0.433950, 0.212673, 0.017757, 0.376210, 0.715152, 0.109468, 0.189840, 0.072175, 0.872775);
    const mat3 TO_LAB = mat3(0.0, 500.0, 0.0, 116.0, -500.0, 200.0, 0.0, 0.0, -200.0);
    const vec3 BLACK = vec3(16.0, 0.0, 0.0);
    vec3 xyz = TO_XYZ * colour;
    vec3 roots = mix(7.787037 * xyz + 16.0 / 116.0, pow(max(xyz, 1e-6), vec3(1.0 / 3.0)), step(0.008856, xyz));
    roots = inverse(TO_LAB) * (correction * vec4(TO_LAB * roots - BLACK, 1.0) + BLACK);
    return inverse(TO_XYZ) * mix((roots - 16.0 / 116.0) / 7.787037, roots * roots * roots, step(6.0 / 29.0, roots));
}
