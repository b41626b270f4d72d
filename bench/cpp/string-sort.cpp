// std::sort over std::string, which keeps a short string in its own element.
#include <algorithm>
#include <cstdio>
#include <string>
#include <vector>

int main() {
  const int count = 400000;
  std::vector<std::string> words(count);
  long long seed = 12345;
  for (int i = 1; i <= count; i++) {
    for (int j = 0; j < 4 + i % 9; j++) {
      seed = seed * 48271 % 2147483647;
      words[i - 1] += (char)('a' + seed % 26);
    }
  }
  std::sort(words.begin(), words.end());
  printf("%s %s %s\n", words[0].c_str(), words[count / 2 - 1].c_str(), words[count - 1].c_str());
}
