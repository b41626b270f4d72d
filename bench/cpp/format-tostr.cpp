// std::to_chars, which in libstdc++ is Ryu.
#include <charconv>
#include <cstdio>

int main() {
  double d = 1.000123e-30;
  int total = 0;
  char a[40], b[40], c[40];
  for (int i = 1; i <= 600000; i++) {
    d *= 1.37;
    if (d > 1e30) d /= 9e59;
    int aLength = std::to_chars(a, a + 40, d, std::chars_format::general, 16).ptr - a;
    int bLength = std::to_chars(b, b + 40, (float)d, std::chars_format::general, 7).ptr - b;
    int cLength = std::to_chars(c, c + 40, d, std::chars_format::general, 1 + i % 16).ptr - c;
    int middle = a[aLength / 2] == 'e' ? 'D' : a[aLength / 2];
    total = (total * 31 + aLength + bLength + cLength + middle) % 1000003;
  }
  printf(" %d \n", total);
}
