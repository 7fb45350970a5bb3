#include "language/productions/expression.hpp"

#include <fast_float/fast_float.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>
#include <utility>

#include "language/characters.hpp"
#include "language/diagnostics.hpp"

namespace pleach {
namespace {

constexpr int deepestNesting = 24;
constexpr int tightestInfix = 6;
constexpr double noNumber = std::numeric_limits<double>::quiet_NaN();

double power(double base, double exponent) {
  if (exponent != std::floor(exponent) || std::abs(exponent) > 1024)
    return base < 0 ? noNumber : math::pow(base, exponent);
  double result = 1;
  for (auto left = static_cast<int>(std::abs(exponent)); left != 0; left /= 2, base *= base) {
    if (left % 2 != 0) result *= base;
  }
  return exponent < 0 ? 1 / result : result;
}

double degreesToward(double y, double x) { return math::degrees(math::atan2(y, x)); }
double truth(bool holds) { return holds ? 1 : 0; }

struct Unary {
  std::string_view name;
  double (*apply)(double);
};

const std::array<Unary, 16> unaries{{
    {"-", [](double x) { return 0 - x; }},
    {"!", [](double x) { return truth(x == 0); }},
    {"sin", [](double x) { return math::turnOfDegrees(x).sin; }},
    {"cos", [](double x) { return math::turnOfDegrees(x).cos; }},
    {"tan", [](double x) { return math::turnOfDegrees(x).sin / math::turnOfDegrees(x).cos; }},
    {"asin", [](double x) { return std::abs(x) > 1 ? noNumber : degreesToward(x, std::sqrt(1 - x * x)); }},
    {"acos", [](double x) { return std::abs(x) > 1 ? noNumber : degreesToward(std::sqrt(1 - x * x), x); }},
    {"atan", [](double x) { return degreesToward(x, 1); }},
    {"sqrt", [](double x) { return std::sqrt(x); }},
    {"exp", [](double x) { return std::isnan(x) ? x : double{math::exp(x)}; }},
    {"log", [](double x) { return x > 0 ? double{math::log(x)} : noNumber; }},
    {"abs", [](double x) { return std::abs(x); }},
    {"floor", [](double x) { return std::floor(x); }},
    {"ceil", [](double x) { return std::ceil(x); }},
    {"trunc", [](double x) { return std::trunc(x); }},
    {"sign", [](double x) { return truth(x > 0) - truth(x < 0); }},
}};

// Of two spellings that start alike, the longer comes first. Functions have no binding.
struct Binary {
  std::string_view name;
  int binding;
  double (*apply)(double, double);
};

const std::array<Binary, 21> binaries{{
    {"^", 0, [](double a, double b) { return std::isfinite(a + b) ? power(a, b) : noNumber; }},
    {"||", 1, [](double a, double b) { return truth(a != 0 || b != 0); }},
    {"|", 1, [](double a, double b) { return truth(a != 0 || b != 0); }},
    {"&&", 2, [](double a, double b) { return truth(a != 0 && b != 0); }},
    {"&", 2, [](double a, double b) { return truth(a != 0 && b != 0); }},
    {"==", 3, [](double a, double b) { return truth(a == b); }},
    {"=", 3, [](double a, double b) { return truth(a == b); }},
    {"!=", 3, [](double a, double b) { return truth(a != b); }},
    {"<=", 4, [](double a, double b) { return truth(a <= b); }},
    {">=", 4, [](double a, double b) { return truth(a >= b); }},
    {"<", 4, [](double a, double b) { return truth(a < b); }},
    {">", 4, [](double a, double b) { return truth(a > b); }},
    {"+", 5, [](double a, double b) { return a + b; }},
    {"-", 5, [](double a, double b) { return a - b; }},
    {"*", 6, [](double a, double b) { return a * b; }},
    {"/", 6, [](double a, double b) { return a / b; }},
    {"%", 6, [](double a, double b) { return std::fmod(a, b); }},
    {"min", 0, [](double a, double b) { return std::min(a, b); }},
    {"max", 0, [](double a, double b) { return std::max(a, b); }},
    {"atan2", 0, degreesToward},
    {"pow", 0, [](double a, double b) { return std::isfinite(a + b) ? power(a, b) : noNumber; }},
}};

template <class Table>
std::optional<uint8_t> indexIn(const Table& table, std::string_view name) {
  for (size_t i = 0; i < table.size(); ++i) {
    if (table[i].name == name) return static_cast<uint8_t>(i);
  }
  return {};
}

}  // namespace

class ExpressionCompiler {
 public:
  ExpressionCompiler(std::string_view text, const Scope& scope) : rest_(text), scope_(scope) {}

  Result<Expression> compile() && {
    infix(1);
    if (!trimmed(rest_).empty()) fail(fmt::format("{} cannot follow here", cited(trimmed(rest_))));
    if (!error_.empty()) return Failure{error_};
    return std::move(out_);
  }

