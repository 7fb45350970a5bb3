// The tables of blocks that take no part in growth: they judge it, or look at it.
#pragma once

#include "language/kind.hpp"
#include "scene/meeting.hpp"
#include "scene/tables.hpp"

namespace pleach {

struct FitnessKind : Kind {
  static constexpr Range weight{-1000, 1000, 0, 10};

  NumberKey shape = add(row::number(
      "shape", "1", "", weight, "The share of the volumes that is built in, less what is built outside."));
  NumberKey company =
      add(row::number("company", "1", "", weight, "Agents that see about half of the others."));
  NumberKey variety =
      add(row::number("variety", "1", "", weight, "About 100 pieces and 100 agents, for little work."));
  NumberKey stigmergy =
      add(row::number("stigmergy", "0.5", "", weight, "Rules that fire on a smell or a sight."));
  NumberKey material = add(row::number("material", "0", "per m³", weight, "Is taken off for what is built."));
  NumberKey shade =
      add(row::number("shade", "0", "", weight, "The share of the ground in `over` that is shaded."));
  WordKey over = add(row::names("over", areaKind, "The areas for `shade`."));
  ChoiceKey<ShadedBy> shadedBy = add(shadedByRow(
      ShadedBy::Estimate,
      "What counts for `shade`: anything with a body; props and braids; or an estimate of what has grown."));
  IntegerKey budget = add(row::integer("budget", "2000000", "checks", {1, 4e9, 1e4, 1e8},
                                       "A genome that needs more work is cut off, and is the least fit."));

  FitnessKind();
};
extern const FitnessKind fitnessKind;

struct ViewKind : Kind {
  PointKey target = add(row::triple("target", "0 1 0", "units", plusMinus(10), "What it looks at."));
  NumberKey yaw =
      add(row::number("yaw", "0", "degrees", between(-360, 360), "Round the vertical, from +z toward +x."));
  NumberKey pitch = add(row::number("pitch", "15", "degrees", between(-90, 90), "Above the level."));
  NumberKey distance = add(row::number("distance", "5", "units", upTo(100), "From the target."));

  ViewKind();
};
extern const ViewKind viewKind;

}  // namespace pleach
