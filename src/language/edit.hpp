// Changes to a design's text. Each touches only its own span, so comments and layout survive.
// They need the text to be well formed, not valid: the caller parses the result.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include <vector>

#include "base/result.hpp"
#include "language/schema.hpp"

namespace pleach {

struct Assignment {
  std::string_view block;     // Empty for a setting of the design.
  std::string_view property;  // A constant that has a property's name is `define.NAME`.
  std::string_view value;     // As it is to be written.
};

// Each of its methods returns the changed text. The text that it is given must outlive it.
class TextEdit {
 public:
  TextEdit(const Schema& schema, std::string_view text) : schema_(schema), text_(text) {}

  // Sets a property, or an L-system's constant, where the block is defined. Where the name is used again
  // after a `remove`, that is the last definition at or before `step`.
  Result<std::string> set(const Assignment& assignment, uint32_t step = 0) const;

  // Sets a property from `step` on, replacing what the timeline already sets it to at that step.
  // At the step where the block first appears, this is set().
  Result<std::string> setFrom(const Assignment& assignment, uint32_t step) const;

  // Like set(), but it also drops what the timeline sets the property to until `step`, so that it holds
  // there.
  Result<std::string> setUpTo(const Assignment& assignment, uint32_t step) const;

  // Gives a property to every block of its kind that leaves it out; or a setting, if the design does.
  std::string fillIn(Key key, std::string_view value) const;

  // Replaces a block's rules and `define`s with these lines, each in the place of one of the old.
  Result<std::string> setRules(std::string_view name, const std::vector<std::string>& lines) const;

  // Adds a block, written out in full, that exists from `step` on.
  std::string add(std::string_view block, uint32_t step) const;

  // Removes a block from `step` on, with the later lines of the timeline that name it.
  Result<std::string> remove(std::string_view name, uint32_t step) const;

  // Gives a block another name, wherever the text names it.
  std::string rename(std::string_view name, std::string_view to) const;

  // Removes every line of the timeline that sets this property, from `step` to `last`.
  std::string clearTimeline(std::string_view block, std::string_view property, uint32_t step = 0,
                            uint32_t last = UINT32_MAX) const;

  // Adds `@step action` where it belongs in the timeline.
  std::string record(std::string_view action, uint32_t step) const;

 private:
  const Schema& schema_;
  std::string_view text_;
};

}  // namespace pleach
