#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

#include "scene/still_scene.hpp"
#include "study/beams.hpp"
#include "study/findings.hpp"

namespace pleach {

// Where rays start from: the first study, so that moving a whole design changes nothing.
Point originOfStudies(const Design& design);
// From just in front of a sensor, relative to that.
Ray rayFrom(const Sensors& sensors, size_t sensor, const Design& design, Point origin);

// The light on the sensors of all a design's studies, in batches. A batch depends only on its number, so they
// may be traced in any order, on any thread, or by another Tracing of the same scene. They begin with a
// coarse grid on every study, and fill it in.
class Tracing {
 public:
  struct Batch {
    uint32_t number = 0;
    std::vector<Shading> sensors;
    std::array<Shading, 12> months;  // Their sums.

    auto fields() { return std::tie(number, sensors, months); }
  };

  // The design must outlast it.
  Tracing(const Design& design, const Scene& scene, bool wholeYear);

  const StillScene& scene() const { return scene_; }
  size_t batches() const { return tasks_.size(); }
  // Threads may do this at once.
  Batch trace(size_t number) const;
  void take(Batch batch) { tasks_[batch.number].result = std::move(batch); }
  bool isDone() const {
    return std::all_of(tasks_.begin(), tasks_.end(),
                       [](const Task& task) { return task.result.has_value(); });
  }
  // From the batches taken so far. A sensor that has yet to be traced has the light of a neighbour.
  std::vector<StudyFinding> findings() const;

 private:
  struct Study {
    const Block* block;
    Sensors sensors;
    Beams beams;
    StillScene::LeafDays leaves;
    std::vector<uint32_t> order;
  };
  struct Task {
    uint32_t study, first, count;  // In its order.
    std::optional<Batch> result;
  };

  void traceSensor(const Study& study, size_t sensor, Batch& batch) const;

  const Design* design_;
  Point origin_;
  StillScene scene_;
  std::vector<Study> studies_;
  std::vector<Task> tasks_;
};

}  // namespace pleach
