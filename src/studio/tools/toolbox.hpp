// The garden tools. They see only pointers and commands, so every device works them alike.
#pragma once

#include "language/link.hpp"
#include "growth/explanation.hpp"
#include "studio/tools/brush.hpp"
#include "studio/tools/gizmo.hpp"
#include "studio/tools/goal.hpp"
#include "studio/tools/sketch.hpp"

namespace pleach {

// Something that a button or a menu can offer.
struct Choice {
  std::string command, label;
  bool active = false;
  bool startsRow = false;
};

// One for each preset.
std::vector<Choice> seedChoices(std::string_view active);

class Toolbox {
 public:
  // "select", "seed", "lamp", "panel", "pole", "braid", "volume", "draw", "lead", "prune" or "why"; for the
  // selected lamp, "aim" or "path"; "breeder" or "goal"; "meadow", or one of the brush's.
  const std::string& tool() const { return tool_; }

  // Takes a tool's name, or the command of one of choices(). Returns false for any other.
  bool run(std::string_view command, Workspace& workspace);
  // What applies to the tool or the selection just now.
  std::vector<Choice> choices(const Workspace& workspace) const;
  std::vector<Choice> braidChoices() const;
  static std::vector<Choice> goalChoices(const Workspace& workspace);
  std::vector<Choice> viewChoices(const Workspace& workspace) const;
  std::vector<Choice> meadowChoices(const Workspace& workspace) const;
  std::vector<Choice> speciesChoices(const Workspace& workspace) const;
  // What a tap will do.
  std::string_view hint() const;

  // Returns whether the pointer took hold of something. If not, the caller may use the press to move the
  // view, and calls tap() should it end where it began.
  bool press(Workspace& workspace, const Pointer& pointer);
  void move(Workspace& workspace, const Pointer& pointer);
  void release(Workspace& workspace, bool cancelled);
  // Returns a question for the world, when the tap may have been on a tip or an agent.
  std::optional<Probe> tap(Workspace& workspace, const Pointer& pointer);

  void draw(const Workspace& workspace, Drawing& overlay) const;

  Gizmo gizmo;
  Brush brush;
  GoalPen pen;
  LinkView view{};  // Where the person looks from, for saving.
  std::optional<LinkView> wantedView;
  bool aimsNewLamps = true;

 private:
  bool runOnViews(std::string_view command, Workspace& workspace);
  bool runOnSelection(std::string_view command, Workspace& workspace);
  Pick target(const Workspace& workspace, const Pointer& pointer) const;
  void use(Workspace& workspace, const Pick& pick, const Pointer& pointer);

  std::string tool_ = "select";
  std::string preset_ = "shoot", pattern_ = "tube", shape_ = "cylinder";
  std::optional<Sketch> sketch_;
  Pick preview_;
  uint32_t revisionAtPress_ = 0;
};

}  // namespace pleach
