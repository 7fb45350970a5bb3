#pragma once

#include <string>
#include <string_view>

namespace pleach {

// A link with the field that asks the page to offer AR at once.
std::string sheetLink(std::string_view link);
bool fitsQrCode(std::string_view link);

// The printable sheet. It fits within the margins of both A4 and Letter. `link` comes from sheetLink().
std::string sheetSvg(std::string_view title, std::string_view link);

}  // namespace pleach
