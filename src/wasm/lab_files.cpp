// Reading, converting, packing and sharing a design's files. web/bindings/lab.ts has its types.
#include <emscripten/bind.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "base/limits.hpp"
#include "export/sharing.hpp"
#include "export/site_glb.hpp"
#include "language/bundle.hpp"
#include "scene/readers/epw.hpp"
#include "scene/readers/placing.hpp"
#include "scene/readers/tiles.hpp"
#include "wasm/values.hpp"
#include "world/schema.hpp"

namespace pleach::wasm {
namespace {

FileSource sourceOfFunction(const val& fetch) {
  return [&fetch](const std::string& path) -> Result<std::string> {
    const val bytes = fetch(path);
    if (bytes.isUndefined()) return fileMissing();
    if (bytes["length"].as<double>() > limits::fileBytes) return fileTooLarge();
    return stringOf(bytes);
  };
}

val factsOf(const ReadSite& site, const std::string& name) {
  const SitePlacing placing = guessPlacing(site, endingOf(name));
  const SiteMesh& mesh = site.file->mesh;
  uint32_t triangles = 0;
  for (const SiteMesh::Part& part : mesh.parts) triangles += part.triangles;
  val out = objectWith("up", std::string(siteKind.upAxis.nameOf(placing.up)));
  out.set("units", std::string(siteKind.units.nameOf(placing.units)));
  out.set("stated", site.statesUp);
  out.set("origins", val::array(std::vector{toValue(placing.origins[0]), toValue(placing.origins[1])}));
  out.set("min", toValue(placing.low));
  out.set("max", toValue(placing.high));
  out.set("triangles", triangles);
  out.set("points", mesh.scanPoints);
  out.set("warnings", val::array(site.warnings));
  return out;
}

// `put` is given the bytes for attachmentOf(), run by run, as views that last for the call.
val readSiteValue(const std::string& name, const val& fetch, const val& put) {
  constexpr size_t worthACall = 1 << 16;
  auto site = readSite(name, sourceOfFunction(fetch));
  if (!site) return objectWith("error", site.error());
  addTiles(site->file->mesh);
  std::vector<uint8_t> small;
  const auto hand = [&put](std::span<const uint8_t> run) {
    put(val(emscripten::typed_memory_view(run.size(), run.data())));
  };
  site->file->write([&](std::span<const uint8_t> run) {
    if (run.size() < worthACall) return void(small.insert(small.end(), run.begin(), run.end()));
    hand(std::exchange(small, {}));
    hand(run);
  });
  hand(small);
  return factsOf(*site, name);
}

val readWeatherValue(const std::string& name, const val& fetch, const val& put) {
  const auto weather = readWeather(name, sourceOfFunction(fetch));
  if (!weather) return objectWith("error", weather.error());
  (*weather)->write([&put](std::span<const uint8_t> run) {
    put(val(emscripten::typed_memory_view(run.size(), run.data())));
  });
  val out = val::object();
  out.set("warnings", val::array());
  return out;
}

val readFilesValue(const std::string& text, const val& fetch, ReadyFiles& into) {
  ReadFiles read;
  if (const auto design = parse(text).design; design && !design->files.empty()) {
    read = readFilesOf(*design, sourceOfFunction(fetch));
    for (std::string& remark : remarksOnSites(*parse(text, read.attachments).design))
      read.warnings.push_back(std::move(remark));
  }
  into.all = std::move(read.attachments);
  val out = val::object();
  out.set("faults", val::array(read.faults));
  out.set("warnings", val::array(read.warnings));
  return out;
}

// A zip without a design has no text, unless one is needed.
val unpack(const val& bytes, bool needsDesign) {
  auto files = unzip(stringOf(bytes));
  if (!files) return objectWith("error", files.error());
  val out = val::object();
  if (needsDesign || std::any_of(files->begin(), files->end(),
                                 [](const auto& file) { return endingOf(file.first) == "garden"; })) {
    auto bundle = bundleOf(std::move(*files));
    if (!bundle) return objectWith("error", bundle.error());
    out.set("text", bundle->text);
    *files = std::move(bundle->files);
  }
  out.set("files", toValue(*files));
  return out;
}

val pack(const std::string& text, const val& files) {
  const auto bundle = writeBundle({text, filesOf(files)});
  return bundle ? bytesOf(*bundle) : objectWith("error", bundle.error());
}

val share(const std::string& text, const ReadyFiles& ready, const val& smallFiles) {
  const auto design = parse(text, ready.all).design;
  if (!design) return objectWith("error", "the text has errors; mend them, or Save the design");
  const Shareable shared = shareable(text, *design, filesOf(smallFiles));
  val out = objectWith("text", shared.link.text);
  out.set("files", toValue(shared.link.files));
  out.set("changes", shared.changes);
  return out;
}

val convert(const val& meshes) {
  SiteBuilder builder;
  for (const val& mesh : emscripten::vecFromJSArray<val>(meshes)) {
    const auto positions = fromTypedArray<double>(mesh["positions"]);
    const auto indices = fromTypedArray<uint32_t>(mesh["indices"]);
    const auto colors = fromTypedArray<Color>(mesh["colors"]);
    const auto corner = [&](size_t i) {
      if (indices[i] >= positions.size() / 3)
        return builder.fail("a face has a vertex that is not there"), SiteCorner();
      const double* at = &positions[3 * indices[i]];
      return SiteCorner{
          {at[0], at[1], at[2]},
          colors.empty() ? plainSiteColor : colors[std::min<size_t>(indices[i], colors.size() - 1)]};
    };
    builder.beginPart(mesh["part"].as<std::string>());
    for (size_t i = 0; i + 2 < indices.size(); i += 3)
      builder.addTriangle(corner(i), corner(i + 1), corner(i + 2));
  }
  const auto mesh = std::move(builder).finish();
  return mesh ? bytesOf(glbOfSite(*mesh)) : objectWith("error", mesh.error());
}

}  // namespace

EMSCRIPTEN_BINDINGS(files) {
  emscripten::constant("mostBytesShared", mostBytesShared);
  emscripten::function("readSite", &readSiteValue);
  emscripten::function("readWeather", &readWeatherValue);
  emscripten::function("readFiles", &readFilesValue);
  emscripten::function("unpack", &unpack);
  emscripten::function("pack", &pack);
  emscripten::function("share", &share);
  emscripten::function("convert", &convert);
}

}  // namespace pleach::wasm
