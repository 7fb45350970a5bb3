// From a design's files to its attachments.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "scene/readers/site_builder.hpp"
#include "scene/site/site_file.hpp"

namespace pleach {

struct ReadSite {
  std::shared_ptr<SiteFile> file;
  std::vector<std::string> warnings;  // Like a failure, each goes behind the file's name.
  double statedMetres = 0;            // Of a unit, where the format or a comment says so.
  bool statesUp = false;              // As y.
};

bool isSiteEnding(std::string_view ending);
// `name` is as the design has it.
Result<ReadSite> readSite(const std::string& name, const FileSource& source);
Result<ReadSite> finishSite(SiteBuilder builder);

struct ReadFiles {
  Attachments attachments;
  std::vector<std::string> faults, warnings;  // Each starts with its file's name.
};
// All that a design names.
ReadFiles readFilesOf(const Design& design, const FileSource& source);

}  // namespace pleach
