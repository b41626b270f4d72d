// std::string, whose search is the C library's memchr.
#include <cstdio>
#include <string>

int main() {
  std::string text, word;
  for (int i = 1; i <= 3000; i++) text += "total" + std::to_string(i) + " = (rate + 17) * width, ";
  int words = 0, rates = 0, symbols = 0, found = 0;
  for (int round = 0; round < 40; round++) {
    word.clear();
    for (char c : text) {
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
        word += c;
      } else if (c == ' ' || c == ',') {
        rates += word == "rate";
        words += !word.empty();
        word.clear();
      } else {
        symbols++;
      }
    }
    for (size_t at = text.find("width"); at != text.npos; at = text.find("width", at + 1)) found++;
  }
  printf(" %d  %d  %d  %d \n", words, rates, symbols, found);
}
