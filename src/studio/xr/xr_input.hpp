// What a headset or an AR phone reports for one frame, in the room's space: metres, y up from the floor.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/vectors.hpp"

namespace pleach {

// Like all of WebXR's, it looks along its own -z.
struct Pose {
  Vec3 position{0};
  Quat rotation{1, 0, 0, 0};

  Vec3 ahead() const { return rotation * Vec3(0, 0, -1); }
  Vec3 place(Vec3 local) const { return position + rotation * local; }
  Ray ray() const { return {position, ahead()}; }
  Mat4 matrix() const {
    Mat4 matrix = glm::mat4_cast(rotation);
    matrix[3] = Vec4(position, 1);
    return matrix;
  }
  // The level direction that it faces, also when it looks straight down or up.
  Vec3 heading() const { return unit(glm::cross(up, rotation * Vec3(1, 0, 0)), {0, 0, -1}); }
};

struct XrSource {
  enum class Kind : uint8_t {
    Controller,
    Hand,
    Transient,  // A pinch or a tap: it exists only during the gesture.
    Gaze,       // The head's, with a gamepad's buttons.
  };
  enum class Side : uint8_t { None, Left, Right };

  int id = 0;
  Kind kind = Kind::Controller;
  Side side = Side::None;
  std::optional<Pose> ray, grip;
  bool select = false, squeeze = false, menu = false, back = false;
  bool cancelled = false;    // The select that has just ended did not complete.
  Vec2 stick{0};             // Right and back are positive.
  std::vector<Vec4> joints;  // A hand's 25, with their radii.

  Vec3 hand() const { return grip ? grip->position : ray->position; }
};

struct XrEye {
  Pose pose;
  Mat4 projection;
  glm::ivec4 viewport;
  std::vector<float> depths;  // See View::realDepths.
};

// A rectangle of a real surface. Its pose's y axis is the normal, which a device may point either way.
struct XrPlane {
  Pose pose;
  Vec2 half;  // Along x and z.
};

struct XrLight {
  Vec3 toward;
  float brightness;  // About 1 in a bright room.
};

// What an AR device knows of the real world.
struct XrWorld {
  std::optional<Pose> hit, anchor;
  std::optional<Pose> sheet;  // Only in the frame that a sighting arrives.
  std::optional<XrLight> light;
  std::vector<XrPlane> planes;
  bool onlySheet = false;  // There is no tracking but by the sheet, whose space is then the room's.
};

struct XrInput {
  std::optional<Pose> head;  // Nothing while tracking is lost.
  std::vector<XrEye> eyes;
  std::vector<XrSource> sources;
  XrWorld world;
  uint32_t framebuffer = 0;
  float frameRate = 0;  // 0 where it is not known.
  bool focused = true;
};

}  // namespace pleach
