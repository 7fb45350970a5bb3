// The garden tools. They see only pointers and commands, so every device works them alike.
#pragma once

#include "design/link.hpp"
#include "sim/explanation.hpp"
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
  bool run(std::string_view command, Workbench& bench);
  // What applies to the tool or the selection just now.
  std::vector<Choice> choices(const Workbench& bench) const;
  std::vector<Choice> braidChoices() const;
  static std::vector<Choice> goalChoices(const Workbench& bench);
  std::vector<Choice> viewChoices(const Workbench& bench) const;
  std::vector<Choice> meadowChoices(const Workbench& bench) const;
  std::vector<Choice> speciesChoices(const Workbench& bench) const;
  // What a tap will do.
  std::string_view hint() const;

  // Returns whether the pointer took hold of something. If not, the caller may use the press to move the
  // view, and calls tap() should it end where it began.
  bool press(Workbench& bench, const Pointer& pointer);
  void move(Workbench& bench, const Pointer& pointer);
  void release(Workbench& bench, bool cancelled);
  // Returns a question for the world, when the tap may have been on a tip or an agent.
  std::optional<Probe> tap(Workbench& bench, const Pointer& pointer);

  void draw(const Workbench& bench, Drawing& overlay) const;

  Gizmo gizmo;
  Brush brush;
  GoalPen pen;
  LinkView view{};  // Where the person looks from, for saving.
  std::optional<LinkView> wantedView;
  bool aimsNewLamps = true;

 private:
  bool runOnViews(std::string_view command, Workbench& bench);
  bool runOnSelection(std::string_view command, Workbench& bench);
  Pick target(const Workbench& bench, const Pointer& pointer) const;
  void use(Workbench& bench, const Pick& pick, const Pointer& pointer);

  std::string tool_ = "select";
  std::string preset_ = "shoot", pattern_ = "tube", shape_ = "cylinder";
  std::optional<Sketch> sketch_;
  Pick preview_;
  uint32_t revisionAtPress_ = 0;
};

}  // namespace pleach
