// What has grown, as files for other programs. docs/export.md describes each format.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "base/result.hpp"
#include "shapes/shapes.hpp"

namespace pleach {

struct Snapshot {
  struct Prop {
    uint16_t owner;
    bool round;  // A cylinder, else a box.
    Instance placement;
  };

  std::string title;
  float metresPerUnit = 1;
  bool flat = false;
  std::vector<std::string> names;  // Of the blocks.
  std::vector<Segment> segments;   // All that stand, in place of those in `shapes`.
  std::vector<Prop> props;
  Shapes shapes;
};

struct ExportOptions {
  std::string stem = "design";  // Of the file's name, for a second file beside it.
  bool instancing = true;       // In a GLB.
  // For a print, in millimetres.
  float size = 100, thickness = 1.2F, base = 0;
  std::function<void(float)> progress = [](float) {};
};

struct ExportedFile {
  std::string name, bytes;
};
using Files = std::vector<ExportedFile>;

inline const std::vector<std::string_view> exportFormats{"glb", "obj", "ply", "usdz", "pov",
                                                         "svg", "dxf", "csv", "stl"};

// The file that was asked for comes last, after any that it needs beside it.
Result<Files> exportAs(std::string_view format, const Snapshot& snapshot, const ExportOptions& options);

// Stored without compression, each aligned to 64 bytes as USDZ wants.
std::string zipped(const Files& files);

}  // namespace pleach
