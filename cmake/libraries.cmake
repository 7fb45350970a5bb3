# Third-party libraries. Only their sources are fetched: the targets are ours, so that both
# platforms compile the same files with the same flags.
include(FetchContent)

function(pleach_library name repository tag)
  cmake_parse_arguments(PARSE_ARGV 3 ARG "" "INCLUDE;NOTICE" "SOURCES;DEFINES")
  FetchContent_Declare(${name} GIT_REPOSITORY https://github.com/${repository}.git GIT_TAG ${tag}
                       GIT_SHALLOW ON SOURCE_SUBDIR none)
  FetchContent_MakeAvailable(${name})
  set(root ${${name}_SOURCE_DIR})
  if(ARG_SOURCES)
    list(TRANSFORM ARG_SOURCES PREPEND ${root}/)
    add_library(${name} STATIC EXCLUDE_FROM_ALL ${ARG_SOURCES})
    target_compile_options(${name} PRIVATE -w $<$<NOT:$<BOOL:${EMSCRIPTEN}>>:-O1>)
    set(scope PUBLIC)
  else()
    add_library(${name} INTERFACE)
    set(scope INTERFACE)
  endif()
  target_include_directories(${name} SYSTEM ${scope} ${root}/${ARG_INCLUDE})
  target_compile_definitions(${name} ${scope} ${ARG_DEFINES})
  if(ARG_NOTICE)
    configure_file(${root}/${ARG_NOTICE} ${CMAKE_BINARY_DIR}/notices/${name} COPYONLY)
  endif()
endfunction()

pleach_library(glm g-truc/glm 0.9.9.8 NOTICE copying.txt DEFINES GLM_FORCE_PURE)
pleach_library(fast_float fastfloat/fast_float v8.0.0 INCLUDE include NOTICE LICENSE-MIT)
pleach_library(fmt fmtlib/fmt 10.1.1 INCLUDE include NOTICE LICENSE.rst SOURCES src/format.cc
               DEFINES "FMT_STATIC_THOUSANDS_SEPARATOR=','")
pleach_library(json nlohmann/json v3.11.3 INCLUDE include NOTICE LICENSE.MIT)
pleach_library(zlib madler/zlib v1.3.1 NOTICE LICENSE DEFINES ZLIB_CONST NO_GZIP
               SOURCES adler32.c compress.c crc32.c deflate.c inffast.c inflate.c inftrees.c trees.c zutil.c)
pleach_library(qrcodegen nayuki/QR-Code-generator v1.8.0 INCLUDE c NOTICE Readme.markdown SOURCES c/qrcodegen.c)
set(apriltag_common g2d homography image_u8 image_u8x3 matd pam pnm string_util svd22 time_util unionfind
                    workerpool zarray zhash zmaxheap)
list(TRANSFORM apriltag_common REPLACE "(.+)" "common/\\1.c")
pleach_library(apriltag AprilRobotics/apriltag v3.4.2 NOTICE LICENSE.md
               SOURCES apriltag.c apriltag_quad_thresh.c tag36h11.c ${apriltag_common})
target_compile_options(apriltag PRIVATE -O2 -DNDEBUG)
pleach_library(imgui ocornut/imgui v1.90.1 NOTICE LICENSE.txt
               SOURCES imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp
               DEFINES IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_DEBUG_TOOLS IMGUI_DISABLE_FILE_FUNCTIONS
                       IMGUI_DISABLE_OBSOLETE_KEYIO)

if(EMSCRIPTEN)
  FetchContent_GetProperties(imgui)
  target_sources(imgui PRIVATE ${imgui_SOURCE_DIR}/backends/imgui_impl_opengl3.cpp)
  target_compile_definitions(imgui PUBLIC IMGUI_IMPL_OPENGL_ES3)
else()
  pleach_library(cli11 CLIUtils/CLI11 v2.4.1 INCLUDE include)
  pleach_library(catch2 catchorg/Catch2 v3.7.1 INCLUDE extras SOURCES extras/catch_amalgamated.cpp)
endif()
