#include "wasm/xr.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "wasm/values.hpp"

namespace pleach::wasm {
namespace {

class Numbers {
 public:
  explicit Numbers(const val& array) : numbers_(fromTypedArray<float>(array)) {}

  float number() { return numbers_[at_++]; }
  int whole() { return static_cast<int>(number()); }
  bool flag() { return number() != 0; }

  template <class Vector>
  Vector vector() {
    Vector vector;
    for (int i = 0; i < Vector::length(); ++i) vector[i] = number();
    return vector;
  }

  std::optional<Pose> pose() {
    if (!flag()) return {};
    const auto position = vector<Vec3>();
    const auto rotation = vector<Vec4>();
    return Pose{position, glm::normalize(Quat(rotation.w, Vec3(rotation)))};
  }

 private:
  std::vector<float> numbers_;
  size_t at_ = 0;
};

XrSource readSource(Numbers& in) {
  XrSource source{in.whole(),
                  static_cast<XrSource::Kind>(in.whole()),
                  static_cast<XrSource::Side>(in.whole()),
                  in.pose(),
                  in.pose(),
                  in.flag(),
                  in.flag(),
                  in.flag(),
                  in.flag(),
                  in.flag(),
                  in.vector<Vec2>()};
  source.joints.resize(in.whole());
  for (Vec4& joint : source.joints) joint = in.vector<Vec4>();
  return source;
}

XrWorld readWorld(Numbers& in) {
  XrWorld world{in.pose(), in.pose()};
  // The sheet comes as the camera's pose in the room, and in the sheet's own space.
  if (const auto camera = in.pose()) {
    const Pose onSheet = in.pose().value_or(Pose());
    const Quat rotation = camera->rotation * glm::conjugate(onSheet.rotation);
    world.sheet = {camera->position - rotation * onSheet.position, rotation};
  }
  if (in.flag()) world.light = XrLight{unit(in.vector<Vec3>(), up), in.number()};
  world.planes.resize(in.whole());
  for (XrPlane& plane : world.planes) {
    const Pose pose = in.pose().value_or(Pose());
    const auto low = in.vector<Vec2>();
    const auto high = in.vector<Vec2>();
    plane = {{pose.place(Vec3(low.x + high.x, 0, low.y + high.y) / 2.0F), pose.rotation},
             (high - low) / 2.0F};
  }
  world.onlySheet = in.flag();
  return world;
}

}  // namespace

// The parts of a braced list are read in order.
XrInput readXrInput(const val& numbers) {
  Numbers in(numbers);
  XrInput input{.head = in.pose(),
                .framebuffer = static_cast<uint32_t>(in.whole()),
                .frameRate = in.number(),
                .focused = in.flag()};
  input.eyes.resize(in.whole());
  for (XrEye& eye : input.eyes) {
    eye.pose = in.pose().value_or(Pose());
    for (int column = 0; column < 4; ++column) eye.projection[column] = in.vector<Vec4>();
    eye.viewport = in.vector<Vec4>();
    eye.depths.resize(in.whole());
    for (float& depth : eye.depths) depth = in.number();
  }
  input.sources.resize(in.whole());
  for (XrSource& source : input.sources) source = readSource(in);
  input.world = readWorld(in);
  return input;
}

}  // namespace pleach::wasm
