#include "studio/adding_site.hpp"

#include <fmt/core.h>

#include <cstddef>
#include <string_view>

#include "language/characters.hpp"
#include "language/syntax.hpp"
#include "language/values.hpp"
#include "scene/props/site.hpp"
#include "world/schema.hpp"

namespace pleach {
namespace {

std::string siteNameFor(std::string_view stem, const std::string& text) {
  std::string base;
  for (const char c : lowercase(stem)) {
    if (isLetter(c) || (isDigit(c) && !base.empty())) {
      base += c;
    } else if (!base.empty() && !base.ends_with('-')) {
      base += '-';
    }
  }
  base = base.substr(0, 24);
  if (base.ends_with('-')) base.pop_back();
  if (base.empty()) base = "building";
  std::string name = base;
  for (int number = 2; edit(text).set({name, "", ""}); ++number) name = fmt::format("{}{}", base, number);
  return name;
}

}  // namespace

std::string withFileReplaced(const std::string& text, const std::string& file, const std::string& by) {
  const auto design = parse(text).design;
  std::string out = text;
  for (const size_t index : design->indicesOf(siteKind)) {
    const Block& site = design->blocks[index];
    if (site.text(siteKind.file) == file)
      out = *edit(out).set({site.name, siteKind.file.name(), quote(by)}, design->stepOfAdding(index));
  }
  return out;
}

std::string withSite(const std::string& text, const NewSite& site) {
  const std::string_view stem = fileNameOf(site.file).substr(0, fileNameOf(site.file).rfind('.'));
  std::string block =
      fmt::format("{} {} {{\n  file {}\n", siteKind.name, siteNameFor(stem, text), quote(site.file));
  const auto add = [&block](Key key, const std::string& value) {
    if (value != key.property().fallback) block += fmt::format("  {} {}\n", key.name(), value);
  };
  add(siteKind.upAxis, site.up);
  add(siteKind.units, site.units);
  add(siteKind.origin, site.origin);
  add(siteKind.omit, site.omit);
  const bool blank = text.find_first_not_of(" \t\r\n") == std::string::npos;
  return edit(blank ? fmt::format("{}\ntitle {}\n", versionLine, quote(stem)) : text).add(block + '}', 0);
}

}  // namespace pleach
