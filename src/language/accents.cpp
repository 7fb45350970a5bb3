#include "language/accents.hpp"

#include <array>
#include <cstddef>

#include "language/characters.hpp"

namespace pleach {
namespace {

struct Accent {
  std::string_view mark, with, without;
};

constexpr std::array accents{
    Accent{"\u0300", "ÀÈÌÒÙàèìòùЀЍѐѝ", "AEIOUaeiouЕИеи"},
    Accent{"\u0301", "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźΆΈΉΊΌΎΏάέήίόύώЃЌѓќ",
           "AEIOUYaeiouyCcLlNnRrSsZzΑΕΗΙΟΥΩαεηιουωГКгк"},
    Accent{"\u0302", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ", "AEIOUaeiouCcGgHhJjSsWwYy"},
    Accent{"\u0303", "ÃÑÕãñõĨĩŨũ", "ANOanoIiUu"},
    Accent{"\u0308", "ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёї", "AEIOUaeiouyYΙΥιυЕІеі"},
    Accent{"\u030a", "ÅåŮů", "AaUu"},
    Accent{"\u0327", "ÇçĢģĶķĻļŅņŖŗŞşŢţ", "CcGgKkLlNnRrSsTt"},
    Accent{"\u0304", "ĀāĒēĪīŌōŪū", "AaEeIiOoUu"},
    Accent{"\u0306", "ĂăĔĕĞğĬĭŎŏŬŭЎЙйў", "AaEeGgIiOoUuУИиу"},
    Accent{"\u0328", "ĄąĘęĮįŲų", "AaEeIiUu"},
    Accent{"\u0307", "ĊċĖėĠġİŻż", "CcEeGgIZz"},
    Accent{"\u030c", "ČčĎďĚěĽľŇňŘřŠšŤťŽž", "CcDdEeLlNnRrSsTtZz"},
    Accent{"\u030b", "ŐőŰű", "OoUu"},
    Accent{"\u0326", "ȘșȚț", "SsTt"},
};

std::string_view takeCharacter(std::string_view& text) {
  size_t length = 1;
  while (length < text.size() && continuesCharacter(text[length])) ++length;
  const std::string_view first = text.substr(0, length);
  text.remove_prefix(length);
  return first;
}

std::string decomposedLetter(std::string_view letter) {
  for (auto [mark, with, without] : accents) {
    while (letter.size() > 1 && !with.empty()) {
      const std::string_view plain = takeCharacter(without);
      if (takeCharacter(with) == letter) return std::string(plain).append(mark);
    }
  }
  return std::string(letter);
}

}  // namespace

std::string decomposed(std::string_view text) {
  std::string out;
  while (!text.empty()) out += decomposedLetter(takeCharacter(text));
  return out;
}

}  // namespace pleach
