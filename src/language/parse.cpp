#include "language/parse.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "base/limits.hpp"
#include "language/encoding.hpp"
#include "language/productions/read.hpp"
#include "language/references.hpp"
#include "language/slips.hpp"
#include "language/symbols.hpp"
#include "language/tables/tables.hpp"
#include "language/values.hpp"

namespace pleach {
namespace {

using Tokens = std::span<const Token>;

class Parser {
 public:
  explicit Parser(Diagnostics& diagnostics) : diagnostics_(diagnostics) {}

  Design read(const std::vector<Entry>& entries) && {
    std::vector<std::pair<uint32_t, const Entry*>> timeline;
    for (const Entry& entry : entries) {
      if (diagnostics_.full()) break;
      if (entry.head.arrow) {
        diagnostics_.add(entry.head.span, "this rule stands outside any block",
                         "move it into a `swarm`, a `plant` or an `lsystem`");
      } else if (entry.timed()) {
        if (const auto step = readStep(entry.head.tokens[0])) timeline.emplace_back(*step, &entry);
      } else if (entry.braces || findBlockTable(entry.head.tokens[0].text) != nullptr) {
        addBlock(entry, entry.head.tokens);
      } else {
        readProperty(design_.settings, entry.head);
      }
    }
    design_.initialBlocks = design_.blocks.size();
    std::stable_sort(timeline.begin(), timeline.end(), [](auto& a, auto& b) { return a.first < b.first; });
    for (const auto& [step, entry] : timeline) {
      if (!diagnostics_.full()) readEvent(step, *entry);
    }
    resolveSymbols(design_, nameSpans_, diagnostics_);
    checkReferences(design_, nameSpans_, diagnostics_);
    letSystemsFinish();
    return std::move(design_);
  }

 private:
  // Without `steps`, a design lasts until its L-systems finish, and no longer if nothing else grows.
  void letSystemsFinish() {
    Value& steps = design_.settings.values[*tableOf(Kind::Garden).find("steps")];
    const auto has = [this](Kind kind) {
      return std::any_of(design_.blocks.begin(), design_.blocks.end(),
                         [kind](const Block& b) { return b.kind == kind; });
    };
    if (steps.given || !has(Kind::LSystem)) return;
    double last =
        has(Kind::Swarm) || has(Kind::Plant) || has(Kind::Braid) || has(Kind::Meadow) ? steps.numbers[0] : 0;
    const auto finish = [&](double start, size_t index, double generations) {
      last = std::max(last, start + generations * paceOf(design_.blocks[index]));
    };
    for (size_t i = 0; i < design_.initialBlocks; ++i) {
      if (design_.blocks[i].kind == Kind::LSystem) finish(0, i, design_.blocks[i].integer("generations"));
    }
    for (const Event& event : design_.events) {
      const Block& block = design_.blocks[event.block];
      last = std::max<double>(last, event.step);
      if (block.kind != Kind::LSystem) continue;
      if (event.action == Event::Action::Add) finish(event.step, event.block, block.integer("generations"));
      if (event.action == Event::Action::Set && event.property == tableOf(block.kind).find("generations"))
        finish(event.step, event.block, event.value.numbers[0]);
    }
    steps.numbers[0] = std::min<double>(last, limits::steps);
  }

  std::optional<size_t> findProperty(const Table& table, std::string_view name, Span span) {
    if (const auto index = table.find(name)) return index;
    std::vector<std::string_view> known = table.propertyNames();
    std::string otherwise = "it has " + oneOf(known);
    for (const Table& other : tables()) {
      if (!other.find(name) || suggest(name, known, "").starts_with("did")) continue;
      known.clear();
      otherwise = other.kind == Kind::Garden ? "move it outside the block"
                                             : fmt::format("that belongs inside `{} NAME {{ }}`", other.name);
      break;
    }
    if (const std::string_view advice = adviceOnName(name); !advice.empty()) {
      known.clear();
      otherwise = advice;
    }
    diagnostics_.add(
        span, fmt::format("{} has no {}", table.kind == Kind::Garden ? "a design" : table.name, cited(name)),
        suggest(name, known, otherwise));
    return {};
  }

