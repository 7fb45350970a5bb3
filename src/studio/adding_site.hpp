#pragma once

#include <string>

namespace pleach {

// A model that a person has brought, with each value as it is to be written.
struct NewSite {
  std::string file, up, units, origin, omit;
};

// A design with the site in it from the start. Without a text, it is a new one.
std::string withSite(const std::string& text, const NewSite& site);

// The sites that have one file have the other instead, and stand as they did. The text must have no errors.
std::string withFileReplaced(const std::string& text, const std::string& file, const std::string& by);

}  // namespace pleach
