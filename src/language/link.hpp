// A design as the fragment of a URL. docs/links.md gives the format.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "base/result.hpp"
#include "language/files.hpp"
#include "language/schema.hpp"

namespace pleach {

// Where the camera looks (x, y, z), then its yaw and pitch in degrees and its distance.
using LinkView = std::array<float, 6>;

struct Link {
  std::string text;
  std::optional<uint32_t> step;
  std::optional<LinkView> view;
  FileBytes files;
};

// `base` is where the site lives; any fragment that it has is dropped.
std::string writeLink(const Link& link, std::string_view base);

// Nothing unless it is all Base64, of either alphabet.
std::optional<std::string> readBase64(std::string_view text);
std::string percentDecoded(std::string_view text);

// Whether `url` is one line with a fragment that claims to hold a design.
bool isLink(std::string_view url);

// Reads a whole URL or only its fragment, also after a chat app has wrapped, re-encoded or
// punctuated it.
Result<Link> readLink(const Schema& schema, std::string_view url);

}  // namespace pleach
