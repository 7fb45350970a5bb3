#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/result.hpp"
#include "language/current_blocks.hpp"
#include "scene/scene_view.hpp"
#include "shapes/patch.hpp"
#include "studio/document.hpp"
#include "studio/playback.hpp"
#include "studio/selection.hpp"

namespace pleach {

struct Change {
  Key key;
  std::string value;  // As it is to be written.
};

// What tools and panels work on: the design as it stands at the playhead, and edits made there.
class Workspace {
 public:
  Document document;
  Playback playback;
  ShapeMirror shapes;
  Selection selection;
  float hour = 14;  // At which the shadows are drawn, where a step is a day or more. Nothing grows by it.
  bool snapping = true;
  bool onSite = false;          // In AR.
  bool switched = false;        // A controller may have switched lamps since the last refresh.
  bool holding = false;         // Something is being carried, so time stands still.
  bool editsFromStart = false;  // A variant is being made, and no later change.

  // Brings blocks() and the scene up to date with the text and the playhead.
  void refresh();
  const CurrentBlocks& blocks() const { return blocks_; }
  // Without what has grown.
  SceneView scene() const { return {scene_, step_}; }
  const std::vector<Solid>& props() const { return props_; }
  const std::vector<PlacedSite>& sites() const { return scene_.fixtures().sites(); }
  const std::vector<Light>& lights() const { return lights_; }
  const Block* find(std::string_view name) const;
  const Block* selected() const { return find(selection.leader()); }
  // Those that are present and have a place, the leader last. They are copies, since an edit replaces the
  // design.
  std::vector<Block> placedSelection() const;

  // A hidden block is neither drawn nor picked, and grows as before. It is no part of the design.
  void hide(const std::string& name, bool hide);
  void showAll();
  const std::set<std::string>& hidden() const { return hidden_; }
  bool isHidden(const Block& block) const { return hidden_.count(block.name) != 0; }
  uint32_t hiddenRevision() const { return hiddenRevision_; }

  // Of the props, the lamps, the seeds and what has grown. The sites count only where there is nothing else.
  Bounds bounds() const;
  const Bounds& siteBounds() const { return siteBounds_; }
  // With as much of the sites as is near.
  Bounds surroundings() const;
  float groundLevel() const;
  bool canUpgrade() const { return document.design()->version() < newestVersion; }
  bool hasHour() const {
    return scene_.fixtures().realSun() && scene_.fixtures().calendar().daysInAStep() >= 1;
  }
  // The lights that the picture has: the real sun is one, as it stands at the hour.
  std::vector<Light> lightsShown() const;
  bool flat() const { return flat_; }
  bool has(const Kind& kind) const;
  // The power of ten that a person's height would be in this design, to judge by its size, or with a site by
  // its unit.
  float scale() const;
  // What positions are rounded to.
  double grid() const { return scale() * (snapping ? 0.05 : 0.001); }

  // While a selection is reworked, its edits hold from the start and replace the timeline's up to the
  // playhead. That ends when the selection changes. Lamps and breeders cannot be, since they are worked as
  // things grow.
  bool canRework() const;
  void rework(bool wanted);
  bool reworks() const { return !reworked_.empty() && reworked_ == selectedNames(); }

  // Other edits hold from the playhead on, unless the property cannot change during growth. Those of one
  // `gesture` in a row undo together. One that would leave an error is refused, with a complaint.
  bool set(const std::string& block, const std::vector<Change>& changes, std::string_view gesture = "");
  // Returns the new block's name, made from `stem`, and selects it.
  std::string add(const Kind& kind, std::string_view stem, const std::vector<Change>& properties,
                  std::string_view gesture = "");
  // The same, with the text between its braces.
  std::string addWritten(const Kind& kind, std::string_view stem, std::string_view body,
                         std::string_view gesture = "");
  void remove(const std::string& block, std::string_view gesture = "");
  bool rename(const std::string& block, const std::string& to);
  // One that no block has, made from `stem` and a number.
  std::string freeName(std::string_view stem) const;
  void record(std::string_view action, std::string_view gesture = "");
  bool commit(Result<std::string> text, std::string_view gesture);

  // Why the last edit was refused, or empty.
  std::string complaint;

 private:
  // At which one is added or removed.
  uint32_t stepFor(const Kind& kind) const {
    return kind.timelessAdvice.empty() && !editsFromStart && !reworks() ? step_ : 0;
  }
  std::set<std::string> selectedNames() const { return {selection.names().begin(), selection.names().end()}; }
  Bounds ownBounds() const;
  void measure();

  CurrentBlocks blocks_{document.design()};
  Scene scene_{blocks_};
  std::vector<Solid> props_;
  std::vector<Light> lights_;
  Bounds fixedBounds_, siteBounds_;
  std::set<std::string> hidden_, reworked_;
  uint32_t hiddenRevision_ = 0, arrangedHidden_ = 0;
  bool flat_ = false;
  uint32_t revision_ = UINT32_MAX, step_ = 0;
};

// A number or a point as text, rounded to a multiple of `grain`.
std::string rounded(double number, double grain);
std::string rounded(Point point, double grain);

}  // namespace pleach
