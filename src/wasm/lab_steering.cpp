// Steering, for the workers of the `lab` module. web/bindings/lab.ts has its types.
#include <emscripten/bind.h>

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "search/steering/intervals.hpp"
#include "search/steering/search.hpp"
#include "wasm/values.hpp"
#include "world/schema.hpp"

namespace pleach::wasm {
namespace {

class Steerer {
 public:
  explicit Steerer(const ReadyFiles& files) : files_(files.all) {}

  val beginSteering(const std::string& text) {
    auto search = SteeringSearch::begin(text, 1, files_);
    if (!search) return objectWith("error", search.error());
    search_ = std::move(*search);
    return steer();
  }

  val steer() {
    const float progress = search_->advance(inTurn);
    std::vector<float> stem;
    for (const Vec3& point : search_->best().stem) stem.insert(stem.end(), {point.x, point.y, point.z});
    const std::string text = progress < 1 ? "" : search_->text();
    val out = objectWith("text", text);
    if (const auto across = progress < 1
                                ? std::nullopt
                                : missAcrossIntervals(search_->aim().in(parse(text, files_).design), inTurn))
      out.set("missAcrossIntervals", *across);
    out.set("progress", progress);
    out.set("miss", search_->best().worst());
    out.set("unit", std::string(search_->aim().design->nameOfUnit()));
    out.set("doubt", progress < 1 ? "" : doubtOfLight(search_->aim()));
    out.set("shortfall", shortfallOf(search_->aim(), search_->best()));
    out.set("passed", passedInWords(search_->aim()));
    out.set("stem", typedArray(stem));
    return out;
  }

  std::string schedule(const std::string& text) { return scheduleAsCsv(parse(text, files_).design); }

 private:
  const Attachments& files_;
  std::unique_ptr<SteeringSearch> search_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(steering) {
  emscripten::class_<Steerer>("Steerer")
      .constructor<const ReadyFiles&>()
      .function("beginSteering", &Steerer::beginSteering)
      .function("steer", &Steerer::steer)
      .function("schedule", &Steerer::schedule);
}

}  // namespace pleach::wasm
