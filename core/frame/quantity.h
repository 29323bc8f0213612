#pragma once

namespace fieldlight {

/// Four numbers that can be read out for each pixel. All but radiance are those at the pixel's very centre.
enum class Quantity {
    Radiance,       ///< Linear RGB, as the mean of the samples
    Identity,       ///< Depth in metres (infinite for the sky), Organ, rank, and 1 on a blade's underside
    Pigment,        ///< As in the Pigments type; zero off the plants
    Reflectance,    ///< Linear RGB, gloss included
    Transmittance,  ///< Linear RGB
    Place,          ///< Along the blade, across it, the leaf's youth, and the plant's number
    Symptom,  ///< Chlorophyll, SymptomClass, and the cause as `Labels` has it. Of the real-time engine only
};

}  // namespace fieldlight
