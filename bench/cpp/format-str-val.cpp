// std::to_chars and std::from_chars, which in libstdc++ are Ryu and fast_float.
#include <charconv>
#include <cstdio>

template <typename... Arguments> static double roundTrip(Arguments... arguments) {
  char text[40];
  double value = 0;
  std::from_chars(text, std::to_chars(text, text + 40, arguments...).ptr, value);
  return value;
}

int main() {
  const auto general = std::chars_format::general;
  double sum = 0;
  for (int i = 1; i <= 500000; i++)
    sum += roundTrip(i * .25 + 1000, general, 16) + roundTrip(i % 977 + .125f, general, 7) + roundTrip(i);
  printf(" %.0f \n", sum);
}
