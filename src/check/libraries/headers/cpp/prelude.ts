// The C++ that comes before a program's headers. QB64-PE pastes a header into its own source, so headers count on
// its types and its functions being declared already. These stand in for the commonly used ones.

const ERRORS = {
  ILLEGAL_FUNCTION_CALL: 5,
  OVERFLOW: 6,
  OUT_OF_MEMORY: 7,
  SUBSCRIPT_OUT_OF_RANGE: 9,
  DIVISION_BY_ZERO: 11,
  TYPE_MISMATCH: 13,
  INTERNAL_ERROR: 51,
  BAD_FILE_NAME_OR_NUMBER: 52,
  FILE_NOT_FOUND: 53,
  BAD_FILE_MODE: 54,
  DEVICE_IO_ERROR: 57,
  INPUT_PAST_END_OF_FILE: 62,
  BAD_FILE_NAME: 64,
  DEVICE_UNAVAILABLE: 68,
  PERMISSION_DENIED: 70,
  FEATURE_UNAVAILABLE: 73,
  PATH_FILE_ACCESS_ERROR: 75,
  PATH_NOT_FOUND: 76,
  INVALID_HANDLE: 258,
  MEMORY_REGION_OUT_OF_RANGE: 300,
  INVALID_SIZE: 301,
  MEMORY_NOT_INITIALIZED: 309,
};

export const PRELUDE = String.raw`
#include <algorithm>
#include <cctype>
#include <climits>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <string>
#include <unistd.h>

// Headers test this to learn that the declarations below are there.
#define INC_COMMON_CPP
#define QB64_LINUX
#define QB64_UNIX
#define QB64_GCC
#define QB64_NOT_X86
#define QB_BOOL(value) ((value) ? -1 : 0)
#define _countof(array) std::size(array)
#define QB_TRUE -1
#define QB_FALSE 0
${Object.entries(ERRORS)
  .map(([name, code]) => `#define QB_ERROR_${name} ${code}`)
  .join("\n")}
${[8, 16, 32, 64].map((bits) => `typedef int${bits}_t int${bits}; typedef uint${bits}_t uint${bits};`).join("\n")}
typedef intptr_t ptrszint;
typedef uintptr_t uptrszint;

#define QBWASM_RUNTIME(name) __attribute__((import_module("qbwasm"), import_name(#name)))

namespace qbwasm {
// Converts to whatever a parameter is, as a cast would.
template <class From> struct Castable {
  From value;
  template <class To> operator To *() const { return (To *)(uintptr_t)value; }
  template <class To> requires std::is_arithmetic_v<To> || std::is_enum_v<To> operator To() const {
    if constexpr (std::is_pointer_v<From>) return (To)(uintptr_t)value; else return (To)value;
  }
};
template <class From> Castable(From) -> Castable<From>;

// Keeps C's output in order with BASIC's, and loses none when the program ends.
struct Flushing {
  ~Flushing() { fflush(nullptr); }
};

QBWASM_RUNTIME(libraryImage) __attribute__((pure)) uint32_t *imageInSlot(int32_t slot);
QBWASM_RUNTIME(libraryDestination) __attribute__((pure)) int32_t destinationSlot();
QBWASM_RUNTIME(librarySource) __attribute__((pure)) int32_t sourceSlot();
// The images' table has no bytes of its own: the address of an entry only says which slot it is.
constexpr uintptr_t FIRST_IMAGE = 16;
}

