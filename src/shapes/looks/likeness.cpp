// Drawn by eye from botanists' descriptions. None of it is measured.
#include "shapes/looks/likeness.hpp"

#include <array>

namespace pleach {
namespace {

using Form = Ornament::Form;

// clang-format off
constexpr std::initializer_list<int8_t>
    ovalOutline{17, 5, 31, 34, 25, 68, 8, 90},
    planeOutline{14, -5, 34, -7, -56, 1, 44, 12, -53, 20, 46, 26, -63, 40, 56, 44, -66, 66, 46, 58, -41, 63, 28, 53,
                 21, 55, -26, 70, 17, 72, -16, 85, 8, 86},
    planeRibs{66, 66, 56, 1},
    limeOutline{7, -11, 28, -16, 49, 4, 54, 34, 40, 64, 12, 80, 4, 88},
    limeRibs{44, 44, 42, 2},
    birchOutline{20, 5, 42, 16, 37, 36, 21, 58, 7, 80},
    mapleOutline{10, -8, 26, -11, -44, -16, 37, -2, -62, 3, 44, 12, 36, 21, 50, 29, -70, 33, 57, 44, -74, 70, 50, 59,
                 -45, 73, 33, 53, 19, 45, 16, 56, 20, 68, -30, 83, 13, 79, 4, 87},
    mapleRibs{74, 70, 62, 3},
    oakOutline{9, 9, 19, 17, -31, 29, 20, 28, 11, 30, 14, 38, -33, 42, 29, 47, -41, 59, 28, 55, -27, 61, 15, 52, 7, 54,
               14, 64, -27, 69, 22, 73, -29, 85, 17, 77, 7, 73, 6, 81, -13, 93, 4, 89},
    oakRibs{31, 29, 41, 59, 29, 85},
    appleOutline{19, 3, 35, 30, 32, 62, 11, 87},
    wisteriaOutline{14, 7, 23, 34, 17, 66, 4, 87},
    hopOutline{7, -15, 30, -20, 48, -3, 54, 22, -62, 54, 36, 49, 17, 32, 14, 42, 26, 60, 15, 82},
    hopRibs{62, 54, 42, -2},
    beanOutline{24, -2, 45, 21, 35, 56, 9, 82},
    beanRibs{32, 42},
    grapeOutline{4, -19, 22, -33, 46, -22, -62, 3, 42, 17, 56, 32, -62, 63, 38, 63, 22, 50, 28, 70, 15, 87},
    grapeRibs{62, 63, 62, 3, 28, -26},
    bostonOutline{9, -13, 35, -14, 53, 12, 54, 44, -58, 78, 36, 60, 23, 54, 18, 73},
    bostonRibs{58, 78, 42, 2},
    ivyOutline{9, -15, 28, -21, -47, -15, 36, 8, 43, 23, -59, 45, 37, 47, 21, 46, 17, 75},
    ivyRibs{59, 45, 47, -15},
    noRibs{};

constexpr BladeForm oval{ovalOutline, noRibs, false, 16, 0, 0, 6, 35};
constexpr BarkForm greenStem{14, 1, 60, 25, 5, 0, 1, 0};

constexpr std::array<Likeness, kindredCount> likenesses{{
  {Layer::OvalLeaves, oval, 9, false, 25, {9, 2, 70, 16, 6, 0, 0, 0}},
  {Layer::OvalLeaves, oval, 9, false, 25, {}},
  {Layer::OvalLeaves, oval, 9, false, 25, {}},
  {Layer::OvalLeaves, oval, 11, false, 30, {11, 4, 55, 55, 14, 20, 25, 0}},
  {Layer::Twigs, {planeOutline, planeRibs, true, 42, 0, 0, 4, 45}, 6, false, 35,
   {5, 8, 8, 14, 100, 0, 25, rgb(0x77683f)}, 4,
   {}, {Form::Ball, rgb(0x8d7b44), rgb(0x86a04a), 30, 45, 220, 30}},
  {Layer::Twigs, {limeOutline, limeRibs, true, 45, 26, 2, 4, 35}, 16, false, 30,
   {15, 2, 45, 50, 10, 12, 65, rgb(0x66482f)}, 4,
   {Form::Cluster, rgb(0xeeeab4), rgb(0xd2c45a), 70, 62, 90, 55}, {Form::Keys, rgb(0xc9b878), rgb(0xc3d488), 70, 90, 175, 40}},
  {Layer::Twigs, {birchOutline, noRibs, false, 40, 15, 4, 6, 30}, 44, false, 35,
   {5, 3, 42, 92, 12, -85, 190, rgb(0x46302a)}, 2,
   {Form::Catkin, rgb(0xb9a845), rgb(0x7a5a2a), 75, 0, 26, 70}, {Form::Catkin, rgb(0x7d6236), rgb(0x7d9a40), 35, 55, 170, 45}},
  {Layer::Twigs, {mapleOutline, mapleRibs, true, 70, 0, 0, 3, 45}, 7, true, 40,
   {20, 4, 60, 55, 10, 14, 55, rgb(0x6f5438)}, 4,
   {Form::Cluster, rgb(0xc6d454), rgb(0x9db83a), 70, 0, 24, 80}, {Form::Keys, rgb(0xa9824a), rgb(0xa6c060), 75, 45, 190, 35}},
  {Layer::Twigs, {oakOutline, oakRibs, false, 20, 0, 0, 2, 55}, 13, false, 45,
   {8, 1, 34, 60, 16, 30, 55, rgb(0x57442f)}, 10,
   {Form::Catkin, rgb(0xb4b850), rgb(0x8a8a38), 90, 6, 28, 60}, {Form::Ball, rgb(0x8a5a2c), rgb(0x8aa044), 22, 105, 180, 30}},
  {Layer::Twigs, {appleOutline, noRibs, false, 28, 22, 2, 5, 30}, 13, false, 25,
   {10, 11, 20, 45, 50, 25, 40, rgb(0x574030)}, 1,
   {Form::Cluster, rgb(0xfdf0f2), rgb(0xe98aa6), 120, 14, 44, 85}, {Form::Ball, rgb(0xc0301f), rgb(0x9cb844), 78, 60, 180, 16}},
  {Layer::PinnateLeaves, {wisteriaOutline, noRibs, false, 6, 0, 0, 5, 28}, 18, false, 25,
   {9, 1, 60, 40, 14, 14, 14, 0}, 2,
   {Form::Raceme, rgb(0xd2c4f6), rgb(0x9478dc), 340, 2, 42, 45}, {Form::Catkin, rgb(0x8b7f55), rgb(0x93ab6a), 140, 90, 195, 3}},
  {Layer::LobedLeaves, {hopOutline, hopRibs, true, 50, 22, 4, 4, 35}, 7, true, 10, greenStem, 0,
   {}, {Form::Bunch, rgb(0xc4c27a), rgb(0xb5d37e), 110, 120, 190, 25}},
  {Layer::Trefoils, {beanOutline, beanRibs, true, 6, 0, 0, 4, 35}, 9, false, 12, greenStem, 0,
   {Form::Cluster, rgb(0xee3a1e), rgb(0xb82010), 70, 50, 115, 16}, {Form::Catkin, rgb(0x74a040), rgb(0x6ba43c), 230, 72, 150, 12}},
  {Layer::LobedLeaves, {grapeOutline, grapeRibs, true, 55, 20, 5, 3, 45}, 6, false, 25,
   {17, 1, 55, 70, 30, 0, 7, 0}, 2,
   {}, {Form::Bunch, rgb(0x3d2c5c), rgb(0xa3bd5c), 170, 70, 185, 7}},
  {Layer::LobedLeaves, {bostonOutline, bostonRibs, true, 55, 14, 3, 3, 30}, 7, false, 80,
   {12, 3, 50, 40, 12, 25, 10, 0}, 3,
   {}, {Form::Bunch, rgb(0x2c3552), rgb(0x7f9a55), 45, 135, 200, 3}},
  {Layer::LobedLeaves, {ivyOutline, ivyRibs, true, 50, 0, 0, 3, 66}, 9, false, 70,
   {18, 6, 60, 50, 14, 0, 10, 0}, 10,
   {Form::Cluster, rgb(0xc3cc74), rgb(0x93a548), 45, 165, 205, 3}, {}},
}};
// clang-format on

}  // namespace

const Likeness& likenessOf(Kindred kindred) { return likenesses[static_cast<size_t>(kindred)]; }

}  // namespace pleach
