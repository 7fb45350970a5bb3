// Random genomes for each encoding of a controller, and changes to them.
#pragma once

#include <string>
#include <string_view>

#include "base/random.hpp"
#include "growth/network/network.hpp"

namespace pleach {

std::string anyGenome(std::string_view encoding, Ports ports, Random& random);
// It may no longer decode.
std::string mutatedGenome(std::string_view encoding, const std::string& genome, Ports ports, Random& random);

}  // namespace pleach
