#include "wasm/values.hpp"

#include <cstdint>
#include <string>
#include <string_view>

#include "language/encoding.hpp"
#include "language/link.hpp"
#include "world/schema.hpp"

namespace pleach::wasm {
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
  return out;
}

val decodeTextValue(const val& given) {
  const std::vector<uint8_t> array = fromTypedArray<uint8_t>(given);
  const std::string_view bytes(reinterpret_cast<const char*>(array.data()), array.size());
  const auto decoded = decodeText(bytes);
  if (!decoded) return objectWith("error", decoded.error());
  val out = objectWith("text", decoded->text);
  out.set("doubt", std::string(decoded->doubt));
  return out;
}

}  // namespace pleach::wasm