  void readProperty(Block& block, const Statement& statement) {
    const Table& table = tableOf(block.kind);
    const Token& name = statement.tokens[0];
    const auto index = findProperty(table, name.text, name.span);
    if (!index) return;
    const Property& property = table.properties[*index];
    const bool again = block.values[*index].given;
    if (again && !property.repeats) {
      diagnostics_.add(name.span, cited(name.text) + " is given twice", "remove one of them");
    }
    if (auto value = readValue(property, name.span, Tokens(statement.tokens).subspan(1), diagnostics_)) {
      Value& held = block.values[*index];
      if (!again) {
        held = std::move(*value);
      } else if (held.numbers.size() + value->numbers.size() > limits::pathPoints * property.ranges.size()) {
        diagnostics_.add(
            name.span,
            fmt::format("this is past the limit of {} for {}", limits::pathPoints, cited(name.text)),
            "remove some");
      } else {
        held.numbers.insert(held.numbers.end(), value->numbers.begin(), value->numbers.end());
        held.word.insert(held.word.end(), value->word.begin(), value->word.end());
      }
    }
  }

  void readBody(Block& block, const Entry& entry) {
    const Table& table = tableOf(block.kind);
    for (const Statement& statement : entry.body) {
      if (diagnostics_.full()) return;
      if (block.kind == Kind::LSystem && belongsToSystem(statement)) continue;
      if (!statement.arrow) {
        readProperty(block, statement);
      } else if (!table.hasRules) {
        diagnostics_.add(statement.span, fmt::format("{} takes no rules", table.name),
                         "move it into a `swarm`, a `plant` or an `lsystem`");
      } else if (auto rule = readRule(statement, diagnostics_)) {
        block.rules.push_back(std::move(*rule));
      }
    }
  }

  void applyPreset(Block& block, const Table& table) {
    const std::vector<std::string_view>& names = table.properties[*table.find("preset")].choices;
    const size_t chosen = std::find(names.begin(), names.end(), block["preset"].text) - names.begin();
    Block preset = Block::ofKind(block.kind);
    readBody(preset, readSyntax(fmt::format("{{{}}}", table.presets[chosen]), diagnostics_)[0]);
    for (size_t i = 0; i < block.values.size(); ++i) {
      if (block.values[i].given) continue;
      block.values[i] = std::move(preset.values[i]);
      block.values[i].given = false;
    }
    block.rulesGiven = !block.rules.empty();
    if (!block.rulesGiven) block.rules = std::move(preset.rules);
  }

  void checkThreads(const Block& braid, Span name) {
    const uint32_t threads = braid.integer("threads");
    if (braid["pattern"].text == "flat" && threads < 3) {
      diagnostics_.add(name, "a flat braid needs at least 3 threads", "add threads, or use `pattern twist`");
    } else if (braid["pattern"].text == "tube" && (threads < 4 || threads % 2 != 0)) {
      diagnostics_.add(name, "a tube needs an even number of threads, from 4",
                       fmt::format("try `threads {}`", std::max(threads + threads % 2, 4U)));
    }
  }

  bool checkHead(const Entry& entry, Tokens head, const Table& table) {
    if (head.size() != 2 || !entry.braces) {
      diagnostics_.add(entry.head.span, "a block is a kind, one name and braces",
                       fmt::format("write it like `{} NAME {{ }}`", table.name));
    } else if (!isName(head[1].text) || head[1].quoted) {
      diagnostics_.add(head[1].span, cited(head[1].text) + " cannot be a name",
                       fmt::format("start with a letter, and use up to {} letters, digits, `_` and `-`",
                                   limits::nameBytes));
    } else if (present_.count(head[1].text) != 0) {
      diagnostics_.add(head[1].span, "there is already a block named " + cited(head[1].text),
                       "give this one another name");
    } else if (design_.blocks.size() == limits::blocks) {
      diagnostics_.add(head[1].span, fmt::format("this block is past the limit of {}", limits::blocks),
                       "remove some");
    } else {
      return true;
    }
    return false;
  }

