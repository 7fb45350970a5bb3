#pragma once

#include <string>

#include "studio/document.hpp"

namespace pleach {

// The properties of one block, or of the design. Its controls edit the text.
class Inspector {
 public:
  // Fills the current ImGui window.
  void show(Document& document);

  void select(std::string block) { selected_ = std::move(block); }

 private:
  void showChooser(const Design& design);
  void showProperties(const Block& block, Document& document);

  std::string selected_;  // Empty for the design's settings.
  bool editing_ = false;
};

}  // namespace pleach
