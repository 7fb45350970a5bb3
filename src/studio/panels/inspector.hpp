#pragma once

#include <optional>
#include <string>
#include <utility>

#include <map>

#include "language/edit.hpp"
#include "studio/panels/outliner.hpp"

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
  // Returns whether it has left room for the properties.
  bool showOutliner(Workspace& workspace);
  void showName(Workspace& workspace);
  void showProperties(const Block& block, bool timed, Workspace& workspace);

  // With the property as `timed`, it goes into the timeline. The rest of the selection follows, if it is of
  // one kind.
  void change(const Assignment& assignment, std::optional<Key> timed, Workspace& workspace);

  Outliner outliner_;
  std::optional<bool> outlining_;  // Until the person has said, it goes by the room that there is.
  std::string shown_, selection_;
  std::optional<std::pair<std::string, std::string>> typedName_;  // A block, and what it is to be called.
  std::map<std::string, double> reaches_;                         // Of the constants' sliders.
  bool fromNowOn_ = false;
  bool editing_ = false, holdsTime_ = false;
};

}  // namespace pleach
