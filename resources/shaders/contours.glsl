// How much of a pixel the contour lines cover. `perPixel` is the elevation's change over one pixel.
float contourInk(float elevation, float perPixel) {
#ifdef CONTOURS
    float lines = elevation / uContourIntervalM;
    float spacing = uContourIntervalM / max(perPixel, 1e-9);  // In pixels
    bool heavy = mod(round(lines), 5.0) == 0.0;
    float ink = clamp((heavy ? 1.3 : 0.9) - abs(lines - round(lines)) * spacing, 0.0, 1.0);
    // Lines that crowd together fade, and ground that is level at a line's very height has none.
    return ink * smoothstep(2.0, 5.0, spacing * (heavy ? 5.0 : 1.0)) * step(spacing, 1e5);
#else
    return 0.0;
#endif
}
