// The two properties by which a block says how much of the scene it heeds.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "language/design.hpp"
#include "scene/scene_view.hpp"

namespace pleach {

// The last of each is a way of version 1 that only some kinds have.
enum class StoppedBy : uint8_t { All, Props, Nothing, PropsAndStems };
enum class ShadedBy : uint8_t { All, Props, Estimate };

// Each offers the choices up to `last`.
Row<ChoiceKey<StoppedBy>> stoppedByRow(StoppedBy last, std::string_view help);
Row<ChoiceKey<ShadedBy>> shadedByRow(ShadedBy last, std::string_view help);

// For a block whose kind has a place and both of these.
Viewpoint viewpointOf(const Block& block, Owner owner);

bool hasLights(const Design& design);
bool hasSeveralGrowers(const Design& design);
// Whether any block could meet, or be shaded by, something that has grown.
bool needsBodies(const Design& design);

}  // namespace pleach
