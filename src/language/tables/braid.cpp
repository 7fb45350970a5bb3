#include "language/tables/tables.hpp"

namespace pleach {

using namespace row;

Table braidTable() {
  return {
      Kind::Braid,
      "braid",
      "Agents that braid their threads. It keeps inside the volumes that it starts in, and clear of props.",
      {
          fixed(choice("pattern", {"flat", "tube", "twist"},
                       "A plait of 3 or more threads, a tube of an even number from 4, or a rope.")),
          fixed(choice("control", {"local", "loom"},
                       "Each agent decides from its neighbours, or one program leads them all.")),
          integer("threads", "6", "", between(2, 24),
                  "How many; a twist has 2 unless told. Lowering it in the timeline takes agents out of the "
                  "middle."),
          fixed(triple("at", "0 0 0", "units", within(5), "Where it starts.")),
          fixed(triple("toward", "0 1 0", "", within(1),
                       "The way it sets out, unless a cylinder or an arc leads it.")),
          number("speed", "0.005", "units a step", {0, 1e4, 0, 0.1}, "How fast it advances."),
          number("noise", "0.3", "", share,
                 "How much each agent's pace and reach vary, under `control local`."),
          group("Look", fixed(number("radius", "0.012", "units", {1e-5, 1e4, 0.001, 0.2},
                                     "A thread's radius, which sets the size of the whole braid."))),
          plain("color", Type::Color, "\"#c79a56\"", "The colour of every other thread."),
          plain("second-color", Type::Color, "\"#8a5a32\"", "The colour of the rest."),
      }};
}

Table volumeTable() {
  return {Kind::Volume,
          "volume",
          "A space for braids to keep inside. Volumes that touch or overlap are one space.",
          {
              choice("shape", {"box", "cylinder", "arc"},
                     "A cylinder runs along y. An arc rises from -x and bends over toward +x."),
              triple("at", "0 1 0", "units", within(5), "Its centre; for an arc, that of its circle."),
              triple("size", "0.4 2 0.4", "units", upTo(5),
                     "Its sides. For an arc: the circle's diameter, and its thickness outward and along z."),
              number("sweep", "180", "degrees", between(1, 360), "How much of the circle an arc covers."),
              turn(),
          }};
}

}  // namespace pleach