// Each member is a property, which reads or writes the runtime's own record (wasm-runtime/images/image.ts).
#define QBWASM_READABLE(type, name, value) \
  type get_##name() const { return (type)(value); } \
  __declspec(property(get = get_##name)) type name;
#define QBWASM_WRITABLE(type, name, offset) \
  type get_##name() const { return (type)word(offset); } \
  void put_##name(type value) { word(offset) = (uint32_t)value; } \
  __declspec(property(get = get_##name, put = put_##name)) type name;

struct img_struct {
  img_struct(const img_struct &) = delete;
  uint32_t *record() const { return qbwasm::imageInSlot((uintptr_t)this - qbwasm::FIRST_IMAGE); }
  uint32_t &word(int offset) const { return record()[offset / 4]; }
  QBWASM_READABLE(uint8_t, valid, record() != nullptr)
  QBWASM_READABLE(uint8_t *, offset, word(0))
  QBWASM_READABLE(uint32_t *, offset32, word(0))
  QBWASM_READABLE(uint16_t, width, word(4))
  QBWASM_READABLE(uint16_t, height, word(8))
  QBWASM_READABLE(uint8_t, bytes_per_pixel, word(12))
  QBWASM_READABLE(uint8_t, bits_per_pixel, word(16))
  QBWASM_READABLE(uint32_t, mask, word(20))
  QBWASM_READABLE(uint16_t, compatible_mode, word(24))
  QBWASM_READABLE(uint8_t, text, word(24) == 0)
  QBWASM_READABLE(uint32_t *, pal, word(28))
  QBWASM_WRITABLE(uint32_t, color, 32)
  QBWASM_WRITABLE(uint32_t, background_color, 36)
  QBWASM_READABLE(uint8_t, alpha_disabled, word(40) == 0)
  QBWASM_WRITABLE(int32_t, transparent_color, 44)
  QBWASM_READABLE(uint8_t, console, (word(48) & 2) != 0)
  QBWASM_READABLE(uint32_t, font, word(60))
  QBWASM_READABLE(int16_t, cursor_x, word(64))
  QBWASM_READABLE(int16_t, cursor_y, word(68))
  QBWASM_READABLE(int32_t, view_x1, word(96))
  QBWASM_READABLE(int32_t, view_y1, word(100))
  QBWASM_READABLE(int32_t, view_x2, word(104))
  QBWASM_READABLE(int32_t, view_y2, word(108))
};

// A header's own "extern img_struct *write_page;" then declares these functions again, which is harmless.
inline img_struct **qbwasm_page(img_struct *&holder, int32_t slot) {
  holder = (img_struct *)(qbwasm::FIRST_IMAGE + slot);
  return &holder;
}
inline img_struct **qbwasm_write_page() { static img_struct *page; return qbwasm_page(page, qbwasm::destinationSlot()); }
inline img_struct **qbwasm_read_page() { static img_struct *page; return qbwasm_page(page, qbwasm::sourceSlot()); }
#define write_page (*qbwasm_write_page())
#define read_page (*qbwasm_read_page())

void error(int32_t code);
int64_t GetTicks();
void sub_randomize(double seed, int32_t given);
float func_rnd(float argument, int32_t given);
void validatepage(int32_t number);
void pset_and_clip(int32_t x, int32_t y, uint32_t color);
void fast_boxfill(int32_t x1, int32_t y1, int32_t x2, int32_t y2, uint32_t color);

inline uint8_t image_clamp_color_component(int level) { return std::clamp(level, 0, 255); }
inline constexpr uint8_t image_get_bgra_blue(uint32_t color) { return color; }
inline constexpr uint8_t image_get_bgra_green(uint32_t color) { return color >> 8; }
inline constexpr uint8_t image_get_bgra_red(uint32_t color) { return color >> 16; }
inline constexpr uint8_t image_get_bgra_alpha(uint32_t color) { return color >> 24; }
inline constexpr uint32_t image_get_bgra_bgr(uint32_t color) { return color << 8 >> 8; }
inline constexpr uint32_t image_set_bgra_alpha(uint32_t color, uint8_t alpha = 255) {
  return uint32_t(alpha) << 24 | image_get_bgra_bgr(color);
}
inline constexpr uint32_t image_make_bgra(uint8_t red, uint8_t green, uint8_t blue, uint8_t alpha = 255) {
  return image_set_bgra_alpha(red << 16 | green << 8 | blue, alpha);
}
inline constexpr uint32_t image_swap_red_blue(uint32_t color) {
  return image_make_bgra(color, color >> 8, color >> 16, color >> 24);
}
inline int32_t func__blue32(uint32_t color) { return image_get_bgra_blue(color); }
inline int32_t func__green32(uint32_t color) { return image_get_bgra_green(color); }
inline int32_t func__red32(uint32_t color) { return image_get_bgra_red(color); }
inline int32_t func__alpha32(uint32_t color) { return image_get_bgra_alpha(color); }
inline uint32_t func__rgba32(int32_t red, int32_t green, int32_t blue, int32_t alpha) {
  auto level = image_clamp_color_component;
  return image_make_bgra(level(red), level(green), level(blue), level(alpha));
}
inline uint32_t func__rgb32(int32_t red, int32_t green, int32_t blue, int32_t alpha) {
  return func__rgba32(red, green, blue, alpha);
}
inline uint32_t func__rgb32(int32_t red, int32_t green, int32_t blue) { return func__rgba32(red, green, blue, 255); }
inline uint32_t func__rgb32(int32_t grey, int32_t alpha) { return func__rgba32(grey, grey, grey, alpha); }
inline uint32_t func__rgb32(int32_t grey) { return func__rgb32(grey, 255); }
`;
