#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "base/color.hpp"
#include "language/design.hpp"
#include "scene/solid.hpp"

namespace pleach {

// A kind of block that stands in the scene as it is written: it blocks light and growth, and does not grow.
class PropKind : public Kind {
 public:
  PropKind(std::string_view name, std::string_view help) : Kind(name, help) {
    mostBlocks = limits::propPieces;
    isSupport = true;
  }

  // Of one copy, relative to the block's place. There are piecesOf() it.
  virtual std::vector<Solid> solidsOf(const Block& prop) const = 0;
  virtual Color colorOf(const Block& prop) const = 0;
  // Whether it stands for something that is really there.
  virtual bool isReal(const Block& /*prop*/) const { return false; }
};

// A new prop is a file in this folder, and a line in list.cpp.
std::span<const PropKind* const> propKinds();
// Null for any other block.
const PropKind* propKindOf(const Block& block);

}  // namespace pleach
