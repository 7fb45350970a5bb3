#include "wasm/xr.hpp"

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
  }
  input.sources.resize(in.whole());
  for (XrSource& source : input.sources) source = readSource(in);
  return input;
}

}  // namespace pleach::wasm