  bool addBlock(const Entry& entry, Tokens head) {
    const Table* table = head.empty() ? nullptr : findBlockTable(head[0].text);
    if (table == nullptr) {
      const std::string kinds = "a block starts with " + oneOf(blockKindNames());
      if (head.empty()) {
        diagnostics_.add(entry.span(), "this block has no kind", kinds);
      } else {
        diagnostics_.add(head[0].span, cited(head[0].text) + " is not a kind of block",
                         suggest(head[0].text, blockKindNames(), kinds));
      }
      return false;
    }
    Block block = Block::ofKind(table->kind);
    readBody(block, entry);
    // A species that is named after a preset starts from it.
    if (const std::vector<std::string_view>& presets = table->properties[0].choices;
        block.kind == Kind::Species && !block.values[0].given &&
        std::count(presets.begin(), presets.end(), head.back().text) != 0)
      block.values[0] = {.text = head.back().text, .given = true};
    if (!table->presets.empty()) applyPreset(block, *table);
    if (block.kind == Kind::LSystem) block.system = readSystem(block, entry, diagnostics_);
    if (!checkHead(entry, head, *table)) return false;
    if (block.kind == Kind::Braid) checkThreads(block, head[1].span);
    block.name = head[1].text;
    present_[block.name] = design_.blocks.size();
    nameSpans_.push_back(head[1].span);
    design_.blocks.push_back(std::move(block));
    return true;
  }

  std::optional<uint32_t> readStep(const Token& token) {
    const auto step = readNumber(token.text.substr(1));
    if (step && *step >= 0 && *step <= limits::steps && *step == std::floor(*step))
      return static_cast<uint32_t>(*step);
    diagnostics_.add(token.span, cited(token.text) + " is not a step",
                     fmt::format("put a whole number up to {} straight after `@`", limits::steps));
    return {};
  }

  std::optional<size_t> findBlock(const std::string& name, Span span, uint32_t step) {
    if (const auto found = present_.find(name); found != present_.end()) return found->second;
    std::vector<std::string_view> known;
    for (const auto& [other, index] : present_) known.push_back(other);
    diagnostics_.add(span, fmt::format("there is no block named {} at step {}", cited(name), step),
                     suggest(name, known, "add it at an earlier step, or check where it is removed"));
    return {};
  }

  void readEvent(uint32_t step, const Entry& entry) {
    const Tokens tokens(entry.head.tokens);
    const std::string action = tokens.size() > 2 ? keyword(tokens[1].text) : "";
    if (action == "add") {
      if (addBlock(entry, tokens.subspan(2)))
        addOrRemove(step, Event::Action::Add, design_.blocks.size() - 1, entry);
    } else if (action == "remove" && tokens.size() == 3 && !entry.braces) {
      if (const auto block = findBlock(tokens[2].text, tokens[2].span, step)) {
        addOrRemove(step, Event::Action::Remove, *block, entry);
        present_.erase(tokens[2].text);
      }
    } else if (action == "prune" && !entry.braces) {
      readPrune(step, tokens[1], tokens[2], tokens.subspan(3));
    } else if ((action == "sow" || action == "call") && !entry.braces) {
      readSummons(step, action == "sow", tokens[2], tokens.subspan(3));
    } else if (action == "set" && tokens[2].text.find('.') != std::string::npos && !entry.braces) {
      readSet(step, tokens[2], tokens.subspan(3));
    } else {
      diagnostics_.add(entry.head.span, "this is not a line of the timeline",
                       "write `@N set NAME.PROPERTY VALUE`, `@N add KIND NAME { }`, `@N remove NAME`, "
                       "`@N prune PLANT X Y Z`, `@N sow MEADOW SPECIES COUNT` or `@N call NAME`");
    }
  }

