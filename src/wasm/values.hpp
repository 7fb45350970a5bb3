// Values that both modules hand to JavaScript, and take from it.
#pragma once

#include <emscripten/val.h>

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/vectors.hpp"
#include "language/diagnostics.hpp"
#include "language/files.hpp"

namespace pleach::wasm {

using emscripten::val;

// A copy, which stays valid when the module's memory grows.
template <class T>
val typedArray(const std::vector<T>& items) {
  return val(emscripten::typed_memory_view(items.size(), items.data())).call<val>("slice");
}

template <class T>
std::vector<T> fromTypedArray(const val& array) {
  std::vector<T> items(array["length"].as<size_t>());
  val(emscripten::typed_memory_view(items.size(), items.data())).call<void>("set", array);
  return items;
}

val bytesOf(std::string_view bytes);
std::string stringOf(const val& bytes);

inline val toValue(Point point) { return val::array(std::vector{point.x, point.y, point.z}); }
// [{name, bytes}], and back.
val toValue(const FileBytes& files);
FileBytes filesOf(const val& list);

// The files that have been read for a module's designs.
struct ReadyFiles {
  Attachments all;
};
// From the bytes that the `lab` module has made of it. Null for undefined.
std::shared_ptr<const Attachment> attachmentOf(const std::string& name, const val& bytes);

val objectWith(const char* key, const std::string& text);

// [{line, column, endLine, endColumn, message}]
val toValue(std::span<const Diagnostic> diagnostics);

// {text, step?, view?, files?} or {error}
val readLinkValue(const std::string& url);

// {text, doubt} or {error}
val decodeTextValue(const val& given);

}  // namespace pleach::wasm
