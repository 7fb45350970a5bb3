#pragma once

#include <apriltag.h>
#include <tag36h11.h>

#include <memory>

namespace pleach {

using TagFamily = std::unique_ptr<apriltag_family_t, decltype(&tag36h11_destroy)>;

// The sheet's one tag: number 0 of the family 36h11.
inline TagFamily sheetTag() {
  TagFamily family(tag36h11_create(), tag36h11_destroy);
  family->ncodes = 1;
  return family;
}

}  // namespace pleach
