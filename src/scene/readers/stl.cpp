// STL, as text or binary. Each `solid` of a text is a part.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "language/characters.hpp"
#include "language/diagnostics.hpp"
#include "language/encoding.hpp"
#include "scene/readers/site_reading.hpp"

namespace pleach {
namespace {

constexpr size_t stlHead = 84;
constexpr size_t stlRecord = 50;

uint32_t facetsStated(std::string_view bytes) {
  uint32_t count = 0;
  if (bytes.size() >= stlHead) std::memcpy(&count, &bytes[stlHead - sizeof count], sizeof count);
  return count;
}

// The top bit marks a colour: by being clear where the head has "COLOR=", and elsewhere by being set.
Color colorOfFacet(uint16_t bits, bool namedInHead) {
  if ((bits >> 15 != 0) == namedInHead) return plainSiteColor;
  const Vec3 fields = Vec3(bits & 31, bits >> 5 & 31, bits >> 10 & 31) / 31.0F;
  return toColor(namedInHead ? Vec4(fields, 1) : Vec4(fields.z, fields.y, fields.x, 1));
}

void readBinaryStl(std::string_view bytes, SiteBuilder& builder) {
  const bool namedInHead = bytes.substr(0, stlHead).find("COLOR=") != std::string_view::npos;
  const uint32_t count = facetsStated(bytes);
  builder.admit(count, 0);
  for (size_t i = 0; i < count && builder.ok(); ++i) {
    const char* record = &bytes[stlHead + i * stlRecord];
    std::array<float, 12> n{};
    uint16_t bits = 0;
    std::memcpy(n.data(), record, sizeof n);
    std::memcpy(&bits, record + sizeof n, sizeof bits);
    const Color color = bits == 0 ? plainSiteColor : colorOfFacet(bits, namedInHead);
    builder.addTriangle({{n[3], n[4], n[5]}, color}, {{n[6], n[7], n[8]}, color},
                        {{n[9], n[10], n[11]}, color});
  }
}

void readTextStl(std::string_view text, SiteBuilder& builder) {
  const std::string cutShort = "it is cut short: its last `solid` has no `endsolid`";
  TextLines lines(text);
  const auto fail = [&](const std::string& why) { builder.fail(lines.atEnd() ? cutShort : why); };
  std::vector<SiteCorner> loop;
  bool open = false;
  for (std::string_view line; builder.ok() && lines.next(line);) {
    for (std::string word; builder.ok() && !(word = lowercase(takeWord(line))).empty();) {
      if (word == "solid" || word == "endsolid") {
        if (!loop.empty()) fail(fmt::format("line {} breaks into a facet", lines.number()));
        open = word == "solid";
        builder.beginPart(std::exchange(line, {}));
      } else if (word == "vertex") {
        SiteCorner& corner = loop.emplace_back();
        for (int axis = 0; axis < 3; ++axis) {
          const std::string_view number = takeWord(line);
          const auto value = decimalOf(number);
          if (!value) fail(notANumber(lines.number(), number));
          corner.position[axis] = value.value_or(0);
        }
      } else if (word == "endloop" || word == "endfacet") {
        if (loop.size() == 1 || loop.size() == 2)
          fail(fmt::format("the facet at line {} has too few corners", lines.number()));
        builder.addPolygon(loop);
        loop.clear();
      } else if (word == "normal" || word == "color") {
        for (int axis = 0; axis < 3; ++axis) takeWord(line);
      } else if (word != "facet" && word != "outer" && word != "loop" && !decimalOf(word)) {
        fail(fmt::format("line {} has {}, which has no place in an STL file", lines.number(),
                         cited(asUtf8(word))));
      }
    }
  }
  if (open) builder.fail(cutShort);
}

}  // namespace

// Many binary files start with "solid" too, so the size decides. Some have a few bytes to spare.
void readStl(std::string& bytes, SiteReading& reading) {
  const uint64_t stated = stlHead + uint64_t{stlRecord} * facetsStated(bytes);
  if (bytes.size() >= stated && bytes.size() < stated + stlRecord)
    return readBinaryStl(bytes, reading.builder);
  const size_t size = bytes.size();
  const uint32_t facets = facetsStated(bytes);
  const bool isText = narrow(bytes);
  const size_t start = std::min(bytes.find_first_not_of(" \t\r\n"), bytes.size());
  if (isText && lowercase(bytes.substr(start, 5)) == "solid") return readTextStl(bytes, reading.builder);
  if (isText && isUtf8(bytes) && bytes.find('\n') != std::string::npos) {
    reading.builder.fail(
        "it is not an STL file, as its ending says: it is a text that does not start with `solid`");
  } else if (size < stlHead) {
    reading.builder.fail("it is cut short, or not an STL file");
  } else if (reading.builder.admit(size < stated && facets < 100'000'000 ? facets : 0, 0)) {
    reading.builder.fail(fmt::format("it is {}, or not an STL file: it states {} triangles, and holds {}",
                                     size < stated ? "cut short" : "damaged", facets,
                                     (size - stlHead) / stlRecord));
  }
}

}  // namespace pleach
