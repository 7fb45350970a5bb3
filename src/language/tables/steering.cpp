#include "language/tables/tables.hpp"

namespace pleach {

using namespace row;

Table goalTable() {
  return {Kind::Goal,
          "goal",
          "Points that a plant's leading tip is to pass, in order.",
          {
              fixed(names("plant", Kind::Plant, "Which. Left out, it is the first.")),
              fixed(repeated(
                  {"through", Type::Points, "", "units", {within(3), within(3), within(3)}, "The points."})),
              fixed(number("within", "0", "units", upTo(0.5),
                           "How near is near enough; 0 is 5% of the highest point's height.")),
              fixed(number("step-time", "1", "", {1e-6, 1e9, 1, 3600},
                           "What a step is in the schedule's table: seconds, say.")),
          }};
}

Table controllerTable() {
  return {
      Kind::Controller,
      "controller",
      "A neural network that switches lamps, from where the tip is and the goal's next point.",
      {
          fixed(names("goal", Kind::Goal, "Which. Left out, it is the first.")),
          fixed(names("lamps", Kind::Lamp,
                      "Its outputs, up to 8. Left out, they are the first lamps that have no `schedule`.")),
          fixed(choice("encoding", {"direct", "graph", "matrix", "cellular", "trees"},
                       "How the genome gives the network. `trees` is the cellular encoding with several.")),
          fixed(plain("genome", Type::Text, "\"\"",
                      "Steering evolves it. While it is empty, the controller does nothing.")),
          number("noise", "0.05", "", share, "How far each of its senses may be off."),
      }};
}

}  // namespace pleach
