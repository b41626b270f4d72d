#include <stdio.h>

int main(void) {
  int best = 0, longest = 0;
  for (int start = 1; start <= 400000; start++) {
    int steps = 0;
    for (long long n = start; n != 1; steps++) n = n & 1 ? n * 3 + 1 : n / 2;
    if (steps > longest) longest = steps, best = start;
  }
  printf(" %d  %d \n", best, longest);
}
