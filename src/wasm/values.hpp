// Values that both modules hand to JavaScript, and take from it.
#pragma once

#include <emscripten/val.h>

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "language/diagnostics.hpp"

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

val objectWith(const char* key, const std::string& text);

// [{line, column, endLine, endColumn, message}]
val toValue(std::span<const Diagnostic> diagnostics);

// {text, step?, view?} or {error}
val readLinkValue(const std::string& url);

// {text, doubt} or {error}
val decodeTextValue(const val& given);

}  // namespace pleach::wasm
