// The look of an L-system's figure: its colours, widths and size.
#pragma once

#include <vector>

#include "language/design.hpp"
#include "models/lsystem/figure.hpp"

namespace pleach {

class Palette {
 public:
  explicit Palette(const Block& lsystem);
  Color operator()(double number) const;

 private:
  std::vector<Color> colors_;
  double steps_;
  bool cycles_;
};

// Settles what depends on the whole figure. A negative radius is a multiple of the one that suits it.
void finish(const Block& lsystem, Figure& figure, Trace& trace);

}  // namespace pleach
