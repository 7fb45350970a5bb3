// The whole application but for the browser and the GPU: it takes input and grown shapes, and gives
// edits to the text, a step to grow to and a scene to draw.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "studio/camera.hpp"
#include "studio/navigation.hpp"
#include "studio/pacing.hpp"
#include "studio/panels/gui.hpp"
#include "studio/studio_state.hpp"
#include "studio/xr/immersion.hpp"
#include "studio/xr/viewfinder.hpp"

namespace pleach {

class Studio {
 public:
  struct Frame {
    DrawList list;
    ImDrawData* panels;
    bool moving;  // The next frame will differ even without input.
  };

  explicit Studio(std::vector<uint8_t> font = {}) : gui_(std::move(font)) {}

  void open(const Link& link);
  Link link() const;
  // Between these two, other designs may be opened. The text, its history, the step and the view come back.
  void setAside();
  void takeBack();

  // While a design is only being shown, there are no panes or tools. A person may stand beside its site, for
  // scale;
  // that design is in metres.
  enum class Showing : uint8_t { Own, Preview, WithPerson };
  void show(Showing showing) { showing_ = showing; }
  void lookAtPerson();

  // The worker's answer: the step that it has reached, and the shapes there. An answer about a
  // design that has since been closed must still be applied, as `stale`.
  void receive(const PatchSource& patch, uint32_t step, bool stopped, bool stale);
  // The shapes are out of date, and stay in view until the worker has caught up with them.
  void fadeGrowth();

  // In a headset, a newly drawn study brings up the pane, which has its legend.
  void showResults(Results results);

  // A press goes to a panel, else to the tools, else to the camera.
  void handle(const ScreenEvent& event);
  void wheel(Vec2 pixel, float pixels);
  bool key(std::string_view key, bool down, bool control, bool shift);

  Frame frame(float seconds, Screen screen);
  // For a picture: at full detail and without wind, and the `refinement` of a DrawList. 0 ends that.
  void holdStill(uint32_t refinement) { refinement_ = refinement; }

  // Between these two, frames come from the device. `screen` matters only on a phone.
  enum class XrMode : uint8_t { Vr, HeadsetAr, PhoneAr };
  void enterXr(XrMode mode);
  void leaveXr();
  Frame frame(float seconds, const XrInput& input, Screen screen);
  SiteAnchor* site() {
    return viewfinder_ ? &viewfinder_->site : immersion_ && immersion_->site ? &*immersion_->site : nullptr;
  }
  const Rig& rig() const { return viewfinder_ ? viewfinder_->rig : immersion_->rig; }
  Vec2 pixelOf(Vec3 point) const { return viewfinder_ ? viewfinder_->pixelOf(point) : camera.pixelOf(point); }
  Immersion* immersion() { return immersion_ ? &*immersion_ : nullptr; }

  float effort() const { return pacing_.effort(); }

  StudioState state;
  Camera camera;
  bool reducedMotion = false;

 private:
  Pointer pointerOf(const ScreenEvent& event) const;
  Sight sight();
  Vec2 showPane();
  // Between these two, the view is settled.
  void advance(float seconds);
  ImDrawData* finishPanels();
  Frame viewfinderFrame(float seconds, const XrInput& input, Screen screen);
  // Returns whether it will go on changing.
  bool fade(DrawList& list, float seconds);
  Subject subject();
  void takeSide();
  Vec3 footOfPerson() const;

  Gui gui_;
  Navigation navigation_;
  std::optional<Immersion> immersion_;
  std::optional<Viewfinder> viewfinder_;
  Screen screen_;
  std::optional<int> toolPointer_;
  std::optional<ScreenEvent> tap_;  // A press that has not yet become a drag.
  bool shapesAreCurrent_ = false, shapesAreOutdated_ = false;
  float fading_ = 0;
  std::optional<std::vector<Vec3>> grownPoints_;  // Sampled when the camera first wants them.
  Pacing pacing_;
  uint32_t refinement_ = 0;
  bool hasLeaves_ = false;
  Showing showing_ = Showing::Own;
  struct Aside {
    Link link;
    Document document;
    std::set<std::string> hidden;
  };
  std::optional<Aside> aside_;
};

}  // namespace pleach
