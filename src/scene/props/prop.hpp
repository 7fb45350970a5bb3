#pragma once

#include <span>

#include "base/color.hpp"
#include "language/design.hpp"
#include "scene/solid.hpp"

namespace pleach {

// A kind of block that stands in the scene as it is written: it blocks light and growth, and does not grow.
class PropKind : public Kind {
 public:
  using Kind::Kind;

  // Relative to the block's place.
  virtual Solid solidOf(const Block& prop) const = 0;
  virtual Color colorOf(const Block& prop) const = 0;
  // Whether it stands for something that is really there.
  virtual bool isReal(const Block& /*prop*/) const { return false; }
};

// A new prop is a file in this folder, and a line in list.cpp.
std::span<const PropKind* const> propKinds();
// Null for any other block.
const PropKind* propKindOf(const Block& block);

}  // namespace pleach
