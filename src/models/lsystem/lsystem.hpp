// An L-system as it grows. Each generation is derived and drawn whole on its first step, and the steps until
// the next only unfold it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>

#include "growth/explanation.hpp"
#include "growth/growth.hpp"
#include "growth/population.hpp"
#include "language/current_blocks.hpp"
#include "models/lsystem/morph.hpp"
#include "models/lsystem/turtle.hpp"

namespace pleach {

class LSystem : public Grower {
 public:
  // The figure at one step. Equal poses look the same.
  struct Pose {
    std::shared_ptr<const Generation> generation;
    std::shared_ptr<const Figure> start;  // Null once it has unfolded.
    float share = 1;
    uint16_t block = 0;
    Point origin{0};

    bool operator==(const Pose&) const = default;
  };

  LSystem(size_t block, const Context& context);

  void step(const Context& context);
  // Draws it again if the timeline has changed it.
  void retune(const Context& context);

  // Draws it again among the solids as they now stand.
  void meetAgain(const Context& context);
  void disband(const Context& context);

  // The first L-system's word after some generations. Queries meet the scene of step 0, which is asked for
  // only if there are any. Without it they meet only the props.
  struct Derived {
    ModuleWord word;
    std::shared_ptr<const Productions> productions;
    std::string text() const { return word.text(*productions); }
  };
  static Result<Derived> derive(const Design& design, uint32_t generations,
                                const std::function<Scene()>& firstScene = {});

  size_t block() const { return pose_.block; }
  const Pose& pose() const { return pose_; }
  const Figure& figure() const { return pose_.generation->figure; }
  Measure measure() const { return measure_; }
  void addTo(Digest& digest) const;
  size_t bytesApartFrom(const LSystem* other) const;

 private:
  bool draw(ModuleWord word, const Rewriting* rewriting, const Context& context);
  void embody(const Figure& figure, Scene& scene) const;
  void note(Growth& growth) const;
  const Productions& productions() const { return *tuned_->system.productions; }

  std::shared_ptr<const Block> tuned_;
  Random random_, drawingRandom_;
  uint32_t pace_, generation_ = 0, stepsLeft_ = 0;
  Pose pose_;
  Measure measure_;
  uint64_t digest_ = 0;
};

}  // namespace pleach
