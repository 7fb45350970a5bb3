#pragma once

#include <string_view>
#include <vector>

#include "studio/camera.hpp"
#include "studio/screen_input.hpp"

namespace pleach {

// Moves the camera. One finger or the first button orbits, the others pan, and two fingers pan and zoom.
class Navigation {
 public:
  void handle(const ScreenEvent& event, Camera& camera, const Sight& sees = {});

  // Takes a KeyboardEvent.key, and returns whether it means something here.
  static bool press(std::string_view key, bool shift, const Screen& screen, Camera& camera,
                    const Sight& sees);

  bool active() const { return !held_.empty(); }

 private:
  bool pansFirst_ = false;  // On a flat view the two buttons change places.
  std::vector<ScreenEvent> held_;
};

}  // namespace pleach
