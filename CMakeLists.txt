cmake_minimum_required(VERSION 3.21)
project(pleach VERSION 0.1.0 LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

# No fused multiply-add: wasm has none, and both platforms must compute the same bits.
add_compile_options(-ffp-contract=off -fno-math-errno)
if(EMSCRIPTEN)
  add_compile_options(-msimd128 $<$<COMPILE_LANGUAGE:CXX>:-fno-exceptions>)
endif()

# The libraries read what users bring, so the fuzzer watches their memory too.
if(PLEACH_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link,address)
endif()

include(cmake/libraries.cmake)
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
if(PLEACH_CHECKED)
  add_compile_options(-g1 -O1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_definitions(PLEACH_ASSERTS _GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

# Most of a file's time goes on the libraries' headers, so a target's files are compiled as one. Their private
# names must differ. Folder by folder, a whole build is slower and a small change is quicker.
option(PLEACH_BY_FOLDER "Compile each folder by itself" $ENV{PLEACH_BY_FOLDER})
function(pleach_compile_together target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  # In a very large unit GCC gives up inlining, which what grows cannot afford.
  if(NOT PLEACH_BY_FOLDER AND (EMSCRIPTEN OR NOT target MATCHES "^pleach_(scene|models)$"))
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source ${sources})
    get_filename_component(folder ${source} DIRECTORY)
    string(MAKE_C_IDENTIFIER "${folder}" folder)
    string(REGEX REPLACE ".*_(src|tests)_" "" folder "${folder}")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
  endforeach()
endfunction()

# One library for each folder of src/, linked only to the folders above it.
function(pleach_layer folder)
  get_filename_component(name ${folder} NAME)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/src/${name}/(readers|import)/")
  list(FILTER sources EXCLUDE REGEX "/physics/")
  if(NOT EMSCRIPTEN)
    list(FILTER sources EXCLUDE REGEX "/src/${name}/gl/")
  endif()
  add_library(pleach_${name} STATIC ${sources})
  pleach_compile_together(pleach_${name})
  target_include_directories(pleach_${name} PUBLIC src)
  target_link_libraries(pleach_${name} PUBLIC ${ARGN})
endfunction()

pleach_layer(base glm fmt)
pleach_layer(language pleach_base fast_float zlib)
# The two folders within folders are apart, since the `studio` module does without them.
pleach_layer(language/import pleach_language)
pleach_layer(shapes pleach_base)
pleach_layer(scene pleach_language pleach_shapes)

pleach_layer(scene/readers pleach_scene meshoptimizer draco tinyobjloader rply stb json)
pleach_layer(growth pleach_scene)
pleach_layer(models pleach_growth)
# In the page the physics is a module of its own.
add_library(pleach_physics STATIC src/models/creature/physics/trial.cpp)
target_link_libraries(pleach_physics PUBLIC pleach_base PRIVATE bullet)
if(NOT EMSCRIPTEN)
  target_link_libraries(pleach_models PUBLIC pleach_physics)
endif()
pleach_layer(world pleach_models)
pleach_layer(export pleach_world pleach_readers pleach_import)
pleach_layer(study pleach_export qrcodegen)
pleach_layer(search pleach_study)
pleach_layer(marker pleach_language apriltag qrcodegen)
pleach_layer(render pleach_shapes imgui)
pleach_layer(studio pleach_study pleach_render)

if(PLEACH_CHECKED)
  # These few checks keep every small vector in memory, which makes growth three times as slow.
  foreach(layer pleach_scene pleach_models)
    target_compile_options(${layer} PRIVATE -O2 -fno-sanitize=null,pointer-overflow,object-size,vptr,alignment
      -fno-sanitize-address-use-after-scope)
  endforeach()
  # Optimising these would take longer than their tests do.
  foreach(layer pleach_readers pleach_export pleach_study pleach_search pleach_studio catch2 imgui)
    target_compile_options(${layer} PRIVATE -O0)
  endforeach()
  if(NOT PLEACH_FUZZ)
    target_compile_options(pleach_import PRIVATE -O0)
  endif()
endif()

if(EMSCRIPTEN)
  include(cmake/wasm.cmake)
elseif(PLEACH_FUZZ)
  add_executable(fuzzer tools/fuzzing/entry.cpp)
  target_include_directories(fuzzer PRIVATE tests)
  target_link_libraries(fuzzer PRIVATE pleach_search -fsanitize=fuzzer)
else()
  include(cmake/native.cmake)
endif()
