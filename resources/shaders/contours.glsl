// What is left of a colour under the contour lines. `perPixel` is the elevation's change over one pixel.
float contourShade(float elevation, float perPixel) {
#ifdef CONTOURS
    float lines = elevation / uContourIntervalM;
    float spacing = uContourIntervalM / max(perPixel, 1e-9);  // In pixels
    bool heavy = mod(round(lines), 5.0) == 0.0;
    float ink = clamp((heavy ? 1.3 : 0.9) - abs(lines - round(lines)) * spacing, 0.0, 1.0);
    // Lines that crowd together fade, and ground that is level at a line's very height has none.
    return 1.0 - 0.8 * ink * smoothstep(2.0, 5.0, spacing * (heavy ? 5.0 : 1.0)) * step(spacing, 1e5);
#else
    return 1.0;
#endif
}