  void addOrRemove(uint32_t step, Event::Action action, size_t block, const Entry& entry) {
    if (design_.blocks[block].kind == Kind::Species)
      diagnostics_.add(entry.head.span, "a species holds for the whole design",
                       "define it outside the timeline");
    if (design_.blocks[block].kind == Kind::Agent) {
      diagnostics_.add(entry.head.span, "a type of agent holds for the whole design",
                       "define it outside the timeline, and add or remove the swarm that uses it");
    }
    design_.events.push_back({step, action, block});
  }

  void readPrune(uint32_t step, const Token& action, const Token& plant, Tokens tokens) {
    static const Property where = row::triple("prune PLANT", "0 1 0", "", row::within(1), "");
    const auto block = findBlock(plant.text, plant.span, step);
    auto point = readValue(where, action.span, tokens, diagnostics_);
    if (block && design_.blocks[*block].kind != Kind::Plant && design_.blocks[*block].kind != Kind::Braid) {
      diagnostics_.add(plant.span, cited(plant.text) + " is not a plant",
                       "only plants and braids can be pruned");
    } else if (block && point) {
      design_.events.push_back({step, Event::Action::Prune, *block, 0, std::move(*point)});
    }
  }

  void readSummons(uint32_t step, bool sows, const Token& name, Tokens tokens) {
    const auto block = findBlock(name.text, name.span, step);
    if (!block) return;
    const Table& table = tableOf(design_.blocks[*block].kind);
    if (!sows && table.kind == Kind::Breeder && !tokens.empty()) {
      if (auto does = readValue(table.properties[0], name.span, tokens, diagnostics_))
        design_.events.push_back({step, Event::Action::Call, *block, 0, std::move(*does)});
    } else if (!sows && ((table.kind != Kind::Gardener && table.kind != Kind::Breeder) || !tokens.empty())) {
      diagnostics_.add(name.span, "`call` takes one gardener or breeder",
                       "write it like `@100 call crew` or `@100 call wand copy`");
    } else if (!sows) {
      design_.events.push_back({step, Event::Action::Call, *block});
    } else if (table.kind != Kind::Meadow) {
      diagnostics_.add(name.span, cited(name.text) + " is not a meadow",
                       "write it like `@100 sow field tulip 50`");
    } else if (auto value =
                   readValue(table.properties[*table.find("sow")], name.span, tokens, diagnostics_)) {
      design_.events.push_back({step, Event::Action::Sow, *block, *table.find("sow"), std::move(*value)});
    }
  }

  void readSet(uint32_t step, const Token& target, Tokens tokens) {
    const size_t dot = target.text.find('.');
    const auto block = findBlock(target.text.substr(0, dot), target.span, step);
    if (!block) return;
    const Table& table = tableOf(design_.blocks[*block].kind);
    const auto index = findProperty(table, target.text.substr(dot + 1), target.span);
    if (!index) return;
    const Property& property = table.properties[*index];
    if (property.fixedAtStart) {
      diagnostics_.add(target.span,
                       fmt::format("`{}` cannot change once the {} has started", property.name, table.name),
                       "set it in the block itself");
    } else if (auto value = readValue(property, target.span, tokens, diagnostics_)) {
      design_.events.push_back({step, Event::Action::Set, *block, *index, std::move(*value)});
    }
  }

  Diagnostics& diagnostics_;
  Design design_;
  std::vector<Span> nameSpans_;
  std::map<std::string, size_t> present_;  // The blocks that exist at the point reached in the timeline.
};

}  // namespace

Parsed parse(std::string_view text) {
  Diagnostics diagnostics;
  Design design;
  if (text.size() > limits::textBytes) {
    diagnostics.add({}, textTooLarge().message, "split it into several designs");
  } else {
    design = Parser(diagnostics).read(readSyntax(text, diagnostics));
  }
  Parsed parsed{.diagnostics = std::move(diagnostics).placedIn(text)};
  if (parsed.diagnostics.empty()) parsed.design = std::make_shared<const Design>(std::move(design));
  return parsed;
}

}  // namespace pleach
