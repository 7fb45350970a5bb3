// The guided start: the three tasks of the study in von Mammen et al. (2017), section 3.3.
#pragma once

#include <cstdint>
#include <string>

#include "language/link.hpp"
#include "studio/tools/toolbox.hpp"

namespace pleach {

class Guide {
 public:
  enum class Task : uint8_t { None, Place, Aim, Lead, Done };

  // The garden in which the tasks are set. Open it, then begin().
  static Link garden();
  void begin(Workspace& workspace, Toolbox& tools);
  void end(Toolbox& tools);

  // Moves on when the garden shows that a task is done. While leading, it pauses where a lamp is due.
  void update(Workspace& workspace, Toolbox& tools);
  void draw(const Workspace& workspace, Drawing& overlay) const;

  Task task() const { return task_; }
  const std::string& heading() const { return heading_; }
  const std::string& advice() const { return advice_; }

 private:
  void place(Workspace& workspace, Toolbox& tools);
  void aim(Workspace& workspace, Toolbox& tools);
  void lead(Workspace& workspace, Toolbox& tools);

  Task task_ = Task::None;
  std::string heading_, advice_;
  std::string lamp_;  // The one to aim, and then the one that is due.
  bool waiting_ = false;
};

}  // namespace pleach
