#pragma once

#include <algorithm>
#include <string>
#include <vector>

namespace pleach {

// Blocks' names. The last to be chosen leads: it has the handles, and the inspector shows it.
class Selection {
 public:
  // An empty name chooses nothing.
  void only(const std::string& name) {
    names_ = name.empty() ? std::vector<std::string>() : std::vector{name};
  }
  void clear() { names_.clear(); }
  void toggle(const std::string& name) {
    if (std::erase(names_, name) == 0) names_.push_back(name);
  }
  // Makes it lead. If it is not among them, it alone is chosen.
  void lead(const std::string& name) {
    if (std::erase(names_, name) == 0) names_.clear();
    names_.push_back(name);
  }

  // Empty if none is chosen.
  std::string leader() const { return names_.empty() ? "" : names_.back(); }
  bool has(const std::string& name) const {
    return std::find(names_.begin(), names_.end(), name) != names_.end();
  }
  const std::vector<std::string>& names() const { return names_; }

 private:
  std::vector<std::string> names_;
};

}  // namespace pleach
