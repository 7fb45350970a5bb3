#pragma once

#include <optional>
#include <string>

#include "language/design.hpp"

namespace pleach {

// One row of the inspector: the property's name and a control that suits its type. Returns the
// value's new text when the person has changed it.
std::optional<std::string> propertyField(const Property& property, const Value& value);

// A button that shows whether it is the chosen one, on the same line as the last if there is room.
bool pill(const std::string& label, bool chosen, bool first);

// Returns whether the text has changed.
bool textField(const char* id, std::string& text, const char* hint = "");

}  // namespace pleach
