#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/result.hpp"
#include "language/current_blocks.hpp"
#include "scene/scene_view.hpp"
#include "shapes/patch.hpp"
#include "studio/document.hpp"
#include "studio/playback.hpp"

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
  std::string selection;  // A block's name, or empty.
  bool snapping = true;
  bool onSite = false;    // In AR.
  bool switched = false;  // A controller may have switched lamps since the last refresh.
  bool holding = false;   // Something is being carried, so time stands still.

  // Brings blocks() and the scene up to date with the text and the playhead.
  void refresh();
  const CurrentBlocks& blocks() const { return blocks_; }
  // Without what has grown.
  SceneView scene() const { return {scene_, step_}; }
  const std::vector<Solid>& props() const { return props_; }
  const std::vector<Light>& lights() const { return lights_; }
  const Block* find(std::string_view name) const;
  const Block* selected() const { return find(selection); }

  // Of the props, the lamps, the seeds and what has grown.
  Bounds bounds() const;
  float groundLevel() const;
  bool canUpgrade() const { return document.design()->version() < newestVersion; }
  bool flat() const { return flat_; }
  bool has(const Kind& kind) const;
  // The power of ten that a person's height would be in this design, to judge by its size.
  float scale() const;
  // What positions are rounded to.
  double grid() const { return scale() * (snapping ? 0.05 : 0.001); }

  // Edits hold from the playhead on, unless the property cannot change during growth. Those of one
  // `gesture` in a row undo together. One that would leave an error is refused, with a complaint.
  bool set(const std::string& block, const std::vector<Change>& changes, std::string_view gesture = "");
  // Returns the new block's name, made from `stem`, and selects it.
  std::string add(const Kind& kind, std::string_view stem, const std::vector<Change>& properties,
                  std::string_view gesture = "");
  // The same, with the text between its braces.
  std::string addWritten(const Kind& kind, std::string_view stem, std::string_view body,
                         std::string_view gesture = "");
  void remove(const std::string& block);
  void record(std::string_view action, std::string_view gesture = "");
  bool commit(Result<std::string> text, std::string_view gesture);

  // Why the last edit was refused, or empty.
  std::string complaint;

 private:
  CurrentBlocks blocks_{document.design()};
  Scene scene_{blocks_};
  std::vector<Solid> props_;
  std::vector<Light> lights_;
  Bounds fixedBounds_;
  bool flat_ = false;
  uint32_t revision_ = UINT32_MAX, step_ = 0;
};

// A number or a point as text, rounded to a multiple of `grain`.
std::string rounded(double number, double grain);
std::string rounded(Point point, double grain);

}  // namespace pleach
