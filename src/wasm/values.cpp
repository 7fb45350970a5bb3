#include "wasm/values.hpp"

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "language/encoding.hpp"
#include "language/link.hpp"
#include "scene/site/site_file.hpp"
#include "scene/weather.hpp"
#include "world/schema.hpp"

namespace pleach::wasm {

val bytesOf(std::string_view bytes) {
  return val(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const uint8_t*>(bytes.data())))
      .call<val>("slice");
}

std::string stringOf(const val& bytes) {
  std::string out(bytes["length"].as<size_t>(), '\0');
  val(emscripten::typed_memory_view(out.size(), reinterpret_cast<uint8_t*>(out.data())))
      .call<void>("set", bytes);
  return out;
}

val toValue(const FileBytes& files) {
  val list = val::array();
  for (const auto& [name, bytes] : files) {
    val item = objectWith("name", name);
    item.set("bytes", bytesOf(bytes));
    list.call<void>("push", item);
  }
  return list;
}

FileBytes filesOf(const val& list) {
  FileBytes files;
  for (const val& item : emscripten::vecFromJSArray<val>(list))
    files[item["name"].as<std::string>()] = stringOf(item["bytes"]);
  return files;
}

std::shared_ptr<const Attachment> attachmentOf(const std::string& name, const val& bytes) {
  if (bytes.isUndefined()) return nullptr;
  size_t at = 0;
  const auto fill = [&](std::span<uint8_t> into) {
    val(emscripten::typed_memory_view(into.size(), into.data()))
        .call<void>("set", bytes.call<val>("subarray", at, at + into.size()));
    at += into.size();
  };
  if (isWeatherFile(name)) return Weather::read(fill);
  return SiteFile::read(fill);
}

val objectWith(const char* key, const std::string& text) {
  val object = val::object();
  object.set(key, text);
  return object;
}

val toValue(std::span<const Diagnostic> diagnostics) {
  val list = val::array();
  for (const Diagnostic& diagnostic : diagnostics) {
    val item = objectWith("message", diagnostic.message());
    item.set("line", diagnostic.from.line);
    item.set("column", diagnostic.from.column);
    item.set("endLine", diagnostic.to.line);
    item.set("endColumn", diagnostic.to.column);
    list.call<void>("push", item);
  }
  return list;
}

val readLinkValue(const std::string& url) {
  const auto link = readLink(schema(), url);
  if (!link) return objectWith("error", link.error());
  val out = objectWith("text", link->text);
  if (link->step) out.set("step", *link->step);
  if (link->view) out.set("view", val::array(link->view->begin(), link->view->end()));
  if (!link->files.empty()) out.set("files", toValue(link->files));
  return out;
}

val decodeTextValue(const val& given) {
  const auto decoded = decodeText(stringOf(given));
  if (!decoded) return objectWith("error", decoded.error());
  val out = objectWith("text", decoded->text);
  out.set("doubt", std::string(decoded->doubt));
  return out;
}

}  // namespace pleach::wasm
