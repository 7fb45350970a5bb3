#include "studio/document.hpp"

#include <cstddef>
#include <string_view>
#include <utility>

#include "base/limits.hpp"
#include "world/schema.hpp"

namespace pleach {

void Document::open(std::string text) {
  past_.clear();
  future_.clear();
  files_.clear();
  endGesture();
  become("");  // So that a text with errors does not show the previous design.
  become(std::move(text));
}

void Document::resume(Document earlier) {
  earlier.revision_ = revision_ + 1;
  earlier.goodRevision_ = goodRevision_ + 1;
  *this = std::move(earlier);
  endGesture();
}

void Document::attach(const std::string& name, std::shared_ptr<const Attachment> file) {
  files_[name] = std::move(file);
  design_ = parse(goodText_, files_).design;
  ++goodRevision_;
}

void Document::change(std::string text, std::string_view gesture) {
  if (text == text_) return;
  if (gesture.empty() || gesture != gesture_) {
    past_.push_back(text_);
    size_t bytes = 0;
    for (const std::string& version : past_) bytes += version.size();
    for (; bytes > limits::undoBytes; past_.pop_front()) bytes -= past_.front().size();
  }
  gesture_ = gesture;
  future_.clear();
  become(std::move(text));
}

void Document::travel(std::deque<std::string>& from, std::deque<std::string>& to) {
  if (from.empty()) return;
  endGesture();
  to.push_back(text_);
  become(std::move(from.back()));
  from.pop_back();
}

void Document::become(std::string text) {
  text_ = std::move(text);
  ++revision_;
  Parsed parsed = parse(text_, files_);
  diagnostics_ = std::move(parsed.diagnostics);
  if (!parsed.design) return;
  design_ = std::move(parsed.design);
  goodText_ = text_;
  ++goodRevision_;
}

}  // namespace pleach
