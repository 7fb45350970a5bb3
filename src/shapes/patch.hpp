// Shapes travel from the worker to the page as the difference between two states. Both ends are the
// same build, so the bytes are no stored format.
#pragma once

#include <span>
#include <vector>

#include "shapes/shapes.hpp"

namespace pleach {

std::vector<uint8_t> writePatch(const Shapes& before, const Shapes& after);

struct IndexRange {
  uint32_t begin, end;
};

template <class T>
struct Mirrored {
  std::vector<T> items;
  std::vector<IndexRange> changed;  // Since the reader last called forgetChanges().
  size_t intact = 0;                // How many items have kept their places in that time.

  void markAllChanged() {
    changed.assign(items.empty() ? 0 : 1, {0, static_cast<uint32_t>(items.size())});
    intact = 0;
  }

  void forgetChanges() {
    changed.clear();
    intact = items.size();
  }
};

using CoverMirror = GroundCoverOf<Mirrored>;

// The receiving end's copy of the shapes.
struct ShapeMirror {
  Mirrored<Segment> segments, figures;
  Mirrored<Facet> facets;
  Mirrored<Excerpt> words;
  std::vector<CoverMirror> covers;
  Mirrored<LampSwitch> switches;
  Mirrored<float> neurons;
  Mirrored<Synapse> synapses;
  std::array<Mirrored<Instance>, layerCount> layers;
  Mirrored<Sample> history;
  Bounds bounds;

  void apply(std::span<const uint8_t> patch);
  // For a reader that has been reading another.
  void markAllChanged();
};

}  // namespace pleach
