#include "language/tables/tables.hpp"

namespace pleach {

using namespace row;

Table agentTable() {
  constexpr Range weight{-1000, 1000, -2, 2};
  constexpr Range period{0, limits::steps, 0, 150};
  return {
      Kind::Agent,
      "agent",
      "A type of agent, for swarms to use in their axioms and rules.",
      {
          group("Motion",
                number("rise", "0", "units a step", within(1), "Moves straight up, on top of its velocity.")),
          triple("drift", "0 0 0", "units a step", within(1), "Moves this way too."),
          {"jitter",
           Type::Numbers,
           "0 0",
           "units, chance",
           {upTo(2), share},
           "By this chance each step, jumps up to this far along x and along z."},
          number("max-speed", "0.1", "units a step", upTo(25), "The limit of its velocity."),
          number("max-acceleration", "0.02", "units a step²", upTo(40),
                 "How far the urges together can change its velocity in a step."),
          number("drag", "0", "", share, "The share of its velocity lost each step."),

          group("Perception",
                number("sight", "10", "units", upTo(150), "How far it sees others of its swarm.")),
          number("field", "360", "degrees", between(0, 360),
                 "The full angle of its view, about its heading."),
          number("crowding", "3", "units", upTo(50), "Neighbours nearer than this crowd it."),

          group("Urges", number("separation", "0", "", weight, "Away from the neighbours that crowd it.")),
          number("cohesion", "0", "", weight, "Toward the middle of its neighbours."),
          number("alignment", "0", "", weight, "Along its neighbours' mean heading."),
          number("attraction", "0", "", weight, "Toward `center`."),
          triple("center", "0 0 0", "units", within(1000),
                 "The point of attraction. Left out, it is where the swarm starts."),
          number("swirl", "0", "", weight, "Round the vertical through `center`, anticlockwise from above."),
          number("phototropism", "0", "", weight, "Toward the lamps and suns that shine on it."),
          number("climbing", "0", "", weight, "Up the nearest panel or pole in sight, keeping to it."),
          number("noise", "0", "", {0, 1000, 0, 2}, "In a new random direction each step."),

          group("Life", number("energy-loss", "0", "a step", {0, 1, 0, 0.25},
                               "Energy starts at 1. At 0 the agent stops moving, drawing and rewriting.")),
          number("inherit", "1", "", share, "The share of its parent's energy that it is born with."),
          integer("rewrite-every", "1", "steps", period, "How often its rules are tried; 0 is never."),

          group("Look", integer("draw-every", "1", "steps", {0, limits::steps, 0, 30},
                                "How often it adds a segment; 0 leaves no trail.")),
          number("radius", "0.2", "units", upTo(2),
                 "The trail's radius at full energy. It thins with energy."),
          integer("sides", "0", "", between(0, 13), "The trail's flat sides, from 3 to 13; fewer is round."),
          plain("color", Type::Color, "\"#7a8f4a\"", "The colour of the agent and its trail."),
          plain("tip-color", Type::Color, "\"#7a8f4a\"",
                "The colour that it turns as energy runs out. Left out, it is `color`."),
          number("size", "3", "radii", {0, 1000, 0, 10}, "The length of the agent's pyramid; 0 hides it."),
          group("Building", triple("body-size", "0.6 0.6 0.6", "units", upTo(5),
                                   "Of a `body`: a box whose y runs along its heading.")),
          triple("layer-size", "2 0.08 2", "units", upTo(8), "Of a `layer`: a level slab."),
          {"rod-size",
           Type::Numbers,
           "2 0.04",
           "units",
           {upTo(8), upTo(0.5)},
           "The length and the radius of a `rod`, along its heading."},
          number("variation", "0", "", share, "Each side of what it builds is less by up to this share."),
          number("smell", "1", "units", upTo(20), "How far it smells what is built, in every direction."),
          lock(),
      }};
}

Table swarmTable() {
  return {Kind::Swarm,
          "swarm",
          "A swarm grammar: agents that move, leave trails and rewrite into other agents.",
          {
              fixed(triple("at", "0 0 0", "units", within(100), "Where it starts.")),
              fixed(plain("axiom", Type::Word, "",
                          "The first agents; `A*500` is 500 of A. Left out, it is one of the first rule's "
                          "agent, or else of the design's first.")),
              fixed(number("spread", "0", "units", upTo(200), "The side of the cube that they start in.")),
              fixed(choice("start", {"cube", "square", "ring"},
                           "`square` scatters them on the level, and `ring` spaces them round a circle, "
                           "`spread` across.")),
              lock(),
          },
          true};
}

}  // namespace pleach
