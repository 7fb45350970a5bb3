// Studies, for the package and the workers of the `lab` module. web/bindings/lab.ts has its types.
#include <emscripten/bind.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/packing.hpp"
#include "study/data.hpp"
#include "study/report/report.hpp"
#include "study/results.hpp"
#include "study/study.hpp"
#include "wasm/garden.hpp"

namespace pleach::wasm {
namespace {

// [[findings]]: for each variant, the bytes of each seed's.
std::vector<Variant> variantsFrom(const val& list) {
  std::vector<Variant> variants;
  for (const val& runs : emscripten::vecFromJSArray<val>(list)) {
    Variant& variant = variants.emplace_back();
    for (const val& bytes : emscripten::vecFromJSArray<val>(runs))
      variant.runs.push_back(unpacked<Findings>(fromTypedArray<uint8_t>(bytes)));
  }
  return variants;
}

// Several of these grow the same design and share out its batches. One takes the others' and has the
// findings.
class Studier {
 public:
  explicit Studier(const ReadyFiles& files) : files_(files.all) {}

  val beginStudy(const std::string& text, uint32_t step, uint32_t laterSeed, const val& progress) {
    run_.reset();
    const auto design = parse(text, files_).design;
    if (const auto obstacle = obstacleToStudy(*design)) return objectWith("error", obstacle->message);
    World world(withLaterSeed(*design, laterSeed));
    const uint32_t stride = step / 50 + 1;
    auto history = growTakingStock(world, step, [&] {
      if (world.step() % stride == 0) progress(world.step() / (step + 1.0));
    });
    return val(run_.emplace(std::move(world), std::move(history)).tracing().batches());
  }
  val traceBatch(uint32_t number) { return typedArray(packed(run_->tracing().trace(number))); }
  void takeBatch(const val& bytes) {
    run_->tracing().take(unpacked<Tracing::Batch>(fromTypedArray<uint8_t>(bytes)));
  }
  val findings() { return typedArray(packed(run_->findings())); }

 private:
  const Attachments& files_;
  std::optional<StudyRun> run_;
};

val presentValue(const val& list) {
  const std::vector<Variant> variants = variantsFrom(list);
  Results results = resultsOf(variants);
  const Findings& own = variants.back().own();
  const std::vector<Milestone> usual = usuallyPictured(own.milestones);
  val milestones = val::array();
  for (const Milestone& milestone : own.milestones.all) {
    const std::string number = std::to_string(std::lround(milestone.along));
    val item = objectWith("label", own.milestones.byYears() ? number : own.milestones.axis + ' ' + number);
    item.set("step", milestone.step);
    item.set("usual", std::any_of(usual.begin(), usual.end(), [&milestone](const Milestone& other) {
               return other.step == milestone.step;
             }));
    milestones.call<void>("push", item);
  }
  val out = val::object();
  out.set("headlines", val::array(results.headlines));
  out.set("doubts", val::array(own.notes));
  out.set("shift", own.weatherShift);
  out.set("clearSky", own.clearSky);
  out.set("milestones", milestones);
  out.set("results", typedArray(packed(std::move(results))));
  return out;
}

val reportValue(const val& list, const val& given) {
  std::vector<Illustrations> all;
  for (const val& one : emscripten::vecFromJSArray<val>(given)) {
    all.push_back({{}, one["link"].as<std::string>(), one["changes"].as<std::string>()});
    for (const val& view : emscripten::vecFromJSArray<val>(one["views"]))
      all.back().views.push_back({view["caption"].as<std::string>(), stringOf(view["jpeg"])});
  }
  return bytesOf(reportOf(variantsFrom(list), all));
}

val studyGarden(const Garden& garden) {
  if (const auto obstacle = obstacleToStudy(garden.world().design()))
    return objectWith("error", obstacle->message);
  StudyRun run(garden.world());
  run.traceAll();
  return objectWith("text", studyJson(std::array{Variant{{run.findings()}}}));
}

// The scene as it stands, for rays of the caller's own.
class Shadows {
 public:
  explicit Shadows(const Garden& garden)
      : scene_(garden.world().embodied().scene(), Point(0)),
        leaves_(scene_.leavesOn(
            std::array{dayOfYear(garden.world().design().calendar().dayAt(garden.world().step()))})) {}

  // Six numbers to a ray: where it starts, and a unit direction. Gives 1 for each that meets anything.
  val meet(const val& numbers) const {
    const std::vector<float> rays = fromTypedArray<float>(numbers);
    std::vector<uint8_t> met(rays.size() / 6);
    for (size_t i = 0; i < met.size(); ++i) {
      const float* at = &rays[6 * i];
      const Ray ray{{at[0], at[1], at[2]}, {at[3], at[4], at[5]}};
      met[i] = scene_.meetsPropOrSite(ray) || scene_.meetsGrown(ray, leaves_, 1) != 0 ? 1 : 0;
    }
    return typedArray(met);
  }

 private:
  StillScene scene_;
  StillScene::LeafDays leaves_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(studies) {
  emscripten::class_<Studier>("Studier")
      .constructor<const ReadyFiles&>()
      .function("beginStudy", &Studier::beginStudy)
      .function("traceBatch", &Studier::traceBatch)
      .function("takeBatch", &Studier::takeBatch)
      .function("findings", &Studier::findings);
  emscripten::class_<Shadows>("Shadows").constructor<const Garden&>().function("meet", &Shadows::meet);
  emscripten::function("present", &presentValue);
  emscripten::function("report", &reportValue);
  emscripten::function("studyCsv", +[](const val& list) { return bytesOf(studyCsv(variantsFrom(list))); });
  emscripten::function("studyGarden", &studyGarden);
}

}  // namespace pleach::wasm
