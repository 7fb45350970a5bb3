#pragma once

#include "models/plant/tables.hpp"
#include "scene/tables.hpp"

namespace pleach {

struct TrainingKind : Kind {
  WordKey plants = add(row::names("plants", plantKind, "Which. Left out, it is all of them."));
  NumbersKey on = add(row::monthAndDay("on", "2 15", "The day of the visit."));
  WordKey onto = add(row::supports("onto", "The supports that young shoots are tied to."));
  WordKey inside = add(row::names("inside", volumeKind,
                                  "Wood outside these volumes is cut, unless it carries wood inside. A plant "
                                  "that has none inside yet is left to grow."));
  NumberKey within = add(row::number("within", "0.3", "metres", {0, 100, 0, 1},
                                     "How near to a support a shoot must be, to be tied to it."));

  TrainingKind() : Kind("training", "A gardener's visit, once a year, to tie and to clip.") {}
};
extern const TrainingKind trainingKind;

}  // namespace pleach
