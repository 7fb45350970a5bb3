#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "world/schema.hpp"

namespace pleach {

// The text being worked on, its history, and the last version of it that had no errors.
class Document {
 public:
  // Starts afresh, with no history or files.
  void open(std::string text);
  // Goes on from an earlier state, history and all. The revisions still count up.
  void resume(Document earlier);

  // A file that the text may name. Null takes it away.
  void attach(const std::string& name, std::shared_ptr<const Attachment> file);

  // Changes of one `gesture` in a row undo as one, until endGesture().
  void change(std::string text, std::string_view gesture);
  void endGesture() { gesture_.clear(); }

  void undo() { travel(past_, future_); }
  void redo() { travel(future_, past_); }
  bool canUndo() const { return !past_.empty(); }
  bool canRedo() const { return !future_.empty(); }

  const std::string& text() const { return text_; }
  const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }
  const std::string& goodText() const { return goodText_; }
  const std::shared_ptr<const Design>& design() const { return design_; }

  // These count the changes to text() and to goodText().
  uint32_t revision() const { return revision_; }
  uint32_t goodRevision() const { return goodRevision_; }

 private:
  void become(std::string text);
  void travel(std::deque<std::string>& from, std::deque<std::string>& to);

  std::string text_, goodText_, gesture_;
  Attachments files_;
  std::vector<Diagnostic> diagnostics_;
  std::shared_ptr<const Design> design_ = std::make_shared<const Design>();
  std::deque<std::string> past_, future_;
  uint32_t revision_ = 0, goodRevision_ = 0;
};

}  // namespace pleach