 private:
  using Op = Expression::Instruction::Op;

  void fail(std::string why) {
    if (error_.empty()) error_ = std::move(why);
    rest_ = "";
  }

  bool take(std::string_view mark) {
    rest_ = trimmed(rest_);
    if (!rest_.starts_with(mark)) return false;
    rest_.remove_prefix(mark.size());
    return true;
  }

  void infix(int binding) {
    const auto operand = [&] { binding == tightestInfix ? prefix() : infix(binding + 1); };
    operand();
    for (size_t i = 0; i < binaries.size(); ++i) {
      if (binaries[i].binding != binding || !take(binaries[i].name)) continue;
      operand();
      out_.code_.push_back({Op::Binary, static_cast<uint8_t>(i)});
      i = 0;
    }
  }

  void prefix() {
    if (++nesting_ > deepestNesting) return fail(fmt::format("it nests more than {} deep", deepestNesting));
    if (const bool minus = take("-"); minus || take("!")) {
      prefix();
      out_.code_.push_back({Op::Unary, *indexIn(unaries, minus ? "-" : "!")});
    } else if (take("+")) {
      prefix();
    } else {
      atom();
      if (take("^")) {
        prefix();
        out_.code_.push_back({Op::Binary, *indexIn(binaries, "^")});
      }
    }
    --nesting_;
  }

  void atom() {
    if (take("(")) {
      infix(1);
      if (!take(")")) fail("a `)` is missing");
    } else if (const size_t length = leadingIdentifier(rest_)) {
      const std::string name(rest_.substr(0, length));
      rest_.remove_prefix(length);
      take("(") ? call(name) : lookUp(name);
    } else {
      double number = 0;
      const auto [end, error] = fast_float::from_chars(rest_.data(), rest_.data() + rest_.size(), number);
      if (error != std::errc() || !std::isfinite(number)) return fail("a number or a name is missing");
      rest_.remove_prefix(end - rest_.data());
      out_.code_.push_back({Op::Number, 0, number});
    }
  }

  void lookUp(const std::string& name) {
    const std::vector<std::string>& variables = scope_.variables;
    if (const auto found = std::find(variables.begin(), variables.end(), name); found != variables.end()) {
      out_.code_.push_back({Op::Variable, static_cast<uint8_t>(found - variables.begin())});
    } else if (const auto constant = scope_.constants.find(name); constant != scope_.constants.end()) {
      out_.code_.push_back({Op::Number, 0, constant->second});
    } else {
      fail(fmt::format("{} is neither a parameter of this rule nor a `define`", cited(name)));
    }
  }

  void call(const std::string& name) {
    infix(1);
    const bool two = take(",");
    if (two) infix(1);
    if (!take(")")) return fail(fmt::format("a `)` is missing after {}", cited(name)));
    if (const auto index = two ? indexIn(binaries, name) : indexIn(unaries, name == "fabs" ? "abs" : name)) {
      out_.code_.push_back({two ? Op::Binary : Op::Unary, *index});
    } else if (name == "ran" && !two) {
      out_.code_.push_back({Op::Chance});
    } else {
      fail(fmt::format("there is no function {} of {}", cited(name), two ? "two numbers" : "one number"));
    }
  }

  std::string_view rest_;
  const Scope& scope_;
  Expression out_;
  std::string error_;
  int nesting_ = 0;
};

Result<Expression> Expression::compile(std::string_view text, const Scope& scope) {
  return ExpressionCompiler(text, scope).compile();
}

double Expression::operator()(const double* variables, Random& random) const {
  std::array<double, (deepestNesting + 1) * (tightestInfix + 2)> stack;
  double* top = stack.data();
  *top = 0;
  for (const Instruction& instruction : code_) {
    switch (instruction.op) {
      case Instruction::Op::Number:
        *++top = instruction.number;
        break;
      case Instruction::Op::Variable:
        *++top = variables[instruction.index];
        break;
      case Instruction::Op::Chance:
        *top *= random.fraction();
        break;
      case Instruction::Op::Unary:
        *top = unaries[instruction.index].apply(*top);
        break;
      case Instruction::Op::Binary:
        --top;
        *top = binaries[instruction.index].apply(top[0], top[1]);
        break;
    }
  }
  return *top;
}

std::vector<std::string_view> splitOutsideParentheses(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  size_t begin = 0;
  int depth = 0;
  for (size_t i = 0; i < text.size(); ++i) {
    depth += text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
    if (text[i] != separator || depth > 0) continue;
    pieces.push_back(trimmed(text.substr(begin, i - begin)));
    begin = i + 1;
  }
  pieces.push_back(trimmed(text.substr(begin)));
  return pieces;
}

}  // namespace pleach
