#pragma once

#include <rapidcheck.h>

#include <iostream>

namespace fieldlight::test {

/// Checks a RapidCheck property, with the seed that main() fixes. A counterexample is printed.
template <typename Property>
[[nodiscard]] bool alwaysHolds(const Property& property, int cases = 100) {
    rc::detail::TestParams params;
    params.seed = rc::detail::configuration().testParams.seed;
    params.maxSuccess = cases;
    const rc::detail::TestResult result =
        rc::detail::checkTestable(property, rc::detail::TestMetadata(), params);
    const bool held = result.is<rc::detail::SuccessResult>();
    if (!held)
        rc::detail::printResultMessage(result, std::cerr);
    return held;
}

/// Draws a number, inside a property.
[[nodiscard]] inline double anyBetween(double low, double high) {
    return low + (high - low) * *rc::gen::resize(100, rc::gen::inRange(0, 10001)) / 10000.0;
}

}  // namespace fieldlight::test
