// A stay in a headset. Everything can be done with a ray and one button, which is all that a hand,
// a pinch or a gaze has; sticks and grips are short cuts.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>

#include "studio/xr/arc.hpp"
#include "studio/xr/grab.hpp"
#include "studio/xr/headset_ui.hpp"
#include "studio/xr/site_anchor.hpp"

namespace pleach {

class Immersion {
 public:
  Immersion(StudioState& state, Gui& gui, bool passthrough) : ui(state, gui), state_(state) {
    if (passthrough) site.emplace(state.workspace, rig);
    ui.menu.onSite = passthrough;
  }
  ~Immersion() { letGoOfEverything(); }
  Immersion(const Immersion&) = delete;
  Immersion& operator=(const Immersion&) = delete;

  Rig rig;
  std::optional<SiteAnchor> site;  // In AR.
  HeadsetUi ui;
  bool leftHanded = false;
  // What only the shell can do: "open N", "guide" or "leave". The shell clears it.
  std::string request;

  // With no eyes while tracking is lost.
  DrawList frame(const XrInput& input, float seconds, bool shapesAreCurrent, ImDrawData*& picture);

  // Another design has been opened.
  void presentAgain() { presented_ = false; }

 private:
  // What a held button is doing.
  enum class Hold : uint8_t { Nothing, Spent, Board, Tool, Tap, Carry, Stretch, World, Teleport, Plot };
  struct Hand {
    XrSource last;
    Hold hold = Hold::Nothing;
    bool bySqueeze = false;
    bool near = false;  // It carries in its grip, not on its ray.
    HeadsetUi::Target target = HeadsetUi::Target::Nothing;
    Pointer pressed;
    size_t plot = 0;
    float turned = 0;
    bool flicked = false;  // The stick has yet to come back to the middle.
    bool aiming = false;   // The stick holds the teleport arc.
  };

  // immersion.cpp
  void present(bool tabletop, bool lifeSize);
  void run(const std::string& command);
  void followBreedingAndViews();
  void addGear(DrawList& list, const XrInput& input);
  void addBoards(DrawList& list) const;

  // hands.cpp
  void takeInput(const XrInput& input);
  void useButtons(Hand& hand, const XrSource& source);
  void useStick(Hand& hand, const XrSource& source);
  Hold begin(Hand& hand, const XrSource& source);
  bool placing() const { return site && !site->placed(); }
  Hold takeHold(Hand& hand, const XrSource& source, const Block* pointedAt);
  void sustain(Hand& hand, const XrSource& source);
  void end(Hand& hand, const XrSource& source, bool completed);
  void letGoOfEverything();
  Hand* handThat(Hold hold, const Hand& other);
  bool moves(const XrSource& source) const;
  Pointer pointerOf(const XrSource& source) const;

  StudioState& state_;
  Pose head_;
  std::map<int, Hand> hands_;
  std::optional<Grab> grab_;
  float span_ = 1;     // Between two hands, when last measured.
  float stretch_ = 1;  // Of what is carried.
  int controllers_ = 0;
  std::optional<Rig> rigOfGarden_;  // While the person is among the plots.
  bool presented_ = false, tracked_ = true, teleporting_ = false;
};

}  // namespace pleach
