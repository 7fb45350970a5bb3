#include "language/calendar.hpp"

#include <ctime>
#include <string>

#include "support/designs.hpp"

namespace pleach::test {

TEST_CASE("dates are those of the C library, through four centuries") {
  for (int day = -40'000; day < 110'000; day += 29) {
    const std::time_t seconds = day * std::time_t{86400} + 3 * 3600 + 120;
    std::string expected(17, ' ');
    expected.resize(std::strftime(expected.data(), expected.size(), "%Y-%m-%dT%H:%M", std::gmtime(&seconds)));
    REQUIRE(writeTime(static_cast<double>(seconds) / 86400) == expected);
    REQUIRE(*readTime(expected) == Approx(static_cast<double>(seconds) / 86400).margin(1e-9));
  }
  CHECK(readTime("2028-02-29"));
  CHECK_FALSE(readTime("2100-02-29"));
  CHECK(dayOfYear(*readTime("2028-03-01")) == dayOfYear(*readTime("2027-03-01")));
}

TEST_CASE("`until` and the timeline's dates fall on the first step that reaches them") {
  const auto design = [](const std::string& more) {
    return designOf("pole p { }\n@2028-03-01 remove p\nstart 2027-03-01\n" + more);
  };
  CHECK(design("until 2029-03-01")->steps() == 731);
  CHECK(design("step-time 200 days; @2028-02-01 set p.height 1")->events[0].action == Event::Action::Set);
  CHECK(design("")->events[0].step == 366);
  CHECK(design("step-time 7 days")->events[0].step == 53);
  CHECK(design("step-time 10 minutes; until 2027-03-01T06:30")->steps() == 39);
  CHECK(design("step-time 0.5 Hours; @2027-03-01T01:00 set p.height 1")->events[0].step == 2);
}

TEST_CASE("a fault in the calendar is named, with its remedy") {
  const auto [text, message] = GENERATE(table<std::string, std::string>({
      {"until 2030-01-01", "`until` needs the calendar; give the design a `start`"},
      {"pole p { }\n@2030-01-01 remove p", "`@2030-01-01` needs the calendar"},
      {"start 2027-02-30", "`2027-02-30` is not a date; write it like `2027-03-01`"},
      {"start 1.3.2027\nuntil 2030-01-01", "is not a date"},
      {"start 2027-03-01\nuntil 2026-01-01", "is before the `start`; use 2027-03-01 or later"},
      {"start 2027-03-01\nuntil 2030-01-01\nsteps 5", "both say where growth pauses"},
      {"start 2027-03-01\nstep-time 1 second\nuntil 2030-01-01", "use a longer `step-time`"},
      {"step-time 7", "takes a number and then `seconds`"},
      {"step-time 0 days", "out of range"},
      {"weather \"a.zip\"", "is not a weather file"},
      {"training t { on 2 30 }", "month 2 has no day 30"},
      {"plant a { }\ntraining t { onto a }", "there is no support named `a`"},
  }));
  const Parsed parsed = parse(text);
  REQUIRE(parsed.diagnostics.size() == 1);
  CHECK_THAT(parsed.diagnostics[0].message(), ContainsSubstring(message));
}

TEST_CASE("under the calendar, edits are recorded by date and in order") {
  const std::string text =
      "start 2027-03-01\npole p { }\n@2027-03-02 set p.height 1\n@2027-04-01 set p.height 3\n";
  CHECK(*edit(text).setFrom({"p", "height", "2"}, 10) ==
        "start 2027-03-01\npole p { }\n@2027-03-02 set p.height 1\n@2027-03-11 set p.height 2\n@2027-04-01 "
        "set p.height 3\n");
  CHECK(edit(text).setFrom({"p", "height", "2"}, 31)->ends_with("1\n@2027-04-01 set p.height 2\n"));
  CHECK(designOf(edit("start 2027-03-01\nstep-time 0.3 seconds\npole p { }").record("remove p", 2))
            ->events[0]
            .step == 2);
}

}  // namespace pleach::test
