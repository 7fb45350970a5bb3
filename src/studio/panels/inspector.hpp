#pragma once

#include <optional>
#include <string>

#include <map>

#include "language/edit.hpp"
#include "studio/workspace.hpp"

namespace pleach {

// The properties of one block, or of the design. Its controls edit the text.
class Inspector {
 public:
  // Fills the current ImGui window.
  void show(Workspace& workspace);

  // An empty name stands for the design's settings.
  void look(const std::string& block, const Design& design);

  // Whether a control is in the middle of an edit to the timeline.
  bool holdsTime() const { return holdsTime_; }

 private:
  void showChooser(Workspace& workspace);
  void showProperties(const Block& block, bool timed, Workspace& workspace);

  // With the property as `timed`, it goes into the timeline.
  void change(const Assignment& assignment, std::optional<Key> timed, Workspace& workspace);

  std::string shown_, selection_;
  std::map<std::string, double> reaches_;  // Of the constants' sliders.
  bool fromNowOn_ = false;
  bool editing_ = false, holdsTime_ = false;
};

}  // namespace pleach
