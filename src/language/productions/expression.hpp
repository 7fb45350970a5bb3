// Arithmetic in an L-system's rules, compiled for a stack machine.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/random.hpp"
#include "base/result.hpp"

namespace pleach {

struct Scope {
  const std::map<std::string, double>& constants;
  std::vector<std::string> variables;
};

class Expression {
 public:
  static Result<Expression> compile(std::string_view text, const Scope& scope);

  bool empty() const { return code_.empty(); }
  // `variables` are in the order of the scope's. An empty expression is 0.
  double operator()(const double* variables, Random& random) const;

 private:
  friend class ExpressionCompiler;
  struct Instruction {
    enum class Op : uint8_t { Number, Variable, Chance, Unary, Binary } op;
    uint8_t index = 0;
    double number = 0;
  };

  std::vector<Instruction> code_;
};

// The pieces of `text` between those `separator`s that stand outside parentheses.
std::vector<std::string_view> splitOutsideParentheses(std::string_view text, char separator);

}  // namespace pleach
